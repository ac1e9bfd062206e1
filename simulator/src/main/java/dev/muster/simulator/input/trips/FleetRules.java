package dev.muster.simulator.input.trips;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Limits;
import dev.muster.events.Policy;
import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.formats.Durations;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What {@code --seats}, {@code --max-delay}, {@code --stop-time} and {@code --rebalance} ask of a fleet. Null takes the default. */
public record FleetRules(
        @Nullable Integer seats,
        @Nullable Duration maxDelay,
        @Nullable Duration stopTime,
        boolean rebalance) {
    public static final FleetRules NONE = new FleetRules(null, null, null, false);

    public FleetRules {
        if (seats != null && (seats < 1 || seats > Limits.HEADS)) {
            throw new BadInputException("--seats is " + seats + "; it must be from 1 to " + Limits.HEADS);
        }
        Durations.requireAtMostADay("--max-delay", maxDelay);
        Durations.requireAtMostADay("--stop-time", stopTime);
    }

    public boolean isNone() {
        return seats == null && maxDelay == null && stopTime == null && !rebalance;
    }

    /** Reads on, off, or a word like them. */
    public static boolean parseSwitch(String text) {
        if (!text.matches("(?i)on|off|true|false|yes|no")) {
            throw new BadInputException("--rebalance is " + Spelling.quote(text) + "; it must be on or off");
        }
        return text.matches("(?i)on|true|yes");
    }

    /** The policy that is given, else {@code shared} if there are seats. */
    public Policy policy(@Nullable Policy given, StartingFleet cars) {
        Policy policy = requireNonNullElse(given, seats != null || cars.hasSeats() ? Policy.SHARED : Policy.LEAST_WAIT);
        if (policy != Policy.SHARED && (seats != null || maxDelay != null || stopTime != null)) {
            throw new BadInputException(
                    (seats != null
                            ? "--seats implies the shared policy, and --policy is " + policy + "; leave one out"
                            : "--max-delay and --stop-time are for shared rides; give --seats too"));
        }
        return policy;
    }

    Duration maxDelay(Duration maxWait) {
        return requireNonNullElse(maxDelay, maxWait.multipliedBy(2));
    }

    /** As flags, each after a comma. */
    public String describe(Policy policy, Duration maxWait) {
        StringBuilder flags = new StringBuilder();
        if (seats != null) {
            flags.append(", --seats ").append(seats);
        }
        if (policy == Policy.SHARED) {
            flags.append(", --max-delay ").append(Durations.format(maxDelay(maxWait)));
        }
        if (stopTime != null && !stopTime.isZero()) {
            flags.append(", --stop-time ").append(Durations.format(stopTime));
        }
        if (rebalance) {
            flags.append(", --rebalance");
        }
        return flags.toString();
    }
}
