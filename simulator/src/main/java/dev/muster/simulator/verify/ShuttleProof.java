package dev.muster.simulator.verify;

import dev.muster.events.Json;
import dev.muster.events.Reason;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The shuttle. The most trips are counted afresh: by deadline, dropping the longest trip whenever one is late. */
record ShuttleProof(Rules rules, List<Asker> askers, Provider shuttle, int summaryLine) implements Proof {
    private double trip(Asker rider) {
        return 2 * rules.distance(rider.at, shuttle.at);
    }

    /** Whole distances add up exactly. Any others are given the benefit of rounding, or denied it. */
    private boolean fits(double driven, Asker rider, boolean doubtful) {
        double needed = driven * rules.terms().timeUnit().millis();
        double allowed = shuttle.speed() * rider.limitMillis;
        boolean exact = driven == Math.rint(driven) && allowed == Math.rint(allowed);
        return needed * (exact ? 1 : doubtful ? 1 - Rules.ROUNDING : 1 + Rules.ROUNDING) <= allowed;
    }

    @Override
    public void checkJobs(Provider provider) {
        double driven = 0;
        int order = 0;
        for (Asker job : provider.jobs) {
            driven += trip(job);
            Proof.requireEta(job, driven / shuttle.speed(), ++order);
            if (!fits(driven, job, true)) {
                throw Proof.late(job, rules);
            }
        }
    }

    @Override
    public void checkOptimum() {
        PriorityQueue<Double> kept = new PriorityQueue<>(Comparator.reverseOrder());
        double driven = 0;
        for (Asker rider : askers.stream()
                .sorted(Comparator.<Asker>comparingDouble(asker -> asker.limitMillis)
                        .thenComparingDouble(this::trip))
                .toList()) {
            kept.add(trip(rider));
            driven += trip(rider);
            if (!fits(driven, rider, false)) {
                driven -= kept.remove();
            }
        }
        if (kept.size() > shuttle.jobs.size()) {
            throw new WrongOutcomeException(
                    summaryLine,
                    "more could have been served: the shuttle can make " + kept.size() + " trips, not "
                            + shuttle.jobs.size());
        }
    }

    @Override
    public String reason(Asker asker) {
        return "out-of-time";
    }

    @Override
    public void checkFacts(Asker asker, Reason reason) {
        if (reason instanceof Reason.OutOfTime facts
                && (!Rules.same(facts.tripTime(), trip(asker) / shuttle.speed())
                        || facts.timeLeft() > facts.tripTime() * (1 + Rules.ROUNDING))) {
            throw asker.wrong(
                    "has tripTime " + Json.number(facts.tripTime()) + " and timeLeft " + Json.number(facts.timeLeft())
                            + ", but its trip takes " + Json.number(trip(asker) / shuttle.speed()));
        }
    }
}
