package dev.muster.simulator.kafka;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Topics;
import dev.muster.simulator.FailureException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * A Kafka cluster and Muster's names on it.
 *
 * @param settings client settings, with at least {@code bootstrap.servers}; they may hold secrets
 */
public record Cluster(Map<String, String> settings, Topics topics) {
    private static final int ANSWER_MILLIS = 10_000;
    static final Duration USUAL_LINGER = Duration.ofMillis(2);

    private static final Duration SERVICE_WAIT = Duration.ofSeconds(12);

    /** A producer keeps every buffer that it has once needed. Kafka's usual 32 MiB would be an eighth of a small service's heap. */
    private static final long PRODUCER_BYTES =
            Math.max(4 << 20, Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 64));

    public static Cluster at(String servers) {
        return new Cluster(Map.of("bootstrap.servers", servers), Topics.STANDARD);
    }

    public String servers() {
        return requireNonNull(settings.get("bootstrap.servers"));
    }

    /** Returns once a broker has answered, and fails with the cause if none does. */
    public void requireBroker() throws InterruptedException {
        Admin admin = admin();
        try {
            admin.describeCluster(new DescribeClusterOptions().timeoutMs(ANSWER_MILLIS))
                    .nodes()
                    .get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof AuthenticationException refused
                    ? new FailureException(
                            "Kafka at " + servers() + " refused the credentials: " + refused.getMessage(), e)
                    : new FailureException("cannot reach Kafka at " + servers() + ": " + diagnosis(), e);
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    /** Returns once a dispatch service is in its group. One that is just starting gets a little time. */
    public void requireService() throws InterruptedException {
        long deadline = System.nanoTime() + SERVICE_WAIT.toNanos();
        Admin admin = admin();
        try {
            while (!hasService(admin)) {
                if (System.nanoTime() > deadline) {
                    throw new FailureException("Kafka at " + servers()
                            + " answers, but no Muster service is running on it; start one with: muster serve --kafka "
                            + servers()
                            + ", or give the --topic-prefix of one that is running (this looked for the group "
                            + topics.group() + ")");
                }
                Thread.sleep(200);
            }
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    private boolean hasService(Admin admin) throws InterruptedException {
        try {
            return admin.describeConsumerGroups(List.of(topics.group())).all().get().values().stream()
                    .anyMatch(group -> !group.members().isEmpty());
        } catch (ExecutionException e) {
            if (e.getCause() instanceof GroupIdNotFoundException) {
                return false;
            }
            throw new FailureException(
                    "cannot ask Kafka at " + servers() + " for the group " + topics.group() + ": " + rootMessage(e), e);
        }
    }

    /** Kafka's client reports only a timeout, so this knocks on the first address to learn more. */
    private String diagnosis() {
        String first = servers().split(",", -1)[0].strip();
        int colon = first.lastIndexOf(':');
        try (Socket socket = new Socket()) {
            socket.connect(
                    new InetSocketAddress(first.substring(0, colon), Integer.parseInt(first.substring(colon + 1))),
                    2000);
            return "the port is open, but no broker answered in " + ANSWER_MILLIS / 1000
                    + " s; check the port, the security settings and the broker's advertised listeners";
        } catch (IOException | IllegalArgumentException e) {
            return String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT)
                    + "; is a broker running there? (muster serve starts one)";
        }
    }

    /** Kafka requires some timeouts to be no less than others, so ours make way for the user's. */
    private int given(String name, int otherwise) {
        return NumberUtils.toInt(settings.get(name), otherwise);
    }

    Admin admin() {
        try {
            return Admin.create(with(Map.of(
                    AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG,
                    Math.max(ANSWER_MILLIS, given(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 0)),
                    AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG,
                    Math.min(ANSWER_MILLIS, given(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, ANSWER_MILLIS)))));
        } catch (KafkaException e) {
            throw new FailureException("cannot use Kafka at " + servers() + ": " + faultInTheSettings(e));
        }
    }

    private static String faultInTheSettings(KafkaException error) {
        String cause = rootMessage(error);
        // The JAAS parser quotes the token it stumbled on, which may be a password.
        if (cause.contains("JAAS")) {
            return "sasl.jaas.config is missing or malformed";
        }
        return cause.startsWith("No resolvable") ? "the host name is unknown" : cause;
    }

    static String rootMessage(Throwable error) {
        return String.valueOf(ExceptionUtils.getRootCause(error).getMessage());
    }

    /** A producer that keeps trying for {@code patience}, so that it rides out a broker's restart. */
    public KafkaProducer<byte[], byte[]> producer(Duration patience) {
        return producer(patience, USUAL_LINGER);
    }

    /** One that waits for up to {@code linger} to fill a batch. */
    KafkaProducer<byte[], byte[]> producer(Duration patience, Duration linger) {
        int millis = (int) Math.min(Integer.MAX_VALUE, patience.toMillis());
        return new KafkaProducer<>(
                with(Map.of(
                        ProducerConfig.LINGER_MS_CONFIG,
                        (int) linger.toMillis(),
                        ProducerConfig.BATCH_SIZE_CONFIG,
                        128 << 10,
                        ProducerConfig.BUFFER_MEMORY_CONFIG,
                        PRODUCER_BYTES,
                        ProducerConfig.MAX_BLOCK_MS_CONFIG,
                        millis,
                        ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG,
                        (int) Math.min(
                                Integer.MAX_VALUE,
                                Math.max(
                                        millis,
                                        5000L
                                                + given(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 30_000)
                                                + given(ProducerConfig.LINGER_MS_CONFIG, 0))))),
                new ByteArraySerializer(),
                new ByteArraySerializer());
    }

    /** A consumer of committed records on every partition of the topics, in no group, at their start or their end. */
    public KafkaConsumer<byte[], byte[]> reader(List<String> names, boolean fromBeginning) {
        Map<String, Object> config = with(
                Map.of(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 5000, ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 100));
        config.remove(ConsumerConfig.GROUP_ID_CONFIG);
        config.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        config.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        config.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        config.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        var consumer = new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        try {
            List<TopicPartition> partitions = new ArrayList<>();
            for (String name : names) {
                List<PartitionInfo> found = consumer.partitionsFor(name, Duration.ofMillis(ANSWER_MILLIS));
                if (found.isEmpty()) {
                    throw new FailureException("Kafka at " + servers() + " has no topic " + name
                            + ", so no Muster service has run on it; start one with: muster serve --kafka "
                            + servers());
                }
                found.forEach(partition -> partitions.add(new TopicPartition(name, partition.partition())));
            }
            consumer.assign(partitions);
            (fromBeginning ? consumer.beginningOffsets(partitions) : consumer.endOffsets(partitions))
                    .forEach(consumer::seek);
            return consumer;
        } catch (RuntimeException e) {
            consumer.close();
            throw e;
        }
    }

    /** Hands over the records from where the reader stands to the present end, unless nothing comes for {@code timeout}. */
    public void readToEnd(
            KafkaConsumer<byte[], byte[]> reader, Duration timeout, Consumer<ConsumerRecord<byte[], byte[]>> records) {
        Map<TopicPartition, Long> ends = reader.endOffsets(reader.assignment());
        long heardAt = System.nanoTime();
        while (ends.entrySet().stream().anyMatch(end -> reader.position(end.getKey()) < end.getValue())) {
            if (System.nanoTime() - heardAt > timeout.toNanos()) {
                throw new FailureException("Kafka at " + servers() + " stopped answering while "
                        + ends.keySet().iterator().next().topic() + " was being read");
            }
            for (var record : reader.poll(Duration.ofMillis(200))) {
                heardAt = System.nanoTime();
                records.accept(record);
            }
        }
    }

    /** The defaults, overridden by this cluster's settings. */
    public Map<String, Object> with(Map<String, Object> defaults) {
        Map<String, Object> config = new HashMap<>(defaults);
        config.putAll(settings);
        return config;
    }

    /** Leaves the settings out. */
    @Override
    public String toString() {
        return servers();
    }
}
