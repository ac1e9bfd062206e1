package dev.muster.cli.deployment;

import dev.muster.broker.EmbeddedBroker;
import dev.muster.cli.process.Background;
import dev.muster.cli.process.Console;
import dev.muster.cli.process.StartedParts;
import dev.muster.service.DispatchService;
import dev.muster.service.web.WebSettings;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.kafka.Cluster;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** A broker and a service for one command. They leave nothing behind, and serve no page, since nobody knows their ports. */
public final class PrivateCluster {
    /** Most bad input is refused within this time, and then need not wait for a broker to start and stop. */
    private static final Duration HEAD_START = Duration.ofMillis(300);

    /** Registering thousands of figures that nobody will read would slow the start. */
    private static final Map<String, String> BROKER_SETTINGS =
            Map.of("metric.reporters", "", "metrics.jmx.exclude", ".*");

    /** The user's own come first. */
    private static final Map<String, String> CLIENT_SETTINGS = Map.of(
            "metric.reporters", "",
            "enable.metrics.push", "false",
            // Topics and coordinators are all new, so many first requests are asked to come back.
            "retry.backoff.ms", "10",
            // For the stream alone. A broker that has just started is slow at each request, whatever its size.
            "producer.batch.size", "1000000");

    private final CountDownLatch wanted = new CountDownLatch(1);
    private final Background<Started> starting;

    /** With a service that can dispatch. */
    public record Started(Cluster cluster, DispatchService service) {
        /** The service is in this process, so a map of many megabytes need not go through Kafka and be held twice. */
        public void lendMapOf(Scenario scenario) {
            scenario.mapByName().forEach(service::lendMap);
        }
    }

    /** Begins to start while the command reads its input. */
    public PrivateCluster(StartedParts running, ClusterOptions kafka) {
        starting = new Background<>(() -> {
            long due = System.nanoTime() + HEAD_START.toNanos();
            EmbeddedBroker.prepare();
            wanted.await(due - System.nanoTime(), TimeUnit.NANOSECONDS);
            return start(running, kafka);
        });
    }

    /** Returns once the service can dispatch. */
    public Started await(Console console) throws Exception {
        announce(console);
        wanted.countDown();
        return starting.result();
    }

    static void announce(Console console) {
        console.note("Starting a private Kafka broker and dispatch service...");
    }

    static Started start(StartedParts running, ClusterOptions kafka) throws IOException, InterruptedException {
        ServiceOptions options = new ServiceOptions();
        // The broker and the client share the cores, and each partition adds to the start-up.
        options.partitions = (short) Math.max(1, options.threads / 2);
        DataFolder data = running.add(DataFolder.temporary());
        StartingCluster starting = StartingCluster.embedded(running, data, kafka, 0, BROKER_SETTINGS);
        Map<String, String> settings = new HashMap<>(CLIENT_SETTINGS);
        settings.putAll(starting.cluster().settings());
        Cluster cluster = new Cluster(Map.copyOf(settings), starting.cluster().topics());
        DispatchService service = running.add(new DispatchService(
                cluster.settings(),
                options.settings(kafka, cluster.topics(), data.state()),
                WebSettings.onLoopback(0),
                running::warn,
                starting));
        starting.beside(service::startWithoutHttp);
        return new Started(cluster, service);
    }
}
