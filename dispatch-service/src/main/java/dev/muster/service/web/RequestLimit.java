package dev.muster.service.web;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.exceptions.HttpStatusException;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;

/** A limit on how many requests of one kind are under way at once. */
public final class RequestLimit {
    private final Semaphore places;
    private final String refusal;

    /** {@code kind} is a plural, as in "posts". */
    public RequestLimit(int most, String kind) {
        places = new Semaphore(most);
        refusal = most + " " + kind + " are under way, which is the limit; try again in a moment";
    }

    /** Answers 429 if there are too many. */
    public <T> T call(Callable<T> request) throws Exception {
        if (!places.tryAcquire()) {
            throw new HttpStatusException(HttpStatus.TOO_MANY_REQUESTS, refusal);
        }
        try {
            return request.call();
        } finally {
            places.release();
        }
    }
}
