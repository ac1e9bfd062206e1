package dev.muster.dashboard.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class HeapBudgetTest {
    private static final long MIB = 1 << 20;
    private static final Duration LINGER = Duration.ofMinutes(10);

    private final AtomicLong now = new AtomicLong();
    private final HeapBudget budget = new HeapBudget(100 * MIB, 4, LINGER, now::get);

    private HeapBudget.Ticket accepted(int held, int eachRun, int runs, int lingering) {
        HeapBudget.Ticket ticket = budget.open();
        try {
            ticket.accept(new Cost(held * MIB, eachRun * MIB, runs, lingering * MIB), "it");
            return ticket;
        } catch (NoRoomException e) {
            ticket.close();
            throw e;
        }
    }

    private static void assertRefused(ThrowingCallable job, boolean forNow, String cause) {
        assertThatThrownBy(job)
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        NoRoomException.class, e -> assertThat(e.isForNow()).isEqualTo(forNow));
    }

    @Test
    void runsAtOnceMultiplyTheCost() {
        // 10 + 3 × 30 fits 100, and 10 + 4 × 30 never will.
        assertRefused(() -> accepted(10, 30, 4, 0), false, "130 MiB or more, and this service has 100 MiB");
        assertThat(accepted(10, 30, 3, 0).isQueued()).isFalse();
    }

    @Test
    void jobsBeginInTheirOrderAsRoomIsFreed() throws InterruptedException {
        HeapBudget.Ticket first = accepted(10, 60, 1, 0);
        HeapBudget.Ticket second = accepted(10, 60, 1, 0);
        // It would fit the 20 that are free, but a large job must not starve.
        HeapBudget.Ticket small = accepted(1, 1, 1, 0);
        assertThat(List.of(first.isQueued(), second.isQueued(), small.isQueued()))
                .containsExactly(false, true, true);
        first.close();
        second.awaitTurn();
        assertThat(small.isQueued()).isFalse();
        assertThat(budget.taken()).isEqualTo(72 * MIB);
    }

    @Test
    void aJobThatWouldBlockTheQueueForEverIsRefused() {
        accepted(10, 10, 1, 0);
        accepted(10, 85, 1, 0);
        // There is room to hold it, but 10 + 10 held would leave 80 for a run of 85.
        assertRefused(() -> accepted(10, 1, 1, 0), true, "other replays have the rest");
    }

    @Test
    void aReadingIsRefusedBeforeItOutgrowsWhatIsFree() {
        accepted(10, 60, 1, 0);
        HeapBudget.Ticket reading = budget.open();
        reading.hold(30 * MIB);
        assertRefused(() -> reading.hold(31 * MIB), true, "reading it would take 31 MiB of the 100 MiB");
        assertRefused(() -> reading.hold(101 * MIB), false, "-Xmx");
    }

    @Test
    void whatLingersCountsUntilItsTimeIsUp() throws InterruptedException {
        accepted(10, 10, 1, 70).close();
        assertRefused(() -> accepted(40, 10, 1, 0), true, "runs that ended in the last 10 minutes");
        HeapBudget.Ticket waiting = accepted(10, 40, 1, 0);
        assertThat(waiting.isQueued()).isTrue();
        now.set(LINGER.toNanos());
        waiting.awaitTurn();
        assertThat(budget.taken()).isEqualTo(50 * MIB);
    }

    @Test
    void aJobThatNeverBeganLeavesNothing() {
        accepted(10, 80, 1, 0);
        accepted(5, 10, 1, 30).close();
        assertThat(budget.taken()).isEqualTo(90 * MIB);
    }

    @Test
    void whatEndedJobsKeepIsDroppedOldestFirstAndOnlyAsNeeded() {
        List<String> dropped = new ArrayList<>();
        accepted(30, 10, 1, 0).closeKeeping(() -> dropped.add("older"));
        accepted(30, 10, 1, 0).closeKeeping(() -> dropped.add("newer"));
        accepted(10, 30, 1, 0);
        assertThat(dropped).isEmpty();
        accepted(1, 1, 1, 0);
        assertThat(dropped).containsExactly("older");
    }

    @Test
    void theOperatorsOwnJobRunsWhateverItCostsAndCounts() {
        assertThat(budget.impose(new Cost(200 * MIB, 0, 1, 0)).isQueued()).isFalse();
        assertRefused(() -> accepted(1, 1, 1, 0), true, "other replays");
    }

    @Test
    void inAnyOrderTheCapacityHoldsAndSomethingRuns() {
        Random random = new Random(1);
        List<HeapBudget.Ticket> open = new ArrayList<>();
        int queued = 0;
        for (int step = 0; step < 5000; step++) {
            if (!open.isEmpty() && random.nextInt(3) == 0) {
                open.remove(random.nextInt(open.size())).close();
            } else {
                try {
                    open.add(accepted(random.nextInt(40), random.nextInt(40), 1 + random.nextInt(3), 0));
                } catch (NoRoomException e) {
                    assertThat(e.isForNow() && open.isEmpty()).isFalse();
                }
            }
            assertThat(budget.taken()).isBetween(0L, 100 * MIB);
            assertThat(open.isEmpty() || !open.get(0).isQueued()).isTrue();
            queued += open.stream().anyMatch(HeapBudget.Ticket::isQueued) ? 1 : 0;
        }
        assertThat(queued).isPositive();
    }
}
