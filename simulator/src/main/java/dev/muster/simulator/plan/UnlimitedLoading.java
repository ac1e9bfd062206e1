package dev.muster.simulator.plan;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Line;
import dev.muster.events.Position;
import dev.muster.events.Service;
import dev.muster.events.Spelling;
import dev.muster.formats.Durations;
import dev.muster.formats.Figures;
import dev.muster.formats.places.Distances;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Says what a taxi act assumes where more people set out from one place than one bay could load, and nothing limits how many large
 * vehicles load there. It goes by the crowd and not by the fleet, whose size is often the question.
 */
public final class UnlimitedLoading {
    /** A minibus. */
    private static final int LEAST_SEATS = 12;

    private static final long HALF_AN_HOUR_MILLIS = 1_800_000;
    /** Parties that stand no further than this from the first of them share a kerb. */
    private static final double KERB_METRES = 300;

    /** The most people who set out from a place within half an hour. */
    private record Rush(String place, long people) {}

    /** {@code words} go on from the group's name or, if it has a line, from the line's. */
    public record Assumption(ResourceGroup group, String words) {}

    private final Act act;

    private UnlimitedLoading(Act act) {
        this.act = act;
    }

    public static List<Assumption> in(Act act) {
        if (act.service() != Service.TAXI) {
            return List.of();
        }
        UnlimitedLoading loading = new UnlimitedLoading(act);
        List<ResourceGroup> large =
                act.groups().stream().filter(UnlimitedLoading::isALargeFleet).toList();
        List<Assumption> assumptions = new ArrayList<>();
        if (act.isShared()) {
            large.stream()
                    .filter(group -> group.line() == null)
                    .findFirst()
                    .flatMap(loading::onDemand)
                    .ifPresent(assumptions::add);
        }
        large.stream()
                .filter(group -> group.line() != null)
                .forEach(group -> loading.onALine(group).ifPresent(assumptions::add));
        return assumptions;
    }

    /** A group that was given no count is one vehicle, which has the group's name. */
    private static boolean isALargeFleet(ResourceGroup group) {
        Integer seats = group.room();
        return seats != null
                && seats >= LEAST_SEATS
                && group.count() > 0
                && !group.members().containsKey(group.name());
    }

    private Optional<Assumption> onDemand(ResourceGroup fleet) {
        List<PlannedLine> lines = act.groups().stream()
                .filter(group -> group.line() != null && group.count() > 0)
                .map(group -> requireNonNull(group.line()))
                .toList();
        long oneBay = loadedByOneBay(fleet, Line.USUAL_STOP_SECONDS, Line.USUAL_BOARD_SECONDS);
        double halt = act.terms().stopTime();
        String each = halt == 0 ? "no time" : Durations.inWords(halt);
        return busiest(party -> lines.isEmpty() || lines.stream().noneMatch(line -> line.joins(party)))
                .filter(rush -> rush.people > oneBay)
                .map(
                        rush -> "work on demand, which assumes that any number can load at "
                                + Spelling.quote(rush.place)
                                + " at once, each in " + each + " however many board. " + arithmetic(rush, oneBay)
                                + " To count the kerb, give the group a line, as in line: [gate, station], and the place its bays")
                .map(words -> new Assumption(fleet, words));
    }

    /** A timetable says by itself how many load at once. */
    private Optional<Assumption> onALine(ResourceGroup fleet) {
        PlannedLine line = requireNonNull(fleet.line());
        if (line.departures() != null) {
            return Optional.empty();
        }
        List<Position> unlimited = line.line().stops().stream()
                .filter(stop -> stop.bays() == null)
                .map(Line.Stop::at)
                .toList();
        long oneBay = loadedByOneBay(
                fleet,
                requireNonNull(line.line().stopTime()),
                requireNonNull(line.line().board()));
        return busiest(party -> unlimited.contains(party.at()) && line.joins(party))
                .filter(rush -> rush.people > oneBay)
                .map(rush -> "stops at " + Spelling.quote(rush.place)
                        + ", which has no bays, so it is assumed that any number of vehicles can load there at once. "
                        + arithmetic(rush, oneBay) + " To count the kerb, give the place its bays, as in bays: 6")
                .map(words -> new Assumption(fleet, words));
    }

    private static String arithmetic(Rush rush, long oneBay) {
        return Figures.count(rush.people) + " people set out from there in half an hour, and one bay loads about "
                + Figures.count(oneBay) + " in that time.";
    }

    /** In half an hour of full loads. */
    private static long loadedByOneBay(ResourceGroup group, double stopTime, double board) {
        int seats = requireNonNull(group.room());
        return Math.round(HALF_AN_HOUR_MILLIS / 1000.0 * seats / (stopTime + seats * board));
    }

    private Optional<Rush> busiest(Predicate<PlannedRequest> rides) {
        Map<String, List<PlannedRequest>> byOrigin = new LinkedHashMap<>();
        for (PlannedRequest party : act.requests()) {
            if (rides.test(party)) {
                byOrigin.computeIfAbsent(party.origin(), origin -> new ArrayList<>())
                        .add(party);
            }
        }
        return byOrigin.values().stream()
                .filter(UnlimitedLoading::shareAKerb)
                .map(UnlimitedLoading::rush)
                .max(Comparator.comparingLong(Rush::people));
    }

    private static boolean shareAKerb(List<PlannedRequest> parties) {
        Position first = parties.get(0).at();
        return parties.stream()
                .allMatch(party -> first.equals(party.at()) || Distances.straight(first, party.at()) <= KERB_METRES);
    }

    /** The parties are in time order. */
    private static Rush rush(List<PlannedRequest> parties) {
        long most = 0;
        long people = 0;
        int oldest = 0;
        for (PlannedRequest party : parties) {
            people += party.people();
            while (parties.get(oldest).time() <= party.time() - HALF_AN_HOUR_MILLIS) {
                people -= parties.get(oldest++).people();
            }
            most = Math.max(most, people);
        }
        return new Rush(parties.get(0).origin(), most);
    }
}
