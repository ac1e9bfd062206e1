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
import dev.muster.events.Metric;
import dev.muster.events.Policy;
import dev.muster.events.Position;
import dev.muster.events.Reason;
import dev.muster.events.RideRequest;
import dev.muster.events.Terms;
import dev.muster.events.Unit;
import dev.muster.roads.graph.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The routes of one window: shares rides, moves idle taxis, and gathers what that has changed. */
final class TaxiRouting {
    /** A shared ride as it is planned when the window ends. Times are from the announcement, in the zone's unit. */
    record Booking(
            String vehicle,
            Position from,
            double eta,
            double rideTime,
            double directTime,
            @Nullable Double metres,
            @Nullable Double rideMetres) {}

    /** Vehicles with at most so many seats are the smallest class. */
    private static final int CAB_SEATS = 4;

    /** To find where so many vehicles are takes some hundred microseconds, which is well above the waking of a thread. */
    private static final int FLEET_FOR_TWO_CORES = 1000;

    /** The same holds for measuring so many rides, on the roads of such a fleet. */
    private static final int BOOKINGS_FOR_TWO_CORES = 50;

    private final Announcement announcement;
    private final Terms terms;
    private final Taxis taxis;
    private final Ground ground;
    private final Driving driving;
    /** By taxi: what it has become, if it has a new route. */
    private final @Nullable Resource[] rerouted;

