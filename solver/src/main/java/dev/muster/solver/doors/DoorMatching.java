package dev.muster.solver.doors;

/**
 * Fills as many slots and places as can be filled, and if asked, with nearly the least total time to entry.
 *
 * <p>The first is a {@link PlaceMatching}. The second is the primal-dual method for a min-cost flow, on an {@link EntryNetwork}: {@link CheapestPaths} and
 * {@link TightFlow} take turns, once for each cost that one more guest can add. Times are rounded down to a grain, which
 * is a share of the mean time to entry, so there are few such costs. Rounding never changes who can use a slot,
 * so the number served is exact. The rounded optimum and the {@link PriceBound} are both lower bounds on the true
 * optimum, and the grain is made finer until the plan is within {@link #TOLERANCE} of one.
 *
 * <p>Each round of either part costs about one pass over the pairs of guests and shelters that are in reach.
 */
public final class DoorMatching {
    /** A little under the 5% that is promised, to allow for the rounding of sums. */
    private static final double TOLERANCE = 1.0499;

    /** The first grain, as a share of the mean time. Where all shelters have doors, it mostly meets the tolerance. */
    private static final double GRAIN = 0.3;

    /** Times below this count as none. */
    private static final double LEAST_GRAIN = 1e-100;

    /** Costs stop here, so that their sums are exact. At a fitting grain, no time in a good plan comes near it. */
    private static final double MOST_COST = 0x1p31;

    private DoorMatching() {}

    public static Entries mostServed(Shelters shelters) {
        return Entries.inOrderOfArrival(shelters, PlaceMatching.shelterOfEachGuest(new Places(shelters)));
    }

    public static Entries leastWait(Shelters shelters) {
        Arrivals[] arrivals = Arrivals.of(shelters);
        double mean = greedyMean(shelters, arrivals);
        double grain = mean >= LEAST_GRAIN ? GRAIN * mean : 1;
        while (true) {
            EntryNetwork network = solve(shelters, arrivals, new Rounding(1 / grain, MOST_COST * grain));
            Entries found = entries(shelters, network);
            double bound = Math.max(network.totalCost() * grain, PriceBound.of(shelters, network, grain));
            if (found.totalEta() <= TOLERANCE * bound || grain < LEAST_GRAIN) {
                return found;
            }
            double fitting = GRAIN * found.totalEta() / found.servedGuests().length;
            // A plan whose times were cut off needs a coarser grain, and any other a finer one.
            grain = found.lastEta() > MOST_COST * grain ? fitting : Math.min(grain / 2, fitting);
        }
    }

    /** A quick guess at the mean time to entry; NaN if nobody can be served. */
    private static double greedyMean(Shelters shelters, Arrivals[] arrivals) {
        EntryNetwork network = new EntryNetwork(shelters, arrivals, Rounding.FREE);
        new TightFlow(network).fillGreedily(shelters.guests());
        Entries greedy = entries(shelters, network);
        return greedy.totalEta() / greedy.servedGuests().length;
    }

    private static EntryNetwork solve(Shelters shelters, Arrivals[] arrivals, Rounding rounding) {
        EntryNetwork network = new EntryNetwork(shelters, arrivals, rounding);
        TightFlow flow = new TightFlow(network);
        int unserved = shelters.guests() - flow.fill(shelters.guests());
        CheapestPaths paths = new CheapestPaths(network);
        while (unserved > 0 && paths.tighten()) {
            unserved -= flow.fill(unserved);
        }
        return network;
    }

    private static Entries entries(Shelters shelters, EntryNetwork network) {
        return Entries.inOrderOfArrival(shelters, network.shelterOfEachGuest());
    }
}
