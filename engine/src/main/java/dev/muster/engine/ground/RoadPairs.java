package dev.muster.engine.ground;

import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.roads.search.NodePairs;
import dev.muster.roads.search.Router;
import dev.muster.solver.ListedProblem;
import dev.muster.solver.Why;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lists the pairs of a window on roads that are in time, and finds the quickest resource of a request that has none. */
final class RoadPairs implements Pairs {
    /** So many pairs take a megabyte. */
    private static final int SHORT_LIST = 1 << 16;

    private final Terms terms;
    private final Router router;
    private final Sides sides;
    private final boolean onFoot;
    private final NodeGroups requests;
    private final NodeGroups resources;
    /** By group of requests, and by group of resources the one nearest to its node. Worked out when first needed. */
    private @Nullable NodePairs quickest;

    private int[] closest = {};

    RoadPairs(Terms terms, Router router, Sides sides) {
        this.terms = terms;
        this.router = router;
        this.sides = sides;
        onFoot = terms.service() == Service.UMBRELLA;
        requests = new NodeGroups(router, sides.requests(), onFoot);
        resources = new NodeGroups(router, sides.resources(), onFoot);
    }

    /** In milliseconds. */
    private double time(int request, int resource, int weight) {
        return onFoot
                ? (requests.offset[request] + weight / 100.0 + resources.offset[resource])
                        * terms.timeUnit().millis()
                        / sides.requests().speed()[request]
                : weight * terms.slowdown() + sides.lags()[resource];
    }

    /** No path of more weight than this can be in time. */
    private int limit(int request) {
        double deadline = sides.deadlines()[request];
        return (int) (1
                + (onFoot
                        ? 100
                                * (deadline
                                                * sides.requests().speed()[request]
                                                / terms.timeUnit().millis()
                                        - requests.offset[request])
                        : deadline / terms.slowdown()));
    }

    @Override
    public ListedProblem list() {
        Listed pairs = inTime();
        ListedProblem problem = ListedProblem.of(
                requests.groupOf.length, resources.groupOf.length, pairs.request, pairs.resource, pairs.time);
        return sides.hasCapacities() ? problem.withCapacities(sides.room()) : problem;
    }

    /** The same pairs, with the resources asking for the requests. */
    ListedProblem reversed() {
        Listed pairs = inTime();
        return ListedProblem.of(
                resources.groupOf.length, requests.groupOf.length, pairs.resource, pairs.request, pairs.time);
    }

    private record Listed(int[] request, int[] resource, double[] time) {
        Listed(int room) {
            this(new int[room], new int[room], new double[room]);
        }

        Listed first(int count) {
            return count == time.length
                    ? this
                    : new Listed(
                            Arrays.copyOf(request, count), Arrays.copyOf(resource, count), Arrays.copyOf(time, count));
        }
    }

    private Listed inTime() {
        int[] limits = new int[requests.nodes.length];
        for (int request = 0; request < requests.groupOf.length; request++) {
            limits[requests.groupOf[request]] = Math.max(limits[requests.groupOf[request]], limit(request));
        }
        NodePairs near = router.within(resources.nodes, requests.nodes, limits);
        // A list of millions is made once, at its size. To count it takes a second pass, which a short one is spared.
        long most = mostPairs(near);
        int room = most <= SHORT_LIST ? (int) most : fill(near, new Listed(0));
        Listed pairs = new Listed(room);
        return pairs.first(fill(near, pairs));
    }

    /** The pairs whose nodes are near enough. */
    private long mostPairs(NodePairs near) {
        long most = 0;
        for (int group = 0; group < requests.nodes.length; group++) {
            long partners = 0;
            for (int pair = near.first()[group]; pair < near.first()[group + 1]; pair++) {
                partners += resources.size(near.origin()[pair]);
            }
            most += partners * requests.size(group);
        }
        return most;
    }

    /** Lists as many as there is room for, and returns how many there are. */
    private int fill(NodePairs near, Listed pairs) {
        int count = 0;
        for (int request = 0; request < requests.groupOf.length; request++) {
            count = fill(request, near, pairs, count);
            NodePairs.requireAtMost(count);
        }
        return count;
    }

    private int fill(int request, NodePairs near, Listed pairs, int before) {
        int group = requests.groupOf[request];
        double deadline = sides.deadlines()[request];
        double unit = terms.timeUnit().millis();
        int count = before;
        for (int pair = near.first()[group]; pair < near.first()[group + 1]; pair++) {
            int origin = near.origin()[pair];
            for (int i = resources.first[origin]; i < resources.first[origin + 1]; i++) {
                double millis = time(request, resources.members[i], near.weight()[pair]);
                if (millis <= deadline && count++ < pairs.time.length) {
                    pairs.request[count - 1] = request;
                    pairs.resource[count - 1] = resources.members[i];
                    pairs.time[count - 1] = millis / unit;
                }
            }
        }
        return count;
    }

    /** As a weight. */
    private double handicap(int resource) {
        return onFoot ? 100 * resources.offset[resource] : sides.lags()[resource] / terms.slowdown();
    }

    @Override
    public Why outOfReach(int request) {
        if (quickest == null) {
            closest = new int[resources.nodes.length];
            for (int group = 0; group < closest.length; group++) {
                closest[group] = resources.members[resources.first[group]];
                for (int i = resources.first[group]; i < resources.first[group + 1]; i++) {
                    closest[group] = handicap(resources.members[i]) < handicap(closest[group])
                            ? resources.members[i]
                            : closest[group];
                }
            }
            quickest = router.quickest(
                    resources.nodes,
                    Arrays.stream(closest).mapToDouble(this::handicap).toArray(),
                    requests.nodes);
        }
        int group = requests.groupOf[request];
        int resource = closest[quickest.origin()[group]];
        return new Why.OutOfReach(
                resource,
                Math.max(0, time(request, resource, quickest.weight()[group]) - sides.deadlines()[request])
                        / terms.timeUnit().millis());
    }
}
