package dev.muster.roads.places;

import static dev.muster.roads.graph.SourceNetwork.CLOSED;

import dev.muster.roads.graph.Cost;
import dev.muster.roads.graph.Globe;
import dev.muster.roads.graph.MapSource;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.graph.RoadClass;
import dev.muster.roads.graph.RoadGraph;
import dev.muster.roads.graph.SourceNetwork;
import dev.muster.roads.graph.Standing;
import dev.muster.roads.graph.Traits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets a place on a divided road be served from either side. The engine knows a place as one node, so a short link joins that
 * node to the far side. Any vehicle can turn there: a graph cannot keep a link for those that stop.
 */
public final class MedianCrossings {
    /** Covers the rounding of coordinates, and a spot that was given the node beside it. */
    private static final double AT_THE_NODE_METRES = 0.2;
    /** More than the same, in latitude. */
    private static final double AT_THE_NODE_DEGREES = 1e-5;

    /** @param pace the road's milliseconds for a centimetre */
    private record Crossing(
            ExactSpots.Place near, ExactSpots.Place far, double pace, RoadClass roadClass, Traits traits) {}

    private final MapSource source;
    private final Map<Mode, Standing> standings = new EnumMap<>(Mode.class);

    private MedianCrossings(MapSource source) {
        this.source = source;
    }

    /**
     * Does what {@link ExactSpots#added} does, and adds the crossings.
     *
     * @param mapped the source before a plan drew on it. A narrow one-way loop that the plan made is no divided road
     */
    public static MapSource withExactSpots(MapSource source, MapSource mapped, List<ExactSpots.Place> places) {
        if (source.detail() != MapSource.Detail.STREETS) {
            return source;
        }
        MedianCrossings now = new MedianCrossings(source);
        MedianCrossings before = mapped.equals(source) ? now : new MedianCrossings(mapped);
        List<Crossing> crossings = new ArrayList<>();
        List<ExactSpots.Place> spots = new ArrayList<>(places);
        for (ExactSpots.Place place : places) {
            Crossing crossing = now.at(place);
            Crossing original = crossing == null ? null : before.at(place);
            if (crossing != null && original != null && metres(crossing.far, original.far) <= AT_THE_NODE_METRES) {
                crossings.add(crossing);
                spots.add(crossing.far);
            }
        }
        MapSource cut = ExactSpots.added(source, spots, now.standings);
        return crossings.isEmpty() ? cut : cut.with(joined(cut.network(), crossings));
    }

    /** Null unless the place is on a divided road. */
    private @Nullable Crossing at(ExactSpots.Place place) {
        Standing standing = standings.computeIfAbsent(place.mode(), mode -> new Standing(source.graph(mode)));
        Standing.Spot near = standing.spot(place.lat(), place.lon());
        Standing.Spot far = near == null ? null : Roadside.farSide(standing, near);
        if (near == null || far == null) {
            return null;
        }
        RoadGraph graph = standing.graph();
        long cost = graph.edges().cost()[near.edge()];
        return new Crossing(
                place(near, place.mode()),
                place(far, place.mode()),
                (double) Cost.weight(cost) / Math.max(1, Cost.centimetres(cost)),
                RoadClass.of(graph.classes()[near.edge()]),
                Traits.PLAIN.with(graph.setting(near.edge())));
    }

    private static ExactSpots.Place place(Standing.Spot spot, Mode mode) {
        return new ExactSpots.Place(
                Globe.degrees(spot.point().lat()), Globe.degrees(spot.point().lon()), mode);
    }

    private static double metres(ExactSpots.Place one, ExactSpots.Place other) {
        return Globe.metres(one.lat(), one.lon(), other.lat(), other.lon());
    }

    private static SourceNetwork joined(SourceNetwork network, List<Crossing> crossings) {
        SourceNetwork joined = network.nodesAlone();
        BitSet onRoads = new BitSet();
        for (int number = 0; number < network.links(); number++) {
            SourceNetwork.Link link = network.link(number);
            joined.add(link);
            if (link.isDriven() || link.busForward() != CLOSED || link.busBackward() != CLOSED) {
                onRoads.set(link.from());
                onRoads.set(link.to());
            }
        }
        for (Crossing crossing : crossings) {
            int near = nodeAt(crossing.near, network, onRoads);
            int far = nodeAt(crossing.far, network, onRoads);
            if (near >= 0 && far >= 0 && near != far) {
                int centimetres = (int) Math.round(100 * metres(crossing.near, crossing.far));
                int millis = (int) Math.round(crossing.pace * centimetres);
                int car = crossing.near.mode() == Mode.BUS ? CLOSED : millis;
                int bus = crossing.near.mode() == Mode.BUS ? millis : CLOSED;
                joined.add(new SourceNetwork.Link(
                        near,
                        far,
                        car,
                        car,
                        false,
                        centimetres,
                        crossing.roadClass,
                        new int[0],
                        bus,
                        bus,
                        crossing.traits));
            }
        }
        return joined;
    }

    /** Negative if there is none. */
    private static int nodeAt(ExactSpots.Place spot, SourceNetwork network, BitSet candidates) {
        int nearest = -1;
        double least = AT_THE_NODE_METRES;
        for (int node = candidates.nextSetBit(0); node >= 0; node = candidates.nextSetBit(node + 1)) {
            if (Math.abs(network.latitude(node) - spot.lat()) <= AT_THE_NODE_DEGREES) {
                double metres = Globe.metres(spot.lat(), spot.lon(), network.latitude(node), network.longitude(node));
                if (metres < least) {
                    nearest = node;
                    least = metres;
                }
            }
        }
        return nearest;
    }
}
