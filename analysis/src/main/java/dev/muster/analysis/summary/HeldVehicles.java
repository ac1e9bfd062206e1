package dev.muster.analysis.summary;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.analysis.journeys.StopVisit;
import dev.muster.events.Line;
import dev.muster.formats.Durations;
import dev.muster.formats.Figures;
import dev.muster.simulator.plan.ResourceGroup;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds those who miss their arriveBy by less than their part-loaded vehicle stood waiting for riders who never came. */
final class HeldVehicles {
    private final Fates fates;
    private final long late;
    private long madeLate;
    private double longestIdleMillis;

    HeldVehicles(ActResult result) {
        fates = result.fates;
        late = result.everyone()
                .where(i -> fates.isServed(i) && !fates.isInTime(i))
                .people();
        if (late == 0) {
            return;
        }
        Map<String, Cohort> riders = result.byResource();
        for (ResourceGroup group : result.lines.groups()) {
            Line line = requireNonNull(group.line()).line();
            result.lines
                    .visitsOf(group)
                    .filter(visit -> isHeld(visit, line, requireNonNullElse(group.room(), 1)))
                    .forEach(visit -> add(visit, line, riders.get(visit.vehicle())));
        }
    }

    /** A call that outlasts the hold was ended by the boarding. */
    private static boolean isHeld(StopVisit visit, Line line, int seats) {
        return visit.index() == 0
                && Double.isNaN(visit.departure())
                && visit.boarded() > 0
                && visit.aboard() < seats
                && visit.left() - visit.docked()
                        <= Math.rint(1000 * requireNonNullElse(line.hold(), Line.USUAL_HOLD_SECONDS));
    }

    private void add(StopVisit visit, Line line, @Nullable Cohort riders) {
        if (riders == null) {
            return;
        }
        int[] boarded = riders.members()
                .filter(i -> visit.docked() <= Math.rint(fates.waitEnded[i]) && fates.waitEnded[i] <= visit.left())
                .toArray();
        double millisEach = 1000 * requireNonNullElse(line.board(), Line.USUAL_BOARD_SECONDS);
        double allAboard = Arrays.stream(boarded)
                .mapToDouble(i -> fates.waitEnded[i] + millisEach * fates.heads(i))
                .max()
                .orElse(visit.left());
        double idle = visit.left() - allAboard;
        for (int i : boarded) {
            if (!fates.isInTime(i)
                    && fates.arrived[i] - idle <= (double) fates.request(i).arriveBy()) {
                madeLate += fates.heads(i);
                longestIdleMillis = Math.max(longestIdleMillis, idle);
            }
        }
    }

    boolean explainAllLateness() {
        return late > 0 && madeLate == late;
    }

    /** Empty if no hold made anyone late. */
    Optional<String> sentence() {
        if (madeLate == 0) {
            return Optional.empty();
        }
        return Optional.of("The line's hold makes " + Figures.people(madeLate)
                + " late: a part-loaded vehicle stood for up to " + Durations.inWords(longestIdleMillis / 1000)
                + " after its last rider had boarded. Try a shorter hold.");
    }
}
