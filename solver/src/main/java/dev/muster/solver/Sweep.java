package dev.muster.solver;

/**
 * Hands out each far site once, to the first asker that can reach it. That lets a breadth-first search cross a graph
 * in one tree query per vertex, however many edges there are.
 */
final class Sweep {
    private final Pairs pairs;
    private final Sites far;

    /** A bit for each site left in a leaf; for another node, non-zero while anything under it is left. */
    private final int[] left;

    /** The sites handed out so far, in order. */
    final int[] taken;

    int count;

    Sweep(Pairs pairs) {
        this.pairs = pairs;
        far = pairs.to;
        left = new int[far.nodes];
        taken = new int[far.size];
        refill();
    }

    void refill() {
        count = 0;
        for (int node = 0; node < far.nodes; node++) {
            left[node] = far.right[node] == 0 ? (1 << (far.end[node] - far.start[node])) - 1 : 1;
        }
    }

    /** Takes a site out without handing it to anyone. */
    void remove(int other) {
        int node = far.leafOf[other];
        left[node] &= ~(1 << (other - far.start[node]));
        for (node = far.parent[node];
                node >= 0 && (left[node + 1] | left[far.right[node]]) == 0;
                node = far.parent[node]) {
            left[node] = 0;
        }
    }

    /** Appends to {@link #taken} everything left that {@code site} can reach. */
    void takeAll(int site) {
        visit(site, 0);
    }

    private void visit(int site, int node) {
        if (left[node] == 0 || !pairs.mayReach(site, node, pairs.gap(site, node))) {
            return;
        }
        int second = far.right[node];
        if (second != 0) {
            visit(site, node + 1);
            visit(site, second);
            left[node] = left[node + 1] | left[second];
            return;
        }
        for (int bits = left[node]; bits != 0; bits &= bits - 1) {
            int other = far.start[node] + Integer.numberOfTrailingZeros(bits);
            if (pairs.feasible(site, other)) {
                left[node] ^= bits & -bits;
                taken[count++] = other;
            }
        }
    }
}
