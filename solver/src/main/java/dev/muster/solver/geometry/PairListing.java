package dev.muster.solver.geometry;

import dev.muster.solver.listed.AdjacencyList;
import dev.muster.solver.primitives.IndexSort;
import java.util.Arrays;

/**
 * Lists the feasible pairs of a problem on points, with their times. With the resources sorted by y, a request measures
 * only those in the band that it could reach by going straight along y.
 */
public final class PairListing {
    /** The list takes 12 bytes a pair. */
    private static final int MOST_PAIRS = 50_000_000;

    private static final int FIRST_ROOM = 1 << 22;
    private static final int GROWTH = 3;
    private static final int SIGN_BIT = Long.SIZE - 1;

    private final PointProblem problem;
    private final int[] byY;
    private final double[] sortedX;
    private final double[] sortedY;
    private final double[] sortedSpeed;
    private final double[] bandTimes;

    /** How far along y the fastest resource gets in a unit of time. */
    private final double yPerTime;

    private int[] partner = new int[0];
    private double[] times = new double[0];

    private PairListing(PointProblem problem) {
        this.problem = problem;
        byY = IndexSort.by(problem.resources.y());
        sortedX = sorted(problem.resources.x());
        sortedY = sorted(problem.resources.y());
        sortedSpeed = sorted(problem.resources.speed());
        bandTimes = new double[byY.length];
        yPerTime = Arrays.stream(problem.resources.speed()).max().orElse(1) / problem.surface.distance(0, 0, 0, 1);
    }

    private double[] sorted(double[] byResource) {
        return Arrays.stream(byY).mapToDouble(resource -> byResource[resource]).toArray();
    }

    /** By the index of the request. The arrays of pairs may be longer than the list. */
    public static AdjacencyList of(PointProblem problem) {
        return new PairListing(problem).list();
    }

    private AdjacencyList list() {
        int[] bandStart = new int[problem.requestCount()];
        int[] bandEnd = new int[bandStart.length];
        long inBands = 0;
        for (int request = 0; request < bandStart.length; request++) {
            double y = problem.requests.y()[request];
            double reach =
                    Math.max(0, problem.deadline(request)) * problem.requests.speed()[request] * yPerTime;
            double halfWidth = reach * (1 + ExactReach.DOUBTFUL) + 2 * Math.ulp(y);
            bandStart[request] = countBelow(y - halfWidth);
            bandEnd[request] = countBelow(y + halfWidth);
            inBands += bandEnd[request] - bandStart[request];
        }
        int[] start = new int[bandStart.length + 1];
        partner = new int[(int) Math.min(inBands, FIRST_ROOM)];
        times = new double[partner.length];
        for (int request = 0; request < bandStart.length; request++) {
            makeRoom((long) start[request] + bandEnd[request] - bandStart[request], inBands);
            start[request + 1] = append(request, bandStart[request], bandEnd[request], start[request]);
            if (start[request + 1] > MOST_PAIRS) {
                throw new IllegalArgumentException("over 50 million pairs in reach; split the zone");
            }
        }
        return new AdjacencyList(start, partner, times);
    }

    /** A loop by itself, so that the compiler can measure several at once. */
    private void measure(int request, int bandStart, int bandEnd) {
        double x = problem.requests.x()[request];
        double y = problem.requests.y()[request];
        double speed = problem.requests.speed()[request];
        Surface surface = problem.surface;
        for (int place = bandStart; place < bandEnd; place++) {
            bandTimes[place] = surface.distance(x, y, sortedX[place], sortedY[place]) / (speed * sortedSpeed[place]);
        }
    }

    /** Writes every pair of the band and steps past those in time, as a branch on that could not be predicted. */
    private int append(int request, int bandStart, int bandEnd, int listed) {
        measure(request, bandStart, bandEnd);
        double deadline = problem.deadline(request);
        int[] partners = partner;
        double[] listedTimes = times;
        int count = listed;
        for (int place = bandStart; place < bandEnd; place++) {
            double time = bandTimes[place];
            partners[count] = byY[place];
            listedTimes[count] = time;
            if (ExactReach.isClear(time, deadline)) {
                count += (int) (Double.doubleToRawLongBits(time - deadline) >>> SIGN_BIT);
            } else if (ExactReach.inTime(problem, request, byY[place])) {
                count++;
            }
        }
        return count;
    }

    private void makeRoom(long needed, long inBands) {
        if (needed > partner.length) {
            long grown = Math.min(Math.min(inBands, MOST_PAIRS), (long) GROWTH * partner.length);
            partner = Arrays.copyOf(partner, (int) Math.max(needed, grown));
            times = Arrays.copyOf(times, partner.length);
        }
    }

    private int countBelow(double y) {
        int low = 0;
        int high = sortedY.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sortedY[middle] < y) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
