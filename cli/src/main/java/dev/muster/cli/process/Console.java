package dev.muster.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * A command's standard streams.
 *
 * @param status what writes notes and progress to {@code err}
 */
public record Console(InputStream in, PrintStream out, PrintStream err, StatusLine status) {
    /** With no clock, so it shows no progress. {@code terminal} is whether a person is watching {@code err}. */
    public Console(InputStream in, PrintStream out, PrintStream err, boolean terminal) {
        this(in, out, err, new StatusLine(err, terminal));
    }

    /** Always UTF-8. Java cannot tell whether standard error alone is a terminal, so the launcher says. */
    public static Console system() {
        Console console = new Console(
                System.in,
                new PrintStream(
                        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16), false, UTF_8),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                Boolean.getBoolean("muster.terminal"));
        console.status.startTheClock();
        return console;
    }

    /** Prints a line of standard output at once. */
    public void say(String line) {
        out.println(line);
        out.flush();
    }

    public void note(String line) {
        status.note(line);
    }

    public ProgressBar progress(String unit, long total) {
        return new ProgressBar(status, unit, total);
    }

    /** Shows a step of unknown length until it is closed. */
    public ProgressBar step(String name) {
        ProgressBar bar = progress("%", 0);
        bar.share(name, 0);
        return bar;
    }

    /** Standard output as a stream that fails when it cannot be written, which a PrintStream hides. */
    public OutputStream data() {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
                if (out.checkError()) {
                    throw new IOException("standard output is closed or full");
                }
            }
        };
    }
}
