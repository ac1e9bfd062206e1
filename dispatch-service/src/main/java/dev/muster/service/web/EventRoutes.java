package dev.muster.service.web;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.muster.events.Event;
import dev.muster.events.Topics;
import dev.muster.service.cluster.DirectProducer;
import dev.muster.service.setup.Layout;
import dev.muster.service.setup.Settings;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.exceptions.HttpStatusException;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;

/** Publishes events for clients that have no Kafka. Large posts have a limit of their own, so that they never keep a small one out. */
@Controller("/api/events")
@ExecuteOn(TaskExecutors.BLOCKING)
final class EventRoutes {
    private static final int MOST_AT_ONCE = 128;
    private static final int MOST_LARGE_AT_ONCE = 8;
    private static final int MOST_WARNINGS = 10;
    private static final Duration TIME_TO_ARRIVE = Duration.ofMinutes(2);
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    /** Of one post. All posts share a producer, and a small one waits behind what that holds. */
    private static final int MOST_UNACKNOWLEDGED_BYTES = 256 << 10;

    private final DirectProducer producer;
    private final Topics topics;
    private final Layout layout;
    private final RequestLimit posts = new RequestLimit(MOST_AT_ONCE, "posts");
    private final RequestLimit largePosts =
            new RequestLimit(MOST_LARGE_AT_ONCE, "posts of " + (PostedBody.START_BYTES >> 10) + " KiB or more");

    EventRoutes(DirectProducer producer, Settings settings, Layout layout) {
        this.layout = layout;
        this.producer = producer;
        topics = settings.topics();
    }

    @Post(consumes = {"application/x-ndjson", "application/jsonl", "application/json"})
    HttpResponse<byte[]> publish(@Body InputStream in) throws Exception {
        try (PostedBody body = new PostedBody()) {
            return BodyDeadline.answering(in, () -> posts.call(() -> receive(in, body)));
        }
    }

    private HttpResponse<byte[]> receive(InputStream in, PostedBody body) throws Exception {
        AtomicBoolean isLarge = new AtomicBoolean();
        BodyDeadline.within(TIME_TO_ARRIVE, () -> isLarge.set(body.receiveStart(in)));
        if (!isLarge.get()) {
            return checkAndSend(body);
        }
        return largePosts.call(() -> {
            BodyDeadline.within(TIME_TO_ARRIVE, () -> body.receiveRest(in));
            return checkAndSend(body);
        });
    }

    private HttpResponse<byte[]> checkAndSend(PostedBody body) throws IOException, InterruptedException {
        PostedLines lines = new PostedLines(body::open, System.currentTimeMillis());
        List<String> warnings = new ArrayList<>();
        int events = lines.each(
                warning -> {
                    if (warnings.size() < MOST_WARNINGS) {
                        warnings.add(warning);
                    }
                },
                (event, value) -> {});
        Sending sending = new Sending();
        lines.each(warning -> {}, sending::send);
        sending.awaitAllBut(0);
        return Replies.object(json -> {
            json.writeNumberField("published", events);
            Replies.array(json, "warnings", warnings, JsonGenerator::writeString);
        });
    }

    private record Sent(Future<RecordMetadata> acknowledgement, int bytes) {}

    /** One post on its way to Kafka. */
    private final class Sending {
        private final Deque<Sent> unacknowledged = new ArrayDeque<>();
        private long bytes;

        void send(Event event, byte[] value) throws InterruptedException {
            Future<RecordMetadata> sent;
            try {
                sent = producer.send(new ProducerRecord<>(
                        topics.of(event.type()),
                        layout.partitionFor(event),
                        Topics.key(event.run(), event.zone()),
                        value));
            } catch (KafkaException e) {
                throw notTaken(e);
            }
            // A send that has failed at once means no broker, and each further one would wait as long again.
            if (sent.isDone()) {
                await(sent);
            }
            unacknowledged.add(new Sent(sent, value.length));
            bytes += value.length;
            awaitAllBut(MOST_UNACKNOWLEDGED_BYTES);
        }

        void awaitAllBut(long mostBytes) throws InterruptedException {
            while (bytes > mostBytes) {
                Sent oldest = unacknowledged.remove();
                await(oldest.acknowledgement);
                bytes -= oldest.bytes;
            }
        }
    }

    private static void await(Future<RecordMetadata> acknowledgement) throws InterruptedException {
        try {
            acknowledgement.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw notTaken(e);
        }
    }

    private static HttpStatusException notTaken(Exception cause) {
        return new HttpStatusException(
                HttpStatus.SERVICE_UNAVAILABLE,
                "Kafka did not take every event ("
                        + requireNonNullElse(cause.getMessage(), "no answer in " + PATIENCE.toSeconds() + " s")
                        + "); send them again, since events with a time are safe to repeat");
    }
}
