package dev.muster.service.stream;

/**
 * Decides when a stream thread commits. Readers see nothing until it does, but a commit costs as much as thousands of
 * records. So it commits as soon as there is something to show and it has worked for as long as a
 * commit takes; with a backlog, when speed matters more than delay, for many times as long. One transaction covers all
 * of a thread's tasks, so they share this.
 */
final class Commits {
    private static final long MILLI = 1_000_000;
    private static final long LONGEST_PAUSE = 500 * MILLI;

    /** With nothing to show, offsets are still committed this often, because timers wait on them. */
    private static final long IDLE_PAUSE = 100 * MILLI;

    /** A record that has waited this long shows a backlog. */
    private static final long BACKLOG_MILLIS = 2000;

    private static final ThreadLocal<Commits> OF_THREAD = ThreadLocal.withInitial(Commits::new);

    private long askedAt;
    private long doneAt = System.nanoTime();
    private long cost;
    private long recordAt;
    private boolean asked;
    private boolean behind;
    private boolean hasOffsets;
    private boolean hasOutput;

    static Commits ofThisThread() {
        return OF_THREAD.get();
    }

    /** Notes a record that was published {@code age} milliseconds ago, and returns whether to commit now. */
    boolean afterRecord(long age, boolean output) {
        hasOffsets = true;
        behind = age > BACKLOG_MILLIS;
        recordAt = System.nanoTime();
        return isDue(recordAt, output);
    }

    /** Notes a turn of the timers, and returns whether to commit now. */
    boolean afterTurn(boolean output) {
        long now = System.nanoTime();
        behind &= now - recordAt < ZoneProcessor.TURN.toNanos();
        return isDue(now, output);
    }

    private boolean isDue(long now, boolean output) {
        // Streams commits between two calls, so a gap after asking is the commit.
        if (asked && now - askedAt > MILLI) {
            asked = false;
            cost = Math.min(now - askedAt, (3 * cost + now - askedAt) / 4 + MILLI);
            doneAt = now;
        } else if (asked) {
            askedAt = now;
        }
        hasOutput |= output;
        long pause = Math.min(LONGEST_PAUSE, behind ? 10 * cost : cost);
        if (asked || !(hasOutput || hasOffsets) || now - doneAt < (hasOutput ? pause : Math.max(pause, IDLE_PAUSE))) {
            return false;
        }
        asked = true;
        askedAt = now;
        hasOffsets = false;
        hasOutput = false;
        return true;
    }
}
