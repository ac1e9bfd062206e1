package dev.muster.analysis.size.proofs;

import dev.muster.simulator.plan.PlannedRequest;
import java.util.List;

/**
 * A party that some vehicle could serve in time, if it had nothing else to do.
 *
 * @param boardBy the last moment at which it can begin to board
 * @param ride the shortest that any vehicle offers
 */
record Rider(PlannedRequest request, long boardBy, long ride) {
    Pinch.Need boarding() {
        return new Pinch.Need(request.time(), boardBy, request.people());
    }

    static int largestParty(List<Rider> riders) {
        return riders.stream().mapToInt(rider -> rider.request.people()).max().orElse(1);
    }

    /** Why they cannot board later. */
    static String rule(List<Rider> riders) {
        long longest = riders.stream()
                .mapToLong(rider -> rider.boardBy - rider.request.time())
                .max()
                .orElse(0);
        boolean hurried = riders.stream().anyMatch(rider -> rider.boardBy + rider.ride == rider.request.arriveBy());
        return "to wait at most " + Pencil.time(Pencil.upToSeconds(longest))
                + (hurried ? " and arrive by their arriveBy" : "");
    }
}
