package dev.muster.simulator.verify;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Assignment;
import dev.muster.events.Json;
import dev.muster.events.Reason;

/** What is particular to a service in checking a window. The window has at least one free resource. */
interface Proof {
    /** Refuses work that is late, double-booked, or has the wrong eta. */
    void checkJobs(Provider provider);

    /** Refuses a window that could have done better, or whose shortage marks are no witness. */
    void checkOptimum();

    /** The reason that a request left out of this window must be given. */
    String reason(Asker asker);

    /** Refuses facts that do not go with the reason. */
    void checkFacts(Asker asker, Reason reason);

    static void requireEta(Asker asker, double eta, int order) {
        Assignment claim = requireNonNull(asker.assignment);
        if (claim.order() != order) {
            throw asker.wrong("has order " + claim.order() + " on " + claim.resource() + ", where " + order
                    + " is due: the resource is double-booked or skips a turn");
        }
        if (!Rules.same(claim.eta(), eta)) {
            throw asker.wrong(
                    "has eta " + Json.number(claim.eta()) + ", but " + claim.resource() + " takes " + Json.number(eta));
        }
    }

    static WrongOutcomeException late(Asker asker, Rules rules) {
        Assignment claim = requireNonNull(asker.assignment);
        return asker.wrong("is out of reach of " + claim.resource() + ": it has " + Json.number(rules.limit(asker))
                + " " + rules.terms().timeUnit() + ", and that is too little");
    }
}
