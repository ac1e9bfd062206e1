package dev.muster.analysis.summary;

import java.util.Arrays;

/**
 * Weighted values in rising order.
 *
 * @param values each once
 * @param totals the weight of each value and of all below it
 */
record RunningTotal(double[] values, int[] totals) {
    static RunningTotal of(double[] values, int[] weights) {
        double[] distinct = values.clone();
        Arrays.sort(distinct);
        int count = 0;
        for (double value : distinct) {
            if (count == 0 || Double.compare(distinct[count - 1], value) != 0) {
                distinct[count++] = value;
            }
        }
        int[] totals = new int[count];
        for (int i = 0; i < values.length; i++) {
            totals[Arrays.binarySearch(distinct, 0, count, values[i])] += weights[i];
        }
        for (int i = 1; i < count; i++) {
            totals[i] += totals[i - 1];
        }
        return new RunningTotal(Arrays.copyOf(distinct, count), totals);
    }

    /** The least value at which the total is at least this; NaN if it never is. */
    double reaching(double total) {
        for (int i = 0; i < values.length; i++) {
            if (totals[i] >= total) {
                return values[i];
            }
        }
        return Double.NaN;
    }
}
