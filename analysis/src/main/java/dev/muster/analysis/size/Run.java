package dev.muster.analysis.size;

import dev.muster.analysis.summary.StopUse;
import java.util.List;
import java.util.Set;

/**
 * What one simulation came to, for the act that is judged. Waits are in seconds, and NaN if nobody is served.
 *
 * @param share of the people, who were served in time
 * @param lastArrival on the festival's clock; empty for a trip file
 * @param cost NaN if nothing has one
 * @param why the bottleneck, or the advice; may be empty unless it fell short in the main search
 * @param withIdleMembers the groups of which some took nobody
 * @param withoutQueue the passages at which nobody waited long
 * @param json the whole summary; empty unless it was asked for, and the run is of the main search
 */
record Run(
        double share,
        double meanWait,
        double p90Wait,
        String lastArrival,
        double cost,
        boolean met,
        String why,
        List<StopUse> stops,
        Set<String> withIdleMembers,
        Set<String> withoutQueue,
        String json) {
    /** Whether some of what the dial counts was never used. */
    boolean hasToSpare(Dial dial) {
        return switch (dial.kind()) {
            case COUNT -> withIdleMembers.contains(dial.owner());
            case BAYS ->
                stops.stream()
                        .anyMatch(stop -> stop.name().equals(dial.owner())
                                && stop.bays() != null
                                && stop.mostAtOnce() < stop.bays());
            case PASSAGE_WIDTH, PASSAGE_RATE -> withoutQueue.contains(dial.owner());
            case CARS, SEATS, CAPACITY, PATIENCE, SPREAD, DOOR_WIDTH, DOOR_RATE -> false;
        };
    }
}
