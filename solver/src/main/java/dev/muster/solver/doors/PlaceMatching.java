package dev.muster.solver.doors;

import static dev.muster.solver.matching.Matching.NONE;

import java.util.Arrays;

/**
 * A maximum matching of guests to {@link Places}, by push and relabel.
 *
 * <p>A place's label is never more than the number of guests who must move to free it. A guest with no place takes one
 * with the lowest label in their reach, puts out whoever had it, and raises its label. Between rounds of that the labels
 * are made exact, which also finds the guests for whom there is no hope. A push reads one guest's pairs.
 */
final class PlaceMatching {
    /** So many pushes take about as long as making the labels exact. */
    private static final double PUSHES_A_GUEST = 0.25;

    private final Places places;
    private final int[] guestAt;

    /** The guests who have no place and may yet get one. */
    private final int[] waiting;

    private int waitingCount;

    private PlaceMatching(Places places) {
        this.places = places;
        guestAt = new int[places.count];
        Arrays.fill(guestAt, NONE);
        waiting = new int[places.guests()];
    }

    /** Each guest's shelter, or {@code NONE}. */
    static int[] shelterOfEachGuest(Places places) {
        PlaceMatching matching = new PlaceMatching(places);
        matching.shareOut();
        if (matching.waitingCount > 0) {
            MovesToAVacancy moves = new MovesToAVacancy(places);
            while (matching.waitingCount > 0) {
                matching.pushARound(new PlaceLabels(places, moves.count(matching.guestAt)));
            }
        }
        int[] shelterOf = new int[places.guests()];
        Arrays.fill(shelterOf, NONE);
        for (int place = 0; place < places.count; place++) {
            if (matching.guestAt[place] != NONE) {
                shelterOf[matching.guestAt[place]] = places.shelterOf[place];
            }
        }
        return shelterOf;
    }

    /** Each guest goes where they have the most places to spare, so that a crowd is shared among the doors. */
    private void shareOut() {
        PlaceLabels labels = new PlaceLabels(places, new int[places.count]);
        int[] firstSpare = Arrays.copyOf(places.first, places.first.length - 1);
        for (int guest : places.guestsByChoice()) {
            int best = roomiest(guest, labels, firstSpare);
            if (best == NONE) {
                waiting[waitingCount++] = guest;
            } else {
                take(guest, best, labels);
                firstSpare[places.shelterOf[best]]++;
            }
        }
    }

    /** The guest's reach at the shelter with the most to spare, of those with a vacancy. */
    private int roomiest(int guest, PlaceLabels labels, int[] firstSpare) {
        int best = NONE;
        int mostSpare = Integer.MIN_VALUE;
        for (int pair = places.firstPair[guest]; pair < places.firstPair[guest + 1]; pair++) {
            int reach = places.reach[pair];
            if (labels.lowestWithin(reach) == 0 && reach - firstSpare[places.shelterOf[reach]] > mostSpare) {
                mostSpare = reach - firstSpare[places.shelterOf[reach]];
                best = reach;
            }
        }
        return best;
    }

    private void pushARound(PlaceLabels labels) {
        for (int pushes = 0; waitingCount > 0 && pushes < PUSHES_A_GUEST * waiting.length; ) {
            pushes += waitingCount;
            int stillWaiting = 0;
            for (int i = 0; i < waitingCount; i++) {
                int putOut = push(waiting[i], labels);
                if (putOut != NONE) {
                    waiting[stillWaiting++] = putOut;
                }
            }
            waitingCount = stillWaiting;
        }
    }

    /** Returns the guest who lost their place, if one did. */
    private int push(int guest, PlaceLabels labels) {
        int lowest = PlaceLabels.HOPELESS;
        for (int pair = places.firstPair[guest]; pair < places.firstPair[guest + 1]; pair++) {
            lowest = Math.min(lowest, labels.lowestWithin(places.reach[pair]));
        }
        if (lowest == PlaceLabels.HOPELESS) {
            return NONE;
        }
        // A second pass costs less than a branch in the first.
        int best = places.firstPair[guest];
        while (labels.lowestWithin(places.reach[best]) != lowest) {
            best++;
        }
        return take(guest, places.reach[best], labels);
    }

    /** The furthest place is the one that the fewest others can use. */
    private int take(int guest, int reach, PlaceLabels labels) {
        int place = labels.furthestLowestWithin(reach);
        int putOut = guestAt[place];
        guestAt[place] = guest;
        labels.raise(place);
        return putOut;
    }
}
