package dev.muster.engine.lines;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Announcement;
import dev.muster.events.JoinedStops;
import dev.muster.events.Limits;
import dev.muster.events.Line;
import dev.muster.events.Position;
import dev.muster.events.ResourcePosition;
import dev.muster.events.RideRequest;
import dev.muster.events.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A zone's lines and their vehicles, between windows. It forgets none of them, so that people queue before a shift begins. */
public final class LineFleet {
    /**
     * What one window starts from, or what it has changed. Lines are in the order of their names, and vehicles of their ids.
     *
     * @param plannedUpTo everything before this time is settled
     */
    public record Snapshot(List<KnownLine> lines, List<LineVehicle> vehicles, long plannedUpTo) {
        public static final Snapshot NONE = new Snapshot(List.of(), List.of(), Long.MIN_VALUE);
    }

    private final Map<String, KnownLine> lines = new TreeMap<>();
    private final Map<String, LineVehicle> vehicles = new TreeMap<>();
    private final JoinedStops joined = new JoinedStops();

    private long plannedUpTo = Long.MIN_VALUE;

    /** Whether the report is of a line's vehicle. */
    public boolean concerns(ResourcePosition report) {
        return report.line() != null || (!vehicles.isEmpty() && vehicles.containsKey(report.id()));
    }

    /** Whether the party's two places are stops of one line. */
    public boolean joins(RideRequest ride) {
        return joined.joins(ride.at(), ride.to());
    }

    /** Takes a report in a window. Returns why it cannot be used, or null. One no newer than the last changes nothing. */
    public @Nullable String report(ResourcePosition report, Announcement window) {
        long now = window.time();
        LineVehicle known = vehicles.get(report.id());
        if (known != null && report.time() <= known.duty.reportedAt()) {
            return null;
        }
        Line line = report.line();
        String misfit = line == null ? null : window.terms().misfit(report);
        String refusal = misfit != null || line == null ? misfit : refusal(line, known);
        if (refusal != null) {
            return refusal;
        }
        if (line != null) {
            learn(line, report.time());
        }
        if (known == null) {
            LineVehicle.Duty none = new LineVehicle.Duty(0, 0, 0, now, now);
            known = new LineVehicle(
                    report.id(), requireNonNull(line).name(), none, line.stops().size());
        }
        LineVehicle reported = known.copy();
        reported.duty = duty(known, report, !vehicles.containsKey(report.id()), now);
        vehicles.put(reported.id, reported);
        return null;
    }

    private @Nullable String refusal(Line line, @Nullable LineVehicle known) {
        if (known != null && !known.line.equals(line.name())) {
            return "this vehicle is on line " + Spelling.quote(known.line)
                    + " and cannot move to another; send it offline, and give it a new id";
        }
        KnownLine before = lines.get(line.name());
        if (before != null && !places(before.line()).equals(places(line))) {
            return "line " + Spelling.quote(line.name())
                    + " has other stops already, and they cannot change; give this line another name";
        }
        if (before != null && before.line().hasLegTimes() && !line.hasLegTimes()) {
            return "line " + Spelling.quote(line.name()) + " has a drive for each stop, and this report gives none";
        }
        if (before == null && lines.size() >= Limits.ZONE_LINES) {
            return "the zone has " + Limits.ZONE_LINES + " lines already, which is the limit; split it";
        }
        if (known == null && vehicles.size() >= Limits.ZONE_LINE_VEHICLES) {
            return "the zone's lines have " + Limits.ZONE_LINE_VEHICLES
                    + " vehicles already, which is the limit; split it";
        }
        return null;
    }

    private static List<Position> places(Line line) {
        return line.stops().stream().map(Line.Stop::at).toList();
    }

    private void learn(Line line, long reportedAt) {
        KnownLine before = lines.get(line.name());
        if (before != null && reportedAt < before.reportedAt()) {
            return;
        }
        long lastDeparture = before == null ? LineVehicle.NONE : before.lastDeparture();
        if (before == null || !Objects.equals(before.line().departs(), line.departs())) {
            // A new timetable's times that are past already are never run.
            lastDeparture = Math.max(lastDeparture, reportedAt - 1);
        }
        set(new KnownLine(line, reportedAt, lastDeparture));
    }

    private static LineVehicle.Duty duty(LineVehicle vehicle, ResourcePosition report, boolean isNew, long now) {
        LineVehicle.Duty before = vehicle.duty;
        boolean hasSeats = report.seats() != null && report.seats() >= 1 && report.seats() <= Limits.HEADS;
        int seats = hasSeats ? requireNonNull(report.seats()) : before.seats();
        double speed = requireNonNullElse(report.speed(), before.speed());
        long from = before.from();
        long until = before.until();
        if (report.status() == ResourcePosition.Status.OFFLINE) {
            until = Math.min(until, now);
        } else if (report.status() == ResourcePosition.Status.FREE || isNew) {
            from = until >= now ? from : now;
            until = requireNonNullElse(report.until(), Long.MAX_VALUE);
        } else if (vehicle.isOnDuty(now)) {
            until = requireNonNullElse(report.until(), until);
        }
        return new LineVehicle.Duty(report.time(), seats, speed, from, until);
    }

    public void set(KnownLine known) {
        if (lines.put(known.line().name(), known) == null) {
            joined.add(known.line());
        }
    }

    public void set(LineVehicle vehicle) {
        vehicles.put(vehicle.id, vehicle);
    }

    public void plannedUpTo(long time) {
        plannedUpTo = time;
    }

    /** Goes back from a window with a mistyped date. Every vehicle is at rest and empty, and later departures are to come again. */
    public void rewind(long time) {
        plannedUpTo = Math.min(plannedUpTo, time);
        lines.replaceAll((name, known) ->
                new KnownLine(known.line(), known.reportedAt(), Math.min(known.lastDeparture(), time)));
        vehicles.replaceAll((id, vehicle) -> {
            LineVehicle home = vehicle.sentHome();
            LineVehicle.Duty duty = home.duty;
            home.duty = new LineVehicle.Duty(
                    duty.reportedAt(), duty.seats(), duty.speed(), Math.min(duty.from(), time), duty.until());
            return home;
        });
    }

    public int onDuty(long time) {
        int onDuty = 0;
        for (LineVehicle vehicle : vehicles.values()) {
            onDuty += vehicle.isOnDuty(time) ? 1 : 0;
        }
        return onDuty;
    }

    public int size() {
        return lines.size() + vehicles.size();
    }

    public Snapshot snapshot() {
        return lines.isEmpty()
                ? Snapshot.NONE
                : new Snapshot(List.copyOf(lines.values()), List.copyOf(vehicles.values()), plannedUpTo);
    }
}
