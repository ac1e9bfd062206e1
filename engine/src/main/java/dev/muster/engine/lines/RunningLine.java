package dev.muster.engine.lines;

import static java.util.Objects.requireNonNull;

import dev.muster.engine.ground.Driving;
import dev.muster.engine.ground.Ground;
import dev.muster.engine.ground.OpenGround;
import dev.muster.events.Announcement;
import dev.muster.events.Limits;
import dev.muster.events.Line;
import dev.muster.events.Metric;
import dev.muster.events.Position;
import dev.muster.events.Spelling;
import dev.muster.events.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A line during one window: its rules in whole milliseconds, its legs on the window's ground, and its vehicles. */
final class RunningLine {
    /** A departure that no vehicle has taken on within a day is dropped, which bounds the work after a mistyped date. */
    private static final long LONGEST_OVERDUE_MILLIS = 86_400_000;

    static final Comparator<LineVehicle> FIRST_FREE =
            (a, b) -> a.due != b.due ? Long.compare(a.due, b.due) : LineVehicle.BY_ID.compare(a, b);

    final Line line;
    final long board;
    final long alight;
    final long stopTime;
    final long hold;
    final long layover;
    final long notice;
    final @Nullable Timetable timetable;
    /** One for each of its stops. A stop that comes twice has the same one twice. */
    final List<BusStop> stops = new ArrayList<>();

    final List<LineVehicle> vehicles = new ArrayList<>();
    /** The empty ones at rest, the longest rested first. A vehicle is taken out before it changes. */
    final NavigableSet<LineVehicle> resting = new TreeSet<>(FIRST_FREE);

    final NavigableSet<LineVehicle> restingWithRiders = new TreeSet<>(FIRST_FREE);

    private final KnownLine known;
    private final Terms terms;
    private final Ground ground;
    private final Driving driving;
    /** By leg, as {@link Driving} measures them and as they are published. NaN until they are needed. */
    private final double[] distances;

    private final double[] lengths;

    RunningLine(KnownLine known, Announcement window, Ground ground) {
        this.known = known;
        this.ground = ground;
        line = known.line();
        terms = window.terms();
        driving = ground.driving();
        board = millis(line.board(), Line.USUAL_BOARD_SECONDS);
        alight = millis(line.alight(), Line.USUAL_ALIGHT_SECONDS);
        stopTime = millis(line.stopTime(), Line.USUAL_STOP_SECONDS);
        hold = millis(line.hold(), Line.USUAL_HOLD_SECONDS);
        layover = millis(line.layover(), 0);
        notice = Math.min(LONGEST_OVERDUE_MILLIS, millis(line.notice(), Line.USUAL_NOTICE_SECONDS));
        timetable = line.departs() == null
                ? null
                : new Timetable(
                        line.departs(),
                        terms.timeUnit(),
                        known.lastDeparture(),
                        window.time() - LONGEST_OVERDUE_MILLIS);
        distances = new double[line.stops().size()];
        Arrays.fill(distances, Double.NaN);
        lengths = distances.clone();
    }

    private long millis(@Nullable Double given, double usualSeconds) {
        return Math.round(given == null ? 1000 * usualSeconds : terms.timeUnit().toMillis(given));
    }

    /** Why nothing on it can move on this window's ground; null if it can. */
    @Nullable
    String obstacle() {
        String name = "line " + Spelling.quote(line.name());
        if ((place(0) instanceof Position.Geo) != terms.metric().isOnTheGlobe()) {
            return name + " has stops that do not fit the zone's metric, " + terms.metric();
        }
        if (line.hasLegTimes()) {
            return null;
        }
        for (Line.Stop stop : line.stops()) {
            if (!ground.covers(stop.at().x(), stop.at().y())) {
                return name + " cannot run, since its stop " + Spelling.quote(stop.name())
                        + " is over 500 m from any road; give each stop a drive, or use a map that covers it";
            }
        }
        boolean lacksSpeed = terms.metric() != Metric.ROAD
                && vehicles.stream().anyMatch(vehicle -> vehicle.duty.speed() == 0 && vehicle.hasHadAShift());
        return lacksSpeed ? name + " has a vehicle with no speed, which it needs off roads" : null;
    }

