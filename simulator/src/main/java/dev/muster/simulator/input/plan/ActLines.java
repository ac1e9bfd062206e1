package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Limits;
import dev.muster.events.Position;
import dev.muster.events.Service;
import dev.muster.events.Spelling;
import dev.muster.formats.places.Distances;
import dev.muster.simulator.plan.Place;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The stops of an act's lines, and who rides them. They are read before its crowds, since they decide where parties stand. */
final class ActLines {
    /** A position this near a place lies in it, which allows for coordinates with four decimals. */
    private static final double ROUNDING_METRES = 10;

    /** The two stops of a party's ride. */
    record Ride(Place from, Place to) {}

    /** One group's line. It does not run if the group has no vehicles. */
    private record Route(List<Place> stops, boolean runs, boolean hasLegTimes) {
        boolean callsAt(Place place) {
            return stops.stream().anyMatch(stop -> stop.centre.equals(place.centre));
        }
    }

    private final Gazetteer places;
    private final Map<String, Route> routes = new LinkedHashMap<>();
    private final boolean aloneInTheAct;
    private final boolean hasAStopOffTheMap;
    /** That of the act's vehicles on demand. */
    private final Gazetteer.Travel travel;

    ActLines(PlanNode act, Service service, Gazetteer places, Gazetteer.Travel onDemand) {
        this.places = places;
        List<PlanNode> groups = service == Service.TAXI ? act.get("fleet", PlanNode::members, List.of()) : List.of();
        groups.stream().filter(group -> group.get("line") != null).forEach(this::read);
        aloneInTheAct = !routes.isEmpty() && routes.size() == groups.size();
        travel = aloneInTheAct ? Gazetteer.Travel.BY_BUS : onDemand;
        hasAStopOffTheMap =
                routes.values().stream().flatMap(route -> route.stops.stream()).anyMatch(this::isOffTheMap);
    }

    private void read(PlanNode group) {
        PlanNode line = requireNonNull(group.get("line"));
        if (routes.size() == Limits.ZONE_LINES) {
            throw line.wrong("takes the act past " + Limits.ZONE_LINES + " lines, which is the limit; split the act");
        }
        if (line.kind() == PlanNode.Kind.BLOCK) {
            throw line.wrong("takes a list of places, as in line: [gate, station]");
        }
        boolean hasLegTimes = group.get("drive") != null;
        List<PlanNode> names = line.listed();
        if (names.size() < 2 || names.size() > Limits.LINE_STOPS) {
            throw line.wrong("has " + (names.size() == 1 ? "only one stop" : names.size() + " stops")
                    + "; a line needs from 2 to " + Limits.LINE_STOPS + ", as in line: [gate, station]");
        }
        List<Place> stops =
                names.stream().map(name -> places.stop(name, hasLegTimes)).toList();
        for (int i = 1; i < stops.size(); i++) {
            if (stops.get(i).centre.equals(stops.get(i - 1).centre)) {
                throw names.get(i).wrong(repeated(stops.get(i - 1), stops.get(i)) + "; leave one out");
            }
        }
        Place last = stops.get(stops.size() - 1);
        if (last.centre.equals(stops.get(0).centre)) {
            throw names.get(names.size() - 1)
                    .wrong(repeated(last, stops.get(0))
                            + ", since a line goes back to its first stop by itself; leave the last one out");
        }
        routes.put(group.key(), new Route(stops, GroupReader.count(group) > 0, hasLegTimes));
    }

    private static String repeated(Place one, Place next) {
        return one.equals(next)
                ? "makes the line stop at " + Spelling.quote(one.name) + " twice in a row"
                : "makes the line stop twice in a row at the one position of " + Spelling.quote(one.name) + " and "
                        + Spelling.quote(next.name);
    }

    /** Null for a group that works on demand. */
    @Nullable
    List<Place> stopsOf(PlanNode group) {
        Route route = routes.get(group.key());
        return route == null ? null : route.stops;
    }

    /** For each line, whether it has vehicles. */
    List<Boolean> thatRun() {
        return routes.values().stream().map(Route::runs).toList();
    }

    boolean areAlone() {
        return aloneInTheAct;
    }

    /** Whether some stop may be off the map of the act's other vehicles: its line has leg times, or only buses can get there. */
    boolean mayLeaveTheMap() {
        return routes.values().stream().anyMatch(Route::hasLegTimes) || hasAStopOffTheMap;
    }

    /** Whether a party between the two places queues at a stop. It does for a line that does not run, if no cab could come. */
    boolean carry(Place from, Place to) {
        return !from.centre.equals(to.centre)
                && routes.values().stream()
                        .filter(route -> route.callsAt(from) && route.callsAt(to))
                        .anyMatch(route -> route.runs || aloneInTheAct || isOffTheMap(from) || isOffTheMap(to));
    }

    private boolean isOffTheMap(Place place) {
        return !places.onMap.covers(place.centre, travel);
    }

    /** The ride of a table's row, or null. An end that names no place is at any stop that it lies in, the nearest first. */
    @Nullable
    Ride ride(@Nullable Place from, Position start, @Nullable Place to, Position end) {
        List<Place> exits = to == null ? stopsAround(end) : List.of(to);
        for (Place entry : from == null ? stopsAround(start) : List.of(from)) {
            for (Place exit : exits) {
                if (carry(entry, exit)) {
                    return new Ride(entry, exit);
                }
            }
        }
        return null;
    }

    private List<Place> stopsAround(Position at) {
        return routes.values().stream()
                .flatMap(route -> route.stops.stream())
                .distinct()
                .filter(stop -> stop.metresFrom(at) <= ROUNDING_METRES)
                .sorted(Comparator.comparingDouble(stop -> Distances.straight(at, stop.centre)))
                .toList();
    }

    /** Refuses a crowd with a party that no line carries, unless the act has other vehicles. {@code to} is null if it has none. */
    void requireOtherVehicles(PlanNode crowd, String from, @Nullable String to) {
        if (!aloneInTheAct) {
            return;
        }
        if (to == null) {
            throw crowd.wrong("has riders at " + from + " with nowhere to go, and the act has only lines;"
                    + " add to: and one of their stops");
        }
        String lines = routes.values().stream()
                .map(route -> route.stops.stream().map(stop -> stop.name).toList())
                .distinct()
                .limit(5)
                .map(Object::toString)
                .collect(Collectors.joining(" and "));
        throw crowd.wrong("goes from " + from + " to " + to
                + ", which no line joins, and the act has no other vehicles." + " Its lines are "
                + Spelling.printable(lines) + "; put both places on one, or add a group with no line");
    }
}
