package dev.muster.solver;

import java.util.List;

/**
 * Among maximum matchings, one with the least total travel time.
 *
 * <p>Any maximum matching shows where resources are scarce ({@link Scarcity}). That splits the problem in two: in the
 * scarce part every resource must be used, and in the rest every request must be served. Each is then a plain
 * assignment problem, known to be solvable, with no penalty for being left out to spoil the arithmetic.
 */
final class LeastWait {
    private LeastWait() {}

    static PricedPlan solve(Problem problem) {
        Pairs pairs = Pairs.of(problem).listedIfSparse();
        Scarcity scarcity = new Scarcity(pairs, MostServed.solve(pairs));
        List<Market> parts = Both.of(
                Math.min(problem.requestCount(), problem.resourceCount()),
                () -> Market.cleared(
                        pairs.where(scarcity.request, scarcity.resource, true).reversed()),
                () -> Market.cleared(pairs.where(scarcity.request, scarcity.resource, false)));
        Market scarce = parts.get(0);
        Market ample = parts.get(1);

        int[] resourceOf = Matching.unmatched(problem.requestCount());
        ample.buyers.copyMates(resourceOf);
        scarce.goods.copyMates(resourceOf);

        // Large enough to cover the pairs that cross between the two parts as well.
        double reward = scarce.highestOutlay() + ample.highestOutlay();
        double[] requestPrices = new double[problem.requestCount()];
        double[] resourcePrices = new double[problem.resourceCount()];
        ample.buyers.copyPrices(requestPrices, reward);
        ample.goods.copyPrices(resourcePrices, 0);
        scarce.buyers.copyPrices(resourcePrices, reward);
        scarce.goods.copyPrices(requestPrices, 0);
        Plan plan = Plan.oneEach(problem, resourceOf, () -> new MatchingExplanation(pairs, scarcity.groups(pairs)));
        return new PricedPlan(plan, reward, requestPrices, resourcePrices);
    }
}
