package dev.muster.solver;

/**
 * The pairs of a problem, seen from one side and never listed. Every algorithm learns about distance, travel time
 * and feasibility here. Both directions agree on every pair, to the bit.
 */
final class Pairs {
    /** An arc's square exceeds its chord's square m by less than this times m². */
    private static final double CURVATURE = 0.37 / (Travel.EARTH_RADIUS * Travel.EARTH_RADIUS);

    final Problem problem;
    final Sites from;
    final Sites to;
    private final boolean fromRequests;
    private final boolean grid;
    private final boolean globe;

    private Pairs(Problem problem, Sites from, Sites to, boolean fromRequests) {
        this.problem = problem;
        this.from = from;
        this.to = to;
        this.fromRequests = fromRequests;
        grid = problem.travel.shape == Travel.Shape.GRID;
        globe = problem.travel.shape == Travel.Shape.GLOBE;
    }

    /** From the requests to the resources. */
    static Pairs of(Problem problem) {
        return new Pairs(problem, new Sites(Cloud.ofRequests(problem)), new Sites(Cloud.ofResources(problem)), true);
    }

    Pairs reversed() {
        return new Pairs(problem, to, from, !fromRequests);
    }

    /** The pairs between the sites on both sides whose flag equals {@code wanted}. */
    Pairs where(boolean[] fromFlag, boolean[] toFlag, boolean wanted) {
        return new Pairs(problem, from.where(fromFlag, wanted), to.where(toFlag, wanted), fromRequests);
    }

    /** The squared length of a pair. */
    double measure(int site, int other) {
        double dx = from.x[site] - to.x[other];
        double dy = from.y[site] - to.y[other];
        if (globe) {
            double dz = from.z[site] - to.z[other];
            return dx * dx + dy * dy + dz * dz;
        }
        return grid ? Math.max(dx * dx, dy * dy) : dx * dx + dy * dy;
    }

    /** At most the measure from {@code site} to anything under {@code node}. */
    double gap(int site, int node) {
        double dx = outside(from.x[site], to.box, 4 * node);
        double dy = outside(from.y[site], to.box, 4 * node + 2);
        if (globe) {
            double dz = outside(from.z[site], to.height, 2 * node);
            return dx * dx + dy * dy + dz * dz;
        }
        return grid ? Math.max(dx * dx, dy * dy) : dx * dx + dy * dy;
    }

    /** How far the value is outside a range, with no branch: v + |v| is 2v or 0. */
    private static double outside(double value, double[] ranges, int at) {
        double below = ranges[at] - value;
        double above = value - ranges[at + 1];
        return 0.5 * ((below + Math.abs(below)) + (above + Math.abs(above)));
    }

    boolean mayReach(int site, int node, double gap) {
        return gap <= from.reach[site] * to.longestReach[node];
    }

    boolean feasible(int site, int other) {
        return feasible(site, other, measure(site, other));
    }

    boolean feasible(int site, int other, double measure) {
        double limit = from.reach[site] * to.reach[other];
        return measure <= limit && (isClearlyWithin(measure, limit) || isExactlyWithin(site, other));
    }

    private boolean isClearlyWithin(double measure, double limit) {
        return measure * (globe ? 1 + 2 * Cloud.MARGIN + CURVATURE * measure : 1 + 2 * Cloud.MARGIN) <= limit;
    }

    private boolean isExactlyWithin(int site, int other) {
        return fromRequests
                ? ExactReach.inTime(problem, from.index[site], to.index[other])
                : ExactReach.inTime(problem, to.index[other], from.index[site]);
    }

    double time(int site, int other, double measure) {
        return length(measure) * (from.pace[site] * to.pace[other]);
    }

    /** At most the time from {@code site} to anything under {@code node}. */
    double leastTime(int site, int node, double gap) {
        return length(gap) * (from.pace[site] * to.leastPace[node]);
    }

    /** The square of the distance travelled, which on the globe is more than the measure. */
    double travelledSquared(double measure) {
        if (!globe) {
            return measure;
        }
        double arc = length(measure);
        return arc * arc;
    }

    private double length(double measure) {
        double straight = Math.sqrt(measure);
        return globe ? 2 * Travel.EARTH_RADIUS * Trig.asin(straight * (0.5 / Travel.EARTH_RADIUS)) : straight;
    }
}
