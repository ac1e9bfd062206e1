package dev.muster.analysis.size.proofs;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Line;
import dev.muster.events.Position;
import dev.muster.formats.TimeSpan;
import dev.muster.simulator.plan.PlannedRequest;
import dev.muster.simulator.plan.ResourceGroup;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The vehicles of one line. They keep to its stops in order, and to its timetable, but may stand and load as they like. */
final class LineCarrier implements Carrier {
    /** The two stops of a party's ride. */
    record Trip(Position from, @Nullable Position to) {
        static Trip of(PlannedRequest request) {
            return new Trip(request.at(), request.to());
        }
    }

    /** One way to make a trip: where in the line it begins, and how many legs it lasts. */
    private record Passage(int first, int legs) {}

    final ResourceGroup group;
    final List<Line.Stop> stops;
    final int seats;
    final Rounds.Dwell dwell;
    private final Duty duty;
    private final long layover;
    private final long hold;
    /** Leg i leads from stop i to the next. */
    private final long[] legs;

    private final @Nullable List<Long> departures;
    private final Map<Trip, List<Passage>> passages = new HashMap<>();

    LineCarrier(ResourceGroup group, Duty duty, DriveTimes.Driver driver) {
        this.group = group;
        this.duty = duty;
        Line line = requireNonNull(group.line()).line();
        stops = line.stops();
        seats = requireNonNull(group.room());
        dwell = new Rounds.Dwell(millis(line.stopTime()), millis(line.board()), millis(line.alight()));
        layover = millis(line.layover());
        hold = millis(line.hold());
        departures = group.line().departures();
        legs = IntStream.range(0, stops.size())
                .mapToLong(i -> line.hasLegTimes() ? millis(stops.get(i).drive()) : driver.between(at(i), at(i + 1)))
                .toArray();
    }

    /** A plan gives every duration of its lines. */
    static long millis(@Nullable Double seconds) {
        return Math.round(1000 * requireNonNull(seconds));
    }

    private Position at(int index) {
        return stops.get(index % stops.size()).at();
    }

    boolean callsAt(Position place) {
        return stops.stream().anyMatch(stop -> stop.at().equals(place));
    }

    boolean joins(Trip trip) {
        return !passages(trip).isEmpty();
    }

    /** A party lets a vehicle go by that would call at its stop again first. */
    private List<Passage> passages(Trip trip) {
        return passages.computeIfAbsent(trip, key -> {
            List<Passage> found = new ArrayList<>();
            for (int first = 0; first < stops.size(); first++) {
                for (int n = 1; at(first).equals(trip.from) && !at(first + n).equals(trip.from); n++) {
                    if (at(first + n).equals(trip.to)) {
                        found.add(new Passage(first, n));
                        break;
                    }
                }
            }
            return found;
        });
    }

    /** Whether the trip can be made over this leg. */
    boolean crosses(Trip trip, int leg) {
        return passages(trip).stream().anyMatch(passage -> crosses(passage, leg));
    }

    private boolean crosses(Passage passage, int leg) {
        return legsBetween(passage.first, leg) < passage.legs;
    }

    private int legsBetween(int from, int to) {
        return Math.floorMod(to - from, stops.size());
    }

    private long driving(int from, int count) {
        long millis = 0;
        for (int i = from; i < from + count; i++) {
            millis += legs[i % legs.length];
        }
        return millis;
    }

    /** With the layover, if it comes to the first stop. */
    private long way(int from, int count) {
        return driving(from, count) + (from + count >= stops.size() ? layover : 0);
    }

    @Override
    public boolean hasSeatsFor(PlannedRequest request) {
        return request.people() <= seats;
    }

    @Override
    public Duty duty() {
        return duty;
    }

    @Override
    public long approach(PlannedRequest request) {
        return approach(passages(Trip.of(request)));
    }

    private long approach(List<Passage> ways) {
        int nearest = stops.size();
        for (Passage way : ways) {
            nearest = Math.min(nearest, way.first);
        }
        return Pencil.downToSeconds(driving(0, nearest)) + dwell.stop();
    }

    @Override
    public long ride(PlannedRequest request) {
        return ride(passages(Trip.of(request)));
    }

    private long ride(List<Passage> ways) {
        long shortest = Long.MAX_VALUE;
        for (Passage way : ways) {
            shortest = Math.min(shortest, driving(way.first, way.legs));
        }
        return Pencil.downToSeconds(shortest) + dwell.stop();
    }

