package dev.muster.events;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads plain JSON straight from its bytes: objects, text in ASCII with no escapes, and numbers with no exponent. At anything else, valid
 * or not, it gives up. It then stands at the end, and what it returns means nothing.
 */
final class PlainJsonInput {
    /** So many digits make a whole number that a double holds exactly, so one division by a power of ten rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final int MOST_DIGITS = 30;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final int END = -1;
    private static final Words<Boolean> FLAGS = new Words<>(new Boolean[] {true, false}, "");

    private byte[] bytes = {};
    private int next;
    private boolean hasGivenUp;

    /** Choices that are told apart by their spelling, with no string being made. */
    static final class Words<T> {
        private record Word<T>(
                byte[] spelling, T choice, @Nullable Word<T> withTheSameInitial) {}

        private final List<@Nullable Word<T>> byInitial = new ArrayList<>();

        /** Each is spelt as its {@code toString} is. */
        static <T> Words<T> inQuotes(T[] choices) {
            return new Words<>(choices, "\"");
        }

        private Words(T[] choices, String ending) {
            while (byInitial.size() <= Byte.MAX_VALUE) {
                byInitial.add(null);
            }
            for (T choice : choices) {
                byte[] spelling = (choice + ending).getBytes(ISO_8859_1);
                byInitial.set(spelling[0], new Word<>(spelling, choice, byInitial.get(spelling[0])));
            }
        }
    }

    void start(byte[] value) {
        bytes = value;
        next = 0;
        hasGivenUp = false;
    }

    /** How many bytes have been passed. */
    int position() {
        return next;
    }

    void giveUp() {
        hasGivenUp = true;
        next = bytes.length;
    }

    /** Whether all was understood, and nothing is left. */
    boolean hasReadAll() {
        skipSpace();
        return !hasGivenUp && next == bytes.length;
    }

    /** Passes this mark if it is next. */
    boolean skip(char mark) {
        if (peek() != mark) {
            skipSpace();
            if (peek() != mark) {
                return false;
            }
        }
        next++;
        return true;
    }

    void expect(char mark) {
        if (!skip(mark)) {
            giveUp();
        }
    }

    /** A field's name, and its colon. */
    <T> @Nullable T name(Words<T> names) {
        T name = word(names);
        expect(':');
        return name;
    }

    <T> @Nullable T word(Words<T> words) {
        expect('"');
        return choose(words);
    }

    boolean flag() {
        skipSpace();
        return Boolean.TRUE.equals(choose(FLAGS));
    }

    private <T> @Nullable T choose(Words<T> words) {
        int initial = peek();
        Words.Word<T> word = initial < 0 ? null : words.byInitial.get(initial);
        for (; word != null; word = word.withTheSameInitial) {
            if (skipAll(word.spelling, 0, word.spelling.length)) {
                return word.choice;
            }
        }
        giveUp();
        return null;
    }

    String text() {
        expect('"');
        int from = next;
        // A byte outside ASCII is negative.
        for (int at = from; at < bytes.length && bytes[at] >= ' ' && bytes[at] != '\\'; at++) {
            if (bytes[at] == '"') {
                next = at + 1;
                return new String(bytes, from, at - from, ISO_8859_1);
            }
        }
        giveUp();
        return "";
    }

    boolean isAtText() {
        skipSpace();
        return peek() == '"';
    }

    double number() {
        skipSpace();
        int from = next;
        boolean negative = peek() == '-';
        int firstDigit = negative ? ++next : next;
        long digits = appendDigits(0);
        int wholeDigits = next - firstDigit;
        int places = 0;
        boolean hasPoint = peek() == '.';
        if (hasPoint) {
            int firstPlace = ++next;
            digits = appendDigits(digits);
            places = next - firstPlace;
        }
        boolean isJson = wholeDigits > 0 && (wholeDigits == 1 || bytes[firstDigit] != '0') && hasPoint == (places > 0);
        // The full parser reads "-0" and "-0.0" as different numbers.
        if (!isJson || wholeDigits + places > MOST_DIGITS || (negative && digits == 0)) {
            giveUp();
            return 0;
        }
        if (wholeDigits + places > EXACT_DIGITS) {
            return NumberInput.parseDouble(new String(bytes, from, next - from, ISO_8859_1), true);
        }
        double size = hasPoint ? (double) digits / POWERS_OF_TEN[places] : (double) digits;
        return negative ? -size : size;
    }

    /** A whole number, of a size up to {@code most}. */
    long wholeNumber(long most) {
        double number = number();
        if (number != Math.rint(number) || Math.abs(number) > (double) most) {
            giveUp();
        }
        return (long) number;
    }

    private long appendDigits(long before) {
        long digits = before;
        int at = next;
        for (; at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
            digits = 10 * digits + (bytes[at] - '0');
        }
        next = at;
        return digits;
    }

    /** Passes this stretch of other bytes, if the same are next. */
    boolean skipAll(byte[] other, int from, int to) {
        int end = next + to - from;
        if (end > bytes.length || !Arrays.equals(bytes, next, end, other, from, to)) {
            return false;
        }
        next = end;
        return true;
    }

    private void skipSpace() {
        for (int mark = peek(); mark == ' ' || mark == '\n' || mark == '\r' || mark == '\t'; mark = peek()) {
            next++;
        }
    }

    private int peek() {
        return next < bytes.length ? bytes[next] : END;
    }
}
