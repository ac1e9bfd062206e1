package dev.muster.service.stream;

import dev.muster.events.Topics;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads the backlog from the group's committed offsets, which covers every instance, dead ones included.
 *
 * <p>A round notes the time and the input topics' ends, waits for the group to pass them, and then does the same for
 * the routed topic, which by then holds whatever they forwarded. So it finishes even under a load that never lets up.
 */
final class OffsetBacklog implements Backlog, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(OffsetBacklog.class);
    private static final long PAUSE_MILLIS = 50;
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private final Admin admin;
    private final Topics topics;
    private final Properties clientConfig;
    private final Thread thread = new Thread(this::watch, "muster-backlog");
    private final AtomicLong wanted = new AtomicLong();
    private volatile long clearUpTo;

    OffsetBacklog(Admin admin, Topics topics, Properties clientConfig) {
        this.admin = admin;
        this.topics = topics;
        this.clientConfig = clientConfig;
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    @Override
    public boolean isClearUpTo(long time) {
        if (time <= clearUpTo) {
            return true;
        }
        wanted.accumulateAndGet(time, Math::max);
        LockSupport.unpark(thread);
        return false;
    }

    private void watch() {
        while (!Thread.currentThread().isInterrupted()) {
            try {
                if (wanted.get() <= clearUpTo) {
                    LockSupport.park();
                    continue;
                }
                long started = System.currentTimeMillis();
                awaitRead(topics.inputs());
                awaitRead(List.of(topics.routed()));
                clearUpTo = started;
            } catch (InterruptedException e) {
                return;
            } catch (ExecutionException | KafkaException e) {
                LOG.debug("cannot read the backlog, so timers wait", e);
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
            }
        }
    }

    private void awaitRead(List<String> names) throws ExecutionException, InterruptedException {
        Map<TopicPartition, Long> ends = ends(names);
        Map<TopicPartition, Long> before = Map.of();
        for (int pauses = 0; ; pauses++) {
            Map<TopicPartition, Long> behind = behind(ends);
            if (behind.isEmpty() || (pauses % 10 == 9 && behind.equals(before) && holdsNoRecords(behind, ends))) {
                return;
            }
            before = behind;
            Thread.sleep(PAUSE_MILLIS);
        }
    }

    private Map<TopicPartition, Long> ends(List<String> names) throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        for (TopicDescription topic :
                admin.describeTopics(names).allTopicNames().get().values()) {
            topic.partitions()
                    .forEach(partition ->
                            latest.put(new TopicPartition(topic.name(), partition.partition()), OffsetSpec.latest()));
        }
        Map<TopicPartition, Long> ends = new HashMap<>();
        admin.listOffsets(latest).all().get().forEach((partition, end) -> ends.put(partition, end.offset()));
        return ends;
    }

    /** The committed offset of each partition where that is short of the end. */
    private Map<TopicPartition, Long> behind(Map<TopicPartition, Long> ends)
            throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetAndMetadata> committed = admin.listConsumerGroupOffsets(topics.group())
                .partitionsToOffsetAndMetadata()
                .get();
        Map<TopicPartition, Long> behind = new HashMap<>();
        ends.forEach((partition, end) -> {
            OffsetAndMetadata offset = committed.get(partition);
            long position = offset == null ? 0 : offset.offset();
            if (position < end) {
                behind.put(partition, position);
            }
        });
        return behind;
    }

    /** Transaction markers and expired records take up offsets that the group may never commit. */
    private boolean holdsNoRecords(Map<TopicPartition, Long> from, Map<TopicPartition, Long> ends) {
        Properties config = new Properties();
        config.putAll(clientConfig);
        config.remove(ConsumerConfig.GROUP_ID_CONFIG);
        config.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        config.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        config.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, "20");
        try (var probe = new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            probe.assign(from.keySet());
            from.forEach(probe::seek);
            for (int polls = 0; polls < 20; polls++) {
                for (var record : probe.poll(Duration.ofMillis(PAUSE_MILLIS))) {
                    if (record.offset()
                            < ends.getOrDefault(new TopicPartition(record.topic(), record.partition()), 0L)) {
                        return false;
                    }
                }
                if (from.keySet().stream()
                        .allMatch(
                                partition -> probe.position(partition, TIMEOUT) >= ends.getOrDefault(partition, 0L))) {
                    return true;
                }
            }
            return false;
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
