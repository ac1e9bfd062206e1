package dev.muster.service.web;

import io.micronaut.context.annotation.Primary;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.server.exceptions.response.ErrorContext;
import io.micronaut.http.server.exceptions.response.ErrorResponseProcessor;
import jakarta.inject.Singleton;

/** Gives every error, Micronaut's own included, the one shape {@code {"message": ...}}, and every 429 a time to try again. */
@Singleton
@Primary
final class Errors implements ErrorResponseProcessor<byte[]> {
    @Override
    public MutableHttpResponse<byte[]> processResponse(ErrorContext context, MutableHttpResponse<?> response) {
        String message = context.getErrors().isEmpty()
                ? response.reason()
                : context.getErrors().get(0).getMessage();
        return Replies.withRetryAfter(response)
                .body(Replies.error(response.status(), message).body())
                .contentType(MediaType.APPLICATION_JSON_TYPE);
    }
}
