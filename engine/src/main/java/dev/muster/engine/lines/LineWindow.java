package dev.muster.engine.lines;

import static java.util.Objects.requireNonNull;

import dev.muster.engine.ground.Ground;
import dev.muster.events.Announcement;
import dev.muster.events.Assignment;
import dev.muster.events.Line;
import dev.muster.events.Metric;
import dev.muster.events.Position;
import dev.muster.events.Reason;
import dev.muster.events.RideRequest;
import dev.muster.events.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A zone's lines in one window. They catch up with the announcement, the new parties join their queues, and they are planned on for
 * their notice. With announcements that far apart, everything is published before it happens, and nothing is ever taken back.
 */
public final class LineWindow {
    private record Trip(Position from, Position to) {}

    /**
     * What the lines offer for a trip.
     *
     * @param joining the lines that call at both its stops
     * @param lines those of them that can run
     * @param seats the most in one of their vehicles
     * @param stop where its parties queue, unless no line can run
     */
    private record Offer(
            List<RunningLine> joining,
            List<RunningLine> lines,
            int vehicles,
            int seats,
            @Nullable BusStop stop) {}

    private final Announcement window;
    private final long plannedBefore;
    private final List<RunningLine> all = new ArrayList<>();
    private final List<RunningLine> running = new ArrayList<>();

    private final Map<Position, BusStop> stops = new LinkedHashMap<>();

    /** From each stop, by destination, those that have been asked for. */
    private final Map<Position, Map<Position, Offer>> offers = new HashMap<>();

    private final Map<Trip, Reason.Awaited> awaited = new HashMap<>();
    private final Map<String, Assignment> assignments = new HashMap<>();
    private final VisitLog log;
    private long plannedUpTo;

    public LineWindow(LineFleet.Snapshot before, Announcement window, Ground ground) {
        this.window = window;
        plannedBefore = before.plannedUpTo() == Long.MIN_VALUE ? window.time() : before.plannedUpTo();
        log = new VisitLog(window);
        Map<String, RunningLine> byName = new HashMap<>();
        for (KnownLine known : before.lines()) {
            RunningLine line = new RunningLine(known, window, ground);
            all.add(line);
            known.line().stops().forEach(stop -> offers.putIfAbsent(stop.at(), new HashMap<>()));
            byName.put(known.line().name(), line);
        }
        before.vehicles()
                .forEach(vehicle ->
                        requireNonNull(byName.get(vehicle.line)).vehicles.add(vehicle.copy()));
        all.stream().filter(line -> line.obstacle() == null).forEach(this::open);
    }

    /** Where lines differ on a stop's bays, the fewest hold. */
    private void open(RunningLine line) {
        running.add(line);
        for (Line.Stop given : line.line.stops()) {
            BusStop stop = stops.computeIfAbsent(given.at(), at -> new BusStop());
            stop.bays = given.bays() == null ? stop.bays : Math.min(stop.bays, given.bays());
            line.stops.add(stop);
        }
    }

    /** Whether the party's two places are stops of one line, so that it queues for the lines and takes no cab. */
    public boolean carries(RideRequest ride) {
        Offer offer = ride.to() == null ? null : offer(ride.at(), ride.to());
        return offer != null && !offer.joining.isEmpty();
    }

    /** Null unless the places are two different stops. */
    private @Nullable Offer offer(Position from, Position to) {
        Map<Position, Offer> fromHere = offers.get(from);
        if (fromHere == null) {
            return null;
        }
        Offer offer = fromHere.get(to);
        if (offer == null && offers.containsKey(to) && !from.equals(to)) {
            offer = offerFor(new Trip(from, to));
            fromHere.put(to, offer);
        }
        return offer;
    }

    private Offer offer(WaitingParty party) {
        return requireNonNull(offer(party.at(), party.to()));
    }

    private Offer offerFor(Trip trip) {
        List<RunningLine> joining = all.stream()
                .filter(line -> line.callsAt(trip.from) && line.callsAt(trip.to))
                .toList();
        List<RunningLine> lines = joining.stream().filter(running::contains).toList();
        int vehicles = 0;
        int seats = 0;
        for (RunningLine line : lines) {
            vehicles += line.vehicles.size();
            for (LineVehicle vehicle : line.vehicles) {
                seats = Math.max(seats, vehicle.duty.seats());
            }
        }
        return new Offer(joining, lines, vehicles, seats, stops.get(trip.from));
    }

    /** Why the party need not queue at all; null if it may. */
    public @Nullable Reason hopeless(WaitingParty party) {
        return hopeless(party, offer(party));
    }

    private static @Nullable Reason hopeless(WaitingParty party, Offer offer) {
        if (offer.lines.isEmpty()) {
            return new Reason.WindowFailed(requireNonNull(offer.joining.get(0).obstacle()));
        }
        return party.size() > offer.seats ? new Reason.NoRoom(party.size(), offer.vehicles, offer.seats) : null;
    }

