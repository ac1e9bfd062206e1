package dev.muster.engine.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.muster.events.Metric;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TwoCoresTest {
    private static final Driving GRID = new OpenGround(Terms.of(Service.TAXI, Metric.MANHATTAN, null)).driving();

    private static void onTwoCores(int steps, IntConsumer step) {
        TwoCores.inParts(
                steps,
                true,
                GRID,
                (driving, first, end) -> IntStream.range(first, end).forEach(step));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 33, 200_000})
    void everyStepIsTakenOnceBeforeItReturns(int steps) {
        AtomicIntegerArray taken = new AtomicIntegerArray(steps);
        onTwoCores(steps, step -> taken.incrementAndGet(step));
        assertThat(IntStream.range(0, steps).filter(step -> taken.get(step) != 1))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 70_000, 130_000, 199_999})
    void theFirstFailureReachesTheCallerFromEitherThread(int failing) {
        assertThatThrownBy(() -> onTwoCores(200_000, step -> {
                    if (step >= failing) {
                        throw new IllegalStateException("step " + step);
                    }
                }))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("step " + failing);
    }

    @Test
    void theSecondThreadsFailureReachesTheCallerAsItIs() {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
        Thread caller = Thread.currentThread();
        RuntimeException failure = new IllegalStateException("on the second thread");
        CompletableFuture<Boolean> secondHasBegun = new CompletableFuture<Boolean>().orTimeout(1, TimeUnit.MINUTES);
        assertThatThrownBy(() -> onTwoCores(2, step -> {
                    if (!Thread.currentThread().equals(caller)) {
                        secondHasBegun.complete(true);
                        throw failure;
                    }
                    secondHasBegun.join();
                }))
                .isSameAs(failure);
    }
}
