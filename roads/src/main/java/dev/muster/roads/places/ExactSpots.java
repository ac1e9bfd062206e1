package dev.muster.roads.places;

import dev.muster.roads.graph.Globe;
import dev.muster.roads.graph.LinePoint;
import dev.muster.roads.graph.MapSource;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.graph.SourceNetwork;
import dev.muster.roads.graph.Standing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Cuts a source's links where some places stand, so that each place has a node at its exact spot. */
public final class ExactSpots {
    /** A link that passes this near to a spot is the one that it is on, give or take the rounding of coordinates. */
    private static final double ON_THE_LINK_METRES = 0.03;
    /** The same, in latitude. */
    private static final int MARGIN_UNITS = 3;
    /** A spot that is this near to a node has it. */
    private static final double AT_THE_NODE_METRES = 0.1;

    /** A place, and a mode that must reach it. Each mode may have another road for it. */
    public record Place(double lat, double lon, Mode mode) {}

    /** In the units of {@link Globe}. */
    private record Point(int lat, int lon) {}

    /** A source may give a street's two directions apart, and they must share their new node. */
    private record Cut(int lowerEnd, int upperEnd, Point at) {}

    private record Crossing(Point at, LinePoint point) {}

    private final SourceNetwork whole;
    private final SourceNetwork pieces;
    private final Map<Cut, Integer> nodes = new HashMap<>();

    private ExactSpots(SourceNetwork whole) {
        this.whole = whole;
        pieces = whole.nodesAlone();
    }

    /**
     * Do this after every other change to the source. It comes back as it is if its places stand at nodes, as on a table of
     * nodes and edges. Places that are off the map are passed over, and the order of the places does not matter.
     */
    public static MapSource added(MapSource source, List<Place> places) {
        return added(source, places, new EnumMap<>(Mode.class));
    }

    /** {@code standings} are those of the source that have been made so far. */
    static MapSource added(MapSource source, List<Place> places, Map<Mode, Standing> standings) {
        if (source.detail() != MapSource.Detail.STREETS) {
            return source;
        }
        SortedSet<Point> spots =
                new TreeSet<>(Comparator.comparingInt(Point::lat).thenComparingInt(Point::lon));
        for (Place place : places) {
            Standing.Spot spot = standings
                    .computeIfAbsent(place.mode, mode -> new Standing(source.graph(mode)))
                    .spot(place.lat, place.lon);
            if (spot != null) {
                spots.add(new Point(spot.point().lat(), spot.point().lon()));
            }
        }
        ExactSpots cutter = new ExactSpots(source.network());
        for (int number = 0; number < source.network().links(); number++) {
            cutter.cut(source.network().link(number), spots);
        }
        return cutter.nodes.isEmpty() ? source : source.with(cutter.pieces);
    }

    private static List<Crossing> crossings(int[] line, SortedSet<Point> spots) {
        int south = line[0];
        int north = line[0];
        for (int i = 2; i < line.length; i += 2) {
            south = Math.min(south, line[i]);
            north = Math.max(north, line[i]);
        }

        List<Crossing> crossings = new ArrayList<>();
        for (Point spot : spots.subSet(
                new Point(south - MARGIN_UNITS, Integer.MIN_VALUE),
                new Point(north + MARGIN_UNITS, Integer.MAX_VALUE))) {
            LinePoint point = new LinePoint.From(Globe.degrees(spot.lat), Globe.degrees(spot.lon)).to(line);
            if (point.metres() <= ON_THE_LINK_METRES
                    && Math.min(point.along(), point.length() - point.along()) > AT_THE_NODE_METRES) {
                crossings.add(new Crossing(spot, point));
            }
        }
        crossings.sort(Comparator.comparingDouble(crossing -> crossing.point.segment() + crossing.point.within()));
        return crossings;
    }

    private void cut(SourceNetwork.Link link, SortedSet<Point> spots) {
        int[] line = whole.line(link);
        int from = link.from();
        int segment = 0;
        double done = 0;
        for (Crossing crossing : crossings(line, spots)) {
            int node = nodes.computeIfAbsent(
                    new Cut(Math.min(link.from(), link.to()), Math.max(link.from(), link.to()), crossing.at),
                    cut -> pieces.addNode(Globe.degrees(cut.at.lat), Globe.degrees(cut.at.lon)));
            double share = Math.max(done, crossing.point.share());
            addPiece(link, from, node, bends(line, segment, crossing.point.segment()), done, share);
            from = node;
            segment = crossing.point.segment();
            done = share;
        }
        addPiece(link, from, link.to(), bends(line, segment, line.length / 2 - 2), done, 1);
    }

    /** The points between a place on one segment and a place on another. */
    private static int[] bends(int[] line, int firstSegment, int lastSegment) {
        return Arrays.copyOfRange(line, 2 * firstSegment + 2, 2 * lastSegment + 2);
    }

    private void addPiece(SourceNetwork.Link link, int from, int to, int[] bends, double start, double end) {
        pieces.add(link.piece(from, to, bends, all -> (int) (Math.round(all * end) - Math.round(all * start))));
    }
}
