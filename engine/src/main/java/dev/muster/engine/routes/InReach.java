package dev.muster.engine.routes;

import dev.muster.engine.ground.Spokes;
import dev.muster.events.Reason;
import dev.muster.events.Unit;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The vehicles that could have reached the parties at one place in time, had they turned at once. One pass over the fleet serves a
 * whole crowd: each vehicle is counted at the first deadline that it meets, and then meets all later ones.
 */
final class InReach {
    /** The parties' latest pickups, in order. */
    private final double[] deadlines;
    /** By deadline: how many vehicles meet it, and the largest party that one of them takes. */
    private final int[] vehicles;

    private final int[] largestParty;

    private @Nullable Vehicle quickest;
    private double soonest = Double.POSITIVE_INFINITY;

    InReach(Spokes place, List<Party> parties, List<Vehicle> fleet) {
        deadlines = new double[parties.size()];
        Arrays.setAll(deadlines, i -> parties.get(i).latestPickup());
        Arrays.sort(deadlines);
        vehicles = new int[deadlines.length];
        largestParty = new int[deadlines.length];
        for (Vehicle vehicle : fleet) {
            double time = vehicle.soonest(place);
            if (time <= deadlines[deadlines.length - 1]) {
                int first = firstFrom(time);
                vehicles[first]++;
                largestParty[first] = Math.max(largestParty[first], vehicle.largestParty());
            }
            if (time < soonest) {
                soonest = time;
                quickest = vehicle;
            }
        }
        for (int i = 1; i < deadlines.length; i++) {
            vehicles[i] += vehicles[i - 1];
            largestParty[i] = Math.max(largestParty[i], largestParty[i - 1]);
        }
    }

    private int firstFrom(double time) {
        int low = 0;
        for (int high = deadlines.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (deadlines[middle] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Why one of the parties has no vehicle. */
    Reason reason(Party party, Unit unit) {
        if (quickest == null) {
            return new Reason.NoResource();
        }
        int own = firstFrom(party.latestPickup());
        if (vehicles[own] > 0) {
            Integer seats = largestParty[own] == Vehicle.ANY_PARTY ? null : largestParty[own];
            return new Reason.NoRoom(party.size(), vehicles[own], seats);
        }
        return new Reason.OutOfReach(quickest.id, quickest.at(), (soonest - party.latestPickup()) / unit.millis());
    }
}
