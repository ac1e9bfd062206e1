package dev.muster.simulator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * Hands outcomes, in order, to a reader on another thread, so that the writer need not wait while they are counted, saved or
 * checked. If the reader throws, it is given nothing more, and the writer's thread throws the same.
 *
 * <p>It uses a plain monitor. An executor or a future needs memory to pass on a failure, and so may lose one of a full heap.
 */
public final class Pipe<T> implements Consumer<T>, AutoCloseable {
    static final int BATCH = 512;

    private final Consumer<T> reader;
    private final int mostBatchesAhead;
    /** The first is the one that is being read. */
    private final Deque<List<T>> unread;

    private List<T> batch = new ArrayList<>(BATCH);
    private @Nullable Throwable failure;
    private boolean closed;

    /** The writer waits once it is about {@code mostAhead} outcomes ahead. */
    public Pipe(int mostAhead, Consumer<T> reader) {
        mostBatchesAhead = mostAhead / BATCH;
        this.reader = reader;
        unread = new ArrayDeque<>(mostBatchesAhead + 1);
        Thread thread = new Thread(this::readAll, "outcomes");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void accept(T outcome) {
        batch.add(outcome);
        if (batch.size() == BATCH) {
            send(mostBatchesAhead);
        }
    }

    /** Returns once the reader has had every outcome. */
    public void finish() {
        send(0);
    }

    private synchronized void send(int mostUnread) {
        List<T> full = batch;
        batch = new ArrayList<>(BATCH);
        unread.add(full);
        awaitTheReader(mostUnread);
        if (failure != null) {
            throw ExceptionUtils.asRuntimeException(failure);
        }
    }

    /** An interrupt is kept for the writer to find. */
    private synchronized void awaitTheReader(int mostUnread) {
        notifyAll();
        boolean interrupted = false;
        while (failure == null && unread.size() > mostUnread) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void readAll() {
        try {
            for (List<T> next = nextBatch(); next != null; next = nextBatch()) {
                next.forEach(reader);
                batchIsRead();
            }
        } catch (Throwable e) {
            fail(e);
        }
    }

    /** Null once there will be no more. */
    private synchronized @Nullable List<T> nextBatch() throws InterruptedException {
        while (unread.isEmpty() && !closed) {
            wait();
        }
        return unread.peek();
    }

    private synchronized void batchIsRead() {
        unread.remove();
        notifyAll();
    }

    private synchronized void fail(Throwable cause) {
        failure = cause;
        unread.clear();
        notifyAll();
    }

    /** Waits for the reader, so that its files may be closed. */
    @Override
    public synchronized void close() {
        closed = true;
        awaitTheReader(0);
    }
}
