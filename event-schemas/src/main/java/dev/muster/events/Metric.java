package dev.muster.events;

/** How distance is measured: along a street grid, in a straight line, or along a great circle. */
public enum Metric {
    MANHATTAN,
    EUCLIDEAN,
    GEO;

    private final String word = Spelling.word(this);

    @Override
    public String toString() {
        return word;
    }
}
