package dev.muster.dashboard.admission;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;

/** The cores on which background work may compute, handed out in turn. The others are left to live dispatch. */
public final class Cores {
    private final Semaphore free;

    public Cores(int count) {
        free = new Semaphore(count, true);
    }

    /** Half of the machine's, and at least one. */
    public static Cores ofThisMachine() {
        return new Cores(Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
    }

    /** Waits for a core, which the calling thread has until it closes the turn. */
    public Turn take() throws InterruptedException {
        free.acquire();
        return new Turn();
    }

    /** One thread's hold on a core. */
    public final class Turn implements AutoCloseable {
        private boolean held = true;

        private Turn() {}

        /**
         * Lets those who wait go first. Long work calls it often.
         *
         * @throws CancellationException if the thread is interrupted
         */
        public void giveWay() {
            if (!free.hasQueuedThreads() && !Thread.currentThread().isInterrupted()) {
                return;
            }
            close();
            try {
                free.acquire();
                held = true;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }

        @Override
        public void close() {
            if (held) {
                held = false;
                free.release();
            }
        }
    }
}
