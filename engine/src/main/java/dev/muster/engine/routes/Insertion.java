package dev.muster.engine.routes;

import dev.muster.engine.ground.Driving;
import dev.muster.engine.ground.Site;
import dev.muster.engine.ground.Spokes;
import dev.muster.events.Limits;
import dev.muster.events.Route;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest way to put one trip into one vehicle's route, keeping the order of its calls. With each call's slack at hand,
 * trying a pickup at one {@link Opening} and the drop-off after one call takes constant time.
 *
 * <p>The cost, in milliseconds for each new passenger, is the vehicle's added time, weighted by its size, and its riders' added delay, shared among the
 * newcomers, plus their own delay and a little more for the part of it that they spend waiting.
 */
final class Insertion {
    static final double DELAY_WEIGHT = 1;
    static final double WAIT_WEIGHT = 0.1;

    // The trip in hand.
    private final Spokes pickup;
    private final Spokes dropOff;
    private final double direct;
    private final Party party;
    /** The people who would come along if there were seats. */
    private final int crowd;
    /** The people who would ride in a vehicle that takes one party. */
    private final int alone;

    /** No way that the last search could have found ranks better than this, whatever its bound. */
    double floor;

    /**
     * A way to serve the trip.
     *
     * @param last the call before the drop-off; the opening's own if the ride is direct
     * @param added how much later the calls after the drop-off become
     * @param room the people who could come along
     */
    record Way(Opening opening, Call last, double dropOffAt, double added, int room, double rank) {}

    Insertion(Party party, int crowd, Driving driving) {
        this(party, crowd, party.size(), driving.spokes(party.from()), driving.spokes(party.to()));
    }

    private Insertion(Party party, int crowd, int alone, Spokes pickup, Spokes dropOff) {
        this.party = party;
        this.crowd = crowd;
        this.alone = alone;
        this.pickup = pickup;
        this.dropOff = dropOff;
        direct = pickup.to(party.to().node(), party.to());
    }

    /**
     * The same trip for one rider, who needs only to be fetched by this time. No party of the crowd that has waited as long finds a
     * way that this rider does not, or pays less for it.
     */
    Insertion easiest(double latestPickup) {
        Party rider = new Party(
                party.id(),
                1,
                party.from(),
                party.to(),
                party.askedAt(),
                latestPickup,
                Double.POSITIVE_INFINITY,
                false);
        return new Insertion(rider, crowd, crowd, pickup, dropOff);
    }

    Spokes dropOff() {
        return dropOff;
    }

    /** What it adds to the cost of any way to be picked up so much later. */
    static double costOfWaiting(double millis) {
        return (DELAY_WEIGHT + WAIT_WEIGHT) * millis;
    }

    double latestDropOff(Party member, Vehicle vehicle) {
        return Math.min((double) Limits.LAST_TIME, member.askedAt() + vehicle.pace * direct + member.maxDelay());
    }

    /** The way of the best {@linkplain Preference#rank rank}, from this opening on, if that is at most {@code bound}. */
    @Nullable
    Way search(Vehicle vehicle, @Nullable Opening first, double bound) {
        Way best = null;
        double limit = bound;
        floor = Double.POSITIVE_INFINITY;
        for (Opening opening = first;
                opening != null && opening.fetch <= party.latestPickup();
                opening = opening.later) {
            if (opening.room < party.size()) {
                continue;
            }
            double forWaiting = costOfWaiting(opening.fetch - party.askedAt());
            double least = opening.preference.rank(forWaiting + leastToOthers(vehicle, opening));
            if (least > limit) {
                lowerFloor(least);
                continue;
            }
            // Of equal ways, the latest pickup and the earliest drop-off keep a halt's stops together.
            Way way = cheapest(vehicle, opening, limit);
            if (way != null) {
                best = way;
                limit = way.rank;
            }
        }
        return best;
    }

    private void lowerFloor(double rank) {
        if (rank < floor) {
            floor = rank;
        }
    }

    /** A bound on this party's share of {@link #costToOthers}, which needs no look at the map. */
    private double leastToOthers(Vehicle vehicle, Opening opening) {
        double ride = opening.isLast ? vehicle.worth * (vehicle.pace * direct - 1) : 0;
        return (opening.leastCost + ride) / Math.min(crowd, opening.room);
    }

