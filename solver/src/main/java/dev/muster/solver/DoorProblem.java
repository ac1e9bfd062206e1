package dev.muster.solver;

import dev.muster.solver.doors.DoorCut;
import dev.muster.solver.doors.Entries;
import dev.muster.solver.doors.Shelters;
import dev.muster.solver.doors.Slots;
import dev.muster.solver.geometry.PairListing;
import dev.muster.solver.listed.AdjacencyList;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A problem whose resources are shelters, some or all of which have {@link Door}s. A plan's {@code eta} is then the entry.
 * The problem that it is made from says who can walk where in time, and how much room there is. Its feasible pairs are
 * listed, so memory grows with them.
 */
public final class DoorProblem {
    private final Shelters shelters;
    private final Supplier<Pairing> withoutDoors;

    private DoorProblem(
            AdjacencyList walks, int[] room, @Nullable Door[] doors, double lastEntry, Supplier<Pairing> withoutDoors) {
        if (doors.length != room.length) {
            throw new IllegalArgumentException("doors has " + doors.length + " values; it must have " + room.length);
        }
        if (Double.isNaN(lastEntry)) {
            throw new IllegalArgumentException("lastEntry is NaN; it must be a time, or infinite for no limit");
        }
        @Nullable Slots[] slots = new Slots[doors.length];
        for (int shelter = 0; shelter < doors.length; shelter++) {
            Door door = doors[shelter];
            if (door != null) {
                slots[shelter] = new Slots(door.rate(), door.elapsed(), door.promised(), lastEntry);
            }
        }
        shelters = new Shelters(walks, room, slots);
        this.withoutDoors = withoutDoors;
    }

    /**
     * Puts doors on a problem's resources.
     *
     * @param doors by resource; null for one that admits any number at once
     * @param lastEntry no door admits anyone later; infinite for no limit
     * @throws IllegalArgumentException if over 50 million pairs are feasible
     */
    public static DoorProblem of(Problem problem, @Nullable Door[] doors, double lastEntry) {
        int[] room = room(problem.points.resources.capacity(), problem.resourceCount());
        return new DoorProblem(PairListing.of(problem.points), room, doors, lastEntry, problem::pairing);
    }

    /** The same, for listed pairs. */
    public static DoorProblem of(ListedProblem problem, @Nullable Door[] doors, double lastEntry) {
        int[] room = room(problem.capacities, problem.resourceCount());
        return new DoorProblem(problem.pairs, room, doors, lastEntry, problem::pairing);
    }

    private static int[] room(int @Nullable [] capacities, int shelters) {
        if (capacities != null) {
            return capacities;
        }
        int[] room = new int[shelters];
        Arrays.fill(room, 1);
        return room;
    }

    /** The plan of a policy that serves as many as can be, with the cut that proves it. */
    Plan maximum(Function<Shelters, Entries> policy) {
        Entries entries = policy.apply(shelters);
        return plan(entries, () -> new DoorCut(shelters, entries));
    }

    Plan greedy(Function<Shelters, Entries> policy) {
        return plan(policy.apply(shelters), () -> null);
    }

    private Plan plan(Entries entries, Supplier<@Nullable DoorCut> cut) {
        return new Plan(
                shelters.room().length,
                entries.shelterOf(),
                entries.eta(),
                entries.arrival(),
                null,
                () -> new DoorExplanation(cut.get(), shelters.walks(), roomLeft(entries), withoutDoors));
    }

    private int[] roomLeft(Entries entries) {
        int[] left = shelters.room().clone();
        for (int shelter : entries.shelterOf()) {
            if (shelter != Plan.NONE) {
                left[shelter]--;
            }
        }
        return left;
    }
}
