package dev.muster.checker.window;

import dev.muster.checker.ledger.TrackedRequest;
import dev.muster.checker.lines.LineCheck;
import dev.muster.checker.travel.TravelArithmetic;
import dev.muster.events.Announcement;
import dev.muster.events.Service;
import dev.muster.events.Terms;

/** Which requests may take part in one window. */
final class Eligibility {
    private final Announcement announcement;
    private final Terms terms;
    private final TravelArithmetic arithmetic;
    private final LineCheck lines;

    Eligibility(Announcement announcement, TravelArithmetic arithmetic, LineCheck lines) {
        this.announcement = announcement;
        this.arithmetic = arithmetic;
        this.lines = lines;
        terms = announcement.terms();
    }

    /** In milliseconds: how much longer it may wait. */
    double patience(TrackedRequest request) {
        return request.maxWait == null
                ? Double.POSITIVE_INFINITY
                : terms.timeUnit().toMillis(request.maxWait) - (double) (announcement.time() - request.since);
    }

    /** Whether it is in the running for the resources that work on demand. */
    boolean competes(TrackedRequest request) {
        return !request.cancelled
                && !lines.carries(request)
                && fits(request)
                && !isOffMap(request)
                && (request.lastWindow == null || patience(request) >= 0);
    }

    boolean fits(TrackedRequest request) {
        return terms.misfit(request.latest) == null;
    }

    boolean isOffMap(TrackedRequest request) {
        return !arithmetic.covers(request.at)
                || (terms.service() == Service.TAXI && request.to != null && !arithmetic.covers(request.to));
    }
}
