package dev.muster.roads.search;

import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.Cost;
import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * All the driving times from a node, or to it. A row is worked out by one pass down the hierarchy (PHAST: Delling and others, 2011).
 *
 * <p>A small map keeps every row that is asked for. On a large one, a node earns its row once the single questions about it have
 * cost as much as the pass would, as those about a gate soon have. Safe for many threads: a row never changes, and a lost count only
 * puts one off.
 */
final class TimeTable {
    private static final int MOST_NODES_OF_A_SMALL_MAP = 8000;
    /** Whoever has asked for this many rows of a small map will want most of them. */
    private static final int WORTH_FILLING = 300;
    /** The pass takes about as long for so many nodes as the labels do for one question. */
    private static final int NODES_PER_QUESTION = 4;
    /** Past this many weights in all, which is a thirty-second of the heap, a large map's rows are forgotten. */
    private static final long MOST_WEIGHTS = Runtime.getRuntime().maxMemory() / 32 / Integer.BYTES;

    private final Hierarchy hierarchy;
    private final int nodes;
    private final boolean small;
    private final @Nullable TimeRow[] rows;
    /** By row, how often it would have been of use. */
    private final int[] questions;

    private final AtomicInteger made = new AtomicInteger();

    TimeTable(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        nodes = hierarchy.order().length;
        rows = new TimeRow[2 * nodes];
        questions = new int[rows.length];
        small = nodes <= MOST_NODES_OF_A_SMALL_MAP
                && (long) rows.length * nodes * Integer.BYTES
                        <= Runtime.getRuntime().maxMemory() / 6;
    }

    /** Otherwise, which rows it has depends on what it has been asked before. */
    boolean givesEveryRow() {
        return small;
    }

    /** Notes so many questions to the labels that this row would have answered. */
    void asked(int node, boolean leaves, int count) {
        if (!small) {
            questions[place(node, leaves)] += count;
        }
    }

    private static int place(int node, boolean leaves) {
        return 2 * node + (leaves ? 1 : 0);
    }

    /** Null unless it has been made. */
    @Nullable
    TimeRow kept(int node, boolean leaves) {
        return rows[place(node, leaves)];
    }

    /** Null if the node has yet to earn it. */
    @Nullable
    TimeRow row(int node, boolean leaves, HubLabels labels, Dijkstra search) {
        TimeRow row = kept(node, leaves);
        if (row == null && (small || questions[place(node, leaves)] > nodes / NODES_PER_QUESTION)) {
            return make(node, leaves, labels, search);
        }
        return row;
    }

    private TimeRow make(int node, boolean leaves, HubLabels labels, Dijkstra search) {
        makeRoom(labels);
        TimeRow row = new TimeRow(sweep(labels.of(node, leaves, search), leaves ? hierarchy.down() : hierarchy.up()));
        rows[place(node, leaves)] = row;
        return row;
    }

    private void makeRoom(HubLabels labels) {
        long count = made.incrementAndGet();
        // Background work keeps to its own thread.
        if (small && count == WORTH_FILLING && Thread.currentThread().getPriority() > Thread.MIN_PRIORITY) {
            ForkJoinPool.commonPool().execute(() -> fill(labels));
        } else if (!small && count * nodes > MOST_WEIGHTS) {
            made.set(1);
            Arrays.fill(rows, null);
            Arrays.fill(questions, 0);
        }
    }

    /** From the far end, on another core. */
    private void fill(HubLabels labels) {
        Dijkstra search = new Dijkstra(nodes);
        for (int i = rows.length - 1; i >= 0; i--) {
            row(i / 2, i % 2 == 1, labels, search);
        }
    }

    private int[] sweep(HubLabels.Label label, Arcs higher) {
        int[] order = hierarchy.order();
        int[] first = higher.first();
        int[] head = higher.head();
        long[] cost = higher.cost();
        int[] weights = new int[order.length];
        Arrays.fill(weights, Cost.MOST_WEIGHT);
        for (int i = 0; i < label.hub().length; i++) {
            weights[label.hub()[i]] = Cost.weight(label.cost()[i]);
        }
        for (int rank = order.length - 1; rank >= 0; rank--) {
            int node = order[rank];
            int least = weights[node];
            for (int arc = first[node]; arc < first[node + 1]; arc++) {
                least = Math.min(least, weights[head[arc]] + Cost.weight(cost[arc]));
            }
            weights[node] = least;
        }
        return weights;
    }
}
