package dev.muster.solver;

import java.util.Arrays;

/**
 * A maximum matching by push-relabel, on a k-d tree in place of an edge list.
 *
 * <p>A resource's label is a lower bound on the number of reassignments between it and a free resource. A waiting
 * request seizes its lowest-labelled neighbour, whose label rises and whose former request waits in turn. Now and
 * then a search back from the free resources makes the labels exact, and so drops the hopeless requests.
 *
 * <p>Memory is O(n). Each step is one tree query; each node keeps the lowest label under it.
 */
final class MostServed {
    private static final int UNREACHABLE = Integer.MAX_VALUE - 1;

    private final Pairs pairs;
    private final Sites resources;
    private final Matching matching;
    private final int[] label;
    private final int[] lowest;
    private final int[] floor;
    private int best;
    private int bestLabel;

    private MostServed(Pairs pairs) {
        this.pairs = pairs;
        resources = pairs.to;
        matching = new Matching(pairs);
        label = new int[resources.size];
        lowest = new int[resources.nodes];
        floor = new int[pairs.from.size];
    }

    static Matching solve(Pairs pairs) {
        return new MostServed(pairs).run();
    }

    private Matching run() {
        int[] waiting = new int[pairs.from.size];
        Arrays.setAll(waiting, request -> request);
        int count = waiting.length;
        Sweep sweep = new Sweep(pairs.reversed());
        long pushes = 0;
        while (count > 0) {
            if (pushes >= Math.min(waiting.length, resources.size)) {
                relabel(sweep);
                pushes = 0;
            }
            pushes += count;
            int next = 0;
            for (int i = 0; i < count; i++) {
                int loser = push(waiting[i]);
                if (loser != Matching.NONE) {
                    waiting[next++] = loser;
                }
            }
            count = next;
        }
        return matching;
    }

    private int push(int request) {
        best = Matching.NONE;
        bestLabel = UNREACHABLE;
        search(request, 0);
        if (best == Matching.NONE) {
            return Matching.NONE;
        }
        floor[request] = bestLabel;
        label[best] = bestLabel + 1;
        return matching.seize(request, best);
    }

    private void search(int request, int node) {
        if (lowest[node] >= bestLabel
                || bestLabel <= floor[request]
                || !pairs.mayReach(request, node, pairs.gap(request, node))) {
            return;
        }
        int second = resources.right[node];
        if (second != 0) {
            boolean inOrder = lowest[node + 1] <= lowest[second];
            search(request, inOrder ? node + 1 : second);
            search(request, inOrder ? second : node + 1);
            lowest[node] = Math.min(lowest[node + 1], lowest[second]);
            return;
        }
        int least = UNREACHABLE;
        for (int resource = resources.start[node]; resource < resources.end[node]; resource++) {
            least = Math.min(least, label[resource]);
            if (label[resource] < bestLabel && pairs.feasible(request, resource)) {
                best = resource;
                bestLabel = label[resource];
            }
        }
        lowest[node] = least;
    }

    private void relabel(Sweep sweep) {
        sweep.refill();
        Arrays.fill(floor, UNREACHABLE);
        for (int resource = 0; resource < label.length; resource++) {
            label[resource] = matching.requestOf[resource] == Matching.NONE ? 0 : UNREACHABLE;
            if (label[resource] == 0) {
                sweep.takeAll(resource);
            }
        }
        for (int level = 0, next = 0; next < sweep.count; level++) {
            for (int last = sweep.count; next < last; next++) {
                int request = sweep.taken[next];
                floor[request] = level;
                int resource = matching.resourceOf[request];
                if (resource != Matching.NONE) {
                    label[resource] = level + 1;
                    sweep.takeAll(resource);
                }
            }
        }
    }
}
