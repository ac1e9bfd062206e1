package dev.muster.engine.lines;

import dev.muster.events.Announcement;
import dev.muster.events.Line;
import dev.muster.events.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The visits that one window has taken further, each as it last stood. */
final class VisitLog {
    /** Far more than real lines make, and few enough to hold. */
    private static final int MOST_VISITS = 1_000_000;

    private final Announcement window;
    private final Map<String, List<Visit>> byVehicle = new HashMap<>();
    private int size;

    VisitLog(Announcement window) {
        this.window = window;
    }

    /** The vehicle queues for a bay, or stands in one. */
    void stays(RunningLine line, LineVehicle vehicle) {
        note(line, vehicle, null, null);
    }

    void rests(RunningLine line, LineVehicle vehicle, long now) {
        note(line, vehicle, after(now), null);
    }

    void leaves(RunningLine line, LineVehicle vehicle, long now, long arrives) {
        note(
                line,
                vehicle,
                after(now),
                new Visit.Onward(line.place(line.after(vehicle.stop)), after(arrives), line.legLength(vehicle.stop)));
    }

    private void note(RunningLine line, LineVehicle vehicle, @Nullable Double left, Visit.@Nullable Onward onward) {
        Line.Stop stop = line.line.stops().get(vehicle.stop);
        Visit visit = new Visit(
                window.run(),
                window.zone(),
                window.id(),
                window.time(),
                vehicle.id,
                vehicle.visits,
                vehicle.line,
                stop.name(),
                vehicle.stop,
                stop.at(),
                after(vehicle.arrivedAt),
                vehicle.departure == LineVehicle.NONE ? null : after(vehicle.departure),
                call(vehicle),
                left,
                onward,
                vehicle.aboard());
        List<Visit> own = byVehicle.computeIfAbsent(vehicle.id, id -> new ArrayList<>());
        if (!own.isEmpty() && own.get(own.size() - 1).number() == visit.number()) {
            own.set(own.size() - 1, visit);
        } else if (++size <= MOST_VISITS) {
            own.add(visit);
        } else {
            throw new TooManyVisitsException(
                    "the lines make over " + MOST_VISITS
                            + " visits in this window, which is the limit; check their leg times and timetables, or announce more often");
        }
    }

    private Visit.@Nullable Call call(LineVehicle vehicle) {
        if (vehicle.phase != LineVehicle.Phase.DOCKED) {
            return null;
        }
        return new Visit.Call(
                after(vehicle.dockedAt),
                after(vehicle.alightStart),
                after(vehicle.alightEnd),
                vehicle.alighted,
                vehicle.boarded);
    }

    /** From the announcement, in the zone's unit. */
    double after(long time) {
        return (double) (time - window.time()) / window.terms().timeUnit().millis();
    }

    boolean has(LineVehicle vehicle) {
        return byVehicle.containsKey(vehicle.id);
    }

    /** By vehicle, and then in time order. */
    List<Visit> all() {
        List<Visit> all = new ArrayList<>(size);
        new TreeMap<>(byVehicle).values().forEach(all::addAll);
        return all;
    }
}
