package dev.muster.solver;

import org.jspecify.annotations.Nullable;

/** Explains a one-to-one plan. */
final class MatchingExplanation implements Explanation {
    private final Pairs pairs;
    private final @Nullable Shortage[] groups;
    private final int[] siteOf;
    private final Quickest quickest;

    /** A greedy plan has no groups: whatever it misses within reach was taken. */
    MatchingExplanation(Pairs pairs, @Nullable Shortage[] groups) {
        this.pairs = pairs;
        this.groups = groups;
        siteOf = pairs.from.siteOfIndex();
        quickest = new Quickest(pairs);
    }

    /** The plan of a maximum matching. */
    static Plan plan(Pairs pairs, Matching matching) {
        return Plan.oneEach(
                pairs.problem,
                matching.byIndex(pairs),
                () -> new MatchingExplanation(pairs, new Scarcity(pairs, matching).groups(pairs)));
    }

    @Override
    public Why why(int request) {
        Shortage group = groups[request];
        if (group != null) {
            return new Why.Outnumbered(group);
        }
        int resource = quickest.find(siteOf[request]);
        if (pairs.feasible(siteOf[request], resource)) {
            return new Why.Taken();
        }
        int index = pairs.to.index[resource];
        return new Why.OutOfReach(
                index, Math.max(0, pairs.problem.travelTime(request, index) - pairs.problem.deadline(request)));
    }

    @Override
    public @Nullable Shortage shortage(int request) {
        return groups[request];
    }
}
