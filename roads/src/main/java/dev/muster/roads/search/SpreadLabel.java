package dev.muster.roads.search;

import dev.muster.roads.graph.Cost;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One end's label, laid out by hub, so that a path's cost takes one pass over the label of its other end. For one thread. */
final class SpreadLabel {
    /** {@link Cost#FAR} at a hub that the label does not have. */
    final long[] byHub;

    private HubLabels.@Nullable Label label;

    SpreadLabel(int nodes) {
        byHub = new long[nodes];
        Arrays.fill(byHub, Cost.FAR);
    }

    boolean isOf(int node) {
        return label != null && label.hub()[0] == node;
    }

    void spread(HubLabels.Label next) {
        clear();
        int[] hubs = next.hub();
        long[] costs = next.cost();
        for (int i = 0; i < hubs.length; i++) {
            byHub[hubs[i]] = costs[i];
        }
        label = next;
    }

    void clear() {
        if (label != null) {
            for (int hub : label.hub()) {
                byHub[hub] = Cost.FAR;
            }
            label = null;
        }
    }

    /** The cost of the cheapest path through a hub that both labels have. */
    long meet(HubLabels.Label other) {
        int[] hubs = other.hub();
        long[] costs = other.cost();
        long least = Cost.FAR;
        for (int i = 0; i < hubs.length && costs[i] < least; i++) {
            least = Math.min(least, byHub[hubs[i]] + costs[i]);
        }
        return least;
    }
}
