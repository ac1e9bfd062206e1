package dev.muster.service.stream;

import java.time.Duration;

/** What a zone's last window cost, in nanoseconds, which is the best guess at its next. It decides when and where, but never what. */
final class ZoneCost {
    private static final long SLOWEST_SOLVED_IN_PLACE = Duration.ofMillis(10).toNanos();

    /** Putting off a window that costs about as much as reading its events would bring the records behind it no nearer. */
    private static final long CHEAP_FOR_EACH_EVENT = 5_000;

    /** A zone may take one part in so many of the time in which its thread is reading. */
    private static final int PARTS = 20;

    private long solveNanos;
    private long stepNanos;
    private long stepEndedAt;

    void solved(long nanos) {
        solveNanos = nanos;
    }

    /** The stream thread has worked on a window between these times. */
    void stepped(long start, long end) {
        stepNanos = end - start;
        stepEndedAt = end;
    }

    long solveNanos() {
        return solveNanos;
    }

    boolean solvesQuickly() {
        return solveNanos <= SLOWEST_SOLVED_IN_PLACE;
    }

    /** Whether a window of so many new events may be decided before the next record is read. */
    boolean mayInterruptReading(int events, long now) {
        return stepNanos <= CHEAP_FOR_EACH_EVENT * events || now - stepEndedAt >= PARTS * stepNanos;
    }
}
