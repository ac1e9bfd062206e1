package dev.muster.simulator.load;

import static dev.muster.simulator.load.Timetable.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.Policy;
import dev.muster.events.Service;
import dev.muster.events.Unit;
import dev.muster.events.WindowSummary;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;

/** Ten windows a second, each of two riders, two taxis and an announcement, for 10 s of warm-up and 10 s more. */
class LedgerTest {
    private static final double RATE = 50;
    private static final Duration TEN = Duration.ofSeconds(10);

    private final Timetable timetable = new Timetable(new Load(RATE, new EvenWindows(3, 2), TEN, TEN, TEN), "ours");
    private final Ledger ledger = new Ledger(timetable);
    private final List<Event> sent = new ArrayList<>();

    /** Sends so many events, each exactly when it is due, and then stops. */
    private void send(int events) {
        new Generator(timetable, ledger, () -> timetable.eventDue(sent.size() + 1L), (event, run) -> {
                    sent.add(event);
                    if (sent.size() == events) {
                        ledger.stop(timetable.eventDue(events));
                    }
                })
                .send();
    }

    private static WindowSummary summary(String run, String zone, String window) {
        return new WindowSummary(
                run, zone, window, 0, 0, 0, 0, 0, 0, true, 0, 0, Service.TAXI, Policy.LEAST_WAIT, Unit.SECONDS);
    }

    private double reached(LongUnaryOperator answeredAt) {
        send(1000);
        for (long window = 0; window < 200; window++) {
            ledger.heard(summary("ours", "zone-" + window % 3, Long.toString(window)), answeredAt.applyAsLong(window));
        }
        return ledger.result(Ending.COMPLETE, answeredAt.applyAsLong(199))
                .throughput()
                .reached();
    }

    @Test
    void aServiceThatKeepsUpReachesExactlyTheRate() {
        assertThat(reached(window -> timetable.due(window) + SECOND / 3)).isEqualTo(RATE);
    }

    @Test
    void aServiceThatCannotKeepUpReachesItsOwnPace() {
        assertThat(reached(window -> 2 * timetable.due(window))).isCloseTo(RATE / 2, within(0.01));
    }

    @Test
    void aServiceThatAnswersAllAtOnceAndLateHasNotKeptUp() {
        assertThat(reached(window -> 25 * SECOND)).isCloseTo(1000.0 / 25, within(0.01));
    }

    @Test
    void aStopEndsEachOpenZoneAndLosesNothing() {
        // Four windows, and a rider, a taxi and a rider of the fifth, which is zone-1's.
        send(23);
        assertThat(sent.subList(23, sent.size()))
                .map(Announcement.class::cast)
                .allMatch(Announcement::isFinal)
                .map(end -> end.zone() + " expects " + end.expect())
                .containsExactlyInAnyOrder("zone-0 expects 0", "zone-1 expects 3", "zone-2 expects 0");
        LoadResult result = ledger.result(Ending.INTERRUPTED, SECOND);
        assertThat(result.requests()).isEqualTo(new LoadResult.Requests(10, 0, 0, 10));
        assertThat(result.throughput().events()).isEqualTo(23);
        assertThat(result.millisAt(50)).isNaN();
    }

    @Test
    void aWindowWithNoOutcomeCountsWithItsWaitSoFar() {
        send(505);
        LoadResult result = ledger.result(Ending.INTERRUPTED, timetable.due(100) + 3 * SECOND);
        assertThat(result.latencies().unanswered()).isEqualTo(1);
        assertThat(result.millisAt(100)).isCloseTo(3000, within(3.0));
    }

    /** Window 99 is the warm-up's last, and is due at 10 s. Window 100 is due a tenth of a second later. */
    @Test
    void noSecondAfterTheWarmUpShowsMoreThanTheGreatestLatency() {
        send(505);
        ledger.heard(summary("ours", "zone-0", "99"), timetable.due(99) + 9 * SECOND / 10);
        ledger.heard(summary("ours", "zone-1", "100"), timetable.due(100) + 8 * SECOND / 10);
        assertThat(ledger.sample(11 * SECOND).p99())
                .isCloseTo(800, within(1.0))
                .isEqualTo(ledger.result(Ending.INTERRUPTED, 11 * SECOND).millisAt(100));
    }

    /** The one window is due at 0.1 s, and answered at 3.5 s. */
    @Test
    void progressSaysThatNoOutcomeCameOnlyIfOneWasOwed() {
        send(5);
        assertThat(latencyShownAt(SECOND)).isEmpty();
        assertThat(latencyShownAt(3 * SECOND)).isEqualTo("no outcome for 2 s, ");
        ledger.heard(summary("ours", "zone-0", "0"), 7 * SECOND / 2);
        assertThat(latencyShownAt(4 * SECOND)).startsWith("p99 3");
        assertThat(latencyShownAt(6 * SECOND)).isEmpty();
    }

    private String latencyShownAt(long now) {
        return LoadRun.latency(ledger.sample(now), ledger.silence(now));
    }

    @Test
    void onlyItsOwnWindowsAnswerIt() {
        send(5);
        List.of(
                        summary("ours-2", "zone-0", "0"),
                        summary("ours", "zone-1", "0"),
                        summary("ours", "zone-1", "1"),
                        summary("ours", "zone-0", "w0"),
                        summary("ours", "zone-0", "-3"))
                .forEach(foreign -> ledger.heard(foreign, SECOND));
        assertThat(ledger.sample(SECOND).lag()).isEqualTo(5);
        ledger.heard(summary("ours", "zone-0", "0"), SECOND);
        assertThat(ledger.sample(2 * SECOND).lag()).isZero();
    }
}
