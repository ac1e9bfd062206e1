package dev.muster.simulator.verify;

import dev.muster.events.Json;
import dev.muster.events.Policy;
import dev.muster.events.Reason;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Taxis and umbrellas. A matching is maximum if no chain of reassignments leads from a request left out to an unused
 * resource (Berge). Its marks are a witness if nobody left out or marked can reach outside their own group (König).
 */
final class PairingProof implements Proof {
    private static final int NO_COLOUR = Integer.MIN_VALUE + 1;

    private final Rules rules;
    private final List<Asker> askers;
    private final List<Provider> providers;
    private final ColourTree tree;
    private final Groups groups = new Groups();
    private final boolean greedy;
    private final Map<String, Provider> byId = new HashMap<>();

    PairingProof(Rules rules, List<Asker> askers, List<Provider> providers) {
        this.rules = rules;
        this.askers = askers;
        this.providers = providers;
        tree = new ColourTree(rules, providers);
        greedy = rules.terms().policy() == Policy.NEAREST_FIRST;
    }

    @Override
    public void checkJobs(Provider provider) {
        if (provider.jobs.size() > 1) {
            throw provider.jobs
                    .get(1)
                    .wrong("is given " + provider.id() + ", which is double-booked: " + provider.jobs.get(0).id
                            + " has it too");
        }
        for (Asker job : provider.jobs) {
            if (!rules.inTime(job, provider, true)) {
                throw Proof.late(job, rules);
            }
            Proof.requireEta(job, rules.time(job, provider), 1);
        }
    }

    @Override
    public void checkOptimum() {
        Deque<Asker> movable = new ArrayDeque<>();
        for (Asker left : askers) {
            if (left.assignment != null) {
                continue;
            }
            for (Asker next = left; next != null; next = movable.poll()) {
                boolean direct = next.equals(left);
                tree.spread(next, 1, provider -> {
                    if (provider.jobs.isEmpty()) {
                        throw left.wrong("could have been served: " + provider.id() + " is unused, and "
                                + (direct ? "in reach" : "a chain of reassignments leads to it"));
                    }
                    if (!greedy) {
                        movable.add(provider.jobs.get(0));
                    }
                });
            }
        }
        if (!greedy) {
            checkMarks();
        }
    }

    private static int group(Provider provider) {
        return provider.jobs.isEmpty() ? 0 : Math.max(0, provider.jobs.get(0).shortage());
    }

    private void checkMarks() {
        tree.paint(PairingProof::group);
        for (Asker asker : askers) {
            int group = asker.shortage();
            if (asker.assignment == null && asker.refusal == null) {
                // A waiting request has no outcome to carry a mark, so it is in the group of whatever it reaches.
                Provider reached = tree.other(asker, NO_COLOUR, false);
                reached = reached != null ? reached : tree.other(asker, 0, true);
                group = reached == null ? 0 : group(reached);
            }
            if (asker.assignment != null && group == 0) {
                continue;
            }
            Provider outside = tree.other(asker, group > 0 ? group : NO_COLOUR, false);
            if (outside != null) {
                throw asker.wrong("can reach " + outside.id()
                        + ", which is not marked as in its shortage group, so the marks prove nothing");
            }
            groups.add(group, asker.assignment != null);
        }
    }

    @Override
    public String reason(Asker asker) {
        if (tree.other(asker, NO_COLOUR, false) != null) {
            return greedy ? "taken" : "outnumbered";
        }
        return tree.other(asker, NO_COLOUR, true) == null ? "out-of-reach" : "";
    }

    @Override
    public void checkFacts(Asker asker, Reason reason) {
        if (reason instanceof Reason.Outnumbered facts) {
            groups.check(asker, facts);
        } else if (reason instanceof Reason.OutOfReach facts) {
            if (byId.isEmpty()) {
                providers.forEach(provider -> byId.put(provider.id(), provider));
            }
            Provider named = byId.get(facts.quickest());
            double time = named == null ? 0 : rules.time(asker, named);
            if (named == null
                    || !named.at.equals(facts.from())
                    || !Rules.same(rules.limit(asker) + facts.lateBy(), time)
                    || tree.quicker(asker, time * (1 - Rules.ROUNDING)) != null) {
                throw asker.wrong("names " + facts.quickest() + " as its quickest resource, late by "
                        + Json.number(facts.lateBy()) + ", and that is not so");
            }
        }
    }
}
