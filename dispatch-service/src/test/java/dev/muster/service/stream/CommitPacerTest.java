package dev.muster.service.stream;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times are in milliseconds. */
class CommitPacerTest {
    private final CommitPacer pacer = new CommitPacer(0);

    private static long nanos(double millis) {
        return Math.round(millis * 1e6);
    }

    /** Hands over a record every half millisecond from {@code start}, and returns when a commit is asked for. */
    private double firstCommit(double start, long age, boolean output) {
        for (double now = start; now < start + 5000; now += 0.5) {
            if (pacer.afterRecord(nanos(now), age, output)) {
                return now;
            }
        }
        throw new AssertionError("no commit");
    }

    /** Returns when it is over. */
    private double commit(double start, double length) {
        pacer.beforeCommit(nanos(start));
        pacer.beforeCommit(nanos(start + length / 2));
        pacer.beforeWork(() -> nanos(start + length));
        return start + length;
    }

    @Test
    void aFreshOutcomeIsCommittedAtOnce() {
        assertThat(firstCommit(0, 0, true)).isZero();
    }

    @Test
    void offsetsAloneWaitATenthOfASecondAndNothingIsNeverCommitted() {
        assertThat(pacer.afterTurn(nanos(50), false)).isFalse();
        assertThat(firstCommit(50, 0, false)).isEqualTo(100);
        commit(100, 5);
        assertThat(pacer.afterTurn(nanos(110), false)).isFalse();
        assertThat(pacer.afterTurn(nanos(9000), false)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"40, 20", "600, 300", "60000, 500"})
    void aThreadThatIsBehindWorksOnForHalfItsDelayUpToHalfASecond(long age, double pause) {
        assertThat(firstCommit(0, age, true)).isEqualTo(pause);
    }

    /** The live record has waited 40, so the pause is 20, whatever the replay's records behind it have waited. */
    @Test
    void aReplayThatGivesWayLeavesThePauseAsTheLiveRecordsSetIt() {
        assertThat(pacer.afterRecord(nanos(1), 40, true)).isFalse();
        assertThat(pacer.afterRecordThatGivesWay(nanos(19), false)).isFalse();
        assertThat(pacer.afterRecordThatGivesWay(nanos(20), false)).isTrue();
    }

    @Test
    void itCommitsEveryHalfSecondWhileAnyTaskIsBehindWithReplays() {
        pacer.setBehindWithReplays(0, true);
        pacer.setBehindWithReplays(3, true);
        pacer.setBehindWithReplays(0, false);
        assertThat(firstCommit(0, 0, true)).isEqualTo(500);
        commit(500, 0);
        assertThat(pacer.afterTurn(nanos(510), true)).isFalse();
        pacer.setBehindWithReplays(3, false);
        assertThat(pacer.afterTurn(nanos(520), false)).isTrue();
    }

    @Test
    void theDelayIsForgottenOnceRecordsStop() {
        assertThat(pacer.afterRecord(nanos(1), 1000, true)).isFalse();
        assertThat(pacer.afterTurn(nanos(2), false)).isFalse();
        assertThat(pacer.afterTurn(nanos(11), false)).isTrue();
    }

    @Test
    void itDoesNotAskAgainUntilTheCommitHasHappenedHoweverLongOtherWorkTakes() {
        firstCommit(0, 0, true);
        for (double now = 10; now < 50; now += 10) {
            pacer.beforeWork(System::nanoTime);
            assertThat(pacer.afterRecord(nanos(now), 0, true)).isFalse();
        }
        // A commit of 8 makes the estimate a quarter of that, plus 1.
        assertThat(firstCommit(commit(49.5, 8), 0, true)).isEqualTo(49.5 + 8 + 3);
    }

    @Test
    void theWorkBetweenCommitsGrowsToTheirCostAndFallsWithIt() {
        double asked = firstCommit(0, 0, true);
        for (int commit = 0; commit < 20; commit++) {
            asked = firstCommit(commit(asked, 40), 0, true);
        }
        double next = firstCommit(commit(asked, 40), 0, true);
        assertThat(next - asked).isEqualTo(40 + 40);
        assertThat(firstCommit(commit(next, 5), 0, true) - next).isEqualTo(5 + 5);
    }
}
