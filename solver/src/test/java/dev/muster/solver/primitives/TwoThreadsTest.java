package dev.muster.solver.primitives;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CountDownLatch;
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
}
