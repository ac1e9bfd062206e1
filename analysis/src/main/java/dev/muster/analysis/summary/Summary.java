package dev.muster.analysis.summary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.muster.analysis.journeys.Journeys;
import dev.muster.events.Causes;
import dev.muster.events.Json;
import dev.muster.events.Outcome;
import dev.muster.events.Reason;
import dev.muster.events.Service;
import dev.muster.events.Spelling;
import dev.muster.events.Terms;
import dev.muster.events.Unserved;
import dev.muster.events.WindowSummary;
import dev.muster.formats.Figures;
import dev.muster.simulator.Format;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.ZoneScript;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a run came to, as a contest format's answers, as a table, or as JSON. Takes outcomes in zone order. */
public final class Summary implements Consumer<Outcome> {
    private final Scenario scenario;
    private final Map<String, Tally> zones = new LinkedHashMap<>();
    private final RideStatistics rides;
    private final IgnoredEvents ignored;
    private final Journeys journeys;
    private final @Nullable PlanResult plan;
    private final boolean followsJourneys;
    private boolean metres = true;
    private boolean interrupted;
    private @Nullable WindowSummary stranded;
    private @Nullable String failure;

    public Summary(Scenario scenario) {
        this(scenario, true);
    }

    /** One of which only {@link #text} will be asked, once every outcome is in. A contest's answers need no journeys. */
    public static Summary forItsText(Scenario scenario) {
        return new Summary(scenario, !scenario.format().isContest());
    }

    private Summary(Scenario scenario, boolean followsJourneys) {
        this.followsJourneys = followsJourneys;
        this.scenario = scenario;
        plan = scenario.plan() == null ? null : new PlanResult(scenario.plan());

        rides = new RideStatistics(scenario);
        ignored = new IgnoredEvents(scenario);
        journeys = new Journeys(scenario, rides);
        journeys.listen(new Journeys.Listener() {
            @Override
            public void outcome(Outcome outcome, Terms terms) {
                metres &= terms.service() != Service.TAXI
                        || terms.metric().isOnTheGlobe()
                        || scenario.format() == Format.TRIPS;
            }
        });
        if (plan != null) {
            journeys.listen(plan);
        }
        for (ZoneScript script : scenario.scripts()) {
            zones.put(script.zone(), new Tally());
        }
    }

    @Override
    public void accept(Outcome outcome) {
        requireNonNull(zones.get(outcome.zone())).add(outcome);
        if (followsJourneys) {
            journeys.accept(outcome);
        }
        ignored.add(outcome);
        if (stranded == null && outcome instanceof WindowSummary window && window.offMap() > 0) {
            stranded = window;
        }
        if (failure == null
                && outcome instanceof Unserved unserved
                && unserved.reason() instanceof Reason.WindowFailed failed) {
            failure = "window " + outcome.window() + " of zone " + outcome.zone() + " failed: " + failed.message();
        } else if (failure == null && outcome instanceof WindowSummary window && !window.complete()) {
            failure =
                    "window " + outcome.window() + " of zone " + outcome.zone() + " was solved without all its events";
        }
    }

    /** No more outcomes will come. A contest's answers and a plan's head counts would then be wrong, so they are left out. */
    public void markInterrupted() {
        interrupted = true;
    }

    /** The first window that failed or was incomplete, if any did. */
    public @Nullable String failure() {
        return failure;
    }

    /** About events that changed nothing. */
    public List<String> warnings() {
        List<String> warnings = ignored.warnings();
        if (stranded != null) {
            warnings.add("in window " + stranded.window() + " of zone " + stranded.zone() + ", "
                    + Figures.count(stranded.offMap())
                    + " of the resources are over 500 m from any road, and get no work");
        }
        return warnings;
    }

    /** For other outputs to listen to. */
    public Journeys journeys() {
        return journeys;
    }

    /** Null unless the scenario is a plan's. */
    public @Nullable PlanResult plan() {
        return plan;
    }

    public RideStatistics rides() {
        return rides;
    }

    public Tally total() {
        Tally total = new Tally();
        zones.values().forEach(total::add);
        return total;
    }

