package dev.muster.solver;

/**
 * One side of a {@link Market}: each site's mate and dual price. For every feasible pair, travel time plus the two
 * prices is at least 0, and for mates it is 0. A good with no mate costs 0.
 */
final class Party {
    /** From this side to the other. */
    final Pairs pairs;

    final int size;
    final int[] mate;
    final double[] price;

    Party(Pairs pairs) {
        this.pairs = pairs;

        size = pairs.from.size;
        mate = Matching.unmatched(size);
        price = new double[size];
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
