package dev.muster.simulator.input.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.events.Assignment;
import dev.muster.events.Outcome;
import dev.muster.events.Position;
import dev.muster.events.Reason;
import dev.muster.events.Route;
import dev.muster.events.Unserved;
import dev.muster.events.Visit;
import dev.muster.simulator.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small festival with everything on, for the tests of faults: every service, lines with bays, a hold and a timetable, shared rides,
 * doors, a gate and each kind of ground. Its acts all last about 20 minutes, so a fault at any moment meets them all at work.
 *
 * <p>The town is a row of three blocks, each 300 m square. Its south street runs from the stop to the station, and the market closes it.
 * The park lies west of the stop, and a fence runs north through two thirds of it.
 */
public final class FullFestival {
    private static final int SEATS = 12;
    private static final int HOLD_SECONDS = 90;
    private static final int GATE_PER_MINUTE = 40;
    private static final int DOOR_PER_MINUTE = 4;
    private static final double TOLERANCE_SECONDS = 0.01;
    private static final double FENCE_EAST = -200;
    private static final double FENCE_END_NORTH = 200;

    /**
     * Each {@code #N} is N times the scale. Someone who comes at the last moment delays a vehicle, so the lone parties are there for
     * a bus and a coach that leave on the dot under any seed.
     */
    private static final String PLAN = """
            date: 2026-06-20
            map: town.osm
            site: site.geojson
            ground: {open: [park], barriers: [fence, pen], closed: [market], roads: [pier road], oneWay: [haul road]}
            places:
              stop: {bays: #2}
              exit: {rate: #%d/min}
            acts:
              home:
                service: taxi
                crowds:
                  - {people: #120, from: stage, via: exit, at: stop, to: station, time: "23:00", over: 1m, party: 1-3, speed: 1.4}
                  - {people: 3, from: stage, via: exit, at: stop, to: station, time: "23:13", party: 3, speed: 1.4}
                  - {people: #20, at: north side, to: [station, pier], time: "23:00", over: 18m, party: 1-2}
                  - {people: #12, at: corner, to: pier, time: "23:00", over: 8m}
                  - {people: 1, at: corner, to: pier, time: "23:13"}
                  - {people: 1, at: corner, to: pier, time: "23:18"}
                fleet:
                  buses: {count: #6, seats: %d, line: [stop, station], board: 6s, hold: %ds}
                  coaches: {count: 2, seats: #5, line: [corner, pier], board: 0.5s, alight: 0.5s, every: 4m}
                  cabs: {count: #2, seats: 4, at: station}
                maxWait: 4m
                window: 30s
              rain:
                service: umbrella
                crowds:
                  - {people: #130, at: stage, time: "23:00", over: 20m}
                  - {people: 2, at: pen's middle, time: "23:01"}
                shelters:
                  hall: {capacity: #200, rate: #%d/min}
                  tent: {capacity: #15, door: 1m}
                deadline: 6m
                window: 30s
              bands:
                service: shuttle
                crowds: {people: 12, at: north side, time: "23:00", over: 20m}
                fleet: {van: {at: stop}}
                maxWait: 5m
                window: 2m
              balloons:
                service: tower
                crowds: {people: #12, at: north side, time: "23:00", over: 20m}
                fleet: {cannons: {count: 2, at: pier, speed: 40}}
                launchTime: 2s
                reloadTime: 6s
                window: 2m
            """.formatted(GATE_PER_MINUTE, SEATS, HOLD_SECONDS, DOOR_PER_MINUTE);

    private FullFestival() {}

    /** At a scale of 1 it has about 300 people. */
    public static Scenario scenario(long seed, int scale) {
        String plan = Pattern.compile("#(\\d+)")
                .matcher(PLAN)
                .replaceAll(number -> Integer.toString(scale * Integer.parseInt(number.group(1))));
        return town().read("seed: " + seed + "\n" + plan);
    }

    private static DrawnTown town() {
        DrawnTown town = new DrawnTown()
                .street("", 0, 0, 300, 0, 600, 0, 900, 0)
                .street("", 0, 300, 300, 300, 600, 300, 900, 300);
        IntStream.of(0, 300, 600, 900).forEach(east -> town.street("", east, 0, east, 300));
        return town.box("park", -400, 0, 0, 300)
                .box("stage", -300, 60, -220, 160)
                .box("north side", 100, 280, 500, 320)
                .box("market", 400, -20, 500, 20)
                .line("fence", FENCE_EAST, -10, FENCE_EAST, FENCE_END_NORTH)
                .line("pen", -390, 260, -370, 260, -370, 280, -390, 280, -390, 260)
                .line("haul road", 350, 0, 350, -50, 550, -50, 550, 0)
                .line("pier road", 900, 300, 1100, 300)
                .pin("pen's middle", -380, 270)
                .pin("hall", -150, 150)
                .pin("tent", -300, 200)
                .pin("exit", -100, 100)
                .pin("stop", 0, 0)
                .pin("station", 900, 0)
                .pin("corner", 600, 300)
                .pin("pier", 1100, 300);
    }

    /** Fails if a feature has left no mark, for then a test that passes has said nothing of it. */
    public static void assertEveryFeatureShows(List<Outcome> outcomes, int scale) {
        assertThat(only(Assignment.class, outcomes).map(Outcome::zone)).contains("home", "rain", "bands", "balloons");
        List<Visit> visits = only(Visit.class, outcomes).toList();
        assertLinesShow(visits);
        assertRoadsShow(visits);
        assertTheGateShows(outcomes, scale);
        assertDoorsShow(outcomes, scale);
        assertTheFieldShows(outcomes);
        List<Route> routes = only(Route.class, outcomes).toList();
        assertSome("a cab with two parties", routes, route -> count(route, Route.Action.DROPOFF) > 1);
        assertSome(
                "a cab that rebalances",
                routes,
                route -> route.stops().stream().anyMatch(stop -> stop.request() == null));
    }

