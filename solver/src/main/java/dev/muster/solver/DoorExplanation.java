package dev.muster.solver;

import dev.muster.solver.doors.DoorCut;
import dev.muster.solver.listed.AdjacencyList;
import dev.muster.solver.matching.ShortGroups;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Explains a plan with doors. Doors make no difference to a guest who can walk to no shelter in time. */
final class DoorExplanation implements Explanation {
    private final @Nullable DoorCut cut;
    private final AdjacencyList walks;
    private final int[] roomLeft;
    private final Supplier<Pairing> withoutDoors;
    private @Nullable Explanation outOfReach;

    /** A greedy plan has no cut: whatever it misses within reach was taken. */
    DoorExplanation(@Nullable DoorCut cut, AdjacencyList walks, int[] roomLeft, Supplier<Pairing> withoutDoors) {
        this.cut = cut;
        this.walks = walks;
        this.roomLeft = roomLeft;
        this.withoutDoors = withoutDoors;
    }

    @Override
    public Why why(int request) {
        int[] firstPair = walks.start();
        if (firstPair[request] < firstPair[request + 1]) {
            Shortage group = shortage(request);
            return group == null ? new Why.Taken(reachesRoom(request)) : new Why.Outnumbered(group);
        }
        if (outOfReach == null) {
            outOfReach = new MatchingExplanation(withoutDoors.get(), new ShortGroups(firstPair.length - 1));
        }
        return outOfReach.why(request);
    }

    private boolean reachesRoom(int request) {
        return Arrays.stream(walks.partner(), walks.start()[request], walks.start()[request + 1])
                .anyMatch(shelter -> roomLeft[shelter] > 0);
    }

    @Override
    public @Nullable Shortage shortage(int request) {
        if (cut == null || cut.groups.groupOf[request] == 0) {
            return null;
        }
        int group = cut.groups.groupOf[request];
        return new Shortage(group, cut.groups.requests(group), cut.groups.resources(group), ranOut(cut, group));
    }

    private static Shortage.@Nullable RanOut ranOut(DoorCut cut, int group) {
        if (!cut.reachesADoor(group)) {
            return null;
        }
        if (!cut.lacksSlots(group)) {
            return Shortage.RanOut.ROOM;
        }
        return cut.lacksRoom(group) ? Shortage.RanOut.BOTH : Shortage.RanOut.DOORS;
    }
}
