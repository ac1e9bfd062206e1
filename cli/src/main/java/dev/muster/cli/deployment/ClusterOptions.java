package dev.muster.cli.deployment;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Spelling;
import dev.muster.events.Topics;
import dev.muster.formats.BadInputException;
import dev.muster.formats.files.Source;
import dev.muster.simulator.kafka.Cluster;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.AbstractConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which Kafka cluster to use, and with what client settings. */
public final class ClusterOptions {
    public static final String USUAL = "127.0.0.1:9092";

    private static final String VARIABLE = "MUSTER_KAFKA_";
    private static final String SERVERS = "bootstrap.servers";

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "The Kafka cluster to use.")
    @Nullable
    public String servers;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            defaultValue = "${env:MUSTER_CONFIG}",
            description =
                    "Kafka client settings (SASL, TLS, ...) as a properties file. Variables like MUSTER_KAFKA_SECURITY_PROTOCOL override it.")
    @Nullable
    Path file;

    @Option(names = "--topic-prefix", paramLabel = "TEXT", description = "Put before every topic and group name.")
    @Nullable
    public String prefix;

    /** The file's settings, then the environment's, then the flags'. */
    private Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>();
        if (file != null) {
            Properties properties = new Properties();
            try (Source source = Source.of(file);
                    Reader text = source.text()) {
                properties.load(text);
            } catch (IOException | IllegalArgumentException e) {
                throw new BadInputException(file + ": cannot be read as properties: " + e.getMessage());
            }
            properties
                    .stringPropertyNames()
                    .forEach(name ->
                            settings.put(name, properties.getProperty(name).strip()));
        }
        System.getenv().forEach((name, value) -> {
            if (name.startsWith(VARIABLE)) {
                settings.put(
                        name.substring(VARIABLE.length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value);
            }
        });
        if (settings.containsKey("config.providers")) {
            resolveOurOwn(settings);
        }
        if (servers != null) {
            settings.put(SERVERS, servers);
        }
        if (prefix != null) {
            settings.put("topic.prefix", prefix);
        }
        return settings;
    }

    /** Kafka's clients look up a value like {@code ${file:...}} themselves. These few are needed before there is a client. */
    private static void resolveOurOwn(Map<String, String> settings) {
        try {
            Map<String, Object> resolved = new AbstractConfig(new ConfigDef(), settings, false).originals();
            Stream.of(SERVERS, "topic.prefix", "partitions", "replication.factor")
                    .forEach(
                            name -> settings.computeIfPresent(name, (key, value) -> String.valueOf(resolved.get(key))));
        } catch (KafkaException e) {
            throw new BadInputException("the Kafka settings' config.providers failed: " + e.getMessage());
        }
    }

    /** Whether a cluster is named, so that no embedded broker is needed. */
    public boolean isGiven() {
        return settings().containsKey(SERVERS);
    }

    /** One of Muster's own numeric settings, such as {@code partitions}. */
    Optional<Short> count(String name) {
        String value = settings().get(name);
        if (value != null && !value.matches("[1-9]\\d{0,3}")) {
            throw new BadInputException(
                    name + " is " + Spelling.quote(value) + "; it must be a whole number from 1 to 9999");
        }
        return Optional.ofNullable(value).map(Short::valueOf);
    }

    /** The cluster that is named, once a service is running on it. */
    public Cluster withAService() throws InterruptedException {
        Cluster cluster = connect("");
        cluster.requireService();
        return cluster;
    }

    /** The cluster that is named, else the one at {@code otherwise}, once a broker of it has answered. */
    public Cluster connect(String otherwise) throws InterruptedException {
        Cluster cluster = cluster(otherwise);
        cluster.requireBroker();
        return cluster;
    }

    /** The same, without asking whether it is there. */
    Cluster cluster(String otherwise) {
        Map<String, String> settings = settings();
        settings.putIfAbsent(SERVERS, otherwise);
        String names = requireNonNullElse(settings.remove("topic.prefix"), "");
        // Streams takes "topic.*", so Muster's own settings must not reach them.
        settings.keySet().removeAll(List.of("partitions", "replication.factor"));
        Cluster cluster = new Cluster(Map.copyOf(settings), new Topics(names));
        if (!names.matches("[a-zA-Z0-9._-]{0,100}")) {
            throw new BadInputException("--topic-prefix is " + Spelling.quote(names)
                    + "; it may hold only letters, digits, dots, dashes and underscores");
        }
        for (String server : cluster.servers().split(",", -1)) {
            if (!server.strip()
                    .matches("[^\\s/]+:([1-9]\\d{0,3}|[1-5]\\d{4}|6[0-4]\\d{3}|65[0-4]\\d\\d|655[0-2]\\d|6553[0-5])")) {
                throw new BadInputException(
                        "--kafka is " + Spelling.quote(cluster.servers()) + "; it must be HOST:PORT, such as " + USUAL);
            }
        }
        return cluster;
    }
}
