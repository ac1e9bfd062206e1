package dev.muster.cli.scenario;

import dev.muster.cli.process.Console;
import dev.muster.cli.process.LocalEngine;
import dev.muster.cli.process.ProgressBar;
import dev.muster.cli.process.StartedParts;
import dev.muster.cli.process.Subcommand;
import dev.muster.simulator.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Solve a scenario in process, with no Kafka. The outcomes are the same bytes as replay's.",
        footer = "  muster solve examples/rain.txt --out outcomes.jsonl")
public final class SolveCommand extends Subcommand {
    @Mixin
    ScenarioOptions options;

    @Mixin
    ResultOptions results;

    @Override
    public int run(Console console, StartedParts running) throws Exception {
        Scenario scenario = options.read(console).requireItsMap();
        return results.reportWhole(scenario, options.input, console, outcomes -> {
            try (ProgressBar bar = console.progress("windows", scenario.windows())) {
                LocalEngine.playOnTwoThreads(scenario, outcomes.andThen(bar::countWindow));
            }
        });
    }
}
