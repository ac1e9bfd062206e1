package dev.muster.roads;

import dev.muster.roads.fields.Footing;
import dev.muster.roads.fields.WalkSearch;
import dev.muster.roads.fields.WalkingGround;
import dev.muster.roads.graph.Cost;
import dev.muster.roads.graph.Globe;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.graph.NearestNode;
import dev.muster.roads.search.Router;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shortest walks as the engine measures them: over a map's ground, on its paths or, with no map, in a straight line. One search spreads
 * from the end and serves every start, so ask about one end at a time, or keep one of these for each. For one thread.
 */
public abstract sealed class Walks implements AutoCloseable {
    /** A place that walks begin at. */
    public interface Start {
        /** As {@link Walks#metres}. */
        double metresTo(double endLat, double endLon);
    }

    public static Walks on(@Nullable RoadMap map) {
        if (map == null) {
            return new Straight();
        }
        WalkingGround ground = map.walkingGround();
        return ground == null ? new OnPaths(map.router(Mode.FOOT)) : new OverGround(ground);
    }

    /** Infinite if either place is off the map, or barriers part them. */
    public abstract double metres(double lat, double lon, double endLat, double endLon);

    /** For a place that is asked about with several ends: it is put on the map only once. */
    public Start start(double lat, double lon) {
        return (endLat, endLon) -> metres(lat, lon, endLat, endLon);
    }

    /** As {@link Globe#along} takes it, from the start to the end. It is empty where {@link #metres} is infinite. */
    public abstract int[] line(double lat, double lon, double endLat, double endLon);

    @Override
    public void close() {}

    private static final class Straight extends Walks {
        @Override
        public double metres(double lat, double lon, double endLat, double endLon) {
            return Globe.metres(lat, lon, endLat, endLon);
        }

        @Override
        public int[] line(double lat, double lon, double endLat, double endLon) {
            return new int[] {Globe.units(lat), Globe.units(lon), Globe.units(endLat), Globe.units(endLon)};
        }
    }

    private static final class OnPaths extends Walks {
        private final Router router;
        private double aimLat = Double.NaN;
        private double aimLon;

        /** The node of the end that was last asked about, and the metres from there to the end. */
        private NearestNode aim = NearestNode.NONE;

        OnPaths(Router router) {
            this.router = router;
        }

        @Override
        public double metres(double lat, double lon, double endLat, double endLon) {
            return metres(router.nearest(lat, lon), endLat, endLon);
        }

        @Override
        public Start start(double lat, double lon) {
            NearestNode start = router.nearest(lat, lon);
            return (endLat, endLon) -> metres(start, endLat, endLon);
        }

        private double metres(NearestNode start, double endLat, double endLon) {
            if (endLat != aimLat || endLon != aimLon) {
                aim = router.nearest(endLat, endLon);
                aimLat = endLat;
                aimLon = endLon;
            }
            if (!start.isOnTheMap() || !aim.isOnTheMap()) {
                return Double.POSITIVE_INFINITY;
            }
            return start.metres() + Cost.weight(router.cost(aim.node(), start.node())) / 100.0 + aim.metres();
        }

        @Override
        public int[] line(double lat, double lon, double endLat, double endLon) {
            if (router.node(lat, lon) < 0 || router.node(endLat, endLon) < 0) {
                return new int[0];
            }
            return Globe.reversed(Ways.line(router, true, endLat, endLon, lat, lon));
        }

        @Override
        public void close() {
            router.close();
        }
    }

    private static final class OverGround extends Walks {
        private final WalkingGround ground;
        private final WalkSearch search;
        private double aimLat = Double.NaN;
        private double aimLon;

        OverGround(WalkingGround ground) {
            this.ground = ground;
            search = new WalkSearch(ground);
        }

        private WalkSearch.@Nullable Walk walk(Footing start, double endLat, double endLon) {
            if (endLat != aimLat || endLon != aimLon) {
                search.aimAt(List.of(ground.footing(endLat, endLon)));
                aimLat = endLat;
                aimLon = endLon;
            }
            return search.from(start);
        }

        @Override
        public double metres(double lat, double lon, double endLat, double endLon) {
            return start(lat, lon).metresTo(endLat, endLon);
        }

        @Override
        public Start start(double lat, double lon) {
            Footing footing = ground.footing(lat, lon);
            return (endLat, endLon) -> {
                WalkSearch.Walk walk = walk(footing, endLat, endLon);
                return walk == null ? Double.POSITIVE_INFINITY : walk.centimetres() / 100.0;
            };
        }

        @Override
        public int[] line(double lat, double lon, double endLat, double endLon) {
            Footing start = ground.footing(lat, lon);
            WalkSearch.Walk walk = walk(start, endLat, endLon);
            return walk == null ? new int[0] : search.line(start, walk);
        }
    }
}
