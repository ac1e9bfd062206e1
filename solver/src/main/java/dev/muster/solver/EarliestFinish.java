package dev.muster.solver;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The earliest time by which as many targets can be hit as could be by their deadlines.
 *
 * <p>It narrows a range whose two ends are both real landing times. A time that suffices lowers the top to the last
 * landing of the plan found. A time that does not leaves a set of targets with too few shots, which raises the bottom
 * to the next landing that could help that set. When the ends meet, the last such set is the proof.
 */
final class EarliestFinish {
    private EarliestFinish() {}

    static FinishPlan solve(Problem problem, double launchTime, double reloadTime) {
        Pairs pairs = Pairs.of(problem);
        Volley volley = new Volley(pairs, launchTime, reloadTime);
        int most = volley.fill(Double.POSITIVE_INFINITY, problem.requestCount());
        @Nullable Shortage[] groups = most == problem.requestCount() ? new Shortage[most] : volley.groups();
        Supplier<Explanation> explainer = () -> explanation(pairs, groups, launchTime);
        Plan best = volley.plan(explainer);
        int[] bottleneck = new int[0];
        double bottom = 0;
        for (double top = best.lastEta(); bottom < top; top = best.lastEta()) {
            double middle = (bottom + top) / 2;
            if (volley.fill(middle < top ? middle : bottom, most) == most) {
                best = volley.plan(explainer);
            } else {
                bottleneck = volley.stuckTargets();
                bottom = volley.nextLanding();
            }
        }
        return new FinishPlan(best, bottleneck);
    }

    private static Explanation explanation(Pairs pairs, @Nullable Shortage[] groups, double launchTime) {
        Quickest quickest = new Quickest(pairs);
        int[] siteOf = pairs.from.siteOfIndex();
        return new Explanation() {
            @Override
            public Why why(int target) {
                Shortage group = groups[target];
                if (group != null) {
                    return new Why.Outnumbered(group);
                }
                int tower = pairs.to.index[quickest.find(siteOf[target])];
                return new Why.OutOfReach(
                        tower, launchTime + pairs.problem.travelTime(target, tower) - pairs.problem.deadline(target));
            }

            @Override
            public @Nullable Shortage shortage(int target) {
                return groups[target];
            }
        };
    }
}
