package dev.muster.formats.ground;

import dev.muster.formats.HeapMeter;
import dev.muster.roads.RoadMap;
import dev.muster.roads.fields.FieldsBuilder;
import dev.muster.roads.fields.Gaps;
import dev.muster.roads.graph.Globe;
import dev.muster.roads.graph.IntList;
import dev.muster.roads.graph.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Tidies a ground's open areas and barriers, and builds them into a map for walkers. */
public final class FieldShapes {
    /** Open areas that are less than twice this apart were meant to touch. */
    private static final double HALF_GAP_METRES = Gaps.NARROWEST_CENTIMETRES / 200.0;
    /** A scrap of an open area that a fence cuts off, if it is less than twice this wide, was meant to be outside it. */
    private static final double HALF_SCRAP_METRES = 1.5;

    private static final double HALF_FENCE_METRES = 0.005;
    private static final BufferParameters SQUARE = new BufferParameters(
            1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, BufferParameters.DEFAULT_MITRE_LIMIT);

    private FieldShapes() {}

    /** Whether the ground changes any walk. With no map all ground is open already. */
    public static boolean matter(Ground ground, boolean hasMap) {
        return hasMap
                ? ground.changesWalking()
                : !ground.shapes(Ground.Role.BARRIER).isEmpty();
    }

    /**
     * Returns the map itself if the ground changes no walk.
     *
     * @throws dev.muster.roads.graph.BadMapException if the shapes are past a limit
     */
    public static RoadMap builtInto(RoadMap map, Ground ground) {
        if (!matter(ground, map.graph(Mode.FOOT).nodes() > 0)) {
            return map;
        }
        long points = ground.shapes(Ground.Role.OPEN, Ground.Role.BARRIER).stream()
                .mapToLong(shape -> shape.geometry().getNumPoints())
                .sum();
        FieldsBuilder.requireFewPoints(points);
        HeapMeter.expect(HeapMeter.Item.SIGHT_LINE, Math.min(points * points / 2, FieldsBuilder.MOST_SIGHT_LINES));
        List<Geometry> barriers = ground.geometries(Ground.Role.BARRIER);
        List<int[]> fences = barriers.stream()
                .filter(LineString.class::isInstance)
                .map(FieldShapes::line)
                .filter(line -> line.length >= 4)
                .toList();
        List<int[]> solids = polygons(union(
                        barriers.stream().filter(Polygon.class::isInstance).toList()))
                .stream()
                .flatMap(solid -> rings(solid).stream())
                .toList();
        List<List<int[]>> open = polygons(open(ground.geometries(Ground.Role.OPEN), barriers)).stream()
                .map(FieldShapes::rings)
                .toList();
        return map.with(FieldsBuilder.build(fences, solids, open, map.graph(Mode.FOOT)));
    }

    private static Geometry open(List<Geometry> areas, List<Geometry> barriers) {
        Geometry drawn = union(areas);
        if (drawn.isEmpty()) {
            return drawn;
        }
        LocalPlane plane = new LocalPlane(drawn.getCoordinate());
        Geometry open = grown(grown(plane.toMetres(drawn), HALF_GAP_METRES), -HALF_GAP_METRES);
        Geometry blocked = union(barriers.stream()
                .map(barrier -> grown(plane.toMetres(barrier), HALF_FENCE_METRES))
                .toList());
        Geometry edge = open.getBoundary();
        List<Geometry> scraps = polygons(OverlayNGRobust.overlay(open, blocked, OverlayNG.DIFFERENCE)).stream()
                .filter(piece -> piece.isWithinDistance(edge, HALF_FENCE_METRES)
                        && piece.isWithinDistance(blocked, HALF_FENCE_METRES)
                        && !blocked.isEmpty()
                        && piece.buffer(-HALF_SCRAP_METRES).isEmpty())
                .map(scrap -> grown(scrap, 2 * HALF_FENCE_METRES))
                .toList();
        return plane.toDegrees(OverlayNGRobust.overlay(open, union(scraps), OverlayNG.DIFFERENCE));
    }

    private static Geometry grown(Geometry shape, double metres) {
        return BufferOp.bufferOp(shape, metres, SQUARE);
    }

    private static Geometry union(List<Geometry> areas) {
        return areas.isEmpty() ? new GeometryFactory().createPolygon() : OverlayNGRobust.union(areas);
    }

    private static List<Polygon> polygons(Geometry shape) {
        List<?> polygons = PolygonExtracter.getPolygons(shape);
        return polygons.stream()
                .map(Polygon.class::cast)
                .filter(polygon -> !polygon.isEmpty())
                .toList();
    }

    private static List<int[]> rings(Polygon area) {
        List<Geometry> rings = new ArrayList<>(List.of(area.getExteriorRing()));
        IntStream.range(0, area.getNumInteriorRing()).forEach(hole -> rings.add(area.getInteriorRingN(hole)));
        return rings.stream()
                .map(FieldShapes::line)
                .filter(ring -> ring.length >= 6)
                .toList();
    }

    /** In a map's units, with no point twice in a row. */
    private static int[] line(Geometry line) {
        IntList points = new IntList();
        for (Coordinate point : line.getCoordinates()) {
            int lat = Globe.units(point.y);
            int lon = Globe.units(point.x);
            if (points.size() == 0 || points.get(points.size() - 2) != lat || points.get(points.size() - 1) != lon) {
                points.add(lat);
                points.add(lon);
            }
        }
        return points.toArray();
    }
}
