package dev.muster.engine.routes;

import dev.muster.engine.ground.Driving;
import dev.muster.events.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rounds take the cheapest vehicle first, which is not always the earliest. This hands one trip's seats out again, by age. */
final class FirstComeFirstServed {
    private record Seat(Vehicle vehicle, Party holder, RideTimes times) {}

    private static final Comparator<Seat> EARLIEST_FIRST = (a, b) -> Long.compare(a.times.pickup(), b.times.pickup());

    private FirstComeFirstServed() {}

    /** Parties of one size trade seats, provided that all their promises hold afterwards. */
    static void apply(TripQueue queue, Map<String, Vehicle> booked, Driving driving) {
        Map<Integer, List<Seat>> bySize = new HashMap<>();
        for (Party party : queue.all) {
            Vehicle vehicle = booked.get(party.id());
            if (vehicle != null) {
                Seat seat = new Seat(vehicle, party, vehicle.timesOf(party.id()));
                bySize.computeIfAbsent(party.size(), size -> new ArrayList<>()).add(seat);
            }
        }
        Insertion trip = new Insertion(queue.all.get(0), 1, driving);
        Map<String, Party> heirs = new HashMap<>();
        Set<Vehicle> traded = new LinkedHashSet<>();
        for (List<Seat> byAge : bySize.values()) {
            List<Seat> byTime = new ArrayList<>(byAge);
            byTime.sort(EARLIEST_FIRST);
            if (!keepsAllPromises(byAge, byTime, trip)) {
                continue;
            }
            for (int i = 0; i < byAge.size(); i++) {
                Party heir = byAge.get(i).holder;
                Seat seat = byTime.get(i);
                if (!heir.id().equals(seat.holder.id())) {
                    heirs.put(seat.holder.id(), heir);
                    booked.put(heir.id(), seat.vehicle);
                    traded.add(seat.vehicle);
                }
            }
        }
        for (Vehicle vehicle : traded) {
            handOver(vehicle, heirs, trip);
        }
    }

    private static boolean keepsAllPromises(List<Seat> byAge, List<Seat> byTime, Insertion trip) {
        for (int i = 0; i < byAge.size(); i++) {
            Party heir = byAge.get(i).holder;
            Seat seat = byTime.get(i);
            int longerId = Math.max(0, Calls.bytes(heir.id()) - Calls.bytes(seat.holder.id()));
            if ((double) seat.times.pickup() > heir.latestPickup()
                    || (double) seat.times.dropOff() > trip.latestDropOff(heir, seat.vehicle)
                    || !seat.vehicle.hasRoomFor(0, 2 * Limits.ROUTE_STOPS * longerId)) {
                return false;
            }
        }
        return true;
    }

    private static void handOver(Vehicle vehicle, Map<String, Party> heirs, Insertion trip) {
        List<Itinerary.Stop> stops = new ArrayList<>(vehicle.ahead());
        for (int i = 0; i < stops.size(); i++) {
            Itinerary.Stop stop = stops.get(i);
            Party heir = heirs.get(stop.request());
            if (heir != null) {
                stops.set(i, trip.stop(stop.action(), heir, (double) stop.eta(), vehicle));
            }
        }
        vehicle.follow(stops);
    }
}
