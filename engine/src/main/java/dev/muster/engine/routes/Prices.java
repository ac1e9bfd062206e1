package dev.muster.engine.routes;

import static java.util.Objects.requireNonNull;

import dev.muster.roads.graph.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What one trip would cost in the vehicles of its {@link Pickup}, as far as that could matter. Each vehicle has a floor, below which
 * no party of the trip can get it while its route stays as it is. A round searches only those whose floor is near the best price, so
 * it costs little more than a pass over an array.
 */
final class Prices {
    /** A vehicle that costs this much more than the best, in milliseconds, is not worth taking to save a round. */
    private static final double MARGIN = 40_000;
    /** A floor is carried from party to party, and may gain some milliseconds by rounding on the way. */
    private static final double ROUNDING = 1000;

    private final Pickup pickup;
    /** When the party asked for whom the floors are written down. One that asked later has waited less, and pays less. */
    private final double floorsAskedAt;

    private final double[] floors;
    /** How far it has read in the pickup's list of changes. */
    private int changesSeen;

    // The party in hand. Its easiest stands for all the parties of the trip, and is null if there are no others.
    private Party party;
    private Insertion insertion;
    private @Nullable Insertion easiest;
    private boolean upToDate;

    // The candidates that were near the best price when they were searched, in order, and their prices.
    private final IntList near = new IntList();
    private double[] prices = {};
    private double best;

    Prices(Pickup pickup, Party first, Insertion insertion, @Nullable Insertion easiest) {
        this.pickup = pickup;
        this.insertion = insertion;
        this.easiest = easiest;
        party = first;
        floorsAskedAt = first.askedAt();
        floors = new double[pickup.candidates()];
        Arrays.fill(floors, Double.NEGATIVE_INFINITY);
    }

    /** From now on the prices are those of another party of the trip. */
    void turnTo(Party next, Insertion itsInsertion, Insertion itsEasiest) {
        party = next;
        insertion = itsInsertion;
        easiest = itsEasiest;
        upToDate = false;
    }

    Insertion insertion() {
        return insertion;
    }

    /** Brings the prices up to date, after so many boardings in the window. Returns whether any vehicle can take the party. */
    boolean update(int boardings) {
        pickup.refresh(boardings);
        for (; changesSeen < pickup.changed.size(); changesSeen++) {
            floors[pickup.changed.get(changesSeen)] = Double.NEGATIVE_INFINITY;
            upToDate = false;
        }
        if (!upToDate) {
            searchThoseNearTheBest();
            upToDate = true;
        }
        return best < Double.POSITIVE_INFINITY;
    }

    private void searchThoseNearTheBest() {
        double saved = Insertion.costOfWaiting(party.askedAt() - floorsAskedAt);
        near.clear();
        best = Double.POSITIVE_INFINITY;
        double highestFloor = Double.MAX_VALUE;
        for (int candidate = 0; candidate < floors.length; candidate++) {
            if (floors[candidate] <= highestFloor) {
                search(candidate, saved);
                highestFloor = Math.min(Double.MAX_VALUE, best + MARGIN + saved + ROUNDING);
            }
        }
    }

    private void search(int candidate, double saved) {
        Vehicle vehicle = pickup.vehicle(candidate);
        Opening first = pickup.opening(candidate);
        Insertion.Way way;
        if (easiest == null) {
            way = insertion.search(vehicle, first, best + MARGIN);
            floors[candidate] = insertion.floor + saved;
        } else {
            boolean promising = easiest.search(vehicle, first, best + MARGIN + ROUNDING) != null;
            floors[candidate] = easiest.floor + saved;
            way = promising ? insertion.search(vehicle, first, best + MARGIN) : null;
        }
        if (way != null && hasRoomInItsRecord(vehicle)) {
            if (near.size() == prices.length) {
                prices = Arrays.copyOf(prices, 2 * prices.length + 1);
            }
            prices[near.size()] = way.rank();
            near.add(candidate);
            best = Math.min(best, way.rank());
        }
    }

    private boolean hasRoomInItsRecord(Vehicle vehicle) {
        return vehicle.hasRoomFor(2, 2 * Calls.bytes(party.id()));
    }

    /** Bids for each vehicle that is worth taking, as this trip of the round. */
    void bid(int trip, Bids bids) {
        for (int i = 0; i < near.size(); i++) {
            if (prices[i] <= best + MARGIN) {
                bids.add(trip, pickup.vehicle(near.get(i)), prices[i]);
            }
        }
    }

    /** A vehicle, and the party's way in it. */
    record Choice(Vehicle vehicle, Insertion.Way way) {}

    /**
     * The solver gives each trip a vehicle of its own, and cannot see that two could share one. So a vehicle that has just taken
     * someone else is taken instead of the one that was won, if it has become clearly cheaper. Otherwise ten parties would take ten
     * buses.
     */
    Choice choose(Vehicle won, int boardings) {
        int bid = 0;
        while (!pickup.vehicle(near.get(bid)).equals(won)) {
            bid++;
        }
        pickup.refresh(boardings);
        int[] boarded = pickup.changed.slice(changesSeen, pickup.changed.size());
        Arrays.sort(boarded);
        int chosen = near.get(bid);
        double least = prices[bid] - MARGIN;
        for (int candidate : boarded) {
            Vehicle vehicle = pickup.vehicle(candidate);
            Insertion.Way way = insertion.search(vehicle, pickup.opening(candidate), least);
            if (way != null && way.rank() < least && hasRoomInItsRecord(vehicle)) {
                least = way.rank();
                chosen = candidate;
            }
        }
        Vehicle vehicle = pickup.vehicle(chosen);
        return new Choice(vehicle, requireNonNull(insertion.search(vehicle, pickup.opening(chosen), Double.MAX_VALUE)));
    }
}
