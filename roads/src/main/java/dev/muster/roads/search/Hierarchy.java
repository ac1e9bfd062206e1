package dev.muster.roads.search;

import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.IntList;
import dev.muster.roads.graph.RoadGraph;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * A contraction hierarchy (Geisberger, Sanders, Schultes and Delling, 2008). The nodes are ranked, and shortcuts are added until
 * some quickest path between any two nodes only climbs and then only descends.
 *
 * @param order the nodes from the lowest rank to the highest
 * @param up each node's arcs to higher nodes
 * @param down each node's arcs from higher nodes, turned round
 * @param upVia for each arc, the node that a shortcut skips, or the complement of the edge that it is; {@code downVia} likewise
 */
public record Hierarchy(int[] order, Arcs up, int[] upVia, Arcs down, int[] downVia) {
    /** {@code progress} is told the share that is done. */
    public static Hierarchy of(Arcs graph, DoubleConsumer progress) {
        return new Contraction(graph).run(progress);
    }

    /**
     * That of a graph which is much like {@code own}, this one's. Ranking the nodes is most of the work, so they keep their ranks, and
     * new nodes come lowest. If that needs more shortcuts than this has arcs, the graphs are not alike, and it is ranked afresh.
     */
    public Hierarchy carriedOver(RoadGraph own, RoadGraph similar, DoubleConsumer progress) {
        long arcs = (long) up.head().length + down.head().length;
        Hierarchy carried = new Contraction(similar.edges()).run(orderOn(own, similar), arcs, progress);
        return carried != null ? carried : of(similar.edges(), progress);
    }

    /** The two graphs number their nodes differently, so they are matched by position. */
    private int[] orderOn(RoadGraph own, RoadGraph similar) {
        long[] positions = new long[order.length];
        Arrays.setAll(positions, node -> position(own, node));
        Arrays.sort(positions);
        int[] ranks = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            ranks[Arrays.binarySearch(positions, position(own, order[rank]))] = rank;
        }
        long[] ranked = new long[similar.nodes()];
        for (int node = 0; node < ranked.length; node++) {
            int found = Arrays.binarySearch(positions, position(similar, node));
            ranked[node] = (found < 0 ? 0 : ranks[found] + 1L) << Integer.SIZE | node;
        }
        Arrays.sort(ranked);
        return Arrays.stream(ranked).mapToInt(key -> (int) key).toArray();
    }

    private static long position(RoadGraph graph, int node) {
        return (long) graph.lat()[node] << Integer.SIZE | Integer.toUnsignedLong(graph.lon()[node]);
    }

    /** Appends the edges that the arc between two nodes stands for. */
    void unpack(int from, int to, IntList path) {
        IntList ahead = new IntList();
        ahead.add(to);
        for (int at = from; ahead.size() > 0; ) {
            int next = ahead.get(ahead.size() - 1);
            int arc = up.find(at, next);
            int via = arc >= 0 ? upVia[arc] : downVia[down.find(next, at)];
            if (via < 0) {
                path.add(~via);
                at = ahead.removeLast();
            } else {
                ahead.add(via);
            }
        }
    }
}
