package dev.muster.simulator.generate;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.GuestPosition;
import dev.muster.events.Json;
import dev.muster.events.Metric;
import dev.muster.events.Policy;
import dev.muster.events.Position;
import dev.muster.events.ResourcePosition;
import dev.muster.events.RideRequest;
import dev.muster.events.Service;
import dev.muster.events.Target;
import dev.muster.events.Terms;
import dev.muster.events.Unit;
import dev.muster.formats.BadInputException;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.Ids;
import dev.muster.simulator.Format;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.ZoneScript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A festival day in four acts of forty minutes, one zone each. */
public final class Festival {
    public static final double LARGEST_SIZE = 200;

    /** 2026-06-20T00:00:00Z. */
    private static final long DAY = 1_781_913_600_000L;

    private static final int ACT_SECONDS = 2400;

    private final Random random;
    private final double size;
    private final String zone;
    private final long start;
    private final List<Event> events = new ArrayList<>();

    private Festival(long seed, double size, String zone, double hour) {
        random = new Random(seed * 0x9E3779B97F4A7C15L + zone.hashCode());
        this.size = size;
        this.zone = zone;
        start = DAY + (long) (hour * 3_600_000);
    }

    /**
     * Generates the day.
     *
     * @param size multiplies the crowds and the fleets
     *
     */
    public static Scenario generate(long seed, double size) {
        if (!(size > 0 && size <= LARGEST_SIZE)) {
            throw new BadInputException(
                    "--size is " + Json.number(size) + "; it must be above 0 and at most " + Json.number(LARGEST_SIZE));
        }
        return new Scenario(
                Format.EVENTS,
                List.of(
                        new Festival(seed, size, "shuttle-run", 18).shuttleRun(),
                        new Festival(seed, size, "sudden-shower", 14.5).suddenShower(),
                        new Festival(seed, size, "ticket-rush", 10).ticketRush(),
                        new Festival(seed, size, "tower-drill", 21).towerDrill()),
                0);
    }

    /** One window in which so many guests run for as many umbrellas. */
    public static Scenario downpour(long seed, int guests) {
        HeapMeter.expect(HeapMeter.Item.EVENT, 2L * guests);
        Festival park = new Festival(seed, 1, "downpour", 15);
        Crowds field = new Crowds(park.random, 12, 9000, 5600, 420);
        Ids people = new Ids("guest-", guests);
        Ids umbrellas = new Ids("umbrella-", guests);
        for (int i = 0; i < guests; i++) {
            park.events.add(new GuestPosition(
                    Event.LIVE, park.zone, people.next(), park.start, field.someone(), 2 + park.random.nextInt(2)));
            park.resource(umbrellas.next(), 0, ResourcePosition.Kind.UMBRELLA, field.anywhere(), null, null);
        }
        return new Scenario(
                Format.EVENTS,
                List.of(park.announce(
                        0,
                        ACT_SECONDS,
                        Terms.of(Service.UMBRELLA, Metric.EUCLIDEAN, 60.0).withPolicy(Policy.MOST_SERVED))),
                0);
    }

    /** Tickets go on sale: demand spikes and tails off, from the neighbourhoods to the box offices and back. */
    private ZoneScript ticketRush() {
        Crowds homes = new Crowds(random, 7, 64, 40, 3);
        List<Position> boxOffices = List.of(homes.someone(), homes.anywhere(), homes.anywhere(), homes.anywhere());
        Ids taxis = new Ids("cab-", scaled(170));
        for (int i = 0; i < scaled(170); i++) {
            resource(
                    taxis.next(),
                    0,
                    ResourcePosition.Kind.TAXI,
                    i % 2 == 0 ? homes.anywhere() : homes.someone(),
                    8.0 + random.nextInt(4),
                    null);
        }
        int count = scaled(1000);
        double[] seconds = new double[count];
        for (int i = 0; i < count; i++) {
            double rush = -260 * StrictMath.log((1 - random.nextDouble()) * (1 - random.nextDouble()));
            seconds[i] = Math.floor(i % 2 == 0 && rush < ACT_SECONDS ? rush : random.nextDouble() * ACT_SECONDS);
        }
        Arrays.sort(seconds);
        Ids riders = new Ids("rider-", count);
        for (double second : seconds) {
            Position home = homes.someone();
            Position office = homes.near(boxOffices.get(random.nextInt(boxOffices.size())), 2);
            boolean goingHome = random.nextDouble() < 0.8 * second / ACT_SECONDS;
            Position from = goingHome ? office : home;
            Position to = goingHome ? home : office;
            events.add(new RideRequest(
                    Event.LIVE,
                    zone,
                    riders.next(),
                    at(second),
                    from,
                    to,
                    null,
                    120.0 + 60 * random.nextInt(3),
                    false));
        }
        return announce(
                20, 20, new Terms(Service.TAXI, Metric.MANHATTAN, Policy.LEAST_WAIT, 80, Unit.SECONDS, null, 0, 0));
    }

