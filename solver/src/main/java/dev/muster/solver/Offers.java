package dev.muster.solver;

import java.util.Arrays;

/**
 * For each site of one party, a short list of its best partners by travel time plus price, and a bound below which
 * no unlisted partner lies. The bounds hold for as long as the partners' prices only rise.
 *
 * <p>Sites that are alike in place, speed and deadline share one list, that of their {@link #twin}.
 */
final class Offers {
    private final Pairs pairs;
    private final Sites far;
    private final Party partners;

    /** The first site that is just like each site. */
    final int[] twin;

    final int[] start;
    final int[] length;

    /** Infinite when the list holds every feasible partner. */
    final double[] bound;

    int[] partner = new int[64];
    double[] time = new double[64];

    private final int[] capacity;
    private int used;

    /** At most the lowest price under each node; searches tighten it. */
    private final double[] cheapest;

    /** Set once every site under a node is known to have a mate. */
    private final boolean[] soldOut;

    // The best partners of the search in hand: a heap with the worst on top.
    private double[] heapRank = new double[0];
    private double[] heapTime = new double[0];
    private int[] heapPartner = new int[0];
    private int found;
    private int wanted;
    private double worst;

    Offers(Party own, Party partners) {
        this.partners = partners;
        pairs = own.pairs;
        far = pairs.to;
        twin = twins(pairs.from);
        start = new int[own.size];
        length = new int[own.size];
        capacity = new int[own.size];
        bound = new double[own.size];
        Arrays.fill(bound, Double.NEGATIVE_INFINITY);
        cheapest = new double[far.nodes];
        Arrays.fill(cheapest, Double.NEGATIVE_INFINITY);
        soldOut = new boolean[far.nodes];
    }

    /** Alike sites mostly stand side by side in the tree, so a small table of recent ones finds them. */
    private static int[] twins(Sites sites) {
        int[] twin = new int[sites.size];
        int[] recent = new int[256];
        for (int site = 0; site < twin.length; site++) {
            long mixed = Double.doubleToRawLongBits(sites.x[site] + 0.618 * sites.y[site] + sites.pace[site])
                    + Double.doubleToRawLongBits(sites.reach[site]);
            int slot = (int) ((mixed * 0x9E3779B97F4A7C15L) >>> 56);
            int seen = recent[slot];
            boolean alike = sites.x[seen] == sites.x[site]
                    && sites.y[seen] == sites.y[site]
                    && sites.reach[seen] == sites.reach[site]
                    && sites.pace[seen] == sites.pace[site]
                    && (sites.z.length == 0 || sites.z[seen] == sites.z[site]);
            twin[site] = alike ? seen : site;
            recent[slot] = twin[site];
        }
        return twin;
    }

    /** Lists the site's {@code count} best partners at today's prices. */
    void list(int site, int count) {
        if (heapRank.length < count) {
            heapRank = new double[count];
            heapTime = new double[count];
            heapPartner = new int[count];
        }
        wanted = count;
        found = 0;
        worst = Double.POSITIVE_INFINITY;
        search(site, 0);
        if (capacity[site] < found) {
            capacity[site] = Math.max(found, 2 * capacity[site]);
            start[site] = used;
            used = Math.addExact(used, capacity[site]);
            if (used > partner.length) {
                partner = Arrays.copyOf(partner, used + used / 2);
                time = Arrays.copyOf(time, partner.length);
            }
        }
        System.arraycopy(heapPartner, 0, partner, start[site], found);
        System.arraycopy(heapTime, 0, time, start[site], found);
        length[site] = found;
        bound[site] = worst;
    }

    /** How many of the listed partners are still within the bound. */
    int stillBest(int site) {
        int count = 0;
        for (int offer = start[site]; offer < start[site] + length[site]; offer++) {
            count += time[offer] + partners.price[partner[offer]] <= bound[site] ? 1 : 0;
        }
        return count;
    }

    /** Ranks a taken partner a rounding error behind a free one, or a crowd on one spot would all list the same few. */
    private static double rank(double value, boolean taken) {
        return taken ? value + Math.abs(value) * 0x1p-51 + Double.MIN_NORMAL : value;
    }

    private double leastRank(int site, int node) {
        double gap = pairs.gap(site, node);
        return pairs.mayReach(site, node, gap)
                ? rank(pairs.leastTime(site, node, gap) + cheapest[node], soldOut[node])
                : Double.POSITIVE_INFINITY;
    }

    private void search(int site, int node) {
        int second = far.right[node];
        if (second == 0) {
            scan(site, node);
            return;
        }
        double firstRank = leastRank(site, node + 1);
        double secondRank = leastRank(site, second);
        boolean inOrder = firstRank <= secondRank;
        if ((inOrder ? firstRank : secondRank) < worst) {
            search(site, inOrder ? node + 1 : second);
            if ((inOrder ? secondRank : firstRank) < worst) {
                search(site, inOrder ? second : node + 1);
            }
        }
        cheapest[node] = Math.min(cheapest[node + 1], cheapest[second]);
        soldOut[node] = soldOut[node + 1] && soldOut[second];
    }

    private void scan(int site, int leaf) {
        double least = Double.POSITIVE_INFINITY;
        boolean allTaken = true;
        for (int other = far.start[leaf]; other < far.end[leaf]; other++) {
            double price = partners.price[other];
            boolean taken = partners.mate[other] != Matching.NONE;
            least = Math.min(least, price);
            allTaken &= taken;
            double measure = pairs.measure(site, other);
            if (pairs.feasible(site, other, measure)) {
                double travel = pairs.time(site, other, measure);
                double rank = rank(travel + price, taken);
                if (rank < worst) {
                    keep(other, travel, rank);
                }
            }
        }
        cheapest[leaf] = least;
        soldOut[leaf] = allTaken;
    }

    private void keep(int other, double travel, double rank) {
        int hole;
        if (found < wanted) {
            for (hole = found++; hole > 0 && heapRank[(hole - 1) / 2] < rank; hole = (hole - 1) / 2) {
                move((hole - 1) / 2, hole);
            }
        } else {
            hole = 0;
            for (int child = 1; child < found; child = 2 * hole + 1) {
                child += child + 1 < found && heapRank[child + 1] > heapRank[child] ? 1 : 0;
                if (heapRank[child] <= rank) {
                    break;
                }
                move(child, hole);
                hole = child;
            }
        }
        heapRank[hole] = rank;
        heapTime[hole] = travel;
        heapPartner[hole] = other;
        if (found == wanted) {
            worst = heapRank[0];
        }
    }

    private void move(int from, int to) {
        heapRank[to] = heapRank[from];
        heapTime[to] = heapTime[from];
        heapPartner[to] = heapPartner[from];
    }
}
