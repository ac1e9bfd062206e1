package dev.muster.simulator.input;

import dev.muster.events.Policy;
import dev.muster.formats.Durations;
import dev.muster.simulator.input.trips.FleetRules;
import dev.muster.simulator.input.trips.StartingFleet;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The choices that make one scenario out of an input. Null takes the default.
 *
 * @param values what {@code --set} changes in a plan, by path
 */
public record Variant(
        @Nullable StartingFleet cars,
        @Nullable Duration window,
        @Nullable Policy policy,
        @Nullable Duration maxWait,
        @Nullable Long seed,
        FleetRules rules,
        Map<String, String> values) {
    public static final Variant USUAL = new Variant(null, null, null, null, null);

    public Variant {
        Durations.requireAtMostADay("--window", window);
        Durations.requireAtMostADay("--max-wait", maxWait);
    }

    public Variant(
            @Nullable StartingFleet cars,
            @Nullable Duration window,
            @Nullable Policy policy,
            @Nullable Duration maxWait,
            @Nullable Long seed) {
        this(cars, window, policy, maxWait, seed, FleetRules.NONE, Map.of());
    }

    /** The same, with one more value of a plan set. */
    public Variant with(String path, String value) {
        Map<String, String> more = new LinkedHashMap<>(values);
        more.remove(path);
        more.put(path, value);
        return new Variant(cars, window, policy, maxWait, seed, rules, more);
    }

    public Variant with(StartingFleet others) {
        return new Variant(others, window, policy, maxWait, seed, rules, values);
    }

    public Variant withSeed(long other) {
        return new Variant(cars, window, policy, maxWait, other, rules, values);
    }

    boolean isForTrips() {
        return !rules.isNone() || cars != null || window != null || maxWait != null;
    }
}
