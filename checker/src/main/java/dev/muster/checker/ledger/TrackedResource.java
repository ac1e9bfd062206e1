package dev.muster.checker.ledger;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Limits;
import dev.muster.events.Position;
import dev.muster.events.ResourcePosition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A resource, as the scenario and the outcomes so far leave it. */
public final class TrackedResource {
    public ResourcePosition report;
    public Position at;
    public double busyUntil = Double.NEGATIVE_INFINITY;
    /** The time of the last window that gave it work. */
    public long assignedAt = Long.MIN_VALUE;

    public boolean offline;
    public int capacity = 1;

    /** 0 for one party of any size. */
    public int seats;

    @Nullable
    public TrackedRoute route;

    /** On a move on roads, the milliseconds until it is at {@code at}. */
    public double lag;
    /** The guests of earlier windows, since it was last empty. */
    public int guests;

    public TrackedDoors doors = new TrackedDoors();

    /** Its work in the window in hand. */
    public final List<TrackedRequest> jobs = new ArrayList<>(1);

    TrackedResource(ResourcePosition first) {
        report = first;
        at = first.at();
    }

    void hear(ResourcePosition event) {
        report = event;
        seats = event.seats() == null || event.seats() < 1 ? seats : event.seats();
        boolean underWay = route != null
                && (double) event.time() < route.endsAt
                && (!route.isMove
                        || event.status() == ResourcePosition.Status.OFFLINE
                        || (double) event.time() <= route.departs);
        // A late report that it is free was sent before it heard of its job.
        boolean freed = event.status() == ResourcePosition.Status.FREE && event.time() > assignedAt;
        if ((!underWay && (freed || (double) event.time() >= busyUntil))
                || event.at().getClass() != at.getClass()) {
            at = event.at();
            busyUntil = Double.NEGATIVE_INFINITY;
            guests = 0;
            route = null;
        }
        capacity = requireNonNullElse(event.capacity(), capacity);
        if (event.kind() != ResourcePosition.Kind.UMBRELLA && hasDoors()) {
            doors = new TrackedDoors();
        }
        doors.rate = event.rate() == null ? doors.rate : event.rate();
        offline = event.status() == null ? offline : event.status() == ResourcePosition.Status.OFFLINE;
    }

    void rewind(long time) {
        if (route != null && route.departs > (double) (time + Limits.MEMORY_MILLIS)) {
            route = route.again((double) time - route.departs);
            if (!route.isMove) {
                busyUntil = route.endsAt;
                assignedAt = time;
            }
        } else if (assignedAt > time) {
            doors.rewind(assignedAt, time);
            busyUntil -= (double) (assignedAt - time);
            assignedAt = time;
        }
    }

    /** How many it could be paired with as the window in hand opened, if it was not busy. */
    public int room() {
        return report.kind() == ResourcePosition.Kind.UMBRELLA ? capacity - guests : 1;
    }

    /** How many more it could take after the window in hand. */
    public int roomLeft() {
        return Math.max(0, room() - jobs.size());
    }

    public boolean isOpen(long time) {
        boolean sheltering = guests > 0 && report.kind() == ResourcePosition.Kind.UMBRELLA;
        return !offline && (sheltering ? room() > 0 : busyUntil <= (double) time);
    }

    public boolean hasDoors() {
        return doors.rate != null;
    }

    public boolean isMoving() {
        return route != null && route.isMove && !route.ahead.isEmpty();
    }

    public String id() {
        return report.id();
    }

    public double speed() {
        return requireNonNullElse(report.speed(), 1.0);
    }
}
