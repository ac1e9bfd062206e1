package dev.muster.roads.fields;

import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.Globe;
import dev.muster.roads.graph.IntList;
import dev.muster.roads.graph.NearestNode;
import dev.muster.roads.graph.RoadGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A map's {@link Fields}, ready to be searched. Any number of threads may share it. */
public final class WalkingGround {
    /** In place of centimetres, where there is no way. Two of these still add up without overflow. */
    public static final int NO_WAY = Integer.MAX_VALUE / 2;

    /** Takes a node that a walk can begin at, and the centimetres to it. */
    interface Anchors {
        /** {@code ground} is the place in {@link Footing#onGround}, or the complement of that in {@link Footing#onPaths}. */
        void accept(int node, int centimetres, int ground);

        /** It has no use for the node at this many centimetres or more, so nobody need find out whether it is in sight. */
        default int tooFar(int node) {
            return NO_WAY;
        }
    }

    private final Fields fields;
    private final RoadGraph paths;
    private final Survey survey;
    private final Steps steps;
    private final Viewpoint[] views;
    /** The spots of those, which every walk looks through. */
    private final Spot[] corners;
    /** By node. Those with the same number reach each other. */
    final int[] region;

    /** {@code paths} are the map's own, before any was cut. */
    public WalkingGround(Fields fields, RoadGraph paths) {
        this.fields = fields;
        this.paths = paths;
        RoadGraph network = fields.network();
        survey = new Survey(fields.outlines());
        steps = new Steps(survey.barriers, network.lat(), network.lon(), fields.toPath());
        corners = new Spot[fields.waypoints().length / Fields.WAYPOINT_FIELDS];
        Arrays.setAll(corners, waypoint -> Spot.at(network.lat()[node(waypoint)], network.lon()[node(waypoint)]));
        views = Arrays.stream(corners)
                .map(corner -> new Viewpoint(corner, survey.walls))
                .toArray(Viewpoint[]::new);
        region = regions(network.edges());
    }

    private static int[] regions(Arcs edges) {
        int[] region = new int[edges.nodes()];
        Arrays.fill(region, -1);
        IntList open = new IntList();
        for (int first = 0; first < region.length; first++) {
            if (region[first] < 0) {
                region[first] = first;
                open.add(first);
            }
            while (open.size() > 0) {
                int node = open.removeLast();
                for (int edge = edges.first()[node]; edge < edges.first()[node + 1]; edge++) {
                    if (region[edges.head()[edge]] < 0) {
                        region[edges.head()[edge]] = first;
                        open.add(edges.head()[edge]);
                    }
                }
            }
        }
        return region;
    }

    public Fields fields() {
        return fields;
    }

    int waypoints() {
        return views.length;
    }

    int node(int waypoint) {
        return fields.waypoints()[Fields.WAYPOINT_FIELDS * waypoint];
    }

    private static Spot spot(double lat, double lon) {
        return Spot.at(Globe.units(lat), Globe.units(lon));
    }

    /** Whether the place is in an open area, or within 500 m of one or of a path. Barriers do not count here. */
    public boolean covers(double lat, double lon) {
        Spot spot = spot(lat, lon);
        return survey.isInAnOpenArea(spot)
                || NearestNode.of(paths, lat, lon).isOnTheMap()
                || survey.edges.nearest(spot, Steps.MOST_CENTIMETRES) != null;
    }

    /** Whether the place is inside a barrier that is an area, and not just on its edge. */
    public boolean isInABarrier(double lat, double lon) {
        return survey.starts(spot(lat, lon)).isEmpty();
    }

    /** Infinite if there is none within so many centimetres, and 0 if the place is on one, and so on both its sides. */
    public double metresBesideABarrier(double lat, double lon, int centimetres) {
        Spot spot = spot(lat, lon);
        Spot nearest = survey.barriers.nearest(spot, centimetres);
        if (nearest == null) {
            return Double.POSITIVE_INFINITY;
        }
        return survey.starts(spot).contains(spot) ? spot.centimetresTo(nearest) / 100.0 : 0;
    }

    /** Someone outside the open ground steps to the nearest path, or onto the open ground if that is no further. */
    public Footing footing(double lat, double lon) {
        List<Footing.OnGround> onGround = new ArrayList<>(1);
        List<Footing.OnPath> onPaths = new ArrayList<>(0);
        for (Spot start : survey.starts(spot(lat, lon))) {
            Spot inside = start;
            if (!survey.isOpen(start)) {
                Steps.Step step = steps.from(start);
                if (step != null) {
                    onPaths.add(new Footing.OnPath(start, step.node(), step.centimetres()));
                }
                inside = survey.entrance(start, survey.edges, step == null ? Steps.MOST_CENTIMETRES : step.toPath());
            }
            if (inside != null) {
                onGround.add(
                        new Footing.OnGround(start, new Viewpoint(inside, survey.walls), start.centimetresTo(inside)));
            }
        }
        return new Footing(onGround, onPaths);
    }

    /** Hands over each node that a walk from the place may go straight to. It looks at every waypoint. */
    void anchors(Footing place, Anchors taker) {
        int[] waypoints = fields.waypoints();
        for (int ground = 0; ground < place.onGround.length; ground++) {
            Spot spot = place.onGround[ground].view().spot;
            int step = place.onGround[ground].centimetres();
            for (int waypoint = 0; waypoint < corners.length; waypoint++) {
                Spot corner = corners[waypoint];
                int tooFar = taker.tooFar(waypoints[Fields.WAYPOINT_FIELDS * waypoint]);
                if ((tooFar == NO_WAY || spot.mayBeWithin(tooFar - step, corner))
                        && Fields.mayTurn(
                                waypoints, waypoint, (long) spot.lat() - corner.lat(), (long) spot.lon() - corner.lon())
                        && views[waypoint].sees(spot)) {
                    taker.accept(node(waypoint), step + spot.centimetresTo(corner), ground);
                }
            }
        }
        for (int path = 0; path < place.onPaths.length; path++) {
            taker.accept(place.onPaths[path].node(), place.onPaths[path].centimetres(), ~path);
        }
    }

    /** The walk in one straight line if there is one, and it is shorter than {@code best}; otherwise that. Ask often of {@code end}. */
    static int straight(Footing.OnGround end, Footing.OnGround start, int best) {
        Spot spot = start.view().spot;
        int centimetres = end.centimetres() + end.view().spot.centimetresTo(spot) + start.centimetres();
        return centimetres < best && end.view().sees(spot) ? centimetres : best;
    }
}
