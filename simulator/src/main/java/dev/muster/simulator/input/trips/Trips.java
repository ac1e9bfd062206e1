package dev.muster.simulator.input.trips;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.Json;
import dev.muster.events.Metric;
import dev.muster.events.Policy;
import dev.muster.events.Position;
import dev.muster.events.ResourcePosition;
import dev.muster.events.RideRequest;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.events.Times;
import dev.muster.formats.BadInputException;
import dev.muster.formats.Durations;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.Ids;
import dev.muster.formats.TimeSpan;
import dev.muster.formats.places.Distances;
import dev.muster.formats.places.Duty;
import dev.muster.formats.places.Terrain;
import dev.muster.roads.search.Router;
import dev.muster.simulator.Format;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.WindowTimes;
import dev.muster.simulator.ZoneScript;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A trip file's requests, in time order, from which scenarios with any fleet and window can be made. */
public final class Trips {
    public static final Duration USUAL_WINDOW = Duration.ofSeconds(30);

    public static final Duration USUAL_WAIT = Duration.ofMinutes(5);
    public static final long USUAL_SEED = 1;

    /** What the default fleet allows for reaching a rider, on top of the ride. */
    private static final double PICKUP_SECONDS = 180;

    private final List<RideRequest> rides;
    private final long skippedRows;
    /** What the pickup times are rounded to, and what they are spread over, in milliseconds. */
    private final long step;

    private final long spread;
    private final boolean plainlyRounded;
    private final double medianSpeed;
    private final double speed;
    private final String speedSource;
    private final Terrain terrain;
    private final @Nullable HourlySlowdown slowdown;

    Trips(List<RideRequest> rides, long skippedRows, TripOptions options, Terrain terrain) {
        this.rides = rides;
        this.terrain = terrain;
        slowdown = terrain.map() == null ? null : HourlySlowdown.of(rides, terrain);
        this.skippedRows = skippedRows;
        long[] times = rides.stream().mapToLong(RideRequest::time).toArray();
        long distinct = 1
                + IntStream.range(1, times.length)
                        .filter(i -> times[i] != times[i - 1])
                        .count();
        step = distinct > 1 ? TimeSteps.of(times) : 1;
        // A few times may be round by chance, or because someone made them up.
        plainlyRounded = distinct >= 10 || distinct < times.length;
        spread = spreadMillis(options.spread(), step);
        // The median of an even sample of a very large file is as good, and far quicker.
        int stride = 1 + rides.size() / 200_000;
        double[] speeds = IntStream.range(0, rides.size() / stride)
                .mapToObj(i -> rides.get(i * stride))
                .filter(ride -> ride.rideTime() != null)
                .mapToDouble(ride -> length(ride) / requireNonNull(ride.rideTime()))
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        medianSpeed = speeds.length == 0 ? Double.NaN : speeds[speeds.length / 2];
        if (options.speed() != null) {
            speed = options.speed();
            speedSource = "";
        } else if (medianSpeed >= 0.01 && medianSpeed <= 1000) {
            speed = Math.rint(100 * medianSpeed) / 100;
            speedSource = " (the file's median)";
        } else {
            speed = RideTimes.USUAL_SPEED;
            speedSource = Double.isNaN(medianSpeed)
                    ? " (the default; the file's rides give none)"
                    : " (the default; the file's median is out of range)";
        }
    }

    /** A {@code --spread} with no value comes as zero, and means the step that the times are rounded to. */
    private static long spreadMillis(@Nullable Duration given, long step) {
        if (given == null) {
            return 0;
        }
        return given.isZero() ? step : given.toMillis();
    }

    /** NaN if no ride has both a length and a time. */
    double medianSpeed() {
        return medianSpeed;
    }

    private static double length(RideRequest ride) {
        return ride.to() == null ? 0 : Distances.straight(ride.at(), ride.to());
    }

    /** The settings in use, as flags. */
    public String settings(String maxWait, String seed) {
        String pace =
                slowdown != null ? slowdown.describe(rides) : "--speed " + Json.number(speed) + " m/s" + speedSource;
        String scatter = spread > 1 ? ", --spread " + Durations.format(Duration.ofMillis(spread)) : "";
        return "--max-wait " + maxWait + ", " + pace + scatter + ", --seed " + seed;
    }

    /** Whether the seed makes any difference with this fleet. */
    public boolean dependsOnSeed(StartingFleet cars) {
        return cars.places() == null || spread > 1;
    }

    public void warnOfRounding(Duration window, Consumer<String> notes) {
        if (spread == 0 && plainlyRounded && step > window.toMillis()) {
            notes.accept(
                    "warning: the pickup times are rounded to " + Durations.format(Duration.ofMillis(step))
                            + ", coarser than the " + Durations.format(window)
                            + " window, so riders come in bursts and the waits mislead; --spread scatters each within its step");
        }
    }

    /** The fleet without its strays. Refuses one that cannot be on these trips' map. */
    public StartingFleet usable(StartingFleet cars, Consumer<String> notes) {
        if (cars.places() == null) {
            return cars;
        }
        Map<String, Position> places = terrain.map() != null
                ? TripPlaces.carsOnMap(cars.places(), cars.file(), terrain, notes)
                : TripPlaces.usableCars(
                        cars.places(),
                        cars.file(),
                        rides.stream().map(RideRequest::at).toList(),
                        notes);
        return new StartingFleet(places.size(), places, cars.file(), cars.duties());
    }

