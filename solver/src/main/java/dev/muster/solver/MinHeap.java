package dev.muster.solver;

import java.util.Arrays;

/** A binary heap of ints by a double key. */
final class MinHeap {
    private double[] keys = new double[64];
    private int[] items = new int[64];
    private int size;

    void clear() {
        size = 0;
    }

    /** Infinite when the heap is empty. */
    double leastKey() {
        return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
    }

    void add(double key, int item) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int hole = size++;
        for (; hole > 0 && keys[(hole - 1) >> 1] > key; hole = (hole - 1) >> 1) {
            keys[hole] = keys[(hole - 1) >> 1];
            items[hole] = items[(hole - 1) >> 1];
        }
        keys[hole] = key;
        items[hole] = item;
    }

    int removeLeast() {
        int least = items[0];
        double key = keys[--size];
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            // The sign bit picks the lesser child with no branch. The slot at size still holds key, so it is safe to
            // read.
            child += (int) (Double.doubleToRawLongBits(keys[child + 1] - keys[child]) >>> 63);
            if (keys[child] >= key) {
                break;
            }
            keys[hole] = keys[child];
            items[hole] = items[child];
            hole = child;
        }
        keys[hole] = key;
        items[hole] = items[size];
        return least;
    }
}
