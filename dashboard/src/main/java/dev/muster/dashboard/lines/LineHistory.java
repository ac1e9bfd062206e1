package dev.muster.dashboard.lines;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Assignment;
import dev.muster.events.Line;
import dev.muster.events.Position;
import dev.muster.events.ResourcePosition;
import dev.muster.events.RideRequest;
import dev.muster.events.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What is kept of one zone's lines. Reports and outcomes may come in either order. Its owner guards it against other threads. */
public final class LineHistory {
    private static final int VISITS_TOLD = 12;

    private final Map<String, Layout> layouts = new TreeMap<>();
    private final Map<String, VehicleTrack> vehicles = new LinkedHashMap<>();
    private int size;

    /**
     * The vehicles that a window's own count of the busy has wrong, for someone who asks which are at work.
     *
     * @param resting on their shifts, and so counted
     * @param overtime still out after their shifts, and so not counted
     */
    public record Usage(int resting, int overtime) {}

    /** How many records it holds. */
    public int size() {
        return size;
    }

    public boolean hasVehicle(String id) {
        return vehicles.containsKey(id);
    }

    /** Takes a report that names a line, or is of a known vehicle. One that the service refuses changes nothing. */
    public void add(ResourcePosition report) {
        Line line = report.line();
        VehicleTrack known = vehicles.get(report.id());
        if (line != null) {
            if (known != null && !known.line().equals(line.name())) {
                return;
            }
            Layout layout = layout(line.name());
            int before = layout.size();
            if (!layout.add(line, report.time())) {
                return;
            }
            size += layout.size() - before;
            known = vehicle(report.id(), line.name());
        }
        if (known != null && known.add(report)) {
            size++;
        }
    }

    public void add(Visit visit, long cursor) {
        Layout layout = layout(visit.line());
        int before = layout.size();
        layout.add(visit);
        vehicle(visit.resource(), visit.line()).add(visit, cursor);
        size += 1 + layout.size() - before;
    }

    /** Takes an assignment that has a boarding. */
    public void add(Assignment job, long cursor) {
        vehicle(job.resource(), requireNonNull(job.boarding()).line()).add(job, cursor);
        size++;
    }

    private Layout layout(String line) {
        size += layouts.containsKey(line) ? 0 : 1;
        return layouts.computeIfAbsent(line, name -> new Layout());
    }

    private VehicleTrack vehicle(String id, String line) {
        Layout layout = layout(line);
        size += vehicles.containsKey(id) ? 0 : 1;
        return vehicles.computeIfAbsent(id, key -> new VehicleTrack(id, line, layout));
    }

    /** Whether the party's two places are by then stops of one line, so that it queues there. */
    public boolean carries(RideRequest ride, long time) {
        return joining(ride.at(), ride.to(), time) != null;
    }

    private @Nullable Layout joining(Position from, @Nullable Position to, long time) {
        if (to == null || to.equals(from)) {
            return null;
        }
        for (Layout line : layouts.values()) {
            if (line.isKnownAt(time) && line.callsAt(from) && line.callsAt(to)) {
                return line;
            }
        }
        return null;
    }

    /** {@code queueing} are the parties that the lines carry, and that no vehicle has taken yet. */
    public LineScene scene(Moment moment, List<RideRequest> queueing) {
        List<Layout> known = layouts.values().stream()
                .filter(line -> line.isKnownAt(moment.time()))
                .toList();
        return new LineScene(
                known.stream().flatMap(line -> line.legs().stream()).distinct().toList(),
                stops(known, moment, queueing),
                vehicles.values().stream()
                        .map(vehicle -> vehicle.at(moment))
                        .filter(Objects::nonNull)
                        .filter(LineHistory::isInService)
                        .toList());
    }

    private static boolean isInService(LineScene.Vehicle vehicle) {
        return vehicle.onShift()
                || vehicle.stages().stream().anyMatch(stage -> stage.activity() != LineScene.Activity.RESTING);
    }

