package dev.muster.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.InvalidRecordException;
import dev.muster.events.Json;
import dev.muster.events.Limits;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.exceptions.HttpStatusException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The events of a post, read a line at a time so that its size costs no memory. Each reading gives the same events.
 *
 * @param now the time of the events that have none
 */
record PostedLines(IOSupplier<InputStream> body, long now) {
    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final char NOT_UTF_8 = '\ufffd';

    /** Takes each event with its record. */
    interface Visitor {
        void visit(Event event, byte[] value) throws InterruptedException;
    }

    /** Returns how many there are. Answers 400 at the first line that is invalid. */
    int each(Consumer<String> warnings, Visitor visitor) throws IOException, InterruptedException {
        int events = 0;
        try (Reader text = new BufferedReader(new InputStreamReader(body.get(), UTF_8))) {
            int number = 0;
            for (String line = nextLine(text); line != null; line = nextLine(text)) {
                events += visit(line, "line " + ++number + ": ", warnings, visitor);
            }
        }
        return events;
    }

    /** Null at the end. A line that is too long is cut just past the limit. */
    private static @Nullable String nextLine(Reader text) throws IOException {
        int next = text.read();
        if (next < 0) {
            return null;
        }
        StringBuilder line = new StringBuilder();
        for (; next >= 0 && next != '\n' && next != '\r' && line.length() <= Limits.RECORD_BYTES; next = text.read()) {
            if (next != BYTE_ORDER_MARK) {
                line.append((char) next);
            }
        }
        text.mark(1);
        if (next == '\r' && text.read() != '\n') {
            text.reset();
        }
        return line.toString();
    }

    private int visit(String line, String place, Consumer<String> warnings, Visitor visitor)
            throws IOException, InterruptedException {
        int events = 0;
        try (JsonParser json = Json.parser(new StringReader(line))) {
            if (line.length() > Limits.RECORD_BYTES || line.indexOf(NOT_UTF_8) >= 0) {
                throw new InvalidRecordException(
                        "it must be UTF-8 text of at most " + Limits.RECORD_BYTES + " characters");
            }
            for (; json.nextToken() != null; events++) {
                int from = (int) json.currentTokenLocation().getCharOffset();
                Event event = EventJson.read(json, now, warning -> warnings.accept(place + warning));
                byte[] posted = line.substring(
                                from, (int) json.currentLocation().getCharOffset())
                        .getBytes(UTF_8);
                // Only its zone can tell whether such a time is a slip, and only if it is still a number.
                visitor.visit(event, EventJson.looksLikeSeconds(event, posted) ? posted : EventJson.write(event));
            }
        } catch (InvalidRecordException | JsonProcessingException e) {
            String cause = e instanceof JsonProcessingException broken ? Json.complaint(broken) : e.getMessage();
            throw new HttpStatusException(HttpStatus.BAD_REQUEST, place + cause + "; nothing was published");
        }
        return events;
    }
}
