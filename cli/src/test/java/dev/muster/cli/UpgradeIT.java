package dev.muster.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.muster.analysis.outcomes.OutcomeFile;
import dev.muster.broker.SharedBroker;
import dev.muster.cli.deployment.Ports;
import dev.muster.cli.harness.ChildProcess;
import dev.muster.cli.harness.Cli;
import dev.muster.cli.harness.Releases;
import dev.muster.cli.process.LocalEngine;
import dev.muster.events.Decision;
import dev.muster.events.Demand;
import dev.muster.events.EventJson;
import dev.muster.events.Outcome;
import dev.muster.events.OutcomeJson;
import dev.muster.events.Route;
import dev.muster.events.Times;
import dev.muster.events.Topics;
import dev.muster.events.WindowSummary;
import dev.muster.formats.files.Source;
import dev.muster.formats.places.Terrain;
import dev.muster.roads.MapFile;
import dev.muster.simulator.Format;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.ZoneScript;
import dev.muster.simulator.generate.Festival;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.Variant;
import dev.muster.simulator.input.plan.PlanFiles;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.kafka.Pace;
import dev.muster.simulator.kafka.Replay;
import dev.muster.simulator.kafka.RunName;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A running release is replaced in the middle of a replay. One that is stopped or killed hands over its data folder. A release that reads
 * plans plays its own example, on the map that it has published itself, with shared rides under way.
 */
@Timeout(180)
class UpgradeIT {
    private static final String SHARED_RIDES = "last-song";

    enum Way {
        STOPPED,
        KILLED,
        ROLLING
    }

    @TempDir
    Path folder;

    static Stream<Arguments> upgrades() throws IOException {
        return Releases.commits().stream()
                .flatMap(commit -> Stream.of(Way.values()).map(way -> Arguments.of(commit, way)));
    }

    @ParameterizedTest
    @MethodSource("upgrades")
    void everyRequestIsDecidedOnce(String commit, Way way) throws Exception {
        Path release = Releases.jar(commit);
        String prefix = "from-" + commit + "-";
        int port = Ports.free();
        String servers = way == Way.ROLLING ? SharedBroker.servers() : "127.0.0.1:" + port;
        Cluster cluster = new Cluster(Map.of("bootstrap.servers", servers), new Topics(prefix));
        List<Object> serve = way == Way.ROLLING
                ? List.of("serve", "--topic-prefix", prefix, "--port", 0, "--kafka", cluster.servers())
                : List.of(
                        "serve",
                        "--topic-prefix",
                        prefix,
                        "--port",
                        0,
                        "--kafka-port",
                        port,
                        "--data",
                        folder.resolve("data"));
        Path plan = Releases.checkout(commit).resolve("examples/harbour-days/festival.yaml");
        Scenario festival = Files.exists(plan) ? read(plan) : withoutAMap();
        RunName run = RunName.fresh("upgrade");
        Pace pace = new Pace(100);
        AtomicLong windows = new AtomicLong();
        FutureTask<Void> replay = new FutureTask<>(() -> {
            new Replay(cluster, run, pace, Replay.USUAL_TIMEOUT, LocalEngine::play)
                    .play(festival, outcome -> windows.addAndGet(outcome instanceof WindowSummary ? 1 : 0));
            return null;
        });
        try (ChildProcess old = new ChildProcess(release, folder, ChildProcess.QUICK, Map.of(), serve).ready()) {
            if (festival.map() != null) {
                List<Object> publish =
                        List.of("map", plan.resolveSibling("town.map"), "--kafka", servers, "--topic-prefix", prefix);
                try (ChildProcess map = new ChildProcess(release, folder, ChildProcess.QUICK, Map.of(), publish)) {
                    assertThat(map.exit(Duration.ofSeconds(60)))
                            .as(map.output())
                            .isZero();
                    assertThat(map.output()).contains(festival.map().usualName());
                }
            }
            new Thread(replay).start();
            await().atMost(Duration.ofSeconds(60)).until(() -> windows.get() > festival.windows() / 4);
            // Events go on coming, but so slowly that the replay outlasts the upgrade on a busy machine too.
            pace.set(10);
            if (way != Way.ROLLING) {
                stop(old, way);
            }
            try (ChildProcess current = ChildProcess.start(folder, serve).ready()) {
                if (way == Way.ROLLING) {
                    stop(old, way);
                }
                pace.set(Pace.MAX);
                replay.get();
                var records = SharedBroker.records(cluster.servers(), prefix + "outcomes");
                List<Outcome> outcomes = records.stream()
                        .map(record -> OutcomeJson.read(record.value()))
                        .toList();
                assertEachIsDecidedOnce(festival, outcomes);
                if (festival.map() != null) {
                    assertSharedRidesGoOn(records);
                }
                assertItVerifies(festival, outcomes);
                assertThat(SharedBroker.records(cluster.servers(), prefix + "dead-letters"))
                        .isEmpty();
                assertItCanBeRecorded(cluster, run, festival.windows());
                assertThat(current.output()).doesNotContain("warning");
            }
        } finally {
            replay.cancel(true);
        }
    }

