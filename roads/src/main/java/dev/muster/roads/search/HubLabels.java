package dev.muster.roads.search;

import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.Cost;
import dev.muster.roads.graph.IntList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The upward searches of the nodes in use, kept. A quickest path passes through a hub that the labels of both its ends have.
 * Safe for many threads: a label never changes, and at worst is worked out twice.
 */
public final class HubLabels {
    /**
     * The nodes that an upward search settles, cheapest first.
     *
     * @param parent the place in this label of the node before each
     */
    record Label(int[] hub, long[] cost, int[] parent) {}

    /** Past this many hubs in all, which is a sixteenth of the heap, the labels are forgotten. */
    private static final long MOST_HUBS = Runtime.getRuntime().maxMemory() / 16 / 16;

    final Hierarchy hierarchy;
    final TimeTable table;
    private final @Nullable Label[] leaving;
    private final @Nullable Label[] arriving;
    private final AtomicLong hubs = new AtomicLong();

    public HubLabels(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        table = new TimeTable(hierarchy);
        leaving = new Label[hierarchy.order().length];
        arriving = new Label[leaving.length];
    }

    boolean has(int node, boolean leaves) {
        return (leaves ? leaving : arriving)[node] != null;
    }

    Label of(int node, boolean leaves, Dijkstra search) {
        @Nullable Label[] kept = leaves ? leaving : arriving;
        Label label = kept[node];
        if (label == null) {
            label = leaves
                    ? climb(node, hierarchy.up(), hierarchy.down(), search)
                    : climb(node, hierarchy.down(), hierarchy.up(), search);
            if (hubs.addAndGet(label.hub.length + 6L) > MOST_HUBS) {
                hubs.set(0);
                Arrays.fill(leaving, null);
                Arrays.fill(arriving, null);
            }
            kept[node] = label;
        }
        return label;
    }

    private static Label climb(int start, Arcs with, Arcs against, Dijkstra search) {
        IntList hubs = new IntList();
        search.start(start);
        for (int node = start; (node = search.next(Cost.FAR)) != Dijkstra.NONE; ) {
            if (!isStalled(node, against, search)) {
                search.relax(with, node, hubs.size());
                hubs.add(node);
            }
        }
        long[] costs = new long[hubs.size()];
        int[] parents = new int[hubs.size()];
        for (int i = 0; i < hubs.size(); i++) {
            costs[i] = search.cost(hubs.get(i));
            parents[i] = search.mark(hubs.get(i));
        }
        // Made last, so that another thread which sees the label sees all of it.
        return new Label(hubs.toArray(), costs, parents);
    }

    /** A node that is reached more cheaply by way of a higher one is on no quickest climb. */
    private static boolean isStalled(int node, Arcs against, Dijkstra search) {
        for (int arc = against.first()[node]; arc < against.first()[node + 1]; arc++) {
            if (search.cost(against.head()[arc]) + against.cost()[arc] < search.cost(node)) {
                return true;
            }
        }
        return false;
    }
}
