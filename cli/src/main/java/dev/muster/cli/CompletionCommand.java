package dev.muster.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        description = "Print a completion script for bash or zsh.",
        footer = "  muster completion > muster.bash && source muster.bash")
final class CompletionCommand extends Action {
    @Override
    int run(Console console, Running running) {
        console.say(AutoComplete.bash("muster", Muster.commandLine(Muster.COMMANDS)));
        return 0;
    }
}
