package dev.muster.solver;

/**
 * One side of a {@link Market}: each site's mate and dual price. For every feasible pair, travel time plus the two
 * prices is at least 0, and for mates it is 0.
 */
final class Party {
    /** From this side to the other. */
    final Pairs pairs;

    final int size;
    final int[] mate;
    final double[] price;

    /** Whether a site may go without a mate. Its price is then 0, and is never below. */
    final boolean optional;

    Party(Pairs pairs, boolean optional) {
        this.pairs = pairs;
        this.optional = optional;
        size = pairs.from.size;
        mate = Matching.unmatched(size);
        price = new double[size];
    }

    /** Whether the site still has to find a mate, or to give up its price. */
    boolean isUnsettled(int site) {
        return mate[site] == Matching.NONE && (!optional || price[site] > 0);
    }

    void copyMates(int[] byIndex) {
        for (int site = 0; site < size; site++) {
            if (mate[site] != Matching.NONE) {
                byIndex[pairs.from.index[site]] = pairs.to.index[mate[site]];
            }
        }
    }

    void copyPrices(double[] byIndex, double added) {
        for (int site = 0; site < size; site++) {
            byIndex[pairs.from.index[site]] = Math.max(0, price[site] + added);
        }
    }
}
