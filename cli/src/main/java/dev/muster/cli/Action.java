package dev.muster.cli;

import picocli.CommandLine.Option;

/** One of the commands. */
abstract class Action {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 1000,
            description = "Show this help.")
    boolean help;

    @Option(names = "--verbose", order = 999, description = "Show logs, and the stack trace of an error.")
    boolean verbose;

    /** Whatever is put in {@code running} is closed when the command ends or is interrupted. Returns the exit code. */
    abstract int run(Console console, Running running) throws Exception;
}
