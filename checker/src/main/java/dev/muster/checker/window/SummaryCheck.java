package dev.muster.checker.window;

import dev.muster.checker.ledger.TrackedResource;
import dev.muster.checker.ledger.WrongOutcomeException;
import dev.muster.checker.travel.TravelArithmetic;
import dev.muster.events.Announcement;
import dev.muster.events.Assignment;
import dev.muster.events.Json;
import dev.muster.events.WindowSummary;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.LongSupplier;

/** Checks the figures of a window's summary against what its outcomes come to. */
final class SummaryCheck {
    private final WindowSummary summary;
    private final int summaryLine;

    SummaryCheck(WindowSummary summary, int summaryLine) {
        this.summary = summary;
        this.summaryLine = summaryLine;
    }

    void checkOffMap(int resources) {
        requireFigure("offMap", summary.offMap(), resources);
    }

    void checkDecisions(List<Claim> claims, int asking) {
        double[] etas = claims.stream()
                .filter(claim -> claim.outcome() instanceof Assignment)
                .mapToDouble(claim -> ((Assignment) claim.outcome()).eta())
                .toArray();
        requireFigure("served", summary.served(), etas.length);
        requireFigure("unserved", summary.unserved(), claims.size() - etas.length);
        requireFigure("waiting", summary.waiting(), asking - claims.size());
        requireFigure("totalEta", summary.totalEta(), Arrays.stream(etas).sum());
        requireFigure("lastEta", summary.lastEta(), Arrays.stream(etas).reduce(0, Math::max));
    }

    void checkResources(Collection<TrackedResource> free, long inService) {
        requireFigure("free", summary.free(), (double)
                free.stream().filter(resource -> resource.roomLeft() > 0).count());
        requireFigure("places", summary.places(), (double) Math.min(
                Integer.MAX_VALUE,
                free.stream().mapToLong(TrackedResource::roomLeft).sum()));
        requireFigure("busy", summary.busy(), (double) inService - summary.free());
    }

    /** Files from before these two fields existed leave them out. */
    void checkPassedOver(int ignored, LongSupplier expired) {
        if (summary.ignored() > 0) {
            requireFigure("ignored", summary.ignored(), ignored);
        }
        if (summary.expired() > 0) {
            requireFigure("expired", summary.expired(), (double) expired.getAsLong());
        }
    }

    void checkComplete(Announcement announcement) {
        if (!summary.complete() && !announcement.isRecordedIncomplete()) {
            throw new WrongOutcomeException(
                    summaryLine, "the window is marked incomplete, so it was not solved on this scenario's events");
        }
    }

    private void requireFigure(String field, double claimed, double due) {
        if (!TravelArithmetic.same(claimed, due)) {
            throw new WrongOutcomeException(
                    summaryLine,
                    "the window has " + field + " " + Json.number(claimed) + ", but its outcomes come to "
                            + Json.number(due));
        }
    }
}
