package dev.muster.solver.doors;

import dev.muster.solver.listed.AdjacencyList;
import dev.muster.solver.primitives.TwoThreads;
import java.util.Arrays;

/**
 * A problem with doors as a plain matching of guests to places, for when only the number served counts.
 *
 * <p>A group of guests fits a shelter with room for r exactly if it fits the last r turns of its door, since anyone can
 * enter later than they need. So a shelter's <i>places</i> are its last turns, counted back from the deadline, and its
 * room needs no rule of its own. A guest can use a shelter's places from its first up to their <i>reach</i>.
 */
final class Places {
    final int count;

    /** Shelter s has the places from {@code first[s]} up to {@code first[s + 1]}. */
    final int[] first;

    final int[] shelterOf;

    /** A guest's pairs are those from {@code firstPair[guest]} up to {@code firstPair[guest + 1]}. */
    final int[] firstPair;

    /** By pair: the furthest place that the guest can use, or {@link #count} if they can use none. */
    final int[] reach;

    Places(Shelters shelters) {
        AdjacencyList walks = shelters.walks();
        firstPair = walks.start();
        reach = new int[firstPair[shelters.guests()]];
        first = firstPlaces(shelters, reach.length);
        count = first[shelters.size()];
        shelterOf = new int[count];
        for (int shelter = 0; shelter < shelters.size(); shelter++) {
            Arrays.fill(shelterOf, first[shelter], first[shelter + 1], shelter);
        }
        int half = reach.length / 2;
        TwoThreads.of(
                shelters.guests() / 2,
                () -> findReach(shelters, 0, half),
                () -> findReach(shelters, half, reach.length));
    }

    private int[] findReach(Shelters shelters, int fromPair, int toPair) {
        AdjacencyList walks = shelters.walks();
        for (int pair = fromPair; pair < toPair; pair++) {
            int shelter = walks.partner()[pair];
            Slots slots = shelters.slots()[shelter];
            long turnsLeft = slots == null ? Long.MAX_VALUE : slots.turns() - slots.firstTurn(walks.time()[pair]);
            int usable = Math.min(first[shelter + 1] - first[shelter], (int) Math.min(Integer.MAX_VALUE, turnsLeft));
            reach[pair] = usable == 0 ? count : first[shelter] + usable - 1;
        }
        return reach;
    }

    /** A shelter gets no more places than there are guests who can walk to it. */
    private static int[] firstPlaces(Shelters shelters, int pairs) {
        int[] inReach = new int[shelters.size()];
        for (int pair = 0; pair < pairs; pair++) {
            inReach[shelters.walks().partner()[pair]]++;
        }
        int[] first = new int[shelters.size() + 1];
        for (int shelter = 0; shelter < inReach.length; shelter++) {
            Slots slots = shelters.slots()[shelter];
            int room = Math.min(shelters.room()[shelter], inReach[shelter]);
            first[shelter + 1] = first[shelter] + (slots == null ? room : (int) Math.min(room, slots.turns()));
        }
        return first;
    }

    /** The guests, from the one with the fewest shelters in reach to the one with the most. */
    int[] guestsByChoice() {
        int[] next = new int[first.length + 1];
        for (int guest = 0; guest < guests(); guest++) {
            next[choice(guest) + 1]++;
        }
        for (int choice = 1; choice < next.length; choice++) {
            next[choice] += next[choice - 1];
        }
        int[] order = new int[guests()];
        for (int guest = 0; guest < order.length; guest++) {
            order[next[choice(guest)]++] = guest;
        }
        return order;
    }

    /** A list of pairs may name a shelter twice. */
    private int choice(int guest) {
        return Math.min(firstPair[guest + 1] - firstPair[guest], first.length - 1);
    }

    int guests() {
        return firstPair.length - 1;
    }
}
