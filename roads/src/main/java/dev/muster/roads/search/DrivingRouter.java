package dev.muster.roads.search;

import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.Cost;
import dev.muster.roads.graph.IntList;
import dev.muster.roads.graph.RoadGraph;
import dev.muster.roads.graph.Standing;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Answers from {@link HubLabels}. One pair costs a pass over two labels. Many pairs use buckets (Knopp and others, 2007): each
 * origin leaves a note at its hubs, and each target reads the notes at its own. Labels are cheapest first, so a limit cuts them short.
 */
public final class DrivingRouter extends Router {
    private static final int PAIRS_KEPT = 1 << 14;
    /** To make a label takes at least as long as so many questions to labels that are made. */
    private static final int QUESTIONS_PER_LABEL = 100;

    private static final int NO_EDGE = -1;

    private final HubLabels labels;
    private final Dijkstra search;
    private final SpreadLabel source;
    private final SpreadLabel destination;
    /** By hub: how many notes it has, and where they end. */
    private final int[] noteCount;

    private final int[] noteEnd;
    /** Each a weight, and below it an origin. */
    private long[] notes = {};
    /** The hubs that have something in {@link #noteCount}, or have been written into {@link #source} one by one. */
    private int[] marked = new int[64];

    private int marks;

    /** Recent answers: each pair of nodes, and beside it its cost. */
    private final long[] pairsKept = new long[2 * PAIRS_KEPT];

    private final BitSet checkedForHiding = new BitSet();
    private final BitSet hidden = new BitSet();

    /** It only keeps the compiler from dropping the reads of {@link #prefetch}. */
    @SuppressWarnings("UnusedVariable")
    private int fetched;

    public DrivingRouter(Standing standing, HubLabels labels, Queue<Router> idle) {
        super(standing, idle);
        RoadGraph graph = standing.graph();
        this.labels = labels;
        search = new Dijkstra(graph.nodes());
        source = new SpreadLabel(graph.nodes());
        destination = new SpreadLabel(graph.nodes());
        noteCount = new int[graph.nodes()];
        noteEnd = new int[graph.nodes()];
    }

    @Override
    public long cost(int from, int to) {
        return cost(from, to, true);
    }

    private long cost(int node, int other, boolean leaves) {
        long pair = leaves ? (node + 1L) << 32 | other : (other + 1L) << 32 | node;
        int at = 2 * ((int) ((pair * 0x9E3779B97F4A7C15L) >>> 40) % PAIRS_KEPT);
        if (pairsKept[at] != pair) {
            labels.table.asked(node, leaves, labels.has(other, !leaves) ? 1 : QUESTIONS_PER_LABEL);
            labels.table.asked(other, !leaves, 1);
            pairsKept[at + 1] = spread(node, leaves).meet(labels.of(other, !leaves, search));
            pairsKept[at] = pair;
        }
        return pairsKept[at + 1];
    }

    private SpreadLabel spread(int node, boolean leaves) {
        SpreadLabel end = leaves ? source : destination;
        if (!end.isOf(node)) {
            forgetMarks();
            end.spread(labels.of(node, leaves, search));
        }
        return end;
    }

    /** The weights from a node to every other, or from every other to it. Null on a large map, unless the node is much asked about. */
    public @Nullable TimeRow row(int node, boolean leaves) {
        return labels.table.row(node, leaves, labels, search);
    }

    /**
     * By target, its row for finding which of so many origins are near, or null if it is to go to {@link #within}. That refuses too
     * many pairs, and whether it does must not depend on the rows that happen to have been earned. So where it might, none is used.
     */
    public @Nullable TimeRow[] rowsTo(int[] targets, int origins) {
        @Nullable TimeRow[] rows = new TimeRow[targets.length];
        if (labels.table.givesEveryRow() || (long) origins * targets.length <= NodePairs.MOST) {
            for (int target = 0; target < targets.length; target++) {
                rows[target] = row(targets[target], false);
            }
        }
        return rows;
    }

