package dev.muster.benchmarks.stream;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.Topics;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.load.Traffic;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * Windows that are published inside a transaction, which hides them from a warm reader until the commit. The clock runs from the commit
 * until the last answer is committed, so the generator takes none of the cores.
 */
record Batch(Traffic traffic, long firstWindow, int windows) {
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Duration PAUSE = Duration.ofMillis(20);

    long events() {
        return (long) windows * traffic.eventsPerWindow();
    }

    Batch next() {
        return new Batch(traffic, firstWindow + windows, windows);
    }

    /**
     * Returns the events a second, timed until the outcomes topic has grown by so many offsets. Commit markers take a few of those, so
     * {@code isDone} has the last word.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if a send did.
    double rateThrough(Cluster cluster, long answers, Callable<Boolean> isDone) throws Exception {
        Topics topics = cluster.topics();
        try (var outcomes = cluster.reader(List.of(topics.outcomes()), false);
                var producer = new KafkaProducer<>(
                        cluster.with(Map.of("transactional.id", "batch", "batch.size", 128 << 10, "linger.ms", 2)),
                        new ByteArraySerializer(),
                        new ByteArraySerializer())) {
            producer.initTransactions();
            producer.beginTransaction();
            for (long window = firstWindow; window < firstWindow + windows; window++) {
                traffic.window(window, false, event -> producer.send(record(event, topics)));
            }
            producer.flush();
            long expected = visible(outcomes) + answers;
            long started = System.nanoTime();
            producer.commitTransaction();
            while (visible(outcomes) < expected || !isDone.call()) {
                if (System.nanoTime() - started > PATIENCE.toNanos()) {
                    throw new IllegalStateException("the batch was not answered on " + topics.outcomes());
                }
                Thread.sleep(PAUSE.toMillis());
            }
            return 1e9 * (double) events() / (double) (System.nanoTime() - started);
        }
    }

    private static ProducerRecord<byte[], byte[]> record(Event event, Topics topics) {
        int partition = event instanceof Announcement
                ? 0
                : Topics.home(event.run(), event.zone(), ProcessDeployment.PARTITIONS);
        return new ProducerRecord<>(topics.of(event.type()), partition, null, EventJson.write(event));
    }

    private static long visible(Consumer<byte[], byte[]> reader) {
        return reader.endOffsets(reader.assignment()).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }
}
