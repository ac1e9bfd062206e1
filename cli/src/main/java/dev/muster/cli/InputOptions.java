package dev.muster.cli;

import dev.muster.simulator.Format;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.read.Scenarios;
import dev.muster.simulator.read.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command reads, and how to read it. */
final class InputOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "The scenario, or - for standard input.")
    Path file;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "One of ${COMPLETION-CANDIDATES}. Default: recognised from the file.")
    @Nullable
    Format format;

    static Source open(Path file, Console console) throws IOException {
        return file.toString().equals("-") ? Source.copyOf("standard input", console.in()) : Source.of(file);
    }

    /** Every file that an output must not replace. */
    List<Path> files() {
        return List.of(file);
    }

    Scenario read(Console console) throws IOException {
        try (Source source = open(file, console)) {
            return Scenarios.read(source, format, console::note);
        }
    }
}
