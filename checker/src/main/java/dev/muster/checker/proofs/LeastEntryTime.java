package dev.muster.checker.proofs;

import static java.util.Objects.requireNonNull;

import dev.muster.checker.ledger.EntrySlots;
import dev.muster.checker.ledger.TrackedRequest;
import dev.muster.checker.ledger.TrackedResource;
import dev.muster.checker.proofs.CheapestFlow.Node;
import dev.muster.checker.travel.TravelArithmetic;
import dev.muster.events.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Holds a {@code least-wait} window with doors to its 5%, by finding the least total time to entry as a min-cost flow.
 *
 * <p>A guest flows to their first slot at a door, on along its later slots, and through one of them into the shelter's room. Only
 * the slots that would fill if everyone in reach came are needed, since fewer guests fill a part of those. Walks and slots that
 * rounding could decide either way are left out, so the total that is found is one that some plan surely has.
 */
final class LeastEntryTime {
    private static final double TOLERANCE = 1.05;

    /** The flow takes a search over the pairs for each guest, so the work is guests × guests × shelters. */
    private static final double MOST_WORK = 1e7;

    private final TravelArithmetic arithmetic;
    private final long now;
    private final CheapestFlow flow = new CheapestFlow();
    private final List<Node> guestNodes = new ArrayList<>();
    private final List<TrackedRequest> guests;

    private record Walk(Node guest, double time, double limit) {}

    private LeastEntryTime(TravelArithmetic arithmetic, List<TrackedRequest> guests, long now) {
        this.arithmetic = arithmetic;
        this.guests = guests;
        this.now = now;
        for (int i = 0; i < guests.size(); i++) {
            guestNodes.add(flow.node());
            flow.source.link(guestNodes.get(i), 1, 0);
        }
    }

    /** Returns false if it could not tell: the window is too large, or rounding decides how many it serves. */
    static boolean check(
            TravelArithmetic arithmetic, List<TrackedRequest> guests, Collection<TrackedResource> shelters, long now) {
        List<TrackedRequest> served =
                guests.stream().filter(guest -> guest.assignment != null).toList();
        if (served.isEmpty()) {
            return true;
        }
        if ((double) guests.size() * guests.size() * shelters.size() > MOST_WORK) {
            return false;
        }
        LeastEntryTime network = new LeastEntryTime(arithmetic, guests, now);
        shelters.forEach(network::add);
        double least = network.flow.send(served.size());
        double total = served.stream()
                .mapToDouble(guest -> requireNonNull(guest.assignment).eta())
                .sum();
        if (total > TOLERANCE * least + TravelArithmetic.ROUNDING * served.size()) {
            throw DoorRule.LEAST_WAIT.brokenBy(
                    served.get(0),
                    "is in a window whose etas add up to " + Json.number(total) + ", but as many could enter in "
                            + Json.number(least));
        }
        return Double.isFinite(least);
    }

    private void add(TrackedResource shelter) {
        Node room = flow.node();
        room.link(flow.sink, shelter.room(), 0);
        List<Walk> walks = new ArrayList<>();
        for (int i = 0; i < guests.size(); i++) {
            TrackedRequest guest = guests.get(i);
            double time = arithmetic.time(guest, shelter);
            if (arithmetic.inTime(guest, shelter, time, false)) {
                walks.add(new Walk(guestNodes.get(i), time, arithmetic.limit(guest)));
            }
        }
        if (shelter.hasDoors()) {
            addSlots(shelter.doors.slots(now, arithmetic.terms().timeUnit().millis()), walks, room);
        } else {
            walks.forEach(walk -> walk.guest.link(room, 1, walk.time));
        }
    }

    private void addSlots(EntrySlots slots, List<Walk> walks, Node room) {
        walks.sort(Comparator.comparingDouble(Walk::time));
        NavigableMap<Long, Node> queue = new TreeMap<>();
        for (Walk walk : walks) {
            long first = slots.firstFrom(walk.time, false);
            Map.Entry<Long, Node> last = queue.lastEntry();
            long slot = slots.openFrom(last == null ? first : Math.max(first, last.getKey() + 1));
            if (slot <= slots.lastBy(walk.limit, false)) {
                Node entry = flow.node();
                entry.link(room, 1, Math.max(0, slots.time(slot)));
                if (last != null) {
                    last.getValue().link(entry, walks.size(), 0);
                }
                queue.put(slot, entry);
            }
            Map.Entry<Long, Node> soonest = queue.ceilingEntry(first);
            if (soonest != null) {
                walk.guest.link(soonest.getValue(), 1, 0);
            }
        }
    }
}
