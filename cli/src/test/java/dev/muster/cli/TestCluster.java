package dev.muster.cli;

import dev.muster.service.web.WebSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.testcontainers.kafka.KafkaContainer;

/** The one real broker that the integration tests share, each under its own topic prefix. */
final class TestCluster {
    private static final Running RUNNING = new Running(Console.system());
    private static String servers;
    private static Stack stack;

    private TestCluster() {}

    static synchronized String servers() {
        if (servers == null) {
            try {
                servers = "docker".equals(System.getProperty("muster.broker"))
                        ? Docker.start()
                        : RUNNING.add(EmbeddedBroker.start(
                                        RUNNING.add(DataFolder.temporary()).broker(), 0, Map.of()))
                                .servers();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return servers;
    }

    /** The flags that reach a shared, running service. */
    static List<String> service() throws Exception {
        shared();
        return flags("shared-");
    }

    static synchronized Stack shared() throws Exception {
        if (stack == null) {
            stack = start(RUNNING, "shared-", WebSettings.onLoopback(0));
        }
        return stack;
    }

    static Stack start(Running running, String prefix, WebSettings web) throws Exception {
        ClusterOptions kafka = new ClusterOptions();
        kafka.servers = servers();
        kafka.prefix = prefix;
        return Stack.start(running, running.add(DataFolder.temporary()), kafka, 0, new ServiceOptions(), web);
    }

    static List<String> flags(String prefix) {
        return List.of("--kafka", servers(), "--topic-prefix", prefix);
    }

    /** Apart, so that the default run never loads Testcontainers. */
    private static final class Docker {
        static String start() {
            KafkaContainer container = RUNNING.add(new KafkaContainer("apache/kafka:4.1.1"));
            container.start();
            return container.getBootstrapServers();
        }
    }
}
