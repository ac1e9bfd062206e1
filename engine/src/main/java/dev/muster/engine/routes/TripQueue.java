package dev.muster.engine.routes;

import static java.util.Objects.requireNonNull;

import dev.muster.engine.ground.Driving;
import dev.muster.engine.ground.Place;
import dev.muster.engine.ground.Site;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parties that want the same trip, oldest first. The first that any vehicle can take speaks for all, and those behind it board
 * with it while there is room. So a bus fills in one round.
 */
final class TripQueue {
    final List<Party> all = new ArrayList<>(1);
    final Deque<Party> waiting = new ArrayDeque<>(1);

    private final Place origin;
    private final Driving driving;
    /** All who have asked, and those of them who are still to be placed. */
    int people;

    private int crowd;
    private boolean fresh;
    private double latestPickup = Double.NEGATIVE_INFINITY;
    private @Nullable Prices prices;
    /** Whether the prices are those of the party at the head. */
    private boolean headIsPriced;

    private @Nullable Party hopeless;

    TripQueue(Place origin, Driving driving) {
        this.origin = origin;
        this.driving = driving;
    }

    void add(Party party) {
        all.add(party);
        waiting.add(party);
        people += party.size();
        crowd += party.size();
        fresh |= !party.tried();
        latestPickup = Math.max(latestPickup, party.latestPickup());
    }

    /** Whether someone new has asked for it. */
    boolean isFresh() {
        return fresh;
    }

    /** The last time at which any of them may be picked up. */
    double latestPickup() {
        return latestPickup;
    }

    Site from() {
        return all.get(0).from();
    }

    Place origin() {
        return origin;
    }

    double length() {
        return driving.distance(all.get(0).from(), all.get(0).to());
    }

    /** Takes the first party's prices at once, while its distances are still in the cache. It may be on any thread. */
    void offer(Pickup pickup, Driving ofThisThread) {
        Insertion first = new Insertion(all.get(0), crowd, ofThisThread);
        pickup.prefetchRidesTo(first.dropOff());
        prices = new Prices(pickup, all.get(0), first, all.size() == 1 ? null : first.easiest(latestPickup));
        prices.update(0);
        headIsPriced = true;
    }

    /** Bids for each vehicle that is worth taking, as this trip of the round. Returns false if none can take any party that is left. */
    boolean bid(int trip, Bids bids, int boardings) {
        Prices own = requireNonNull(prices);
        for (; !waiting.isEmpty(); leave(waiting.removeFirst())) {
            Party head = waiting.getFirst();
            if (hopeless != null
                    && head.size() >= hopeless.size()
                    && head.askedAt() == hopeless.askedAt()
                    && head.latestPickup() <= hopeless.latestPickup()
                    && head.maxDelay() <= hopeless.maxDelay()) {
                continue;
            }
            if (!headIsPriced) {
                Insertion insertion = new Insertion(head, crowd, driving);
                own.turnTo(head, insertion, insertion.easiest(latestPickup));
                headIsPriced = true;
            }
            if (own.update(boardings)) {
                own.bid(trip, bids);
                return true;
            }
            hopeless = head;
        }
        return false;
    }

    private void leave(Party party) {
        crowd -= party.size();
        headIsPriced = false;
    }

    /** Boards the first party, which has won this vehicle, with all behind it that fit. Notes the vehicle of each by its id. */
    void board(Vehicle won, int boardings, Map<String, Vehicle> booked) {
        Insertion trip = requireNonNull(prices).insertion();
        Prices.Choice choice = prices.choose(won, boardings);
        Vehicle vehicle = choice.vehicle();
        Insertion.Way way = choice.way();
        List<Party> members = new ArrayList<>(1);
        int room = way.room();
        int bytes = 0;
        for (Iterator<Party> each = waiting.iterator();
                each.hasNext() && room > 0 && (vehicle.seats > 0 || members.isEmpty()); ) {
            Party party = each.next();
            if (party.size() <= room
                    && way.opening().fetch <= party.latestPickup()
                    && way.dropOffAt() <= trip.latestDropOff(party, vehicle)
                    && vehicle.hasRoomFor(2 * members.size() + 2, bytes + 2 * Calls.bytes(party.id()))) {
                members.add(party);
                booked.put(party.id(), vehicle);
                room -= party.size();
                bytes += 2 * Calls.bytes(party.id());
                each.remove();
                leave(party);
            }
        }
        vehicle.follow(trip.with(vehicle, way, members));
    }
}