    /** The shower comes in gusts. Each catches parties of friends out by the stages, and the umbrellas come back. */
    private ZoneScript suddenShower() {
        Crowds field = new Crowds(random, 5, 640, 400, 24);
        List<Position> stands = new ArrayList<>();
        for (int i = 0; i < scaled(200); i++) {
            stands.add(i % 3 == 0 ? field.anywhere() : field.near(field.someone(), 30));
        }
        int gusts = ACT_SECONDS / 80;
        Ids guests = new Ids("guest-", (long) gusts * scaled(230));
        for (int gust = 0; gust < gusts; gust++) {
            Ids umbrellas = new Ids("umbrella-", stands.size());
            for (Position stand : stands) {
                resource(
                        umbrellas.next(),
                        gust * 80,
                        ResourcePosition.Kind.UMBRELLA,
                        stand,
                        null,
                        ResourcePosition.Status.FREE);
            }
            double strength = StrictMath.sin(Math.PI * (gust + 4) / (gusts + 8));
            Position party = field.someone();
            for (int i = 0; i < scaled(230 * strength); i++) {
                party = random.nextInt(5) < 2 ? field.someone() : party;
                events.add(new GuestPosition(
                        Event.LIVE,
                        zone,
                        guests.next(),
                        at(gust * 80),
                        field.near(party, 4),
                        (10 + random.nextInt(21)) / 10.0));
            }
        }
        return announce(0, 80, Terms.of(Service.UMBRELLA, Metric.EUCLIDEAN, 40.0));
    }

    /** One shuttle fetches whom it can from the streets around the venue before each set begins. */
    private ZoneScript shuttleRun() {
        Crowds streets = new Crowds(random, 4, 22, 14, 2);
        resource("shuttle", 0, ResourcePosition.Kind.SHUTTLE, new Position.Planar(0, 0), 12.0, null);
        int sets = ACT_SECONDS / 240;
        Ids riders = new Ids("rider-", (long) sets * scaled(12));
        for (int i = 0; i < sets * scaled(12); i++) {
            events.add(new RideRequest(Event.LIVE, zone, riders.next(), at(240 * (i / scaled(12))), streets.someone()));
        }
        return announce(
                0, 240, new Terms(Service.SHUTTLE, Metric.MANHATTAN, Policy.MOST_TRIPS, 30, Unit.SECONDS, 240.0, 0, 0));
    }

    /** A ring of towers clears wave after wave of balloons. */
    private ZoneScript towerDrill() {
        int towers = scaled(8);
        Ids ids = new Ids("tower-", towers);
        for (int i = 0; i < towers; i++) {
            double angle = 2 * Math.PI * i / towers;
            Position post =
                    new Position.Planar(Math.rint(420 * StrictMath.cos(angle)), Math.rint(260 * StrictMath.sin(angle)));
            resource(ids.next(), 0, ResourcePosition.Kind.TOWER, post, 14.0 + random.nextInt(8), null);
        }
        int waves = ACT_SECONDS / 100;
        Ids targets = new Ids("balloon-", (long) waves * 7 * towers);
        for (int wave = 0; wave < waves; wave++) {
            Crowds sky = new Crowds(random, 3, 720, 440, 40);
            for (int i = towers * (4 + random.nextInt(4)); i > 0; i--) {
                events.add(new Target(Event.LIVE, zone, targets.next(), at(100 * wave), sky.someone()));
            }
        }
        return announce(
                0,
                100,
                new Terms(Service.TOWER, Metric.EUCLIDEAN, Policy.EARLIEST_FINISH, 1, Unit.SECONDS, null, 2, 6));
    }

    private void resource(
            String id,
            int second,
            ResourcePosition.Kind kind,
            Position at,
            @Nullable Double speed,
            ResourcePosition.@Nullable Status status) {
        events.add(new ResourcePosition(Event.LIVE, zone, id, at(second), kind, at, speed, status));
    }

    private ZoneScript announce(int first, int every, Terms terms) {
        int windows = ACT_SECONDS / every;
        for (int window = 1; window <= windows; window++) {
            events.add(new Announcement(
                    Event.LIVE,
                    zone,
                    "w" + window,
                    at(first + every * (window - 1)),
                    terms,
                    null,
                    null,
                    window == windows));
        }
        return ZoneScript.of(zone, events);
    }

    private int scaled(double count) {
        return (int) Math.ceil(count * size);
    }

    private long at(double second) {
        return start + (long) (second * 1000);
    }
}
