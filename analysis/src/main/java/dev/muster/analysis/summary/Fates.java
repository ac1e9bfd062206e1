package dev.muster.analysis.summary;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.analysis.journeys.Ride;
import dev.muster.events.Assignment;
import dev.muster.events.Outcome;
import dev.muster.events.Reason;
import dev.muster.events.Route;
import dev.muster.events.Unserved;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.PlannedRequest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What became of each of an act's requests, by its place among them. Times are epoch milliseconds, and durations are seconds. */
final class Fates {
    /** Far below a millisecond, and above the rounding of a time that is held as a double. */
    private static final double ROUNDING_MILLIS = 0.01;

    final Act act;
    /** When it was given its vehicle, shelter or tower. */
    final double[] sent;
    /** When its wait ended, with a pickup, a shelter or a refusal. */
    final double[] waitEnded;
    /** When it was where it wanted to be; NaN if it never was. */
    final double[] arrived;

    final @Nullable Reason[] reasons;
    final @Nullable String[] resources;

    // Of the requests, which lie scattered in memory, since every figure goes through them all.
    private final int[] heads;
    private final double[] asked;

    private final Map<String, Integer> numbers;

    Fates(Act act) {
        this.act = act;
        heads = new int[act.requests().size()];
        asked = new double[heads.length];
        numbers = new HashMap<>(2 * heads.length);
        for (int number = 0; number < heads.length; number++) {
            PlannedRequest request = act.requests().get(number);
            heads[number] = request.people();
            asked[number] = (double) request.time();
            numbers.put(request.id(), number);
        }
        sent = new double[numbers.size()];
        waitEnded = new double[numbers.size()];
        arrived = new double[numbers.size()];
        reasons = new Reason[numbers.size()];
        resources = new String[numbers.size()];
        Arrays.fill(arrived, Double.NaN);
    }

    /** Nobody in a plan cancels, so a stop happens when its last route says. */
    void add(Outcome outcome) {
        if (outcome instanceof Assignment job) {
            int number = number(job.request());
            sent[number] = (double) job.time();
            waitEnded[number] = sent[number] + 1000 * job.eta();
            arrived[number] = waitEnded[number] + 1000 * requireNonNullElse(job.rideTime(), 0.0);
            resources[number] = job.resource();
        } else if (outcome instanceof Unserved left) {
            int number = number(left.request());
            reasons[number] = left.reason();
            waitEnded[number] = (double) left.time();
            if (left.reason() instanceof Reason.GaveUp) {
                waitEnded[number] = Math.min(waitEnded[number], asked(number) + 1000 * patience());
            }
        } else if (outcome instanceof Route route) {
            for (Route.Stop stop : route.stops()) {
                double time = (double) route.time() + 1000 * stop.eta();
                if (stop.request() != null && stop.action() == Route.Action.PICKUP) {
                    waitEnded[number(stop.request())] = time;
                } else if (stop.request() != null) {
                    arrived[number(stop.request())] = time;
                }
            }
        }
    }

    /** Puts the real end of a ride on a line in place of its assignment's estimate. */
    void settle(Ride ride) {
        if (ride.isOnALine() && !Double.isNaN(ride.rideTime())) {
            arrived[number(ride.assignment.request())] =
                    (double) ride.assignment.time() + Math.rint(1000 * (ride.eta() + ride.rideTime()));
        }
    }

    int number(String request) {
        return requireNonNull(numbers.get(request));
    }

    int size() {
        return arrived.length;
    }

    PlannedRequest request(int number) {
        return act.requests().get(number);
    }

    int heads(int number) {
        return heads[number];
    }

    double asked(int number) {
        return asked[number];
    }

    boolean isServed(int number) {
        return !Double.isNaN(arrived[number]);
    }

    boolean isInTime(int number) {
        return arrived[number] <= (double) request(number).arriveBy() + ROUNDING_MILLIS;
    }

    /** One who gave up did so at their maxWait, though the window that noticed came later. */
    double waited(int number) {
        double seconds = (waitEnded[number] - asked(number)) / 1000;
        return isServed(number) ? seconds : Math.min(seconds, patience());
    }

    /** Whether it waited out its maxWait, and was not served. */
    boolean gaveUp(int number) {
        return !isServed(number) && (reasons[number] instanceof Reason.GaveUp || waited(number) >= patience());
    }

    /** When it stopped waiting. For one who gave up, that is before the window that refused it. */
    double leftTheQueue(int number) {
        return isServed(number) ? waitEnded[number] : Math.min(waitEnded[number], asked(number) + 1000 * patience());
    }

    /** From setting out to arriving. */
    double journey(int number) {
        return (arrived[number] - (double) request(number).setOut()) / 1000;
    }

    private double patience() {
        return requireNonNullElse(act.maxWait(), Double.POSITIVE_INFINITY);
    }
}
