package dev.muster.checker.travel;

import java.util.Arrays;

/** The nodes that a search has reached and not yet left, as a binary heap with the cheapest on top. One may be in it twice. */
final class Frontier {
    private static final int FIRST_ROOM = 16;

    private long[] costs = new long[FIRST_ROOM];
    private int[] nodes = new int[FIRST_ROOM];
    private int size;

    int size() {
        return size;
    }

    /** {@link Long#MAX_VALUE} if it is empty. */
    long leastCost() {
        return size == 0 ? Long.MAX_VALUE : costs[0];
    }

    void add(int node, long cost) {
        if (size == costs.length) {
            costs = Arrays.copyOf(costs, 2 * size);
            nodes = Arrays.copyOf(nodes, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && costs[(hole - 1) / 2] > cost) {
            hole = fill(hole, (hole - 1) / 2);
        }
        costs[hole] = cost;
        nodes[hole] = node;
    }

    /** Takes out the node that has the {@link #leastCost}. */
    int remove() {
        int cheapest = nodes[0];
        size--;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            if (child + 1 < size && costs[child + 1] < costs[child]) {
                child++;
            }
            if (costs[size] <= costs[child]) {
                break;
            }
            hole = fill(hole, child);
        }
        fill(hole, size);
        return cheapest;
    }

    /** Returns the hole that this leaves. */
    private int fill(int hole, int from) {
        costs[hole] = costs[from];
        nodes[hole] = nodes[from];
        return from;
    }
}
