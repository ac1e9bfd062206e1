package dev.muster.engine.routes;

import dev.muster.engine.ground.Driving;
import dev.muster.engine.ground.Site;
import dev.muster.engine.ground.Spokes;
import dev.muster.events.Limits;
import dev.muster.events.Position;
import dev.muster.events.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A taxi as one window finds it: the first place at which it can change its course, and the calls that it has yet to make. */
public final class Vehicle {
    /** What the route's own fields may take of a record. */
    private static final int HEADER_BYTES = 8000;

    /** Past so many seats, a vehicle's time counts for more in proportion, so that a bus is not sent off for a few. */
    private static final double VAN_SEATS = 6;

    /** The {@link #largestParty} of a vehicle that has no seats given. */
    static final int ANY_PARTY = Integer.MAX_VALUE;

    public final String id;
    /** 0 for one party of any size. */
    public final int seats;

    /** What its time counts for beside a rider's. */
    double worth;

    final double pace;
    final long halt;
    private final Driving driving;
    private final long now;
    private Itinerary route;
    private Calls calls;
    /** Where and when it can change its course, and after that the calls that count, which a move's stand does not. */
    Call start;

    // A pass over the fleet asks these of every vehicle, and so need not fetch its route from memory.
    private final boolean onTheMap;
    private boolean outOfDate;
    private boolean nearlyFull;

    /** How often this window has changed its route. */
    int changes;

    /** While a round is matched, its number among the vehicles that have a bid, from 1. Otherwise 0. */
    int column;

    /** An idle vehicle has a route with no stops. */
    public Vehicle(String id, int seats, Itinerary route, double pace, long halt, Driving driving, long now) {
        this.id = id;
        this.seats = seats;
        weigh(1);
        this.pace = pace;
        this.halt = halt;
        this.driving = driving;
        this.now = now;
        this.route = route;
        calls = Calls.of(route, driving);
        onTheMap = !calls.offMap;
        start = onTheMap ? locate() : new Call(calls.first.site, 0, false, 0);
        lookOverItsRoute();
    }

    private void lookOverItsRoute() {
        outOfDate = hasRiders() && (route.pace != pace || route.halt != halt);
        nearlyFull = calls.stops + 2 > Limits.ROUTE_STOPS
                || calls.bytes + 4 * Limits.NAME_LENGTH * 6 > Limits.OUTCOME_BYTES - HEADER_BYTES;
    }

    /** Sets its worth, which is in proportion to the seats that are needed. See {@link SeatScarcity}. */
    void weigh(double scarcity) {
        worth = Math.max(1, scarcity * seats / VAN_SEATS);
    }

    boolean isLarge() {
        return seats > VAN_SEATS;
    }

    /** Whether anyone is aboard or booked. */
    boolean hasRiders() {
        return start.next != null;
    }

    private Call locate() {
        Call made = calls.madeBy(now);
        double left = made.arrives + (double) (made.stopsMade == 0 || route.isMove() ? 0 : route.halt);
        if (made.next == null || left >= (double) now) {
            return resume(made, made.site, Math.max((double) now, left));
        }
        Driving.Progress earlier = calls.progress != null ? calls.progress : new Driving.Progress(made.site, 0);
        Driving.Progress progress =
                driving.advance(made.site, made.next.site, earlier, ((double) now - left) / route.pace);
        calls.progress = progress;
        return resume(made, progress.at(), Math.max((double) now, left + millis(route.pace, progress.covered())));
    }

    private Call resume(Call made, Site from, double departs) {
        return route.isMove() ? new Call(from, departs, false, made.stopsMade) : made.resumed(from, departs);
    }

    /** Rounded up, so that no plan is quicker than the ground allows, but not for the noise in a product. */
    static double millis(double pace, double distance) {
        return Math.ceil(pace * distance - 1e-4);
    }

    /** From arriving at a call to arriving at another place. Stops that are no distance apart are one halt. */
    private static double gap(double pace, double halt, double distance) {
        return distance == 0 ? 0 : halt + millis(pace, distance);
    }

    double gap(double distance) {
        return gap(pace, (double) halt, distance);
    }

    /** When it would be at a place that is so far from one of its calls. Its start has no halt left. */
    double arrival(Call from, double distance) {
        return from.arrives + gap(pace, from.stopsMade == start.stopsMade ? 0 : (double) halt, distance);
    }

    /** When it could be at the hub if it turned at once, whoever is aboard. */
    double soonest(Spokes hub) {
        return arrival(start, hub.from(start.node, start.site));
    }

    int largestParty() {
        return seats == 0 ? ANY_PARTY : seats;
    }

    /** The largest party that could get in after this call. */
    int roomAfter(Call call) {
        if (seats > 0) {
            return seats - call.people;
        }
        return call.parties == 0 ? ANY_PARTY : 0;
    }

    public boolean isOnTheMap() {
        return onTheMap;
    }

