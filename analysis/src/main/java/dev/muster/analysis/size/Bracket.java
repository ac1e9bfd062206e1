package dev.muster.analysis.size;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Narrows down the least value that meets a goal, a few values a round. More is nearly always better, but a dispatcher's luck can
 * bend that. So it ends only on a value that was seen to pass, with the one below it seen to fail, even if that is below the floor.
 * The margins of the runs only say where to look.
 */
final class Bracket {
    /** The same on every machine, so that the values tried and the answer are too. */
    private static final int A_ROUND = 4;
    /** The plan's own value is tried first only if it is within so many times the floor. */
    private static final int PLAUSIBLE = 8;
    /** From a guess, each step is so many times the ground already covered. */
    private static final int STRIDE = 2;
    /** The first step from a guess is about this share of it. */
    private static final double FIRST_STEP = 0.005;
    /** After so many rounds that were aimed by the margins and missed, the gap is divided evenly. */
    private static final int MOST_AIMS = 3;

    private final Dial dial;
    private final List<Long> opening;
    private final int width;
    /** A value that is taken to fail until one below it passes. */
    private final long presumedShort;

    private final NavigableMap<Long, Boolean> tried = new TreeMap<>();
    private final NavigableMap<Long, Double> margins = new TreeMap<>();
    private int aims;

    private Bracket(Dial dial, LongStream opening, int width, long presumedShort) {
        this.dial = dial;
        this.opening = opening.map(dial::within).distinct().sorted().boxed().toList();
        this.width = width;
        this.presumedShort = presumedShort;
    }

    /** Upwards from the floor. If that rules out every value, one ample value shows what happens. */
    static Bracket from(Floor floor) {
        Dial dial = floor.dial();
        long lowest = floor.lowest();
        LongStream opening;
        if (floor.obstacle() != null) {
            opening = LongStream.of(Math.max(dial.start(), 2 * lowest));
        } else if (lowest <= 1 || dial.kind() == Dial.Kind.CARS) {
            // A trip file's floor knows nothing of the way to each pickup, and is far below its answer.
            opening = times(Math.max(dial.start(), 2 * lowest), 0.5, 1, 1.5, 3);
        } else {
            long highest = Math.max(lowest * 3 / 2 + 1, Math.min(dial.start(), PLAUSIBLE * lowest));
            // Two runs that fall short show how much each one more is worth, and one with room to spare does not.
            opening = LongStream.concat(times(lowest, 1, 1.05, 1.25), LongStream.of(highest));
        }
        LongStream none = floor.mayDoWithout() ? LongStream.of(0) : LongStream.empty();
        return new Bracket(dial, LongStream.concat(none, opening), A_ROUND, lowest - 1);
    }

    /** One value at a time, outwards from some that are near the answer. */
    static Bracket around(Dial dial, Collection<Long> guesses) {
        return new Bracket(dial, guesses.stream().mapToLong(Long::longValue), 1, dial.least() - 1);
    }

    private static LongStream times(long value, double... factors) {
        return DoubleStream.of(factors).mapToLong(factor -> Math.round(factor * (double) value));
    }

    /** {@code margin} is the {@link Goal#margin}, or NaN. */
    void record(long value, boolean met, double margin) {
        tried.put(value, met);
        margins.put(value, margin);
    }

    /** The least that has passed. */
    @Nullable
    Long least() {
        return tried.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    /** Empty when the search is over. */
    List<Long> next() {
        if (tried.isEmpty()) {
            return opening;
        }
        Long least = least();
        return (least == null ? upwards() : below(least))
                .map(dial::within)
                .distinct()
                .boxed()
                .filter(value -> !tried.containsKey(value))
                .toList();
    }

    /** Those halfway from a tried value to its neighbours. Empty if it is the largest, or there is nothing between. */
    List<Long> beside(long value) {
        Long above = tried.higherKey(value);
        if (above == null) {
            return List.of();
        }
        long below = requireNonNullElse(tried.lowerKey(value), Math.min(presumedShort, value - 1));
        return LongStream.of((below + value + 1) / 2, (value + above) / 2)
                .filter(between -> between != value)
                .boxed()
                .toList();
    }

    /** Large fleets are slow to run, so a count climbs gently. */
    private LongStream upwards() {
        long last = Math.max(1, tried.lastKey());
        if (width == 1) {
            return LongStream.of(tried.lastKey() + stride());
        }
        return dial.kind().isATime() ? times(last, 2, 4, 16, 64) : times(last, 1.5, 2);
    }

    private long stride() {
        long first = Math.max(1, Math.round(FIRST_STEP * (double) tried.firstKey()));
        return Math.max(first, STRIDE * (tried.lastKey() - tried.firstKey()));
    }

    private LongStream below(long least) {
        Long failed = tried.lowerKey(least);
        if (failed == null && width == 1) {
            return LongStream.of(least - stride());
        }
        long seen = failed == null ? dial.least() - 1 : failed;
        long fails = presumedShort < least ? Math.max(seen, presumedShort) : seen;
        if (least - fails == 1) {
            return LongStream.of(fails);
        }
        boolean countsVehicles = dial.kind() == Dial.Kind.COUNT || dial.kind() == Dial.Kind.CARS;
        double crossing = failed != null && countsVehicles && aims < MOST_AIMS ? crossing(failed, least) : Double.NaN;
        if (crossing > fails && crossing <= least) {
            aims++;
            long likely = (long) Math.ceil(crossing);
            return LongStream.of(likely - 1, likely).filter(value -> value > fails && value < least);
        }
        return IntStream.rangeClosed(1, width).mapToLong(i -> fails + Math.max(1, (least - fails) * i / (width + 1)));
    }

    /**
     * Where the margin may reach 0; NaN if the runs give no hint. Each vehicle serves about as many as the last until nearly everyone
     * is served, so the line through two runs that fell short is a better guide than one that ends on a pass.
     */
    private double crossing(long failed, long passed) {
        Long earlier = margins.subMap(0L, false, failed, false).keySet().stream()
                .findFirst()
                .orElse(null);
        double onwards = earlier == null ? Double.NaN : zeroOfTheLine(earlier, failed);
        if (onwards > failed && onwards <= passed) {
            return onwards;
        }
        return margin(passed) > 0 ? zeroOfTheLine(failed, passed) : Double.NaN;
    }

    private double zeroOfTheLine(long one, long other) {
        return (double) other - margin(other) * (double) (other - one) / (margin(other) - margin(one));
    }

    private double margin(long value) {
        return requireNonNull(margins.get(value));
    }
}
