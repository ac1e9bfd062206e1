package dev.muster.service.web;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Spelling;
import dev.muster.service.web.streams.EventText;
import dev.muster.service.web.streams.OutcomeStreams;
import dev.muster.service.web.streams.StreamFilter;
import dev.muster.service.web.streams.StreamStart;
import io.micronaut.core.annotation.Nullable;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.exceptions.HttpStatusException;
import io.micronaut.http.server.netty.NettyHttpRequest;
import io.netty.channel.Channel;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Flux;

/** Outcomes as server-sent events. It never blocks, and has no executor: Micronaut would queue a stream's text for one. */
@Controller("/api/outcomes/stream")
final class StreamRoutes {
    /** Each holds at most one buffer of 32 KiB that its client has not taken. */
    private static final int MOST_STREAMS = 1000;

    private static final int START_SECONDS = 20;

    private final OutcomeStreams streams;
    private final Semaphore slots = new Semaphore(MOST_STREAMS);

    StreamRoutes(OutcomeStreams streams) {
        this.streams = streams;
    }

    @Get(produces = MediaType.TEXT_EVENT_STREAM)
    CompletionStage<HttpResponse<Publisher<EventText>>> stream(
            HttpRequest<?> request,
            @QueryValue(defaultValue = "") String run,
            @QueryValue(defaultValue = "") String zone,
            @QueryValue(defaultValue = "") String type,
            @Nullable @QueryValue String from,
            @Nullable @Header("Last-Event-ID") String lastId,
            @Header(value = "User-Agent", defaultValue = "") String agent) {
        if (!type.matches("|assignment|unserved|route|visit|window") || (from != null && !from.matches("start|now"))) {
            throw new HttpStatusException(
                    HttpStatus.BAD_REQUEST,
                    "type must be assignment, unserved, route, visit or window, and from must be start or now");
        }
        StreamStart start =
                start(requireNonNullElse(lastId, ""), from == null ? !(run + zone).isEmpty() : from.equals("start"));
        Channel channel =
                ((NettyHttpRequest<?>) request).getChannelHandlerContext().channel();
        return streams.open(new StreamFilter(run, zone, type), start, channel).handle((events, failure) -> {
            if (failure != null) {
                return later(agent, HttpStatus.SERVICE_UNAVAILABLE, "Kafka does not answer; try again");
            }
            if (!slots.tryAcquire()) {
                return later(
                        agent,
                        HttpStatus.TOO_MANY_REQUESTS,
                        MOST_STREAMS + " streams are open, which is the limit; close one first");
            }
            return unbuffered(holdingASlot(events));
        });
    }

    /** The slot is free again when the stream ends, or if it never starts because its client has already gone. */
    private Flux<EventText> holdingASlot(Flux<EventText> events) {
        AtomicBoolean claimed = new AtomicBoolean();
        CompletableFuture.delayedExecutor(START_SECONDS, TimeUnit.SECONDS, Runnable::run)
                .execute(() -> {
                    if (!claimed.getAndSet(true)) {
                        slots.release();
                    }
                });
        return Flux.defer(() -> claimed.getAndSet(true) ? Flux.empty() : events.doFinally(signal -> slots.release()));
    }

    private static StreamStart start(String lastId, boolean fromStart) {
        try {
            if (lastId.matches("[\\d.]{0,4000}")) {
                return StreamStart.of(lastId, fromStart);
            }
        } catch (NumberFormatException e) {
            throw new HttpStatusException(HttpStatus.BAD_REQUEST, "Last-Event-ID is not an id that this stream gave");
        }
        throw new HttpStatusException(
                HttpStatus.BAD_REQUEST,
                "Last-Event-ID is " + Spelling.quote(lastId) + "; it must be an id that this stream gave");
    }

    /** A browser gives up for good on an error's status. It comes back, with its last id, to a stream that merely ends. */
    private static HttpResponse<Publisher<EventText>> later(String agent, HttpStatus status, String message) {
        if (!agent.startsWith("Mozilla/")) {
            throw new HttpStatusException(status, message);
        }
        return unbuffered(Flux.just(EventText.comeBack(message, Duration.ofSeconds(2))));
    }

    /** Without the header, nginx holds events back until it has a buffer full. */
    private static HttpResponse<Publisher<EventText>> unbuffered(Publisher<EventText> events) {
        return HttpResponse.ok(events)
                .contentType(MediaType.TEXT_EVENT_STREAM_TYPE)
                .header("X-Accel-Buffering", "no");
    }
}
