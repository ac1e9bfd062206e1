package dev.muster.service.stream;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Shares each stream thread between reading records and catching up on the windows of zones that are behind.
 *
 * <p>A live event may be anywhere among the unread records, so reading must never starve. It would: Streams runs a timer that is due after
 * every record, and one that takes longer than its period is always due. So after catching up, a thread that has records reads them for as
 * long again. It catches up in short spells while there is live traffic, and otherwise in long ones, which lose less to polls and commits.
 *
 * <p>What is read ahead of its window is held in memory. Once that is too much, catching up comes first, and the rest stays in Kafka.
 */
final class ThreadShare {
    private static final long SHORT_SPELL = Duration.ofMillis(10).toNanos();
    private static final long LONG_SPELL = Duration.ofMillis(200).toNanos();

    /** Traffic counts as live for this long after a record that no replay sent. */
    private static final long LIVE_FOR = Duration.ofMinutes(1).toNanos();

    /** A thread that has had no record for this long has none waiting. */
    private static final long DRAINED_AFTER = Duration.ofMillis(2).toNanos();

    /** One stream thread's past, which all its tasks share. */
    private static final class Reading {
        long lastRecordAt;
        long owed;
        boolean hasReadSinceItsSpell;
    }

    private final LongSupplier clock;
    private final long mostReadAhead;
    private final ThreadLocal<Reading> readings = ThreadLocal.withInitial(Reading::new);
    private final AtomicLong readAhead = new AtomicLong();
    private volatile long liveUntil;

    /** The clock is in nanoseconds. {@code mostReadAhead} is how many events the zones that are behind may hold, in all. */
    ThreadShare(LongSupplier clock, long mostReadAhead) {
        this.clock = clock;
        this.mostReadAhead = mostReadAhead;
        liveUntil = clock.getAsLong();
    }

    long nanos() {
        return clock.getAsLong();
    }

    /** Any thread has seen an event of this sender. */
    void heard(String sender, long now) {
        // Written seldom, since every thread reads it for every record.
        if (sender.isEmpty() && liveUntil - now < LIVE_FOR - LONG_SPELL) {
            liveUntil = now + LIVE_FOR;
        }
    }

    /** Whether this sender is a replay that has live traffic beside it. */
    boolean mustGiveWay(String sender, long now) {
        return !sender.isEmpty() && isLive(now) && !isFull();
    }

    /** This thread has handled a record. */
    void read(long now) {
        Reading reading = readings.get();
        // A longer gap was a poll, a commit or a spell, and none of those is reading.
        reading.owed = Math.max(0, reading.owed - Math.min(DRAINED_AFTER, Math.abs(now - reading.lastRecordAt)));
        reading.lastRecordAt = now;
        reading.hasReadSinceItsSpell = true;
    }

    /** The zones that are behind hold so many more events, or fewer. */
    void addReadAhead(long events) {
        if (events != 0) {
            readAhead.addAndGet(events);
        }
    }

    /** Whether this thread may start a spell of catching up. Tasks whose turns come together all may, or the first would always win. */
    boolean mayCatchUp(long now) {
        Reading reading = readings.get();
        return reading.owed == 0
                || !reading.hasReadSinceItsSpell
                || now - reading.lastRecordAt > DRAINED_AFTER
                || isFull();
    }

    /** How long the spell that began at {@code start} may still last. It shrinks as soon as live traffic is heard. */
    long nanosLeft(long start) {
        long now = nanos();
        return start + (isLive(now) && !isFull() ? SHORT_SPELL : LONG_SPELL) - now;
    }

    /** This thread has ended the spell that began at {@code start}. The spells of its tasks add up. */
    void caughtUp(long start) {
        Reading reading = readings.get();
        reading.owed = Math.min(LONG_SPELL, reading.owed + nanos() - start);
        reading.hasReadSinceItsSpell = false;
    }

    /** Whether a record that no replay sent has been heard lately. */
    boolean isLive(long now) {
        return liveUntil - now > 0;
    }

    private boolean isFull() {
        return readAhead.get() > mostReadAhead;
    }
}
