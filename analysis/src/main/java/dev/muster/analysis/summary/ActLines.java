package dev.muster.analysis.summary;

import static java.util.Objects.requireNonNull;

import dev.muster.analysis.journeys.StopVisit;
import dev.muster.events.JoinedStops;
import dev.muster.events.Line;
import dev.muster.events.Position;
import dev.muster.simulator.plan.PlannedRequest;
import dev.muster.simulator.plan.ResourceGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An act's lines, who rides them, and the visits that their vehicles made. */
final class ActLines {
    /** The two places of a request. */
    record Trip(Position from, @Nullable Position to) {
        static Trip of(PlannedRequest request) {
            return new Trip(request.at(), request.to());
        }
    }

    private final Fates fates;
    /** Those that run a line, and have vehicles. */
    private final List<ResourceGroup> groups;

    private final Map<Position, Line.Stop> stops = new LinkedHashMap<>();
    private final Map<Position, List<StopVisit>> visits = new HashMap<>();
    private final Map<Trip, List<ResourceGroup>> joining = new HashMap<>();
    private final JoinedStops joined = new JoinedStops();

    ActLines(Fates fates) {
        this.fates = fates;
        groups = fates.act.groups().stream()
                .filter(group -> group.line() != null && group.count() > 0)
                .toList();
        groups.stream().flatMap(group -> stopsOf(group).stream()).forEach(stop -> stops.putIfAbsent(stop.at(), stop));
        groups.forEach(group -> joined.add(requireNonNull(group.line()).line()));
    }

    static List<Line.Stop> stopsOf(ResourceGroup group) {
        return requireNonNull(group.line()).line().stops();
    }

    void add(StopVisit visit) {
        visits.computeIfAbsent(visit.at(), at -> new ArrayList<>()).add(visit);
    }

    List<ResourceGroup> groups() {
        return groups;
    }

    boolean isEmpty() {
        return groups.isEmpty();
    }

    List<StopVisit> visitsTo(Position stop) {
        return visits.getOrDefault(stop, List.of());
    }

    Stream<StopVisit> visitsOf(ResourceGroup group) {
        return stops.keySet().stream()
                .flatMap(stop -> visitsTo(stop).stream())
                .filter(visit -> group.members().containsKey(visit.vehicle()));
    }

    /** The groups whose lines call at both places. */
    List<ResourceGroup> joining(Trip trip) {
        return joining.computeIfAbsent(
                trip,
                key -> groups.stream()
                        .filter(group -> callsAt(group, trip.from) && callsAt(group, trip.to))
                        .toList());
    }

    private static boolean callsAt(ResourceGroup group, @Nullable Position place) {
        return stopsOf(group).stream().anyMatch(stop -> stop.at().equals(place));
    }

    /** Whether the party queues for a line. */
    boolean carries(PlannedRequest request) {
        return joined.joins(request.at(), request.to());
    }

    /** In the order of the lines. */
    List<StopUse> uses() {
        return stops.values().stream().map(this::use).toList();
    }

    StopUse use(Line.Stop stop) {
        List<Interval> waits = new ArrayList<>();
        for (int i = 0; i < fates.size(); i++) {
            PlannedRequest request = fates.request(i);
            if (request.at().equals(stop.at()) && carries(request)) {
                waits.add(new Interval(fates.asked(i), fates.waitEnded[i]));
            }
        }
        return StopUse.of(stop, visitsTo(stop.at()), waits);
    }
}
