package dev.muster.solver.primitives;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;

/**
 * Runs two independent jobs, on two cores if they are large enough to repay the hand-over. A caller of the lowest priority runs both
 * itself. The pool's thread would work for it at a higher priority or, if started by it, keep the lowest for every later caller.
 */
public final class TwoThreads {
    private static final int WORTH_A_THREAD = 1500;

    private TwoThreads() {}

    /** The results are the same either way, and so is the exception if a job fails. {@code size} is that of the smaller job. */
    public static <T> List<T> of(int size, Supplier<T> first, Supplier<T> second) {
        if (size < WORTH_A_THREAD || Thread.currentThread().getPriority() == Thread.MIN_PRIORITY) {
            return List.of(first.get(), second.get());
        }
        ForkJoinTask<Supplier<T>> aside =
                ForkJoinTask.adapt(() -> attempt(second)).fork();
        return List.of(first.get(), aside.join().get());
    }

    /** Gives the job's result, or throws its exception. A task that failed would throw a copy with another message. */
    private static <T> Supplier<T> attempt(Supplier<T> job) {
        try {
            T result = job.get();
            return () -> result;
        } catch (RuntimeException failure) {
            return () -> {
                throw failure;
            };
        }
    }
}
