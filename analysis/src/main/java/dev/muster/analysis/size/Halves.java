package dev.muster.analysis.size;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Announcement;
import dev.muster.events.Assignment;
import dev.muster.events.Decision;
import dev.muster.events.Event;
import dev.muster.events.JoinedStops;
import dev.muster.events.Line;
import dev.muster.events.Outcome;
import dev.muster.events.ResourcePosition;
import dev.muster.events.RideRequest;
import dev.muster.events.WindowSummary;
import dev.muster.simulator.ZoneScript;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A plan's act as two zones: its lines with their riders, and its vehicles on demand with theirs. A line's riders take no cab, and
 * cabs take no bay, so neither half bears on the other. This needs every line to be known from the first window, as a plan's are.
 */
final class Halves {
    final ZoneScript lines;
    final ZoneScript onDemand;
    /** For each request, how many came before it. A window decides them in that order. */
    private final Map<String, Integer> turns = new HashMap<>();

    Halves(ZoneScript whole) {
        JoinedStops joined = joinedStops(whole);
        List<Event> ofLines = new ArrayList<>();
        List<Event> others = new ArrayList<>();
        for (Event event : whole.events()) {
            if (event instanceof Announcement) {
                ofLines.add(event);
                others.add(event);
            } else if (event instanceof RideRequest ride) {
                turns.put(ride.id(), turns.size());
                (joined.joins(ride.at(), ride.to()) ? ofLines : others).add(ride);
            } else {
                (event instanceof ResourcePosition report && report.line() != null ? ofLines : others).add(event);
            }
        }
        lines = ZoneScript.inOrder(whole.zone(), ofLines);
        onDemand = ZoneScript.inOrder(whole.zone(), others);
    }

    /** Whether it has vehicles of both kinds. */
    static boolean hasBoth(ZoneScript whole) {
        return whole.events().stream()
                        .filter(ResourcePosition.class::isInstance)
                        .map(report -> ((ResourcePosition) report).line() == null)
                        .distinct()
                        .count()
                > 1;
    }

    private static JoinedStops joinedStops(ZoneScript whole) {
        JoinedStops joined = new JoinedStops();
        Set<String> seen = new HashSet<>();
        for (Event event : whole.events()) {
            Line line = event instanceof ResourcePosition report ? report.line() : null;
            if (line != null && seen.add(line.name())) {
                joined.add(line);
            }
        }
        return joined;
    }

    /** Gives the outcomes of the whole, in its order: for each window the decisions, the routes, the visits and the summary. */
    void join(List<Outcome> ofLines, List<Outcome> ofOthers, Consumer<Outcome> whole) {
        Iterator<Outcome> lineOutcomes = ofLines.iterator();
        Iterator<Outcome> otherOutcomes = ofOthers.iterator();
        while (lineOutcomes.hasNext()) {
            List<Decision> decisions = new ArrayList<>();
            List<Outcome> movements = new ArrayList<>();
            WindowSummary others = takeAWindow(otherOutcomes, decisions, movements);
            WindowSummary onLines = takeAWindow(lineOutcomes, decisions, movements);
            decisions.sort(Comparator.comparingInt(decision -> requireNonNull(turns.get(decision.request()))));
            decisions.forEach(whole);
            movements.forEach(whole);
            whole.accept(sum(others, onLines, decisions));
        }
    }

    private static WindowSummary takeAWindow(
            Iterator<Outcome> outcomes, List<Decision> decisions, List<Outcome> movements) {
        while (true) {
            Outcome outcome = outcomes.next();
            if (outcome instanceof WindowSummary summary) {
                return summary;
            }
            if (outcome instanceof Decision decision) {
                decisions.add(decision);
            } else {
                movements.add(outcome);
            }
        }
    }

    /** The etas are added again in their order, so that the total has the same last digits. */
    private static WindowSummary sum(WindowSummary one, WindowSummary other, List<Decision> decisions) {
        double totalEta = 0;
        for (Decision decision : decisions) {
            totalEta += decision instanceof Assignment served ? served.eta() : 0;
        }
        return new WindowSummary(
                one.run(),
                one.zone(),
                one.window(),
                one.time(),
                one.served() + other.served(),
                one.unserved() + other.unserved(),
                one.waiting() + other.waiting(),
                totalEta,
                Math.max(one.lastEta(), other.lastEta()),
                one.complete() && other.complete(),
                one.free() + other.free(),
                one.busy() + other.busy(),
                one.service(),
                one.policy(),
                one.timeUnit(),
                one.ignored() + other.ignored(),
                one.expired() + other.expired(),
                one.places() + other.places(),
                one.offMap() + other.offMap());
    }
}
