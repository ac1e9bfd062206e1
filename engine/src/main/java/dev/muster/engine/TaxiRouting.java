package dev.muster.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.engine.ground.Driving;
import dev.muster.engine.ground.Ground;
import dev.muster.engine.ground.TwoCores;
import dev.muster.engine.routes.Itinerary;
import dev.muster.engine.routes.Party;
import dev.muster.engine.routes.Rebalancer;
import dev.muster.engine.routes.RecentDemand;
import dev.muster.engine.routes.RideSharing;
import dev.muster.engine.routes.RideTimes;
import dev.muster.engine.routes.Vehicle;
import dev.muster.events.Announcement;
import dev.muster.events.Limits;
import dev.muster.events.Policy;
import dev.muster.events.Position;
import dev.muster.events.Reason;
import dev.muster.events.RideRequest;
import dev.muster.events.Terms;
import dev.muster.events.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The routes of one window: shares rides, moves idle taxis, and gathers what that has changed. */
final class TaxiRouting {
    /** A shared ride as it is planned when the window ends. Times are from the announcement, in the zone's unit. */
    record Booking(String vehicle, Position from, double eta, double rideTime, double directTime) {}

    /** Vehicles with at most so many seats are the smallest class. */
    private static final int CAB_SEATS = 4;

    /** To find where so many vehicles are takes some hundred microseconds, which is well above the waking of a thread. */
    private static final int FLEET_FOR_TWO_CORES = 1000;

    private final Announcement announcement;
    private final Terms terms;
    private final Taxis taxis;
    private final Ground ground;
    private final Driving driving;
    /** The taxis with a new route, in id order. */
    private final Map<String, Resource> rerouted = new TreeMap<>();

    private final List<Vehicle> onDuty = new ArrayList<>();
    private Map<String, Vehicle> booked = Map.of();
    private @Nullable RideSharing sharing;
    /** The requests that were to be shared, in their order. */
    private final List<Party> parties = new ArrayList<>();
    /** Of those that found no room, and have no reason that still stands. */
    private Map<String, Reason> reasons = Map.of();

    int offMap;
    int free;

    TaxiRouting(Window window, Ground ground) {
        announcement = window.announcement();
        terms = announcement.terms();
        taxis = window.taxis();
        this.ground = ground;
        driving = ground.driving();
    }

    static Vehicle vehicle(Resource taxi, Announcement window, Driving driving) {
        double pace = driving.pace(taxi.speed());
        long halt = (long)
                Math.ceil(window.terms().timeUnit().toMillis(window.terms().stopTime()));
        Itinerary route = taxi.route() != null
                ? taxi.route()
                : new Itinerary(
                        taxi.at(),
                        Math.min(Limits.LAST_TIME, Math.max(window.time(), taxi.freeAt())),
                        List.of(),
                        pace,
                        halt);
        return new Vehicle(taxi.id(), taxi.seats(), route, pace, halt, driving, window.time());
    }

    /** Fits the requests, oldest first, into the routes. */
    void share(List<Request> requests) {
        Vehicle[] vehicles = new Vehicle[taxis.all().size()];
        TwoCores.forEach(
                vehicles.length,
                vehicles.length >= FLEET_FOR_TWO_CORES,
                driving,
                (own, i) -> vehicles[i] = vehicle(taxis.all().get(i), announcement, own));
        for (int i = 0; i < vehicles.length; i++) {
            Vehicle vehicle = vehicles[i];
            if (vehicle.isOnTheMap() && !taxis.cancelled().isEmpty()) {
                vehicle.cancel(taxis.cancelled());
            }
            if (vehicle.isOnTheMap() && !taxis.all().get(i).offline()) {
                onDuty.add(vehicle);
            }
        }
        for (Request request : requests) {
            parties.add(party(request));
        }
        sharing = new RideSharing(
                onDuty,
                vehicle -> !taxis.heard().isEmpty() && taxis.heard().contains(vehicle.id),
                driving,
                announcement.time());
        booked = sharing.book(parties);
        List<Party> unexplained = new ArrayList<>();
        for (Party party : parties) {
            if (!keepsItsReason(party) && !booked.containsKey(party.id())) {
                unexplained.add(party);
            }
        }
        reasons = sharing.reasons(unexplained, onDuty, terms.timeUnit());
        for (int i = 0; i < vehicles.length; i++) {
            Vehicle vehicle = vehicles[i];
            Resource taxi = taxis.all().get(i);
            if (vehicle.hasChanged()) {
                taxi = taxi.following(vehicle.route(), announcement.time());
                rerouted.put(taxi.id(), taxi);
            }
            boolean idle = !taxi.offline() && taxi.freeAt() <= announcement.time();
            if (idle && vehicle.isOnTheMap()) {
                free++;
            } else if (idle) {
                offMap++;
            }
        }
    }

