package dev.muster.engine.routes;

import dev.muster.engine.ground.Driving;
import dev.muster.events.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How near an idle vehicle must stand to a request that is expected. Stopping short saves empty driving, and costs riders little where
 * requests are scattered, since the next will come from somewhere else anyway. Where all ask at one gate, every second short of it is
 * a second of waiting. So the drive that is left is no longer than the one to the request's nearest neighbour, which is the error of
 * the forecast in that place. A short patience tightens that, and a long one never loosens it.
 *
 * <p>One answer takes a pass over the neighbours and one search of the map.
 */
final class NearEnough {
    /** However scattered the requests, a vehicle stops no further off than it can drive before moves are next planned. */
    private static final double LONGEST_MILLIS = Rebalancer.EVERY_MILLIS;

    /** Half of a rider's patience is for the drive, and half for the next window and the error of the forecast. */
    private static final double MOST_SHARE_OF_WAIT = 0.5;

    private final List<RecentDemand.Ask> neighbours;
    private final double[] x;
    private final double[] y;
    private final Driving driving;
    private final double pace;

    /** {@code neighbours} are a sample of the recent requests, and {@code pace} is the slowest vehicle's. */
    NearEnough(List<RecentDemand.Ask> neighbours, Driving driving, double pace) {
        this.neighbours = neighbours;
        this.driving = driving;
        this.pace = pace;
        x = new double[neighbours.size()];
        y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = neighbours.get(i).at().x();
            y[i] = neighbours.get(i).at().y();
        }
    }

    /** The longest drive from which a vehicle covers this request. */
    double millis(RecentDemand.Ask ask) {
        double longest = Math.min(LONGEST_MILLIS, MOST_SHARE_OF_WAIT * ask.waitMillis());
        Position neighbour = nearestOther(ask);
        if (neighbour == null) {
            return longest;
        }
        return Math.min(longest, pace * driving.distance(driving.site(neighbour), driving.site(ask.at())));
    }

    /** By their coordinates, which is close enough to choose by. An equal request of another rider counts, so identity tells them apart. */
    @SuppressWarnings("ReferenceEquality")
    private @Nullable Position nearestOther(RecentDemand.Ask ask) {
        Position nearest = null;
        double least = Double.POSITIVE_INFINITY;
        double ownX = ask.at().x();
        double ownY = ask.at().y();
        for (int i = 0; i < x.length && least > 0; i++) {
            double east = x[i] - ownX;
            double north = y[i] - ownY;
            double squared = east * east + north * north;
            if (squared < least && neighbours.get(i) != ask) {
                least = squared;
                nearest = neighbours.get(i).at();
            }
        }
        return nearest;
    }
}
