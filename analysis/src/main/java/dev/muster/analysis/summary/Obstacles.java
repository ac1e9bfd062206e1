package dev.muster.analysis.summary;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Position;
import dev.muster.events.Reason;
import dev.muster.events.Service;
import dev.muster.roads.Walks;
import dev.muster.roads.graph.Globe;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.FestivalPlan;
import dev.muster.simulator.plan.PlannedRequest;
import dev.muster.simulator.plan.ResourceGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what stood in the way of each request that an act left unserved. */
final class Obstacles {
    /** Only a guest's nearest shelters are looked for along the paths. */
    private static final int SHELTERS_TRIED = 3;

    /** In the order that they are tried. */
    enum Kind {
        FAILED,
        FENCED_IN,
        WINDOW,
        NO_VEHICLE,
        PARTY,
        SHIFT,
        DOORS,
        DISTANCE,
        ROOM
    }

    /** A rule that ends a wait. */
    record Patience(String rule, double seconds) {
        static Patience of(String rule, @Nullable Double seconds) {
            return new Patience(rule, requireNonNullElse(seconds, Double.POSITIVE_INFINITY));
        }
    }

    private record Approach(String group, String origin) {}

    /** Those that have any members. */
    final List<ResourceGroup> groups;

    /** The rule that ends a wait first. */
    final Patience patience;

    final JammedDoors doors;

    private final List<ResourceGroup> onDemand;
    private final ActResult result;
    private final boolean nobodyIsServed;
    private final Act act;
    private final FestivalPlan plan;
    private final @Nullable NearestShelter overGround;
    private final Map<Approach, Double> approaches = new HashMap<>();

    Obstacles(ActResult result) {
        this.result = result;
        nobodyIsServed = result.peopleServed() == 0;
        act = result.act;
        plan = result.plan;
        overGround = NearestShelter.of(plan, act);
        groups = act.groups().stream().filter(group -> group.count() > 0).toList();
        onDemand = groups.stream().filter(group -> group.line() == null).toList();
        patience = Stream.of(
                        Patience.of("maxWait", act.maxWait()),
                        Patience.of("maxDelay", act.maxDelay()),
                        Patience.of("the deadline", act.terms().deadline()))
                .min(Comparator.comparingDouble(Patience::seconds))
                .orElseThrow();
        doors = new JammedDoors(result, (group, guest) -> isOnDuty(group, guest, 0));
    }

    /** Not for those who queued for a line, whom {@link LineBottleneck} explains. */
    Kind of(PlannedRequest request, Reason reason) {
        if (reason instanceof Reason.WindowFailed || reason instanceof Reason.OffMap) {
            return Kind.FAILED;
        }
        if (result.fencedIn().contains(request)) {
            return Kind.FENCED_IN;
        }
        if (reason instanceof Reason.GaveUp || givesUpBeforeItsWindow(request)) {
            return Kind.WINDOW;
        }
        if (able(request).isEmpty()) {
            return whyNoneIsAble(request);
        }
        if (doors.keptOut(request)) {
            return Kind.DOORS;
        }
        return isTooFar(request, reason) ? Kind.DISTANCE : Kind.ROOM;
    }

    private Kind whyNoneIsAble(PlannedRequest request) {
        if (open(request).isEmpty()) {
            return Kind.NO_VEHICLE;
        }
        return open(request).stream().anyMatch(group -> fits(group, request)) ? Kind.SHIFT : Kind.PARTY;
    }

    private boolean givesUpBeforeItsWindow(PlannedRequest request) {
        long untilTheWindow =
                Math.floorMod(act.start() - request.time(), act.window().toMillis());
        return act.maxWait() != null && (double) untilTheWindow > 1000 * act.maxWait();
    }

    private boolean isTooFar(PlannedRequest request, Reason reason) {
        if (!result.hasQueues()) {
            return reason instanceof Reason.OutOfReach
                    && !(act.service() == Service.UMBRELLA && hasAShelterInReach(request));
        }
        // Vehicles that start too far off may still be busy there later, and then it is their number that counts.
        double approach = approach(nearest(request), request);
        boolean early = (double) (request.time() - act.start()) < 1000 * approach;
        return approach > patience.seconds
                && (early || act.service() == Service.SHUTTLE || reason instanceof Reason.OutOfReach || nobodyIsServed);
    }

    /** Full or not. A guest's reason names only the nearest that still had room. */
    private boolean hasAShelterInReach(PlannedRequest guest) {
        double reach = guest.speed() * patience.seconds;
        if (overGround != null) {
            return overGround.metres(guest) <= reach;
        }
        return able(guest).stream()
                .flatMap(group -> group.members().values().stream())
                .filter(shelter -> straight(guest.at(), shelter) <= reach)
                .sorted(Comparator.comparingDouble(shelter -> straight(guest.at(), shelter)))
                .limit(SHELTERS_TRIED)
                .anyMatch(shelter -> walk(guest.at(), shelter) <= reach);
    }

    private static double straight(Position from, Position to) {
        return Globe.metres(from.y(), from.x(), to.y(), to.x());
    }

    private double walk(Position from, Position to) {
        try (Walks walks = result.walks()) {
            return walks.metres(from.y(), from.x(), to.y(), to.x());
        }
    }

    /** The lines that join its places or, if none does, the groups that work on demand. */
    List<ResourceGroup> open(PlannedRequest request) {
        return result.lines.carries(request) ? result.lines.joining(ActLines.Trip.of(request)) : onDemand;
    }

    /** The groups that are on duty while the request could wait, and have the seats for it. */
    private List<ResourceGroup> able(PlannedRequest request) {
        List<ResourceGroup> able = new ArrayList<>();
        for (ResourceGroup group : open(request)) {
            if (fits(group, request) && isOnDuty(group, request, requireNonNullElse(act.maxWait(), 0.0))) {
                able.add(group);
            }
        }
        return able;
    }

    private static boolean isOnDuty(ResourceGroup group, PlannedRequest request, double waitSeconds) {
        long last = request.time() + Math.round(1000 * waitSeconds);
        return group.shift() == null
                || !group.shift().within(request.time(), last).isEmpty();
    }

    private boolean fits(ResourceGroup group, PlannedRequest request) {
        boolean countsSeats = act.isShared() || group.line() != null;
        return !countsSeats || group.room() == null || group.room() >= request.people();
    }

    ResourceGroup nearest(PlannedRequest request) {
        return Collections.min(able(request), Comparator.comparingDouble(group -> approach(group, request)));
    }

    /** Seconds from the group's place to the request's, and for a shuttle back. It is worked out once for each pair of places. */
    double approach(ResourceGroup group, PlannedRequest request) {
        return approaches.computeIfAbsent(new Approach(group.name(), request.origin()), pair -> {
            Position base = group.place().centre;
            double there = plan.driveSeconds(act, group, base, request.at());
            return act.service() == Service.SHUTTLE ? there + plan.driveSeconds(act, group, request.at(), base) : there;
        });
    }

    /** Seconds to take the request where it is going and come back, with a halt at each end. */
    double roundTrip(PlannedRequest request) {
        ResourceGroup group = nearest(request);
        Position to = requireNonNullElse(
                request.to(), act.service() == Service.SHUTTLE ? group.place().centre : request.at());
        return plan.driveSeconds(act, group, request.at(), to)
                + plan.driveSeconds(act, group, to, request.at())
                + 2 * act.terms().stopTime();
    }
}
