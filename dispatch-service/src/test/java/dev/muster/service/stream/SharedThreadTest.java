package dev.muster.service.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.engine.Town;
import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.Metric;
import dev.muster.events.Outcome;
import dev.muster.events.Position;
import dev.muster.events.RideRequest;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.events.WindowSummary;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Zones on one task. No test reads a real clock: work takes as long as the rig says, and a solve that is handed over waits until it is run. */
class SharedThreadTest {
    private static final Terms TERMS = Terms.of(Service.TAXI, Metric.MANHATTAN, null);
    private static final Duration SLOW = Duration.ofMillis(50);
    /** Quick enough to be solved in place, but 200 times as long as an event takes to read. */
    private static final Duration COSTLY = Duration.ofMillis(1);

    private final TaskRig rig = new TaskRig();

    private void windows(String zone, String sender, int count) {
        for (int time = 0; time < count; time++) {
            rig.sendAs(sender, new RideRequest("live", zone, "r" + time, time, new Position.Planar(0, 0)));
            rig.sendAs(sender, new Announcement("live", zone, "w" + time, time, TERMS, 1, null, false));
        }
    }

    private long decided(String zone) {
        return rig.outcomes.stream()
                .filter(outcome ->
                        outcome instanceof WindowSummary && outcome.zone().equals(zone))
                .count();
    }

    @Test
    void onlyAReplayBesideLiveTrafficIsSolvedAtTheLowestPriority() {
        rig.tick = SLOW;
        assertThat(priorityOfTheSecondWindow("alone", "replay")).isEqualTo(Thread.NORM_PRIORITY);
        assertThat(priorityOfTheSecondWindow("live", "")).isEqualTo(Thread.NORM_PRIORITY);
        assertThat(priorityOfTheSecondWindow("beside", "replay")).isEqualTo(Thread.MIN_PRIORITY);
    }

    private int priorityOfTheSecondWindow(String zone, String sender) {
        windows(zone, sender, 2);
        rig.pass(Duration.ZERO).solve();
        assertThat(decided(zone)).isEqualTo(2);
        return rig.solvePriorities.remove(0);
    }

    @Test
    void aZoneThatSolvesSlowlyLeavesTheThreadAfterItsFirstWindow() {
        rig.tick = SLOW;
        windows("slow", "replay", 100);
        rig.pass(Duration.ZERO);
        windows("small", "", 1);
        assertThat(rig.solves).hasSize(1);
        assertThat(decided("slow")).isEqualTo(1);
        assertThat(decided("small")).isEqualTo(1);
    }

    @Test
    void aBacklogOfCostlyWindowsIsReadPastAndDecidedLater() {
        rig.tick = COSTLY;
        windows("costly", "replay", 200);
        windows("small", "", 1);
        assertThat(decided("small")).isEqualTo(1);
        // A record takes at most two ticks, and a window at least three, so the 800 ticks pay for 800 / (20 × 3) after
        // the first.
        assertThat(decided("costly")).isBetween(1L, 14L);
        for (int turn = 0; turn < 400; turn++) {
            rig.pass(Duration.ZERO);
        }
        assertThat(decided("costly")).isEqualTo(200);
    }

    @Test
    void windowsThatCostNoMoreThanReadingThemAreNeverPutOff() {
        rig.tick = Duration.ofNanos(1000);
        windows("cheap", "replay", 200);
        assertThat(decided("cheap")).isEqualTo(200);
    }

    @Test
    void zonesThatAreBehindTakeTurnsAndOneThatKeepsUpGoesFirst() {
        rig.tick = COSTLY;
        windows("a", "replay", 100);
        windows("b", "replay", 100);
        rig.send(new Announcement("live", "small", "w", 0, TERMS, null, null, false));
        rig.outcomes.clear();
        rig.pass(Duration.ofSeconds(1)).pass(Duration.ZERO).pass(Duration.ZERO).pass(Duration.ZERO);
        assertThat(rig.outcomes.stream().filter(WindowSummary.class::isInstance))
                .extracting(Outcome::zone)
                .startsWith("small", "a", "b", "a", "b");
    }

    @Test
    void aSmallWindowFindsASolverWhileLargerAndSlowerOnesBlockTheirs() throws Exception {
        List<ExecutorService> threads = new ArrayList<>();
        SolverLanes lanes = new SolverLanes(priority -> {
            threads.add(Executors.newSingleThreadExecutor());
            return threads.get(threads.size() - 1);
        });
        CompletableFuture<Void> blocked = new CompletableFuture<>();
        try {
            lanes.laneFor(1_000_000, 0, false).execute(blocked::join);
            lanes.laneFor(100, Duration.ofSeconds(5).toNanos(), false).execute(blocked::join);
            assertThat(CompletableFuture.supplyAsync(() -> "medium", lanes.laneFor(5000, 0, false))
                            .get(1, TimeUnit.MINUTES))
                    .isEqualTo("medium");
            lanes.laneFor(5000, 0, false).execute(blocked::join);
            assertThat(CompletableFuture.supplyAsync(() -> "light", lanes.laneFor(100, 0, false))
                            .get(1, TimeUnit.MINUTES))
                    .isEqualTo("light");
        } finally {
            blocked.complete(null);
            threads.forEach(ExecutorService::shutdown);
        }
    }

    @Test
    void aWindowThatLeavesALongQueueWaitingStoresAlmostNothing() {
        // Eight more windows. Storing the 5,000 riders again would take over 50 bytes for each of them, in each window.
        assertThat(bytesStoredAfter(10) - bytesStoredAfter(2)).isBetween(1L, 8 * 1000L);
    }

    /** 5,000 riders wait with no taxi, and the commit finds the window after these open, so that it cannot take a snapshot itself. */
    private static long bytesStoredAfter(int windows) {
        TaskRig task = new TaskRig();
        for (int rider = 0; rider < 5000; rider++) {
            task.send(new RideRequest("live", "z", "r" + rider, 0, new Position.Planar(0, 0), null, null, 1e6, false));
        }
        for (int time = 0; time <= windows; time++) {
            task.send(new Announcement("live", "z", "w" + time, time, TERMS, time == 0 ? 5000 : 0, null, false));
        }
        for (int window = 0; window < windows; window++) {
            task.solves.remove().run();
            task.pass(Duration.ZERO);
        }
        assertThat(task.outcomes).hasSize(windows).allMatch(outcome -> ((WindowSummary) outcome).waiting() == 5000);
        return task.chunks().stream().mapToLong(chunk -> chunk.length).sum();
    }

    @Property(tries = 40, seed = "1")
    void howLongWorkTakesChangesNoOutcomeEvenThroughCrashes(@ForAll long seed) {
        Random random = new Random(seed);
        List<Event> story = Town.evening(seed, 30);
        List<Outcome> expected = Town.play(story);
        TaskRig task = new TaskRig();
        task.mostReadAhead = random.nextInt(100);
        for (Event event : story) {
            task.send(event);
            switch (random.nextInt(60)) {
                case 0 -> task.crash();
                case 1 -> task.solve();
                case 2 -> task.pass(Duration.ZERO);
                case 3, 4 -> task.tick = List.of(Duration.ZERO, COSTLY, SLOW).get(random.nextInt(3));
                default -> {}
            }
        }
        for (int turn = 0; turn < 2 * story.size() && task.outcomes.size() < expected.size(); turn++) {
            task.solve();
        }
        assertThat(task.outcomes).isEqualTo(expected);
    }
}
