package dev.muster.solver.geometry;

import dev.muster.solver.graph.BestCandidates;
import dev.muster.solver.graph.PartnerSearch;
import dev.muster.solver.graph.Side;

/**
 * Finds the best partners by a tree search that skips every box whose distance and cheapest price are too high. Around a
 * crowd, prices make up for distance and no box can be skipped. A plain pass over all the sites is then quicker.
 */
final class TreePartners implements PartnerSearch {
    /** So many searches go without the tree before it is tried again. */
    private static final int PLAIN_RUN = 256;

    private static final int SMALL = 256;

    /** Above every real time plus price, and below what {@link FeasiblePairs#leastTimesPlus} gives a pair that is out of reach. */
    private static final double UNREACHABLE = 1e100;

    /** A width is at least this share of the values that it is added to, so that rounding does not swallow it. */
    private static final double NARROWEST_SHARE = 0x1p-40;

    private final FeasiblePairs pairs;
    private final KdTree far;
    private final double[] price;
    private final int[] mate;

    /** At most the lowest price under each node; searches tighten it. */
    private final double[] cheapest;
    /** Set once every site under a node is known to have a mate. */
    private final boolean[] soldOut;

    private double[] values = new double[0];
    private int looked;
    /** How many searches in a row have looked at much of the tree. */
    private int wide;

    private int plainLeft;
    private int[] near = new int[0];
    private double width = Double.POSITIVE_INFINITY;

    TreePartners(FeasiblePairs pairs, double[] price, int[] mate) {
        this.pairs = pairs;
        this.price = price;
        this.mate = mate;
        far = pairs.to;
        cheapest = new double[far.nodes];
        soldOut = new boolean[far.nodes];
    }

    @Override
    public int search(int site, BestCandidates found) {
        if (found.loose && (plainLeft > 0 || far.size <= SMALL)) {
            plainLeft--;
            if (searchAll(site, found)) {
                return far.size / 4;
            }
            found.start(found.wanted, Double.POSITIVE_INFINITY, true);
        }
        looked = 0;
        search(site, 0, found);
        wide = looked > far.size / 8 ? wide + 1 : 0;
        plainLeft = wide >= 4 ? PLAIN_RUN : plainLeft;
        return looked;
    }

    /** Takes all within a width of the best, and adapts that width to give lists of the length wanted. False if it found none. */
    private boolean searchAll(int site, BestCandidates found) {
        if (values.length == 0) {
            values = new double[far.size];
            near = new int[far.size];
        }
        pairs.leastTimesPlus(site, price, values);
        double limit = UNREACHABLE;
        int count = 0;
        // Tree order runs across the map, and so could meet ever better partners all the way. A few from all over come
        // first.
        for (int other = 0; other < far.size; other += 2 * KdTree.LEAF_SIZE + 1) {
            limit = Math.min(limit, values[other] + width);
        }
        for (int other = 0; other < far.size; other++) {
            if (values[other] <= limit) {
                near[count++] = other;
                limit = Math.min(limit, values[other] + width);
            }
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            near[kept] = near[i];
            kept += (int) (~Double.doubleToRawLongBits(limit - values[near[i]]) >>> 63);
        }
        found.bound = limit == UNREACHABLE ? Double.POSITIVE_INFINITY : limit;
        for (int i = 0; i < kept; i++) {
            if (values[near[i]] < found.bound) {
                consider(site, near[i], found);
                found.trim();
            }
        }

        if (width < UNREACHABLE) {
            width = Math.max(limit * NARROWEST_SHARE, found.nextWidth(width, kept));
        } else if (found.bound < UNREACHABLE) {
            // The first search that leaves a partner out gives a width to start from.
            width = found.bound;
        }
        return found.size > 0;
    }

    private void consider(int site, int other, BestCandidates found) {
        double measure = pairs.measure(site, other);
        double travel = pairs.time(site, other, measure);
        double value = travel + price[other];
        if (value < found.bound && pairs.feasible(site, other, measure)) {
            found.offer(other, travel, BestCandidates.rank(value, mate[other] != Side.NONE));
        }
    }

    private double leastRank(int site, int node) {
        double gap = pairs.gap(site, node);
        return pairs.mayReach(site, node, gap)
                ? BestCandidates.rank(pairs.leastTime(site, node, gap) + cheapest[node], soldOut[node])
                : Double.POSITIVE_INFINITY;
    }

    private void search(int site, int node, BestCandidates found) {
        int second = far.right[node];
        if (second == 0) {
            scan(site, node, found);
            return;
        }
        double firstRank = leastRank(site, node + 1);
        double secondRank = leastRank(site, second);
        boolean inOrder = firstRank <= secondRank;
        if ((inOrder ? firstRank : secondRank) < found.bound) {
            search(site, inOrder ? node + 1 : second, found);
            if ((inOrder ? secondRank : firstRank) < found.bound) {
                search(site, inOrder ? second : node + 1, found);
            }
        }
        cheapest[node] = Math.min(cheapest[node + 1], cheapest[second]);
        soldOut[node] = soldOut[node + 1] && soldOut[second];
    }

    private void scan(int site, int leaf, BestCandidates found) {
        double least = Double.POSITIVE_INFINITY;
        boolean allTaken = true;
        for (int other = far.start[leaf]; other < far.end[leaf]; other++) {
            least = price[other] < least ? price[other] : least;
            allTaken &= mate[other] != Side.NONE;
        }
        // Until the list has a bound, only reach rules a site out, and a branch on that could not be predicted.
        int first = far.start[leaf];
        int every = (1 << (far.end[leaf] - first)) - 1;
        int open = found.bound == Double.POSITIVE_INFINITY ? pairs.feasibleIn(site, leaf) : every;
        for (; open != 0; open &= open - 1) {
            consider(site, first + Integer.numberOfTrailingZeros(open), found);
        }
        looked += KdTree.LEAF_SIZE;
        found.trim();
        cheapest[leaf] = least;
        soldOut[leaf] = allTaken;
    }
}
