package dev.muster.checker.window;

import static java.util.Objects.requireNonNull;

import dev.muster.checker.ledger.TrackedRequest;
import dev.muster.checker.proofs.Proof;
import dev.muster.events.Announcement;
import dev.muster.events.Policy;
import org.jspecify.annotations.Nullable;

/** Checks that a request which gets nothing is refused in the right window, and for the right reason. */
final class RefusalCheck {
    private final Announcement announcement;
    private final Eligibility eligibility;
    private final boolean shared;

    RefusalCheck(Announcement announcement, Eligibility eligibility) {
        this.announcement = announcement;
        this.eligibility = eligibility;
        shared = announcement.terms().policy() == Policy.SHARED;
    }

    /** A request must be decided when it can wait no longer, and not before. */
    void checkTiming(TrackedRequest request, boolean atOnce) {
        boolean mayWait = !atOnce
                && !request.cancelled
                && !eligibility.isOffMap(request)
                && request.maxWait != null
                && eligibility.patience(request) >= 0
                && !announcement.isFinal();
        if (request.assignment == null && mayWait == (request.refusal != null)) {
            throw request.wrong(mayWait ? "is unserved while it still has time to wait" : "is never decided");
        }
    }

    void checkReason(TrackedRequest request, @Nullable Proof proof, boolean fails) {
        boolean current = !fails && eligibility.competes(request);
        String due = reasonDue(request, proof, fails);
        if (request.refusal == null) {
            request.lastWindow = announcement.id();
            // A shared ride keeps the reason of a window that had vehicles, even once there are none.
            if (!shared || !request.lastReason.equals(Proof.EITHER_REASON)) {
                request.lastReason = due;
            }
            return;
        }
        if (!due.equals(Proof.EITHER_REASON)) {
            request.require("reason", request.refusal.reason().word(), due);
        }
        // A shared ride that found no room keeps that reason for as long as nothing could give it some.
        boolean wasShared = shared || due.equals(Proof.EITHER_REASON);
        if (wasShared && !current && request.refusal.asOf() != null) {
            return;
        }
        boolean ranOutEarlier = !current && !fails && !request.cancelled && !eligibility.isOffMap(request);
        request.require("asOf", request.refusal.asOf(), ranOutEarlier ? request.lastWindow : null);
        if (current && proof != null) {
            proof.checkFacts(request, request.refusal.reason());
        }
    }

    /** The rules come in the order of the table of reasons in docs/outcomes.md. There is no proof if no resource is free. */
    private String reasonDue(TrackedRequest request, @Nullable Proof proof, boolean fails) {
        boolean competed = !fails && eligibility.competes(request);
        if (competed && proof == null) {
            return "no-resource";
        }
        if (competed) {
            // One of out-of-reach, fenced-in, outnumbered, taken, no-room and out-of-time.
            return requireNonNull(proof).reason(request);
        }
        if (eligibility.isOffMap(request) && !request.cancelled && !fails) {
            return "off-map";
        }
        if (request.cancelled) {
            return "cancelled";
        }
        if (fails) {
            return "window-failed";
        }
        // Its time has run out, so it keeps the reason of the last window in which it had some.
        return request.lastReason;
    }
}
