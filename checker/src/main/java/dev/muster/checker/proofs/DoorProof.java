package dev.muster.checker.proofs;

import static java.util.Objects.requireNonNull;

import dev.muster.checker.ledger.TrackedRequest;
import dev.muster.checker.ledger.TrackedResource;
import dev.muster.checker.travel.Reach;
import dev.muster.checker.travel.TravelArithmetic;
import dev.muster.events.Policy;
import dev.muster.events.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shelters, of which at least one has a rate. The shortage marks are a cut in the flow from guests through slots to room.
 *
 * <p>Whoever decides, a shelter takes no more of a group than its room, nor more than its open slots from the group's first
 * arrival. If each group has that many served at every shelter that it reaches, and everyone else who reaches a shelter is served,
 * then no plan serves more. So no search for a better plan is needed. It costs a walk's time for each member of a group and each
 * shelter with a rate that the group reaches.
 */
public final class DoorProof implements Proof {
    private static final int CLOSED_OR_WITH_DOORS = 1;
    private static final int FULL = 2;

    private final TravelArithmetic arithmetic;
    private final List<TrackedRequest> guests;
    private final Reach reach;
    private final ReachReasons reasons;
    private final boolean greedy;
    private final long now;
    private final Map<TrackedResource, Entrance> entrances = new LinkedHashMap<>();
    private final Map<String, TrackedResource> byId = new LinkedHashMap<>();
    private final Map<TrackedResource, Integer> reachedBy = new HashMap<>();
    private final Map<Integer, Shortage> shortages = new HashMap<>();

    /** It is not {@code certain} what ran out if rounding decides whether the group reaches one more shelter. */
    private record Shortage(int requests, int served, Reason.@Nullable RanOut ranOut, boolean certain) {}

    /** {@code now} is the time of the announcement. */
    public DoorProof(
            TravelArithmetic arithmetic, List<TrackedRequest> guests, List<TrackedResource> shelters, long now) {
        this.arithmetic = arithmetic;
        this.guests = guests;
        this.now = now;
        reach = Reach.of(arithmetic, guests, shelters);
        reasons = new ReachReasons(arithmetic, reach, shelters);
        greedy = arithmetic.terms().policy() == Policy.NEAREST_FIRST;
        for (TrackedResource shelter : shelters) {
            byId.put(shelter.id(), shelter);
            if (shelter.hasDoors()) {
                entrances.put(shelter, new Entrance(arithmetic, shelter, now));
            }
        }
    }

    @Override
    public void checkJobs(TrackedResource shelter) {
        PairingProof.checkRoom(shelter);
        Entrance entrance = entrances.get(shelter);
        if (entrance == null) {
            PairingProof.checkTravel(shelter, arithmetic);
        } else {
            entrance.checkEntries(!greedy);
        }
    }

    @Override
    public void checkOptimum() {
        List<TrackedRequest> leftOut =
                guests.stream().filter(guest -> guest.assignment == null).toList();
        checkNoPlaceIsLeft(leftOut);
        if (greedy) {
            reach.paint(shelter -> shelter.roomLeft() == 0 ? FULL : 0);
            return;
        }
        Map<Integer, List<TrackedRequest>> groups = new LinkedHashMap<>();
        for (TrackedRequest guest : guests) {
            if (guest.shortage() > 0) {
                groups.computeIfAbsent(guest.shortage(), number -> new ArrayList<>())
                        .add(guest);
            }
        }
        reach.paint(shelter -> 0);
        groups.forEach((number, members) -> shortages.put(number, checkCut(number, members)));
    }

    /** Returns false if the window ran {@code least-wait}, and its total could not be checked. */
    public boolean checkTotalTime() {
        return arithmetic.terms().policy() != Policy.LEAST_WAIT
                || LeastEntryTime.check(arithmetic, guests, byId.values(), now);
    }

    /** All that {@code nearest-first} promises. Under the other policies it follows from the cuts, but makes a plainer error. */
    private void checkNoPlaceIsLeft(List<TrackedRequest> leftOut) {
        entrances.values().forEach(entrance -> entrance.checkIsClosedTo(leftOut));
        reach.paint(shelter -> shelter.hasDoors() || shelter.roomLeft() == 0 ? CLOSED_OR_WITH_DOORS : 0);
        for (TrackedRequest guest : leftOut) {
            TrackedResource open = reach.other(guest, CLOSED_OR_WITH_DOORS, false);
            if (open != null) {
                throw guest.wrong("could have been served: " + open.id() + " has room, and is in reach");
            }
        }
    }

