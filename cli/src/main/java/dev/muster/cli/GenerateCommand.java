package dev.muster.cli;

import dev.muster.events.Spelling;
import dev.muster.simulator.generate.Festival;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print a seeded scenario.", footer = "  muster generate festival --seed 7 | muster solve -")
final class GenerateCommand extends Action {
    @Parameters(
            paramLabel = "WHAT",
            description = "festival: a day with a taxi rush, a shower, a shuttle run and a tower drill, as events.")
    String what;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    long seed = 1;

    @Option(
            names = "--size",
            paramLabel = "X",
            description = "Multiplies the festival's crowds and fleets. Default: 1.")
    double size = 1;

    @Override
    int run(Console console, Running running) throws IOException {
        Spelling.choose("WHAT", what, new String[] {"festival"});
        Festival.generate(seed, size, false).write(console.data());
        return 0;
    }
}
