package dev.muster.service.web.streams;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One open stream. Nothing is queued for it: it is a position in the topic, which moves when its client can take more. Not thread-safe. */
final class Viewer {
    private static final Duration STALLED = Duration.ofSeconds(20);

    /** A write is the only way to learn that a client has gone. It has an id, so a client can resume before its first outcome. */
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(5);

    private static final int BYTES_A_TURN = 16 << 10;

    /** An event that would take a turn past this is sent over several. With the line ends, a turn then fits a buffer of 32 KiB. */
    private static final int MOST_BYTES_A_TURN = 31 << 10;

    /** The partition's next record, of whose value so many bytes are out. */
    private record Unfinished(int partition, int sent) {}

    private final StreamFilter filter;
    private final long[] next;
    private final Connection client;
    private long wroteAt = System.nanoTime();
    private boolean greeted;
    private @Nullable Unfinished unfinished;

    /** Partitions take turns to be first, so that a busy one holds back no other. */
    private int first;

    Viewer(StreamFilter filter, long[] next, Connection client) {
        this.filter = filter;
        this.next = next;
        this.client = client;
    }

    boolean isReady() {
        return client.isReady();
    }

    boolean isStalled() {
        return !isReady() && System.nanoTime() - wroteAt > STALLED.toNanos();
    }

    /** Sends a turn's worth of what the buffer has for it. Returns false if there was nothing to send. */
    boolean sendFrom(OutcomeBuffer buffer, EventText.Builder text) {
        if (unfinished != null) {
            goOnWith(unfinished, buffer, text);
        } else if (!greeted || System.nanoTime() - wroteAt >= KEEP_ALIVE.toNanos()) {
            greeted = true;
            text.keepAlive(next);
        }
        for (int i = 0; i < next.length && unfinished == null; i++) {
            gather(buffer, (first + i) % next.length, text);
        }
        if (text.size() == 0) {
            return false;
        }
        first = (first + 1) % next.length;
        wroteAt = System.nanoTime();
        client.send(text.take());
        return true;
    }

    private void gather(OutcomeBuffer buffer, int partition, EventText.Builder text) {
        for (Segment segment = buffer.segmentAt(partition, next[partition]);
                segment != null;
                segment = buffer.segmentAt(partition, next[partition])) {
            for (BufferedRecord record : segment.from(next[partition])) {
                if (text.size() >= BYTES_A_TURN) {
                    return;
                }
                next[partition] = record.offset() + 1;
                if (filter.accepts(record)) {
                    text.beginOutcome(next);
                    sendValue(partition, record, 0, text);
                }
                if (unfinished != null) {
                    return;
                }
            }
            next[partition] = segment.span().to();
        }
    }

    private void goOnWith(Unfinished event, OutcomeBuffer buffer, EventText.Builder text) {
        long offset = next[event.partition];
        Segment segment = buffer.segmentAt(event.partition, offset);
        if (segment == null) {
            return;
        }
        List<BufferedRecord> records = segment.from(offset);
        // It may have been fetched again, and then the filter has yet to put it on one line. Or Kafka has deleted it.
        if (records.isEmpty() || records.get(0).offset() != offset || !filter.accepts(records.get(0))) {
            end();
        } else {
            sendValue(event.partition, records.get(0), event.sent, text);
        }
    }

    private void sendValue(int partition, BufferedRecord record, int from, EventText.Builder text) {
        byte[] value = record.value();
        int to = Math.min(value.length, from + Math.max(0, MOST_BYTES_A_TURN - text.size()));
        text.data(value, from, to);
        if (to < value.length) {
            unfinished = new Unfinished(partition, to);
            next[partition] = record.offset();
        } else {
            text.endOutcome();
            unfinished = null;
            next[partition] = record.offset() + 1;
        }
    }

    boolean isBehind(OutcomeBuffer buffer) {
        for (int partition = 0; partition < next.length; partition++) {
            if (buffer.gapAt(partition, next[partition]) != null) {
                return true;
            }
        }
        return false;
    }

    /** Something that it needs and the buffer lacks, from each partition in turn. */
    @Nullable
    Span nextGap(OutcomeBuffer buffer) {
        if (unfinished != null) {
            return buffer.gapAt(unfinished.partition, next[unfinished.partition]);
        }
        for (int i = 0; i < next.length; i++) {
            first = (first + 1) % next.length;
            Span gap = buffer.gapAt(first, next[first]);
            if (gap != null) {
                return gap;
            }
        }
        return null;
    }

    void end() {
        if (unfinished == null) {
            client.end();
        } else {
            client.cut();
        }
    }
}