    private static long count(Route route, Route.Action action) {
        return route.stops().stream().filter(stop -> stop.action() == action).count();
    }

    private static void assertLinesShow(List<Visit> visits) {
        List<Visit> calls = visits.stream()
                .filter(visit -> visit.call() != null && visit.left() != null)
                .toList();
        assertSome("a bus that queues for a bay", visits, Visit::isQueueing);
        assertSome(
                "a part-loaded bus that waits out its hold",
                calls,
                visit -> visit.aboard() < SEATS
                        && isClose(visit.left() - visit.call().docked(), HOLD_SECONDS));
        assertSome(
                "a coach that leaves on time with riders",
                calls,
                visit -> visit.departure() != null && visit.aboard() > 0 && isClose(visit.left(), visit.departure()));
    }

    /**
     * The haul road adds twice 50 m to the 900 m to the station. It is one-way, so the way back is round a block, which adds twice 300 m.
     * The pier is 300 m of street and 200 m of drawn road from the corner.
     */
    private static void assertRoadsShow(List<Visit> visits) {
        Map<String, Integer> metresFrom = Map.of("stop", 1000, "station", 1500, "corner", 500, "pier", 500);
        List<Visit> legs =
                visits.stream().filter(visit -> visit.onward() != null).toList();
        assertThat(legs.stream().map(Visit::stop)).containsAll(metresFrom.keySet());
        legs.forEach(leg -> assertThat(leg.onward().distance()).isCloseTo(metresFrom.get(leg.stop()), within(1.0)));
    }

    /** The crowd walks at one speed, so parties reach the stop as they left the gate: their heads' worth of its time apart, or more. */
    private static void assertTheGateShows(List<Outcome> outcomes, int scale) {
        List<Assignment> riders = only(Assignment.class, outcomes)
                .filter(ride ->
                        ride.boarding() != null && ride.boarding().line().equals("buses"))
                .sorted(Comparator.comparingDouble(FullFestival::request))
                .toList();
        int nextInTheQueue = 0;
        for (int next = 1; next < riders.size(); next++) {
            double inTheGate = riders.get(next).boarding().passengers() * 60.0 / (GATE_PER_MINUTE * scale);
            double apart = request(riders.get(next)) - request(riders.get(next - 1));
            assertThat(apart).as("the seconds between two parties").isGreaterThan(inTheGate - TOLERANCE_SECONDS);
            nextInTheQueue += isClose(apart, inTheGate) ? 1 : 0;
        }
        assertThat(nextInTheQueue).as("the parties that queued at the gate").isGreaterThan(riders.size() / 2);
    }

    private static void assertDoorsShow(List<Outcome> outcomes, int scale) {
        double gap = 60.0 / (DOOR_PER_MINUTE * scale);
        List<Assignment> entries = only(Assignment.class, outcomes)
                .filter(guest -> guest.resource().startsWith("hall"))
                .sorted(Comparator.comparingDouble(FullFestival::arrival))
                .toList();
        boolean followsAnEarlierPromise = false;
        for (int next = 1; next < entries.size(); next++) {
            double apart = arrival(entries.get(next)) - arrival(entries.get(next - 1));
            assertThat(apart).as("the seconds between two entries").isGreaterThan(gap - TOLERANCE_SECONDS);
            followsAnEarlierPromise |= isClose(apart, gap)
                    && entries.get(next).time() > entries.get(next - 1).time();
        }
        assertThat(followsAnEarlierPromise)
                .as("a guest who enters right after one of an earlier window")
                .isTrue();
        assertSome(
                "a guest whom doors keep out",
                only(Unserved.class, outcomes).toList(),
                guest -> guest.reason().isHeldByDoors());
    }

    /** The stage and the tent are west of the fence, with grass between them. The hall is east of it, round its end. */
    private static void assertTheFieldShows(List<Outcome> outcomes) {
        Position fenceEnd = new Position.Geo(
                FENCE_END_NORTH / DrawnTown.METRES_PER_DEGREE, FENCE_EAST / DrawnTown.METRES_PER_DEGREE);
        List<Assignment> guests = only(Assignment.class, outcomes)
                .filter(guest -> guest.zone().equals("rain"))
                .toList();
        assertSome("a guest in the tent", guests, guest -> guest.resource().startsWith("tent"));
        for (Assignment guest : guests) {
            double walk = guest.resource().startsWith("tent")
                    ? metres(guest.at(), guest.from())
                    : metres(guest.at(), fenceEnd) + metres(fenceEnd, guest.from());
            assertThat(guest.distance()).as("the walk of %s", guest).isCloseTo(walk, within(0.5));
        }
        assertThat(only(Unserved.class, outcomes).filter(guest -> guest.reason() instanceof Reason.FencedIn))
                .hasSize(2);
    }

    private static double metres(Position from, Position to) {
        return DrawnTown.METRES_PER_DEGREE * Math.hypot(from.x() - to.x(), from.y() - to.y());
    }

    private static double request(Assignment ride) {
        return ride.time() / 1000.0 - ride.waited();
    }

    private static double arrival(Assignment guest) {
        return guest.time() / 1000.0 + guest.eta();
    }

    private static boolean isClose(double seconds, double others) {
        return Math.abs(seconds - others) < TOLERANCE_SECONDS;
    }

    private static <T> void assertSome(String what, List<T> among, Predicate<T> test) {
        assertThat(among.stream().anyMatch(test)).as(what).isTrue();
    }

    private static <T> Stream<T> only(Class<T> kind, List<Outcome> outcomes) {
        return outcomes.stream().filter(kind::isInstance).map(kind::cast);
    }
}
