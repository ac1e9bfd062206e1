package dev.muster.dashboard.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.DeadLetter;
import dev.muster.events.EventJson;
import dev.muster.events.EventType;
import dev.muster.events.InvalidRecordException;
import dev.muster.events.OutcomeJson;
import dev.muster.events.Topics;
import dev.muster.service.cluster.TopicReaders;
import dev.muster.service.setup.Settings;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a {@link History} filled from the topics, but only while someone is looking: it starts on the first request,
 * from as far back as its bound allows, and lets everything go a few minutes after the last.
 */
@Singleton
public final class HistoryFeed {
    /** The view takes no more than a sixth of the heap. */
    public static final int MOST_RECORDS =
            (int) Math.min(1_000_000, Runtime.getRuntime().maxMemory() / 6 / ZoneHistory.RECORD_BYTES);

    private static final Logger LOG = LoggerFactory.getLogger(HistoryFeed.class);
    private static final Duration UNWATCHED = Duration.ofMinutes(3);
    private static final Duration FIRST_WAIT = Duration.ofSeconds(3);

    private final TopicReaders readers;
    private final Topics topics;
    private final Map<String, EventType> inputs = new HashMap<>();
    private @Nullable Reading reading;

    /** One stretch of being watched. */
    private final class Reading {
        final History history = new History(MOST_RECORDS);
        final CountDownLatch caughtUp = new CountDownLatch(1);
        final long startedAt = System.nanoTime();
        final Thread thread = new Thread(() -> read(this), "muster-view");
        volatile long askedAt = startedAt;
    }

    HistoryFeed(TopicReaders readers, Settings settings) {
        this.readers = readers;
        topics = settings.topics();
        for (EventType type : List.of(
                EventType.RIDE_REQUEST,
                EventType.GUEST_POSITION,
                EventType.RESOURCE_POSITION,
                EventType.ANNOUNCEMENT)) {
            inputs.put(topics.of(type), type);
        }
    }

    /** Just after the view starts, this waits a moment for it to catch up. */
    public History history() throws InterruptedException {
        Reading current = watched();
        current.caughtUp.await(current.startedAt + FIRST_WAIT.toNanos() - System.nanoTime(), TimeUnit.NANOSECONDS);

        return current.history;
    }

    public boolean isLoading() {
        return watched().caughtUp.getCount() > 0;
    }

    private synchronized Reading watched() {
        if (reading == null || !reading.thread.isAlive()) {
            reading = new Reading();
            reading.thread.setDaemon(true);
            reading.thread.start();
        }
        reading.askedAt = System.nanoTime();
        return reading;
    }

    private void read(Reading into) {
        try (var reader = readers.open()) {
            List<TopicPartition> partitions = Stream.concat(
                            inputs.keySet().stream(), Stream.of(topics.outcomes(), topics.deadLetters()))
                    .flatMap(topic -> TopicReaders.partitions(reader, topic).stream())
                    .toList();
            reader.assign(partitions);
            Map<TopicPartition, Long> ends = reader.endOffsets(partitions);
            ActivityClock clock = new ActivityClock(ends, System::currentTimeMillis);
            // Guests' reports serve only the queues at doors, so they must not shorten the rest of the history.
            ends.entrySet().stream()
                    .collect(Collectors.groupingBy(
                            end -> inputs.get(end.getKey().topic()) == EventType.GUEST_POSITION,
                            Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                    .values()
                    .forEach(some -> start(reader, some).forEach(reader::seek));
            while (System.nanoTime() - into.askedAt < UNWATCHED.toNanos()) {
                reader.poll(Duration.ofMillis(100)).forEach(record -> add(record, clock, into.history));
                if (into.caughtUp.getCount() > 0
                        && partitions.stream()
                                .allMatch(
                                        partition -> reader.position(partition) >= ends.getOrDefault(partition, 0L))) {
                    into.caughtUp.countDown();
                }
            }
        } catch (InterruptException e) {
            LOG.debug("the view is closed");
        } catch (KafkaException e) {
            LOG.info("the view cannot read Kafka, and starts again on the next request", e);
        } finally {
            forget(into);
        }
    }

    private synchronized void forget(Reading ended) {
        reading = ended.equals(reading) ? null : reading;
    }

    private static Map<TopicPartition, Long> start(Consumer<byte[], byte[]> reader, Map<TopicPartition, Long> ends) {
        HistoryStart.TimeIndex index = timestamp -> {
            Map<TopicPartition, Long> offsets = new HashMap<>();
            reader.offsetsForTimes(ends.keySet().stream()
                            .collect(Collectors.toMap(partition -> partition, partition -> timestamp)))
                    .forEach((partition, found) ->
                            offsets.compute(partition, (key, none) -> found == null ? null : found.offset()));
            return offsets;
        };
        return new HistoryStart(reader.beginningOffsets(ends.keySet()), ends, MOST_RECORDS / 2)
                .find(index, System.currentTimeMillis());
    }

    private void add(ConsumerRecord<byte[], byte[]> record, ActivityClock clock, History history) {
        long sentAt = clock.writtenAt(
                new TopicPartition(record.topic(), record.partition()), record.offset(), record.timestamp());
        byte[] value = requireNonNullElse(record.value(), new byte[0]);
        EventType type = inputs.get(record.topic());
        try {
            if (type != null) {
                history.add(EventJson.read(value, type, record.timestamp()), sentAt);
            } else if (record.topic().equals(topics.deadLetters())) {
                history.add(DeadLetter.fromJson(value));
            } else {
                Header solve = record.headers().lastHeader(Topics.SOLVE_MICROS_HEADER);
                long micros =
                        solve == null || solve.value() == null ? 0 : Long.parseLong(new String(solve.value(), UTF_8));
                history.add(OutcomeJson.read(value), record.offset(), sentAt, micros);
            }
        } catch (InvalidRecordException | NumberFormatException e) {
            LOG.trace("not shown; a broken event has its dead letter", e);
        }
    }

    @PreDestroy
    synchronized void close() {
        if (reading != null) {
            reading.thread.interrupt();
        }
    }
}
