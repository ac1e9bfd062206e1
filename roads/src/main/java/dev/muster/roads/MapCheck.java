package dev.muster.roads;

import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.BadMapException;
import dev.muster.roads.graph.Cost;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.graph.RoadClass;
import dev.muster.roads.graph.RoadGraph;
import dev.muster.roads.graph.Setting;
import dev.muster.roads.search.Hierarchy;
import java.util.stream.Stream;

/** A checksum shows damage, but anyone can write one. This holds a map's arrays to each other, so that every search on them ends. */
final class MapCheck {
    private MapCheck() {}

    static void requireSound(RoadMap map) {
        MapFacts facts = map.facts();
        require(facts.names().lat().length == facts.names().lon().length);
        require((facts.hours().isEmpty() || facts.hours().size() == 24)
                && facts.hours().stream().allMatch(factor -> factor > 0 && factor <= 100));
        require(map.graph(Mode.CAR).nodes() >= 2 || MapFile.format(map) > 1);
        // Reading the fields checks them.
        map.fields();
        for (Layer layer : Stream.of(Mode.values()).map(map::layer).distinct().toList()) {
            check(layer.graph());
            Hierarchy hierarchy = layer.hierarchy();
            if (hierarchy != null) {
                check(layer.graph(), hierarchy);
            }
        }
    }

    static void check(RoadGraph graph) {
        require(graph.lon().length == graph.nodes()
                && graph.classes().length == graph.edges().head().length);
        check(graph.edges(), graph.nodes());
        if (graph.bends().length > 0) {
            checkRising(graph.bendsFirst(), graph.edgeCount(), graph.bends().length);
        }
        for (int start : graph.bendsFirst()) {
            require(start % 2 == 0);
        }
        for (byte roadClass : graph.classes()) {
            require(roadClass >= 0 && roadClass <= RoadClass.PATH.stored());
        }
        require(!graph.hasSettings() || graph.settings().length == graph.edgeCount());
        for (byte setting : graph.settings()) {
            require(Setting.isStored(setting));
        }
    }

    private static void check(RoadGraph driving, Hierarchy hierarchy) {
        for (long cost : driving.edges().cost()) {
            require(cost > 0);
        }
        int[] rank = new int[driving.nodes()];
        require(hierarchy.order().length == rank.length);
        for (int i = 0; i < rank.length; i++) {
            int node = hierarchy.order()[i];
            require(node >= 0 && node < rank.length && rank[node] == 0);
            rank[node] = i + 1;
        }
        checkClimbs(hierarchy.up(), hierarchy.upVia(), rank, driving.edgeCount());
        checkClimbs(hierarchy.down(), hierarchy.downVia(), rank, driving.edgeCount());
    }

    private static void checkClimbs(Arcs arcs, int[] via, int[] rank, int edges) {
        check(arcs, rank.length);
        require(via.length == arcs.head().length);
        for (int node = 0; node < rank.length; node++) {
            for (int arc = arcs.first()[node]; arc < arcs.first()[node + 1]; arc++) {
                require(rank[arcs.head()[arc]] > rank[node]
                        && (via[arc] < 0 ? ~via[arc] < edges : via[arc] < rank.length && rank[via[arc]] < rank[node]));
            }
        }
    }

    private static void check(Arcs arcs, int nodes) {
        checkRising(arcs.first(), nodes, arcs.head().length);
        require(arcs.cost().length == arcs.head().length);
        for (int arc = 0; arc < arcs.head().length; arc++) {
            require(arcs.head()[arc] >= 0
                    && arcs.head()[arc] < nodes
                    && arcs.cost()[arc] >= 0
                    && arcs.cost()[arc] < Cost.FAR);
        }
    }

    private static void checkRising(int[] starts, int groups, int end) {
        require(starts.length == groups + 1 && starts[0] == 0 && starts[groups] == end);
        for (int i = 0; i < groups; i++) {
            require(starts[i] <= starts[i + 1]);
        }
    }

    static void require(boolean sound) {
        if (!sound) {
            throw new BadMapException(
                    "the map is damaged: its parts do not fit each other; prepare it again from its source");
        }
    }
}
