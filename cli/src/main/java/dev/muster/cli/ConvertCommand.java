package dev.muster.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Print any input as events, one JSON object a line.",
        footer = "  muster convert examples/taxi.txt > taxi.jsonl")
final class ConvertCommand extends Action {
    @Mixin
    ScenarioOptions options;

    @Override
    int run(Console console, Running running) throws IOException {
        options.read(console).write(console.data());
        return 0;
    }
}
