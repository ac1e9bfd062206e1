package dev.muster.solver.doors;

import java.util.Arrays;

/**
 * A label for each place, with the two questions that a guest asks of the places in their reach: how low is the lowest
 * label, and which is the furthest place that has it? Labels only rise, which makes both cheap when taken over a run.
 */
final class PlaceLabels {
    /** No chain of moves frees this place. */
    static final int HOPELESS = Integer.MAX_VALUE;

    private final Places places;
    private final int[] label;

    /** By place: the lowest label from its shelter's first place up to it. The last entry stands for no place. */
    private final int[] lowest;

    /** By place: an earlier one, such that none between the two has a lower label than this place. */
    private final int[] skip;

    /** Takes the array as its own. */
    PlaceLabels(Places places, int[] label) {
        this.places = places;
        this.label = label;
        skip = new int[places.count];
        Arrays.setAll(skip, place -> place - 1);
        lowest = new int[places.count + 1];
        for (int place = 0; place < places.count; place++) {
            boolean isFirst = place == places.first[places.shelterOf[place]];
            lowest[place] = isFirst ? label[place] : Math.min(lowest[place - 1], label[place]);
        }
        lowest[places.count] = HOPELESS;
    }

    int lowestWithin(int reach) {
        return lowest[reach];
    }

    int furthestLowestWithin(int reach) {
        int place = reach;
        while (label[place] > lowest[reach]) {
            int earlier = skip[place];
            if (label[earlier] >= label[place]) {
                skip[place] = skip[earlier];
            }
            place = earlier;
        }
        return place;
    }

    void raise(int place) {
        label[place]++;
        skip[place] = place - 1;
        int shelter = places.shelterOf[place];
        int soFar = place == places.first[shelter] ? HOPELESS : lowest[place - 1];
        for (int further = place; further < places.first[shelter + 1]; further++) {
            soFar = Math.min(soFar, label[further]);
            if (soFar == lowest[further]) {
                return;
            }
            lowest[further] = soFar;
        }
    }
}
