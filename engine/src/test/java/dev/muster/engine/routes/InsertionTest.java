package dev.muster.engine.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.engine.ground.Driving;
import dev.muster.engine.ground.OpenGround;
import dev.muster.engine.ground.Site;
import dev.muster.events.Metric;
import dev.muster.events.Position;
import dev.muster.events.Route;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds {@link Insertion} to trying every place for the two stops, and timing and counting each whole route afresh. */
class InsertionTest {
    private static final Driving GRID = new OpenGround(Terms.of(Service.TAXI, Metric.MANHATTAN, null)).driving();
    private static final double PACE = 1000;

    private static Party party(Random random, int number, long now) {
        Supplier<Site> place = () -> GRID.site(new Position.Planar(3 * random.nextInt(4), 3 * random.nextInt(3)));
        return new Party(
                "r" + number,
                1 + random.nextInt(3),
                place.get(),
                place.get(),
                now - 1000 * random.nextInt(5),
                now + 1000 * random.nextInt(70),
                1000 * random.nextInt(110),
                false);
    }

    @Property(tries = 600, seed = "1")
    void itFindsTheCheapestWayOrNoneJustAsBruteForceDoes(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int seats = new int[] {0, 1, 4, 7}[random.nextInt(4)];
        long halt = 2000L * random.nextInt(2);
        Itinerary route = new Itinerary(new Position.Planar(0, 0), 0, List.of(), PACE, halt);
        long now = 0;
        for (int number = 0; number < 14; number++, now += 1000 * random.nextInt(5)) {
            Vehicle vehicle = new Vehicle("cab", seats, route, PACE, halt, GRID, now);
            Party party = party(random, number, now);
            Insertion insertion = new Insertion(party, party.size(), GRID);
            double least = Double.POSITIVE_INFINITY;
            List<Itinerary.Stop> ahead = vehicle.ahead();
            for (int first = 0; first <= ahead.size(); first++) {
                for (int second = first; second <= ahead.size(); second++) {
                    if (isBetweenCalls(ahead, first) && isBetweenCalls(ahead, second)) {
                        least = Math.min(least, cost(vehicle, party, first, second));
                    }
                }
            }
            Opening first = Opening.first(vehicle, GRID.spokes(party.from()), party.latestPickup());
            Insertion.Way best = insertion.search(vehicle, first, Double.POSITIVE_INFINITY);
            assertThat(best == null ? Double.POSITIVE_INFINITY : best.rank()).isCloseTo(least, within(1e-3));
            if (best != null) {
                assertThat(insertion.search(vehicle, first, least - 1)).isNull();
                insertion.search(vehicle, first, random.nextDouble() * least);
                assertThat(insertion.floor).isLessThan(best.rank() + 1e-3);
                Insertion.Way easiest = insertion.easiest(party.latestPickup()).search(vehicle, first, least + 1);
                assertThat(easiest).isNotNull();
                assertThat(insertion.search(vehicle, first, least + 1)).isEqualTo(best);
                List<Itinerary.Stop> stops = insertion.with(vehicle, best, List.of(party));
                assertThat(stops).isEqualTo(timed(vehicle, stops));
                vehicle.follow(stops);
                route = vehicle.route();
            }
        }
    }

    private static boolean isBetweenCalls(List<Itinerary.Stop> stops, int place) {
        return place == 0
                || place == stops.size()
                || stops.get(place).action() != stops.get(place - 1).action()
                || !stops.get(place).at().equals(stops.get(place - 1).at());
    }

    private static double blocks(Position a, Position b) {
        return Math.rint(1e6 * (Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y()))) / 1e6;
    }

    private static List<Itinerary.Stop> timed(Vehicle vehicle, List<Itinerary.Stop> stops) {
        List<Itinerary.Stop> timed = new ArrayList<>();
        Position at = vehicle.at();
        double time = vehicle.start.arrives;
        for (Itinerary.Stop stop : stops) {
            if (blocks(at, stop.at()) > 0) {
                time += (timed.isEmpty() ? 0 : vehicle.halt) + PACE * blocks(at, stop.at());
            }
            timed.add(stop.due(Math.round(time)));
            at = stop.at();
        }
        return timed;
    }

    private static double cost(Vehicle vehicle, Party party, int first, int second) {
        List<Itinerary.Stop> before = vehicle.ahead();
        double direct = PACE * blocks(party.from().at(), party.to().at());
        List<Itinerary.Stop> stops = new ArrayList<>(before);
        stops.add(
                second,
                new Itinerary.Stop(
                        Route.Action.DROPOFF,
                        party.id(),
                        party.to().at(),
                        0,
                        (long) (party.askedAt() + direct + party.maxDelay()),
                        party.size()));
        stops.add(
                first,
                new Itinerary.Stop(
                        Route.Action.PICKUP,
                        party.id(),
                        party.from().at(),
                        0,
                        (long) party.latestPickup(),
                        party.size()));
        List<Itinerary.Stop> after = timed(vehicle, stops);
        int aboard = 0;
        for (int i = after.size() - 1; i >= 0; i--) {
            int load = vehicle.seats == 0 ? 1 : after.get(i).passengers();
            aboard += after.get(i).action() == Route.Action.DROPOFF ? load : -load;
            if (aboard > Math.max(1, vehicle.seats)
                    || after.get(i).eta() > after.get(i).latest()) {
                return Double.POSITIVE_INFINITY;
            }
        }
        ToDoubleFunction<List<Itinerary.Stop>> arrivals = some -> some.stream()
                .filter(stop ->
                        stop.action() == Route.Action.DROPOFF && !stop.request().equals(party.id()))
                .mapToDouble(stop -> (double) stop.eta() * stop.passengers())
                .sum();
        double oldEnd = before.isEmpty()
                ? vehicle.start.arrives
                : before.get(before.size() - 1).eta();
        double added = after.get(after.size() - 1).eta() - oldEnd;
        Predicate<Itinerary.Stop> booked = stop -> stop.action() == Route.Action.PICKUP
                && stop.at().equals(party.from().at());
        boolean jumps = before.subList(first, before.size()).stream().anyMatch(booked)
                && !(first > 0 && booked.test(before.get(first - 1)));
        double approach = first < before.size() ? 0 : after.get(first).eta() - oldEnd;
        return (jumps ? 1e9 : 0)
                + (approach
                                + Math.max(1, vehicle.seats / 6.0) * (added - approach)
                                + Insertion.DELAY_WEIGHT
                                        * (arrivals.applyAsDouble(after) - arrivals.applyAsDouble(before)))
                        / party.size()
                + Insertion.DELAY_WEIGHT * (after.get(second + 1).eta() - direct - party.askedAt())
                + Insertion.WAIT_WEIGHT * (after.get(first).eta() - party.askedAt());
    }
}
