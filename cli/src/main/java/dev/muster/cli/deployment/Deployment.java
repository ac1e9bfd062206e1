package dev.muster.cli.deployment;

import dev.muster.broker.EmbeddedBroker;
import dev.muster.cli.process.Console;
import dev.muster.cli.process.LocalEngine;
import dev.muster.cli.process.StartedParts;
import dev.muster.dashboard.replays.Replays;
import dev.muster.service.DispatchService;
import dev.muster.service.web.WebSettings;
import dev.muster.simulator.kafka.Cluster;
import java.io.IOException;
import java.util.Map;

/** A dispatch service and its cluster: one that is named, else an embedded broker. */
public record Deployment(Cluster cluster, DispatchService service, Replays replays) {
    public static final int KAFKA_PORT = 9092;

    /** Starts everything; port 0 takes a free one. */
    public static Deployment start(
            StartedParts running,
            DataFolder data,
            ClusterOptions kafka,
            int kafkaPort,
            ServiceOptions options,
            WebSettings web)
            throws IOException, InterruptedException {
        Ports.requireFree(web.address(), "--port");
        StartingCluster starting = StartingCluster.of(running, data, kafka, kafkaPort);
        Cluster cluster = starting.cluster();
        Replays replays = new Replays(cluster, data.instance(), LocalEngine::play);
        DispatchService service = running.add(new DispatchService(
                cluster.settings(),
                options.settings(kafka, cluster.topics(), data.state()),
                web,
                running::warn,
                starting,
                replays));
        running.add(replays);
        starting.beside(service::start);
        return new Deployment(cluster, service, replays);
    }

    /** Returns its address. */
    public static String startBroker(StartedParts running, DataFolder data, int wantedPort) throws IOException {
        int port = Ports.forABroker(wantedPort);
        return running.add(EmbeddedBroker.start(data.broker(), port, Map.of())).servers();
    }

    /** The named cluster, once it has a service; else a private broker and service that leave nothing behind. */
    public static Cluster namedOrPrivate(StartedParts running, ClusterOptions kafka, Console console)
            throws IOException, InterruptedException {
        if (kafka.isGiven()) {
            return kafka.withAService();
        }
        PrivateCluster.announce(console);
        return PrivateCluster.start(running, kafka).cluster();
    }
}
