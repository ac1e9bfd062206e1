package dev.muster.service.stream;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.EventType;
import dev.muster.events.InvalidRecordException;
import dev.muster.events.Topics;
import dev.muster.service.cluster.TopicReaders;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/**
 * Hands announcements straight to this instance's tasks. Their topic has one partition, so most would otherwise cross a second
 * transaction on the routed topic. They still go that way, which is what makes it safe: a task takes whichever copy comes first, and
 * takes this one only if it has had all that came before.
 */
final class AnnouncementShortcut {
    private static final int MOST_WAITING = 10_000;

    /** No announcement for the same task lies between the offset {@code previous} and this one. */
    record Copy(RecordOrigin origin, byte[] value, String sender, long previous) {}

    private final int homes;
    private final Map<Integer, BlockingQueue<Copy>> tasks = new ConcurrentHashMap<>();
    private long[] previous = {};

    AnnouncementShortcut(int homes) {
        this.homes = homes;
    }

    /** What comes for a task while it is on this instance. */
    Queue<Copy> open(int task) {
        BlockingQueue<Copy> copies = new LinkedBlockingQueue<>(MOST_WAITING);
        tasks.put(task, copies);
        return copies;
    }

    void close(int task, Queue<Copy> copies) {
        tasks.remove(task, copies);
    }

    /** Every record from this offset on will be offered, in order, by one thread. */
    void startAt(long offset) {
        previous = new long[homes];
        Arrays.fill(previous, offset - 1);
    }

    void offer(long offset, long timestamp, byte[] value, String sender) {
        int home;
        try {
            Event announcement = EventJson.read(value, EventType.ANNOUNCEMENT, Math.max(0, timestamp));
            home = Topics.home(announcement.run(), announcement.zone(), homes);
        } catch (InvalidRecordException broken) {
            return;
        }
        // The first task reads the topic itself, and gives a record with no timestamp its time.
        Queue<Copy> copies = home == 0 || timestamp < 0 ? null : tasks.get(home);
        if (copies != null) {
            copies.offer(new Copy(
                    new RecordOrigin(EventType.ANNOUNCEMENT, 0, offset, timestamp), value, sender, previous[home]));
        }
        previous[home] = offset;
    }

    /** Until the thread is interrupted. After any failure it starts again from the end, and the routed topic brings what it missed. */
    void read(TopicReaders readers, String topic, ThreadShare share) {
        TopicPartition partition = new TopicPartition(topic, 0);
        while (!Thread.currentThread().isInterrupted()) {
            try (var reader = readers.open()) {
                reader.assign(List.of(partition));
                reader.seekToEnd(List.of(partition));
                long next = reader.position(partition);
                startAt(next);
                while (true) {
                    for (var record : reader.poll(Duration.ofSeconds(1))) {
                        // A gap may be records that were deleted, which this never saw.
                        if (record.offset() < next || record.offset() > next + 1) {
                            startAt(record.offset());
                        }
                        String sender = Sender.of(record.headers());
                        // The stream threads may be busy catching up, and would hear of it later.
                        share.heard(sender, share.nanos());
                        offer(
                                record.offset(),
                                record.timestamp(),
                                requireNonNullElse(record.value(), new byte[0]),
                                sender);
                        next = record.offset() + 1;
                    }
                }
            } catch (KafkaException e) {
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
            }
        }
    }
}
