package dev.muster.engine;

import dev.muster.events.Limits;
import dev.muster.events.Unit;
import dev.muster.solver.Door;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A shelter's doors as its zone knows them: their rate, their grid of slots and the entries promised. Immutable.
 *
 * @param rate guests a time unit, as last reported
 * @param origin the time of slot 0
 * @param gap the milliseconds between that grid's slots; 0 until the doors have had a guest
 * @param promised in milliseconds from the origin, ascending. Past ones are kept for a window that goes back in time
 */
public record Doorway(double rate, long origin, double gap, double[] promised) {
    /** How far rounding may put an entry before the window that gave it. */
    private static final double ROUNDING_MILLIS = 0.01;

    static Doorway of(double rate) {
        return new Doorway(rate, 0, 0, new double[0]);
    }

    Doorway withRate(double newRate) {
        return new Doorway(newRate, origin, gap, promised);
    }

    /** Entries from the mistyped time on move back to the corrected one, and so does a grid that has yet to start. */
    Doorway rewound(long mistyped, long corrected) {
        long shift = corrected - mistyped;
        long gridShift = origin > corrected ? shift : 0;
        double firstMoved = (double) (mistyped - origin) - ROUNDING_MILLIS;
        double[] entries = Arrays.stream(promised)
                .map(entry -> entry + (double) ((entry >= firstMoved ? shift : 0) - gridShift))
                .sorted()
                .toArray();
        return new Doorway(rate, origin + gridShift, gap, entries);
    }

    /** With these entries after the others. */
    Doorway followedBy(double[] entries) {
        double[] all = Arrays.copyOf(promised, promised.length + entries.length);
        System.arraycopy(entries, 0, all, promised.length, entries.length);
        return new Doorway(rate, origin, gap, all);
    }

    /** As the solver sees it in a window at this time. */
    Door door(long time, Unit unit) {
        Doorway grid = gridAt(time, unit);
        double now = (double) (time - grid.origin);
        return new Door(
                rate,
                now / unit.millis(),
                Arrays.stream(grid.promised)
                        .filter(entry -> entry >= now - grid.gap)
                        .map(entry -> entry / unit.millis())
                        .toArray());
    }

    /** After a window at this time has given its guests these etas. */
    Doorway admitting(long time, Unit unit, DoubleStream etas) {
        Doorway grid = gridAt(time, unit);
        double now = (double) (time - grid.origin);
        DoubleStream added = etas.map(eta -> Math.rint((now + eta * unit.millis()) / grid.gap) * grid.gap);
        return new Doorway(
                rate,
                grid.origin,
                grid.gap,
                DoubleStream.concat(grid.remembered(now), added).sorted().toArray());
    }

    /**
     * A window may go back by up to the zone's memory, or to before a mistyped date. So the entries of that long are kept, and
     * as long a stretch that ends with the last entry before them.
     */
    private DoubleStream remembered(double now) {
        double lastOld = Arrays.stream(promised)
                .filter(entry -> entry < now - Limits.MEMORY_MILLIS)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        return Arrays.stream(promised).filter(entry -> entry >= lastOld - Limits.MEMORY_MILLIS);
    }

    /** The grid is kept while its gap is right. Otherwise a new one starts at this time. */
    private Doorway gridAt(long time, Unit unit) {
        double gapNow = unit.millis() / rate;
        if (gapNow == gap) {
            return this;
        }
        double moved = (double) (time - origin);
        return new Doorway(
                rate,
                time,
                gapNow,
                Arrays.stream(promised).map(entry -> entry - moved).toArray());
    }
}
