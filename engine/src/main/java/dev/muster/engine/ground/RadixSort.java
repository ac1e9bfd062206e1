package dev.muster.engine.ground;

/** Sorts by keys that are not below 0, a byte at a time. It has no comparison to guess wrongly, and a fleet is sorted in every window. */
final class RadixSort {
    private static final int DIGITS = 1 << Byte.SIZE;

    private RadixSort() {}

    /** The places in the list, from the least key to the greatest. Equal keys keep their order. */
    static int[] order(int[] keys) {
        int[] order = new int[keys.length];
        int bits = 0;
        for (int place = 0; place < keys.length; place++) {
            order[place] = place;
            bits |= keys[place];
        }
        for (int shift = 0; shift < Integer.SIZE && bits >>> shift != 0; shift += Byte.SIZE) {
            order = byDigit(keys, order, shift);
        }
        return order;
    }

    private static int[] byDigit(int[] keys, int[] order, int shift) {
        int[] next = new int[DIGITS + 1];
        for (int key : keys) {
            next[digit(key, shift) + 1]++;
        }
        for (int digit = 1; digit < DIGITS; digit++) {
            next[digit] += next[digit - 1];
        }
        int[] sorted = new int[order.length];
        for (int place : order) {
            sorted[next[digit(keys[place], shift)]++] = place;
        }
        return sorted;
    }

    private static int digit(int key, int shift) {
        return (key >>> shift) & (DIGITS - 1);
    }

    static int[] inOrder(int[] keys, int[] order) {
        int[] sorted = new int[order.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = keys[order[i]];
        }
        return sorted;
    }
}
