package dev.muster.checker.ledger;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** One shelter's slots in one window, by number, and which of them are closed. Times are in the zone's unit, from the announcement. */
public final class EntrySlots {
    /** A guest may be this much too late for a slot, and a slot this much too late for the deadline. */
    private static final double GRACE = 1e-9;

    /** Two reckonings of one time may differ by this much, and by this share of it. */
    private static final double DOUBT = 5e-10;

    private static final double RELATIVE_DOUBT = 1e-13;

    /** Stands for the last slot where there is no deadline, and leaves room to count on from it. */
    private static final long ENDLESS = Long.MAX_VALUE / 2;

    private final double elapsedMillis;
    private final double gapMillis;
    private final double unitMillis;

    /** From the first of each run of closed slots to the open one after it. */
    private final NavigableMap<Long, Long> closed = new TreeMap<>();

    /** Slot 0 was {@code elapsedMillis} before the announcement. */
    EntrySlots(double elapsedMillis, double gapMillis, double unitMillis) {
        this.elapsedMillis = elapsedMillis;
        this.gapMillis = gapMillis;
        this.unitMillis = unitMillis;
    }

    public double gap() {
        return gapMillis / unitMillis;
    }

    public double time(long slot) {
        return ((double) slot * gapMillis - elapsedMillis) / unitMillis;
    }

    public long nearest(double time) {
        return Math.round(inSlots(time));
    }

    /** The first that someone who arrives then can use. One that rounding could decide either way counts if {@code doubtful}. */
    public long firstFrom(double arrival, boolean doubtful) {
        long slot = (long) Math.ceil(inSlots(arrival - grace(arrival, doubtful)));
        return Math.max(0, Math.min(ENDLESS, slot));
    }

    public long lastBy(double deadline, boolean doubtful) {
        if (Double.isInfinite(deadline)) {
            return ENDLESS;
        }
        return Math.min(ENDLESS, (long) Math.floor(inSlots(deadline + grace(deadline, doubtful))));
    }

    private double grace(double time, boolean doubtful) {
        double doubt = DOUBT + RELATIVE_DOUBT * (time + Math.abs(elapsedMillis) / unitMillis);
        return doubtful ? GRACE + doubt : GRACE - doubt;
    }

    private double inSlots(double time) {
        return (elapsedMillis + time * unitMillis) / gapMillis;
    }

    /** This slot if it is open, and otherwise the next that is. */
    public long openFrom(long slot) {
        Map.Entry<Long, Long> run = closed.floorEntry(slot);
        return run == null ? slot : Math.max(slot, run.getValue());
    }

    /** Both ends count. */
    public long openBetween(long first, long last) {
        long from = openFrom(first);
        if (from > last) {
            return 0;
        }
        long open = last + 1 - from;
        for (Map.Entry<Long, Long> run : closed.subMap(from, true, last, true).entrySet()) {
            open -= Math.min(last + 1, run.getValue()) - run.getKey();
        }
        return open;
    }

    public void close(long slot) {
        if (openFrom(slot) != slot) {
            return;
        }
        Map.Entry<Long, Long> before = closed.floorEntry(slot);
        Long endAfter = closed.remove(slot + 1);
        long start = before != null && before.getValue() == slot ? before.getKey() : slot;
        closed.put(start, endAfter == null ? slot + 1 : endAfter);
    }
}
