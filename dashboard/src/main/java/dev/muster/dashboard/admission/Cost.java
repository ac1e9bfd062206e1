package dev.muster.dashboard.admission;

/**
 * The heap that a background job will take, in bytes.
 *
 * @param held from its reading until it ends, so also while it is queued
 * @param eachRun beyond that, for each run that it has under way
 * @param runsAtOnce the most runs that it has under way
 * @param lingering what the service still holds of it for a while after its end
 */
public record Cost(long held, long eachRun, int runsAtOnce, long lingering) {
    /** What it takes beyond {@link #held} once it has begun. */
    public long working() {
        return eachRun * runsAtOnce + lingering;
    }

    public long total() {
        return held + working();
    }
}
