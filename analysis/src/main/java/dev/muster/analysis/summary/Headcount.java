package dev.muster.analysis.summary;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How many of some intervals hold each moment, such as the vehicles in a stop's bays. A sum over any span takes logarithmic time. */
public final class Headcount {
    /** The moments at which the count changes, the count from each on, and its sum over the time before each. */
    private final double[] times;

    private final int[] counts;
    private final double[] sums;

    private Headcount(double[] times, int[] counts) {
        this.times = times;
        this.counts = counts;
        sums = new double[times.length];
        for (int i = 1; i < times.length; i++) {
            sums[i] = sums[i - 1] + counts[i - 1] * (times[i] - times[i - 1]);
        }
    }

    /** An interval holds its start and not its end. One that has no end is left out. */
    public static Headcount of(Stream<Interval> intervals) {
        return of(intervals, Function.identity(), interval -> 1);
    }

    /** The same, where each counts as so many heads. */
    static <T> Headcount of(Stream<T> parties, Function<T, Interval> span, ToIntFunction<T> heads) {
        List<T> all = parties.toList();
        double[] times = new double[2 * all.size()];
        int[] changes = new int[times.length];
        int count = 0;
        for (T party : all) {
            Interval interval = span.apply(party);
            if (interval.length() > 0) {
                times[count] = interval.start();
                changes[count++] = heads.applyAsInt(party);
                times[count] = interval.end();
                changes[count++] = -heads.applyAsInt(party);
            }
        }
        RunningTotal counts = RunningTotal.of(Arrays.copyOf(times, count), changes);
        return new Headcount(counts.values(), counts.totals());
    }

    /** A count of 1 wherever this has any. */
    Headcount any() {
        return new Headcount(
                times, Arrays.stream(counts).map(count -> Math.min(1, count)).toArray());
    }

    public int most() {
        return Arrays.stream(counts).max().orElse(0);
    }

    /** NaN if there are no intervals. */
    double firstAtItsMost() {
        int most = most();
        return IntStream.range(0, times.length)
                .filter(i -> counts[i] == most)
                .mapToDouble(i -> times[i])
                .findFirst()
                .orElse(Double.NaN);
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
