package dev.muster.service.stream;

/**
 * Decides when a stream thread commits. Readers see nothing until it does, but a commit costs as much as thousands of
 * records. So it commits at once after a lull, as soon as the input goes quiet, and otherwise at a steady beat.
 * One transaction covers all of a thread's tasks, so they share this.
 */
final class Commits {
    private static final long BEAT_MILLIS = 100;
    private static final long QUIET_MILLIS = 2;
    private static final ThreadLocal<Commits> OF_THREAD = ThreadLocal.withInitial(Commits::new);

    private long lastRecordAt;
    private long lastCommitAt;
    private boolean owed;

    static Commits ofThisThread() {
        return OF_THREAD.get();
    }

    /** Notes a record, and returns whether to commit now. {@code urgent} if someone is waiting for what it produced. */
    boolean afterRecord(long now, boolean urgent) {
        owed = true;
        lastRecordAt = now;
        return urgent && now - lastCommitAt >= BEAT_MILLIS && commit(now);
    }

    /** Notes a turn of the timers, and returns whether to commit now. */
    boolean afterTurn(long now, boolean published) {
        owed |= published;
        return owed && (now - lastRecordAt >= QUIET_MILLIS || now - lastCommitAt >= BEAT_MILLIS) && commit(now);
    }

    private boolean commit(long now) {
        owed = false;
        lastCommitAt = now;
        return true;
    }
}
