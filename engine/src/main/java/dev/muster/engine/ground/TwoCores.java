package dev.muster.engine.ground;

import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Shares out steps that do not depend on each other between the caller and a thread of the common pool. The caller takes parts from
 * the front and the other from the back, until they meet. So the caller never waits for a thread that is busy elsewhere, neighbouring
 * steps share one core's cache, and the result is the same on any number of cores. If steps fail, the first one's exception is thrown.
 */
public final class TwoCores {
    /** The steps from {@code first} up to {@code end}. They must use only the {@link Driving} that they are given. */
    public interface Part {
        void take(Driving own, int first, int end);
    }

    /** The steps are taken in about so many parts. Neither thread then waits long for the other's last. */
    private static final int PARTS = 32;

    /** That last part is mostly over sooner than a sleeping thread would wake, so the caller first looks so many times. */
    private static final int LOOKS_BEFORE_SLEEP = 4000;

    private final int steps;
    private final int stepsInAPart;
    private final int parts;
    private final Part part;
    private final AtomicInteger taken = new AtomicInteger();
    /** Set by the second thread as it starts, or by the caller to tell it not to. */
    private final AtomicBoolean claimed = new AtomicBoolean();
    /** The second thread's. Its task would throw a copy with another message, and a failed window's outcomes quote that. */
    private @Nullable RuntimeException failure;

    private TwoCores(int steps, Part part) {
        this.steps = steps;
        this.part = part;
        stepsInAPart = 1 + steps / PARTS;
        parts = (steps + stepsInAPart - 1) / stepsInAPart;
    }

    /** Unless it {@code pays} to wake a thread, the caller takes all. So does a caller of the lowest priority, which is background work. */
    public static void inParts(int steps, boolean pays, Driving driving, Part part) {
        TwoCores work = new TwoCores(steps, part);
        if (!pays
                || Runtime.getRuntime().availableProcessors() == 1
                || Thread.currentThread().getPriority() == Thread.MIN_PRIORITY) {
            work.takeFromTheFront(driving);
            return;
        }
        Driving twin = driving.twin();
        ForkJoinTask<?> second =
                ForkJoinTask.adapt(() -> work.takeFromTheBack(twin)).fork();
        try {
            work.takeFromTheFront(driving);
        } finally {
            if (work.claimed.getAndSet(true)) {
                await(second);
            } else {
                second.tryUnfork();
            }
        }
        if (work.failure != null) {
            throw work.failure;
        }
    }

    private static void await(ForkJoinTask<?> second) {
        for (int look = 0; look < LOOKS_BEFORE_SLEEP && !second.isDone(); look++) {
            Thread.onSpinWait();
        }
        second.join();
    }

    private void takeFromTheFront(Driving driving) {
        for (int number = 0; taken.getAndIncrement() < parts; number++) {
            take(number, driving);
        }
    }

    private void takeFromTheBack(Driving driving) {
        if (claimed.getAndSet(true)) {
            return;
        }
        try {
            for (int number = parts - 1; taken.getAndIncrement() < parts; number--) {
                take(number, driving);
            }
        } catch (RuntimeException e) {
            failure = e;
        }
    }

    private void take(int number, Driving driving) {
        int first = number * stepsInAPart;
        part.take(driving, first, Math.min(steps, first + stepsInAPart));
    }
}
