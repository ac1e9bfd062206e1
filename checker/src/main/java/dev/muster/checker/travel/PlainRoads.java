package dev.muster.checker.travel;

import com.carrotsearch.hppc.LongLongHashMap;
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

    private final PairSearch pairs;
    /** By start and end. A route is mostly sent many times, with the same legs. */
    private final LongLongHashMap pairCosts = new LongLongHashMap();
    /** The steps that the searches for pairs have taken from each node, and to each. */
    private final long[] stepsFrom;

    private final long[] stepsTo;

    private @Nullable PlainSearch last;
    private int lastSize;
    private long kept;

    public PlainRoads(RoadGraph graph, @Nullable Fields fields) {
        ground = fields == null ? null : new PlainGround(fields);
        this.graph = graph;
        backwards = graph.edges().reversed();
        pairs = new PairSearch(graph.edges(), backwards);
        stepsFrom = new long[graph.nodes()];
        stepsTo = new long[graph.nodes()];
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

    long cost(Position from, Position to) {
        int start = spot(from).node;
        int end = spot(to).node;
        long pair = (long) start << Integer.SIZE | end;
        long cost = pairCosts.getOrDefault(pair, -1);
        if (cost < 0) {
            cost = findCost(start, end);
            if (pairCosts.size() > MOST_KEPT) {
                pairCosts.clear();
            }
            pairCosts.put(pair, cost);
        }
        return cost;
    }

    /**
     * A node gets a search that is kept, once its pairs have cost as much as that can. The drives from a thousand homes to one gate
     * then share one search.
     */
    private long findCost(int start, int end) {
        if (knows(~end, start)) {
            return search(end, true).cost(start);
        }
        if (knows(start, end) || stepsFrom[start] > graph.nodes()) {
            return search(start, false).cost(end);
        }
        if (stepsTo[end] > graph.nodes()) {
            return search(end, true).cost(start);
        }
        long before = pairs.steps();
        long cost = pairs.cost(start, end);
        stepsFrom[start] += pairs.steps() - before;
        stepsTo[end] += pairs.steps() - before;
        return cost;
    }

    private boolean knows(int key, int node) {
        PlainSearch search = searches.get(key);
        return search != null && search.knows(node);
    }
}
