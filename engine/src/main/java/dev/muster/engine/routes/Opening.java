package dev.muster.engine.routes;

import static java.util.Objects.requireNonNull;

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

    final Preference preference;
    /** Whether it is at the end of the route. */
    final boolean isLast;
    /** Wherever the party gets out, the drive to fetch it costs the vehicle and its riders at least this, in all. */
    final double leastCost;

    /** The route's next opening. */
    @Nullable
    Opening later;

    private Opening(Vehicle vehicle, Call after, double fetch, double shift, int room, Preference preference) {
        this.after = after;
        this.fetch = fetch;
        this.shift = shift;
        this.room = room;
        this.preference = preference;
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
        int lastBookedHere = 0;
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
                if (first == null) {
                    lastBookedHere = lastBookedAt(pickup, call);
                }
                Opening opening =
                        new Opening(vehicle, call, fetch, shift, room, preference(call, fetch, pickup, lastBookedHere));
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

    /** To fetch newcomers from a place ahead of those who are booked there already is to let them jump the queue. */
    private static Preference preference(Call after, double fetch, Spokes pickup, int lastBookedHere) {
        if (after.stopsMade >= lastBookedHere) {
            return Preference.ON_ITS_COST;
        }
        boolean joinsAPickup = fetch == after.arrives && picksUpAt(pickup, after);
        return joinsAPickup ? Preference.ON_ITS_COST : Preference.LAST_RESORT;
    }

    /** The stops made by the end of the last pickup there that follows this call; 0 if none does. */
    private static int lastBookedAt(Spokes pickup, Call after) {
        int stopsMade = 0;
        for (Call call = after; call.picksUpLater; ) {
            call = requireNonNull(call.next);
            if (picksUpAt(pickup, call)) {
                stopsMade = call.stopsMade;
            }
        }
        return stopsMade;
    }

    private static boolean picksUpAt(Spokes pickup, Call call) {
        return call.picksUp && pickup.from(call.node, call.site) == 0;
    }
}
