package dev.muster.engine.routes;

import dev.muster.engine.ground.Driving;
import dev.muster.engine.ground.Place;
import dev.muster.engine.ground.Site;
import dev.muster.engine.ground.TwoCores;
import dev.muster.events.Reason;
import dev.muster.events.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Fits one window's parties into routes. In each round every trip finds its cheapest {@link Insertion} into each vehicle, and the
 * exact solver gives as many trips as it can one of their near-best vehicles each, at the least total cost. Rounds go on until no
 * party that is left fits anywhere.
 *
 * <p>Time and new riders only ever make a route tighter. So a party that found no room is tried again only on the vehicles that
 * something has loosened.
 */
public final class RideSharing {
    /** An opening takes as much memory as so many prices, so a place with fewer parties does not keep its own. */
    private static final int PARTIES_WORTH_OPENINGS = 8;

    /** So many pairs of a place and a vehicle take some hundred microseconds, which is well above the waking of a thread. */
    private static final int PAIRS_FOR_TWO_CORES = 40_000;

    private record Trip(Place from, Place to) {
        // Written out for speed, as those of its places are.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Trip trip && from.equals(trip.from) && to.equals(trip.to);
        }

        @Override
        public int hashCode() {
            return 31 * from.hashCode() + to.hashCode();
        }
    }

    private final Driving driving;
    private final long now;
    private final Vehicle[] fleet;
    private final Vehicle[] loosened;
    private final Map<String, Vehicle> booked = new HashMap<>();
    private final double quickestPace;
    private final int largest;
    /** How often a trip has boarded a vehicle. */
    private int boardings;

    /** {@code fleet} takes riders, and {@code heard} says which of its vehicles have been reported since the last window. */
    public RideSharing(List<Vehicle> fleet, Predicate<Vehicle> heard, Driving driving, long now) {
        this.driving = driving;
        this.now = now;
        List<Vehicle> open = new ArrayList<>(fleet.size());
        List<Vehicle> loose = new ArrayList<>();
        double pace = Double.POSITIVE_INFINITY;
        int seats = 0;
        for (Vehicle vehicle : fleet) {
            boolean outOfDate = vehicle.isOutOfDate();
            boolean isLoose = outOfDate || vehicle.hasChanged() || vehicle.wasNearlyFull() || heard.test(vehicle);
            pace = Math.min(pace, vehicle.pace);
            seats = Math.max(seats, vehicle.largestParty());
            // A route that a cancellation has just changed is published as it stands, so it cannot also be timed on
            // trial.
            if (!outOfDate || (!vehicle.hasChanged() && vehicle.retime())) {
                open.add(vehicle);
                if (isLoose) {
                    loose.add(vehicle);
                }
            }
        }
        this.fleet = open.toArray(Vehicle[]::new);
        loosened = loose.toArray(Vehicle[]::new);
        quickestPace = pace;
        largest = seats;
    }

    /** Whether there are vehicles, and the party is larger than any of them. */
    public boolean isTooLarge(Party party) {
        return largest > 0 && party.size() > largest;
    }

    /** Books whom it can, of parties that come oldest first. Returns each one's vehicle, by its id. */
    public Map<String, Vehicle> book(List<Party> parties) {
        List<TripQueue> queues = queues(parties);
        List<TripQueue> fresh = new ArrayList<>();
        List<TripQueue> tried = new ArrayList<>();
        for (TripQueue queue : queues) {
            (queue.isFresh() ? fresh : tried).add(queue);
        }
        weigh(SeatScarcity.of(fleet, fresh, quickestPace, now));
        offer(fresh, fleet);
        offer(tried, loosened);
        for (List<TripQueue> left = queues; !left.isEmpty(); ) {
            left = round(left);
        }
        for (TripQueue queue : queues) {
            if (queue.all.size() > 1) {
                FirstComeFirstServed.apply(queue, booked, driving);
            }
        }
        return booked;
    }

    private List<TripQueue> queues(List<Party> parties) {
        Map<Trip, TripQueue> byTrip = new LinkedHashMap<>();
        for (Party party : parties) {
            if (!isTooLarge(party) && (!party.tried() || loosened.length > 0)) {
                Trip trip = new Trip(driving.place(party.from()), driving.place(party.to()));
                byTrip.computeIfAbsent(trip, first -> new TripQueue(first.from, driving))
                        .add(party);
            }
        }
        return List.copyOf(byTrip.values());
    }

    private void weigh(double scarcity) {
        for (Vehicle vehicle : fleet) {
            if (vehicle.isLarge()) {
                vehicle.weigh(scarcity);
            }
        }
    }

    /** Trips from one place share one search. On roads the places go by node, so that neighbours find their vehicles in the cache. */
    private void offer(List<TripQueue> queues, Vehicle[] vehicles) {
        if (queues.isEmpty()) {
            return;
        }
        Map<Place, List<TripQueue>> byPlace = new LinkedHashMap<>();
        for (TripQueue queue : queues) {
            byPlace.computeIfAbsent(queue.origin(), place -> new ArrayList<>(1)).add(queue);
        }
        List<List<TripQueue>> places = new ArrayList<>(byPlace.values());
        places.sort(Comparator.comparingInt(trips -> trips.get(0).from().node()));
        Site[] targets = new Site[places.size()];
        double[] latest = new double[targets.length];
        double[] reach = new double[targets.length];
        for (int place = 0; place < targets.length; place++) {
            targets[place] = places.get(place).get(0).from();
            latest[place] = Double.NEGATIVE_INFINITY;
            for (TripQueue queue : places.get(place)) {
                latest[place] = Math.max(latest[place], queue.latestPickup());
            }
            reach[place] = Math.max(0, (latest[place] - (double) now + 1) / quickestPace);
        }
        Site[] origins = new Site[vehicles.length];
        Arrays.setAll(origins, i -> vehicles[i].start.site);
        IntFunction<int[]> near = driving.within(origins, targets, reach);
        boolean isLarge = targets.length > 1 && (long) targets.length * vehicles.length >= PAIRS_FOR_TWO_CORES;
        TwoCores.inParts(targets.length, isLarge, driving, (own, first, end) -> {
            for (int place = first; place < end; place++) {
                Pickup pickup = new Pickup(own.spokes(targets[place]), latest[place], vehicles, near.apply(place));
                offer(places.get(place), pickup, own);
            }
        });
    }

    private static void offer(List<TripQueue> trips, Pickup pickup, Driving ofThisThread) {
        int parties = 0;
        for (TripQueue queue : trips) {
            queue.offer(pickup, ofThisThread);
            parties += queue.all.size();
        }
        if (parties < PARTIES_WORTH_OPENINGS) {
            pickup.forgetOpenings();
        }
    }

    /** Returns the trips that may still find room. */
    private List<TripQueue> round(List<TripQueue> queues) {
        Map<Place, TripQueue> next = nextCrowds(queues);
        List<TripQueue> left = new ArrayList<>();
        List<TripQueue> bidding = new ArrayList<>();
        Bids bids = new Bids();
        for (TripQueue queue : queues) {
            if (queue.people > largest && !queue.equals(next.get(queue.origin()))) {
                left.add(queue);
            } else if (queue.bid(bidding.size(), bids, boardings)) {
                bidding.add(queue);
                left.add(queue);
            }
        }
        @Nullable Vehicle[] won = bids.match(bidding.size());
        for (int trip = 0; trip < won.length; trip++) {
            if (won[trip] != null) {
                bidding.get(trip).board(won[trip], boardings++, booked);
            }
        }
        left.removeIf(queue -> queue.waiting.isEmpty());
        return left;
    }

    /**
     * By place, the shortest of the trips that need several vehicles. It goes before the others, which gives the least waiting in
     * all (Smith's rule), and leaves the longest drives for last, when no vehicle need come back.
     */
    private Map<Place, TripQueue> nextCrowds(List<TripQueue> queues) {
        Map<Place, TripQueue> next = new HashMap<>();
        for (TripQueue queue : queues) {
            if (queue.people > largest) {
                next.merge(queue.origin(), queue, (one, other) -> other.length() < one.length() ? other : one);
            }
        }
        return next;
    }

    /** Why none of these vehicles has taken these parties, by their ids. */
    public Map<String, Reason> reasons(List<Party> parties, List<Vehicle> vehicles, Unit unit) {
        Map<String, Reason> reasons = new HashMap<>();
        Map<Place, List<Party>> byPlace = new HashMap<>();
        for (Party party : parties) {
            if (isTooLarge(party)) {
                reasons.put(party.id(), new Reason.NoRoom(party.size(), vehicles.size(), largest));
            } else {
                byPlace.computeIfAbsent(driving.place(party.from()), place -> new ArrayList<>())
                        .add(party);
            }
        }
        for (List<Party> neighbours : byPlace.values()) {
            InReach inReach = new InReach(driving.spokes(neighbours.get(0).from()), neighbours, vehicles);
            for (Party party : neighbours) {
                reasons.put(party.id(), inReach.reason(party, unit));
            }
        }
        return reasons;
    }
}
