package dev.muster.cli;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.muster.analysis.outcomes.OutcomeFile;
import dev.muster.broker.SharedBroker;
import dev.muster.cli.harness.ChildProcess;
import dev.muster.cli.harness.Cli;
import dev.muster.cli.harness.TestCluster;
import dev.muster.cli.process.LocalEngine;
import dev.muster.events.Policy;
import dev.muster.events.Topics;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.generate.Festival;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.kafka.Pace;
import dev.muster.simulator.kafka.Replay;
import dev.muster.simulator.kafka.RunName;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Windows that outlast a transaction. The sizes in {@code mvn verify} are short forms; see docs/fault-tests.md for the full ones. */
@Timeout(1200)
class LargeWindowIT {
    @TempDir
    Path folder;

    /** Returns how long the service took to solve the window, in seconds. */
    private double assertDeliveredOnce(
            Scenario scenario, List<String> javaFlags, Map<String, String> environment, String prefix)
            throws Exception {
        Cluster cluster = new Cluster(Map.of("bootstrap.servers", SharedBroker.servers()), new Topics(prefix));
        try (ChildProcess service = new ChildProcess(
                        folder,
                        javaFlags,
                        environment,
                        "serve",
                        "--port",
                        0,
                        "--partitions",
                        1,
                        TestCluster.flags(prefix))
                .ready()) {
            ByteArrayOutputStream replayed = new ByteArrayOutputStream();
            try (OutcomeFile file = new OutcomeFile(replayed)) {
                new Replay(
                                cluster,
                                RunName.chosen("large"),
                                new Pace(Pace.MAX),
                                Duration.ofMinutes(15),
                                LocalEngine::play)
                        .play(scenario, file::accept);
            }
            assertThat(Arrays.mismatch(replayed.toByteArray(), FaultsIT.solved(scenario)))
                    .isEqualTo(-1);
            String metrics = service.http().get("/prometheus").body();
            // Work that a lost transaction made it repeat would be counted again.
            assertThat(metrics).contains("muster_windows_total 1.0");
            return Double.parseDouble(metrics.replaceAll("(?s).*\nmuster_solve_seconds_sum (\\S+).*", "$1"));
        }
    }

    @Test
    void aWindowOfVeryManyEventsIsDeliveredOnce() throws Exception {
        int events = Integer.getInteger("muster.events", 100_000);
        assertDeliveredOnce(
                Festival.downpour(1, events / 2),
                events > 100_000 ? List.of("-Xmx6g") : ChildProcess.QUICK,
                Map.of(),
                "many-");
    }

    /** The solver is kept from the compiler, which makes it some fifty times slower. The short form shortens the timeouts too. */
    @Test
    void aSolveLongerThanTheTransactionAndPollTimeoutsIsDeliveredOnce() throws Exception {
        Integer guests = Integer.getInteger("muster.slow");
        List<String> interpreted = Cli.words(
                ChildProcess.QUICK, "-XX:CompileCommand=quiet", "-XX:CompileCommand=exclude,dev.muster.solver.*::*");
        Map<String, String> timeouts = guests != null
                ? Map.of()
                : Map.of("MUSTER_KAFKA_TRANSACTION_TIMEOUT_MS", "5000", "MUSTER_KAFKA_MAX_POLL_INTERVAL_MS", "6000");
        double seconds = assertDeliveredOnce(
                Festival.downpour(1, requireNonNullElse(guests, 42_000)).withPolicy(Policy.LEAST_WAIT),
                interpreted,
                timeouts,
                "slow-");
        System.out.println("the slow solve took " + seconds + " s");
        assumeTrue(
                seconds > (guests == null ? 6 : 300),
                "this machine solved it within the timeouts, so nothing was shown");
    }
}
