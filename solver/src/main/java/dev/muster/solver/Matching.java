package dev.muster.solver;

import java.util.Arrays;

/** Who is paired with whom, by site. */
final class Matching {
    static final int NONE = -1;

    final int[] resourceOf;
    final int[] requestOf;

    Matching(Pairs pairs) {
        this(unmatched(pairs.from.size), unmatched(pairs.to.size));
    }

    Matching(int[] resourceOf, int[] requestOf) {
        this.resourceOf = resourceOf;
        this.requestOf = requestOf;
    }

    static int[] unmatched(int size) {
        int[] mates = new int[size];
        Arrays.fill(mates, NONE);
        return mates;
    }

    /** Pairs the two, and returns the request that loses the resource, if any. */
    int seize(int request, int resource) {
        int loser = requestOf[resource];
        requestOf[resource] = request;
        resourceOf[request] = resource;
        if (loser != NONE) {
            resourceOf[loser] = NONE;
        }
        return loser;
    }

    /** Each request's resource, in the problem's own numbering. */
    int[] byIndex(Pairs pairs) {
        int[] resources = new int[resourceOf.length];
        for (int request = 0; request < resources.length; request++) {
            resources[pairs.from.index[request]] =
                    resourceOf[request] == NONE ? NONE : pairs.to.index[resourceOf[request]];
        }
        return resources;
    }
}
