package dev.muster.engine.ground;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Position;
import dev.muster.roads.graph.Cost;
import dev.muster.roads.graph.IntList;
import dev.muster.roads.graph.RoadGraph;
import dev.muster.roads.search.DrivingRouter;
import dev.muster.roads.search.NodePairs;
import dev.muster.roads.search.TimeRow;
import dev.muster.roads.search.Trail;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Driving from node to node. */
record RoadDriving(RoadGround ground, DrivingRouter router, double slowdown, Layout layout) implements Driving {
    RoadDriving(RoadGround ground, DrivingRouter router, double slowdown) {
        this(ground, router, slowdown, new Layout.Roads(router.graph().classes()));
    }

    private static final class Rows implements Spokes {
        private final int[] outwards;
        private final int[] inwards;

        /** It only keeps the compiler from dropping the reads. */
        @SuppressWarnings("UnusedVariable")
        private int fetched;

        Rows(int[] outwards, int[] inwards) {
            this.outwards = outwards;
            this.inwards = inwards;
        }

        @Override
        public void prefetch(int node) {
            fetched += outwards[node] + inwards[node];
        }

        @Override
        public double to(int node, Site other) {
            return outwards[node];
        }

        @Override
        public double from(int node, Site other) {
            return inwards[node];
        }
    }

    private record Searches(DrivingRouter router, int hub) implements Spokes {
        @Override
        public double to(int node, Site other) {
            return router.weight(hub, node, true);
        }

        @Override
        public double from(int node, Site other) {
            return router.weight(hub, node, false);
        }
    }

    @Override
    public Driving twin() {
        return new RoadDriving(ground, (DrivingRouter) ground.secondRouter(), slowdown, layout);
    }

    @Override
    public Site site(Position at) {
        return new Site(at, router.node(at.y(), at.x()), 0, 0, 0);
    }

    @Override
    public double distance(Site from, Site to) {
        return router.weight(to.node(), from.node(), false);
    }

    @Override
    public Double metres(Site from, Site to) {
        return Cost.centimetres(router.cost(from.node(), to.node())) / 100.0;
    }

    @Override
    public void prefetch(int node, int target) {
        router.prefetch(node, target);
    }

    @Override
    public Place place(Site site) {
        return new Place.Node(site.node());
    }

    @Override
    public double pace(double speed) {
        return slowdown;
    }

    @Override
    public Spokes spokes(Site hub) {
        TimeRow outwards = router.row(hub.node(), true);
        TimeRow inwards = router.row(hub.node(), false);
        if (outwards == null || inwards == null) {
            return new Searches(router, hub.node());
        }
        return new Rows(outwards.weights(), inwards.weights());
    }

    @Override
    public Progress advance(Site from, Site to, Progress earlier, double distance) {
        if (earlier.covered() >= distance) {
            return earlier;
        }
        int start = earlier.at().node();
        Trail trail = earlier.trail() == null ? Trail.from(start) : earlier.trail();
        while (trail.node() != to.node()
                && (Cost.weight(trail.cost()) < distance || (trail.node() != start && router.isHidden(trail.node())))) {
            trail = router.step(trail, to.node());
        }
        int node = trail.node();
        if (node == start) {
            return earlier;
        }
        RoadGraph graph = router.graph();
        Position reached =
                router.isHidden(node) ? to.at() : new Position.Geo(graph.latitude(node), graph.longitude(node));
        return new Progress(new Site(reached, node, 0, 0, 0), Cost.weight(trail.cost()), trail);
    }

    /** By node, whichever way they are found, since that reads a row of the table from end to end. */
    @Override
    public IntFunction<int[]> within(Site[] origins, Site[] targets, double[] distances) {
        int[] nodes = nodesOf(origins);
        int[] byNode = RadixSort.order(nodes);
        IntFunction<int[]> near = within(RadixSort.inOrder(nodes, byNode), targets, distances);
        return target -> {
            int[] found = near.apply(target);
            for (int i = 0; i < found.length; i++) {
                found[i] = byNode[found[i]];
            }
            return found;
        };
    }

    private static int[] nodesOf(Site[] sites) {
        int[] nodes = new int[sites.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = sites[i].node();
        }
        return nodes;
    }

    /** The targets that have no row share one search. */
    private IntFunction<int[]> within(int[] nodes, Site[] targets, double[] distances) {
        int[] targetNodes = nodesOf(targets);
        @Nullable TimeRow[] rows = router.rowsTo(targetNodes, nodes.length);
        int[] limits = new int[targets.length];
        int[] placeInSearch = new int[targets.length];
        IntList searched = new IntList();
        IntList searchedLimits = new IntList();
        for (int target = 0; target < targets.length; target++) {
            limits[target] = (int) Math.max(-1, Math.min(Cost.MOST_WEIGHT, Math.floor(distances[target])));
            if (rows[target] == null) {
                placeInSearch[target] = searched.size();
                searched.add(targetNodes[target]);
                searchedLimits.add(limits[target]);
            }
        }
        NodePairs pairs =
                searched.size() == 0 ? null : router.within(nodes, searched.toArray(), searchedLimits.toArray());
        return target -> {
            TimeRow row = rows[target];
            if (row != null) {
                return row.within(nodes, limits[target]);
            }
            int[] first = requireNonNull(pairs).first();
            int place = placeInSearch[target];
            int[] found = Arrays.copyOfRange(pairs.origin(), first[place], first[place + 1]);
            Arrays.sort(found);
            return found;
        };
    }
}
