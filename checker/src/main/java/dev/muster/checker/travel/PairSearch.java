package dev.muster.checker.travel;

import com.carrotsearch.hppc.IntArrayList;
import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.Cost;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The cheapest path between two nodes, by A* with landmarks (Goldberg and Harrelson). Plain searches give every node's weight to and
 * from a few far-flung nodes. By the triangle inequality those bound what is left of a path from below, so the search keeps near the
 * straight way and is still exact. The landmarks are laid only once the searches without them have added up to the whole map.
 */
final class PairSearch {
    private static final int LANDMARKS = 6;
    /** Each landmark has two weights for a node: from it, and to it. */
    private static final int ROW = 2 * LANDMARKS;

    private final Arcs edges;
    private final Arcs backwards;
    /** One past the last node. A search for it goes everywhere. */
    private final int nowhere;

    private final long[] costs;
    private final IntArrayList reached = new IntArrayList();
    /** A row for each node; empty until the landmarks are laid. Weights to a landmark are negated, so that all bound alike. */
    private int[] weights = new int[0];

    private long steps;

    PairSearch(Arcs edges, Arcs backwards) {
        this.edges = edges;
        this.backwards = backwards;
        nowhere = edges.nodes();
        costs = new long[nowhere + 1];
        Arrays.fill(costs, Cost.FAR);
    }

    /** The nodes that it has left, in all its searches. */
    long steps() {
        return steps;
    }

    /** {@link Cost#FAR} if there is no path. */
    long cost(int start, int end) {
        if (weights.length == 0 && steps > edges.nodes()) {
            weights = landmarkWeights(start);
        }
        search(edges, start, end);
        return costs[end];
    }

    private void search(Arcs arcs, int start, int end) {
        for (int i = 0; i < reached.size(); i++) {
            costs[reached.get(i)] = Cost.FAR;
        }
        reached.clear();
        Frontier frontier = new Frontier();
        reach(start, 0, end, frontier);
        while (frontier.leastCost() < costs[end]) {
            long estimate = frontier.leastCost();
            int node = frontier.remove();
            if (estimate == costs[node] + atLeast(node, end)) {
                steps++;
                for (int edge = arcs.first()[node]; edge < arcs.first()[node + 1]; edge++) {
                    reach(arcs.head()[edge], costs[node] + arcs.cost()[edge], end, frontier);
                }
            }
        }
    }

    private void reach(int node, long cost, int end, Frontier frontier) {
        if (cost < costs[node]) {
            costs[node] = cost;
            reached.add(node);
            frontier.add(node, cost + atLeast(node, end));
        }
    }

    /** No path from the node to the end costs less. */
    private long atLeast(int node, int end) {
        int weight = 0;
        if (weights.length > 0) {
            for (int i = 0; i < ROW; i++) {
                weight = Math.max(weight, weights[ROW * end + i] - weights[ROW * node + i]);
            }
        }
        return Cost.of(weight, 0);
    }

    /** Each is the node that is furthest from those before it, or for the first, from any node. */
    private int[] landmarkWeights(int anyNode) {
        int[] rows = new int[ROW * edges.nodes()];
        int[] fromNearest = weightsFrom(anyNode, edges);
        for (int i = 0; i < LANDMARKS; i++) {
            int landmark = furthest(fromNearest);
            int[] from = weightsFrom(landmark, edges);
            int[] to = weightsFrom(landmark, backwards);
            for (int node = 0; node < edges.nodes(); node++) {
                rows[ROW * node + 2 * i] = from[node];
                rows[ROW * node + 2 * i + 1] = -to[node];
                fromNearest[node] = i == 0 ? from[node] : Math.min(fromNearest[node], from[node]);
            }
        }
        return rows;
    }

    /** A node that cannot be reached has the most weight. The bounds hold all the same, as for any cap on the weights. */
    private int[] weightsFrom(int start, Arcs arcs) {
        search(arcs, start, nowhere);
        int[] found = new int[arcs.nodes()];
        Arrays.setAll(found, node -> Math.min(Cost.MOST_WEIGHT, Cost.weight(costs[node])));
        return found;
    }

    private static int furthest(int[] away) {
        return IntStream.range(0, away.length)
                .filter(node -> away[node] < Cost.MOST_WEIGHT)
                .reduce((one, other) -> away[other] > away[one] ? other : one)
                .orElseThrow();
    }
}