    /** From the node to the other or, unless it {@code leaves}, back. Questions in a row about one node are the quickest. */
    public int weight(int node, int other, boolean leaves) {
        TimeRow own = row(node, leaves);
        if (own != null) {
            return own.weights()[other];
        }
        TimeRow others = row(other, !leaves);
        return others != null ? others.weights()[node] : Cost.weight(cost(node, other, leaves));
    }

    /** Starts to fetch from memory what a {@link #step} from the node towards the target will read. */
    public void prefetch(int node, int target) {
        TimeRow row = labels.table.kept(target, false);
        if (row != null) {
            fetched += row.weights()[node];
        }
    }

    /** Whether a position at this node stands at another, as it does in a tunnel or on a bridge over a street. */
    public boolean isHidden(int node) {
        if (!checkedForHiding.get(node)) {
            hidden.set(
                    node,
                    nearest(graph().latitude(node), graph().longitude(node)).node() != node);
            checkedForHiding.set(node);
        }
        return hidden.get(node);
    }

    /**
     * Follows the first of the node's edges that begins a cheapest path to the target. Anyone who has the edges can follow this rule.
     * Labels are dear, so they are asked only while there is a choice.
     */
    public Trail step(Trail trail, int target) {
        Arcs edges = graph().edges();
        TimeRow row = row(target, false);
        int[] toTarget = row == null ? null : row.weights();
        int node = trail.node();
        int chosen = NO_EDGE;
        for (int edge = edges.first()[node]; edge < edges.first()[node + 1]; edge++) {
            int head = edges.head()[edge];
            long cost = edges.cost()[edge];
            boolean turnsBack = head == trail.previous() && cost > 0;
            if (turnsBack || (toTarget != null && toTarget[head] + Cost.weight(cost) != toTarget[node])) {
                continue;
            }
            if (chosen != NO_EDGE && isOnACheapestPath(trail, chosen, target)) {
                break;
            }
            chosen = edge;
        }
        return new Trail(trail.origin(), node, edges.head()[chosen], trail.cost() + edges.cost()[chosen]);
    }

    private boolean isOnACheapestPath(Trail trail, int edge, int target) {
        Arcs edges = graph().edges();
        long thatWay = trail.cost() + edges.cost()[edge] + cost(target, edges.head()[edge], false);
        return thatWay == cost(target, trail.origin(), false);
    }

    @Override
    public int[] path(int from, int to) {
        long least = cost(from, to);
        long[] spread = spread(from, true).byHub;
        HubLabels.Label climb = labels.of(from, true, search);
        HubLabels.Label descent = labels.of(to, false, search);
        int top = 0;
        while (spread[descent.hub()[top]] + descent.cost()[top] != least) {
            top++;
        }
        int same = 0;
        while (climb.hub()[same] != descent.hub()[top]) {
            same++;
        }
        IntList rising = new IntList();
        for (; same > 0; same = climb.parent()[same]) {
            rising.add(climb.hub()[same]);
        }
        IntList path = new IntList();
        int at = from;
        while (rising.size() > 0) {
            int next = rising.removeLast();
            labels.hierarchy.unpack(at, next, path);
            at = next;
        }
        for (; top > 0; top = descent.parent()[top]) {
            labels.hierarchy.unpack(descent.hub()[top], descent.hub()[descent.parent()[top]], path);
        }
        return path.toArray();
    }

    private void forget() {
        source.clear();
        forgetMarks();
    }

    private void forgetMarks() {
        for (; marks > 0; marks--) {
            source.byHub[marked[marks - 1]] = Cost.FAR;
            noteCount[marked[marks - 1]] = 0;
        }
    }

    /** The origin's label, with room to mark all its hubs. */
    private HubLabels.Label leaving(int origin) {
        HubLabels.Label label = labels.of(origin, true, search);
        if (marks + label.hub().length > marked.length) {
            marked = Arrays.copyOf(marked, 2 * (marks + label.hub().length));
        }
        return label;
    }

