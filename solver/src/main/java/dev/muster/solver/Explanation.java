package dev.muster.solver;

import org.jspecify.annotations.Nullable;

/** The reasons behind a plan, which are worked out only if someone asks. */
interface Explanation {
    /** Asked only of an unserved request, in a problem that has resources. */
    Why why(int request);

    default @Nullable Shortage shortage(int request) {
        return null;
    }
}
