package dev.muster.simulator.kafka;

import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.common.errors.InterruptException;

/** Waiting, for a thread that publishes. An interrupt ends it the way it ends a Kafka call. */
public final class Pause {
    private Pause() {}

    /** The time is on {@link System#nanoTime()}'s clock. Pauses are at least a millisecond, so that sends come in batches. */
    public static void until(long nanoTime) {
        for (long left = nanoTime - System.nanoTime(); left > 0; left = nanoTime - System.nanoTime()) {
            LockSupport.parkNanos(Math.max(left, 1_000_000));
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptException("stopped");
            }
        }
    }
}