    private void leaveNotes(int[] origins, long limit) {
        forget();
        HubLabels.Label[] leaving = new HubLabels.Label[origins.length];
        for (int origin = 0; origin < origins.length; origin++) {
            leaving[origin] = leaving(origins[origin]);
            int[] hubs = leaving[origin].hub();
            long[] costs = leaving[origin].cost();
            for (int i = 0; i < hubs.length && costs[i] <= limit; i++) {
                marked[marks] = hubs[i];
                marks += noteCount[hubs[i]]++ == 0 ? 1 : 0;
            }
        }
        int total = 0;
        for (int i = 0; i < marks; i++) {
            noteEnd[marked[i]] = total;
            total += noteCount[marked[i]];
        }
        notes = notes.length < total ? new long[total + total / 4] : notes;
        for (int origin = 0; origin < origins.length; origin++) {
            int[] hubs = leaving[origin].hub();
            long[] costs = leaving[origin].cost();
            for (int i = 0; i < hubs.length && costs[i] <= limit; i++) {
                notes[noteEnd[hubs[i]]++] = (long) Cost.weight(costs[i]) << 32 | origin;
            }
        }
    }

    @Override
    public NodePairs within(int[] origins, int[] targets, int[] limits) {
        for (int target : targets) {
            labels.table.asked(target, false, origins.length / targets.length);
        }
        leaveNotes(origins, Cost.upTo(Arrays.stream(limits).max().orElse(0)));
        int[] first = new int[targets.length + 1];
        IntList found = new IntList();
        IntList weights = new IntList();
        int[] least = new int[origins.length];
        int[] met = new int[origins.length + 1];
        Arrays.fill(least, Integer.MAX_VALUE);
        for (int target = 0; target < targets.length; target++) {
            int limit = Math.min(limits[target], Cost.MOST_WEIGHT);
            for (int i = 0, count = readNotes(labels.of(targets[target], false, search), limit, least, met);
                    i < count;
                    i++) {
                if (least[met[i]] <= limit) {
                    found.add(met[i]);
                    weights.add(least[met[i]]);
                }
                least[met[i]] = Integer.MAX_VALUE;
            }
            first[target + 1] = found.size();
            NodePairs.requireAtMost(found.size());
        }
        return new NodePairs(first, found.toArray(), weights.toArray());
    }

    /** Lowers each origin's least weight, and returns how many it has met. */
    private int readNotes(HubLabels.Label label, int limit, int[] least, int[] met) {
        int count = 0;
        for (int i = 0; i < label.hub().length && Cost.weight(label.cost()[i]) <= limit; i++) {
            int rest = Cost.weight(label.cost()[i]);
            for (int end = noteEnd[label.hub()[i]], note = end - noteCount[label.hub()[i]]; note < end; note++) {
                int origin = (int) notes[note];
                int before = least[origin];
                met[count] = origin;
                count += (before + 1) >>> 31;
                least[origin] = Math.min(before, (int) (notes[note] >> 32) + rest);
            }
        }
        return count;
    }

    @Override
    public NodePairs quickest(int[] origins, double[] handicaps, int[] targets) {
        forget();
        long[] spread = source.byHub;
        // Here a hub's entry is its least weight, and below that the origin which has it.
        for (int origin = 0; origin < origins.length; origin++) {
            HubLabels.Label label = leaving(origins[origin]);
            int handicap = (int) Math.round(handicaps[origin]);
            int[] hubs = label.hub();
            long[] costs = label.cost();
            for (int i = 0; i < hubs.length; i++) {
                long before = spread[hubs[i]];
                marked[marks] = hubs[i];
                marks += (int) (before / Cost.FAR);
                spread[hubs[i]] = Math.min(before, Cost.of(Cost.weight(costs[i]) + handicap, origin));
            }
        }
        NodePairs pairs = new NodePairs(
                IntStream.rangeClosed(0, targets.length).toArray(), new int[targets.length], new int[targets.length]);
        for (int target = 0; target < targets.length; target++) {
            HubLabels.Label label = labels.of(targets[target], false, search);
            long least = Cost.FAR;
            for (int i = 0; i < label.hub().length && label.cost()[i] < least + Cost.of(1, 0); i++) {
                least = Math.min(least, spread[label.hub()[i]] + Cost.of(Cost.weight(label.cost()[i]), 0));
            }
            pairs.origin()[target] = Cost.centimetres(least);
            pairs.weight()[target] = Cost.weight(least) - (int) Math.round(handicaps[Cost.centimetres(least)]);
        }
        return pairs;
    }
}
