package dev.muster.solver;

import dev.muster.solver.graph.PairGraph;
import dev.muster.solver.matching.Matching;
import dev.muster.solver.matching.PushRelabel;
import dev.muster.solver.matching.ScarcePart;
import dev.muster.solver.matching.ShortGroups;
import dev.muster.solver.mincost.MinCostMatching;
import dev.muster.solver.nearest.NearestFirst;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** The three policies that give each request one place, on points or on listed pairs. */
record Pairing(PairGraph pairs, TravelTimes times, IntToDoubleFunction deadline) {
    /** By index. */
    interface TravelTimes {
        double of(int request, int resource);
    }

    Plan mostServed() {
        Matching matching = PushRelabel.solve(pairs);
        return plan(matching.byIndex(pairs), () -> new ScarcePart(pairs, matching).groups(pairs), () -> this);
    }

    PricedPlan leastWait() {
        return leastWait(() -> this);
    }

    /** The explaining pairing is of the same problem, and is made only if someone asks why. */
    PricedPlan leastWait(Supplier<Pairing> explaining) {
        MinCostMatching.Result least = MinCostMatching.solve(pairs);
        return new PricedPlan(
                plan(least.resourceOf(), least.groups(), explaining),
                least.reward(),
                least.requestPrices(),
                least.resourcePrices());
    }

    Plan nearestFirst() {
        return plan(NearestFirst.solve(pairs).byIndex(pairs), () -> new ShortGroups(pairs.near().size), () -> this);
    }

    private Plan plan(int[] resourceOf, Supplier<ShortGroups> groups, Supplier<Pairing> explaining) {
        double[] eta = new double[resourceOf.length];
        for (int request = 0; request < eta.length; request++) {
            if (resourceOf[request] != Plan.NONE) {
                eta[request] = times.of(request, resourceOf[request]);
            }
        }
        return new Plan(
                pairs.far().size, resourceOf, eta, null, () -> new MatchingExplanation(explaining.get(), groups.get()));
    }
}
