package dev.muster.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems large enough to be split across threads, and to widen their candidate lists many times. */
class LargeProblemsTest {
    private static Problem crowd(long seed, int size) {
        Random random = new Random(seed);
        Supplier<double[]> spread =
                () -> random.ints(size, -500, 500).asDoubleStream().toArray();
        Supplier<double[]> gathered = () -> IntStream.range(0, size)
                .mapToDouble(i -> Math.rint(150 * random.nextGaussian()))
                .toArray();
        return Problem.of(Travel.euclidean(1), gathered.get(), gathered.get(), spread.get(), spread.get())
                .withResourceSpeeds(random.ints(size, 1, 4).asDoubleStream().toArray())
                .withDeadline(20 + 25.0 * seed);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 4, 40})
    void pricesHoldForEveryPair(long seed) {
        Problem problem = crowd(seed, 2000);
        Proofs.assertPricesHold(
                problem,
                Dispatch.leastWait(problem),
                (request, resource) -> problem.travelTime(request, resource) <= 20 + 25.0 * seed);
    }

    @Test
    void thePlanDoesNotDependOnTheNumberOfThreads() throws Exception {
        Problem problem = crowd(2, 3000);
        Set<List<Integer>> plans = new HashSet<>();
        for (int threads : new int[] {1, 4}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            Plan plan = pool.submit(() -> Dispatch.leastWait(problem).plan()).get();
            pool.shutdown();
            plans.add(IntStream.range(0, 3000).map(plan::resource).boxed().toList());
        }
        assertThat(plans).hasSize(1);
    }
}
