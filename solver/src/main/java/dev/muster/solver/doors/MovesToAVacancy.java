package dev.muster.solver.doors;

import static dev.muster.solver.matching.Matching.NONE;

import java.util.Arrays;

/** Finds how many guests must move to free each place, by a breadth-first search from the vacant ones. It reads each pair once. */
final class MovesToAVacancy {
    private final Places places;

    /** The guest of each pair, in order of reach, and by place where those with that reach start. */
    private final int[] guestsByReach;

    private final int[] start;

    MovesToAVacancy(Places places) {
        this.places = places;
        start = new int[places.count + 1];
        for (int reach : places.reach) {
            start[reach]++;
        }
        for (int place = 0; place < places.count; place++) {
            start[place + 1] += start[place];
        }
        guestsByReach = new int[places.reach.length];
        for (int guest = 0; guest < places.guests(); guest++) {
            for (int pair = places.firstPair[guest]; pair < places.firstPair[guest + 1]; pair++) {
                guestsByReach[--start[places.reach[pair]]] = guest;
            }
        }
    }

    /** By place; {@link PlaceLabels#HOPELESS} where no moves will do. */
    int[] count(int[] guestAt) {
        int[] moves = new int[places.count];
        int[] unseenPlaceOf = new int[places.guests()];
        Arrays.fill(unseenPlaceOf, NONE);
        int[] queue = new int[places.count];
        int queued = 0;
        for (int place = 0; place < places.count; place++) {
            if (guestAt[place] == NONE) {
                queue[queued++] = place;
            } else {
                moves[place] = PlaceLabels.HOPELESS;
                unseenPlaceOf[guestAt[place]] = place;
            }
        }
        int[] seenFrom = Arrays.copyOfRange(places.first, 1, places.first.length);
        for (int next = 0; next < queued; next++) {
            int place = queue[next];
            int shelter = places.shelterOf[place];
            int end = start[seenFrom[shelter]];
            for (int position = start[place]; position < end; position++) {
                int guest = guestsByReach[position];
                int left = unseenPlaceOf[guest];
                if (left != NONE) {
                    unseenPlaceOf[guest] = NONE;
                    moves[left] = moves[place] + 1;
                    queue[queued++] = left;
                }
            }
            seenFrom[shelter] = Math.min(seenFrom[shelter], place);
        }
        return moves;
    }
}
