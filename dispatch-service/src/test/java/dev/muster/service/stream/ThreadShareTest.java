package dev.muster.service.stream;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Times are in milliseconds. */
class ThreadShareTest {
    private static final long MILLI = 1_000_000;

    private long now;
    private final ThreadShare share = new ThreadShare(() -> now, 1000);

    private void catchUpFor(long millis) {
        long start = now;
        assertThat(share.mayCatchUp(start)).isTrue();
        now += millis * MILLI;
        share.caughtUp(start);
    }

    /** Reads a record each millisecond, and returns for how long it may do nothing else. */
    private long readingTime() {
        long start = now;
        for (share.read(now); !share.mayCatchUp(now); share.read(now)) {
            now += MILLI;
        }
        return (now - start) / MILLI;
    }

    @Test
    void aReplayGivesWayOnlyToLiveTrafficAndOnlyWhileThereIsRoomToReadAhead() {
        assertThat(share.mustGiveWay("replay", now)).isFalse();
        share.heard("", now);
        assertThat(share.mustGiveWay("replay", now)).isTrue();
        assertThat(share.mustGiveWay("", now)).isFalse();
        share.addReadAhead(1001);
        assertThat(share.mustGiveWay("replay", now)).isFalse();
    }

    @Test
    void aThreadReadsForAsLongAsAllItsTasksHaveCaughtUp() {
        catchUpFor(30);
        catchUpFor(20);
        // The gap before the first record counts as 2.
        assertThat(readingTime()).isEqualTo(30 + 20 - 2);
    }

    @Test
    void aTasksBriefSpellDoesNotCostTheNextTaskItsOwn() {
        share.read(now);
        // A zone that waits for its map or its solve is behind, and yet done at once.
        catchUpFor(1);
        catchUpFor(30);
        assertThat(readingTime()).isEqualTo(1 + 30 - 2);
    }

    @Test
    void aSlowCommitIsNotReading() {
        catchUpFor(30);
        now += 500 * MILLI;
        assertThat(readingTime()).isEqualTo(30 - 2);
    }

    @Test
    void aThreadWithNothingMoreToReadCatchesUpAgain() {
        catchUpFor(100);
        share.read(now);
        assertThat(share.mayCatchUp(now + MILLI)).isFalse();
        assertThat(share.mayCatchUp(now + 10 * MILLI)).isTrue();
    }

    @Test
    void liveTrafficShortensSpellsForAMinuteAndAReplayDoesNot() {
        share.heard("a replay", now);
        assertThat(share.nanosLeft(now)).isEqualTo(200 * MILLI);
        share.heard("", now);
        assertThat(share.nanosLeft(now)).isEqualTo(10 * MILLI);
        now += 60_000 * MILLI;
        assertThat(share.nanosLeft(now)).isEqualTo(200 * MILLI);
    }

    @Test
    void readingGivesWayOnceTooMuchIsHeld() {
        share.addReadAhead(1001);
        catchUpFor(100);
        assertThat(readingTime()).isZero();
        share.addReadAhead(-1);
        assertThat(readingTime()).isEqualTo(100 - 2);
    }
}
