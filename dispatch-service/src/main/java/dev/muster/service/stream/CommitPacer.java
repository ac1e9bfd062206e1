package dev.muster.service.stream;

import java.util.BitSet;
import java.util.function.LongSupplier;

/**
 * Decides when a stream thread commits. Readers see nothing until it does, but a commit costs as much as thousands of
 * records. So once there is something to show, it works on for as long as a commit takes, or for half the time that
 * its records have waited if that is longer. The further behind it falls, the less of its time goes on commits, which
 * is what lets it catch up. While replays have windows queued and there is no live traffic, nobody waits for any one
 * window, so it commits as seldom as it may. One transaction covers all of a thread's tasks, so they share this.
 *
 * <p>It is handed the time, in nanoseconds.
 */
final class CommitPacer {
    private static final long MILLI = 1_000_000;
    private static final long LONGEST_PAUSE = 500 * MILLI;

    /** With nothing to show, offsets are still committed this often, because timers wait on them. */
    private static final long IDLE_PAUSE = 100 * MILLI;

    private static final ThreadLocal<CommitPacer> OF_THREAD =
            ThreadLocal.withInitial(() -> new CommitPacer(System.nanoTime()));

    private final BitSet tasksBehindWithReplays = new BitSet();
    private long beganAt;
    private long doneAt;
    private long cost;
    private long recordAt;
    private boolean asked;
    private boolean committing;
    private long waited;
    private boolean hasOffsets;
    private boolean hasOutput;

    CommitPacer(long now) {
        doneAt = now;
    }

    static CommitPacer ofThisThread() {
        return OF_THREAD.get();
    }

    /** Notes a record that was published {@code age} milliseconds ago, and returns whether to commit now. */
    boolean afterRecord(long now, long age, boolean output) {
        hasOffsets = true;
        waited = Math.min(age, 1000) * MILLI;
        recordAt = now;
        return isDue(now, output);
    }

    /** The same for a replay's record beside live traffic. Its delay is the replay's own doing, and must not become a live window's. */
    boolean afterRecordThatGivesWay(long now, boolean output) {
        hasOffsets = true;
        return isDue(now, output);
    }

    /** Notes a turn of the timers, and returns whether to commit now. */
    boolean afterTurn(long now, boolean output) {
        waited = now - recordAt < ZoneProcessor.TURN.toNanos() / 2 ? waited : 0;
        return isDue(now, output);
    }

    /** Notes whether a task has windows queued, with no live traffic beside them. */
    void setBehindWithReplays(int task, boolean behind) {
        tasksBehindWithReplays.set(task, behind);
    }

    /** Notes that Streams has begun a commit, asked for or not. Each of the thread's tasks says so. */
    void beforeCommit(long now) {
        if (!committing) {
            committing = true;
            beganAt = now;
        }
    }

    /** Notes the start of a record or a turn, which shows that any commit is over. */
    void beforeWork(LongSupplier clock) {
        if (committing) {
            long now = clock.getAsLong();
            committing = false;
            asked = false;
            hasOffsets = false;
            hasOutput = false;
            cost = Math.min(now - beganAt, (3 * cost + now - beganAt) / 4 + MILLI);
            doneAt = now;
        }
    }

    private boolean isDue(long now, boolean output) {
        hasOutput |= output;
        long pause =
                tasksBehindWithReplays.isEmpty() ? Math.min(LONGEST_PAUSE, Math.max(cost, waited / 2)) : LONGEST_PAUSE;
        if (asked || !(hasOutput || hasOffsets) || now - doneAt < (hasOutput ? pause : Math.max(pause, IDLE_PAUSE))) {
            return false;
        }
        asked = true;
        return true;
    }
}
