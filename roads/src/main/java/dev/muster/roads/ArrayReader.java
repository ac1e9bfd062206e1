package dev.muster.roads;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what an {@link ArrayWriter} wrote. A length that the input could not hold counts as its end. */
final class ArrayReader {
    private final DataInputStream in;
    private final ByteBuffer block = ByteBuffer.allocate(ArrayWriter.BLOCK).order(ByteOrder.LITTLE_ENDIAN);
    /** Null unless the input is this, which can be come back to. */
    private final @Nullable ByteBuffer file;

    private long left;
    /** While it is set, arrays are passed over and come back empty. */
    private boolean skipping;

    /** Reads one part of a map. */
    interface Part<T> {
        T read(ArrayReader in) throws IOException;
    }

    ArrayReader(InputStream in, long mostBytes) {
        this.in = new DataInputStream(in);
        file = null;
        left = mostBytes;
    }

    ArrayReader(ByteBuffer file) {
        in = new DataInputStream(new BufferStream(file));
        this.file = file;
        left = file.remaining();
    }

    /** From a stream the part is read at once, and from a buffer when it is first needed. */
    <T> Supplier<T> part(Part<T> part) throws IOException {
        if (file == null) {
            T whole = part.read(this);
            return () -> whole;
        }
        ByteBuffer start = file.slice();
        skipping = true;
        part.read(this);
        skipping = false;
        return new Deferred<>(() -> {
            try {
                return part.read(new ArrayReader(start.slice()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    int number() throws IOException {
        return Integer.reverseBytes(in.readInt());
    }

    private int length(int width) throws IOException {
        int length = number();
        left -= (long) length * width;
        if (length < 0 || left < 0) {
            throw new EOFException();
        }
        if (skipping) {
            in.skipNBytes((long) length * width);
            return 0;
        }
        return length;
    }

    byte[] bytes() throws IOException {
        byte[] values = new byte[length(1)];
        in.readFully(values);
        return values;
    }

    int[] ints() throws IOException {
        int[] values = new int[length(Integer.BYTES)];
        fill(values.length, Integer.BYTES, (from, count) -> block.asIntBuffer().get(values, from, count));
        return values;
    }

    long[] longs() throws IOException {
        long[] values = new long[length(Long.BYTES)];
        fill(values.length, Long.BYTES, (from, count) -> block.asLongBuffer().get(values, from, count));
        return values;
    }

    private void fill(int length, int width, ArrayWriter.Copy copy) throws IOException {
        for (int from = 0, count = 0; from < length; from += count) {
            count = Math.min(length - from, ArrayWriter.BLOCK / width);
            in.readFully(block.array(), 0, count * width);
            copy.stretch(from, count);
        }
    }

    private static final class BufferStream extends InputStream {
        private final ByteBuffer bytes;

        BufferStream(ByteBuffer bytes) {
            this.bytes = bytes;
        }

        @Override
        public int read() {
            return bytes.hasRemaining() ? Byte.toUnsignedInt(bytes.get()) : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) {
            int count = Math.min(length, bytes.remaining());
            bytes.get(target, offset, count);
            return count == 0 && length > 0 ? -1 : count;
        }

        @Override
        public long skip(long length) {
            int count = (int) Math.min(length, bytes.remaining());
            bytes.position(bytes.position() + count);
            return count;
        }
    }
}
