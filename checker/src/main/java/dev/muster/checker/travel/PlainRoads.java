package dev.muster.checker.travel;

import dev.muster.events.Position;
import dev.muster.formats.places.Distances;
import dev.muster.roads.fields.Fields;
import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.RoadGraph;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One of a map's graphs as the checker knows it: nodes and edges, with none of the prepared searches. */
public final class PlainRoads {
    private static final double FURTHEST = 500;
    private static final long MOST_KEPT = Runtime.getRuntime().maxMemory() / 4 / 40;
    /** A place's node, or -1 if it is off the map. */
    record Spot(int node, double metres) {}

    /** For walkers, on a map that has open ground or barriers. */
    final @Nullable PlainGround ground;

    private final RoadGraph graph;
    private final Arcs backwards;
    private final int[] byLatitude;
    private final double longestEdge;
    private final Map<Position, Spot> spots = new HashMap<>();
    /** By node, or by its complement for a search against the edges. The least recently used comes first. */
    private final Map<Integer, PlainSearch> searches = new LinkedHashMap<>(16, 0.75f, true);

    /** How often each node has been the start of a path that no search knew, and how often the end. */
    private final int[] asStart;

    private final int[] asEnd;

    private @Nullable PlainSearch last;
    private int lastSize;
    private long kept;

    public PlainRoads(RoadGraph graph, @Nullable Fields fields) {
        ground = fields == null ? null : new PlainGround(fields);
        this.graph = graph;
        backwards = graph.edges().reversed();
        asStart = new int[graph.nodes()];
        asEnd = new int[graph.nodes()];
        longestEdge = graph.hasSettings() ? NearestRoad.longestEdge(graph) : 0;
        byLatitude = IntStream.range(0, graph.nodes())
                .mapToLong(node -> (long) graph.lat()[node] << 32 | node)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    boolean covers(Position at) {
        return ground == null ? spot(at).node >= 0 : ground.covers(at) || atNearestNode(at).node >= 0;
    }

    Spot spot(Position at) {
        return spots.computeIfAbsent(at, graph.hasSettings() ? this::onNearestRoad : this::atNearestNode);
    }

    private Spot atNearestNode(Position at) {
        Spot[] best = {new Spot(-1, FURTHEST)};
        around(at, () -> best[0].metres, node -> {
            double metres = Distances.straight(at, place(node));
            if (metres < best[0].metres || (metres == best[0].metres && (best[0].node < 0 || node < best[0].node))) {
                best[0] = new Spot(node, metres);
            }
        });
        return best[0];
    }

    private Spot onNearestRoad(Position at) {
        NearestRoad road = new NearestRoad(graph, at, FURTHEST);
        around(at, () -> road.bound() + longestEdge, road::tryEdgesOf);
        return road.node() < 0
                ? new Spot(-1, FURTHEST)
                : new Spot(road.node(), Distances.straight(at, place(road.node())));
    }

    /** Visits every node within a radius, which may shrink. Looks north and south until the latitude alone puts a node too far. */
    private void around(Position at, DoubleSupplier radius, IntConsumer visitor) {
        int low = 0;
        for (int high = byLatitude.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (graph.latitude(byLatitude[middle]) < at.y()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        double degree = 0.99 * Math.toRadians(Distances.EARTH_RADIUS);
        double eastward = degree * Math.cos(Math.toRadians(Math.min(90, Math.abs(at.y()) + 0.01)));
        for (int step = -1; step <= 1; step += 2) {
            for (int i = step < 0 ? low - 1 : low;
                    i >= 0
                            && i < byLatitude.length
                            && degree * Math.abs(graph.latitude(byLatitude[i]) - at.y()) <= radius.getAsDouble();
                    i += step) {
                double east = Math.abs(graph.longitude(byLatitude[i]) - at.x());
                if (eastward * Math.min(east, 360 - east) <= radius.getAsDouble()) {
                    visitor.accept(byLatitude[i]);
                }
            }
        }
    }

    Position place(int node) {
        return new Position.Geo(graph.latitude(node), graph.longitude(node));
    }

    /** The search from a node, or {@code towards} it. */
    PlainSearch search(int node, boolean towards) {
        if (last != null) {
            kept += last.size() - lastSize;
        }
        for (Iterator<PlainSearch> oldest = searches.values().iterator();
                kept > MOST_KEPT && oldest.hasNext();
                oldest.remove()) {
            kept -= oldest.next().size();
        }
        Arcs edges = towards ? backwards : graph.edges();
        last = searches.computeIfAbsent(towards ? ~node : node, key -> new PlainSearch(edges).from(node, 0));
        lastSize = last.size();
        return last;
    }

    /** The end of the node's first edge that begins a cheapest path, in a search towards a target. */
    int next(int node, PlainSearch towards) {
        Arcs edges = graph.edges();
        int edge = edges.first()[node];
        while (!towards.costs(edges.head()[edge], towards.cost(node) - edges.cost()[edge])) {
            edge++;
        }
        return edges.head()[edge];
    }

    PlainSearch fresh() {
        return new PlainSearch(graph.edges());
    }

    /**
     * A path costs the same from either end, so the search is from the end that has been in more demand. The drives from a
     * thousand homes to one gate then take one search, and not a thousand.
     */
    long cost(Position from, Position to) {
        int start = spot(from).node;
        int end = spot(to).node;
        PlainSearch outwards = searches.get(start);
        if (outwards != null && outwards.knows(end)) {
            return outwards.cost(end);
        }
        PlainSearch inwards = searches.get(~end);
        if (inwards != null && inwards.knows(start)) {
            return inwards.cost(start);
        }
        asStart[start]++;
        asEnd[end]++;
        return asEnd[end] > asStart[start] ? search(end, true).cost(start) : search(start, false).cost(end);
    }
}
