package dev.muster.simulator.input;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Policy;
import dev.muster.formats.BadInputException;
import dev.muster.formats.Durations;
import dev.muster.formats.files.Source;
import dev.muster.formats.places.Terrain;
import dev.muster.simulator.Format;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.input.contest.ContestFiles;
import dev.muster.simulator.input.events.EventsReader;
import dev.muster.simulator.input.plan.ExamplePlan;
import dev.muster.simulator.input.plan.PlanDocument;
import dev.muster.simulator.input.plan.PlanFiles;
import dev.muster.simulator.input.plan.PlanScript;
import dev.muster.simulator.input.trips.StartingFleet;
import dev.muster.simulator.input.trips.TripOptions;
import dev.muster.simulator.input.trips.TripReader;
import dev.muster.simulator.input.trips.Trips;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file that has been read and checked whole. */
public final class Input {
    private final String name;
    private final @Nullable Trips trips;
    private final @Nullable Scenario fixed;
    private final @Nullable PlanDocument plan;

    private Input(String name, @Nullable Trips trips, @Nullable Scenario fixed, @Nullable PlanDocument plan) {
        this.plan = plan;
        this.name = name;
        this.trips = trips;
        this.fixed = fixed;
    }

    /**
     * Reads the source as {@code format}, or as what it looks like.
     *
     * @param options null if none was given
     * @param notes told of warnings and of choices made
     * @throws BadInputException naming the file, the line and the cause
     */
    public static Input read(
            Source source,
            @Nullable Format format,
            @Nullable TripOptions options,
            Terrain terrain,
            Consumer<String> notes) {
        return read(source, format, options, terrain, PlanFiles.of(Map.of(), PlanFiles.MOST_HEADS), notes);
    }

    /** The same, with the files that a plan may name. */
    public static Input read(
            Source source,
            @Nullable Format format,
            @Nullable TripOptions options,
            Terrain terrain,
            PlanFiles files,
            Consumer<String> notes) {
        Input input;
        try {
            PlanDocument plan = format == null || format == Format.PLAN
                    ? PlanDocument.of(source, format != null, files, terrain, notes)
                    : null;

            TripOptions tripOptions = requireNonNullElse(options, TripOptions.NONE);
            if (plan != null) {
                input = new Input(source.name(), null, null, plan);
            } else if (format == Format.TRIPS || (format == null && TripReader.recognises(source, tripOptions))) {
                input = new Input(source.name(), TripReader.read(source, tripOptions, terrain, notes), null, null);
            } else {
                Scenario fixed = RoadZones.on(terrain, eventsOrContest(source, format, notes), source.name(), notes);
                input = new Input(source.name(), null, fixed, null);
            }
        } catch (IOException e) {
            throw source.unreadable(e);
        }
        if (input.trips != null && terrain.map() == null && terrain.slowdown() != null) {
            throw new BadInputException("--slowdown is for roads; give --map too, or --speed for a straight line");
        }
        if (options != null) {
            input.requireTrips("--column, --zones, --date-order, --from, --until, --speed and --spread");
        }
        if (input.plan == null && (input.fixed == null || !input.fixed.format().isContest())) {
            source.noteEncoding(notes);
        }
        return input;
    }

    private static Scenario eventsOrContest(Source source, @Nullable Format format, Consumer<String> notes)
            throws IOException {
        boolean events = format == Format.EVENTS || (format == null && EventsReader.recognises(source));
        return events ? new EventsReader(source, notes).read() : ContestFiles.read(source, format);
    }

    /** Whether it is a file of events with a road zone, and was given no map. */
    public boolean lacksItsMap() {
        return fixed != null
                && fixed.map() == null
                && fixed.roadTerms().findAny().isPresent();
    }

    /** For one that {@link #lacksItsMap()}. */
    public Input on(Terrain terrain, Consumer<String> notes) {
        return new Input(name, null, RoadZones.on(terrain, requireNonNull(fixed), name, notes), null);
    }

    private void requireTrips(String flags) {
        if (plan != null) {
            throw new BadInputException(flags + " are for trip files, and " + name
                    + " is a plan; change it with --set, as in --set last-song.fleet.buses.count=40");
        }
        if (fixed != null) {
            throw new BadInputException(
                    flags + " are for trip files, and " + name + " is in the " + fixed.format() + " format");
        }
    }

    public String name() {
        return name;
    }

    /** Null unless this is a festival plan. */
    public @Nullable PlanDocument plan() {
        return plan;
    }

    /** Whether a trip file or a file of events is on a map. */
    public boolean hasMap() {
        return trips != null ? trips.hasMap() : fixed != null && fixed.map() != null;
    }

    /** Null unless this is a trip file. */
    public @Nullable Trips trips() {
        return trips;
    }

    /** Makes the scenario, and for a trip file says which settings it has. */
    public Scenario scenario(Variant variant, Consumer<String> notes) {
        Scenario scenario;
        if (plan == null && !variant.values().isEmpty()) {
            throw new BadInputException("--set is for festival plans, and " + name + " is not one");
        }
        if (trips == null) {
            if (variant.isForTrips() || (plan == null && variant.seed() != null)) {
                requireTrips(tripFlags(variant));
            }
            scenario = plan == null
                    ? requireNonNull(fixed)
                    : PlanScript.of(plan.plan(variant.values(), variant.seed(), variant.policy(), notes));
        } else {
            StartingFleet cars = variant.cars() == null ? trips.usualFleet() : trips.usable(variant.cars(), notes);
            Duration window = requireNonNullElse(variant.window(), Trips.USUAL_WINDOW);
            Duration maxWait = requireNonNullElse(variant.maxWait(), Trips.USUAL_WAIT);
            long seed = requireNonNullElse(variant.seed(), Trips.USUAL_SEED);
            Policy policy = variant.rules().policy(variant.policy(), cars);
            trips.warnOfRounding(window, notes);
            notes.accept("Using --fleet " + cars.size()
                    + (variant.cars() == null ? " (the most trips under way at once)" : "") + ", --window "
                    + Durations.format(window) + ", --policy " + policy
                    + variant.rules().describe(policy, maxWait)
                    + ", " + trips.settings(Durations.format(maxWait), Long.toString(seed)));
            scenario = trips.scenario(cars, window, maxWait, seed, policy, variant.rules());
        }
        return underPolicy(scenario, variant);
    }

    /** The same with no notes, for a search among variants of one that has been made already. */
    public Scenario quietScenario(Variant variant) {
        return plan == null
                ? scenario(variant, note -> {})
                : underPolicy(
                        PlanScript.of(plan.quietPlan(variant.values(), variant.seed(), variant.policy())), variant);
    }

    private static Scenario underPolicy(Scenario scenario, Variant variant) {
        return variant.policy() == null ? scenario : scenario.withPolicy(variant.policy());
    }

    /** The flags to name when the variant asks for what only a trip file has. A plan has a seed too. */
    private String tripFlags(Variant variant) {
        if (!variant.rules().isNone()) {
            return "--seats, --max-delay, --stop-time and --rebalance";
        }
        return plan == null ? "--fleet, --window, --max-wait and --seed" : "--fleet, --window and --max-wait";
    }

    /** The plan of examples/harbour-days. */
    public static Input example(Terrain terrain, int mostHeads) throws IOException {
        try (Source plan = ExamplePlan.source()) {
            return read(plan, Format.PLAN, null, terrain, PlanFiles.of(ExamplePlan.files(), mostHeads), note -> {});
        }
    }
}
