package dev.muster.cli.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.analysis.size.Dial;
import dev.muster.analysis.size.Dials;
import dev.muster.analysis.size.Goal;
import dev.muster.analysis.size.Sizing;
import dev.muster.analysis.size.SizingReport;
import dev.muster.cli.process.Console;
import dev.muster.cli.process.LocalEngine;
import dev.muster.cli.process.ProgressBar;
import dev.muster.cli.process.StartedParts;
import dev.muster.cli.process.Subcommand;
import dev.muster.formats.BadInputException;
import dev.muster.formats.files.AtomicFile;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.Variant;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Find by simulation the least fleet, or value of a plan, that meets a goal,",
            "and prove a floor that no dispatcher could beat.",
            "It exits with 1 if nothing does."
        },
        footer =
                "  muster size examples/harbour-days --served 98%% --vary last-song.fleet.buses.count --report plan.html")
public final class SizeCommand extends Subcommand {
    private static final int USUAL_SEEDS = 5;
    private static final int MOST_SEEDS = 100;

    @Option(
            names = "--served",
            required = true,
            paramLabel = "SHARE",
            description = "The share of the people who must be served, in time for any arriveBy, such as 98%%.")
    String served = "";

    @Option(
            names = "--p90-wait",
            paramLabel = "TIME",
            description = "Nine in ten of them must wait no longer than this.")
    @Nullable
    Duration p90Wait;

    @Option(
            names = "--vary",
            paramLabel = "PATH",
            description =
                    "Plans: the value to search for, named as in --set. The goal is judged on its act. Give a second to see the trade-off.")
    List<String> vary = new ArrayList<>();

    @Option(
            names = "--act",
            paramLabel = "NAME",
            description = "Plans: the act to judge, if --vary names only a place that several acts use.")
    @Nullable
    String act;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description =
                    "How many draws of the crowd to search on, from --seed upwards. Default: " + USUAL_SEEDS + ".")
    int seeds = USUAL_SEEDS;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write the answer, with charts and maps, as one self-contained HTML page.")
    @Nullable
    Path report;

    @Option(names = "--json", description = "Print one JSON object in place of the table.")
    boolean json;

    @Mixin
    ScenarioOptions options;

    @Override
    public int run(Console console, StartedParts running) throws Exception {
        Goal goal = Goal.of(served, p90Wait);
        if (seeds < 1 || seeds > MOST_SEEDS) {
            throw new BadInputException("--seeds is " + seeds + "; it must be from 1 to " + MOST_SEEDS);
        }
        Variant base = options.variant(console);
        Input input = options.input.read(console);
        Set<String> told = new HashSet<>();
        List<Dial> dials = Dials.of(input, base, vary, act, note -> {
            told.add(gist(note));
            console.note(note);
        });
        Sizing sizing;
        try (AtomicFile page = report == null ? null : new AtomicFile("--report", report, options.input.files);
                ProgressBar bar = console.step("Searching")) {
            sizing = new Sizing(
                    new Sizing.Question(input, base, dials, goal, seeds, json), LocalEngine::play, bar::share);
            if (page != null) {
                bar.share("Drawing the report", 0);
                page.out().write(new SizingReport(sizing).html());
                page.commit();
            }
        }
        if (input.plan() != null) {
            // The answer may call for a warning that the plan's own value did not.
            input.scenario(sizing.answer(), note -> {
                if (told.add(gist(note))) {
                    console.note(note);
                }
            });
        }
        console.data().write((json ? sizing.json() : sizing.text()).getBytes(UTF_8));
        return sizing.least() == null ? 1 : 0;
    }

    /** A note without its figures, which change with the value. */
    private static String gist(String note) {
        return note.replaceAll("\\d[\\d,.]*", "");
    }
}
