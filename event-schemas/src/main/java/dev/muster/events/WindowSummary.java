package dev.muster.events;

/**
 * The last outcome of a window.
 *
 * @param waiting requests carried into the next window
 * @param complete false if the window was solved without all the events it expected
 * @param free resources still free after the window
 * @param busy the other resources in service
 */
public record WindowSummary(
        String run,
        String zone,
        String window,
        long time,
        int served,
        int unserved,
        int waiting,
        double totalEta,
        double lastEta,
        boolean complete,
        int free,
        int busy,
        Service service,
        Policy policy,
        Unit timeUnit)
        implements Outcome {}
