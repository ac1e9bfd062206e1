package dev.muster.solver.doors;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * The open slots of one door, up to the deadline. A <i>turn</i> numbers them from 0 and skips the closed ones, so that
 * a guest can use every turn from their first up to {@link #turns()}.
 */
public final class Slots {
    /** In time units: how far rounding may put an arrival after its slot, or a slot after the deadline. */
    private static final double ROUNDING = 1e-9;

    /** In slots: how far rounding may move a promised entry off its slot. */
    private static final double OFF_GRID = 1e-6;

    /** A double cannot tell later slots apart. */
    private static final long MOST_SLOTS = 1L << 52;

    private final double rate;
    private final double elapsed;
    private final double deadline;
    private final long[] closed;

    /** For each closed slot, how many open ones come before it. */
    private final long[] openBefore;

    private final long turns;

    /** Slot 0 was {@code elapsed} ago. The promised entries count from then, and the deadline from now. */
    public Slots(double rate, double elapsed, double[] promised, double deadline) {
        this.rate = rate;
        this.elapsed = elapsed;
        this.deadline = deadline;
        closed = Arrays.stream(promised)
                .map(entry -> entry * rate)
                .boxed()
                .flatMapToLong(
                        slot -> LongStream.of((long) Math.floor(slot + OFF_GRID), (long) Math.ceil(slot - OFF_GRID)))
                .filter(slot -> slot >= 0)
                .sorted()
                .distinct()
                .toArray();
        openBefore = new long[closed.length];
        Arrays.setAll(openBefore, i -> closed[i] - i);
        turns = openSlotsBefore(Math.floor((elapsed + deadline + ROUNDING) * rate) + 1);
    }

    /** How many turns there are by the deadline. */
    long turns() {
        return turns;
    }

    /** The first turn of a guest who arrives at this time; {@link #turns()} if none is left. */
    long firstTurn(double arrival) {
        return Math.min(turns, openSlotsBefore(Math.ceil((elapsed + arrival - ROUNDING) * rate)));
    }

    /** When the guest who has this turn enters. */
    double time(long turn) {
        long slot = turn + countBelow(openBefore, turn + 1);
        return Math.max(0, Math.min(deadline, slot / rate - elapsed));
    }

    private long openSlotsBefore(double slot) {
        long whole = Math.min(MOST_SLOTS, (long) slot);
        return whole <= 0 ? 0 : whole - countBelow(closed, whole);
    }

    private static int countBelow(long[] ascending, long bound) {
        int low = 0;
        int high = ascending.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] < bound) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
