package dev.muster.engine.routes;

import static java.util.Objects.requireNonNull;

import dev.muster.engine.ground.Spokes;
import dev.muster.roads.graph.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The vehicles that could fetch someone from one place in this window, with their {@link Opening}s. All trips from there share them.
 * New riders only make a route tighter, so a vehicle that has no opening at first is left out for good.
 */
final class Pickup {
    /** Only those that can come soonest are tried, so that a long wait in a large fleet does not cost the square. */
    private static final int MOST_CANDIDATES = 1000;

    private final Spokes spokes;
    private final double latest;

    private Vehicle[] vehicles;
    /** By candidate. Empty once they have been forgotten. */
    private @Nullable Opening[] openings;
    /** How often each route had changed when its openings were found. */
    private final int[] seenAt;

    private int candidates;
    /** The candidates whose routes have changed, once for each time that was noticed. */
    final IntList changed = new IntList();

    private int boardingsSeen;

    /** {@code near} are places in the fleet, and {@code latest} is the last time at which anyone here may be picked up. */
    Pickup(Spokes spokes, double latest, Vehicle[] fleet, int[] near) {
        this.spokes = spokes;
        this.latest = latest;
        vehicles = new Vehicle[near.length];
        openings = new Opening[near.length];
        for (int place : near) {
            Call next = fleet[place].start.next;
            if (next != null) {
                spokes.prefetch(next.node);
            }
        }
        for (int place : near) {
            Opening first = Opening.first(fleet[place], spokes, latest);
            if (first != null) {
                vehicles[candidates] = fleet[place];
                openings[candidates++] = first;
            }
        }
        if (candidates > MOST_CANDIDATES) {
            keepTheSoonest();
        }
        vehicles = Arrays.copyOf(vehicles, candidates);
        seenAt = new int[candidates];
        for (int i = 0; i < candidates; i++) {
            seenAt[i] = vehicles[i].changes;
        }
    }

    /** Those that can come soonest may have but one seat left, so as many are kept that can come soonest with nobody aboard. */
    private void keepTheSoonest() {
        double[] withASeat = new double[candidates];
        double[] empty = new double[candidates];
        for (int i = 0; i < candidates; i++) {
            Opening opening = requireNonNull(openings[i]);
            withASeat[i] = opening.fetch;
            while (opening.later != null) {
                opening = opening.later;
            }
            empty[i] = opening.isLast ? opening.fetch : Double.POSITIVE_INFINITY;
        }
        double lastWithASeat = lastKept(withASeat);
        double lastEmpty = Math.min(latest, lastKept(empty));
        candidates = 0;
        for (int i = 0; i < empty.length; i++) {
            if (withASeat[i] <= lastWithASeat || empty[i] <= lastEmpty) {
                vehicles[candidates] = vehicles[i];
                openings[candidates++] = openings[i];
            }
        }
    }

    private static double lastKept(double[] times) {
        double[] sorted = times.clone();
        Arrays.sort(sorted);
        return sorted[MOST_CANDIDATES - 1];
    }

    /** Says that a trip to this place will soon be tried at each candidate's first opening. */
    void prefetchRidesTo(Spokes dropOff) {
        for (int i = 0; i < Math.min(candidates, openings.length); i++) {
            Call next = requireNonNull(openings[i]).after.next;
            if (next != null) {
                dropOff.prefetch(next.node);
            }
        }
    }

    int candidates() {
        return candidates;
    }

    Vehicle vehicle(int candidate) {
        return vehicles[candidate];
    }

    /** The first. The routes must not have changed since the last {@link #refresh}. */
    @Nullable
    Opening opening(int candidate) {
        return openings.length == 0 ? Opening.first(vehicles[candidate], spokes, latest) : openings[candidate];
    }

    /** From now on they are found anew when needed. Those of thousands of scattered parties would not fit in memory. */
    void forgetOpenings() {
        openings = new Opening[0];
    }

    /** Catches up with the routes, now that the window has had so many boardings. */
    void refresh(int boardings) {
        if (boardings == boardingsSeen) {
            return;
        }
        boardingsSeen = boardings;
        for (int i = 0; i < candidates; i++) {
            if (seenAt[i] != vehicles[i].changes) {
                seenAt[i] = vehicles[i].changes;
                changed.add(i);
                if (openings.length > 0) {
                    openings[i] = Opening.first(vehicles[i], spokes, latest);
                }
            }
        }
    }
}
