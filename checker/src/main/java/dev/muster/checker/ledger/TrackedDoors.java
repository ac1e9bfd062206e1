package dev.muster.checker.ledger;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A shelter's doors, and the entries that the outcomes so far have promised at them. */
public final class TrackedDoors {
    /** The share of a gap by which two entries may be too close. */
    private static final double SPACING_TOLERANCE = 1e-6;

    /** How far rounding may put an entry before the window that gave it. */
    private static final double ROUNDING_MILLIS = 0.01;

    /** Slot 0 is at {@code origin}, in epoch milliseconds. */
    private record Grid(long origin, double gapMillis, NavigableSet<Long> promised) {}

    /** Guests a time unit; null for no limit. */
    @Nullable
    public Double rate;

    /** Those that have had a guest, in no order. */
    private final List<Grid> grids = new ArrayList<>();

    private @Nullable Grid current;

    /** The slots as a window at this time finds them. */
    public EntrySlots slots(long now, double unitMillis) {
        Grid grid = gridAt(now, unitMillis);
        EntrySlots slots = new EntrySlots((double) (now - grid.origin), grid.gapMillis, unitMillis);
        for (Grid earlier : grids) {
            long firstNearEnough = (long) (((double) (now - earlier.origin) - grid.gapMillis) / earlier.gapMillis) - 1;
            for (long entry : earlier.promised.tailSet(firstNearEnough)) {
                double inSlots = (double) (earlier.origin - grid.origin) / grid.gapMillis
                        + (double) entry * (earlier.gapMillis / grid.gapMillis);
                slots.close((long) Math.floor(inSlots + SPACING_TOLERANCE));
                slots.close((long) Math.ceil(inSlots - SPACING_TOLERANCE));
            }
        }
        return slots;
    }

    /** Keeps an entry that is known to be on a slot. With no rate, there is nothing to keep. */
    public void promise(long now, double unitMillis, double eta) {
        if (rate == null) {
            return;
        }
        Grid grid = gridAt(now, unitMillis);
        if (current == null || current.gapMillis != grid.gapMillis) {
            current = grid;
            grids.add(grid);
        }
        grid.promised.add(Math.round(((double) (now - grid.origin) + eta * unitMillis) / grid.gapMillis));
    }

    /** Entries from the mistyped time on move back to the corrected one, and so does a grid that has yet to start. */
    void rewind(long mistyped, long corrected) {
        for (Grid grid : List.copyOf(grids)) {
            long first = (long) Math.ceil(((double) (mistyped - grid.origin) - ROUNDING_MILLIS) / grid.gapMillis);
            NavigableSet<Long> late = grid.promised.tailSet(first, true);
            Grid moved = new Grid(grid.origin + corrected - mistyped, grid.gapMillis, new TreeSet<>(late));
            if (grid.equals(current) && grid.origin > corrected) {
                current = moved;
            }
            late.clear();
            grids.add(moved);
        }
    }

    private Grid gridAt(long now, double unitMillis) {
        double gapMillis = unitMillis / requireNonNull(rate);
        return current != null && current.gapMillis == gapMillis ? current : new Grid(now, gapMillis, new TreeSet<>());
    }
}
