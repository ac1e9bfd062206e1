package dev.muster.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.Metric;
import dev.muster.events.Outcome;
import dev.muster.events.OutcomeJson;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.simulator.Format;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.ZoneScript;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.kafka.Pace;
import dev.muster.simulator.kafka.Replay;
import dev.muster.simulator.kafka.RunName;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(90)
class FailedReplayIT {
    private static final Terms TERMS = Terms.of(Service.TAXI, Metric.MANHATTAN, null);

    @Test
    void aReplayThatRunsOutOfMemoryEndsItsZones() {
        Cluster cluster = TestDashboard.shared().cluster();
        RunName run = RunName.fresh("starved");
        // At the pace of the clock, the second window is an hour away.
        List<Event> windows = List.of(
                new Announcement("live", "z", "w1", 0, TERMS, 0, null, false),
                new Announcement("live", "z", "w2", Duration.ofHours(1).toMillis(), TERMS, 0, null, true));
        Scenario scenario = new Scenario(Format.EVENTS, List.of(new ZoneScript("z", windows)), 0, null);
        Replay replay = new Replay(cluster, run, new Pace(1), Replay.USUAL_TIMEOUT, TestDashboard::solve);
        try (var reader = cluster.reader(List.of(cluster.topics().outcomes()), false)) {
            assertThatThrownBy(() -> replay.play(scenario, outcome -> {
                        throw new OutOfMemoryError();
                    }))
                    .isInstanceOf(OutOfMemoryError.class);
            List<Outcome> outcomes = new ArrayList<>();
            await().pollInSameThread().atMost(Duration.ofSeconds(20)).untilAsserted(() -> {
                reader.poll(Duration.ofMillis(200)).forEach(record -> outcomes.add(OutcomeJson.read(record.value())));
                assertThat(outcomes)
                        .filteredOn(outcome -> outcome.run().equals(run.text()))
                        .extracting(Outcome::window)
                        .containsExactly("w1", "stopped");
            });
        }
    }
}
