package dev.muster.cli.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.analysis.outcomes.DepartureCsv;
import dev.muster.analysis.outcomes.OutcomeWriter;
import dev.muster.analysis.outcomes.VehicleCsv;
import dev.muster.analysis.reports.RunDrawings;
import dev.muster.analysis.summary.Summary;
import dev.muster.cli.process.Console;
import dev.muster.events.Outcome;
import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.formats.files.AtomicFile;
import dev.muster.simulator.FailureException;
import dev.muster.simulator.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a run's outcomes and its summary go. */
public final class ResultOptions {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Write every outcome to this file, as JSON Lines; if it ends in .csv, one row a request; in .geojson, the taxis' timed paths.")
    @Nullable
    Path out;

    @Option(
            names = "--vehicles",
            paramLabel = "FILE",
            description = "Write a CSV row for each taxi: its riders, distance by purpose and time busy.")
    @Nullable
    Path vehicles;

    @Option(
            names = "--departures",
            paramLabel = "FILE",
            description =
                    "Write a CSV row for each call of a line's vehicle at a stop: its times, and who got off and on.")
    @Nullable
    Path departures;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write the result, with charts and maps, as one self-contained HTML page.")
    @Nullable
    Path report;

    @Option(names = "--json", description = "Print the summary as one JSON object.")
    boolean json;

    /** Produces a scenario's outcomes in zone order. */
    @FunctionalInterface
    public interface Engine {
        void run(Consumer<Outcome> outcomes) throws Exception;
    }

    /** Runs the engine and reports on it. */
    public int report(Scenario scenario, InputOptions input, Console console, Engine engine) throws Exception {
        return report(scenario, new Summary(scenario), input, console, engine);
    }

    /** The same, for an engine that is never interrupted. */
    int reportWhole(Scenario scenario, InputOptions input, Console console, Engine engine) throws Exception {
        boolean textAlone = !json && vehicles == null && departures == null && report == null;
        return report(
                scenario, textAlone ? Summary.forItsText(scenario) : new Summary(scenario), input, console, engine);
    }

    private int report(Scenario scenario, Summary summary, InputOptions input, Console console, Engine engine)
            throws Exception {
        List<Path> inputs = input.files;
        if (out != null && out.toString().matches("(?i).*\\.(xlsx?|parquet|gz)")) {
            throw new BadInputException("--out is " + Spelling.printable(out.toString())
                    + "; outcomes are written as JSON Lines, or as CSV for a name that ends in .csv");
        }
        List<Path> outputs = Stream.of(out, vehicles, departures, report)
                .filter(Objects::nonNull)
                .map(path -> path.toAbsolutePath().normalize())
                .toList();
        if (Set.copyOf(outputs).size() < outputs.size()) {
            throw new BadInputException(
                    "two of --out, --vehicles, --departures and --report name the same file; choose another for one");
        }

        try (AtomicFile file = out == null ? null : new AtomicFile("--out", out, inputs);
                AtomicFile fleet = vehicles == null ? null : new AtomicFile("--vehicles", vehicles, inputs);
                AtomicFile sheet = departures == null ? null : new AtomicFile("--departures", departures, inputs);
                AtomicFile page = report == null ? null : new AtomicFile("--report", report, inputs)) {
            RunDrawings drawings = page == null ? null : new RunDrawings(scenario, summary);
            Consumer<Outcome> all = drawings == null ? summary : summary.andThen(drawings);
            VehicleCsv taxis = fleet == null ? null : new VehicleCsv(scenario);
            if (taxis != null) {
                summary.journeys().listen(taxis);
            }
            DepartureCsv calls = sheet == null ? null : new DepartureCsv(scenario);
            if (calls != null) {
                summary.journeys().listen(calls);
            }
            try (OutcomeWriter outcomes =
                    file == null ? null : OutcomeWriter.forName(String.valueOf(out), scenario, file.out())) {
                engine.run(outcomes == null ? all : all.andThen(outcomes));
            }
            if (file != null) {
                file.commit();
            }
            if (fleet != null && taxis != null) {
                taxis.write(fleet.out());
                fleet.commit();
            }
            if (sheet != null && calls != null) {
                calls.write(sheet.out());
                sheet.commit();
                calls.whyEmpty()
                        .ifPresent(why -> console.note("muster: warning: --departures has no rows, since " + why));
                calls.clockDifference()
                        .ifPresent(example -> console.note("muster: --departures is in UTC, so " + example
                                + ". --report lists each vehicle's departures on the festival's clock."));
            }
            if (page != null && drawings != null) {
                page.out().write(drawings.page(input.file.toString()));
                page.commit();
            }
        } catch (InterruptedException stopped) {
            String files = outputs.isEmpty() ? "" : ", and no file was written";
            console.note("muster: " + stopped.getMessage() + ". The figures are of those" + files + ".");
            summary.markInterrupted();
            print(summary, console);
            return 1;
        }
        String failure = summary.failure();
        if (failure != null && scenario.format().isContest()) {
            throw new FailureException(failure);
        }
        if (failure != null) {
            console.note("muster: warning: " + Spelling.printable(failure));
        }
        summary.warnings().forEach(warning -> console.note("muster: warning: " + Spelling.printable(warning)));
        print(summary, console);
        return 0;
    }

    private void print(Summary summary, Console console) throws IOException {
        console.data().write((json ? summary.json() : summary.text()).getBytes(UTF_8));
    }
}
