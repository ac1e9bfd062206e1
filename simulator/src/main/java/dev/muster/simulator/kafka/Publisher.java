package dev.muster.simulator.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.EventType;
import dev.muster.events.Topics;
import dev.muster.simulator.FailureException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jspecify.annotations.Nullable;

/** Sends events straight to their zone's home partition, which saves the service from forwarding them. */
public final class Publisher implements AutoCloseable {
    /** A request costs a broker as much as hundreds of records, and nobody times a replay's single window. */
    private static final Duration REPLAY_LINGER = Duration.ofMillis(40);

    private final Cluster cluster;
    private final KafkaProducer<byte[], byte[]> producer;
    private final Map<EventType, Destination> destinations = new EnumMap<>(EventType.class);
    private final List<Header> headers;
    private final int homes;
    private volatile @Nullable Exception failure;

    private record Destination(String topic, int partitions) {}

    public Publisher(Cluster cluster, Duration patience) {
        this(cluster, patience, Cluster.USUAL_LINGER, List.of());
    }

    /** For a replay. Its records name their {@linkplain Topics#SENDER_HEADER sender}. */
    Publisher(Cluster cluster, Duration patience, String sender) {
        this(cluster, patience, REPLAY_LINGER, List.of(new RecordHeader(Topics.SENDER_HEADER, sender.getBytes(UTF_8))));
    }

    private Publisher(Cluster cluster, Duration patience, Duration linger, List<Header> headers) {
        this.headers = headers;
        this.cluster = cluster;
        producer = cluster.producer(patience, linger);
        try {
            homes = producer.partitionsFor(cluster.topics().routed()).size();
            for (EventType type : EventType.values()) {
                String topic = cluster.topics().of(type);
                destinations.put(
                        type,
                        new Destination(topic, producer.partitionsFor(topic).size()));
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback keeps the failure.
    public void send(Event event, String run) {
        check();
        Destination to = requireNonNull(destinations.get(event.type()));
        int partition = Topics.home(run, event.zone(), homes) % to.partitions;
        producer.send(
                new ProducerRecord<>(to.topic, partition, (byte[]) null, EventJson.write(event, run), headers),
                (metadata, error) -> {
                    if (error != null) {
                        failure = error;
                    }
                });
    }

    /** Returns once Kafka has acknowledged everything sent. */
    public void flush() {
        producer.flush();
        check();
    }

    /** Fails if Kafka has refused anything so far. */
    public void check() {
        Exception error = failure;
        if (error != null) {
            throw new FailureException(
                    "cannot publish to Kafka at " + cluster.servers() + ": " + Cluster.rootMessage(error), error);
        }
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }
}
