package dev.muster.analysis.size;

import dev.muster.events.Json;
import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.formats.Durations;
import dev.muster.simulator.input.plan.PlanDocument;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What is enough.
 *
 * @param served the share of the people, counting only those in time for their {@code arriveBy}
 * @param p90Wait that nine in ten of the served do not exceed
 */
public record Goal(double served, @Nullable Duration p90Wait) {
    private static final double REAL_GAIN = 0.1;

    public static Goal of(String served, @Nullable Duration p90Wait) {
        double share = PlanDocument.share(served);
        if (!(share > 0)) {
            throw new BadInputException(
                    "--served is " + Spelling.quote(served) + "; it must be a share above 0, such as 98% or 0.98");
        }
        return new Goal(share, p90Wait);
    }

    boolean isMetBy(double share, double p90Seconds) {
        return share >= served - 1e-12 && (p90Wait == null || p90Seconds <= p90Wait.toMillis() / 1000.0);
    }

    /** How far the run is inside the goal, as a share, on the part where it does worst. It is below 0 if the run falls short. */
    double margin(Run run) {
        double ofPeople = run.share() - served;
        return p90Wait == null ? ofPeople : Math.min(ofPeople, 1 - 1000 * run.p90Wait() / (double) p90Wait.toMillis());
    }

    /** Whether the later run closes a tenth of some gap that the earlier one left to the goal. */
    boolean isNearer(Run later, Run earlier) {
        double shareGap = served - earlier.share();
        double waitGap = p90Wait == null ? 0 : earlier.p90Wait() - p90Wait.toMillis() / 1000.0;
        return (shareGap > 0 && later.share() - earlier.share() >= REAL_GAIN * shareGap)
                || (waitGap > 0 && earlier.p90Wait() - later.p90Wait() >= REAL_GAIN * waitGap);
    }

    /** {@code inTime} is whether anyone has an {@code arriveBy}. */
    String inWords(boolean inTime) {
        return Json.number(Math.rint(1e6 * served) / 1e4) + "% served" + (inTime ? " in time" : "")
                + (p90Wait == null
                        ? ""
                        : ", nine in ten of them within " + Durations.inWords(p90Wait.toMillis() / 1000.0));
    }
}
