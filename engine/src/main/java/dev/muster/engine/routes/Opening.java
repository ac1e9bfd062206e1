package dev.muster.engine.routes;

import dev.muster.engine.ground.Spokes;
import org.jspecify.annotations.Nullable;

/**
 * A place in a route at which the vehicle has a free seat, and the time to fetch someone from a given place. It does not depend on
 * where they go, so all who ask there share it.
 */
final class Opening {
    /** Each leg of a route is rounded up, so a way round by a third place may seem so many milliseconds shorter than the leg. */
    private static final double ROUNDING = 2;

    final Call after;
    /** When the vehicle would be there. */
    final double fetch;
    /** How much later that makes the calls that follow. */
    final double shift;
    /** The largest party that could get in. */
    final int room;
    /** Whether it is at the end of the route. */
    final boolean isLast;
    /** Wherever the party gets out, the drive to fetch it costs the vehicle and its riders at least this, in all. */
    final double leastCost;

    /** The route's next opening. */
    @Nullable
    Opening later;

    private Opening(Vehicle vehicle, Call after, double fetch, double shift, int room) {
        this.after = after;
        this.fetch = fetch;
        this.shift = shift;
        this.room = room;
        Call next = after.next;
        isLast = next == null;
        if (next == null) {
            leastCost = fetch - after.arrives;
        } else {
            leastCost = Math.max(0, shift - ROUNDING) * (vehicle.worth + Insertion.DELAY_WEIGHT * next.stillToLeave);
        }
    }

    /** The first of the vehicle's openings for a pickup up to this time, if it has any. */
    static @Nullable Opening first(Vehicle vehicle, Spokes pickup, double latest) {
        Opening first = null;
        Opening last = null;
        for (Call call = vehicle.start; call != null && call.arrives <= latest; call = call.next) {
            int room = vehicle.roomAfter(call);
            if (room <= 0) {
                continue;
            }
            double fetch = vehicle.arrival(call, pickup.from(call.node, call.site));
            if (fetch > latest) {
                break;
            }
            Call next = call.next;
            double shift = next == null ? 0 : fetch + vehicle.gap(pickup.to(next.node, next.site)) - next.arrives;
            if (next == null || shift <= next.slack) {
                Opening opening = new Opening(vehicle, call, fetch, shift, room);
                if (last == null) {
                    first = opening;
                } else {
                    last.later = opening;
                }
                last = opening;
            }
        }
        return first;
    }
}