    /**
     * What it can take of those who make these trips, of which it joins at least one.
     *
     * @param toArrive whether they must also have arrived by the span's end
     * @param punctual how many vehicles are sure to run its timetable with no queue for a bay; 0 if it may run any amount late
     */
    Capacity capacity(Collection<Trip> trips, int party, boolean toArrive, int punctual) {
        List<Passage> ways =
                trips.stream().flatMap(trip -> passages(trip).stream()).toList();
        List<Integer> entries =
                ways.stream().map(Passage::first).distinct().sorted().toList();
        OptionalInt shared = IntStream.range(0, stops.size())
                .filter(leg -> ways.stream().allMatch(passage -> crosses(passage, leg)))
                .findFirst();
        Rounds rounds = shared.isPresent() ? overOneLeg(ways, shared.getAsInt(), party) : stopByStop(entries, party);
        FleetCapacity fleet = new FleetCapacity(
                group, "a full round", rounds, duty.after(approach(ways)), toArrive ? ride(ways) : null);
        if (departures == null) {
            return fleet;
        }
        int last = entries.get(entries.size() - 1);
        boolean fillsOnce = ways.stream().allMatch(passage -> passage.first + passage.legs > last);
        return new TimetableCapacity(
                fleet,
                loadingTimes(departures, entries.get(0), last, punctual),
                (long) seats * (fillsOnce ? 1 : entries.size()));
    }

    /** All are aboard together on the leg, so a round takes one load. */
    private Rounds overOneLeg(List<Passage> ways, int leg, int party) {
        Comparator<Passage> upstream = Comparator.comparingInt(passage -> legsBetween(passage.first, leg));
        int furthest = ways.stream().max(upstream).orElseThrow().first;
        int nearest = ways.stream().min(upstream).orElseThrow().first;
        // Otherwise one call might set down one load and take on the next.
        boolean emptiesFirst =
                ways.stream().allMatch(passage -> legsBetween(furthest, passage.first) + passage.legs < stops.size());
        long round = way(0, stops.size());
        long shortest = round - way(furthest, legsBetween(furthest, nearest));
        return new Rounds(
                seats,
                List.of(Pencil.downToSeconds(round)),
                Pencil.downToSeconds(round) - Pencil.downToSeconds(shortest),
                emptiesFirst ? 2 : 1,
                dwell,
                party);
    }

    /** It may fill up at each stop where some of them board. */
    private Rounds stopByStop(List<Integer> entries, int party) {
        List<Long> ways = new ArrayList<>();
        for (int gaps = 1; gaps < entries.size(); gaps++) {
            long least = Long.MAX_VALUE;
            for (int i = 0; i < entries.size(); i++) {
                int from = entries.get(i);
                least = Math.min(least, way(from, legsBetween(from, entries.get((i + gaps) % entries.size()))));
            }
            ways.add(Pencil.downToSeconds(least));
        }
        ways.add(Pencil.downToSeconds(way(0, stops.size())));
        return new Rounds(seats, ways, 0, 1, dwell, party);
    }

    /**
     * When each departure may be loading, between two of its stops. It is latest if every call empties and fills the vehicle, and it must
     * wait for one that did the same on an earlier round.
     */
    private List<TimeSpan> loadingTimes(List<Long> times, int firstEntry, int lastEntry, int punctual) {
        // A second a call covers the rounding of the legs.
        long longestCall = dwell.stop() + seats * (dwell.board() + dwell.alight()) + 1000;
        long longestRound = way(0, stops.size()) + (stops.size() + 1) * longestCall;
        long soonest = firstEntry == 0 ? -hold : driving(0, firstEntry);
        long slowest = driving(0, lastEntry) + (lastEntry + 1) * longestCall;
        boolean isKnown = punctual > 0 && IntStream.range(0, legs.length).allMatch(leg -> legs[leg] > 0);
        long[] begun = new long[times.size()];
        List<TimeSpan> loading = new ArrayList<>();
        for (int i = 0; i < begun.length; i++) {
            begun[i] = isKnown && i >= punctual
                    ? Math.max(times.get(i), begun[i - punctual] + longestRound)
                    : times.get(i);
            loading.add(new TimeSpan(times.get(i) + soonest, isKnown ? begun[i] + slowest : Requirement.NO_LIMIT));
        }
        return loading;
    }
}
