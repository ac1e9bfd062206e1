package dev.muster.service.stream;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;

/**
 * The threads that solve windows away from the stream. A solve cannot be paused, so in one queue a small window would wait for the whole
 * of a huge one. Each weight of window has threads of its own instead, and the system shares the cores among them. How many heavy windows
 * are solved at once, and so the memory that they take, stays bounded.
 *
 * <p>A replay's windows that give way to live traffic have lanes of the lowest priority, so they get the time that the rest leave.
 */
final class SolverLanes {
    private enum Weight {
        LIGHT(2_000, Duration.ofMillis(25)),
        MEDIUM(20_000, Duration.ofMillis(500)),
        HEAVY(Integer.MAX_VALUE, Duration.ofNanos(Long.MAX_VALUE));

        final int largest;
        final long slowestNanos;

        Weight(int largest, Duration slowest) {
            this.largest = largest;
            slowestNanos = slowest.toNanos();
        }

        static Weight of(int size, long lastSolveNanos) {
            for (Weight weight : values()) {
                if (size <= weight.largest && lastSolveNanos <= weight.slowestNanos) {
                    return weight;
                }
            }
            return HEAVY;
        }
    }

    private final Map<Weight, Executor> usual = new EnumMap<>(Weight.class);
    private final Map<Weight, Executor> yielding = new EnumMap<>(Weight.class);

    /** {@code newLane} is given the priority of the lane's threads. */
    SolverLanes(IntFunction<Executor> newLane) {
        for (Weight weight : Weight.values()) {
            usual.put(weight, newLane.apply(Thread.NORM_PRIORITY));
            yielding.put(weight, newLane.apply(Thread.MIN_PRIORITY));
        }
    }

    /** For a window of this size, in a zone whose last solve took so long. */
    Executor laneFor(int size, long lastSolveNanos, boolean givesWay) {
        return Objects.requireNonNull((givesWay ? yielding : usual).get(Weight.of(size, lastSolveNanos)));
    }
}