    /** Tries the drop-off at once, and then after each further call. */
    private @Nullable Way cheapest(Vehicle vehicle, Opening opening, double bound) {
        double ride = Vehicle.millis(vehicle.pace, direct);
        double latest = latestDropOff(party, vehicle);
        double forWaiting = WAIT_WEIGHT * (opening.fetch - party.askedAt());
        double arrival = opening.fetch + vehicle.gap(direct);
        double forOthers = leastToOthers(vehicle, opening);
        int room = opening.room;
        Way best = null;
        double limit = bound;
        for (Call call = opening.after; arrival <= latest; ) {
            double own = DELAY_WEIGHT * (arrival - ride - party.askedAt()) + forWaiting;
            double least = opening.preference.rank(own + forOthers);
            if (least > limit) {
                lowerFloor(least);
                break;
            }
            Call next = call.next;
            double added = addedTime(vehicle, call, arrival);
            if (next == null || added <= next.slack) {
                int seats = vehicle.seats == 0 ? alone : room;
                double cost = own + costToOthers(vehicle, opening, next, added) / Math.min(crowd, seats);
                double rank = opening.preference.rank(cost);
                lowerFloor(rank);
                if (rank < limit || (rank == limit && best == null)) {
                    best = new Way(opening, call, arrival, added, seats, rank);
                    limit = rank;
                }
            }
            if (next == null || vehicle.roomAfter(next) < party.size()) {
                break;
            }
            call = next;
            room = Math.min(room, vehicle.roomAfter(call));
            arrival = call.arrives + opening.shift + vehicle.gap(dropOff.from(call.node, call.site));
        }
        return best;
    }

    /** How much longer the route becomes, with the drop-off after this call and at this time. */
    private double addedTime(Vehicle vehicle, Call last, double dropOffAt) {
        Call next = last.next;
        if (next == null) {
            return dropOffAt - last.arrives;
        }
        return dropOffAt + vehicle.gap(dropOff.to(next.node, next.site)) - next.arrives;
    }

    /** The vehicle's added time and its riders' added delay, in all. */
    private static double costToOthers(Vehicle vehicle, Opening opening, @Nullable Call afterDropOff, double added) {
        Call afterPickup = opening.after.next;
        if (afterPickup == null) {
            // A bus that has run out of work comes back to the crowd anyway, so that drive counts as any car's would.
            double approach = opening.fetch - opening.after.arrives;
            return approach + vehicle.worth * (added - approach);
        }
        int leaveLater = afterDropOff == null ? 0 : afterDropOff.stillToLeave;
        double delay = opening.shift * (afterPickup.stillToLeave - leaveLater) + added * leaveLater;
        return vehicle.worth * added + DELAY_WEIGHT * delay;
    }

    /** The vehicle's stops with these parties put in. */
    List<Itinerary.Stop> with(Vehicle vehicle, Way way, List<Party> members) {
        List<Itinerary.Stop> ahead = vehicle.ahead();
        List<Itinerary.Stop> stops = new ArrayList<>(ahead.size() + 2 * members.size());
        int first = way.opening.after.stopsMade - vehicle.start.stopsMade;
        int second = way.last.stopsMade - vehicle.start.stopsMade;
        delay(ahead.subList(0, first), 0, stops);
        for (Party member : members) {
            stops.add(stop(Route.Action.PICKUP, member, way.opening.fetch, vehicle));
        }
        delay(ahead.subList(first, second), (long) way.opening.shift, stops);
        for (Party member : members) {
            stops.add(stop(Route.Action.DROPOFF, member, way.dropOffAt, vehicle));
        }
        delay(ahead.subList(second, ahead.size()), (long) way.added, stops);
        return stops;
    }

    private static void delay(List<Itinerary.Stop> stops, long millis, List<Itinerary.Stop> delayed) {
        for (Itinerary.Stop stop : stops) {
            delayed.add(millis == 0 ? stop : stop.due(stop.eta() + millis));
        }
    }

    Itinerary.Stop stop(Route.Action action, Party member, double eta, Vehicle vehicle) {
        boolean boards = action == Route.Action.PICKUP;
        Site site = boards ? member.from() : member.to();
        double latest = boards ? member.latestPickup() : latestDropOff(member, vehicle);
        return new Itinerary.Stop(action, member.id(), site.at(), (long) eta, (long) Math.floor(latest), member.size());
    }
}
