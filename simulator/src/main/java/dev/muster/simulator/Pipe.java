package dev.muster.simulator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/**
 * Hands outcomes, in order, to a reader on another thread, so that the writer need not wait while they are counted, saved or
 * checked. If the reader throws, it is given nothing more, and the writer's thread throws the same.
 */
public final class Pipe<T> implements Consumer<T>, AutoCloseable {
    static final int BATCH = 512;

    private final Consumer<T> reader;
    private final int mostBatchesAhead;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> new Thread(work, "outcomes"));
    private final Deque<CompletableFuture<Void>> unread = new ArrayDeque<>();
    private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);
    private List<T> batch = new ArrayList<>(BATCH);

    /** The writer waits once it is about {@code mostAhead} outcomes ahead. */
    public Pipe(int mostAhead, Consumer<T> reader) {
        mostBatchesAhead = mostAhead / BATCH;
        this.reader = reader;
    }

    @Override
    public void accept(T outcome) {
        batch.add(outcome);
        if (batch.size() == BATCH) {
            send();
            while (!unread.isEmpty()
                    && (unread.size() > mostBatchesAhead || unread.getFirst().isDone())) {
                await(unread.removeFirst());
            }
        }
    }

    /** Returns once the reader has had every outcome. */
    public void finish() {
        send();
        await(last);
    }

    private void send() {
        List<T> full = batch;
        batch = new ArrayList<>(BATCH);
        last = last.thenRunAsync(() -> full.forEach(reader), thread);
        unread.add(last);
    }

    private static void await(CompletableFuture<Void> reading) {
        try {
            reading.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Waits for the reader, so that its files may be closed. */
    @Override
    public void close() {
        last.exceptionally(toldAlready -> null).join();
        thread.shutdown();
    }
}
