package dev.muster.service.stream;

import dev.muster.events.Assignment;
import dev.muster.events.Outcome;
import dev.muster.events.Unserved;
import dev.muster.service.zone.Verdict;

/**
 * How far the open window's outcomes have been published, and of which verdict. After a crash the window is solved
 * again, and the count only means something if the verdict is the same.
 *
 * @param fingerprint of who gets what
 * @param failure why the window failed, which a second attempt might not; empty if it was solved
 */
record Sent(int outcomes, int fingerprint, String failure) {
    static final Sent NOTHING = new Sent(0, 0, "");

    static Sent none(Verdict verdict) {
        int fingerprint = 0;
        for (Outcome outcome : verdict.outcomes()) {
            int who = outcome instanceof Assignment job
                    ? job.request().hashCode() + 17 * job.resource().hashCode()
                    : outcome instanceof Unserved left ? left.request().hashCode() : 0;
            fingerprint = 31 * fingerprint + who;
        }
        return new Sent(0, fingerprint, verdict.failure());
    }

    Sent upTo(int count) {
        return new Sent(count, fingerprint, failure);
    }
}
