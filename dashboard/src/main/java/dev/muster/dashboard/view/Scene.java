package dev.muster.dashboard.view;

import dev.muster.dashboard.lines.LineHistory;
import dev.muster.dashboard.lines.LineScene;
import dev.muster.events.Assignment;
import dev.muster.events.Causes;
import dev.muster.events.Decision;
import dev.muster.events.Position;
import dev.muster.events.RideRequest;
import dev.muster.events.Terms;
import dev.muster.events.WindowSummary;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything on the map just after one window.
 *
 * @param terms null if the zone's announcements are no longer kept
 * @param waiting those who do not queue for a line
 * @param everyoneIsKnown false if some who wait asked before the history begins
 * @param shelters the umbrellas that take more than one guest
 * @param underWay earlier assignments whose resources are still busy with them
 * @param walkTimes by request, in the zone's unit: when the guests of shelters with doors reach them
 * @param courses the vehicles that are on a route
 * @param missed requests that went unserved in the few windows before
 * @param causes of all that went unserved in the kept windows, up to this one
 */
public record Scene(
        ClosedWindow frame,
        @Nullable Terms terms,
        Workforce workforce,
        List<RideRequest> waiting,
        boolean everyoneIsKnown,
        LineScene lines,
        List<Spot> free,
        List<Shelter> shelters,
        List<Assignment> underWay,
        Map<String, Double> walkTimes,
        List<Course> courses,
        List<Decision> missed,
        Causes causes) {
    /** The resources that are free and at work. Unlike in a {@code window} outcome, a line's vehicle that rests is free. */
    public record Workforce(int free, int busy) {
        static Workforce of(WindowSummary window, LineHistory.Usage lines) {
            int resting = Math.min(lines.resting(), window.busy());
            return new Workforce(window.free() + resting, window.busy() - resting + lines.overtime());
        }
    }

    /** A free resource. */
    public record Spot(String id, Position at) {}

    /** How full a shelter is, counting the guests on their way to it. One with no door has no queue. */
    public record Shelter(
            String id,
            Position at,
            int capacity,
            int guests,
            @Nullable DoorQueue queue) {}
}
