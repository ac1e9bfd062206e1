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
    /** Up to here the reward is at most some hundreds of deadlines, and costs the sums only a few bits. */
    private static final int FEW_REQUESTS = 256;

    private LeastWait() {}

    static PricedPlan solve(Problem problem) {
        double longest = 0;
        for (int request = 0; request < problem.requestCount(); request++) {
            longest = Math.max(longest, problem.deadline(request));
        }
        Pairs pairs = Pairs.of(problem);
        boolean small = problem.requestCount() <= FEW_REQUESTS && longest > 0 && longest <= pairs.longestTime();
        return small ? inOnePart(pairs, (problem.requestCount() + 1) * longest) : inTwoParts(pairs.listedIfSparse());
    }

    /** A rolling window is too small to repay the split. A reward above any total travel time puts serving first. */
    private static PricedPlan inOnePart(Pairs pairs, double reward) {
        Problem problem = pairs.problem;
        Market market = Market.cleared(pairs, reward);
        Matching matching = new Matching(market.buyers.mate, market.goods.mate);
        double[] requestPrices = new double[problem.requestCount()];
        double[] resourcePrices = new double[problem.resourceCount()];
        market.buyers.copyPrices(requestPrices, reward);
        market.goods.copyPrices(resourcePrices, 0);
        return new PricedPlan(MatchingExplanation.plan(pairs, matching), reward, requestPrices, resourcePrices);
    }

    private static PricedPlan inTwoParts(Pairs pairs) {
        Problem problem = pairs.problem;
        Scarcity scarcity = new Scarcity(pairs, MostServed.solve(pairs));
        List<Market> parts = Both.of(
                Math.min(problem.requestCount(), problem.resourceCount()),
                () -> Market.cleared(
                        pairs.where(scarcity.request, scarcity.resource, true).reversed(), Double.POSITIVE_INFINITY),
                () -> Market.cleared(
                        pairs.where(scarcity.request, scarcity.resource, false), Double.POSITIVE_INFINITY));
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
