package dev.muster.solver.geometry;

import dev.muster.solver.graph.LowestLabels;
import dev.muster.solver.graph.PairGraph;
import dev.muster.solver.graph.PartnerSearch;
import dev.muster.solver.graph.QuickestSearch;
import dev.muster.solver.graph.Side;
import dev.muster.solver.graph.UnvisitedNeighbours;
import dev.muster.solver.listed.AdjacencyList;
import dev.muster.solver.listed.ListedPairs;
import dev.muster.solver.primitives.TwoThreads;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of a problem, seen from one side. The searches measure pairs and boxes here, in the
 * embedded space. Both directions agree on every pair, to the bit.
 */
public final class FeasiblePairs implements PairGraph {
    /** Times a pair's excess over its reach, this puts it past every real time. A branch would keep the loop from being vectorised. */
    private static final double OUT_OF_REACH = 1e250;

    /** An arc's square exceeds its chord's square m by less than this times m². */
    private static final double CURVATURE = 0.37 / (Surface.EARTH_RADIUS * Surface.EARTH_RADIUS);

    private static final double ARC = 1 / (24 * Surface.EARTH_RADIUS * Surface.EARTH_RADIUS);

    public final PointProblem problem;
    public final KdTree from;
    public final KdTree to;
    public final ReachableNodes reachable;

    /** Set if the pairs are few. */
    private @Nullable PairGraph asList;

    private final boolean fromRequests;
    private @Nullable FeasiblePairs reversed;
    private final boolean grid;
    private final boolean globe;

    private FeasiblePairs(PointProblem problem, KdTree from, KdTree to, boolean fromRequests) {
        this.problem = problem;
        this.from = from;
        this.to = to;
        this.fromRequests = fromRequests;
        grid = problem.surface.shape == Surface.Shape.GRID;
        globe = problem.surface.shape == Surface.Shape.GLOBE;
        reachable = new ReachableNodes(from, to, grid);
    }

    /** From the requests to the resources. */
    public static FeasiblePairs of(PointProblem problem) {
        List<KdTree> sides = TwoThreads.of(
                Math.min(problem.requestCount(), problem.resourceCount()),
                () -> new KdTree(EmbeddedPoints.ofRequests(problem), side(problem.requests)),
                () -> new KdTree(EmbeddedPoints.ofResources(problem), side(problem.resources)));
        return new FeasiblePairs(problem, sides.get(0), sides.get(1), true);
    }

    private static Side side(PointProblem.Points points) {
        return new Side(Side.everyIndex(points.size()), points.capacity(), null);
    }

    @Override
    public Side near() {
        return from.side;
    }

    @Override
    public Side far() {
        return to.side;
    }

    @Override
    public void prepareForMatching() {
        AdjacencyList list = SparsePairs.ifSparse(this);
        asList = list == null ? null : new ListedPairs(near(), far(), list);
        reversed = null;
    }

    @Override
    public FeasiblePairs reversed() {
        if (reversed == null) {
            reversed = new FeasiblePairs(problem, to, from, !fromRequests);
            reversed.asList = asList == null ? null : asList.reversed();
        }
        return reversed;
    }

    @Override
    public PairGraph where(boolean[] fromFlag, boolean[] toFlag, boolean wanted) {
        return new FeasiblePairs(problem, from.where(fromFlag, wanted), to.where(toFlag, wanted), fromRequests);
    }

    @Override
    public PairGraph merged() {
        return new FeasiblePairs(
                problem, from.merged(twins()), to.merged(to.twins(problem, !fromRequests)), fromRequests);
    }

    @Override
    public int[] twins() {
        return from.twins(problem, fromRequests);
    }

    @Override
    public LowestLabels labels() {
        return asList != null ? asList.labels() : new TreeLabels(this);
    }

    @Override
    public UnvisitedNeighbours unvisited() {
        return asList != null ? asList.unvisited() : new TreeNeighbours(this);
    }

    @Override
    public PartnerSearch partners(double[] price, int[] mate) {
        return new TreePartners(this, price, mate);
    }

    @Override
    public QuickestSearch quickest() {
        return new TreeQuickest(this);
    }

    /** The squared length of a pair. */
    public double measure(int site, int other) {
        double dx = from.x[site] - to.x[other];
        double dy = from.y[site] - to.y[other];
        return globe ? dx * dx + dy * dy + squaredRise(site, other) : flat(dx, dy);
    }

    /** This and the next two are apart so that their callers stay small enough to be inlined. */
    private double flat(double dx, double dy) {
        return grid ? Math.max(dx * dx, dy * dy) : dx * dx + dy * dy;
    }

    private double squaredRise(int site, int other) {
        double dz = from.z[site] - to.z[other];
        return dz * dz;
    }

    private double squaredRiseToBox(int site, int node) {
        double dz = outside(from.z[site], to.height, 2 * node);
        return dz * dz;
    }

    /** At most the measure from {@code site} to anything under {@code node}. */
    public double gap(int site, int node) {
        double dx = outside(from.x[site], to.box, 4 * node);
        double dy = outside(from.y[site], to.box, 4 * node + 2);
        return globe ? dx * dx + dy * dy + squaredRiseToBox(site, node) : flat(dx, dy);
    }

    private static double outside(double value, double[] ranges, int at) {
        return positive(ranges[at] - value) + positive(value - ranges[at + 1]);
    }

