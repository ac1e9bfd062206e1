package dev.muster.engine.routes;

import static java.util.Objects.requireNonNull;

import dev.muster.engine.ground.Driving;
import dev.muster.engine.ground.Place;
import dev.muster.engine.ground.Site;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parties that want the same trip, oldest first. The first that any vehicle can take speaks for all, and those behind it board
 * with it while there is room. So a bus fills in one round.
 */
final class TripQueue {
    /** A vehicle that costs this much more than the best, in milliseconds, is not worth taking to save a round. */
    private static final double MARGIN = 40_000;

    final List<Party> all = new ArrayList<>(1);
    final Deque<Party> waiting = new ArrayDeque<>(1);

    private final Place origin;
    private final Driving driving;
    /** All who have asked, and those of them who are still to be placed. */
    int people;

    private int crowd;
    private boolean fresh;
    private double latestPickup = Double.NEGATIVE_INFINITY;
    private @Nullable Pickup pickup;
    // For each candidate: what it cost, or a bound that its cost is above, and how often its route had changed by then.
    private double[] costs = {};
    private boolean[] exact = {};
    private int[] seenAt = {};
    private @Nullable Insertion insertion;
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

    /** Takes the first party's prices at once, while its distances are still in the cache. */
    void offer(Pickup vehicles) {
        Insertion first = new Insertion(all.get(0), crowd, driving);
        insertion = first;
        pickup = vehicles;
        costs = new double[vehicles.candidates()];
        exact = new boolean[costs.length];
        seenAt = new int[costs.length];
        Arrays.fill(seenAt, -1);
        price(first, all.get(0));
    }

    /** Bids for each vehicle that is worth taking, as this trip of the round. Returns false if none can take any party that is left. */
    boolean bid(int trip, Bids bids) {
        for (; !waiting.isEmpty(); leave(waiting.removeFirst())) {
            Party head = waiting.getFirst();
            if (hopeless != null
                    && head.size() >= hopeless.size()
                    && head.askedAt() == hopeless.askedAt()
                    && head.latestPickup() <= hopeless.latestPickup()
                    && head.maxDelay() <= hopeless.maxDelay()) {
                continue;
            }
            if (insertion == null) {
                insertion = new Insertion(head, crowd, driving);
                Arrays.fill(seenAt, -1);
            }
            double limit = price(insertion, head) + MARGIN;
            if (limit < Double.POSITIVE_INFINITY) {
                for (int i = 0; i < costs.length; i++) {
                    if (costs[i] <= limit && exact[i]) {
                        bids.add(trip, requireNonNull(pickup).vehicle(i), costs[i]);
                    }
                }
                return true;
            }
            hopeless = head;
        }
        return false;
    }

    private void leave(Party party) {
        crowd -= party.size();
        insertion = null;
    }

    /** Brings the costs up to date as far as they could matter, and returns the least. */
    private double price(Insertion search, Party head) {
        Pickup vehicles = requireNonNull(pickup);
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < costs.length; i++) {
            if (costs[i] < best && exact[i] && seenAt[i] == vehicles.vehicle(i).changes) {
                best = costs[i];
            }
        }
        int bytes = 2 * Calls.bytes(head.id());
        for (int i = 0; i < costs.length; i++) {
            Vehicle vehicle = vehicles.vehicle(i);
            if (seenAt[i] != vehicle.changes || (costs[i] < best + MARGIN && !exact[i])) {
                Insertion.Way way = search.search(vehicle, vehicles.opening(i), best + MARGIN);
                seenAt[i] = vehicle.changes;
                exact[i] = false;
                costs[i] = best + MARGIN;
                if (way != null && vehicle.hasRoomFor(2, bytes)) {
                    exact[i] = true;
                    costs[i] = way.rank();
                    best = Math.min(best, way.rank());
                }
            }
        }
        return best;
    }

    /**
     * The solver gives each trip a vehicle of its own, and cannot see that two could share one. So a vehicle that has just taken
     * someone else is taken instead of the chosen one, if it has become clearly cheaper. Otherwise ten parties would take ten buses.
     */
    Vehicle reconsider(Vehicle chosen) {
        Insertion search = requireNonNull(insertion);
        Pickup vehicles = requireNonNull(pickup);
        int bytes = 2 * Calls.bytes(waiting.getFirst().id());
        double least = costs[vehicles.placeOf(chosen)] - MARGIN;
        Vehicle best = chosen;
        for (int i = 0; i < costs.length; i++) {
            Vehicle vehicle = vehicles.vehicle(i);
            Insertion.Way way =
                    vehicle.changes != seenAt[i] ? search.search(vehicle, vehicles.opening(i), least) : null;
            if (way != null && way.rank() < least && vehicle.hasRoomFor(2, bytes)) {
                least = way.rank();
                best = vehicle;
            }
        }
        return best;
    }

    /** Puts the first party into a vehicle that it has bid for, with all behind it that fit, and returns them. */
    List<Party> board(Vehicle vehicle) {
        Insertion trip = requireNonNull(insertion);
        Pickup vehicles = requireNonNull(pickup);
        Opening first = vehicles.opening(vehicles.placeOf(vehicle));
        Insertion.Way way = requireNonNull(trip.search(vehicle, first, Double.MAX_VALUE));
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
                room -= party.size();
                bytes += 2 * Calls.bytes(party.id());
                each.remove();
                leave(party);
            }
        }
        vehicle.follow(trip.with(vehicle, way, members));
        return members;
    }
}
