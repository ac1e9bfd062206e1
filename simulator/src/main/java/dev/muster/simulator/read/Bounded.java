package dev.muster.simulator.read;

import dev.muster.simulator.BadInputException;
import java.io.IOException;
import java.io.InputStream;

/** A stream that refuses to give more than a limit. */
public final class Bounded extends InputStream {
    private final InputStream in;
    private final String name;
    private final long limit;
    private long count;

    public Bounded(InputStream in, String name, long limit) {
        this.in = in;
        this.name = name;
        this.limit = limit;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = in.read(into, offset, length);
        count += Math.max(0, read);
        if (count > limit) {
            throw new BadInputException(name + ": it unpacks to more than " + (limit >> 20)
                    + " MiB, the limit for a file of its size; unpack or split it first");
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
