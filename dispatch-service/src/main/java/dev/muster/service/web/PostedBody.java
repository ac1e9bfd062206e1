package dev.muster.service.web;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.exceptions.HttpStatusException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The bytes of a post, which can be read more than once. Their start is in memory, and any more are on the disk until it is closed. */
final class PostedBody implements AutoCloseable {
    static final int START_BYTES = 64 << 10;
    private static final int MOST_BYTES = 16 << 20;

    private byte[] start = {};
    private @Nullable Path rest;

    /** Returns whether there may be more. */
    boolean receiveStart(InputStream in) throws IOException {
        start = in.readNBytes(START_BYTES);
        return start.length == START_BYTES;
    }

    void receiveRest(InputStream in) throws IOException {
        rest = Files.createTempFile("muster-post", null);
        try (OutputStream out = Files.newOutputStream(rest)) {
            IOUtils.copyLarge(in, out, 0, MOST_BYTES - START_BYTES);
        }
        if (in.read() >= 0) {
            throw new HttpStatusException(
                    HttpStatus.REQUEST_ENTITY_TOO_LARGE,
                    "the body is over the limit of " + (MOST_BYTES >> 20) + " MiB; send it in parts");
        }
    }

    InputStream open() throws IOException {
        InputStream first = new ByteArrayInputStream(start);
        return rest == null ? first : new SequenceInputStream(first, Files.newInputStream(rest));
    }

    @Override
    public void close() throws IOException {
        if (rest != null) {
            Files.deleteIfExists(rest);
        }
    }
}
