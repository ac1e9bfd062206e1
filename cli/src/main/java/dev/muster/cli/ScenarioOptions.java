package dev.muster.cli;

import dev.muster.events.Policy;
import dev.muster.simulator.Scenario;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that make one scenario out of a file. */
final class ScenarioOptions {
    @Mixin
    InputOptions input;

    @Option(
            names = "--policy",
            paramLabel = "NAME",
            description = "One of ${COMPLETION-CANDIDATES}. Default: the file's own.")
    @Nullable
    Policy policy;

    Scenario read(Console console) throws IOException {
        Scenario scenario = input.read(console);
        return policy == null ? scenario : scenario.withPolicy(policy);
    }
}
