package dev.muster.solver;

/**
 * The policies. Each is exact, keeps no table of all pairs, and gives the same plan for the same problem on every
 * machine. All may be called from many threads at once.
 */
public final class Dispatch {
    private Dispatch() {}

    /** As many requests as possible, one to a resource. */
    public static Plan mostServed(Problem problem) {
        Pairs pairs = Pairs.of(problem).listedIfSparse();
        return MatchingExplanation.plan(pairs, MostServed.solve(pairs));
    }

    /** As many requests as possible, one to a resource, and among such plans the least total travel time. */
    public static PricedPlan leastWait(Problem problem) {
        return LeastWait.solve(problem);
    }

    /** The greedy baseline: in index order, each request takes its quickest free resource, if that is in time. */
    public static Plan nearestFirst(Problem problem) {
        Pairs pairs = Pairs.of(problem);
        return Plan.oneEach(
                problem,
                Quickest.greedy(pairs).byIndex(pairs),
                () -> new MatchingExplanation(pairs, new Shortage[problem.requestCount()]));
    }

    /**
     * As many round trips as possible for one shuttle, each back by its rider's deadline.
     *
     * @throws IllegalArgumentException if there is more than one resource, or the requests have speeds
     */
    public static Plan mostTrips(Problem problem) {
        if (problem.resourceCount() > 1) {
            throw new IllegalArgumentException("most-trips takes one shuttle, not " + problem.resourceCount());
        }
        for (double speed : problem.requests.speed()) {
            if (speed != 1) {
                throw new IllegalArgumentException("most-trips takes no request speeds; give the shuttle's speed");
            }
        }
        return new MostTrips(problem).solve();
    }

    /**
     * As many targets as the deadlines allow, with the last hit as early as possible. A tower's k-th shot lands at
     * {@code k * launchTime + (k - 1) * reloadTime + travelTime}.
     */
    public static FinishPlan earliestFinish(Problem problem, double launchTime, double reloadTime) {
        if (!(launchTime >= 0 && launchTime <= Problem.LARGEST && reloadTime >= 0 && reloadTime <= Problem.LARGEST)) {
            throw new IllegalArgumentException("launchTime is " + launchTime + " and reloadTime is " + reloadTime
                    + "; both must be from 0 to 1e15");
        }
        return EarliestFinish.solve(problem, launchTime, reloadTime);
    }
}
