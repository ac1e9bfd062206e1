package dev.muster.analysis.compare;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Json;
import dev.muster.events.Policy;
import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.formats.Durations;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.Variant;
import dev.muster.simulator.input.trips.FleetRules;
import dev.muster.simulator.input.trips.StartingFleet;
import dev.muster.simulator.input.trips.Trips;
import dev.muster.simulator.plan.Passage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lists that a comparison takes every combination of. An empty list takes the default.
 *
 * @param values by path, what {@code --set} gives a plan
 */
public record Choices(
        List<StartingFleet> fleets,
        List<Duration> windows,
        List<Duration> maxWaits,
        List<Policy> policies,
        List<Long> seeds,
        List<FleetRules> rules,
        Map<String, List<String>> values) {
    private static final int MOST_RUNS = 500;
    private static final Pattern SEEDS = Pattern.compile("(-?\\d{1,18})(?:\\.\\.(-?\\d{1,18}))?");

    /** Reads numbers, and ranges like {@code 1..5}. A seed that is given twice counts once. */
    public static List<Long> parseSeeds(List<String> texts) {
        Set<Long> seeds = new LinkedHashSet<>();
        for (String text : texts) {
            Matcher range = SEEDS.matcher(text.strip());
            if (!range.matches()) {
                throw notSeeds(text);
            }
            long first = Long.parseLong(range.group(1));
            long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
            if (last < first || last - first >= MOST_RUNS) {
                throw notSeeds(text);
            }
            LongStream.rangeClosed(first, last).forEach(seeds::add);
        }
        return List.copyOf(seeds);
    }

    private static BadInputException notSeeds(String text) {
        return new BadInputException("--seed is " + Spelling.quote(text)
                + "; it must be a number, or a rising range of up to " + MOST_RUNS + " such as 1..5");
    }

    /** With the defaults filled in. For policies, those are a plan's own, or the first three that another input can use. */
    public Choices completed(Input input, Consumer<String> notes) {
        if (input.plan() != null) {
            checkPlans(input, notes);
            return this;
        }
        Trips trips = input.trips();
        if (trips == null) {
            List<Policy> compared = policies.isEmpty()
                    ? input.scenario(Variant.USUAL, notes).policies().stream()
                            .limit(3)
                            .toList()
                    : policies;
            return new Choices(fleets, windows, maxWaits, compared, seeds, rules, values);
        }
        List<StartingFleet> usable =
                fleets.stream().map(cars -> trips.usable(cars, notes)).toList();
        Choices all = new Choices(
                usable.isEmpty() ? List.of(trips.usualFleet()) : usable,
                or(windows, Trips.USUAL_WINDOW),
                or(maxWaits, Trips.USUAL_WAIT),
                tripPolicies(),
                or(seeds, Trips.USUAL_SEED),
                rules,
                values);
        trips.warnOfRounding(Collections.min(all.windows), notes);
        if (fleets.isEmpty()) {
            notes.accept("The fleet is the most trips under way at once; --fleet takes a list of others");
        }
        notes.accept("Using " + all.settings(trips)
                + (all.seeds.size() == 1 && all.fleets.stream().anyMatch(trips::dependsOnSeed)
                        ? " (one sample; --seed 1..5 shows how much is chance)"
                        : ""));
        return all;
    }

    /** Checks each value before the first run. Each warning is given once, and a passage is unused only if no row uses it. */
    private void checkPlans(Input input, Consumer<String> notes) {
        Set<String> warnings = new LinkedHashSet<>();
        Set<String> untrue = variants().stream()
                .filter(this::hasFirstSeed)
                .map(variant ->
                        requireNonNull(input.scenario(variant, warnings::add).plan()))
                .flatMap(plan -> plan.acts().stream())
                .flatMap(act -> act.passages().stream())
                .map(passage -> Passage.unused(passage.name()))
                .collect(Collectors.toSet());
        warnings.stream()
                .filter(warning -> untrue.stream().noneMatch(warning::contains))
                .forEach(notes);
    }

    private List<Policy> tripPolicies() {
        if (!policies.isEmpty()) {
            return policies;
        }
        boolean seated = rules.get(0).seats() != null || fleets.stream().anyMatch(StartingFleet::hasSeats);
        return seated ? List.of(Policy.SHARED) : List.of(Policy.LEAST_WAIT, Policy.NEAREST_FIRST);
    }

    boolean hasFirstSeed(Variant variant) {
        return seeds.isEmpty() || seeds.get(0).equals(variant.seed());
    }

    boolean anyRebalance() {
        return rules.stream().anyMatch(FleetRules::rebalance);
    }

    private static <T> List<T> or(List<T> given, T usual) {
        return given.isEmpty() ? List.of(usual) : given;
    }

    String settings(Trips trips) {
        return trips.settings(
                maxWaits.stream().map(Durations::format).collect(Collectors.joining(",")),
                seeds.stream().map(String::valueOf).collect(Collectors.joining(",")));
    }

    /** Every combination, with the seed changing fastest. */
    public List<Variant> variants() {
        double count = Stream.concat(
                        Stream.of(fleets, windows, maxWaits, rules, seeds, policies), values.values().stream())
                .mapToDouble(list -> Math.max(1, list.size()))
                .reduce(1, (a, b) -> a * b);
        if (count > MOST_RUNS) {
            throw new BadInputException(
                    "that makes " + Json.number(count) + " runs; there must be from 1 to " + MOST_RUNS);
        }
        List<Variant> variants = new ArrayList<>();
        for (StartingFleet cars : orNull(fleets)) {
            for (Duration window : orNull(windows)) {
                for (Duration maxWait : orNull(maxWaits)) {
                    for (Policy policy : orNull(policies)) {
                        for (FleetRules each : rulesUnder(policy)) {
                            combinations()
                                    .forEach(set -> orNull(seeds)
                                            .forEach(seed -> variants.add(
                                                    new Variant(cars, window, policy, maxWait, seed, each, set))));
                        }
                    }
                }
            }
        }
        return variants;
    }

    private List<Map<String, String>> combinations() {
        List<Variant> all = List.of(Variant.USUAL);
        for (var path : values.entrySet()) {
            all = all.stream()
                    .flatMap(some -> path.getValue().stream().map(value -> some.with(path.getKey(), value)))
                    .toList();
        }
        return all.stream().map(Variant::values).toList();
    }

    /** Beside shared rides, a one-to-one policy is a baseline, with no seats or halts. */
    private List<FleetRules> rulesUnder(@Nullable Policy policy) {
        return policy == Policy.SHARED || !policies.contains(Policy.SHARED)
                ? rules
                : rules.stream()
                        .map(each -> new FleetRules(null, null, null, each.rebalance()))
                        .distinct()
                        .toList();
    }

    public static <T> List<@Nullable T> orNull(List<T> list) {
        return list.isEmpty() ? Collections.singletonList(null) : new ArrayList<>(list);
    }
}
