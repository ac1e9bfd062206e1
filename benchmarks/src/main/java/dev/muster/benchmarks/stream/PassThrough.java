package dev.muster.benchmarks.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.events.Topics;
import java.time.Duration;
import java.util.Arrays;
import java.util.Properties;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;

/**
 * The throughput baseline: what Kafka Streams alone costs, exactly once. It reads the events, parses nothing and keeps nothing, and writes
 * as many records and bytes as it is told that the service does.
 */
@SuppressWarnings("NullAway.Init") // Streams calls init first.
public final class PassThrough implements Processor<byte[], byte[], byte[], byte[]> {
    static final Topics TOPICS = new Topics("pass-");

    private static final Duration TURN = Duration.ofMillis(10);

    /** The service's outcomes come in runs of one key, a window at a time. */
    private static final int RECORDS_A_KEY = 100;

    private static final byte[][] KEYS = IntStream.range(0, 64)
            .mapToObj(zone -> ("zone-" + zone).getBytes(UTF_8))
            .toArray(byte[][]::new);

    private static final ThreadLocal<Long> BUSY_AT = ThreadLocal.withInitial(System::nanoTime);

    private final long eventsRead;
    private final Written quota;
    private ProcessorContext<byte[], byte[]> context;
    private long events;
    private long records;
    private long bytes;
    private long eventsAtLastTurn;
    private long eventsCommitted;

    private PassThrough(long eventsRead, Written quota) {
        this.eventsRead = eventsRead;
        this.quota = quota;
    }

    /** The broker, the partitions, a state folder, and then so many events, for which it writes so many records and bytes. */
    public static void main(String[] args) {
        long eventsRead = Long.parseLong(args[3]);
        Written quota = new Written(Long.parseLong(args[4]), Long.parseLong(args[5]));
        StreamsBuilder builder = new StreamsBuilder();
        builder.stream(TOPICS.inputs(), Consumed.with(Serdes.ByteArray(), Serdes.ByteArray()))
                .process(() -> new PassThrough(eventsRead, quota))
                .to(TOPICS.outcomes(), Produced.with(Serdes.ByteArray(), Serdes.ByteArray()));
        KafkaStreams streams = new KafkaStreams(builder.build(), settings(args[0], Integer.parseInt(args[1]), args[2]));
        streams.setStateListener((state, before) -> {
            if (state == KafkaStreams.State.RUNNING) {
                System.err.println("Passing through. Ctrl-C stops it.");
            }
        });
        streams.start();
    }

    /** Those of the service's {@code StreamConfiguration} that bear on speed. */
    private static Properties settings(String servers, int partitions, String stateFolder) {
        Properties config = new Properties();
        config.put(StreamsConfig.BOOTSTRAP_SERVERS_CONFIG, servers);
        config.put(StreamsConfig.APPLICATION_ID_CONFIG, TOPICS.group());
        config.put(StreamsConfig.STATE_DIR_CONFIG, stateFolder);
        config.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        config.put(
                StreamsConfig.NUM_STREAM_THREADS_CONFIG,
                Math.min(partitions, Runtime.getRuntime().availableProcessors()));
        config.put(StreamsConfig.POLL_MS_CONFIG, TURN.toMillis());
        // As often as the service commits while it is behind.
        config.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 500);
        config.put(StreamsConfig.MAX_TASK_IDLE_MS_CONFIG, StreamsConfig.MAX_TASK_IDLE_MS_DISABLED);
        config.put(StreamsConfig.BUFFERED_RECORDS_PER_PARTITION_CONFIG, 20_000);
        config.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 5000);
        config.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 50);
        config.put(ProducerConfig.BATCH_SIZE_CONFIG, 256 << 10);
        config.put(ProducerConfig.RETRY_BACKOFF_MS_CONFIG, 10);
        return config;
    }

    @Override
    public void init(ProcessorContext<byte[], byte[]> context) {
        this.context = context;
        context.schedule(TURN, PunctuationType.WALL_CLOCK_TIME, now -> commitAtTheEnd());
    }

    /** Like the service, it does not keep its last records back for a whole interval. */
    private void commitAtTheEnd() {
        long now = System.nanoTime();
        if (events != eventsAtLastTurn) {
            eventsAtLastTurn = events;
            BUSY_AT.set(now);
        }
        // One transaction covers all the tasks of a thread.
        boolean isDrained = now - BUSY_AT.get() > TURN.toNanos();
        if (isDrained && events != eventsCommitted) {
            eventsCommitted = events;
            context.commit();
        }
    }

    @Override
    public void process(Record<byte[], byte[]> event) {
        events++;
        while (records * eventsRead < events * quota.records()) {
            byte[] key = KEYS[(int) (records++ / RECORDS_A_KEY % KEYS.length)];
            int size = (int) (records * quota.bytes() / quota.records() - bytes);
            bytes += size;
            context.forward(new Record<>(key, Arrays.copyOf(event.value(), size - key.length), event.timestamp()));
        }
    }
}