    public String text() {
        if (interrupted) {
            return "INTERRUPTED after " + Figures.count(total().windows) + " of " + Figures.count(scenario.windows())
                    + " windows\n\n" + table();
        }
        if (plan != null) {
            return plan.text();
        }
        return scenario.format().isContest() ? answers() : table();
    }

    private String answers() {
        StringBuilder text = new StringBuilder();
        int number = 0;
        for (Tally zone : zones.values()) {
            switch (scenario.format()) {
                case RAIN ->
                    text.append("Scenario #")
                            .append(++number)
                            .append(":\n")
                            .append(zone.served)
                            .append("\n\n");
                case MISSILE ->
                    text.append(Figures.fixed(requireNonNull(zone.last).lastEta(), 6))
                            .append('\n');
                default -> text.append(zone.served).append('\n');
            }
        }
        return text.toString();
    }

    private String table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("zone", "service", "policy", "windows", "requests", "served", "share"));
        zones.forEach((name, zone) -> {
            WindowSummary last = zone.last;
            String service = last == null ? "" : last.service().toString();
            String policy = last == null ? "" : last.policy().toString();
            rows.add(row(Spelling.printable(name), service, policy, zone));
        });
        Tally total = total();
        if (zones.size() > 1) {
            rows.add(row("all", "", "", total));
        }
        StringBuilder text =
                new StringBuilder(Figures.table(rows, 3)).append('\n').append(rides.text(metres));
        if (total.unserved > 0) {
            StringJoiner reasons = new StringJoiner(", ", "unserved: ", "\n");
            total.reasons.forEach((word, count) -> reasons.add(Figures.count(count) + " " + word));
            text.append(reasons)
                    .append("by cause: ")
                    .append(causes(total.causes))
                    .append('\n')
                    .append(total.causes.advice())
                    .append('\n');
        }
        if (total.ignored > 0) {
            text.append("ignored events: ")
                    .append(Figures.count(total.ignored))
                    .append(" (their requests were already decided)\n");
        }
        if (scenario.skippedRows() > 0) {
            text.append("skipped rows: ")
                    .append(Figures.count(scenario.skippedRows()))
                    .append('\n');
        }
        if (total.waiting > 0 && !interrupted) {
            text.append("still waiting: ")
                    .append(Figures.count(total.waiting))
                    .append(" (a last announcement with \"final\":true decides them)\n");
        }
        return text.toString();
    }

    /** As in "12 too-few, 3 misplaced". */
    public static String causes(Causes causes) {
        return causes.counts().entrySet().stream()
                .map(cause -> Figures.count(cause.getValue()) + " " + cause.getKey())
                .collect(Collectors.joining(", "));
    }

    private static List<String> row(String name, String service, String policy, Tally tally) {
        return List.of(
                name,
                service,
                policy,
                Figures.count(tally.windows),
                Figures.count(tally.requests()),
                Figures.count(tally.served),
                Figures.percent(tally.servedShare()));
    }

    public String json() {
        Tally total = total();
        return new String(
                        Json.bytes(json -> {
                            json.writeStartObject();
                            json.writeNumberField("requests", total.requests());
                            json.writeNumberField("served", total.served);
                            json.writeNumberField("unserved", total.unserved);
                            json.writeNumberField("waiting", total.waiting);
                            json.writeNumberField("windows", total.windows);
                            json.writeNumberField("incompleteWindows", total.incomplete);
                            Json.number(json, "totalEta", total.totalEta);
                            json.writeNumberField("skippedRows", scenario.skippedRows());
                            Json.number(json, "servedShare", total.servedShare());
                            rides.write(json);
                            total.writeUnserved(json, plan == null || interrupted ? null : plan.advice());
                            json.writeNumberField("ignoredEvents", total.ignored);
                            if (interrupted) {
                                json.writeBooleanField("interrupted", true);
                            } else if (plan != null) {
                                plan.write(json);
                            }
                            json.writeEndObject();
                        }),
                        UTF_8)
                + "\n";
    }
}
