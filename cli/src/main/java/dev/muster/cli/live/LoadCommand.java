package dev.muster.cli.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.muster.analysis.reports.LoadReport;
import dev.muster.cli.deployment.ClusterOptions;
import dev.muster.cli.deployment.Deployment;
import dev.muster.cli.maps.MapOptions;
import dev.muster.cli.process.Background;
import dev.muster.cli.process.Console;
import dev.muster.cli.process.ProgressBar;
import dev.muster.cli.process.StartedParts;
import dev.muster.cli.process.Subcommand;
import dev.muster.cli.scenario.InputOptions;
import dev.muster.cli.scenario.PlanOptions;
import dev.muster.cli.usage.SpanOrZero;
import dev.muster.formats.BadInputException;
import dev.muster.formats.files.AtomicFile;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.input.Variant;
import dev.muster.simulator.input.trips.FleetRules;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.kafka.Replay;
import dev.muster.simulator.load.Ending;
import dev.muster.simulator.load.EvenWindows;
import dev.muster.simulator.load.Findings;
import dev.muster.simulator.load.FindingsJson;
import dev.muster.simulator.load.FindingsText;
import dev.muster.simulator.load.Load;
import dev.muster.simulator.load.LoadLimits;
import dev.muster.simulator.load.LoadResult;
import dev.muster.simulator.load.MaxSearch;
import dev.muster.simulator.load.Outlook;
import dev.muster.simulator.load.PlanCopies;
import dev.muster.simulator.load.Rates;
import dev.muster.simulator.load.UnreadPlan;
import dev.muster.simulator.load.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Load-test a service on a fixed schedule, and check that nothing is lost or decided twice.",
            "Without --kafka, it starts a private broker and service on free ports."
        },
        footer = "  muster load --rate 10000 --zones 64 --duration 60s --max-p99 500ms")
public final class LoadCommand extends Subcommand {
    /** After a signal, a private broker that is still starting gets this long, so that it can be closed and its folder deleted. */
    private static final Duration LAST_OF_A_START = Duration.ofSeconds(5);

    /** About how long a JVM under load takes to reach its speed. */
    private static final Duration FULL_WARMUP = Duration.ofSeconds(30);

    @Option(
            names = "--rate",
            paramLabel = "N",
            description =
                    "Events a second, such as 0.5, 10k or 60k/min; with --find-max, the first to try. Default: 10k, or 2k with --scenario.")
    @Nullable
    String rate;

    @Option(names = "--zones", paramLabel = "N", description = "Default: 64.")
    int zones = 64;

    @Option(names = "--side", paramLabel = "N", description = "Riders, and taxis, in each window. Default: 100.")
    @Nullable
    Integer side;

    @Option(
            names = "--scenario",
            paramLabel = "PLAN",
            description = "Sends copies of this festival plan's acts, in place of even windows of taxis.")
    @Nullable
    Path plan;

    @Mixin
    PlanOptions values;