    private static void assertEachIsDecidedOnce(Scenario festival, List<Outcome> outcomes) {
        assertThat(outcomes.stream()
                        .filter(Decision.class::isInstance)
                        .map(outcome -> outcome.zone() + "/" + ((Decision) outcome).request())
                        .sorted())
                .isEqualTo(festival.scripts().stream()
                        .flatMap(script -> script.events().stream())
                        .filter(Demand.class::isInstance)
                        .map(event -> event.zone() + "/" + event.id())
                        .sorted()
                        .toList());
        assertThat(outcomes)
                .filteredOn(WindowSummary.class::isInstance)
                .hasSize((int) festival.windows())
                .allMatch(window -> ((WindowSummary) window).complete());
    }

    /** The new release, whose windows have an intake, routes a vehicle that the old one gave two parties, and keeps one of them. */
    private static void assertSharedRidesGoOn(List<ConsumerRecord<byte[], byte[]>> records) {
        Set<String> newWindows = new HashSet<>();
        List<Route> routes = new ArrayList<>();
        for (var record : records) {
            Outcome outcome = OutcomeJson.read(record.value());
            if (outcome.zone().equals(SHARED_RIDES) && outcome instanceof Route route) {
                routes.add(route);
            } else if (outcome.zone().equals(SHARED_RIDES)
                    && record.headers().lastHeader(Topics.INTAKE_HEADER) != null) {
                newWindows.add(outcome.window());
            }
        }
        List<String> sharedBefore = routes.stream()
                .filter(route -> !newWindows.contains(route.window()))
                .map(UpgradeIT::parties)
                .filter(parties -> parties.size() > 1)
                .flatMap(List::stream)
                .toList();
        assertThat(routes.stream()
                        .filter(route -> newWindows.contains(route.window()))
                        .flatMap(route -> parties(route).stream()))
                .as("the parties in the new release's routes")
                .containsAnyElementsOf(sharedBefore);
        assertThat(sharedBefore)
                .as("the parties that shared before the upgrade")
                .isNotEmpty();
    }

    private static List<String> parties(Route route) {
        return route.stops().stream()
                .filter(stop -> stop.action() == Route.Action.DROPOFF)
                .map(Route.Stop::request)
                .toList();
    }

    /** Two releases may choose differently among equal answers, so their joint outcomes are verified, and not compared with either's. */
    private void assertItVerifies(Scenario festival, List<Outcome> outcomes) throws IOException {
        Path events = folder.resolve("events.jsonl");
        Path decided = folder.resolve("outcomes.jsonl");
        Path map = folder.resolve("town.map");
        try (OutputStream out = Files.newOutputStream(events)) {
            festival.write(out);
        }
        try (OutputStream out = Files.newOutputStream(decided);
                OutcomeFile file = new OutcomeFile(out)) {
            outcomes.stream().sorted(Comparator.comparing(Outcome::zone)).forEach(file);
        }
        if (festival.map() != null) {
            try (OutputStream out = Files.newOutputStream(map)) {
                MapFile.write(festival.map(), out);
            }
        }
        assertThat(Cli.run("verify", events, decided, festival.map() == null ? List.of() : List.of("--map", map))
                        .ok())
                .startsWith("OK");
    }

    /** The older release's windows have no intake, so their events are guessed. */
    private void assertItCanBeRecorded(Cluster cluster, RunName run, long windows) {
        Cli recorded = Cli.run(
                "record",
                "--kafka",
                cluster.servers(),
                "--topic-prefix",
                cluster.topics().prefix(),
                "--run",
                run.text(),
                "--out",
                folder.resolve("night"));
        assertThat(recorded.out() + recorded.err())
                .contains("in " + windows + " windows")
                .containsAnyOf("gives every decision", "differs from what was published: an older release decided");
    }

    private static Scenario read(Path plan) throws IOException {
        try (Source source = Source.of(plan)) {
            return Input.read(
                            source,
                            null,
                            null,
                            Terrain.NONE,
                            PlanFiles.beside(plan, file -> {}, share -> {}),
                            note -> {})
                    .scenario(new Variant(null, null, null, null, null), note -> {});
        }
    }

    private static Scenario withoutAMap() {
        return new Scenario(
                Format.EVENTS,
                Festival.generate(1, 1).scripts().stream()
                        .map(UpgradeIT::atOnce)
                        .toList(),
                0);
    }

    /** Moved to one start, so that all four services are under way at the upgrade. */
    private static ZoneScript atOnce(ZoneScript act) {
        long start = act.events().get(0).time();
        return new ZoneScript(
                act.zone(),
                act.events().stream()
                        .map(event -> EventJson.read(new String(EventJson.write(event), UTF_8)
                                .replace(
                                        Times.format(event.time()),
                                        Times.format(1_800_000_000_000L + event.time() - start))
                                .getBytes(UTF_8)))
                        .toList());
    }

    private static void stop(ChildProcess old, Way way) throws Exception {
        old.signal(way == Way.KILLED ? "KILL" : "TERM");
        old.exit(Duration.ofSeconds(30));
    }
}
