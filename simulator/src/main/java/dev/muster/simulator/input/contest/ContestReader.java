package dev.muster.simulator.input.contest;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.GuestPosition;
import dev.muster.events.Limits;
import dev.muster.events.Metric;
import dev.muster.events.Policy;
import dev.muster.events.Position;
import dev.muster.events.ResourcePosition;
import dev.muster.events.RideRequest;
import dev.muster.events.Service;
import dev.muster.events.Target;
import dev.muster.events.Terms;
import dev.muster.events.Unit;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.Ids;
import dev.muster.simulator.Format;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.ZoneScript;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the four contest formats. Each case becomes one zone with one final window. */
final class ContestReader {
    /** The formats have no clock, so every event carries this instant: 2026-01-01T00:00:00Z. */
    private static final long TIME = 1_767_225_600_000L;

    /** The most of anything that a header may declare. Nothing is allocated on a header's word. */
    private static final int MOST = Limits.WINDOW_EVENTS / 2;

    private static final int MOST_CASES = 99_999;
    private static final long LARGEST = (long) Limits.COORDINATE;
    private static final int TAXI_BLOCK_METRES = 200;

    private final NumberScanner in;
    private final Ids zones = new Ids("case-", MOST_CASES);
    private final List<ZoneScript> scripts = new ArrayList<>();
    private String zone = "";
    private List<Event> events = new ArrayList<>();

    ContestReader(NumberScanner in) {
        this.in = in;
    }

    Scenario read(Format format) throws IOException {
        boolean counted = format == Format.TAXI || format == Format.RAIN;
        long cases = counted ? in.next("the number of cases", 0, MOST_CASES) : 1;
        while (scripts.size() < cases || (format == Format.MISSILE && scripts.size() < MOST_CASES && in.hasNext())) {
            HeapMeter.expect(HeapMeter.Item.EVENT, 1);
            zone = zones.next();
            events = new ArrayList<>();
            in.about(counted ? "case" : "", scripts.size() + 1L, cases);
            Terms terms = switch (format) {
                case TAXI -> taxi();
                case RAIN -> rain();
                case LIMOUSINE -> limousine();
                default -> missile();
            };
            Announcement window = new Announcement(Event.LIVE, zone, "w1", TIME, terms, events.size(), null, true);
            events.add(window);
            scripts.add(new ZoneScript(zone, events, List.of(window)));
        }
        String casesRead = scripts.size() + (scripts.size() == 1 ? " case" : " cases");
        in.expectEnd(format == Format.LIMOUSINE ? "the last rider" : casesRead);
        return new Scenario(format, scripts, 0);
    }

    private Terms taxi() throws IOException {
        long riders = in.next("the rider count", 0, MOST);
        long taxis = in.next("the taxi count", 0, MOST);
        double speed = (double) in.next("the speed", 1, LARGEST);
        double seconds = (double) in.next("the time limit", 0, LARGEST);
        riders(riders);
        resources(ResourcePosition.Kind.TAXI, taxis, speed);
        return new Terms(
                Service.TAXI, Metric.MANHATTAN, Policy.MOST_SERVED, TAXI_BLOCK_METRES, Unit.SECONDS, seconds, 0, 0);
    }

    private Terms rain() throws IOException {
        double minutes = (double) in.next("the minutes until the rain", 0, LARGEST);
        long guests = in.next("the guest count", 0, MOST);
        Ids ids = new Ids("guest-", guests);
        for (long guest = 1; guest <= guests; guest++) {
            events.add(new GuestPosition(Event.LIVE, zone, ids.next(), TIME, position("guest", guest, guests), (double)
                    in.next("the speed", 1, LARGEST)));
        }
        in.about("", 0, 0);
        resources(ResourcePosition.Kind.UMBRELLA, in.next("the umbrella count", 0, MOST), null);
        return new Terms(Service.UMBRELLA, Metric.EUCLIDEAN, Policy.MOST_SERVED, 1, Unit.MINUTES, minutes, 0, 0);
    }

    private Terms limousine() throws IOException {
        long riders = in.next("the rider count", 0, MOST);
        double minutes = (double) in.next("the time limit", 0, LARGEST);
        riders(riders);
        events.add(new ResourcePosition(
                Event.LIVE,
                zone,
                "shuttle",
                TIME,
                ResourcePosition.Kind.SHUTTLE,
                new Position.Planar(0, 0),
                1.0,
                null));
        return new Terms(Service.SHUTTLE, Metric.MANHATTAN, Policy.MOST_TRIPS, 1, Unit.MINUTES, minutes, 0, 0);
    }

    private Terms missile() throws IOException {
        long towers = in.next("the tower count", 1, MOST);
        long targets = in.next("the target count", 0, MOST);
        double launchSeconds = (double) in.next("the launch time", 0, LARGEST);
        double reloadMinutes = (double) in.next("the reload time", 0, LARGEST);
        double speed = (double) in.next("the speed", 1, LARGEST);
        Ids ids = new Ids("target-", targets);
        for (long target = 1; target <= targets; target++) {
            events.add(new Target(Event.LIVE, zone, ids.next(), TIME, position("target", target, targets)));
        }
        resources(ResourcePosition.Kind.TOWER, towers, speed);
        return new Terms(
                Service.TOWER,
                Metric.EUCLIDEAN,
                Policy.EARLIEST_FINISH,
                1,
                Unit.MINUTES,
                null,
                launchSeconds / 60,
                reloadMinutes);
    }

    private void riders(long count) throws IOException {
        Ids ids = new Ids("rider-", count);
        for (long rider = 1; rider <= count; rider++) {
            events.add(new RideRequest(Event.LIVE, zone, ids.next(), TIME, position("rider", rider, count)));
        }
    }

    private void resources(ResourcePosition.Kind kind, long count, @Nullable Double speed) throws IOException {
        Ids ids = new Ids(kind + "-", count);
        for (long number = 1; number <= count; number++) {
            events.add(new ResourcePosition(
                    Event.LIVE, zone, ids.next(), TIME, kind, position(kind.toString(), number, count), speed, null));
        }
    }

    private Position position(String item, long number, long of) throws IOException {
        HeapMeter.expect(HeapMeter.Item.EVENT, 1);
        in.about(item, number, of);
        return new Position.Planar((double) in.next("x", -LARGEST, LARGEST), (double) in.next("y", -LARGEST, LARGEST));
    }
}
