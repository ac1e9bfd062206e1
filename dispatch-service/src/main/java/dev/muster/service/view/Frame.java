package dev.muster.service.view;

import dev.muster.events.Assignment;
import dev.muster.events.Outcome;
import dev.muster.events.Position;
import dev.muster.events.Unserved;
import dev.muster.events.WindowSummary;
import java.util.List;

/**
 * One closed window.
 *
 * @param cursor the offset of its {@code window} outcome, which is the same on every instance
 * @param decisions fewer than the summary counts if the window was too large to keep, or began before the view did
 */
public record Frame(
        long cursor, WindowSummary summary, List<Outcome> decisions, double meanWaitSeconds, long solveMicros) {
    static Frame of(long cursor, WindowSummary summary, List<Outcome> decisions, long solveMicros) {
        double wait = decisions.stream()
                .filter(Assignment.class::isInstance)
                .map(Assignment.class::cast)
                .mapToDouble(assignment -> assignment.waited() + assignment.eta())
                .average()
                .orElse(Double.NaN);
        return new Frame(
                cursor,
                summary,
                List.copyOf(decisions),
                wait * summary.timeUnit().millis() / 1000,
                solveMicros);
    }

    /** The request that a decision is about. */
    public static String request(Outcome decision) {
        return decision instanceof Assignment assignment ? assignment.request() : ((Unserved) decision).request();
    }

    public static Position at(Outcome decision) {
        return decision instanceof Assignment assignment ? assignment.at() : ((Unserved) decision).at();
    }
}
