package dev.muster.simulator.plan;

import dev.muster.events.Line;
import dev.muster.events.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The line that a group of vehicles runs.
 *
 * @param line its stops, bays and rules, with every duration given in seconds, and no {@code departs}
 * @param stops the places of those stops, in the same order
 * @param departures every time at which it leaves its first stop during the act, rising; null if it leaves when it is full
 * @param hasListedTimes whether the plan lists those times. Otherwise they go on for as long as people come, or until a shift ends
 */
public record PlannedLine(
        Line line, List<Place> stops, @Nullable List<Long> departures, boolean hasListedTimes) {
    /** Whether the party's two ends are among its stops. */
    public boolean joins(PlannedRequest party) {
        return !party.at().equals(party.to()) && callsAt(party.at()) && callsAt(party.to());
    }

    private boolean callsAt(@Nullable Position position) {
        for (Place stop : stops) {
            if (stop.centre.equals(position)) {
                return true;
            }
        }
        return false;
    }
}
