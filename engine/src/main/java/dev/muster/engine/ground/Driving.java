package dev.muster.engine.ground;

import dev.muster.events.Position;
import dev.muster.roads.search.Trail;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What planning a route asks of the ground. A <em>distance</em> is a length or, on roads, the map's milliseconds. */
public interface Driving {
    /** How far a vehicle has come along a leg, and where that is. On roads it has a trail, once it has set out. */
    record Progress(Site at, double covered, @Nullable Trail trail) {
        public Progress(Site at, double covered) {
            this(at, covered, null);
        }
    }

    Layout layout();

    /** The same, for a second thread. It lasts as long as this one. */
    Driving twin();

    Site site(Position at);

    Place place(Site site);

    double distance(Site from, Site to);

    /** The length of the way. Only roads give it. */
    @Nullable
    Double metres(Site from, Site to);

    /** The milliseconds that a vehicle takes for a distance of 1. */
    double pace(double speed);

    Spokes spokes(Site hub);

    /** The first place at or past a distance along a leg at which a vehicle can turn, carrying on from an earlier one. */
    Progress advance(Site from, Site to, Progress earlier, double distance);

    /** Says that a vehicle will soon {@link #advance} from one node towards another, as {@link Spokes#prefetch} does. */
    default void prefetch(int node, int target) {}

    /** For each target, the origins that are within its distance, by their places in the list.  */
    IntFunction<int[]> within(Site[] origins, Site[] targets, double[] distances);
}
