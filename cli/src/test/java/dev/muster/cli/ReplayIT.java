package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.muster.cli.deployment.Ports;
import dev.muster.cli.harness.ChildProcess;
import dev.muster.cli.harness.Cli;
import dev.muster.cli.harness.TestCluster;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ReplayIT {
    private static final Path TAXI = Cli.EXAMPLES.resolve("taxi.txt");

    @TempDir
    Path folder;

    private String assertReplayEqualsSolve(String scenario) throws Exception {
        String summary = Cli.piped(scenario, false, "solve", "-", "--out", folder.resolve("solved"))
                .ok();
        assertThat(Cli.piped(scenario, false, "replay", "-", "--out", folder.resolve("replayed"), TestCluster.service())
                        .ok())
                .isEqualTo(summary);
        assertThat(Files.mismatch(folder.resolve("solved"), folder.resolve("replayed")))
                .isEqualTo(-1);
        return summary;
    }

    @Test
    void aFestivalThroughKafkaEqualsTheSameInProcess() throws Exception {
        assertThat(assertReplayEqualsSolve(Cli.run("generate", "festival").ok()))
                .contains("ticket-rush", "sudden-shower", "shuttle-run", "tower-drill");
    }

    @Test
    void aTripFileThroughKafkaEqualsTheSameInProcess() throws Exception {
        assertThat(assertReplayEqualsSolve(
                        Cli.run("generate", "trips", "--trips", 300).ok()))
                .contains("utilisation");
    }

    @Test
    void queuesAtDoorsThroughKafkaEqualTheSameInProcess() throws Exception {
        // The doors admit 66 and 30 a minute, so in the 7 minutes up to the last deadline at most 674 of the 900 get
        // in.
        String plan = """
                places:
                  field: {lat: 41.169, lon: -8.676, radius: 60m}
                  hall: 41.170, -8.676
                  barn: 41.167, -8.676
                acts:
                  storm:
                    service: umbrella
                    crowds: [{people: 900, at: field, time: "16:00", over: 2m}]
                    shelters:
                      hall: {capacity: 800, door: 1m}
                      barn: {capacity: 800, rate: 30/min}
                    deadline: 5m
                """;
        assertReplayEqualsSolve(plan);
        assertThat(folder.resolve("replayed")).content().contains("\"ranOut\":\"doors\"");
        assertThat(Cli.piped(plan, false, "verify", "-", folder.resolve("replayed"))
                        .ok())
                .contains("no window could have served more");
    }

    @Test
    void aHundredThousandRidersWaitForOneShuttle() throws Exception {
        // Rider k is k blocks out, so the first n trips take n(n + 1) minutes: 31,622 fit in 10^9, and one more does
        // not.
        String riders = IntStream.range(0, 100_000)
                .mapToObj(i -> (100_000 - i) + " 0\n")
                .collect(Collectors.joining());
        assertThat(assertReplayEqualsSolve("100000 1000000000\n" + riders)).isEqualTo("31622\n");
    }

    @Test
    void aLongReplayShowsProgressInALog() throws Exception {
        Path festival = Files.writeString(
                folder.resolve("long.jsonl"),
                Cli.run("generate", "festival", "--size", "0.05").ok());
        try (ChildProcess replay = ChildProcess.start(folder, "replay", festival, "--pace", 1, TestCluster.service())) {
            await().atMost(Duration.ofSeconds(60))
                    .untilAsserted(() -> assertThat(replay.output()).containsPattern("(?m)^\\d+ of 184 windows done"));
        }
    }

    @Test
    void aRunNameIsUsedOnce() throws Exception {
        Cli.run("replay", TAXI, "--run", "once", TestCluster.service()).ok();
        assertThat(Cli.run("replay", TAXI, "--run", "once", TestCluster.service())
                        .err())
                .contains("already has outcomes");
    }

    @Test
    void noBrokerAndNoServiceAreEachNamed() {
        var noBroker =
                CompletableFuture.supplyAsync(() -> Cli.run("replay", TAXI, "--kafka", "127.0.0.1:" + Ports.free()));
        Cli noService = Cli.run("replay", TAXI, TestCluster.flags("nobody-"));
        assertThat(noService.err()).contains("no Muster service is running on it");
        assertThat(noBroker.join().err()).contains("cannot reach Kafka", "connection refused");
        assertThat(List.of(noService.exit(), noBroker.join().exit())).containsOnly(1);
    }
}