    private Party party(Request request) {
        RideRequest ride = (RideRequest) request.event();
        Unit unit = terms.timeUnit();
        double limit = Math.min(
                request.patience(announcement.time(), unit),
                terms.deadline() == null ? Double.POSITIVE_INFINITY : unit.toMillis(terms.deadline()));
        // A deadline runs from each announcement anew, so under one a rider who found no room may yet.
        boolean tried = request.reason() != null
                && !(request.reason() instanceof Reason.NoResource)
                && terms.deadline() == null
                && !taxis.newTerms()
                && !taxis.moved().contains(ride.id());
        return new Party(
                ride.id(),
                ride.party(),
                driving.site(ride.at()),
                driving.site(requireNonNullElse(ride.to(), ride.at())),
                (double) request.since(),
                Math.min((double) Limits.LAST_TIME, (double) announcement.time() + limit),
                ride.maxDelay() == null ? Double.POSITIVE_INFINITY : unit.toMillis(ride.maxDelay()),
                tried);
    }

    /** Of the request at this place in the list that was shared. Null if it found no room. */
    @Nullable
    Booking booking(int request) {
        Party party = parties.get(request);
        Vehicle vehicle = booked.get(party.id());
        if (vehicle == null) {
            return null;
        }
        RideTimes own = vehicle.timesOf(party.id());
        double unit = terms.timeUnit().millis();
        return new Booking(
                vehicle.id,
                vehicle.at(),
                (own.pickup() - announcement.time()) / unit,
                (own.dropOff() - own.pickup()) / unit,
                requireNonNull(sharing).directMillis(party, vehicle) / unit);
    }

    /** Whether the party is larger than any vehicle, and so need not wait. */
    boolean isTooLarge(int request) {
        return requireNonNull(sharing).isTooLarge(parties.get(request));
    }

    /** Whether the party's last reason still stands, because nothing has happened that could give it room. */
    private boolean keepsItsReason(Party party) {
        return party.tried()
                && !announcement.isFinal()
                && !requireNonNull(sharing).isTooLarge(party);
    }

    /** Why the request found no room. Null if its last reason still stands. */
    @Nullable
    Reason newReason(int request) {
        return reasons.get(parties.get(request).id());
    }

    /** Moves idle taxis if it is time to. {@code assigned} are those that a one-to-one policy has just given work. */
    void rebalance(List<Resource> assigned) {
        if (taxis.recent().isEmpty()) {
            return;
        }
        Map<String, Resource> changed = new HashMap<>(rerouted);
        assigned.forEach(taxi -> changed.put(taxi.id(), taxi));
        Map<Integer, List<Resource>> bySize = new TreeMap<>();
        for (Resource taxi : taxis.all()) {
            if (!taxi.offline()) {
                Resource current = changed.getOrDefault(taxi.id(), taxi);
                bySize.computeIfAbsent(sizeClass(current), size -> new ArrayList<>())
                        .add(current);
            }
        }
        List<RecentDemand.Ask> waiting = new ArrayList<>();
        for (Party party : parties) {
            if (!booked.containsKey(party.id()) && !requireNonNull(sharing).isTooLarge(party)) {
                waiting.add(new RecentDemand.Ask(
                        announcement.time(), party.from().at(), party.latestPickup() - party.askedAt()));
            }
        }
        for (List<Resource> fleet : bySize.values()) {
            move(fleet, changed.keySet(), waiting);
        }
    }

    /** A cab is no cover for a coach party, so each class is moved by itself: up to 4 seats, up to 8, up to 16, and so on. */
    private int sizeClass(Resource taxi) {
        int seats = terms.policy() == Policy.SHARED ? Math.max(CAB_SEATS, taxi.seats()) : CAB_SEATS;
        return Integer.highestOneBit(seats - 1);
    }

    private void move(List<Resource> fleet, Set<String> givenWork, List<RecentDemand.Ask> waiting) {
        List<Rebalancer.Supply> supply = new ArrayList<>(fleet.size());
        for (Resource taxi : fleet) {
            boolean idle = taxi.freeAt() <= announcement.time()
                    && taxi.routeEndsAt() <= announcement.time()
                    && !givenWork.contains(taxi.id());
            supply.add(new Rebalancer.Supply(taxi.at(), taxi.speed(), taxi.freeAt(), idle));
        }
        for (Rebalancer.Move move : new Rebalancer(ground, announcement).plan(supply, taxis.recent(), waiting)) {
            Resource taxi = fleet.get(move.vehicle());
            rerouted.put(taxi.id(), taxi.following(move.route(), announcement.time()));
        }
    }

    Collection<Resource> rerouted() {
        return rerouted.values();
    }
}
