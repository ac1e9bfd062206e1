package dev.muster.benchmarks.stream;

import java.time.Duration;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;

/** So many committed records, with so many bytes in their keys, values and headers. */
record Written(long records, long bytes) {
    /** Counts what lies between the reader and the end of its topics. */
    static Written aheadOf(Consumer<byte[], byte[]> reader) {
        long records = 0;
        long bytes = 0;
        Map<TopicPartition, Long> ends = reader.endOffsets(reader.assignment());
        while (ends.entrySet().stream().anyMatch(end -> reader.position(end.getKey()) < end.getValue())) {
            for (var record : reader.poll(Duration.ofMillis(100))) {
                records++;
                bytes += Math.max(0, record.serializedKeySize()) + Math.max(0, record.serializedValueSize());
                for (Header header : record.headers()) {
                    bytes += header.key().length() + header.value().length;
                }
            }
        }
        return new Written(records, bytes);
    }
}
