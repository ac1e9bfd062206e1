package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;

import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.Cost;
import dev.muster.roads.graph.Globe;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.search.Router;
import dev.muster.simulator.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A town and its site, drawn in metres east and north of a point on the equator. Streets meet where they share a point. */
final class DrawnTown {
    static final double METRES_PER_DEGREE = Math.toRadians(Globe.RADIUS);

    final Plans plans = new Plans();
    private final Map<String, Integer> nodes = new LinkedHashMap<>();
    private final List<String> ways = new ArrayList<>();
    private final List<String> shapes = new ArrayList<>();

    /** Two blocks side by side, each 1,000 m wide and 500 m deep. */
    static DrawnTown ofTwoBlocks() {
        return new DrawnTown()
                .street("", 0, 0, 1000, 0, 1500, 0, 2000, 0)
                .street("", 0, 500, 1000, 500, 2000, 500)
                .street("", 0, 0, 0, 500)
                .street("", 1000, 0, 1000, 500)
                .street("", 2000, 0, 2000, 500);
    }

    private static String degrees(double metres) {
        return String.format(Locale.ROOT, "%.7f", metres / METRES_PER_DEGREE);
    }

    static String at(double east, double north) {
        return "{lat: " + degrees(north) + ", lon: " + degrees(east) + "}";
    }

    /** {@code tags} are as in "access=private tunnel=yes". */
    DrawnTown street(String tags, double... points) {
        StringBuilder way = new StringBuilder("<way id='" + (ways.size() + 1) + "'>");
        for (int i = 0; i < points.length; i += 2) {
            String position = "lat='" + degrees(points[i + 1]) + "' lon='" + degrees(points[i]) + "'";
            nodes.putIfAbsent(position, nodes.size() + 1);
            way.append("<nd ref='" + nodes.get(position) + "'/>");
        }
        String all = tags.contains("highway=") ? tags : "highway=residential " + tags;
        ways.add(way + all.replaceAll("(\\S+)=(\\S+)", "<tag k='$1' v='$2'/>") + "</way>");
        return this;
    }

    DrawnTown line(String name, double... points) {
        return shape(name, "LineString", coordinates(points));
    }

    DrawnTown box(String name, double west, double south, double east, double north) {
        return shape(
                name,
                "Polygon",
                "[" + coordinates(west, south, east, south, east, north, west, north, west, south) + "]");
    }

    DrawnTown pin(String name, double east, double north) {
        return shape(name, "Point", "[" + degrees(east) + "," + degrees(north) + "]");
    }

    private static String coordinates(double... points) {
        return IntStream.range(0, points.length / 2)
                .mapToObj(i -> "[" + degrees(points[2 * i]) + "," + degrees(points[2 * i + 1]) + "]")
                .collect(Collectors.joining(",", "[", "]"));
    }

    private DrawnTown shape(String name, String type, String coordinates) {
        shapes.add("""
                {"type":"Feature","properties":{"name":"%s"},"geometry":{"type":"%s","coordinates":%s}}""".formatted(name, type, coordinates));
        return this;
    }

    /** Reads a plan that may name {@code town.osm} and {@code site.geojson}. */
    Scenario read(String plan, String... sets) {
        String osm = nodes.entrySet().stream()
                        .map(node -> "<node id='" + node.getValue() + "' " + node.getKey() + "/>")
                        .collect(Collectors.joining("\n", "<osm version='0.6'>", "\n"))
                + String.join("\n", ways) + "</osm>";
        String site = "{\"type\":\"FeatureCollection\",\"features\":[\n" + String.join(",\n", shapes) + "]}";
        return plans.with("town.osm", osm).with("site.geojson", site).read(plan, sets);
    }

    /** A plan in which a cab takes one rider from a to b. The first shape is on line 2 of its site, and its ground on line 3. */
    Scenario plan(String ground, String a, String b, String... sets) {
        return read("""
                map: town.osm
                site: %s
                ground: %s
                places:
                  a: %s
                  b: %s
                acts:
                  ride:
                    service: taxi
                    crowds: {people: 1, at: a, to: b, time: "12:00"}
                    fleet: {cab: {at: a}}
                """.formatted(shapes.isEmpty() ? "none" : "site.geojson", ground, a, b), sets);
    }

    /** With its two places at the town's corners. */
    RoadMap map(String ground, String... sets) {
        return requireNonNull(plan(ground, at(0, 0), at(2000, 500), sets).map());
    }

    /** The quickest way between two points, as a {@link Cost}. */
    static long cost(RoadMap map, Mode mode, double... ends) {
        try (Router router = map.router(mode)) {
            return router.cost(
                    router.node(ends[1] / METRES_PER_DEGREE, ends[0] / METRES_PER_DEGREE),
                    router.node(ends[3] / METRES_PER_DEGREE, ends[2] / METRES_PER_DEGREE));
        }
    }

    static double driven(RoadMap map, double... ends) {
        return Cost.centimetres(cost(map, Mode.CAR, ends)) / 100.0;
    }
}
