package dev.muster.cli;

import static java.util.Objects.requireNonNullElse;

import dev.muster.cli.live.BrokerCommand;
import dev.muster.cli.live.DemoCommand;
import dev.muster.cli.live.LoadCommand;
import dev.muster.cli.live.RecordCommand;
import dev.muster.cli.live.ReplayCommand;
import dev.muster.cli.live.ServeCommand;
import dev.muster.cli.live.WatchCommand;
import dev.muster.cli.maps.MapCommand;
import dev.muster.cli.maps.MapsCommand;
import dev.muster.cli.maps.RouteCommand;
import dev.muster.cli.maps.SiteCommand;
import dev.muster.cli.process.Console;
import dev.muster.cli.process.StartedParts;
import dev.muster.cli.process.Subcommand;
import dev.muster.cli.scenario.CompareCommand;
import dev.muster.cli.scenario.ConvertCommand;
import dev.muster.cli.scenario.GenerateCommand;
import dev.muster.cli.scenario.InitCommand;
import dev.muster.cli.scenario.SizeCommand;
import dev.muster.cli.scenario.SolveCommand;
import dev.muster.cli.scenario.VerifyCommand;
import dev.muster.cli.usage.OptionValues;
import dev.muster.cli.usage.UsageError;
import dev.muster.events.InvalidRecordException;
import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.service.setup.SetupException;
import dev.muster.simulator.FailureException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Exit 0 is success, 2 is bad input or usage, and 1 is anything else. */
public final class Muster {
    static final List<String> COMMANDS = List.of(
            "init",
            "demo",
            "replay",
            "solve",
            "size",
            "compare",
            "verify",
            "convert",
            "site",
            "map",
            "maps",
            "route",
            "generate",
            "serve",
            "broker",
            "watch",
            "record",
            "load",
            "completion");

    private Muster() {}

    public static void main(String[] args) {
        setUpProcess();
        System.exit(run(Console.system(), args));
    }

    static void setUpProcess() {
        // Kafka changes the case of its own settings in the default locale, and so cannot start in a Turkish one.
        Locale.setDefault(Locale.US);
        // picocli would otherwise look for Groovy, and load converters that no option uses.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    }

    public static int run(Console console, String... args) {
        CommandLine muster = commandLine(args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS);
        try {
            ParseResult parsed = muster.parseArgs(args);
            ParseResult chosen = requireNonNullElse(parsed.subcommand(), parsed);
            if (parsed.isVersionHelpRequested()) {
                console.say("muster "
                        + requireNonNullElse(Muster.class.getPackage().getImplementationVersion(), "(not packaged)"));
                return 0;
            }
            if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested() || !parsed.hasSubcommand()) {
                chosen.commandSpec()
                        .commandLine()
                        .usage(args.length == 0 ? console.err() : console.out(), CommandLine.Help.Ansi.OFF);
                return args.length == 0 ? 2 : 0;
            }
            OptionValues.refuseEmptyLists(chosen);
            return run((Subcommand) chosen.commandSpec().userObject(), console);
        } catch (ParameterException e) {
            console.note("muster: " + Spelling.printable(UsageError.message(e, List.of(args))));
            UnmatchedArgumentException.printSuggestions(e, console.err());
            console.note("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
            return 2;
        } finally {
            console.out().flush();
        }
    }

    /** Only the commands named are built: reading a command's annotations is much of a short run's time. */
    static CommandLine commandLine(List<String> names) {
        CommandSpec root = CommandSpec.create()
                .name("muster")
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        root.usageMessage()
                .description("Exact, event-driven dispatch simulation on Kafka.")
                .footer("%nExample:%n  muster replay examples/taxi.txt");
        CommandLine muster = new CommandLine(root);
        for (String name : names) {
            CommandLine command = new CommandLine(action(name));
            command.getCommandSpec()
                    .usageMessage()
                    .sortOptions(false)
                    .abbreviateSynopsis(true)
                    .footerHeading("%nExample:%n")
                    .width(100);
            muster.addSubcommand(name, command);
        }
        return OptionValues.register(muster.setExpandAtFiles(false));
    }

    private static Subcommand action(String name) {
        return switch (name) {
            case "init" -> new InitCommand();
            case "size" -> new SizeCommand();
            case "demo" -> new DemoCommand();
            case "replay" -> new ReplayCommand();
            case "solve" -> new SolveCommand();
            case "compare" -> new CompareCommand();
            case "verify" -> new VerifyCommand();
            case "convert" -> new ConvertCommand();
            case "site" -> new SiteCommand();
            case "map" -> new MapCommand();
            case "maps" -> new MapsCommand();
            case "route" -> new RouteCommand();
            case "generate" -> new GenerateCommand();
            case "serve" -> new ServeCommand();
            case "record" -> new RecordCommand();
            case "load" -> new LoadCommand();
            case "completion" -> new CompletionCommand();
            case "broker" -> new BrokerCommand();
            default -> new WatchCommand();
        };
    }

    private static int run(Subcommand action, Console console) {
        if (action.verbose) {
            System.setProperty("muster.log", "INFO");
        }
        try (StartedParts running = new StartedParts(console)) {
            try {
                return action.run(console, running);
            } catch (Exception | OutOfMemoryError e) {
                if (running.isStopping()) {
                    return 1;
                }
                console.note("muster: " + message(e));
                if (action.verbose) {
                    e.printStackTrace(console.err());
                }
                return e instanceof BadInputException || e instanceof InvalidRecordException ? 2 : 1;
            }
        }
    }

    private static String message(Throwable error) {
        if (error instanceof OutOfMemoryError) {
            return "out of memory in a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB; give Java more, as in JAVA_OPTS=-Xmx8g";
        }
        if (error instanceof BadInputException
                || error instanceof InvalidRecordException
                || error instanceof FailureException
                || error instanceof SetupException
                || error instanceof IOException) {
            return String.valueOf(error.getMessage());
        }
        return error.getCause() == null ? error + " (--verbose shows more)" : message(error.getCause());
    }
}
