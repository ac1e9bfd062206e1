package dev.muster.cli;

import dev.muster.service.zone.Zone;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.Script;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Solve a scenario in process, with no Kafka. The outcomes are the same bytes as replay's.",
        footer = "  muster solve examples/rain.txt --out outcomes.jsonl")
final class SolveCommand extends Action {
    @Mixin
    ScenarioOptions options;

    @Mixin
    ResultOptions results;

    @Override
    int run(Console console, Running running) throws Exception {
        Scenario scenario = options.read(console);
        return results.report(scenario, options.input.files, console, outcomes -> {
            for (Script script : scenario.scripts()) {
                Zone.play(script.events(), outcomes);
            }
        });
    }
}