    private Shortage checkCut(int number, List<TrackedRequest> members) {
        TrackedRequest leftOut = members.stream()
                .filter(guest -> guest.assignment == null)
                .findFirst()
                .orElseThrow(
                        () -> members.get(0).wrong("is marked with shortage " + number + ", which leaves nobody out"));
        Set<TrackedResource> reached = sheltersOf(number, members);
        int served = 0;
        int heldByDoors = 0;
        for (TrackedResource shelter : reached) {
            Entrance entrance = entrances.get(shelter);
            long most = entrance == null ? shelter.room() : Math.min(shelter.room(), entrance.slotsFor(members));
            int taken = (int) shelter.jobs.stream()
                    .filter(guest -> guest.shortage() == number)
                    .count();
            if (taken < most) {
                throw DoorRule.MOST_SERVED.brokenBy(
                        leftOut,
                        "is left out of shortage " + number + ", of which " + shelter.id() + " could take " + most
                                + " and takes " + taken + ", so the marks prove nothing");
            }
            served += taken;
            heldByDoors += most < shelter.room() ? 1 : 0;
        }
        boolean certain = members.stream().allMatch(guest -> reach.other(guest, number, true) == null);
        return new Shortage(members.size(), served, ranOut(reached, heldByDoors), certain);
    }

    private Set<TrackedResource> sheltersOf(int number, List<TrackedRequest> members) {
        Set<TrackedResource> reached = new LinkedHashSet<>();
        for (TrackedRequest guest : members) {
            List<TrackedResource> found = new ArrayList<>();
            reach.spread(guest, number, found::add);
            if (guest.assignment != null) {
                found.add(requireNonNull(byId.get(guest.assignment.resource())));
            }
            for (TrackedResource shelter : found) {
                Integer other = reachedBy.put(shelter, number);
                if (other != null && other != number) {
                    throw DoorRule.SEPARATE_GROUPS.brokenBy(
                            guest,
                            "is in shortage " + number + ", and reaches " + shelter.id() + " of shortage " + other);
                }
                reached.add(shelter);
            }
        }
        return reached;
    }

    private static Reason.@Nullable RanOut ranOut(Set<TrackedResource> reached, int heldByDoors) {
        if (reached.stream().noneMatch(TrackedResource::hasDoors)) {
            return null;
        }
        if (heldByDoors == 0) {
            return Reason.RanOut.ROOM;
        }
        return heldByDoors == reached.size() ? Reason.RanOut.DOORS : Reason.RanOut.BOTH;
    }

    @Override
    public String reason(TrackedRequest guest) {
        return reasons.reason(guest);
    }

    @Override
    public void checkFacts(TrackedRequest guest, Reason reason) {
        if (reason instanceof Reason.OutOfReach facts) {
            reasons.checkQuickest(guest, facts);
        } else if (reason instanceof Reason.Taken facts) {
            boolean reachesRoom = reach.other(guest, FULL, false) != null;
            boolean mayReachRoom = reach.other(guest, FULL, true) != null;
            if (reachesRoom || !mayReachRoom) {
                requireRanOut(guest, facts.ranOut(), reachesRoom ? Reason.RanOut.DOORS : null);
            }
        } else if (reason instanceof Reason.Outnumbered facts) {
            Shortage due = shortages.get(facts.shortage());
            if (due == null) {
                throw guest.wrong("has shortage " + facts.shortage() + ", which is no group's number");
            }
            ShortageSizes.require(guest, facts, due.requests, due.served);
            if (due.certain) {
                requireRanOut(guest, facts.ranOut(), due.ranOut);
            }
        }
    }

    private static void requireRanOut(
            TrackedRequest guest, Reason.@Nullable RanOut claimed, Reason.@Nullable RanOut due) {
        if (claimed != due) {
            throw DoorRule.RAN_OUT.brokenBy(
                    guest,
                    "has ranOut " + Objects.toString(claimed, "missing") + ", but it must be "
                            + Objects.toString(due, "missing"));
        }
    }
}