    /** By party. */
    private @Nullable Booking[] bookings = {};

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
        rerouted = new Resource[taxis.all().size()];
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
        Vehicle[] vehicles = new Vehicle[rerouted.length];
        boolean isLarge = vehicles.length >= FLEET_FOR_TWO_CORES;
        TwoCores.inParts(vehicles.length, isLarge, driving, (own, first, end) -> find(vehicles, first, end, own));
        List<Vehicle> onDuty = onDuty(vehicles);
        for (Request request : requests) {
            parties.add(party(request));
        }
        sharing = new RideSharing(
                onDuty,
                vehicle -> !taxis.heard().isEmpty() && taxis.heard().contains(vehicle.id),
                driving,
                announcement.time());
        Map<String, Vehicle> booked = sharing.book(parties);
        bookings = new Booking[parties.size()];
        boolean hasMany = isLarge && terms.metric() == Metric.ROAD && booked.size() >= BOOKINGS_FOR_TWO_CORES;
        TwoCores.inParts(bookings.length, hasMany, driving, (own, first, end) -> confirm(booked, first, end, own));
        reasons = sharing.reasons(unexplained(), onDuty, terms.timeUnit());
        noteChanges(vehicles);
    }

    private void find(Vehicle[] vehicles, int first, int end, Driving own) {
        for (int i = first; i < end; i++) {
            Itinerary route = taxis.all().get(i).route();
            if (route != null) {
                route.prefetch(announcement.time(), own);
            }
        }
        for (int i = first; i < end; i++) {
            vehicles[i] = vehicle(taxis.all().get(i), announcement, own);
        }
    }

    /** Those that take riders. Riders who have cancelled are taken out of the others' routes too. */
    private List<Vehicle> onDuty(Vehicle[] vehicles) {
        List<Vehicle> onDuty = new ArrayList<>(vehicles.length);
        boolean anyCancelled = !taxis.cancelled().isEmpty();
        for (int i = 0; i < vehicles.length; i++) {
            Vehicle vehicle = vehicles[i];
            if (vehicle.isOnTheMap() && anyCancelled) {
                vehicle.cancel(taxis.cancelled());
            }
            if (vehicle.isOnTheMap() && !taxis.all().get(i).offline()) {
                onDuty.add(vehicle);
            }
        }
        return onDuty;
    }

    private void confirm(Map<String, Vehicle> booked, int first, int end, Driving own) {
        for (int i = first; i < end; i++) {
            Party party = parties.get(i);
            Vehicle vehicle = booked.get(party.id());
            if (vehicle != null) {
                bookings[i] = booking(party, vehicle, own);
            }
        }
    }

    private Booking booking(Party party, Vehicle vehicle, Driving own) {
        RideTimes times = vehicle.timesOf(party.id());
        double unit = terms.timeUnit().millis();
        return new Booking(
                vehicle.id,
                vehicle.at(),
                (times.pickup() - announcement.time()) / unit,
                (times.dropOff() - times.pickup()) / unit,
                vehicle.millisFor(own.distance(party.from(), party.to())) / unit,
                own.metres(vehicle.site(), party.from()),
                own.metres(party.from(), party.to()));
    }

    private List<Party> unexplained() {
        List<Party> unexplained = new ArrayList<>();
        for (int i = 0; i < bookings.length; i++) {
            if (bookings[i] == null && !keepsItsReason(parties.get(i))) {
                unexplained.add(parties.get(i));
            }
        }
        return unexplained;
    }

    private void noteChanges(Vehicle[] vehicles) {
        for (int i = 0; i < vehicles.length; i++) {
            Vehicle vehicle = vehicles[i];
            Resource taxi = taxis.all().get(i);
            if (vehicle.hasChanged()) {
                taxi = taxi.following(vehicle.route(), announcement.time());
                rerouted[i] = taxi;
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
        return bookings[request];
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
        Map<String, Resource> working = new HashMap<>();
        assigned.forEach(taxi -> working.put(taxi.id(), taxi));
        List<RecentDemand.Ask> waiting = waiting();
        for (IntList fleet : bySize()) {
            move(fleet, working, waiting);
        }
    }

    private List<RecentDemand.Ask> waiting() {
        List<RecentDemand.Ask> waiting = new ArrayList<>();
        for (int i = 0; i < bookings.length; i++) {
            if (bookings[i] == null && !isTooLarge(i)) {
                Party party = parties.get(i);
                waiting.add(new RecentDemand.Ask(
                        announcement.time(), party.from().at(), party.latestPickup() - party.askedAt()));
            }
        }
        return waiting;
    }

    /** The places in the list of the taxis in service, class by class. */
    private Collection<IntList> bySize() {
        Map<Integer, IntList> bySize = new TreeMap<>();
        for (int i = 0; i < rerouted.length; i++) {
            Resource taxi = taxis.all().get(i);
            if (!taxi.offline()) {
                bySize.computeIfAbsent(sizeClass(taxi), size -> new IntList()).add(i);
            }
        }
        return bySize.values();
    }

    /** A cab is no cover for a coach party, so each class is moved by itself: up to 4 seats, up to 8, up to 16, and so on. */
    private int sizeClass(Resource taxi) {
        int seats = terms.policy() == Policy.SHARED ? Math.max(CAB_SEATS, taxi.seats()) : CAB_SEATS;
        return Integer.highestOneBit(seats - 1);
    }

    private void move(IntList fleet, Map<String, Resource> working, List<RecentDemand.Ask> waiting) {
        List<Rebalancer.Supply> supply = new ArrayList<>(fleet.size());
        for (int i = 0; i < fleet.size(); i++) {
            supply.add(supply(fleet.get(i), working));
        }
        for (Rebalancer.Move move : new Rebalancer(ground, announcement).plan(supply, taxis.recent(), waiting)) {
            int place = fleet.get(move.vehicle());
            rerouted[place] = taxis.all().get(place).following(move.route(), announcement.time());
        }
    }

    private Rebalancer.Supply supply(int place, Map<String, Resource> working) {
        Resource taxi = taxis.all().get(place);
        Resource changed = working.getOrDefault(taxi.id(), rerouted[place]);
        if (changed != null) {
            return new Rebalancer.Supply(changed.at(), changed.speed(), changed.freeAt(), false);
        }
        boolean idle = taxi.freeAt() <= announcement.time() && taxi.routeEndsAt() <= announcement.time();
        return new Rebalancer.Supply(taxi.at(), taxi.speed(), taxi.freeAt(), idle);
    }

    /** The taxis with a new route, in id order. */
    List<Resource> rerouted() {
        List<Resource> all = new ArrayList<>();
        for (Resource taxi : rerouted) {
            if (taxi != null) {
                all.add(taxi);
            }
        }
        return all;
    }
}
