package dev.muster.cli.scenario;

import dev.muster.cli.process.Console;
import dev.muster.cli.process.ProgressBar;
import dev.muster.events.Policy;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.input.Variant;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that make one scenario out of a file. */
public final class ScenarioOptions {
    @Option(
            names = "--policy",
            paramLabel = "NAME",
            description = "One of ${COMPLETION-CANDIDATES}. Default: the file's own.")
    @Nullable
    Policy policy;

    @Option(
            names = "--fleet",
            paramLabel = "N|FILE",
            description =
                    "Trips: how many cars, or a table of their places. Default: the most trips under way at once.")
    @Nullable
    String fleet;

    @Option(
            names = "--window",
            paramLabel = "TIME",
            description = "Trips: the time between announcements. Default: 30s.")
    @Nullable
    Duration window;

    @Option(
            names = "--max-wait",
            paramLabel = "TIME",
            description = "Trips: how long a rider waits for a pickup. Default: 5m.")
    @Nullable
    Duration maxWait;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description =
                    "Picks where a trip file's cars start and its spread, or a plan's crowds. Default: 1, or the plan's.")
    @Nullable
    Long seed;

    @Mixin
    FleetOptions rules;

    @Mixin
    PlanOptions values;

    @Mixin
    public InputOptions input;

    Variant variant(Console console) throws IOException {
        return new Variant(
                fleet == null ? null : input.cars(fleet, console),
                window,
                policy,
                maxWait,
                seed,
                rules.one(),
                values.values());
    }

    public Scenario read(Console console) throws IOException {
        try (ProgressBar ignored = input.reading(console)) {
            Variant variant = variant(console);
            return input.read(console).scenario(variant, console::note);
        }
    }
}
