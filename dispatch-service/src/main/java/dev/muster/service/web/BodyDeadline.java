package dev.muster.service.web;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.exceptions.HttpStatusException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Ends the wait for a request's body that comes too slowly, so that its sender cannot hold a place for ever. */
public final class BodyDeadline {
    private static final Duration TIME_TO_DISCARD = Duration.ofSeconds(10);

    private final Thread receiver = Thread.currentThread();
    private boolean ended;
    private boolean passed;

    /** Takes a body, and ends early if its thread is interrupted. */
    public interface Receiving {
        void run() throws IOException;
    }

    private BodyDeadline() {}

    /** Answers 408 unless it is done in time. */
    public static void within(Duration limit, Receiving receiving) throws IOException {
        BodyDeadline deadline = new BodyDeadline();
        CompletableFuture<Boolean> inTime = new CompletableFuture<>();
        CompletableFuture<Void> alarm = inTime.completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS)
                .thenRun(deadline::pass);
        try {
            receiving.run();
        } catch (IOException | RuntimeException e) {
            if (!deadline.end()) {
                throw e;
            }
            throw new HttpStatusException(
                    HttpStatus.REQUEST_TIMEOUT,
                    "the body did not arrive within " + limit.toSeconds() + " s, so none of it was used");
        } finally {
            deadline.end();
            alarm.cancel(false);
            inTime.complete(true);
        }
    }

    /**
     * Answers a request, and closes its body. If it is refused, the rest of the body is first read to nowhere: many clients read no answer
     * until they have sent everything, and would see only a broken connection.
     */
    public static <T> T answering(InputStream body, Callable<T> request) throws Exception {
        try (body) {
            try {
                return request.call();
            } catch (RuntimeException refusal) {
                try {
                    within(TIME_TO_DISCARD, () -> body.transferTo(OutputStream.nullOutputStream()));
                } catch (IOException | RuntimeException unsent) {
                    refusal.addSuppressed(unsent);
                }
                throw refusal;
            }
        }
    }

    private synchronized void pass() {
        if (!ended) {
            passed = true;
            receiver.interrupt();
        }
    }

    /** Returns whether it had passed, and takes its interrupt back. */
    private synchronized boolean end() {
        ended = true;
        if (passed) {
            Thread.interrupted();
        }
        return passed;
    }
}
