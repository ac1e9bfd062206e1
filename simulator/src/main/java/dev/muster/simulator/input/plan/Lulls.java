package dev.muster.simulator.input.plan;

import dev.muster.formats.HeapMeter;
import dev.muster.formats.TimeSpan;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The stretches of an act in which nobody can be waiting, and what they mean for a fleet that rebalances. Vehicles are moved only in
 * windows, so without any they would stay where their last ride ended. Through a short lull, windows therefore go on, further apart.
 * A long one is the break between two nights, after which the fleet starts from its own place again.
 */
final class Lulls {
    /** Drivers are not kept waiting this long, and the engine has forgotten by then where people asked. */
    private static final Duration BREAK = Duration.ofHours(6);

    /** Idle vehicles are moved no more often than this. */
    private static final Duration BETWEEN_MOVES = Duration.ofMinutes(2);

    private final long[] busyWindows;
    private final long step;
    /** Each runs from one window to the next. There are none unless the act has vehicles to rebalance. */
    private final List<TimeSpan> lulls;

    /** {@code busyWindows} are the rising times of the windows in which someone could be waiting. */
    Lulls(long[] busyWindows, Duration window, boolean rebalances) {
        this.busyWindows = busyWindows;
        step = window.toMillis() * Math.max(1, BETWEEN_MOVES.dividedBy(window));
        lulls = IntStream.range(1, busyWindows.length)
                .filter(i -> rebalances && busyWindows[i] - busyWindows[i - 1] > step)
                .mapToObj(i -> new TimeSpan(busyWindows[i - 1], busyWindows[i]))
                .toList();
    }

    /** The times of all the act's windows, rising. */
    long[] windows() {
        LongStream quiet = lulls.stream()
                .filter(lull -> !isBreak(lull))
                .flatMapToLong(lull ->
                        LongStream.iterate(lull.start() + step, time -> time < lull.end(), time -> time + step));
        HeapMeter.expect(
                HeapMeter.Item.EVENT,
                lulls.stream()
                        .filter(lull -> !isBreak(lull))
                        .mapToLong(lull -> (lull.end() - lull.start()) / step)
                        .sum());
        return LongStream.concat(LongStream.of(busyWindows), quiet).sorted().toArray();
    }

    /** The ends of the breaks that end in this shift, for vehicles that have been on duty since before the break began. */
    LongStream restarts(TimeSpan shift, long onDutySince) {
        return lulls.stream()
                .filter(lull -> isBreak(lull) && lull.start() >= onDutySince)
                .mapToLong(TimeSpan::end)
                .filter(time -> shift.start() <= time && time < shift.end());
    }

    private static boolean isBreak(TimeSpan lull) {
        return lull.end() - lull.start() >= BREAK.toMillis();
    }
}
