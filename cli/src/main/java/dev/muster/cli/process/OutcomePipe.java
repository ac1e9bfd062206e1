package dev.muster.cli.process;

import dev.muster.events.Outcome;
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
 * Hands outcomes, in order, to a reader on another thread, so that the engine need not wait while they are counted and written.
 * The engine may get only so far ahead. If the reader throws, it is given nothing more, and the engine's thread throws the same.
 */
final class OutcomePipe implements Consumer<Outcome>, AutoCloseable {
    static final int BATCH = 512;
    static final int MOST_BATCHES_AHEAD = 64;

    private final Consumer<Outcome> reader;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> new Thread(work, "outcomes"));
    private final Deque<CompletableFuture<Void>> unread = new ArrayDeque<>();
    private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);
    private List<Outcome> batch = new ArrayList<>(BATCH);

    OutcomePipe(Consumer<Outcome> reader) {
        this.reader = reader;
    }

    @Override
    public void accept(Outcome outcome) {
        batch.add(outcome);
        if (batch.size() == BATCH) {
            send();
            while (!unread.isEmpty()
                    && (unread.size() > MOST_BATCHES_AHEAD || unread.getFirst().isDone())) {
                await(unread.removeFirst());
            }
        }
    }

    /** Returns once the reader has had every outcome. */
    void finish() {
        send();
        await(last);
    }

    private void send() {
        List<Outcome> full = batch;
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
