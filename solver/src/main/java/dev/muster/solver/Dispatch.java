package dev.muster.solver;

import dev.muster.solver.doors.DoorMatching;
import dev.muster.solver.doors.NearestDoor;
import dev.muster.solver.geometry.FeasiblePairs;
import dev.muster.solver.shuttle.MooreHodgson;
import dev.muster.solver.towers.EarliestFinishSearch;

/**
 * The policies. Each gives the same plan for the same problem on every machine. Except with doors, each is exact and
 * makes no table of all pairs. All may be called from many threads at once.
 */
public final class Dispatch {
    private Dispatch() {}

    /** As many requests as possible, one to a place. */
    public static Plan mostServed(Problem problem) {
        return problem.pairing().mostServed();
    }

    /** As many requests as possible, one to a place. */
    public static Plan mostServed(ListedProblem problem) {
        return problem.pairing().mostServed();
    }

    /** As many guests as the doors and the room allow. */
    public static Plan mostServed(DoorProblem problem) {
        return problem.maximum(DoorMatching::mostServed);
    }

    /** As many guests as the doors and the room allow, with a total time to entry within 5% of the least. */
    public static Plan leastWait(DoorProblem problem) {
        return problem.maximum(DoorMatching::leastWait);
    }

    /** As many requests as possible, one to a place, and among such plans the least total travel time. */
    public static PricedPlan leastWait(Problem problem) {
        return problem.leastWait();
    }

    /** As many requests as possible, one to a place, and among such plans the least total travel time. */
    public static PricedPlan leastWait(ListedProblem problem) {
        return problem.pairing().leastWait();
    }

    /** The greedy baseline: in index order, each request takes its quickest resource with room, if that is in time. */
    public static Plan nearestFirst(Problem problem) {
        return problem.pairing().nearestFirst();
    }

    /** The greedy baseline: in index order, each request takes its quickest listed resource with room. */
    public static Plan nearestFirst(ListedProblem problem) {
        return problem.pairing().nearestFirst();
    }

    /** The greedy baseline: in index order, each guest takes the first slot at the nearest shelter that has room and one left. */
    public static Plan nearestFirst(DoorProblem problem) {
        return problem.greedy(NearestDoor::solve);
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
        for (double speed : problem.points.requests.speed()) {
            if (speed != 1) {
                throw new IllegalArgumentException("most-trips takes no request speeds; give the shuttle's speed");
            }
        }
        requireNoCapacities(problem, "most-trips");
        MooreHodgson trips = new MooreHodgson(problem.points);
        return Plan.inTurns(
                problem, trips.solve(), () -> rider -> new Why.OutOfTime(trips.tripTime(rider), trips.timeLeft(rider)));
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
        requireNoCapacities(problem, "earliest-finish");
        FeasiblePairs pairs = FeasiblePairs.of(problem.points);
        EarliestFinishSearch.Result earliest = EarliestFinishSearch.solve(pairs, launchTime, reloadTime);
        return new FinishPlan(
                Plan.inTurns(
                        problem, earliest.schedule(), () -> new TowerExplanation(pairs, earliest.groups(), launchTime)),
                earliest.bottleneck());
    }

    private static void requireNoCapacities(Problem problem, String policy) {
        if (problem.points.resources.capacity() != null) {
            throw new IllegalArgumentException(policy + " takes no capacities; its resources serve in turns");
        }
    }
}
