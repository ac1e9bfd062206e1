package dev.muster.service.web;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.muster.events.Json;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.exceptions.HttpStatusException;
import java.io.IOException;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The shapes that every route answers in. */
public final class Replies {
    static final int USUAL_PAGE = 100;
    static final int LARGEST_PAGE = 5000;
    private static final int RETRY_SECONDS = 5;

    private Replies() {}

    /** Writes one item of a list. */
    @FunctionalInterface
    public interface Item<T> {
        void write(JsonGenerator json, T item) throws IOException;
    }

    public static MutableHttpResponse<byte[]> object(Json.Content fields) {
        return HttpResponse.ok(Json.bytes(json -> {
                    json.writeStartObject();
                    fields.writeTo(json);
                    json.writeEndObject();
                }))
                .contentType(MediaType.APPLICATION_JSON_TYPE);
    }

    public static MutableHttpResponse<byte[]> error(HttpStatus status, String message) {
        return withRetryAfter(
                object(json -> json.writeStringField("message", message)).status(status));
    }

    /** Every 429 says when to try again. */
    static <T> MutableHttpResponse<T> withRetryAfter(MutableHttpResponse<T> response) {
        if (response.status() == HttpStatus.TOO_MANY_REQUESTS) {
            response.getHeaders().set(HttpHeaders.RETRY_AFTER, Integer.toString(RETRY_SECONDS));
        }
        return response;
    }

    public static <T> void array(JsonGenerator json, String name, List<T> items, Item<? super T> item)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T each : items) {
            item.write(json, each);
        }
        json.writeEndArray();
    }

    /** A page of a list that is numbered from 0. */
    public static <T> MutableHttpResponse<byte[]> page(
            List<T> all, @Nullable Long after, @Nullable Integer limit, Item<T> item) {
        return page(all, index -> index, after, limit, item);
    }

    /** The items whose cursors, which rise through the list, come after {@code after}. */
    public static <T> MutableHttpResponse<byte[]> page(
            List<T> all, IntToLongFunction cursor, @Nullable Long after, @Nullable Integer limit, Item<T> item) {
        int size = requireNonNullElse(limit, USUAL_PAGE);
        if (size < 1 || size > LARGEST_PAGE) {
            throw new HttpStatusException(
                    HttpStatus.BAD_REQUEST, "limit is " + size + "; it must be from 1 to " + LARGEST_PAGE);
        }
        int from = (int) IntStream.range(0, all.size())
                .takeWhile(index -> after != null && cursor.applyAsLong(index) <= after)
                .count();
        int to = Math.min(all.size(), from + size);
        return object(json -> {
            array(json, "items", all.subList(from, to), item);
            json.writeNumberField("total", all.size());
            if (to < all.size()) {
                json.writeNumberField("next", cursor.applyAsLong(to - 1));
            }
        });
    }
}
