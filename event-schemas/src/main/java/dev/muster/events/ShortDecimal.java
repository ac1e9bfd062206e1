package dev.muster.events;

/**
 * Spells a number of at most seven decimal places, as positions and times nearly all are, with whole-number arithmetic. No two
 * decimals of up to 15 digits are the same double, so the text is the shortest there is.
 */
final class ShortDecimal {
    /** A sign, seven digits, a point and seven more. */
    static final int MOST_CHARACTERS = 16;

    private static final int SCALE = 10_000_000;
    // Outside these, Java writes an exponent.
    private static final double LEAST = 1e-3;
    private static final double BOUND = 1e7;

    private ShortDecimal() {}

    /** Whether the number is such a decimal, and not whole. */
    static boolean fits(double value) {
        double size = Math.abs(value);
        return size >= LEAST && size < BOUND && size != (int) size && (double) scaled(value) / SCALE == size;
    }

    private static long scaled(double value) {
        return (long) (Math.abs(value) * SCALE + 0.5);
    }

    /** Puts a number that {@link #fits} at the end of the array, and returns where it starts. */
    static int spell(double value, char[] text) {
        long scaled = scaled(value);
        int start = text.length;
        int fraction = (int) (scaled % SCALE);
        for (int place = 1; place < SCALE; place *= 10, fraction /= 10) {
            if (fraction % 10 != 0 || start < text.length) {
                text[--start] = (char) ('0' + fraction % 10);
            }
        }
        text[--start] = '.';
        int whole = (int) (scaled / SCALE);
        do {
            text[--start] = (char) ('0' + whole % 10);
            whole /= 10;
        } while (whole > 0);
        if (value < 0) {
            text[--start] = '-';
        }
        return start;
    }
}
