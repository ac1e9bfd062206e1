package dev.muster.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.muster.analysis.outcomes.OutcomeFile;
import dev.muster.broker.SharedBroker;
import dev.muster.cli.harness.FaultArena;
import dev.muster.cli.process.LocalEngine;
import dev.muster.engine.Zone;
import dev.muster.events.EventJson;
import dev.muster.events.Outcome;
import dev.muster.events.OutcomeJson;
import dev.muster.events.WindowSummary;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.generate.Festival;
import dev.muster.simulator.input.plan.FullFestival;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.kafka.Pace;
import dev.muster.simulator.kafka.Replay;
import dev.muster.simulator.kafka.RunName;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Replays a {@link FullFestival} while processes are killed and frozen, and holds the topic to {@code solve}, byte for byte.
 * {@code -Dmuster.rounds=N} runs N rounds in place of one of each fault, {@code -Dmuster.fault=NAME,NAME} those faults alone, and
 * {@code -Dmuster.seed=N} other moments.
 */
class FaultsIT {
    private static final long SEED = Long.getLong("muster.seed", 1);
    private static final int SCALE = 10;
    private static final double FESTIVAL_SECONDS = 1200;

    @TempDir
    static Path folder;

    private static FaultArena arena;

    @BeforeAll
    static void open() {
        arena = new FaultArena(folder);
    }

    @AfterAll
    static void close() {
        arena.close();
    }

    static Stream<Arguments> rounds() {
        String only = System.getProperty("muster.fault");
        List<FaultArena.Fault> faults = only == null
                ? List.of(FaultArena.Fault.values())
                : Stream.of(only.split(",")).map(FaultArena.Fault::valueOf).toList();
        return IntStream.range(0, Integer.getInteger("muster.rounds", faults.size()))
                .mapToObj(round -> Arguments.of(faults.get(round % faults.size()), SEED + round));
    }

    @ParameterizedTest
    @MethodSource("rounds")
    @Timeout(240)
    void outcomesEqualSolveAndNoneIsRepeated(FaultArena.Fault fault, long seed) throws Exception {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Scenario festival = FullFestival.scenario(seed, SCALE);
        Cluster cluster = arena.prepare(fault);
        String run = "round-" + seed;
        awaitTheService(cluster, run + "-before");
        if (fault.name().startsWith("SECOND")) {
            // An instance takes some seconds to start, so it joins during a longer replay, and one is lost during the
            // next.
            replayThrough(cluster, run + "-join", festival, 6, 1, arena::join);
            arena.markWindows();
        }
        // From a tenth to two thirds of the way.
        int windows = (int) festival.windows();
        Struck struck = replayThrough(
                cluster,
                run,
                festival,
                4,
                random.nextInt(windows / 10, 2 * windows / 3),
                () -> arena.strike(fault, random, () -> sendAgain(festival, cluster, run)));
        System.out.printf(
                "fault %s, seed %d, after %d of %d windows: longest pause in a zone %d ms%n",
                fault, seed, struck.afterWindows(), windows, struck.longestPauseMillis());
        assumeTrue(
                struck.afterWindows() < windows, "the machine was so busy that the replay was over before the fault");
    }

    private interface Mishap {
        void happen() throws Exception;
    }

    private record Struck(long afterWindows, long longestPauseMillis) {}

    /** The mishap comes once so many windows have been decided. */
    private static Struck replayThrough(
            Cluster cluster, String run, Scenario festival, double seconds, int windowsBefore, Mishap mishap)
            throws Exception {
        AtomicLong longestGap = new AtomicLong();
        CountDownLatch underWay = new CountDownLatch(windowsBefore);
        AtomicLong decided = new AtomicLong();
        Map<String, Long> heardAt = new HashMap<>();
        FutureTask<Void> replay = new FutureTask<>(() -> {
            new Replay(
                            cluster,
                            RunName.chosen(run),
                            new Pace(FESTIVAL_SECONDS / seconds),
                            Replay.USUAL_TIMEOUT,
                            LocalEngine::play)
                    .play(festival, outcome -> {
                        long now = System.currentTimeMillis();
                        longestGap.accumulateAndGet(
                                now - requireNonNullElse(heardAt.put(outcome.zone(), now), now), Math::max);
                        if (outcome instanceof WindowSummary) {
                            decided.incrementAndGet();
                            underWay.countDown();
                        }
                    });
            return null;
        });
        new Thread(replay).start();
        long afterWindows;
        try {
            assertThat(underWay.await(Replay.USUAL_TIMEOUT.toSeconds(), TimeUnit.SECONDS))
                    .as("the first windows")
                    .isTrue();
            afterWindows = decided.get();
            mishap.happen();
            replay.get();
        } catch (ExecutionException e) {
            Map<String, Long> windows = new TreeMap<>();
            outcomes(cluster, run)
                    .forEach((zone, all) -> windows.put(
                            zone,
                            all.stream().filter(WindowSummary.class::isInstance).count()));
            throw new AssertionError("the topic has these windows: " + windows + "\n" + arena.lastWords(), e);
        } finally {
            replay.cancel(true);
        }
        // Once the service has read all its input, a late repeat would show.
        awaitTheService(cluster, run + "-after");
        List<Outcome> committed =
                outcomes(cluster, run).values().stream().flatMap(List::stream).toList();
        assertThat(Arrays.mismatch(bytes(committed), solved(festival)))
                .as("the first byte that differs")
                .isEqualTo(-1);
        FullFestival.assertEveryFeatureShows(committed, SCALE);
        return new Struck(afterWindows, longestGap.get());
    }

    /** With no key, so that the copies land on other partitions than the originals. */
    private static void sendAgain(Scenario scenario, Cluster cluster, String run) {
        try (var producer = cluster.producer(Duration.ofSeconds(30))) {
            scenario.inTimeOrder(event -> producer.send(
                    new ProducerRecord<>(cluster.topics().of(event.type()), EventJson.write(event, run))));
        }
    }

    static byte[] solved(Scenario scenario) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutcomeFile file = new OutcomeFile(bytes)) {
            scenario.scripts().forEach(script -> Zone.play(script.events(), scenario.map(), file));
        }
        return bytes.toByteArray();
    }

    private static void awaitTheService(Cluster cluster, String run) throws InterruptedException {
        new Replay(cluster, RunName.fresh(run), new Pace(Pace.MAX), Replay.USUAL_TIMEOUT, LocalEngine::play)
                .play(Festival.generate(1, 0.01), outcome -> {});
    }

    private static byte[] bytes(List<Outcome> outcomes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutcomeFile file = new OutcomeFile(bytes)) {
            outcomes.forEach(file);
        }
        return bytes.toByteArray();
    }

    private static Map<String, List<Outcome>> outcomes(Cluster cluster, String run) {
        Map<String, List<Outcome>> zones = new TreeMap<>();
        for (var record :
                SharedBroker.records(cluster.servers(), cluster.topics().outcomes())) {
            if (new String(record.key(), UTF_8).startsWith(run + "/")) {
                Outcome outcome = OutcomeJson.read(record.value());
                zones.computeIfAbsent(outcome.zone(), zone -> new ArrayList<>()).add(outcome);
            }
        }
        return zones;
    }
}
