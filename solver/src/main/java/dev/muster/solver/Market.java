package dev.muster.solver;

/** An assignment problem in which every buyer must get a good, at the least total travel time. One must exist. */
final class Market {
    final Party buyers;
    final Party goods;

    private Market(Pairs pairs) {
        buyers = new Party(pairs);
        goods = new Party(pairs.reversed());
    }

    static Market cleared(Pairs fromBuyers) {
        Market market = new Market(fromBuyers);
        if (market.buyers.size > 0) {
            new ShortestPaths(market.buyers, market.goods).settle();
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
