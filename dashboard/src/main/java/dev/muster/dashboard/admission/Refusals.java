package dev.muster.dashboard.admission;

import dev.muster.service.web.Replies;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import jakarta.inject.Singleton;

/** Answers a refusal on any route: 429 if it is worth trying again, and 413 if not. */
@Singleton
final class Refusals implements ExceptionHandler<NoRoomException, HttpResponse<byte[]>> {
    @Override
    @SuppressWarnings("rawtypes") // The interface has it so.
    public HttpResponse<byte[]> handle(HttpRequest request, NoRoomException refusal) {
        return Replies.error(
                refusal.isForNow() ? HttpStatus.TOO_MANY_REQUESTS : HttpStatus.REQUEST_ENTITY_TOO_LARGE,
                String.valueOf(refusal.getMessage()));
    }
}