    public Site site() {
        return start.site;
    }

    public Position at() {
        return start.site.at();
    }

    /** The milliseconds until it can leave {@link #at()}. */
    public double lag() {
        return start.arrives - (double) now;
    }

    public Itinerary route() {
        return route;
    }

    /** The milliseconds that it takes for this distance. */
    public double millisFor(double distance) {
        return pace * distance;
    }

    public boolean hasChanged() {
        return changes > 0;
    }

    /** Whether its riders were timed at another pace or halt than this window's. */
    boolean isOutOfDate() {
        return outOfDate;
    }

    /** Whether so many more stops, of so many bytes, fit in its record. */
    boolean hasRoomFor(int stops, int bytes) {
        return calls.stops - start.stopsMade + stops <= Limits.ROUTE_STOPS
                && (calls.bytes + bytes <= Limits.OUTCOME_BYTES - HEADER_BYTES
                        || bytesAhead() + bytes <= Limits.OUTCOME_BYTES - HEADER_BYTES);
    }

    private int bytesAhead() {
        return ahead().stream().mapToInt(stop -> Calls.bytes(stop.request())).sum();
    }

    /** Whether its record was near enough to its bound to have turned a rider away. */
    boolean wasNearlyFull() {
        return nearlyFull;
    }

    /** The pickups and drop-offs to come. */
    List<Itinerary.Stop> ahead() {
        return hasRiders() ? route.stops.subList(start.stopsMade, calls.stops) : List.of();
    }

    /** Of a rider whom it has yet to pick up. The newest riders tend to be last, so the search starts there. */
    public RideTimes timesOf(String rider) {
        long dropOff = 0;
        for (int i = calls.stops - 1; i >= start.stopsMade; i--) {
            Itinerary.Stop stop = route.stops.get(i);
            String request = stop.request();
            if (request != null && request.hashCode() == rider.hashCode() && request.equals(rider)) {
                if (stop.action() == Route.Action.PICKUP) {
                    return new RideTimes(stop.eta(), dropOff);
                }
                dropOff = stop.eta();
            }
        }
        throw new IllegalArgumentException(id + " does not pick up " + rider);
    }

    /** Sends it on these stops, from where it is. */
    void follow(List<Itinerary.Stop> stops) {
        take(stops, pace, halt);
        changes++;
    }

    private void take(List<Itinerary.Stop> stops, double itsPace, long itsHalt) {
        Site site = start.site;
        double departs = start.arrives;
        // Each cut of a leg rounds the departure up, and the arrival stays. That must not add up over many windows.
        double inTime = stops.isEmpty()
                ? departs
                : (double) stops.get(0).eta()
                        - millis(
                                itsPace,
                                driving.distance(site, driving.site(stops.get(0).at())));
        route = new Itinerary(
                site.at(),
                (long) Math.max((double) now, Math.max(departs - 1, Math.min(departs, inTime))),
                stops,
                itsPace,
                itsHalt);
        calls = Calls.of(route, driving);
        start = resume(calls.first, site, departs);
        lookOverItsRoute();
    }

    private List<Itinerary.Stop> timed(List<Itinerary.Stop> stops, double itsPace, long itsHalt, boolean neverLater) {
        List<Itinerary.Stop> timed = new ArrayList<>(stops.size());
        Site at = start.site;
        double time = start.arrives;
        for (Itinerary.Stop stop : stops) {
            Site next = driving.site(stop.at());
            time += gap(itsPace, timed.isEmpty() ? 0 : (double) itsHalt, driving.distance(at, next));
            time = Math.min(time, (double) (neverLater ? stop.eta() : Limits.LAST_TIME));
            timed.add(stop.due((long) time));
            at = next;
        }
        return timed;
    }

    /** Times its stops at this window's pace, which counts only if it then gets a rider. Returns whether they still keep their promises. */
    boolean retime() {
        List<Itinerary.Stop> stops = timed(ahead(), pace, halt, false);
        boolean kept = stops.stream().allMatch(stop -> stop.eta() <= stop.latest());
        if (kept) {
            take(stops, pace, halt);
        }
        return kept;
    }

    /** Takes out the riders who have not been picked up yet. Nobody else arrives later for it. */
    public void cancel(Set<String> riders) {
        Set<String> gone = ahead().stream()
                .filter(stop -> stop.action() == Route.Action.PICKUP && riders.contains(stop.request()))
                .map(Itinerary.Stop::request)
                .collect(Collectors.toSet());
        if (!gone.isEmpty()) {
            double quicker = Math.min(pace, route.pace);
            long shorter = Math.min(halt, route.halt);
            take(
                    timed(
                            ahead().stream()
                                    .filter(stop -> !gone.contains(stop.request()))
                                    .toList(),
                            quicker,
                            shorter,
                            true),
                    quicker,
                    shorter);
            changes++;
        }
    }
}
