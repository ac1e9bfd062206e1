package dev.muster.service.web.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;

import io.micronaut.core.type.Argument;
import io.micronaut.core.type.MutableHeaders;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.body.TypedMessageBodyWriter;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/** Server-sent events as they go on the wire. Micronaut's own {@code Event} would cost a write to the socket for each. */
public final class EventText {
    private final ByteArrayOutputStream bytes;
    private final Runnable onWritten;

    private EventText(ByteArrayOutputStream bytes, Runnable onWritten) {
        this.bytes = bytes;
        this.onWritten = onWritten;
    }

    /** Says why a stream ends at once, and when to come back. */
    public static EventText comeBack(String reason, Duration after) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        text.writeBytes((": " + reason + "\nretry: " + after.toMillis() + "\n\n").getBytes(UTF_8));
        return new EventText(text, () -> {});
    }

    /**
     * Gathers events. An id is the next offset of every partition, joined by dots. It uses its arrays again, since garbage for each
     * event of each viewer makes the JVM double its heap.
     */
    static final class Builder {
        private static final int MOST_SPARES = 256;
        private static final byte[] DATA = "\ndata: ".getBytes(UTF_8);
        private static final byte[] END = "\n\n".getBytes(UTF_8);

        private final Queue<ByteArrayOutputStream> spares = new ArrayBlockingQueue<>(MOST_SPARES);
        private final StringBuilder id = new StringBuilder();
        private byte[] idBytes = new byte[0];
        private ByteArrayOutputStream text = new ByteArrayOutputStream();

        void beginOutcome(long[] next) {
            id(next);
            text.writeBytes(DATA);
        }

        void data(byte[] json, int from, int to) {
            text.write(json, from, to - from);
        }

        void endOutcome() {
            text.writeBytes(END);
        }

        void keepAlive(long[] next) {
            text.writeBytes(": open\n".getBytes(UTF_8));
            id(next);
            text.writeBytes("\nretry: 1000\n\n".getBytes(UTF_8));
        }

        private void id(long[] next) {
            id.setLength(0);
            for (int partition = 0; partition < next.length; partition++) {
                id.append(partition == 0 ? "id: " : ".").append(next[partition]);
            }
            if (idBytes.length < id.length()) {
                idBytes = new byte[id.length()];
            }
            for (int i = 0; i < id.length(); i++) {
                idBytes[i] = (byte) id.charAt(i);
            }
            text.write(idBytes, 0, id.length());
        }

        int size() {
            return text.size();
        }

        /** Leaves the builder empty. */
        EventText take() {
            ByteArrayOutputStream taken = text;
            text = requireNonNullElseGet(spares.poll(), ByteArrayOutputStream::new);
            return new EventText(taken, () -> spare(taken));
        }

        /** Called from the thread that wrote it. */
        private void spare(ByteArrayOutputStream written) {
            written.reset();
            spares.offer(written);
        }

        void dropSpares() {
            spares.clear();
        }
    }

    /** Keeps Micronaut from wrapping the text in an event of its own. */
    @Singleton
    @Produces(MediaType.TEXT_EVENT_STREAM)
    static final class Writer implements TypedMessageBodyWriter<EventText> {
        @Override
        public Argument<EventText> getType() {
            return Argument.of(EventText.class);
        }

        @Override
        public void writeTo(
                Argument<EventText> type, MediaType media, EventText text, MutableHeaders headers, OutputStream out) {
            try {
                text.bytes.writeTo(out);
                text.onWritten.run();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
