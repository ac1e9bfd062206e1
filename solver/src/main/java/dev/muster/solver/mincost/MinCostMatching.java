package dev.muster.solver.mincost;

import dev.muster.solver.graph.PairGraph;
import dev.muster.solver.matching.Matching;
import dev.muster.solver.matching.PushRelabel;
import dev.muster.solver.matching.ScarcePart;
import dev.muster.solver.matching.ShortGroups;
import dev.muster.solver.primitives.TwoThreads;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Among maximum matchings, one with the least total travel time.
 *
 * <p>Any maximum matching shows where resources are scarce ({@link ScarcePart}). That splits the problem in two: in the
 * scarce part every place must be used, and in the rest every request must be served. Each is then a plain
 * assignment problem, known to be solvable, with no penalty for being left out to spoil the arithmetic.
 */
public final class MinCostMatching {
    /** Up to here the reward is at most some hundreds of deadlines, and costs the sums only a few bits. */
    public static final int FEW_REQUESTS = 256;

    private MinCostMatching() {}

    /** By index. The groups are worked out only if someone asks. */
    public record Result(
            int[] resourceOf,
            double reward,
            double[] requestPrices,
            double[] resourcePrices,
            Supplier<ShortGroups> groups) {
        private Result(PairGraph pairs, double reward, Supplier<ShortGroups> groups) {
            this(
                    Matching.unmatched(pairs.near().size),
                    reward,
                    new double[pairs.near().size],
                    new double[pairs.far().size],
                    groups);
        }
    }

    public static Result solve(PairGraph pairs) {
        Result result = pairs.near().size <= FEW_REQUESTS && pairs.far().isUnit() ? inOnePart(pairs) : null;
        return result != null ? result : inTwoParts(pairs);
    }

    /** A rolling window is too small to repay the split. A reward above any total travel time puts serving first. */
    private static @Nullable Result inOnePart(PairGraph pairs) {
        double reward = (pairs.near().size + 1) * pairs.longestTime();
        if (reward == 0 || reward == Double.POSITIVE_INFINITY) {
            return null;
        }
        ShortestAugmentingPaths paths = new ShortestAugmentingPaths(pairs, reward);
        AssignmentResult all = paths.solve();
        if (all == null) {
            return null;
        }
        int[] columnOf = paths.columnOf;
        Result result =
                new Result(pairs, reward, () -> new ScarcePart(pairs, Matching.of(pairs, columnOf)).groups(pairs));
        all.copyTo(true, reward, result.resourceOf, result.requestPrices, result.resourcePrices);
        return result;
    }

    private static Result inTwoParts(PairGraph pairs) {
        Matching most = PushRelabel.solve(pairs);
        ScarcePart scarcity = new ScarcePart(pairs, most);
        int[] anyPlan = most.byIndex(pairs);
        List<AssignmentResult> parts = TwoThreads.of(
                Math.min(pairs.near().size, pairs.far().size),
                () -> AssignmentProblem.solve(
                        pairs.where(scarcity.request, scarcity.resource, true).reversed(), false, anyPlan),
                () -> AssignmentProblem.solve(pairs.where(scarcity.request, scarcity.resource, false), true, anyPlan));
        AssignmentResult scarce = parts.get(0);
        AssignmentResult ample = parts.get(1);

        // Large enough to cover the pairs that cross between the two parts as well.
        double reward = scarce.highestOutlay() + ample.highestOutlay();
        Result result = new Result(pairs, reward, () -> scarcity.groups(pairs));
        ample.copyTo(true, reward, result.resourceOf, result.requestPrices, result.resourcePrices);
        scarce.copyTo(false, reward, result.resourceOf, result.resourcePrices, result.requestPrices);
        return result;
    }
}
