package dev.muster.solver.geometry;

import dev.muster.solver.listed.AdjacencyList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Lists the feasible pairs of a problem in which a request has only a few, from a grid over the resources. Such a list
 * costs less than building two trees, let alone searching them. It gives up in linear time if the pairs are many.
 */
public final class NearbyPairs {
    /** On average, for a request. Past about these, the trees are quicker. */
    private static final int MOST_PAIRS = 8;

    private static final int MOST_LOOKED_AT = 64;

    private final PointProblem problem;
    private final EmbeddedPoints requests;
    private final EmbeddedPoints resources;
    private final double longestReach;
    private final Axis across;
    private final Axis up;

    /** The resources, cell after cell and row after row, and where each cell's start. */
    private final int[] byCell;

    private final int[] cellStart;

    private int[] partner;
    private double[] times;
    private int count;

    /** Values beyond either end fall in the cell at that end. */
    private record Axis(double least, double cellsPerLength, int cells) {
        static Axis of(DoubleSummaryStatistics values, double cellLength) {
            return new Axis(values.getMin(), 1 / cellLength, (int) (span(values) / cellLength) + 1);
        }

        int cell(double value) {
            return Math.max(0, Math.min(cells - 1, (int) ((value - least) * cellsPerLength)));
        }
    }

    private NearbyPairs(PointProblem problem) {
        this.problem = problem;
        requests = EmbeddedPoints.ofRequests(problem);
        resources = EmbeddedPoints.ofResources(problem);
        longestReach = statistics(resources.reach()).getMax();
        int size = problem.resourceCount();
        DoubleSummaryStatistics xs = statistics(resources.x());
        DoubleSummaryStatistics ys = statistics(resources.y());
        // About one resource to a cell, whether they fill an area or a line.
        double cellLength = Math.max(Math.sqrt(span(xs) * span(ys) / size), Math.max(span(xs), span(ys)) / size);
        across = Axis.of(xs, cellLength > 0 ? cellLength : 1);
        up = Axis.of(ys, cellLength > 0 ? cellLength : 1);
        cellStart = new int[across.cells * up.cells + 1];
        for (int resource = 0; resource < size; resource++) {
            cellStart[cellOf(resource)]++;
        }
        for (int cell = 1; cell < cellStart.length; cell++) {
            cellStart[cell] += cellStart[cell - 1];
        }
        byCell = new int[size];
        for (int resource = size - 1; resource >= 0; resource--) {
            byCell[--cellStart[cellOf(resource)]] = resource;
        }
        partner = new int[problem.requestCount()];
        times = new double[partner.length];
    }

    /** By the index of the request. Null if there are too many. */
    public static @Nullable AdjacencyList ifFew(PointProblem problem) {
        return problem.resourceCount() == 0 ? null : new NearbyPairs(problem).list();
    }

    private static DoubleSummaryStatistics statistics(double[] values) {
        return Arrays.stream(values).summaryStatistics();
    }

    private static double span(DoubleSummaryStatistics values) {
        return values.getMax() - values.getMin();
    }

    private int cellOf(int resource) {
        return up.cell(resources.y()[resource]) * across.cells
                + across.cell(resources.x()[resource]);
    }

    private @Nullable AdjacencyList list() {
        int[] start = new int[problem.requestCount() + 1];
        long lookedAt = 0;
        for (int request = 0; request < problem.requestCount(); request++) {
            lookedAt += addPairsOf(request);
            start[request + 1] = count;
            // The allowance grows as the list does, so a crowded problem is given up early.
            long allowedFor = Math.min(start.length, request + start.length / 16 + 1);
            if (count > MOST_PAIRS * allowedFor || lookedAt > MOST_LOOKED_AT * allowedFor) {
                return null;
            }
        }
        return new AdjacencyList(start, partner, times);
    }

    /** Returns how many rows of cells and resources it looked at. */
    private int addPairsOf(int request) {
        if (requests.reach()[request] < 0) {
            return 0;
        }
        double radius = Math.sqrt(requests.reach()[request] * longestReach);
        int left = across.cell(requests.x()[request] - radius);
        int right = across.cell(requests.x()[request] + radius);
        int top = up.cell(requests.y()[request] + radius);
        int lookedAt = 0;
        for (int row = up.cell(requests.y()[request] - radius); row <= top; row++) {
            int from = cellStart[row * across.cells + left];
            int to = cellStart[row * across.cells + right + 1];
            for (int position = from; position < to; position++) {
                addIfInTime(request, byCell[position]);
            }
            lookedAt += 1 + to - from;
        }
        return lookedAt;
    }

    private void addIfInTime(int request, int resource) {
        double time = problem.travelTime(request, resource);
        double deadline = problem.deadline(request);
        boolean inTime =
                ExactReach.isClear(time, deadline) ? time < deadline : ExactReach.inTime(problem, request, resource);
        if (!inTime) {
            return;
        }
        if (count == partner.length) {
            partner = Arrays.copyOf(partner, 2 * count);
            times = Arrays.copyOf(times, 2 * count);
        }
        partner[count] = resource;
        times[count++] = time;
    }
}
