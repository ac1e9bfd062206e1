package dev.muster.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.muster.cli.deployment.Deployment;
import dev.muster.cli.harness.Cli;
import dev.muster.cli.harness.RiverTown;
import dev.muster.cli.harness.TestCluster;
import dev.muster.cli.process.Console;
import dev.muster.cli.process.StartedParts;
import dev.muster.service.Http;
import dev.muster.service.web.WebSettings;
import dev.muster.simulator.kafka.Cluster;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Maps through a real broker. */
@Timeout(180)
class RoadsIT {
    @TempDir
    Path folder;

    private final StartedParts running = new StartedParts(Console.system());

    @AfterEach
    void stop() {
        running.close();
    }

    @Test
    void aReplayBringsItsMapAndANewInstanceNeedsNothingElse() throws Exception {
        Path town = RiverTown.write(folder);
        List<Object> scenario =
                List.of(RiverTown.trips(folder, 300, (from, to) -> 20 * RiverTown.blocks(from, to)), "--fleet", 20);
        Cli.run("solve", scenario, "--map", town, "--out", folder.resolve("solved"))
                .ok();
        try (StartedParts first = new StartedParts(Console.system())) {
            Deployment stack = TestCluster.start(first, "roads-", WebSettings.onLoopback(0));
            assertThatThrownBy(() -> stack.cluster().reader(List.of("roads-maps"), true))
                    .hasMessageContaining("has no topic");
            Cli.run("replay", scenario, "--map", town, "--out", folder.resolve("replayed"), TestCluster.flags("roads-"))
                    .ok();
        }
        assertThat(folder.resolve("replayed")).hasSameBinaryContentAs(folder.resolve("solved"));
        try (StartedParts second = new StartedParts(Console.system())) {
            Http http = new Http(TestCluster.start(second, "roads-", WebSettings.onLoopback(0))
                    .service()
                    .port());
            String events = Cli.run("convert", scenario, "--map", town).ok();
            Cli.piped(events, false, "replay", "-", "--out", folder.resolve("again"), TestCluster.flags("roads-"))
                    .ok();
            assertThat(folder.resolve("again")).hasSameBinaryContentAs(folder.resolve("solved"));
            await().untilAsserted(
                            () -> assertThat(http.get("/prometheus").body()).contains("muster_maps 0.0"));
        }
    }

    @Test
    void aPrivateServiceDrivesOnTheMapThatItIsLent() throws Exception {
        List<Object> scenario = List.of(
                RiverTown.trips(folder, 50, (from, to) -> 20 * RiverTown.blocks(from, to)),
                "--fleet",
                5,
                "--map",
                RiverTown.write(folder));
        Cli.run("solve", scenario, "--out", folder.resolve("solved")).ok();
        Cli.run("replay", scenario, "--out", folder.resolve("replayed")).ok();
        assertThat(folder.resolve("replayed")).hasSameBinaryContentAs(folder.resolve("solved"));
    }

    @Test
    void aLiveWindowWaitsForItsMapWhoseNameThenNeverChanges() throws Exception {
        Http http = new Http(TestCluster.start(running, "late-", WebSettings.onLoopback(0))
                .service()
                .port());
        for (String zone : List.of("a", "b")) {
            http.publish("""
{'type':'resource-position',@,'id':'cab','kind':'taxi','at':{'lat':1.002,'lon':1.005}}
{'type':'ride-request',@,'id':'r','at':{'lat':1.002,'lon':1.006}}
{'type':'announcement',@,'id':'w','service':'taxi','metric':'road','map':'river town','expect':2}
""".replace("@", "'run':'late-map','zone':'" + zone + "','time':1000"));
        }
        Path town = RiverTown.write(folder);
        assertThat(Cli.run("map", town, "--name", "river town", TestCluster.flags("late-"))
                        .err())
                .contains("Published the map");
        for (String zone : List.of("a", "b")) {
            await().atMost(Duration.ofSeconds(20))
                    .untilAsserted(() -> assertThat(http.json("/api/scene?run=late-map&zone=" + zone)
                                    .at("/decisions/0/eta")
                                    .asInt())
                            .isEqualTo(50));
        }
        assertThat(http.get("/prometheus").body()).as("one map for both zones").contains("\nmuster_maps 1.0\n");
        assertThat(http.json("/api/streets?map=river+town").at("/lines/street")).isNotEmpty();
        assertThat(http.get("/api/streets?map=atlantis").statusCode()).isEqualTo(404);
        assertThat(Cli.run("map", town, "--name", "river town", TestCluster.flags("late-"))
                        .err())
                .contains("already");
        Files.writeString(town.resolve("edges.csv"), "505,605,10,110\n", StandardOpenOption.APPEND);
        Cli other = Cli.run("map", town, "--name", "river town", TestCluster.flags("late-"));
        assertThat(other.err()).contains("a name never changes its content");
        assertThat(other.exit()).isEqualTo(2);
    }

