package dev.muster.events;

/** The unit of a zone's durations. */
public enum Unit {
    SECONDS(1_000),
    MINUTES(60_000);

    private final String word = Spelling.word(this);
    private final int millis;

    Unit(int millis) {
        this.millis = millis;
    }

    public int millis() {
        return millis;
    }

    /** The duration in milliseconds, without the binary noise that makes 1.1 s come to 1100.0000000000002. */
    public double toMillis(double duration) {
        double product = duration * millis;
        double whole = Math.rint(product);
        return Math.abs(product - whole) < 1e-6 ? whole : product;
    }

    @Override
    public String toString() {
        return word;
    }
}
