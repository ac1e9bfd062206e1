package dev.muster.solver;

/** An assignment problem: each buyer gets a good if that is worth a reward, at the least total travel time. */
final class Market {
    final Party buyers;
    final Party goods;

    private Market(Pairs pairs) {
        buyers = new Party(pairs);
        goods = new Party(pairs.reversed());
    }

    /** With an infinite reward, it must be possible for every buyer to get a good. */
    static Market cleared(Pairs fromBuyers, double reward) {
        Market market = new Market(fromBuyers);
        if (market.buyers.size > 0) {
            new ShortestPaths(market.buyers, market.goods, reward).settle();
        }
        return market;
    }

    /** The most that any buyer spends, in travel time and price together. */
    double highestOutlay() {
        double highest = 0;
        for (double price : buyers.price) {
            highest = Math.max(highest, -price);
        }
        return highest;
    }
}
