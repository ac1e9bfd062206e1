package dev.muster.engine.routes;

import dev.muster.engine.ground.Driving;
import dev.muster.events.Announcement;
import dev.muster.events.Position;
import dev.muster.events.Route;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vehicle's route as its zone keeps it, with each stop's promise. It never changes. Times are epoch milliseconds. */
public final class Itinerary {
    /**
     * One arrival.
     *
     * @param latest what its rider has been promised
     */
    public record Stop(
            Route.Action action, @Nullable String request, Position at, long eta, long latest, int passengers) {
        Stop due(long time) {
            return new Stop(action, request, at, time, latest, passengers);
        }
    }

    public final Position from;
    public final long departs;
    public final List<Stop> stops;
    /** The {@linkplain Driving#pace pace} and the halt that it was timed with. */
    public final double pace;

    public final long halt;
    private final boolean move;

    /** Worked out from the rest, and kept from window to window. */
    @Nullable
    Calls calls;

    public Itinerary(Position from, long departs, List<Stop> stops, double pace, long halt) {
        this.from = from;
        this.departs = departs;
        this.stops = stops;
        this.pace = pace;
        this.halt = halt;
        move = !stops.isEmpty() && stops.get(0).action == Route.Action.STAND;
    }

    /** Says that its vehicle will soon be looked for. Many such calls in a row wait for memory together, and not one by one. */
    public void prefetch(long time, Driving driving) {
        if (calls != null) {
            calls.prefetch(time, driving);
        }
    }

    /** Whether it only moves an idle vehicle. */
    public boolean isMove() {
        return move;
    }

    public Position end() {
        return stops.isEmpty() ? from : stops.get(stops.size() - 1).at;
    }

    /** When the vehicle can leave its end. */
    public long endsAt() {
        if (stops.isEmpty()) {
            return departs;
        }
        return stops.get(stops.size() - 1).eta + (isMove() ? 0 : halt);
    }

    public Itinerary shifted(long millis) {
        return new Itinerary(
                from,
                departs + millis,
                stops.stream()
                        .map(stop -> new Stop(
                                stop.action,
                                stop.request,
                                stop.at,
                                stop.eta + millis,
                                stop.latest + millis,
                                stop.passengers))
                        .toList(),
                pace,
                halt);
    }

    /** As an outcome of this window. */
    public Route published(Announcement window, String vehicle) {
        double unit = window.terms().timeUnit().millis();
        List<Route.Stop> ahead = new ArrayList<>(stops.size());
        for (Stop stop : stops) {
            ahead.add(new Route.Stop(
                    stop.action, stop.request, stop.at, (stop.eta - window.time()) / unit, stop.passengers));
        }
        return new Route(
                window.run(),
                window.zone(),
                window.id(),
                window.time(),
                vehicle,
                from,
                (departs - window.time()) / unit,
                ahead);
    }
}
