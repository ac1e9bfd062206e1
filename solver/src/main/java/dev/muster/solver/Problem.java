package dev.muster.solver;

import dev.muster.solver.geometry.FeasiblePairs;
import dev.muster.solver.geometry.NearbyPairs;
import dev.muster.solver.geometry.PointProblem;
import dev.muster.solver.geometry.PointProblem.Points;
import dev.muster.solver.geometry.Surface;
import dev.muster.solver.graph.Side;
import dev.muster.solver.listed.AdjacencyList;
import dev.muster.solver.listed.ListedPairs;
import dev.muster.solver.mincost.MinCostMatching;
import java.util.Arrays;

/**
 * Requests and resources on a map, each known by its index. Immutable, provided that the arrays, which are not
 * copied, are left alone.
 *
 * <p>A pair is feasible if its travel ends no later than the request's deadline. On a plane that test is exact for
 * whole numbers: no division or square root decides it. Speeds default to 1, and deadlines to none.
 */
public final class Problem {
    static final double LARGEST = 1e15;

    final PointProblem points;

    private Problem(Surface surface, Points requests, Points resources, double[] deadlines, int ticksPerUnit) {
        points = new PointProblem(surface, requests, resources, deadlines, ticksPerUnit);
    }

    private Problem with(Points requests, Points resources) {
        return new Problem(points.surface, requests, resources, points.deadlines, points.ticksPerUnit);
    }

    public static Problem of(
            Travel travel, double[] requestX, double[] requestY, double[] resourceX, double[] resourceY) {
        return new Problem(
                travel.surface,
                points(travel, "request", requestX, requestY),
                points(travel, "resource", resourceX, resourceY),
                filled(requestX.length, Double.POSITIVE_INFINITY),
                1);
    }

    /** The resources travel, each at its own speed, as taxis do. */
    public Problem withResourceSpeeds(double... speeds) {
        return with(points.requests, moving(points.resources, "resource speed", speeds));
    }

    /** The requests travel, each at its own speed, as guests do. */
    public Problem withRequestSpeeds(double... speeds) {
        return with(moving(points.requests, "request speed", speeds), points.resources);
    }

    /** How many requests each resource takes, as a shelter does. The default is 1. Shuttles and towers have none. */
    public Problem withCapacities(int... places) {
        Arguments.check("capacity", places, resourceCount(), 1, Integer.MAX_VALUE);
        return with(
                points.requests,
                new Points(points.resources.x(), points.resources.y(), points.resources.speed(), places));
    }

    /** One deadline for every request. */
    public Problem withDeadline(double deadline) {
        return withDeadlines(filled(requestCount(), deadline), 1);
    }

    /**
     * A deadline for each request, in ticks. Counting in ticks, such as 1,000 to the second, keeps a deadline like
     * a third of a minute whole, and so exact. A negative deadline has passed; an infinite one is no limit.
     */
    public Problem withDeadlines(double[] ticks, int ticksPerUnit) {
        if (ticksPerUnit < 1) {
            throw new IllegalArgumentException("ticksPerUnit is " + ticksPerUnit + "; it must be 1 or more");
        }
        Arguments.check("deadline", ticks, requestCount(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        return new Problem(points.surface, points.requests, points.resources, ticks, ticksPerUnit);
    }

    public int requestCount() {
        return points.requestCount();
    }

    public int resourceCount() {
        return points.resourceCount();
    }

    /** How long the one-way travel between the two takes. */
    public double travelTime(int request, int resource) {
        return points.travelTime(request, resource);
    }

    /** A large problem with few pairs is solved as a list. Only the trees can tell who was nearly in reach. */
    PricedPlan leastWait() {
        AdjacencyList few = requestCount() > MinCostMatching.FEW_REQUESTS ? NearbyPairs.ifFew(points) : null;
        if (few == null) {
            return pairing().leastWait();
        }
        Side requests = new Side(Side.everyIndex(requestCount()), null, null);
        Side resources = new Side(Side.everyIndex(resourceCount()), points.resources.capacity(), null);
        return new Pairing(new ListedPairs(requests, resources, few), points::travelTime, points::deadline)
                .leastWait(this::pairing);
    }

    Pairing pairing() {
        return new Pairing(FeasiblePairs.of(points), points::travelTime, points::deadline);
    }

    private static Points points(Travel travel, String side, double[] x, double[] y) {
        boolean globe = travel.surface.shape == Surface.Shape.GLOBE;
        double mostX = globe ? 180 : LARGEST;
        double mostY = globe ? 90 : LARGEST;
        Arguments.check(side + " x", x, x.length, -mostX, mostX);
        Arguments.check(side + " y", y, x.length, -mostY, mostY);
        return new Points(x, y, filled(x.length, 1), null);
    }

    private static Points moving(Points points, String name, double[] speeds) {
        Arguments.check(name, speeds, points.size(), 1 / LARGEST, LARGEST);
        return new Points(points.x(), points.y(), speeds, points.capacity());
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }
}
