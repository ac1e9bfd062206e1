package dev.muster.engine.ground;

import dev.muster.events.Policy;
import dev.muster.events.Terms;
import dev.muster.roads.search.Router;
import dev.muster.solver.Plan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Matches vehicles on roads to requests of which many are alike, as they are at a gate. The sides change places: each vehicle asks
 * for a crowd, which has room for as many as it has requests. The matching is as good, and 3,000 buses and as many requests at one
 * gate make 3,000 pairs in place of nine million.
 */
final class Crowds {
    /** Where no crowd has so many requests, their pairs are as soon listed one by one. */
    private static final int LARGE = 100;
    /** The solver is slower with capacities, so crowds pay only if they have so many requests on average. */
    private static final int LEAST_MEAN_SIZE = 4;

    private record Alike(int node, double deadline) {}

    private final Router router;
    private final Sides sides;
    /** The requests of each crowd that have no vehicle yet. */
    private final List<Queue<Integer>> crowds;

    private Crowds(Router router, Sides sides, List<Queue<Integer>> crowds) {
        this.router = router;
        this.sides = sides;
        this.crowds = crowds;
    }

    /** Null if there is nothing to gain. */
    static @Nullable Crowds of(Router router, Sides sides) {
        Sides.Places requests = sides.requests();
        int largest = 0;
        Map<Alike, Queue<Integer>> crowds = new LinkedHashMap<>();
        for (int i = 0; i < requests.size(); i++) {
            Alike key = new Alike(router.node(requests.y()[i], requests.x()[i]), sides.deadlines()[i]);
            Queue<Integer> crowd = crowds.computeIfAbsent(key, first -> new ArrayDeque<>());
            crowd.add(i);
            largest = Math.max(largest, crowd.size());
            if (crowds.size() > requests.size() / LEAST_MEAN_SIZE) {
                return null;
            }
        }
        return largest < LARGE ? null : new Crowds(router, sides, new ArrayList<>(crowds.values()));
    }

    /** See {@link Ground#match}. */
    int[] match(Terms terms, Policy policy) {
        int[] sizes = crowds.stream().mapToInt(Queue::size).toArray();
        Plan plan = SolverTerms.pair(
                policy, new RoadPairs(terms, router, firstOfEach()).reversed().withCapacities(sizes), null);
        int[] vehicles = new int[sides.requests().size()];
        Arrays.fill(vehicles, Plan.NONE);
        for (int vehicle = 0; vehicle < sides.resources().size(); vehicle++) {
            if (plan.resource(vehicle) != Plan.NONE) {
                vehicles[crowds.get(plan.resource(vehicle)).remove()] = vehicle;
            }
        }
        return vehicles;
    }

    private Sides firstOfEach() {
        Sides.Places all = sides.requests();
        Sides.Places firsts = new Sides.Places(ofTheFirsts(all.x()), ofTheFirsts(all.y()), ofTheFirsts(all.speed()));
        return new Sides(firsts, ofTheFirsts(sides.deadlines()), sides.resources(), sides.room(), sides.lags(), null);
    }

    private double[] ofTheFirsts(double[] byRequest) {
        return crowds.stream().mapToDouble(crowd -> byRequest[crowd.element()]).toArray();
    }
}
