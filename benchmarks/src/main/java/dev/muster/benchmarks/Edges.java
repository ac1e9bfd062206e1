package dev.muster.benchmarks;

import java.util.Arrays;

/** The feasible pairs of a Euclidean workload, listed for the peers from a uniform grid. */
final class Edges {
    int count;
    int[] request = new int[1024];
    int[] resource = new int[1024];

    Edges(Workload w) {
        int size = w.resourceX().length;
        double west = Arrays.stream(w.resourceX()).min().orElse(0);
        double south = Arrays.stream(w.resourceY()).min().orElse(0);
        double span = Math.max(
                Arrays.stream(w.resourceX()).max().orElse(0) - west,
                Arrays.stream(w.resourceY()).max().orElse(0) - south);
        double cell = Math.max(Arrays.stream(w.reach()).average().orElse(1) / 2, (span + 1) / Math.sqrt(size + 1.0));
        int side = (int) (span / cell) + 1;
        int[] start = new int[side * side + 2];
        int[] cellOf = new int[size];
        for (int j = 0; j < size; j++) {
            cellOf[j] = ((int) ((w.resourceY()[j] - south) / cell)) * side + (int) ((w.resourceX()[j] - west) / cell);
            start[cellOf[j] + 2]++;
        }
        for (int c = 2; c < start.length; c++) {
            start[c] += start[c - 1];
        }
        int[] index = new int[size];
        double[] x = new double[size];
        double[] y = new double[size];
        for (int j = 0; j < size; j++) {
            int at = start[cellOf[j] + 1]++;
            index[at] = j;
            x[at] = w.resourceX()[j];
            y[at] = w.resourceY()[j];
        }
        for (int i = 0; i < w.reach().length; i++) {
            double reach = w.reach()[i];
            double px = w.requestX()[i];
            double py = w.requestY()[i];
            int left = Math.max(0, (int) ((px - reach - west) / cell));
            int right = Math.min(side - 1, (int) ((px + reach - west) / cell));
            int top = Math.min(side - 1, (int) ((py + reach - south) / cell));
            for (int row = Math.max(0, (int) ((py - reach - south) / cell)); row <= top && left <= right; row++) {
                for (int at = start[row * side + left]; at < start[row * side + right + 1]; at++) {
                    if ((x[at] - px) * (x[at] - px) + (y[at] - py) * (y[at] - py) <= reach * reach) {
                        add(i, index[at]);
                    }
                }
            }
        }
    }

    private void add(int from, int to) {
        if (count == request.length) {
            request = Arrays.copyOf(request, 2 * count);
            resource = Arrays.copyOf(resource, 2 * count);
        }
        request[count] = from;
        resource[count++] = to;
    }

    double time(Workload w, int edge) {
        double dx = w.requestX()[request[edge]] - w.resourceX()[resource[edge]];
        double dy = w.requestY()[request[edge]] - w.resourceY()[resource[edge]];
        return Math.sqrt(dx * dx + dy * dy) / w.reach()[request[edge]];
    }
}