    /** The parties are all that wait, in the order they came. */
    public void run(List<WaitingParty> parties) {
        List<WaitingParty> givingUp = new ArrayList<>();
        for (WaitingParty party : parties) {
            Offer offer = offer(party);
            if (hopeless(party, offer) == null) {
                requireNonNull(offer.stop).add(party);
                if (window.isFinal() || party.givesUpAt() < window.time()) {
                    givingUp.add(party);
                }
            }
        }
        Traffic traffic = new Traffic(running, List.copyOf(stops.values()), plannedBefore, log, this::assign);
        traffic.runUntil(window.time());
        traffic.letNewPartiesJoin();
        long notice = running.stream().mapToLong(line -> line.notice).max().orElse(0);
        plannedUpTo = window.isFinal()
                ? Math.max(plannedBefore, window.time()) + 1
                : Math.max(plannedBefore, window.time() + notice);
        traffic.runUntil(plannedUpTo);
        for (WaitingParty party : givingUp) {
            awaited.computeIfAbsent(new Trip(party.at(), party.to()), trip -> awaitedBy(party));
        }
        if (window.isFinal()) {
            traffic.finish();
        }
    }

    private void assign(Traffic.Seat seat) {
        WaitingParty party = seat.party();
        RunningLine line = seat.line();
        LineVehicle vehicle = seat.vehicle();
        long driving = 0;
        double length = 0;
        int exit = line.exit(vehicle.stop, party.to());
        for (int stop = vehicle.stop; stop != exit; stop = line.after(stop)) {
            driving += line.legMillis(stop, vehicle);
            length += line.legLength(stop);
        }
        double unit = window.terms().timeUnit().millis();
        boolean roads = window.terms().metric() == Metric.ROAD;
        assignments.put(
                party.id(),
                new Assignment(
                        window.run(),
                        window.zone(),
                        window.id(),
                        window.time(),
                        party.id(),
                        vehicle.id,
                        log.after(seat.boardsAt()),
                        seat.order(),
                        party.at(),
                        party.at(),
                        Math.max(0, window.time() - party.since()) / unit,
                        party.to(),
                        (seat.leavesAt() - seat.boardsAt() + driving + line.stopTime) / unit,
                        null,
                        roads ? Double.valueOf(0) : null,
                        roads ? Double.valueOf(length) : null,
                        driving / unit,
                        new Assignment.Boarding(vehicle.line, party.size())));
    }

    /** Null if no vehicle has taken the party. */
    public @Nullable Assignment assignment(String party) {
        return assignments.get(party);
    }

    /** For a party that no vehicle has taken: why it waits no longer, or null if it still does. */
    public @Nullable Reason gaveUp(WaitingParty party) {
        boolean outOfTime = party.givesUpAt() < window.time();
        if (outOfTime && party.isNew()) {
            return new Reason.GaveUp(Reason.Awaited.WINDOW);
        }
        return outOfTime || window.isFinal()
                ? new Reason.GaveUp(requireNonNull(awaited.get(new Trip(party.at(), party.to()))))
                : null;
    }

    /** As things stand where the window's planning ends. */
    private Reason.Awaited awaitedBy(WaitingParty party) {
        List<RunningLine> lines = offer(party).lines;
        if (lines.stream().anyMatch(line -> line.queuesToTake(party))) {
            return Reason.Awaited.BAY;
        }
        List<RunningLine> onDuty = lines.stream()
                .filter(line -> line.vehicles.stream().anyMatch(vehicle -> vehicle.isOnDuty(plannedUpTo - 1)))
                .toList();
        if (onDuty.isEmpty()) {
            return Reason.Awaited.SHIFT;
        }
        if (onDuty.stream().anyMatch(line -> line.timetable != null && !line.isBehindItsTimetable(plannedUpTo - 1))) {
            return Reason.Awaited.DEPARTURE;
        }
        boolean toSpare = onDuty.stream()
                .flatMap(line -> line.resting.stream())
                .anyMatch(vehicle -> vehicle.isReady(plannedUpTo - 1));
        return toSpare ? Reason.Awaited.ARRIVAL : Reason.Awaited.VEHICLE;
    }

    public List<Visit> visits() {
        return log.all();
    }

    public LineFleet.Snapshot changed() {
        List<LineVehicle> moved = new ArrayList<>();
        for (RunningLine line : running) {
            for (LineVehicle vehicle : line.vehicles) {
                if (log.has(vehicle)) {
                    moved.add(vehicle);
                }
            }
        }
        return new LineFleet.Snapshot(
                running.stream()
                        .map(RunningLine::changed)
                        .filter(Objects::nonNull)
                        .toList(),
                moved,
                plannedUpTo);
    }
}
