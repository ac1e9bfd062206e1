package dev.muster.engine.ground;

import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares out steps that do not depend on each other between the caller and a thread of the common pool. Each takes the next few
 * that are left, so the caller never waits for a thread that is busy elsewhere, and the result is the same on any number of cores.
 */
public final class TwoCores {
    /** The steps are taken in about so many parts. Neither thread then waits long for the other's last. */
    private static final int PARTS = 32;

    private final int steps;
    private final ObjIntConsumer<Driving> step;
    private final AtomicInteger next = new AtomicInteger();
    /** Set by the second thread as it starts, or by the caller to tell it not to. */
    private final AtomicBoolean claimed = new AtomicBoolean();
    /** The second thread's. Its task would throw a copy with another message, and a failed window's outcomes quote that. */
    private @Nullable RuntimeException failure;

    private TwoCores(int steps, ObjIntConsumer<Driving> step) {
        this.steps = steps;
        this.step = step;
    }

    /** A step must use only the {@link Driving} that it is given. Unless it {@code pays} to wake a thread, the caller takes all. */
    public static void forEach(int steps, boolean pays, Driving driving, ObjIntConsumer<Driving> step) {
        TwoCores work = new TwoCores(steps, step);
        if (!pays || Runtime.getRuntime().availableProcessors() == 1) {
            work.takeSteps(driving);
            return;
        }
        Driving twin = driving.twin();
        ForkJoinTask<?> second = ForkJoinTask.adapt(() -> work.help(twin)).fork();
        try {
            work.takeSteps(driving);
        } finally {
            if (work.claimed.getAndSet(true)) {
                second.join();
            } else {
                second.tryUnfork();
            }
        }
        if (work.failure != null) {
            throw work.failure;
        }
    }

    private void help(Driving driving) {
        if (claimed.getAndSet(true)) {
            return;
        }
        try {
            takeSteps(driving);
        } catch (RuntimeException e) {
            failure = e;
        }
    }

    private void takeSteps(Driving driving) {
        int part = 1 + steps / PARTS;
        for (int first = next.getAndAdd(part); first < steps; first = next.getAndAdd(part)) {
            for (int i = first; i < Math.min(steps, first + part); i++) {
                step.accept(driving, i);
            }
        }
    }
}