    boolean callsAt(Position place) {
        return line.stops().stream().anyMatch(stop -> stop.at().equals(place));
    }

    void addResting(LineVehicle vehicle) {
        (vehicle.aboard() == 0 ? resting : restingWithRiders).add(vehicle);
    }

    void removeResting(LineVehicle vehicle) {
        (vehicle.aboard() == 0 ? resting : restingWithRiders).remove(vehicle);
    }

    /** The empty vehicles that could be called up, the longest rested first. */
    Deque<LineVehicle> ready(long now) {
        Deque<LineVehicle> ready = new ArrayDeque<>(resting.size());
        for (LineVehicle vehicle : resting) {
            if (vehicle.isReady(now)) {
                ready.add(vehicle);
            }
        }
        return ready;
    }

    /** The resting vehicle to run a departure: one with riders aboard, or else the longest rested. */
    @Nullable
    LineVehicle firstFree(long now, long departure) {
        for (NavigableSet<LineVehicle> some : List.of(restingWithRiders, resting)) {
            for (LineVehicle vehicle : some) {
                if (vehicle.isReady(now) && vehicle.canRun(departure)) {
                    return vehicle;
                }
            }
        }
        return null;
    }

    /** Whether a departure's time has come, and no vehicle has taken it on. */
    boolean isBehindItsTimetable(long now) {
        return timetable != null && timetable.next() <= now;
    }

    /** Whether a vehicle waits for a bay at the party's stop, from where it goes to the party's destination. */
    boolean queuesToTake(WaitingParty party) {
        return vehicles.stream()
                .anyMatch(vehicle -> vehicle.phase == LineVehicle.Phase.QUEUEING
                        && place(vehicle.stop).equals(party.at())
                        && exit(vehicle.stop, party.to()) >= 0);
    }

    /** Null if the window has given out none of its departures. */
    @Nullable
    KnownLine changed() {
        return timetable == null || timetable.last() == known.lastDeparture()
                ? null
                : new KnownLine(line, known.reportedAt(), timetable.last());
    }

    Position place(int stop) {
        return line.stops().get(stop).at();
    }

    int after(int stop) {
        return (stop + 1) % line.stops().size();
    }

    /** Where a party that boards at this stop would get off; -1 if the line comes here again first, or never goes there. */
    int exit(int stop, Position destination) {
        for (int next = after(stop); !place(next).equals(place(stop)); next = after(next)) {
            if (place(next).equals(destination)) {
                return next;
            }
        }
        return -1;
    }

    /** The time from this stop to the next. It is never 0, so that time passes on every round. */
    long legMillis(int stop, LineVehicle vehicle) {
        Double given = line.stops().get(stop).drive();
        double millis =
                given != null ? terms.timeUnit().toMillis(given) : driving.pace(vehicle.duty.speed()) * distance(stop);
        return (long) Math.max(1, Math.min(Math.ceil(millis), (double) Limits.LAST_TIME));
    }

    private double distance(int stop) {
        if (Double.isNaN(distances[stop])) {
            distances[stop] = driving.distance(driving.site(place(stop)), driving.site(place(after(stop))));
        }
        return distances[stop];
    }

    double legLength(int stop) {
        if (Double.isNaN(lengths[stop])) {
            lengths[stop] = measure(place(stop), place(after(stop)));
        }
        return lengths[stop];
    }

    private double measure(Position from, Position to) {
        if (terms.metric() == Metric.ROAD && !line.hasLegTimes()) {
            return requireNonNull(ground.drive(from, to, 1).metres());
        }
        Terms open = terms.metric() == Metric.ROAD ? Terms.of(terms.service(), Metric.GEO, null) : terms;
        Driving straight = new OpenGround(open).driving();
        return straight.distance(straight.site(from), straight.site(to));
    }
}
