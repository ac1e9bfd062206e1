package dev.muster.analysis.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** How many of some intervals hold each moment, such as the vehicles in a stop's bays. A sum over any span takes logarithmic time. */
public final class Headcount {
    /** The moments at which the count changes, the count from each on, and its sum over the time before each. */
    private final double[] times;

    private final int[] counts;
    private final double[] sums;

    /** The first of the moments at which the count is at its most. */
    private final int peak;

    private Headcount(double[] times, int[] counts) {
        this.times = times;
        this.counts = counts;
        sums = new double[times.length];
        int highest = 0;
        for (int i = 1; i < times.length; i++) {
            sums[i] = sums[i - 1] + counts[i - 1] * (times[i] - times[i - 1]);
            if (counts[i] > counts[highest]) {
                highest = i;
            }
        }
        peak = highest;
    }

    /** An interval holds its start and not its end. One that has no end is left out. */
    public static Headcount of(Stream<Interval> intervals) {
        return of(intervals.toList(), Function.identity(), interval -> 1);
    }

    /** The same, where each counts as so many heads. */
    static <T> Headcount of(List<T> parties, Function<T, Interval> span, ToIntFunction<T> heads) {
        List<T> lasting = new ArrayList<>(parties.size());
        for (T party : parties) {
            if (span.apply(party).length() > 0) {
                lasting.add(party);
            }
        }
        // All the starts and then all the ends, since each are mostly in order already.
        int count = lasting.size();
        double[] times = new double[2 * count];
        int[] changes = new int[times.length];
        for (int i = 0; i < count; i++) {
            Interval interval = span.apply(lasting.get(i));
            times[i] = interval.start();
            times[count + i] = interval.end();
            changes[i] = heads.applyAsInt(lasting.get(i));
            changes[count + i] = -changes[i];
        }
        RunningTotal counts = RunningTotal.of(times, changes);
        return new Headcount(counts.values(), counts.totals());
    }

    /** A count of 1 wherever this has any. */
    Headcount any() {
        return new Headcount(
                times, Arrays.stream(counts).map(count -> Math.min(1, count)).toArray());
    }

    public int most() {
        return times.length == 0 ? 0 : counts[peak];
    }

    /** NaN if there are no intervals. */
    double firstAtItsMost() {
        return times.length == 0 ? Double.NaN : times[peak];
    }

    int at(double time) {
        int last = lastChangeBy(time);
        return last < 0 ? 0 : counts[last];
    }

    /** The milliseconds of all the intervals together. */
    double total() {
        return times.length == 0 ? 0 : sums[times.length - 1];
    }

    /** Those of them that lie in the span. */
    public double within(Interval span) {
        return before(span.end()) - before(span.start());
    }

    private double before(double time) {
        int last = lastChangeBy(time);
        return last < 0 ? 0 : sums[last] + counts[last] * (time - times[last]);
    }

    private int lastChangeBy(double time) {
        int found = Arrays.binarySearch(times, time);
        return found < 0 ? ~found - 1 : found;
    }
}
