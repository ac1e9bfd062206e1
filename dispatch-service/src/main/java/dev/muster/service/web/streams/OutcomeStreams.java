package dev.muster.service.web.streams;

import static java.util.Objects.requireNonNull;

import dev.muster.service.cluster.TopicReaders;
import dev.muster.service.setup.Settings;
import io.netty.channel.Channel;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/** Opens streams, which all share one {@link Broadcast}. With none open, nothing is read. */
@Singleton
public final class OutcomeStreams {
    private static final int TIMEOUT_MILLIS = (int) TopicReaders.TIMEOUT.toMillis();

    private final Admin admin;
    private final TopicReaders readers;
    private final String topic;
    private final ScheduledExecutorService sender =
            new ScheduledThreadPoolExecutor(1, threads("muster-streams"), new ThreadPoolExecutor.DiscardPolicy());
    private final ExecutorService reading = Executors.newCachedThreadPool(threads("muster-streams-reader"));

    // Only the sender's thread uses these.
    private @Nullable Broadcast broadcast;
    private boolean closed;

    OutcomeStreams(Admin admin, TopicReaders readers, Settings settings) {
        this.admin = admin;
        this.readers = readers;
        topic = settings.topics().outcomes();
    }

    private static ThreadFactory threads(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Never blocks. It fails if Kafka does not say where the topic ends. */
    public CompletionStage<Flux<EventText>> open(StreamFilter filter, StreamStart start, Channel channel) {
        return ends().thenApply(ends -> Flux.create(response -> {
            Connection client = new Connection(channel, response);
            Viewer viewer = new Viewer(filter, start.offsets(ends), client);
            sender.execute(() -> join(viewer, client, ends));
        }));
    }

    private void join(Viewer viewer, Connection client, long[] ends) {
        if (closed) {
            viewer.end();
            return;
        }
        if (broadcast == null || !broadcast.serves(ends.length)) {
            endBroadcast();
            broadcast = new Broadcast(readers::open, topic, ends, sender, reading);
        }
        Broadcast joined = broadcast;
        client.onReady(() -> sender.execute(() -> joined.wake(viewer)));
        joined.add(viewer);
        client.onEnd(() -> sender.execute(() -> joined.remove(viewer)));
    }

    private void endBroadcast() {
        if (broadcast != null) {
            broadcast.end();
        }
    }

    /** Where each partition's committed records end. */
    private CompletionStage<long[]> ends() {
        return admin.describeTopics(List.of(topic), new DescribeTopicsOptions().timeoutMs(TIMEOUT_MILLIS))
                .allTopicNames()
                .toCompletionStage()
                .thenCompose(found ->
                        ends(requireNonNull(found.get(topic)).partitions().size()));
    }

    private CompletionStage<long[]> ends(int partitions) {
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        for (int partition = 0; partition < partitions; partition++) {
            latest.put(new TopicPartition(topic, partition), OffsetSpec.latest());
        }
        return admin.listOffsets(
                        latest, new ListOffsetsOptions(IsolationLevel.READ_COMMITTED).timeoutMs(TIMEOUT_MILLIS))
                .all()
                .toCompletionStage()
                .thenApply(found -> {
                    long[] ends = new long[partitions];
                    found.forEach((partition, end) -> ends[partition.partition()] = end.offset());
                    return ends;
                });
    }

    /** Interrupts nothing, since an interrupted consumer cannot close. */
    @PreDestroy
    void close() throws InterruptedException {
        sender.execute(() -> {
            closed = true;
            endBroadcast();
            reading.shutdown();
        });
        reading.awaitTermination(2, TimeUnit.SECONDS);
        sender.shutdown();
    }
}
