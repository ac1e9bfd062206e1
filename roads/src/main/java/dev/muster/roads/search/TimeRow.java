package dev.muster.roads.search;

import dev.muster.roads.graph.Cost;
import java.util.Arrays;

/**
 * The weights between one node and all others, in one direction. Nodes are numbered from south to north, so those that are near lie
 * in a few blocks of the row, and the rest need not be read from memory.
 */
public final class TimeRow {
    private static final int BLOCK_NODES = 64;

    private final int[] weights;
    private final int[] leastInBlock;

    TimeRow(int[] weights) {
        this.weights = weights;
        leastInBlock = new int[(weights.length + BLOCK_NODES - 1) / BLOCK_NODES];
        for (int block = 0; block < leastInBlock.length; block++) {
            int least = Cost.MOST_WEIGHT;
            int end = Math.min(weights.length, (block + 1) * BLOCK_NODES);
            for (int node = block * BLOCK_NODES; node < end; node++) {
                least = Math.min(least, weights[node]);
            }
            leastInBlock[block] = least;
        }
    }

    /** By node. It must be left alone. */
    public int[] weights() {
        return weights;
    }

    /** Of nodes in ascending order, the places in that list of those whose weight is within the limit. */
    public int[] within(int[] nodes, int limit) {
        int south = 0;
        int north = leastInBlock.length;
        while (south < north && leastInBlock[south] > limit) {
            south++;
        }
        while (south < north && leastInBlock[north - 1] > limit) {
            north--;
        }
        int first = countBelow(nodes, south * BLOCK_NODES);
        int end = countBelow(nodes, north * BLOCK_NODES);
        int[] found = new int[end - first];
        int count = 0;
        for (int place = first; place < end; place++) {
            found[count] = place;
            // The sign bit takes the place of a branch, which would be guessed wrongly half of the time.
            count += (weights[nodes[place]] - limit - 1) >>> 31;
        }
        return Arrays.copyOf(found, count);
    }

    private static int countBelow(int[] nodes, int node) {
        int low = 0;
        for (int high = nodes.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (nodes[middle] < node) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
