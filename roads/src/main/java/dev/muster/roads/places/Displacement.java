package dev.muster.roads.places;

import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.Globe;
import dev.muster.roads.graph.LinePoint;
import dev.muster.roads.graph.MapSource;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.graph.NearestNode;
import dev.muster.roads.graph.RoadClass;
import dev.muster.roads.graph.RoadGraph;
import dev.muster.roads.graph.Setting;
import dev.muster.roads.graph.SourceNetwork;
import dev.muster.roads.graph.Standing;
import dev.muster.roads.graph.Traits;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How far a place is moved to reach a road, and why it cannot have a nearer one. Finding the cause reads every link of the map,
 * so it is for named places and not for crowds.
 *
 * @param metres to its exact spot, or to its node on a map that has no rule of roads; infinite off the map
 * @param cause null if it is not moved far, if no road is nearer, or if the map does not know
 * @param onTheWay whether the cause is that of a road on the way to the nearest, and not of the nearest itself
 */
public record Displacement(
        Mode mode, double metres, @Nullable Obstruction cause, boolean onTheWay) {
    /** A place that is moved further than this is told. */
    public static final int TOLD_METRES = 50;
    /** A road that is not nearer by this much is not why the place is far from one. */
    private static final double NEARER_METRES = 10;

    public static Displacement of(RoadMap map, Mode mode, double lat, double lon) {
        Standing standing = map.standing(mode);
        Standing.Spot spot = standing.spot(lat, lon);
        double metres =
                spot != null ? spot.point().metres() : standing.node(lat, lon).metres();
        Displacement unexplained = new Displacement(mode, metres, null, false);
        MapSource source = unexplained.isFar() ? map.source() : null;
        if (source == null) {
            return unexplained;
        }
        double within = Math.min(NearestNode.MOST_METRES, metres - NEARER_METRES);
        SourceNetwork.Link nearest = new Search(source, mode).nearest(lat, lon, within, false);
        return nearest == null ? unexplained : unexplained.explained(nearest, source, standing.graph());
    }

    public boolean isFar() {
        return Math.rint(metres) > TOLD_METRES;
    }

    public boolean isOnTheMap() {
        return Double.isFinite(metres);
    }

    /** What is said of the place, as in "is moved 400 m to reach a road: the nearest is private, and …". */
    public String predicate() {
        String way = mode == Mode.FOOT ? "path" : "road";
        String usable = mode == Mode.BUS ? "road for buses" : way;
        String moved = isOnTheMap()
                ? String.format(Locale.ROOT, "is moved %,d m to reach a %s", Math.round(metres), usable)
                : "is off the map, over " + NearestNode.MOST_METRES + " m from any " + usable;
        return cause == null ? moved : moved + ": " + reason();
    }

    /** As in "the nearest road is in a tunnel, …"; empty if there is no {@link #cause}. */
    public String reason() {
        if (cause == null) {
            return "";
        }
        return (mode == Mode.FOOT ? "the nearest path " : "the nearest road ")
                + (onTheWay ? "is reached only by one that " : "")
                + cause.predicate(mode);
    }

    private Displacement because(Obstruction obstruction, boolean beforeIt) {
        return new Displacement(mode, metres, obstruction, beforeIt);
    }

    private Displacement explained(SourceNetwork.Link link, MapSource source, RoadGraph graph) {
        Setting setting = graph.hasSettings() ? link.traits().setting() : Setting.GROUND;
        if (!setting.allowsStopping()) {
            return because(setting == Setting.TUNNEL ? Obstruction.TUNNEL : Obstruction.MOTORWAY, false);
        }
        Obstruction closed = Obstruction.closing(link, source, mode);
        if (closed != null) {
            return because(closed, false);
        }
        Search search = new Search(source, mode);
        SourceNetwork.Link kept = search.someLinkOf(graph);
        if (kept == null) {
            return this;
        }
        Parts parts = new Parts(source.network().nodes());
        search.join(null, parts);
        if (parts.areOne(link.from(), kept.from())) {
            return search.isIn(graph, link) ? passedOver(setting) : because(Obstruction.ONE_WAY, false);
        }
        for (Obstruction lifted : Obstruction.CLOSURES) {
            search.join(lifted, parts);
            if (parts.areOne(link.from(), kept.from())) {
                return because(lifted, true);
            }
        }
        return because(Obstruction.ISLAND, false);
    }

    /** For a road that the map has. On a table of nodes and edges, it is only that the road's nodes are far off. */
    private Displacement passedOver(Setting setting) {
        return setting == Setting.BRIDGE ? because(Obstruction.BRIDGE, false) : this;
    }

    /** Passes over the source's links that are of this mode's kind: for a vehicle, footways are no roads. */
    private record Search(MapSource source, Mode mode) {
        /** Covers the rounding of coordinates. */
        private static final double SAME_METRES = 0.05;
        /** Edges over open ground lie on no link. */
        private static final int EDGES_TRIED = 20;

        private boolean counts(SourceNetwork.Link link) {
            return mode == Mode.FOOT
                    || link.roadClass() != RoadClass.PATH
                    || link.traits().closure() == Traits.Closure.BY_PLAN
                    || source.drivenBy(mode, link).isDriven();
        }

        SourceNetwork.@Nullable Link nearest(double lat, double lon, double within, boolean openOnly) {
            SourceNetwork network = source.network();
            LinePoint.From place = new LinePoint.From(lat, lon);
            SourceNetwork.Link best = null;
            double least = within;
            double degrees = (within + SAME_METRES) / Globe.METRES_PER_DEGREE;
            int south = Globe.units(lat - degrees);
            int north = Globe.units(lat + degrees);
            for (int number = 0; number < network.links(); number++) {
                if (network.liesOutside(number, south, north)) {
                    continue;
                }
                SourceNetwork.Link link = network.link(number);
                double off = place.to(network.line(link)).metres();
                if (off < least && counts(link) && !(openOnly && Obstruction.closing(link, source, mode) != null)) {
                    best = link;
                    least = off;
                }
            }
            return best;
        }

        /** An open link that lies under the middle of one of the graph's edges. */
        SourceNetwork.@Nullable Link someLinkOf(RoadGraph graph) {
            for (int edge = 0; edge < graph.edgeCount(); edge += 1 + graph.edgeCount() / EDGES_TRIED) {
                int[] line = graph.edgeLine(graph.edges().tail(edge), edge);
                double lat = Globe.degrees(Globe.between(line[0], line[2], 0.5));
                double lon = Globe.degrees(Globe.between(line[1], line[3], 0.5));
                SourceNetwork.Link link = nearest(lat, lon, SAME_METRES, true);
                if (link != null) {
                    return link;
                }
            }
            return null;
        }

        boolean isIn(RoadGraph graph, SourceNetwork.Link link) {
            SourceNetwork network = source.network();
            return IntStream.of(link.from(), link.to())
                    .allMatch(end -> NearestNode.of(graph, network.latitude(end), network.longitude(end))
                                    .metres()
                            == 0);
        }

        /** Joins the ends of the links that this closes, or of the open ones. */
        void join(@Nullable Obstruction closing, Parts parts) {
            for (int number = 0; number < source.network().links(); number++) {
                SourceNetwork.Link link = source.network().link(number);
                if (counts(link) && Obstruction.closing(link, source, mode) == closing) {
                    parts.join(link.from(), link.to());
                }
            }
        }
    }

    /** Disjoint sets of nodes. */
    private static final class Parts {
        private final int[] parent;

        Parts(int nodes) {
            parent = IntStream.range(0, nodes).toArray();
        }

        private int root(int node) {
            int at = node;
            while (parent[at] != at) {
                parent[at] = parent[parent[at]];
                at = parent[at];
            }
            return at;
        }

        void join(int one, int other) {
            parent[root(one)] = root(other);
        }

        boolean areOne(int one, int other) {
            return root(one) == root(other);
        }
    }
}
