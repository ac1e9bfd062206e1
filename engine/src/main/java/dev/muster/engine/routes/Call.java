package dev.muster.engine.routes;

import dev.muster.engine.ground.Site;
import org.jspecify.annotations.Nullable;

/**
 * A run of pickups, or of drop-offs, at one place. A new rider is never put inside one. All that a search asks of a call is here, so
 * that it takes one read from memory. It does not change once its {@link Calls} are made.
 */
final class Call {
    final Site site;
    final int node;
    final double arrives;
    final boolean picksUp;
    /** How many of the route's stops have been made after it. */
    final int stopsMade;

    @Nullable
    Call next;

    /** How much later this call, and all after it, may be. */
    double slack = Double.POSITIVE_INFINITY;
    /** After it: the people aboard, and the parties. */
    int people;

    int parties;
    /** The people who get out at this call or later. */
    int stillToLeave;

    /** Whether a later call is a pickup. */
    boolean picksUpLater;

    Call(Site site, double arrives, boolean picksUp, int stopsMade) {
        this.site = site;
        this.arrives = arrives;
        this.picksUp = picksUp;
        this.stopsMade = stopsMade;
        node = site.node();
    }

    /** The start of what is left of the route, for a vehicle that has made this call and can leave that site at that time. */
    Call resumed(Site from, double departs) {
        Call start = new Call(from, departs, false, stopsMade);
        start.next = next;
        start.picksUpLater = picksUpLater;
        start.people = people;
        start.parties = parties;
        return start;
    }
}
