package dev.muster.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import kafka.server.BrokerServer;
import kafka.server.ControllerServer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.server.Server;
import kafka.server.SharedServer;
import kafka.server.StandardFaultHandlerFactory;
import org.apache.kafka.common.errors.BrokerIdNotRegisteredException;
import org.apache.kafka.common.errors.NotControllerException;
import org.apache.kafka.common.message.RequestHeaderData;
import org.apache.kafka.common.security.auth.KafkaPrincipal;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.controller.ControllerRequestContext;
import org.apache.kafka.image.MetadataImage;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.raft.QuorumConfig;
import org.apache.kafka.server.ServerSocketFactory;
import org.apache.kafka.server.common.MetadataVersion;
import org.apache.kafka.server.metrics.KafkaYammerMetrics;
import org.slf4j.LoggerFactory;

/** Apache Kafka itself, as one KRaft node on loopback. */
public final class EmbeddedBroker implements AutoCloseable {
    /** Fixed, so that a folder formatted once is recognised on every later start. */
    private static final String CLUSTER_ID = "bXVzdGVyLWVtYmVkZGVkLQ";

    private static final String LOOPBACK = "127.0.0.1";
    private static final int NODE = 1;

    private static final Duration CONTROLLER_TIMEOUT = Duration.ofMinutes(1);

    private final ControllerServer controller;
    private final BrokerServer broker;
    private final int port;

    /** The two halves of a {@link KafkaRaftServer}, which would start them with no step in between. */
    private EmbeddedBroker(KafkaConfig config, int port) {
        KafkaYammerMetrics.INSTANCE.configure(config.originals());
        var folder = KafkaRaftServer.initializeLogDirs(config, LoggerFactory.getLogger(KafkaRaftServer.class), "");
        SharedServer shared = new SharedServer(
                config,
                folder._1(),
                Time.SYSTEM,
                Server.initializeMetrics(config, Time.SYSTEM, CLUSTER_ID),
                CompletableFuture.completedFuture(
                        QuorumConfig.parseVoterConnections(config.quorumConfig().voters())),
                List.of(),
                new StandardFaultHandlerFactory(),
                ServerSocketFactory.INSTANCE);
        controller = new ControllerServer(shared, KafkaRaftServer.configSchema(), folder._2());
        broker = new BrokerServer(shared);
        this.port = port;
    }

    /** Does the first part of a start, which is loading Kafka's settings and its log. It leaves nothing to stop. */
    public static void prepare() throws IOException {
        KafkaConfig.fromProps(config(Path.of("unused"), freePort()), false);
    }

    /** Returns once the broker takes connections. Port 0 takes a free one. */
    public static EmbeddedBroker start(Path folder, int wantedPort, Map<String, String> overrides) throws IOException {
        int port = wantedPort == 0 ? freePort() : wantedPort;
        Properties config = config(folder, port);
        config.putAll(overrides);
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                    .setNodeId(NODE)
                    .setClusterId(CLUSTER_ID)
                    .setDirectories(List.of(folder.toString()))
                    .setMetadataLogDirectory(folder.toString())
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.latestProduction())
                    .setIgnoreFormatted(true)
                    .run();
            EmbeddedBroker node = new EmbeddedBroker(KafkaConfig.fromProps(config, false), port);
            node.startUp();
            return node;
        } catch (Exception e) {
            throw new IOException("the embedded broker cannot start in " + folder + ": " + e.getMessage(), e);
        }
    }

    private void startUp() throws InterruptedException, ExecutionException, TimeoutException {
        controller.startup();
        boolean started = false;
        try {
            forgetTheLastStart();
            broker.startup();
            started = true;
        } finally {
            if (!started) {
                controller.shutdown();
            }
        }
    }

    /**
     * Otherwise the broker leads its partitions on the word of its last start, until that one's session expires and leaves them with no
     * leader. Kafka 4.3 takes such a partition for a deleted one (KAFKA-20734), and drops the transaction markers that it owes it. Readers of the
     * partition would then stop for good, or see aborted records as committed.
     */
    private void forgetTheLastStart() throws InterruptedException, ExecutionException, TimeoutException {
        var request =
                new ControllerRequestContext(new RequestHeaderData(), KafkaPrincipal.ANONYMOUS, OptionalLong.empty());
        for (long deadline = System.nanoTime() + CONTROLLER_TIMEOUT.toNanos();
                System.nanoTime() < deadline;
                Thread.sleep(10)) {
            MetadataImage known = controller.metadataCache().currentImage();
            if (known.isEmpty()) {
                continue;
            }
            if (known.cluster().broker(NODE) == null) {
                return;
            }
            try {
                controller.controller().unregisterBroker(request, NODE).get();
            } catch (ExecutionException e) {
                // The controller is not active yet, or the image has yet to show what it has done.
                if (!(e.getCause() instanceof NotControllerException
                        || e.getCause() instanceof BrokerIdNotRegisteredException)) {
                    throw e;
                }
            }
        }
        throw new TimeoutException("its controller did not become active");
    }

    private static Properties config(Path folder, int port) throws IOException {
        String clients = "CLIENTS://" + LOOPBACK + ":" + port;
        String controller = LOOPBACK + ":" + freePort();
        Properties config = new Properties();
        config.put("process.roles", "broker,controller");
        config.put("node.id", Integer.toString(NODE));
        config.put("log.dirs", folder.toString());
        config.put("listeners", clients + ",CONTROLLER://" + controller);
        config.put("advertised.listeners", clients);
        config.put("listener.security.protocol.map", "CLIENTS:PLAINTEXT,CONTROLLER:PLAINTEXT");
        config.put("inter.broker.listener.name", "CLIENTS");
        config.put("controller.listener.names", "CONTROLLER");
        config.put("controller.quorum.voters", NODE + "@" + controller);
        for (String single : List.of(
                "offsets.topic.replication.factor",
                "offsets.topic.num.partitions",
                "transaction.state.log.replication.factor",
                "transaction.state.log.min.isr",
                "transaction.state.log.num.partitions",
                "share.coordinator.state.topic.replication.factor",
                "share.coordinator.state.topic.min.isr")) {
            config.put(single, "1");
        }
        // One node has nobody to wait for.
        config.put("group.initial.rebalance.delay.ms", "0");

        config.put("broker.heartbeat.interval.ms", "500");
        config.put("controlled.shutdown.enable", "false");
        // Nor has it anyone to hand over to, so a long pause, as of a sleeping laptop, must not cost it the lead.
        config.put(
                "broker.session.timeout.ms", Long.toString(Duration.ofDays(20).toMillis()));
        // A dead service's open transaction holds up every reader until this sweep aborts it.
        config.put("transaction.abort.timed.out.transaction.cleanup.interval.ms", "500");
        // The default takes 128 MiB of the heap that the service shares.
        config.put("log.cleaner.dedupe.buffer.size", Integer.toString(8 << 20));
        return config;
    }

    /** A port on loopback that was free just now. */
    @SuppressWarnings("AddressSelection") // It is an address, and no name.
    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(LOOPBACK, 0));
            return socket.getLocalPort();
        }
    }

    public String servers() {
        return LOOPBACK + ":" + port;
    }

    @Override
    public void close() {
        broker.shutdown();
        controller.shutdown();
        broker.awaitShutdown();
        controller.awaitShutdown();
    }
}
