package dev.muster.checker.proofs;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * A plain min-cost flow, by successive shortest paths. Each unit takes the cheapest way that is left, which may undo steps of
 * earlier ones. Potentials keep every cost at 0 or more, so a unit costs one search by Dijkstra.
 */
final class CheapestFlow {
    final Node source = new Node();
    final Node sink = new Node();

    private final List<Node> nodes = new ArrayList<>(List.of(source, sink));

    static final class Node {
        private final List<Arc> arcs = new ArrayList<>();
        private double potential;
        private double distance;
        private @Nullable Arc reachedBy;

        /** The cost must not be negative. */
        void link(Node to, int capacity, double cost) {
            Arc arc = new Arc(this, to, capacity, cost);
            arcs.add(arc);
            to.arcs.add(arc);
        }
    }

    private static final class Arc {
        final Node from;
        final Node to;
        final int capacity;
        final double cost;
        int flow;

        Arc(Node from, Node to, int capacity, double cost) {
            this.from = from;
            this.to = to;
            this.capacity = capacity;
            this.cost = cost;
        }
    }

    private record Visit(Node node, double distance) {}

    Node node() {
        Node node = new Node();
        nodes.add(node);
        return node;
    }

    /** The least cost of sending so many units from the source to the sink; infinite if they cannot all pass. */
    double send(int units) {
        double total = 0;
        for (int unit = 0; unit < units; unit++) {
            search();
            if (sink.reachedBy == null) {
                return Double.POSITIVE_INFINITY;
            }
            for (Node node : nodes) {
                node.potential += Math.min(node.distance, sink.distance);
            }
            Node node = sink;
            for (Arc arc = node.reachedBy; arc != null; arc = node.reachedBy) {
                boolean forward = arc.to.equals(node);
                arc.flow += forward ? 1 : -1;
                total += forward ? arc.cost : -arc.cost;
                node = forward ? arc.from : arc.to;
            }
        }
        return total;
    }

    private void search() {
        for (Node node : nodes) {
            node.distance = Double.POSITIVE_INFINITY;
            node.reachedBy = null;
        }
        source.distance = 0;
        PriorityQueue<Visit> queue = new PriorityQueue<>((one, other) -> Double.compare(one.distance, other.distance));
        queue.add(new Visit(source, 0));
        while (!queue.isEmpty() && queue.element().distance < sink.distance) {
            Visit visit = queue.remove();
            if (visit.distance == visit.node.distance) {
                visit.node.arcs.forEach(arc -> follow(visit.node, arc, queue));
            }
        }
    }

    private static void follow(Node node, Arc arc, PriorityQueue<Visit> queue) {
        boolean forward = arc.from.equals(node);
        if (arc.flow == (forward ? arc.capacity : 0)) {
            return;
        }
        Node next = forward ? arc.to : arc.from;
        double cost = forward ? arc.cost : -arc.cost;
        // Rounding may leave the sum a hair under 0.
        double distance = node.distance + Math.max(0, cost + node.potential - next.potential);
        if (distance < next.distance) {
            next.distance = distance;
            next.reachedBy = arc;
            queue.add(new Visit(next, distance));
        }
    }
}
