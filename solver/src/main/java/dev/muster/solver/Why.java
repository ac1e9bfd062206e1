package dev.muster.solver;

/** Why a plan leaves a request out. */
public sealed interface Why {
    /** The problem has no resources. */
    record NoResource() implements Why {}

    /** Even the {@code quickest} resource would be {@code lateBy} past the deadline. A listed problem has no such
     * facts: there, they are {@link Plan#NONE} and infinity. */
    record OutOfReach(int quickest, double lateBy) implements Why {}

    /** The request's group has too few resources. */
    record Outnumbered(Shortage shortage) implements Why {}

    /**
     * The greedy policy gave everything in reach to earlier requests.
     *
     * @param heldByDoors a shelter in reach is left with room, but had no slot at its doors
     */
    record Taken(boolean heldByDoors) implements Why {
        /** Doors played no part. */
        public Taken() {
            this(false);
        }
    }

    /** The round trip takes {@code tripTime}, and the other trips leave only {@code timeLeft} for it. */
    record OutOfTime(double tripTime, double timeLeft) implements Why {}
}
