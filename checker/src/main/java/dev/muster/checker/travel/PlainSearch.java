package dev.muster.checker.travel;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntLongHashMap;
import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.Cost;

/** The checker's own Dijkstra, on a map's edges alone. It goes only as far as it is asked, and can be asked again. */
final class PlainSearch {
    private final Arcs edges;
    private final IntLongHashMap costs = new IntLongHashMap();
    private final IntArrayList settled = new IntArrayList();
    private final Frontier frontier = new Frontier();

    PlainSearch(Arcs edges) {
        this.edges = edges;
    }

    PlainSearch from(int node, long cost) {
        if (cost < costs.getOrDefault(node, Long.MAX_VALUE)) {
            costs.put(node, cost);
            frontier.add(node, cost);
        }
        return this;
    }

    private void step() {
        long cost = frontier.leastCost();
        int node = frontier.remove();
        if (cost == costs.get(node)) {
            settled.add(node);
            for (int edge = edges.first()[node]; edge < edges.first()[node + 1]; edge++) {
                from(edges.head()[edge], cost + edges.cost()[edge]);
            }
        }
    }

    /** Whether its {@link #cost} needs no more searching. */
    boolean knows(int node) {
        return frontier.leastCost() >= costs.getOrDefault(node, Long.MAX_VALUE);
    }

    long cost(int node) {
        while (!knows(node)) {
            step();
        }
        return costs.getOrDefault(node, Cost.FAR);
    }

    /** Whether the node costs just this, which must be no more than some node that has been asked about. */
    boolean costs(int node, long cost) {
        return costs.getOrDefault(node, Cost.FAR) == cost;
    }

    /** The node that is so many places from the nearest; -1 past the last. */
    int nearest(int place) {
        while (place >= settled.size() && frontier.size() > 0) {
            step();
        }
        return place < settled.size() ? settled.get(place) : -1;
    }

    int size() {
        return costs.size() + frontier.size();
    }
}
