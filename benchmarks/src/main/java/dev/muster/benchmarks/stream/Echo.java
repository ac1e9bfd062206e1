package dev.muster.benchmarks.stream;

import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.EventType;
import dev.muster.events.Outcome;
import dev.muster.events.OutcomeJson;
import dev.muster.events.Policy;
import dev.muster.events.Service;
import dev.muster.events.Topics;
import dev.muster.events.Unit;
import dev.muster.events.WindowSummary;
import dev.muster.simulator.kafka.Cluster;
import java.time.Duration;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** The latency baseline: a transactional loop that copies every input record to the outcomes topic, and commits after each poll. */
final class Echo implements AutoCloseable {
    private final Thread thread;

    Echo(Cluster cluster) {
        thread = new Thread(() -> copy(cluster), "echo");
        thread.setDaemon(true);
        thread.start();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if a send did.
    private static void copy(Cluster cluster) {
        Topics topics = cluster.topics();
        String announcements = topics.of(EventType.ANNOUNCEMENT);
        var consumer = new KafkaConsumer<>(
                cluster.with(Map.of(
                        "group.id",
                        topics.group(),
                        "isolation.level",
                        "read_committed",
                        "enable.auto.commit",
                        false,
                        "auto.offset.reset",
                        "earliest",
                        "max.poll.records",
                        5000,
                        "fetch.max.wait.ms",
                        50)),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
        var producer = new KafkaProducer<>(
                cluster.with(
                        Map.of("transactional.id", topics.group(), "retry.backoff.ms", 10, "batch.size", 256 << 10)),
                new ByteArraySerializer(),
                new ByteArraySerializer());
        try (consumer;
                producer) {
            consumer.subscribe(topics.inputs());
            producer.initTransactions();
            while (true) {
                var records = consumer.poll(Duration.ofMillis(100));
                if (!records.isEmpty()) {
                    producer.beginTransaction();
                    records.forEach(record -> producer.send(
                            record.topic().equals(announcements)
                                    ? answer(record.value(), topics)
                                    : new ProducerRecord<>(topics.outcomes(), record.value())));
                    producer.sendOffsetsToTransaction(records.nextOffsets(), consumer.groupMetadata());
                    producer.commitTransaction();
                }
            }
        } catch (KafkaException stopped) {
            // Closing interrupts the loop. Any other end shows as windows with no outcome.
        }
    }

    /** An announcement comes back as an empty window, so that the load test can time it. */
    private static ProducerRecord<byte[], byte[]> answer(byte[] value, Topics topics) {
        Event event = EventJson.read(value);
        Outcome window = new WindowSummary(
                event.run(),
                event.zone(),
                event.id(),
                event.time(),
                0,
                0,
                0,
                0,
                0,
                true,
                0,
                0,
                Service.TAXI,
                Policy.LEAST_WAIT,
                Unit.SECONDS);
        return new ProducerRecord<>(
                topics.outcomes(), Topics.key(event.run(), event.zone()), OutcomeJson.write(window));
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