    @Mixin
    MapOptions streets;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            description = "How long to measure. Default: 60s, or 10s a step with --find-max.")
    @Nullable
    Duration duration;

    @Option(
            names = "--warmup",
            paramLabel = "TIME",
            converter = SpanOrZero.class,
            description =
                    "Sent first, and not timed; may be 0. Default: as long as --duration, but at most 30s; 30s for the first step of --find-max.")
    @Nullable
    Duration warmup;

    @Option(names = "--find-max", description = "Search for the highest rate that holds.")
    boolean findMax;

    @Option(
            names = "--max-p99",
            paramLabel = "TIME",
            description = "Exit 1 if p99 is over this. With --find-max, the limit for a rate to hold; default 1s.")
    @Nullable
    Duration maxP99;

    @Option(
            names = "--min-rate",
            paramLabel = "N",
            description = "Exit 1 if fewer events a second were both sent and answered. Written like --rate.")
    @Nullable
    String minRate;

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description = "How long to wait for an outcome before counting the rest as lost. Default: 2m.")
    Duration timeout = Replay.USUAL_TIMEOUT;

    @Option(names = "--json", description = "Print the result as one JSON object.")
    boolean json;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write the result with its latency plots as one HTML page.")
    @Nullable
    Path report;

    @Mixin
    ClusterOptions kafka;

    @Override
    public int run(Console console, StartedParts running) throws Exception {
        running.interruptOnSignal();
        LoadLimits limits = limits();
        double eventsASecond = Rates.parse("--rate", requireNonNullElse(rate, plan == null ? "10k" : "2k"));
        Load.checkZones(zones);
        List<Path> inputs = new ArrayList<>();
        Load load = load(eventsASecond, workload(console, inputs));
        if (!running.isStopping()) {
            warnings(load, limits).forEach(running::warn);
        }
        Findings findings;
        try (AtomicFile page = openReport(inputs)) {
            if (running.isStopping()) {
                return give(unstarted(load, limits, Ending.INTERRUPTED), page, console);
            }
            Background<Cluster> starting = new Background<>(() -> Deployment.namedOrPrivate(running, kafka, console));
            try {
                findings = measure(load, limits, starting.result(), console);
            } catch (InterruptedException e) {
                int exit = give(unstarted(load, limits, Ending.INTERRUPTED), page, console);
                if (!kafka.isGiven()) {
                    starting.awaitEnd(LAST_OF_A_START);
                }
                return exit;
            } catch (BadInputException mistyped) {
                throw mistyped;
            } catch (IOException | RuntimeException e) {
                findings = unstarted(load, limits, Ending.failed(e));
            }
            return give(findings, page, console);
        }
    }

    private LoadLimits limits() {
        Duration latency = findMax ? requireNonNullElse(maxP99, Duration.ofSeconds(1)) : maxP99;
        return new LoadLimits(latency, minRate == null ? null : Rates.parse("--min-rate", minRate));
    }

    private Load load(double eventsASecond, Workload workload) {
        Duration span = requireNonNullElse(duration, Duration.ofSeconds(findMax ? 10 : 60));
        // A search never goes back above a rate that failed, so a first step that is still cold would cap its result.
        Duration lead = findMax ? requireNonNullElse(warmup, FULL_WARMUP) : usualWarmup(span);
        return new Load(eventsASecond, workload, lead, span, timeout);
    }

    private Duration usualWarmup(Duration span) {
        return requireNonNullElse(warmup, Collections.min(List.of(span, FULL_WARMUP)));
    }

    private Load step(Load first, double eventsASecond) {
        return eventsASecond == first.rate() ? first : first.at(eventsASecond, usualWarmup(first.duration()));
    }

    private List<String> warnings(Load load, LoadLimits limits) {
        List<String> warnings = new ArrayList<>(Outlook.warnings(load));
        Double least = limits.minRate();
        if (!findMax && least != null && least > load.rate()) {
            warnings.add("--min-rate " + Rates.format(least) + " cannot be reached at --rate "
                    + Rates.format(load.rate()) + "; raise --rate");
        }
        return warnings;
    }

    private @Nullable AtomicFile openReport(List<Path> inputs) {
        return report == null ? null : new AtomicFile("--report", report, inputs);
    }

    private Findings unstarted(Load load, LoadLimits limits, Ending ending) {
        return Findings.of(LoadResult.ofNothing(load, ending), limits);
    }

    private Findings measure(Load load, LoadLimits limits, Cluster cluster, Console console) throws IOException {
        // Not even a process that is killed may leave an older report to pass for its own.
        if (report != null && Files.isRegularFile(report)) {
            Files.delete(report.toRealPath());
        }
        try (ProgressBar line = console.progress("", 0)) {
            return findMax
                    ? MaxSearch.find(
                            load.rate(), limits, next -> step(load, next).run(cluster, line::status), line::note)
                    : Findings.of(load.run(cluster, line::status), limits);
        }
    }

    /** Writes the report and prints the figures, each even if the other fails. Returns the exit code. */
    private int give(Findings findings, @Nullable AtomicFile page, Console console) throws IOException {
        Throwable cause = findings.ending().cause();
        try {
            if (page != null) {
                page.out().write(new LoadReport(findings).html());
                page.commit();
            }
        } finally {
            if (cause == null || findings.shown().throughput().events() > 0) {
                String figures = json ? FindingsJson.of(findings) : new FindingsText(findings).text();
                console.data().write(figures.getBytes(UTF_8));
            }
        }
        if (cause != null) {
            throw cause instanceof RuntimeException known ? known : new IllegalStateException(cause);
        }
        String failure = findings.failure();
        if (failure != null) {
            console.note("muster: " + failure);
            return 1;
        }
        return 0;
    }

    private Workload workload(Console console, List<Path> inputs) throws Exception {
        if (plan == null) {
            if (!values.values().isEmpty() || streets.isGiven()) {
                throw new BadInputException(
                        "--set, --map, --crs and --slowdown are for a plan; name one with --scenario");
            }
            return new EvenWindows(zones, requireNonNullElse(side, 100));
        }
        if (side != null) {
            throw new BadInputException(
                    "--side is for even windows, and --scenario sends a plan's own; give one of them");
        }
        InputOptions input = InputOptions.of(plan, streets);
        Variant variant = new Variant(null, null, null, null, null, FleetRules.NONE, values.values());
        try {
            Scenario scenario = new Background<>(() -> input.read(console).scenario(variant, console::note)).result();
            inputs.addAll(input.files);
            return new PlanCopies(scenario, zones);
        } catch (InterruptedException e) {
            inputs.add(plan);
            return new UnreadPlan(plan.toString(), zones);
        }
    }
}
