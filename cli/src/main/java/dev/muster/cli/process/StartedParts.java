package dev.muster.cli.process;

import dev.muster.simulator.FailureException;
import dev.muster.simulator.kafka.Pause;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The things a command has started. They are closed in reverse order, once, on its end or on Ctrl-C. */
public final class StartedParts implements AutoCloseable {
    private static final Duration LONGEST_STOP = Duration.ofSeconds(9);
    private static final Duration LONGEST_ENDING = Duration.ofSeconds(8);

    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final Console console;
    private @Nullable Thread hook;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile @Nullable Thread command;
    private volatile boolean stopping;
    /** A part that is starting in the background may come after the end. */
    private boolean closed;

    public StartedParts(Console console) {
        this.console = console;
    }

    public synchronized <T extends AutoCloseable> T add(T part) {
        parts.push(part);
        if (stopping || closed) {
            closeAll();
            throw new FailureException("stopped");
        }
        watchForSignals();
        return part;
    }

    /**
     * From now on, Ctrl-C or SIGTERM first interrupts this thread, and gives the command a few seconds to say how far it got. Only then are
     * the parts closed. The exit code is the signal's, 130 or 143, whatever the command returns.
     */
    public synchronized void interruptOnSignal() {
        command = Thread.currentThread();
        watchForSignals();
    }

    private void watchForSignals() {
        if (hook == null) {
            hook = new Thread(this::stop, "muster-stop");
            Runtime.getRuntime().addShutdownHook(hook);
        }
    }

    public void warn(String message) {
        console.note("muster: warning: " + message);
    }

    /** Whether the process is ending on a signal, which makes any error that follows expected. */
    public boolean isStopping() {
        return stopping;
    }

    private void stop() {
        stopping = true;
        // A broker that has gone can keep a client closing for a minute. Every store here survives an abrupt end.
        Thread impatience = new Thread(() -> {
            Pause.until(System.nanoTime() + LONGEST_STOP.toNanos());
            Runtime.getRuntime().halt(1);
        });
        impatience.setDaemon(true);
        impatience.start();
        letTheCommandEnd();
        closeAll();
    }

    private void letTheCommandEnd() {
        Thread running = command;
        if (running != null) {
            running.interrupt();
            try {
                ended.await(LONGEST_ENDING.toMillis(), TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** For a command that needs its parts no more, but has other work left. {@link #close} still waits for them. */
    public void beginClosing() {
        new Thread(this::closeAll, "muster-close").start();
    }

    private synchronized void closeAll() {
        closed = true;
        while (!parts.isEmpty()) {
            try {
                parts.pop().close();
            } catch (Exception e) {
                warn("while stopping: " + e.getMessage());
            }
        }
    }

    @Override
    public void close() {
        ended.countDown();
        closeAll();
        if (hook != null && !stopping) {
            Runtime.getRuntime().removeShutdownHook(hook);
        }
    }
}
