package dev.muster.solver.primitives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TwoThreadsTest {
    private static boolean await(CountDownLatch latch) {
        try {
            return latch.await(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** The first job waits for the second, so the caller cannot be the one that runs it. */
    @Test
    void theOtherThreadsFailureReachesTheCallerAsItIs() {
        RuntimeException failure = new IllegalStateException("on the other thread");
        CountDownLatch secondHasBegun = new CountDownLatch(1);
        assertThatThrownBy(() -> TwoThreads.of(Integer.MAX_VALUE, () -> await(secondHasBegun), () -> {
                    secondHasBegun.countDown();
                    throw failure;
                }))
                .isSameAs(failure);
    }

    /** A forked job would be waiting in the caller's queue, since the pool's one thread is the caller. */
    @Test
    void aCallerOfTheLowestPriorityHandsNothingOver() throws Exception {
        assertThat(jobsQueuedAt(Thread.NORM_PRIORITY)).isEqualTo(1);
        assertThat(jobsQueuedAt(Thread.MIN_PRIORITY)).isZero();
    }

    private static int jobsQueuedAt(int priority) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(1);
        try {
            return CompletableFuture.supplyAsync(
                            () -> {
                                Thread.currentThread().setPriority(priority);
                                return TwoThreads.of(Integer.MAX_VALUE, ForkJoinTask::getQueuedTaskCount, () -> 0)
                                        .get(0);
                            },
                            pool)
                    .get(1, TimeUnit.MINUTES);
        } finally {
            pool.shutdown();
        }
    }
}
