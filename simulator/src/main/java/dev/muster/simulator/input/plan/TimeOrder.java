package dev.muster.simulator.input.plan;

import dev.muster.simulator.plan.PlannedRequest;
import java.util.Arrays;
import java.util.List;

/**
 * Sorts requests by time, and keeps the order of equals. It is a radix sort of their numbers, in O(n): a walk shuffles a large crowd,
 * and comparing its requests with each other would mostly wait for memory.
 */
final class TimeOrder {
    private static final int DIGIT_BITS = 12;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private TimeOrder() {}

    static void sort(List<PlannedRequest> requests) {
        PlannedRequest[] given = requests.toArray(PlannedRequest[]::new);
        long[] times = Arrays.stream(given).mapToLong(PlannedRequest::time).toArray();
        long first = Arrays.stream(times).min().orElse(0);
        Arrays.setAll(times, i -> times[i] - first);
        int bits =
                Long.SIZE - Long.numberOfLeadingZeros(Arrays.stream(times).max().orElse(0));
        int[] order = new int[given.length];
        Arrays.setAll(order, i -> i);
        for (int shift = 0; shift < bits; shift += DIGIT_BITS) {
            order = byDigit(order, times, shift);
        }
        for (int i = 0; i < order.length; i++) {
            requests.set(i, given[order[i]]);
        }
    }

    private static int[] byDigit(int[] order, long[] times, int shift) {
        int[] next = new int[DIGITS + 1];
        for (long time : times) {
            next[digit(time, shift) + 1]++;
        }
        for (int digit = 1; digit < DIGITS; digit++) {
            next[digit] += next[digit - 1];
        }
        int[] sorted = new int[order.length];
        for (int request : order) {
            sorted[next[digit(times[request], shift)]++] = request;
        }
        return sorted;
    }

    private static int digit(long time, int shift) {
        return (int) (time >>> shift) & (DIGITS - 1);
    }
}