    private List<LineScene.Stop> stops(List<Layout> known, Moment moment, List<RideRequest> queueing) {
        Map<Position, Line.Stop> stops = new LinkedHashMap<>();
        known.stream()
                .flatMap(line -> line.stopsAt(moment.time()))
                .forEach(stop -> stops.merge(stop.at(), stop, LineHistory::withFewerBays));
        Map<Position, List<RideRequest>> queues = new HashMap<>();
        queueing.forEach(ride ->
                queues.computeIfAbsent(ride.at(), at -> new ArrayList<>()).add(ride));
        Map<Position, List<Headcount.Change>> boardings = new HashMap<>();
        for (VehicleTrack vehicle : vehicles.values()) {
            for (Assignment job : vehicle.yetToBoard(moment)) {
                boardings
                        .computeIfAbsent(job.at(), at -> new ArrayList<>())
                        .add(new Headcount.Change(moment.seconds(job, job.eta()), -VehicleTrack.passengers(job)));
            }
        }
        return stops.values().stream()
                .map(stop -> stop(
                        stop, queues.getOrDefault(stop.at(), List.of()), boardings.getOrDefault(stop.at(), List.of())))
                .toList();
    }

    private static Line.Stop withFewerBays(Line.Stop one, Line.Stop other) {
        int bays = requireNonNullElse(one.bays(), Integer.MAX_VALUE);
        return requireNonNullElse(other.bays(), Integer.MAX_VALUE) < bays ? other : one;
    }

    private static LineScene.Stop stop(Line.Stop stop, List<RideRequest> queue, List<Headcount.Change> boardings) {
        return new LineScene.Stop(
                stop.name(),
                stop.at(),
                stop.bays(),
                Headcount.endingAt(queue.stream().mapToLong(RideRequest::party).sum(), boardings),
                queue.stream()
                        .min(Comparator.comparingLong(RideRequest::time))
                        .map(RideRequest::id)
                        .orElse(null));
    }

    public Usage usage(Moment moment) {
        int resting = 0;
        int overtime = 0;
        for (VehicleTrack vehicle : vehicles.values()) {
            boolean rests = vehicle.isResting(moment);
            if (vehicle.isOnShift(moment)) {
                resting += rests ? 1 : 0;
            } else {
                overtime += rests ? 0 : 1;
            }
        }
        return new Usage(resting, overtime);
    }

    /** Null unless the id is that of a line's vehicle that had been heard of by then. */
    public LineScene.@Nullable Vehicle vehicle(String id, Moment moment) {
        VehicleTrack track = vehicles.get(id);
        return track == null ? null : track.at(moment);
    }

    /** In order, and each as it then stood. */
    public List<Visit> recentVisits(String id, Moment moment) {
        VehicleTrack track = vehicles.get(id);
        return track == null ? List.of() : track.recentVisits(moment, VISITS_TOLD);
    }

    /** The ride that a party has asked for; null if no line carries it. */
    public @Nullable LineRide ride(RideRequest ride, long time) {
        Layout line = joining(ride.at(), ride.to(), time);
        return line == null
                ? null
                : new LineRide(line.nameOf(ride.at()), line.nameOf(ride.to()), ride.party(), null, null);
    }

    /** The ride of an assignment that has a boarding, and that was published in this window. */
    public LineRide ride(Assignment job, Moment decided) {
        Layout line = layouts.getOrDefault(requireNonNull(job.boarding()).line(), new Layout());
        VehicleTrack vehicle = vehicles.get(job.resource());
        return new LineRide(
                line.nameOf(job.at()),
                line.nameOf(job.to()),
                VehicleTrack.passengers(job),
                decided.instant(job, job.eta()),
                vehicle == null ? null : vehicle.offAt(job, decided));
    }

    /** Drops what no window from this one on depends on. */
    public void forgetBefore(Moment oldest) {
        layouts.values().forEach(line -> line.forgetBefore(oldest.time()));
        vehicles.values().forEach(vehicle -> vehicle.forgetBefore(oldest));
        size = layouts.values().stream().mapToInt(Layout::size).sum()
                + vehicles.values().stream().mapToInt(VehicleTrack::size).sum();
    }

    public void clear() {
        layouts.clear();
        vehicles.clear();
        size = 0;
    }
}
