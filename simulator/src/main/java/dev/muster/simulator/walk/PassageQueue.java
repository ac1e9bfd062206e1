package dev.muster.simulator.walk;

/** One passage during one act: it serves first come first, and knows who is on the way. Times are in seconds. */
final class PassageQueue {
    private final double rate;
    /** Only where people have a choice does anyone ask who is on the way. */
    final boolean isAChoice;

    private final Arrivals arrivals = new Arrivals();
    /** When each party that is on the way will arrive. The tickets are not used. */
    private final TimeHeap due = new TimeHeap();

    private long peopleOnTheWay;
    private double free = Double.NEGATIVE_INFINITY;

    PassageQueue(double rate, boolean isAChoice) {
        this.rate = rate;
        this.isAChoice = isAChoice;
    }

    double secondsFor(long people) {
        return people / rate;
    }

    /**
     * When a party that would arrive then expects its turn. That is behind those who will be there first, and no sooner than the passage
     * could pass everyone who is bound for it. Without the second rule, each fast walker would count on overtaking the whole crowd.
     */
    double expectedTurn(double arrival) {
        if (free >= arrival) {
            // The passage will not stand idle before then, so the second rule is the later.
            return free + secondsFor(peopleOnTheWay);
        }
        double firstArrival = due.isEmpty() ? arrival : Math.min(arrival, due.firstTime());
        return Math.max(arrivals.turn(arrival), Math.max(free, firstArrival) + secondsFor(peopleOnTheWay));
    }

    void expect(double arrival, int people) {
        if (isAChoice) {
            arrivals.add(arrival, secondsFor(people));
            due.add(arrival, 0);
            peopleOnTheWay += people;
        }
    }

    /** Returns the party's turn. Each was expected, and they come in the order of their arrivals. */
    double admit(double arrival, int people) {
        if (isAChoice) {
            due.removeFirst();
            peopleOnTheWay -= people;
        }
        double turn = Math.max(arrival, free);
        free = turn + secondsFor(people);
        return turn;
    }
}
