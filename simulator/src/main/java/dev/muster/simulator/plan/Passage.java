package dev.muster.simulator.plan;

import dev.muster.events.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A place that lets only so many through: a gate, a bridge or a row of turnstiles.
 *
 * @param rate people a second
 * @param width in metres; null if the plan gives its rate
 */
public record Passage(Place place, double rate, @Nullable Double width) {
    public String name() {
        return place.name;
    }

    public double peopleAMinute() {
        return 60 * rate;
    }

    /** What a warning says of a place that has a width or a rate, and that nobody passes. */
    public static String unused(String place) {
        return "holds nobody up, since no crowd's via names " + Spelling.quote(place);
    }
}
