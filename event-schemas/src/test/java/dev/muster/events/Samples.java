package dev.muster.events;

import java.util.List;
import java.util.stream.Stream;

/** One record of every kind, with every optional field set. */
final class Samples {
    static final long TIME = 1_781_978_400_250L;
    static final Position HERE = new Position.Planar(2, 5.5);
    static final Position THERE = new Position.Planar(-1, 0.1);

    static final Line CROSSING = new Line(
            "ferry",
            List.of(new Line.Stop("pier", HERE, 1, 720.0), new Line.Stop("town", THERE, null, 700.0)),
            0.5,
            0.25,
            60.0,
            600.0,
            120.0,
            15.0,
            List.of(Line.Departures.at(TIME), new Line.Departures(TIME + 1000, TIME + 3_600_000, 900.0)));
    static final ResourcePosition FERRY = new ResourcePosition(
            "r",
            "z",
            "ferry-1",
            TIME,
            ResourcePosition.Kind.TAXI,
            HERE,
            null,
            null,
            null,
            400,
            CROSSING,
            TIME + 7_200_000);

    static final List<Event> EVENTS = List.of(
            new RideRequest("r", "z", "é1", TIME, HERE, THERE, 60.0, 300.0, true, 3, 600.0),
            new GuestPosition("r", "z", "g1", TIME, new Position.Geo(40.7, -74), 1.5),
            new Target("r", "z", "t1", TIME, HERE),
            new ResourcePosition(
                    "r",
                    "z",
                    "cab",
                    TIME,
                    ResourcePosition.Kind.TAXI,
                    HERE,
                    10.0,
                    ResourcePosition.Status.FREE,
                    null,
                    4),
            FERRY,
            new ResourcePosition(
                    "r",
                    "z",
                    "hall",
                    TIME,
                    ResourcePosition.Kind.UMBRELLA,
                    HERE,
                    null,
                    null,
                    6000,
                    null,
                    null,
                    null,
                    5.5),
            new Announcement(
                    "r",
                    "z",
                    "w1",
                    TIME,
                    new Terms(Service.TAXI, Metric.MANHATTAN, Policy.MOST_SERVED, 200, Unit.MINUTES, 40.0, 1, 2),
                    3,
                    5.0,
                    true,
                    new AsRecorded(true, "too large", true, true)),
            new Announcement(
                    "r",
                    "z",
                    "w2",
                    TIME,
                    Terms.of(Service.TAXI, Metric.GEO, null)
                            .onRoads("porto", 1.5)
                            .withDrives(Drives.BUS)
                            .withPolicy(Policy.SHARED)
                            .withFleetRules(45, true),
                    null,
                    null,
                    false));

    static final List<Outcome> OUTCOMES = Stream.<Outcome>concat(
                    Stream.of(
                            new Assignment(
                                    "r",
                                    "z",
                                    "w1",
                                    TIME,
                                    "r1",
                                    "cab",
                                    0.1,
                                    1,
                                    HERE,
                                    THERE,
                                    3,
                                    THERE,
                                    2e23,
                                    4,
                                    810.5,
                                    2400.0,
                                    200.0,
                                    new Assignment.Boarding("ferry", 3)),
                            new Visit(
                                    "r",
                                    "z",
                                    "w1",
                                    TIME,
                                    "ferry-1",
                                    7,
                                    "ferry",
                                    "pier",
                                    0,
                                    HERE,
                                    -12.5,
                                    90.0,
                                    new Visit.Call(-2, 58, 60.5, 10, 3),
                                    90.0,
                                    new Visit.Onward(THERE, 810, 6.2),
                                    3),
                            new Route(
                                    "r",
                                    "z",
                                    "w1",
                                    TIME,
                                    "cab",
                                    HERE,
                                    4.2,
                                    List.of(
                                            new Route.Stop(Route.Action.PICKUP, "r1", HERE, 61, 3),
                                            new Route.Stop(Route.Action.STAND, null, THERE, 99.5, 1))),
                            new WindowSummary(
                                    "r",
                                    "z",
                                    "w1",
                                    TIME,
                                    1,
                                    2,
                                    3,
                                    4.5,
                                    4.5,
                                    true,
                                    6,
                                    7,
                                    Service.TAXI,
                                    Policy.LEAST_WAIT,
                                    Unit.SECONDS,
                                    8,
                                    1,
                                    9,
                                    2)),
                    Stream.<Reason>of(
                                    new Reason.NoResource(),
                                    new Reason.OutOfReach("cab", THERE, 2.5),
                                    new Reason.Outnumbered(1, 14, 9),
                                    new Reason.Outnumbered(2, 14, 9, Reason.RanOut.DOORS),
                                    new Reason.Taken(),
                                    new Reason.Taken(Reason.RanOut.DOORS),
                                    new Reason.OutOfTime(8, 3),
                                    new Reason.Cancelled(),
                                    new Reason.NoRoom(3, 2, 4),
                                    new Reason.OffMap(true),
                                    new Reason.GaveUp(Reason.Awaited.BAY),
                                    new Reason.WindowFailed("two shuttles"))
                            .map(reason -> new Unserved("r", "z", "w1", TIME, "r2", HERE, reason, 5, "w0")))
            .toList();

    private Samples() {}
}
