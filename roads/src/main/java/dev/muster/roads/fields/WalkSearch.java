package dev.muster.roads.fields;

import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.Cost;
import dev.muster.roads.graph.IntList;
import dev.muster.roads.graph.RoadGraph;
import dev.muster.roads.search.Dijkstra;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shortest walks from any number of places to the nearest of some ends. One search spreads from the ends, only as far as it is
 * asked, so each further place costs little more than a look at the waypoints. For one thread.
 */
public final class WalkSearch {
    /** The shortest walk from one place. */
    public static final class Walk {
        private int centimetres = WalkingGround.NO_WAY;
        private int end;
        /** The node that it goes straight to, if it is not one straight line. */
        private int anchor = Dijkstra.NONE;
        /** Which footings it uses, as {@link WalkingGround.Anchors} numbers them. */
        private int startGround;

        private int endGround;

        public int centimetres() {
            return centimetres;
        }

        /** Its place in the list of ends. */
        public int end() {
            return end;
        }
    }

    /** Changes a walk to go by each anchor that makes it shorter. */
    private final class Shortening implements WalkingGround.Anchors {
        private final Walk best;

        Shortening(Walk best) {
            this.best = best;
        }

        @Override
        public int tooFar(int node) {
            return best.centimetres - Cost.weight(Math.min(search.cost(node), spread));
        }

        @Override
        public void accept(int node, int centimetres, int footing) {
            long worthwhile = Cost.of(Math.max(0, best.centimetres - centimetres), 0);
            for (int next = node;
                    (next = search.next(Math.min(worthwhile, search.cost(node)) - 1)) != Dijkstra.NONE; ) {
                spread = search.cost(next);
                search.relax(network.edges(), next, next);
            }
            if (search.cost(node) < worthwhile) {
                best.centimetres = centimetres + Cost.weight(search.cost(node));
                best.anchor = node;
                best.startGround = footing;
            }
        }
    }

    private final WalkingGround ground;
    private final RoadGraph network;
    /** A node's mark is the next node towards the end or, if it goes straight there, the complement of its place in {@link #lasts}. */
    private final Dijkstra search;
    /** Two numbers for each last line of a walk: the end, and which of its footings. */
    private final IntList lasts = new IntList();

    private List<Footing> ends = List.of();
    /** The cost of the node that was settled last. None that is still to be settled costs less. */
    private long spread;

    public WalkSearch(WalkingGround ground) {
        this.ground = ground;
        network = ground.fields().network();
        search = new Dijkstra(network.nodes());
    }

    /** Starts again, with these ends. */
    public void aimAt(List<Footing> newEnds) {
        ends = newEnds;
        search.clear();
        spread = 0;
        lasts.clear();
        for (int i = 0; i < ends.size(); i++) {
            int end = i;
            ground.anchors(ends.get(end), (node, centimetres, footing) -> {
                if (Cost.of(centimetres, 0) < search.cost(node)) {
                    search.offer(node, Cost.of(centimetres, 0), ~lasts.size());
                    lasts.add(end);
                    lasts.add(footing);
                }
            });
        }
    }

    /** Null if barriers part the place from every end. */
    public @Nullable Walk from(Footing start) {
        Walk best = new Walk();
        for (int end = 0; end < ends.size(); end++) {
            tryStraight(start, end, best);
        }
        ground.anchors(start, new Shortening(best));
        if (best.anchor != Dijkstra.NONE) {
            int last = best.anchor;
            while (search.mark(last) >= 0) {
                last = search.mark(last);
            }
            best.end = lasts.get(~search.mark(last));
            best.endGround = lasts.get(~search.mark(last) + 1);
        }
        return best.centimetres < WalkingGround.NO_WAY ? best : null;
    }

    private void tryStraight(Footing start, int end, Walk best) {
        Footing.OnGround[] atTheEnd = ends.get(end).onGround;
        for (int last = 0; last < atTheEnd.length; last++) {
            for (int first = 0; first < start.onGround.length; first++) {
                int centimetres = WalkingGround.straight(atTheEnd[last], start.onGround[first], best.centimetres);
                if (centimetres < best.centimetres) {
                    best.centimetres = centimetres;
                    best.end = end;
                    best.startGround = first;
                    best.endGround = last;
                }
            }
        }
    }

    /** The points of a walk that was found since the search was last aimed, from its start to its end. */
    public int[] line(Footing start, Walk walk) {
        IntList line = new IntList();
        spots(start, walk.startGround).forEach(spot -> add(spot, line));
        if (walk.anchor != Dijkstra.NONE) {
            Arcs edges = network.edges();
            IntList path = new IntList();
            for (int node = walk.anchor; search.mark(node) >= 0; node = search.mark(node)) {
                int next = search.mark(node);
                int edge = edges.first()[node];
                while (edges.head()[edge] != next || search.cost(next) + edges.cost()[edge] != search.cost(node)) {
                    edge++;
                }
                path.add(edge);
            }
            Arrays.stream(network.line(walk.anchor, path.toArray())).forEach(line::add);
        }
        List<Spot> last = spots(ends.get(walk.end), walk.endGround);
        for (int i = last.size() - 1; i >= 0; i--) {
            add(last.get(i), line);
        }
        return line.toArray();
    }

    /** Where the person stands, and then where they step onto the open ground, if that is elsewhere. */
    private static List<Spot> spots(Footing place, int footing) {
        if (footing < 0) {
            return List.of(place.onPaths[~footing].start());
        }
        Spot start = place.onGround[footing].start();
        Spot inside = place.onGround[footing].view().spot;
        return start.equals(inside) ? List.of(start) : List.of(start, inside);
    }

    private static void add(Spot spot, IntList line) {
        line.add(spot.lat());
        line.add(spot.lon());
    }
}
