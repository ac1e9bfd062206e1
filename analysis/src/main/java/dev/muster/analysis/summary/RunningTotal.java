package dev.muster.analysis.summary;

import java.util.Arrays;

/**
 * Weighted values in rising order.
 *
 * @param values each once
 * @param totals the weight of each value and of all below it
 */
record RunningTotal(double[] values, int[] totals) {
    /** It is quickest if they are nearly in order. Both arrays are overwritten. */
    static RunningTotal of(double[] values, int[] weights) {
        new MergeSort(values, weights).sort(0, values.length);
        int count = 0;
        int total = 0;
        for (int i = 0; i < values.length; i++) {
            total += weights[i];
            if (i + 1 == values.length || values[i + 1] != values[i]) {
                values[count] = values[i];
                weights[count++] = total;
            }
        }
        return new RunningTotal(Arrays.copyOf(values, count), Arrays.copyOf(weights, count));
    }

    /** Sorts values together with their weights, which the JDK can do only to objects. */
    private static final class MergeSort {
        private final double[] values;
        private final int[] weights;
        private final double[] valuesAside;
        private final int[] weightsAside;

        MergeSort(double[] values, int[] weights) {
            this.values = values;
            this.weights = weights;
            valuesAside = new double[values.length / 2];
            weightsAside = new int[values.length / 2];
        }

        void sort(int from, int to) {
            if (to - from < 2) {
                return;
            }
            int middle = (from + to) >>> 1;
            sort(from, middle);
            sort(middle, to);
            if (values[middle - 1] > values[middle]) {
                merge(from, middle, to);
            }
        }

        private void merge(int from, int middle, int to) {
            int aside = middle - from;
            System.arraycopy(values, from, valuesAside, 0, aside);
            System.arraycopy(weights, from, weightsAside, 0, aside);
            for (int left = 0, right = middle, next = from; left < aside; next++) {
                if (right < to && values[right] < valuesAside[left]) {
                    values[next] = values[right];
                    weights[next] = weights[right++];
                } else {
                    values[next] = valuesAside[left];
                    weights[next] = weightsAside[left++];
                }
            }
        }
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
