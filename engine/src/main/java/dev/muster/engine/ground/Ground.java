package dev.muster.engine.ground;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Metric;
import dev.muster.events.Policy;
import dev.muster.events.Position;
import dev.muster.events.Terms;
import dev.muster.roads.RoadMap;
import dev.muster.solver.Plan;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The way from place to place in one window. It belongs to one thread. */
public sealed interface Ground extends AutoCloseable permits OpenGround, RoadGround {
    /** One way. Its time is in the zone's unit, and only roads give its metres. */
    record Leg(double time, @Nullable Double metres) {}

    /** A road zone needs its map. */
    static Ground of(Terms terms, @Nullable RoadMap map) {
        return terms.metric() == Metric.ROAD
                ? new RoadGround(terms, requireNonNull(map, "no map"))
                : new OpenGround(terms);
    }

    /** Whether the place can be travelled to and from. */
    boolean covers(double x, double y);

    /** A vehicle's way between two places that are covered. */
    Leg drive(Position from, Position to, double speed);

    /**
     * Gives each request at most one place. {@code most-served} and {@code least-wait} serve as many as can be, and
     * their shortages prove it: each is a group of requests that between them reach too few resources.
     * {@code nearest-first} is the greedy baseline, and proves nothing.
     */
    Solution pair(Sides sides, Policy policy);

    /** Each request's resource or {@link Plan#NONE}, for a caller that needs no times and no reasons. Each resource takes one. */
    default int[] match(Sides sides, Policy policy) {
        Plan plan = pair(sides, policy).plan();
        int[] resources = new int[sides.requests().size()];
        Arrays.setAll(resources, plan::resource);
        return resources;
    }

    /** As many round trips of the one resource as can end in time. */
    Solution roundTrips(Sides sides);

    /** The ground as the zone's lines meet it. It is closed with this one. */
    default Ground forLines() {
        return this;
    }

    /** For planning the routes of taxis. */
    Driving driving();

    @Override
    void close();
}
