package dev.muster.cli.scenario;

import dev.muster.checker.Verifier;
import dev.muster.cli.process.Console;
import dev.muster.cli.process.ProgressBar;
import dev.muster.cli.process.StartedParts;
import dev.muster.cli.process.Subcommand;
import dev.muster.formats.files.Source;
import dev.muster.simulator.FailureException;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.input.plan.PlanScript;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Check outcomes against their scenario, with none of the solver's code.",
            "Exit 1 names the first wrong one. Give the options that the outcomes were made with."
        },
        footer = "  muster verify examples/rain.txt outcomes.jsonl")
public final class VerifyCommand extends Subcommand {
    @Mixin
    ScenarioOptions options;

    @Parameters(
            index = "1",
            paramLabel = "OUTCOMES",
            description = "The outcomes as JSON Lines, or - for standard input.")
    Path outcomes;

    @Override
    public int run(Console console, StartedParts running) throws IOException {
        Scenario scenario = options.read(console);
        try (Source source = options.input.open(outcomes, console)) {
            console.say(verdict(scenario, source, console));
        }
        return 0;
    }

    /** A plan's outcomes may be from a release that played no lulls. If they fail that way too, today's fault is the one named. */
    private static String verdict(Scenario scenario, Source outcomes, Console console) {
        try {
            return verify(scenario, outcomes, console);
        } catch (FailureException fault) {
            Scenario earlier = scenario.plan() == null ? scenario : PlanScript.withoutLulls(scenario.plan());
            if (earlier.scripts().equals(scenario.scripts())) {
                throw fault;
            }
            try {
                return verify(earlier, outcomes, console)
                        + " They are from an earlier release, which left idle vehicles where they were between crowds;"
                        + " solve the plan again for today's figures.";
            } catch (FailureException alsoWrong) {
                throw fault;
            }
        }
    }

    private static String verify(Scenario scenario, Source outcomes, Console console) {
        try (ProgressBar bar = console.progress("windows", scenario.windows())) {
            return Verifier.verify(scenario, outcomes, () -> bar.advance(1));
        }
    }
}
