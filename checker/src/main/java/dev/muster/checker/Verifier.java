package dev.muster.checker;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import dev.muster.checker.ledger.WrongOutcomeException;
import dev.muster.checker.ledger.ZoneLedger;
import dev.muster.checker.lines.PublishedVisit;
import dev.muster.checker.travel.PlainRoads;
import dev.muster.checker.window.Claim;
import dev.muster.checker.window.RouteCheck;
import dev.muster.checker.window.WindowCheck;
import dev.muster.checker.window.WindowOutcomes;
import dev.muster.events.Announcement;
import dev.muster.events.Decision;
import dev.muster.events.InvalidRecordException;
import dev.muster.events.Limits;
import dev.muster.events.Metric;
import dev.muster.events.Outcome;
import dev.muster.events.OutcomeJson;
import dev.muster.events.Route;
import dev.muster.events.Service;
import dev.muster.events.Spelling;
import dev.muster.events.Terms;
import dev.muster.events.Times;
import dev.muster.events.Visit;
import dev.muster.events.WindowSummary;
import dev.muster.formats.BadInputException;
import dev.muster.formats.Figures;
import dev.muster.formats.files.JsonRecords;
import dev.muster.formats.files.Source;
import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.graph.RoadGraph;
import dev.muster.simulator.FailureException;
import dev.muster.simulator.Format;
import dev.muster.simulator.Pipe;
import dev.muster.simulator.Scenario;
import java.io.IOException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks an outcome file against its scenario, a window at a time. */
public final class Verifier {
    private static final int MOST_READ_AHEAD = 4096;

    /** An outcome and the line it stands on. */
    private record Entry(Outcome outcome, int line) {}

    private final Map<String, ZoneLedger> zones = new LinkedHashMap<>();
    private final Map<String, WindowOutcomes> open = new HashMap<>();
    private int lastLine = 1;
    private long windows;
    private long decisions;
    private long unproven;
    private boolean ranLines;
    private boolean hadDoors;
    private long uncheckedTotals;

    private final IdentityHashMap<RoadGraph, PlainRoads> graphs = new IdentityHashMap<>();
    private final @Nullable RoadMap map;
    private final Runnable afterEachWindow;

    private Verifier(Scenario scenario, Runnable afterEachWindow) {
        this.afterEachWindow = afterEachWindow;
        map = scenario.requireItsMap().map();
        scenario.scripts().forEach(script -> zones.put(script.zone(), new ZoneLedger(script)));
    }

    /**
     * Returns a sentence on what was shown.
     *
     * @throws FailureException naming the first wrong outcome
     */
    public static String verify(Scenario scenario, Source outcomes) {
        return verify(scenario, outcomes, () -> {});
    }

    /** The same, for a caller that shows progress. */
    public static String verify(Scenario scenario, Source outcomes, Runnable afterEachWindow) {
        if (outcomes.name().toLowerCase(Locale.ROOT).matches(".*\\.(csv|geojson)")) {
            throw new BadInputException(outcomes.name()
                    + ": verify needs outcomes as JSON Lines; write them with an --out that ends in .jsonl");
        }
        Verifier verifier = new Verifier(scenario, afterEachWindow);
        try {
            verifier.checkAll(outcomes);
            verifier.finish();
        } catch (WrongOutcomeException e) {
            throw new FailureException(
                    outcomes.name() + ": line " + e.line + ": " + Spelling.printable(String.valueOf(e.getMessage()))
                            + (scenario.format() == Format.TRIPS
                                    ? " (are --fleet and the other options those it was made with?)"
                                    : "")
                            + preparedAnew(scenario));
        }
        return verifier.verdict();
    }

    /** Outcomes do not say which map they were made on, and an earlier release prepared a source into other times. */
    private static String preparedAnew(Scenario scenario) {
        RoadMap map = scenario.map();
        return map == null
                        || map.source() == null
                        || scenario.roadTerms().findAny().isEmpty()
                ? ""
                : "\nIf an earlier Muster made these outcomes, it prepared the map differently. Have that Muster run muster map SOURCE --out old.map, and verify with --map old.map";
    }

