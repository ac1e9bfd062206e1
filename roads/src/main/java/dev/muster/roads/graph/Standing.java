package dev.muster.roads.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where places stand on one graph. A graph that knows its edges' settings has the rule of roads: a place stands on the nearest
 * edge where one may stop, at the nearer of its ends. On any other graph it stands at the nearest node.
 *
 * <p>Distances are compared in whole millimetres, and of equally near edges it is the first, so that anyone who has the graph
 * finds the same node. Edges are short, so a search visits only the nodes around the place. Any number of threads may share this.
 */
public final class Standing {
    /** A street on the ground is taken before a bridge unless it is more than this much further off. */
    public static final int BRIDGE_HANDICAP_METRES = 75;

    /** Covers rounding, and the error of a flat globe. */
    private static final double SLACK_METRES = 1;

    private final RoadGraph graph;
    /** By node, the metres within which all its edges that allow stopping lie; negative if it has none. */
    private final float[] reach;

    private final double longestReach;

    /** A point on an edge, which leaves the node {@code tail}. */
    public record Spot(int tail, int edge, LinePoint point) {}

    public Standing(RoadGraph graph) {
        this.graph = graph;
        reach = new float[graph.hasSettings() ? graph.nodes() : 0];
        double longest = 0;
        for (int node = 0; node < reach.length; node++) {
            reach[node] = reachOf(graph, node);
            longest = Math.max(longest, reach[node]);
        }
        longestReach = longest;
    }

    /** Only a bound, so it need not have the same bits on every machine. */
    private static float reachOf(RoadGraph graph, int node) {
        double narrowing = Math.cos(Math.toRadians(graph.latitude(node)));
        double longest = -1;
        int[] first = graph.edges().first();
        for (int edge = first[node]; edge < first[node + 1]; edge++) {
            if (graph.setting(edge).allowsStopping()) {
                longest = Math.max(longest, flatMetres(graph, node, edge, narrowing) + SLACK_METRES);
            }
        }
        return (float) longest;
    }

    private static double flatMetres(RoadGraph graph, int tail, int edge, double narrowing) {
        int lat = graph.lat()[tail];
        int lon = graph.lon()[tail];
        double metres = 0;
        int[] bends = graph.bends();
        if (bends.length > 0) {
            for (int i = graph.bendsFirst()[edge]; i < graph.bendsFirst()[edge + 1]; i += 2) {
                metres += stepMetres((double) bends[i] - lat, (double) bends[i + 1] - lon, narrowing);
                lat = bends[i];
                lon = bends[i + 1];
            }
        }
        int head = graph.edges().head()[edge];
        return metres + stepMetres((double) graph.lat()[head] - lat, (double) graph.lon()[head] - lon, narrowing);
    }

    /** Of a step in the units of {@link Globe}, the short way round. */
    private static double stepMetres(double north, double east, double narrowing) {
        double across = narrowing * Math.min(Math.abs(east), Math.abs(Globe.UNITS_PER_TURN - Math.abs(east)));
        return Math.sqrt(north * north + across * across) * (Globe.METRES_PER_DEGREE / Globe.UNITS_PER_DEGREE);
    }

    public RoadGraph graph() {
        return graph;
    }

    public NearestNode node(double lat, double lon) {
        if (!graph.hasSettings()) {
            return NearestNode.of(graph, lat, lon);
        }
        Spot spot = spot(lat, lon);
        if (spot == null) {
            return NearestNode.NONE;
        }
        boolean nearerTheStart = millimetres(2 * spot.point.along() - spot.point.length()) <= 0;
        int node = nearerTheStart ? spot.tail : graph.edges().head()[spot.edge];
        return new NearestNode(node, Globe.metres(lat, lon, graph.latitude(node), graph.longitude(node)));
    }

    /** Whether the place has a {@link #node}. The first edge in reach settles that. */
    public boolean covers(double lat, double lon) {
        if (!graph.hasSettings()) {
            return NearestNode.of(graph, lat, lon).isOnTheMap();
        }
        AnyInReach search = new AnyInReach(lat, lon);
        search.run();
        return search.found;
    }

    /** The exact spot on the nearest road. Null off the map, and on a graph that does not have the rule of roads. */
    public @Nullable Spot spot(double lat, double lon) {
        Nearest search = new Nearest(lat, lon);
        if (graph.hasSettings()) {
            search.run();
        }
        return search.best;
    }

    /** The nearest point of each edge that allows stopping and passes within so many metres. */
    public List<Spot> spotsWithin(double lat, double lon, double metres) {
        List<Spot> spots = new ArrayList<>();
        EdgeScan scan = new EdgeScan(lat, lon, metres) {
            @Override
            void offer(int tail, int edge, LinePoint point) {
                if (point.metres() <= metres) {
                    spots.add(new Spot(tail, edge, point));
                }
            }
        };
        if (graph.hasSettings()) {
            scan.run();
        }
        return spots;
    }

    private static long millimetres(double metres) {
        return Math.round(1000 * metres);
    }

    /** Offers every edge that allows stopping and could be within {@link #bound} metres. */
    private abstract class EdgeScan extends BandScan {
        private final LinePoint.From place;
        double bound;

        EdgeScan(double lat, double lon, double bound) {
            super(Standing.this.graph, lat, lon);
            place = new LinePoint.From(lat, lon);
            this.bound = bound;
        }

        abstract void offer(int tail, int edge, LinePoint point);

        @Override
        final double radius() {
            return bound + longestReach;
        }

        @Override
        final void visit(int node, double leastSquare) {
            double most = bound + reach[node];
            if (reach[node] < 0 || leastSquare > most * most) {
                return;
            }
            int[] first = graph.edges().first();
            for (int edge = first[node]; edge < first[node + 1]; edge++) {
                if (graph.setting(edge).allowsStopping()) {
                    offer(node, edge, place.to(graph.edgeLine(node, edge)));
                }
            }
        }
    }

    private static boolean isInReach(LinePoint point) {
        return millimetres(point.metres()) <= millimetres(NearestNode.MOST_METRES);
    }

    private final class AnyInReach extends EdgeScan {
        boolean found;

        AnyInReach(double lat, double lon) {
            super(lat, lon, NearestNode.MOST_METRES);
        }

        @Override
        void offer(int tail, int edge, LinePoint point) {
            if (isInReach(point)) {
                found = true;
                bound = Double.NEGATIVE_INFINITY;
            }
        }
    }

    private final class Nearest extends EdgeScan {
        @Nullable
        Spot best;

        private long least = Long.MAX_VALUE;

        Nearest(double lat, double lon) {
            super(lat, lon, NearestNode.MOST_METRES);
        }

        @Override
        void offer(int tail, int edge, LinePoint point) {
            long off = millimetres(point.metres());
            long score = off + (graph.setting(edge) == Setting.BRIDGE ? millimetres(BRIDGE_HANDICAP_METRES) : 0);
            if (isInReach(point) && (best == null || score < least || (score == least && edge < best.edge))) {
                best = new Spot(tail, edge, point);
                least = score;
                bound = Math.min(bound, score / 1000.0);
            }
        }
    }
}