    /** One cab and one rider a block apart, at this many minutes into the run. */
    private static void ask(Http http, String zone, int minute) throws Exception {
        http.publish("""
{'type':'resource-position',@,'id':'cab#','kind':'taxi','at':{'lat':1.002,'lon':1.005}}
{'type':'ride-request',@,'id':'r#','at':{'lat':1.002,'lon':1.006}}
{'type':'announcement',@,'id':'w#','service':'taxi','metric':'road','map':'town','expect':%d}
""".formatted(2 * minute)
                .replace("#", Integer.toString(minute))
                .replace("@", "'run':'gone','zone':'" + zone + "','time':" + 60_000 * minute));
    }

    private static void awaitOutcome(Cluster cluster, String zone, String... words) {
        await().atMost(Duration.ofSeconds(60)).untilAsserted(() -> {
            List<String> outcomes = new ArrayList<>();
            try (var reader = cluster.reader(List.of(cluster.topics().outcomes()), true)) {
                cluster.readToEnd(
                        reader, Duration.ofSeconds(10), record -> outcomes.add(new String(record.value(), UTF_8)));
            }
            assertThat(outcomes)
                    .anySatisfy(outcome -> assertThat(outcome)
                            .contains("\"zone\":\"" + zone + "\"")
                            .contains(words));
        });
    }

    @Test
    void aRemovedMapIsGoneForAllButTheZonesThatHoldIt() throws Exception {
        Deployment stack = TestCluster.start(running, "gone-", WebSettings.onLoopback(0));
        Http http = new Http(stack.service().port());
        var kafka = TestCluster.flags("gone-");
        Path town = RiverTown.write(folder);
        Cli.run("map", town, "--name", "town", kafka).ok();
        ask(http, "old", 1);
        awaitOutcome(stack.cluster(), "old", "\"r1\"", "\"eta\":50");
        assertThat(http.get("/api/streets?map=town").statusCode()).isEqualTo(200);

        assertThat(Cli.run("maps", "--remove", "town", kafka).err()).contains("stays reserved");
        assertThat(Cli.run("maps", kafka).ok()).contains("town", "removed");
        ask(http, "new", 1);
        ask(http, "old", 2);
        awaitOutcome(stack.cluster(), "old", "\"r2\"", "\"eta\"");
        awaitOutcome(stack.cluster(), "new", "is not in the topic");
        assertThat(http.get("/api/streets?map=town").statusCode()).isEqualTo(404);
        assertThat(Cli.run("record", "--run", "gone", "--zone", "old", "--out", folder.resolve("old.jsonl"), kafka)
                        .err())
                .contains("no longer has the map");

        Files.writeString(town.resolve("edges.csv"), "505,605,10,110\n", StandardOpenOption.APPEND);
        assertThat(Cli.run("map", town, "--name", "town", kafka).err()).contains("is reserved");
        Cli.run("maps", "--remove", "town", "--free", kafka).ok();
        assertThat(Cli.run("maps", kafka).ok()).contains("no maps");
        assertThat(Cli.run("map", town, "--name", "town", kafka).err()).contains("Published the map");
        ask(http, "newer", 1);
        awaitOutcome(stack.cluster(), "newer", "\"r1\"", "\"eta\"");
        assertThat(http.get("/prometheus").body())
                .as("the old zone's map, and the new one")
                .contains("\nmuster_maps 2.0\n");
    }
}