    private String verdict() {
        if (uncheckedTotals == 0) {
            return whatHolds();
        }
        return whatHolds() + " In " + Figures.count(uncheckedTotals)
                + " of the windows, the total time to entry was not checked against the least.";
    }

    private String whatHolds() {
        String valid = "OK: " + Figures.count(decisions) + " decisions in " + Figures.count(windows)
                + (windows == 1 ? " window" : " windows") + " are valid";
        if (unproven == 0) {
            // With doors, no policy promises the soonest finish.
            return valid + ", and no window could have served more" + (hadDoors ? "." : " or finished sooner.");
        }
        if (ranLines) {
            long visits =
                    zones.values().stream().mapToLong(zone -> zone.lines.visits).sum();
            return valid + ", and the lines keep their rules in " + Figures.count(visits)
                    + (visits == 1 ? " visit" : " visits") + " to stops; " + Figures.count(unproven)
                    + " of the windows claim no optimum.";
        }
        return valid + "; " + Figures.count(unproven)
                + " of the windows ran nearest-first, shared rides or failed, and claim no optimum.";
    }

    /** This thread reads while another checks. */
    private void checkAll(Source outcomes) {
        try (Pipe<Entry> checks = new Pipe<>(MOST_READ_AHEAD, entry -> check(entry.outcome, entry.line))) {
            try {
                JsonRecords.each(outcomes, Limits.OUTCOME_BYTES, (json, line) -> checks.accept(read(json, line)));
            } finally {
                // A wrong outcome is named in place of a later line that cannot be read.
                checks.finish();
            }
        }
    }

    private static Entry read(JsonParser json, int line) throws IOException {
        try {
            return new Entry(OutcomeJson.read(json), line);
        } catch (InvalidRecordException e) {
            throw new WrongOutcomeException(line, "not a whole outcome: " + e.getMessage());
        }
    }

    private void check(Outcome outcome, int line) {
        lastLine = line;
        ZoneLedger ledger = zones.get(outcome.zone());
        Announcement due = ledger == null ? null : ledger.next();
        if (ledger == null || due == null || !due.id().equals(outcome.window()) || due.time() != outcome.time()) {
            throw new WrongOutcomeException(
                    line,
                    "this is from window " + outcome.window() + " of zone " + outcome.zone() + " at "
                            + Times.format(outcome.time()) + ", but the scenario has "
                            + (due == null
                                    ? "no such window left"
                                    : due.id() + " at " + Times.format(due.time()) + " next"));
        }
        WindowOutcomes told = open.computeIfAbsent(outcome.zone(), zone -> new WindowOutcomes());
        if (outcome instanceof WindowSummary summary) {
            open.remove(outcome.zone());
            WindowCheck window = new WindowCheck(ledger, roads(due, false), roads(due, true), line);
            if (!window.check(told, summary)) {
                unproven++;
            }
            ranLines |= window.hasLines();
            hadDoors |= window.hasDoors();
            uncheckedTotals += window.totalIsUnchecked() ? 1 : 0;
            windows++;
            afterEachWindow.run();
            decisions += told.claims().size();
        } else if (outcome instanceof Route route) {
            told.routes().add(new RouteCheck.Sent(route, line));
        } else if (outcome instanceof Visit visit) {
            told.visits().add(new PublishedVisit(visit, line));
        } else {
            told.claims().add(new Claim((Decision) outcome, line));
        }
    }

    private @Nullable PlainRoads roads(Announcement window, boolean forLines) {
        Terms terms = window.terms();
        // A window that is recorded as failed may have failed for want of its map.
        if (terms.metric() != Metric.ROAD || (map == null && window.recordedFailure() != null)) {
            return null;
        }
        Mode mode = terms.service() == Service.UMBRELLA ? Mode.FOOT : Mode.driving(terms.drivesAsABus(forLines));
        return graphs.computeIfAbsent(
                requireNonNull(map).graph(mode),
                graph -> new PlainRoads(
                        graph, mode == Mode.FOOT ? requireNonNull(map).fields() : null));
    }

    private void finish() {
        zones.forEach((zone, ledger) -> {
            Announcement due = ledger.next();
            if (due != null) {
                throw new WrongOutcomeException(
                        lastLine, "the file ends without the window outcome of " + due.id() + " in zone " + zone);
            }
        });
    }
}