    /** The value or 0, whichever is greater, with no branch. */
    static double positive(double value) {
        return 0.5 * (value + Math.abs(value));
    }

    public boolean mayReach(int site, int node, double gap) {
        return gap <= from.reach[site] * to.longestReach[node];
    }

    public boolean feasible(int site, int other) {
        return feasible(site, other, measure(site, other));
    }

    public boolean feasible(int site, int other, double measure) {
        double limit = from.reach[site] * to.reach[other];
        return measure <= limit && (generous(measure) <= limit || isExactlyWithin(site, other));
    }

    /** A bit for each of a leaf's sites that is feasible. The first pass has no branch to mispredict. */
    int feasibleIn(int site, int leaf) {
        int first = to.start[leaf];
        double reach = from.reach[site];
        int near = 0;
        int doubtful = 0;
        for (int other = to.end[leaf] - 1; other >= first; other--) {
            double measure = measure(site, other);
            double limit = reach * to.reach[other];
            near = near << 1 | (int) (~Double.doubleToRawLongBits(limit - measure) >>> 63);
            doubtful = doubtful << 1 | (int) (Double.doubleToRawLongBits(limit - generous(measure)) >>> 63);
        }
        for (int bits = near & doubtful; bits != 0; bits &= bits - 1) {
            if (!isExactlyWithin(site, first + Integer.numberOfTrailingZeros(bits))) {
                near ^= bits & -bits;
            }
        }
        return near;
    }

    /** A measure so overstated that a pair within its limit even then is surely feasible. */
    private double generous(double measure) {
        return measure * (globe ? 1 + 2 * EmbeddedPoints.MARGIN + CURVATURE * measure : 1 + 2 * EmbeddedPoints.MARGIN);
    }

    private boolean isExactlyWithin(int site, int other) {
        return fromRequests
                ? ExactReach.inTime(problem, from.index[site], to.index[other])
                : ExactReach.inTime(problem, to.index[other], from.index[site]);
    }

    public double time(int site, int other, double measure) {
        return length(measure) * (from.pace[site] * to.pace[other]);
    }

    /** At most the time from {@code site} to anything under {@code node}. */
    public double leastTime(int site, int node, double gap) {
        return length(gap) * (from.pace[site] * to.leastPace[node]);
    }

    /**
     * For every far site, at most its time plus its price, or over 10¹⁰⁰ if it is clearly out of reach. The loops are plain
     * enough for the compiler to vectorise.
     */
    void leastTimesPlus(int site, double[] price, double[] into) {
        double x = from.x[site];
        double y = from.y[site];
        double[] xs = to.x;
        double[] ys = to.y;
        if (grid) {
            for (int i = 0; i < into.length; i++) {
                double dx = x - xs[i];
                double dy = y - ys[i];
                into[i] = Math.max(dx * dx, dy * dy);
            }
        } else {
            for (int i = 0; i < into.length; i++) {
                double dx = x - xs[i];
                double dy = y - ys[i];
                into[i] = dx * dx + dy * dy;
            }
        }
        if (globe) {
            double z = from.z[site];
            double[] zs = to.z;
            for (int i = 0; i < into.length; i++) {
                into[i] += (z - zs[i]) * (z - zs[i]);
            }
        }
        double reach = from.reach[site];
        double[] reaches = to.reach;
        if (!allInReach(site)) {
            for (int i = 0; i < into.length; i++) {
                double excess = into[i] - reach * reaches[i];
                into[i] += (excess + Math.abs(excess)) * OUT_OF_REACH;
            }
        }
        double[] paces = to.pace;
        if (globe) {
            // The arc's series, cut short, and a little less for its rounding.
            double pace = from.pace[site] * (1 - 0x1p-50);
            for (int i = 0; i < into.length; i++) {
                into[i] = Math.sqrt(into[i]) * (1 + ARC * into[i]) * (pace * paces[i]) + price[i];
            }
        } else {
            double pace = from.pace[site];
            for (int i = 0; i < into.length; i++) {
                into[i] = Math.sqrt(into[i]) * (pace * paces[i]) + price[i];
            }
        }
    }

    /** Whether the quickest far site would be in reach from anywhere on the map. */
    private boolean allInReach(int site) {
        double across = Math.sqrt(gap(site, 0)) + 2 * to.width(0);
        return across * across <= from.reach[site] * to.longestReach[0];
    }

    /** The square of the distance travelled, which on the globe is more than the measure. */
    public double travelledSquared(double measure) {
        if (!globe) {
            return measure;
        }
        double arc = length(measure);
        return arc * arc;
    }

    private double length(double measure) {
        double straight = Math.sqrt(measure);
        return globe ? 2 * Surface.EARTH_RADIUS * PortableTrig.asin(straight * (0.5 / Surface.EARTH_RADIUS)) : straight;
    }

    /** The longest deadline, unless that is beyond the time across the whole map, when it says little about real times. */
    @Override
    public double longestTime() {
        double longest = 0;
        for (double ticks : problem.deadlines) {
            longest = Math.max(longest, ticks / problem.ticksPerUnit);
        }
        boolean real = from.size > 0
                && to.size > 0
                && longest <= 4 * (from.width(0) + to.width(0)) * from.leastPace[0] * to.leastPace[0];
        return real ? longest : Double.POSITIVE_INFINITY;
    }
}