    /** As many cars as there are trips under way at the busiest moment, counting the drive to each pickup. */
    public StartingFleet usualFleet() {
        PriorityQueue<Double> ends = new PriorityQueue<>();
        int most = 1;
        for (RideRequest ride : rides) {
            double second = ride.time() / 1000.0;
            while (!ends.isEmpty() && ends.element() <= second) {
                ends.remove();
            }
            ends.add(second + PICKUP_SECONDS + (ride.rideTime() == null ? driveSeconds(ride) : ride.rideTime()));
            most = Math.max(most, ends.size());
        }
        return StartingFleet.sampled(Math.min(most, StartingFleet.MOST));
    }

    private double driveSeconds(RideRequest ride) {
        if (slowdown == null) {
            return length(ride) / speed;
        }
        try (Router roads = requireNonNull(terrain.map()).router(false)) {
            return HourlySlowdown.seconds(ride, roads) * slowdown.at(ride.time());
        }
    }

    public boolean hasMap() {
        return terrain.map() != null;
    }

    /** In time order. */
    public List<RideRequest> rides() {
        return rides;
    }

    public Scenario scenario(
            StartingFleet cars, Duration window, Duration maxWait, long seed, Policy policy, FleetRules rules) {
        boolean shared = policy == Policy.SHARED;
        List<RideRequest> requests = requests(maxWait, shared ? rules.maxDelay(maxWait) : null, seed);
        List<Event> events = new ArrayList<>(requests);
        long start = requests.get(0).time();
        long[] times = WindowTimes.covering(
                requests.stream().mapToLong(RideRequest::time).toArray(), 0, window, maxWait.toMillis());
        long end = times[times.length - 1];
        HeapMeter.expect(HeapMeter.Item.HEAD, cars.size());
        (cars.places() == null ? sample(cars.size(), seed) : cars.places()).forEach((id, at) -> {
            Duty duty = cars.duties().getOrDefault(id, Duty.ALWAYS);
            Integer fitted = duty.seats() != null ? duty.seats() : rules.seats();
            Integer seats = shared ? fitted : null;
            ResourcePosition.Status status = null;
            for (TimeSpan shift : duty.shifts(start, end)) {
                events.add(report(id, Math.max(start, shift.start()), at, status, seats));
                if (shift.end() <= end) {
                    events.add(report(id, shift.end(), at, ResourcePosition.Status.OFFLINE, seats));
                }
                status = ResourcePosition.Status.FREE;
            }
        });
        if (events.size() == requests.size()) {
            throw new BadInputException(cars.file() + ": no car's shift touches the trips, which run from "
                    + Times.format(start) + " to " + Times.format(end));
        }
        Terms terms = Terms.of(
                        Service.TAXI, rides.get(0).at() instanceof Position.Geo ? Metric.GEO : Metric.EUCLIDEAN, null)
                .withFleetRules(0, rules.rebalance());
        if (shared) {
            double stopTime =
                    requireNonNullElse(rules.stopTime(), Duration.ZERO).toMillis() / 1000.0;
            terms = terms.withPolicy(policy).withFleetRules(stopTime, rules.rebalance());
        }
        String map = terrain.map() == null ? null : terrain.map().usualName();
        for (int i = 0; i < times.length; i++) {
            events.add(new Announcement(
                    Event.LIVE,
                    TripRows.ZONE,
                    "w" + (i + 1),
                    times[i],
                    slowdown == null ? terms : terms.onRoads(map, slowdown.at(times[i])),
                    null,
                    null,
                    i == times.length - 1));
        }
        return new Scenario(Format.TRIPS, List.of(ZoneScript.of(TripRows.ZONE, events)), skippedRows, terrain.map());
    }

    private ResourcePosition report(
            String id, long time, Position at, ResourcePosition.@Nullable Status status, @Nullable Integer seats) {
        HeapMeter.expect(HeapMeter.Item.EVENT, 1);
        return new ResourcePosition(
                Event.LIVE,
                TripRows.ZONE,
                id,
                time,
                ResourcePosition.Kind.TAXI,
                at,
                slowdown == null ? Double.valueOf(speed) : null,
                status,
                null,
                seats);
    }

    /** In time order. The rides are kept with the usual wait, so that a large file is mostly held once. */
    private List<RideRequest> requests(Duration maxWait, @Nullable Duration maxDelay, long seed) {
        if (maxDelay == null && maxWait.equals(USUAL_WAIT) && spread <= 1) {
            return rides;
        }
        SplittableRandom random = new SplittableRandom(seed);
        Double wait = maxWait.toMillis() / 1000.0;
        Double delay = maxDelay == null ? null : Double.valueOf(maxDelay.toMillis() / 1000.0);
        List<RideRequest> requests = new ArrayList<>(rides);
        requests.replaceAll(ride -> new RideRequest(
                ride.run(),
                ride.zone(),
                ride.id(),
                ride.time() + random.nextLong(Math.max(1, spread)),
                ride.at(),
                ride.to(),
                ride.rideTime(),
                wait,
                false,
                ride.passengers(),
                delay));
        requests.sort(Comparator.comparingLong(RideRequest::time));
        return requests;
    }

    /** One seed gives one sequence, so a larger fleet is a smaller one with cars added. */
    private Map<String, Position> sample(int size, long seed) {
        Random random = new Random(seed);
        Map<String, Position> places = new LinkedHashMap<>();
        Ids ids = new Ids("car-", size);
        for (int car = 0; car < size; car++) {
            places.put(ids.next(), rides.get(random.nextInt(rides.size())).at());
        }
        return places;
    }
}
