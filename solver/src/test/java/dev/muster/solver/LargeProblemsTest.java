package dev.muster.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.solver.geometry.NearbyPairs;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
                IntStream.generate(() -> 1).limit(2000).toArray(),
                Dispatch.leastWait(problem),
                (request, resource) -> problem.travelTime(request, resource) <= 20 + 25.0 * seed);
    }

    /** A crowd outruns the budget of the augmenting paths, so these go to the auction, with and without ties and slack. */
    @ParameterizedTest
    @CsvSource({
        "0, 15, 700, 1",
        "1, 15, 700, 1",
        "2, 15, 700, 1",
        "0, 15, 1400, 1",
        "1, 2, 350, 1",
        "0, 0, 100, 9",
        "2, 15, 20, 30",
        "0, 15, 3, 2147483647"
    })
    void pricesHoldForACrowdAtOneGate(int metric, double sigma, int resources, int places) {
        Random random = new Random(resources);
        double unit = metric == 2 ? 1e-4 : 1;
        Supplier<double[]> gate = () -> DoubleStream.generate(() -> unit * Math.rint(sigma * random.nextGaussian()))
                .limit(700)
                .toArray();
        Supplier<double[]> town = () -> random.ints(resources, -1000, 1000)
                .mapToDouble(value -> unit * value)
                .toArray();
        int[] capacity = IntStream.generate(() -> places).limit(resources).toArray();
        Problem problem = Problem.of(
                        List.of(Travel.euclidean(1), Travel.manhattan(1), Travel.geo())
                                .get(metric),
                        gate.get(),
                        gate.get(),
                        town.get(),
                        town.get())
                .withCapacities(capacity);
        PricedPlan priced = Dispatch.leastWait(problem);
        assertThat(priced.plan().served()).isEqualTo(Math.min(700, (long) resources * places));
        Proofs.assertPricesHold(problem, capacity, priced, (request, resource) -> true);
    }

    /** A request has two or three resources in reach, so the pairs are listed from a grid. Many lie exactly on the limit. */
    @ParameterizedTest
    @CsvSource({"0, 40, 40, 1", "1, 40, 40, 1", "2, 40, 40, 1", "0, 1600, 1, 1", "1, 1, 1600, 1", "0, 40, 40, 2"})
    void pricesHoldWhereFewAreInReach(int metric, int width, int height, int places) {
        Random random = new Random(width + metric);
        int size = 600;
        double unit = metric == 2 ? 1e-4 : 1;
        IntFunction<double[]> within = length ->
                random.ints(size, 0, length).mapToDouble(value -> unit * value).toArray();
        // On the globe, a unit is 11.1 m.
        double[] deadlines = random.ints(size, -1, 4)
                .mapToDouble(reach -> metric == 2 ? 11.5 * reach : reach)
                .toArray();
        int[] capacity = IntStream.generate(() -> places).limit(size).toArray();
        Problem problem = Problem.of(
                        List.of(Travel.euclidean(1), Travel.manhattan(1), Travel.geo())
                                .get(metric),
                        within.apply(width),
                        within.apply(height),
                        within.apply(width),
                        within.apply(height))
                .withDeadlines(deadlines, 1)
                .withCapacities(capacity);
        assertThat(NearbyPairs.ifFew(problem.points)).isNotNull();

        PricedPlan priced = Dispatch.leastWait(problem);

        Proofs.assertPricesHold(
                problem,
                capacity,
                priced,
                (request, resource) -> problem.travelTime(request, resource) <= deadlines[request]);
        Plan onTrees = Dispatch.mostServed(problem);
        assertThat(priced.plan().served()).isEqualTo(onTrees.served());
        for (int request = 0; request < size; request++) {
            if (priced.plan().resource(request) == Plan.NONE && onTrees.resource(request) == Plan.NONE) {
                assertThat(priced.plan().why(request)).isEqualTo(onTrees.why(request));
            }
        }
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
