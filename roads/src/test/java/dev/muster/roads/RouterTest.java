package dev.muster.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.Cost;
import dev.muster.roads.graph.Globe;
import dev.muster.roads.graph.GraphBuilder;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.graph.NearestNode;
import dev.muster.roads.graph.RoadClass;
import dev.muster.roads.graph.RoadGraph;
import dev.muster.roads.graph.SourceNetwork;
import dev.muster.roads.search.DrivingRouter;
import dev.muster.roads.search.NodePairs;
import dev.muster.roads.search.Router;
import dev.muster.roads.search.Trail;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Every search, on foot and by car, against plain Dijkstra. */
class RouterTest {
    private static int[] some(Random random, int nodes) {
        return random.ints(1 + random.nextInt(20), 0, nodes).distinct().toArray();
    }

    @Property(tries = 300, seed = "1")
    void costsAndPathsAreTheQuickest(@ForAll long seed, @ForAll boolean onFoot) {
        RoadMap map = RandomMaps.map(seed);
        Arcs edges = map.graph(onFoot).edges();
        try (Router router = map.router(onFoot)) {
            for (int from : some(new Random(seed), edges.nodes())) {
                long[] due = RandomMaps.costsFrom(edges, from);
                long[] costs = new long[due.length];
                long[] walked = new long[due.length];
                for (int to = 0; to < due.length; to++) {
                    costs[to] = router.cost(from, to);
                    int at = from;
                    for (int edge : router.path(from, to)) {
                        at = edges.tail(edge) == at ? edges.head()[edge] : -1;
                        walked[to] += edges.cost()[edge];
                    }
                    walked[to] = at == to ? walked[to] : -1;
                }
                assertThat(due).doesNotContain(Cost.FAR).isEqualTo(costs).isEqualTo(walked);
            }
        }
    }

    /** On its own graph a map's order is a good one. On another map's it is arbitrary, and may be given up. */
    @Property(tries = 200, seed = "9")
    void anOrderThatIsCarriedOverGivesTheQuickestCosts(@ForAll long seed, @ForAll boolean alike) {
        RoadMap base = RandomMaps.map(seed);
        RoadGraph roads = RandomMaps.map(alike ? seed : seed + 1).graph(Mode.CAR);
        RoadMap changed = base.withRoads(null, roads, share -> {});
        try (Router router = changed.router(Mode.CAR)) {
            for (int from : some(new Random(seed), roads.nodes())) {
                assertThat(IntStream.range(0, roads.nodes())
                                .mapToLong(to -> router.cost(from, to))
                                .toArray())
                        .isEqualTo(RandomMaps.costsFrom(roads.edges(), from));
            }
        }
    }

    @Property(tries = 300, seed = "2")
    void pairsWithinALimitAndTheQuickestOriginAreExact(@ForAll long seed, @ForAll boolean onFoot) {
        RoadMap map = RandomMaps.map(seed);
        Arcs edges = map.graph(onFoot).edges();
        Random random = new Random(seed);
        for (int round = 0; round < 3; round++) {
            int[] origins = some(random, edges.nodes());
            int[] targets = some(random, edges.nodes());
            long[][] due = Arrays.stream(origins)
                    .mapToObj(from -> RandomMaps.costsFrom(edges, from))
                    .toArray(long[][]::new);
            int[] limits = Arrays.stream(targets)
                    .map(to -> random.nextInt(5) == 0
                            ? Integer.MAX_VALUE
                            : Math.max(0, Cost.weight(due[0][to]) - random.nextInt(2)))
                    .toArray();
            double[] handicaps = Arrays.stream(origins)
                    .mapToDouble(from -> onFoot ? random.nextInt(40) / 8.0 : random.nextInt(3))
                    .toArray();
            try (Router router = map.router(onFoot)) {
                NodePairs pairs = router.within(origins, targets, limits);
                NodePairs quickest = router.quickest(origins, handicaps, targets);
                for (int t = 0; t < targets.length; t++) {
                    int target = t;
                    IntUnaryOperator weight = origin -> Cost.weight(due[origin][targets[target]]);
                    assertThat(IntStream.range(pairs.first()[t], pairs.first()[t + 1])
                                    .mapToObj(pair -> List.of(pairs.origin()[pair], pairs.weight()[pair])))
                            .containsExactlyInAnyOrderElementsOf(IntStream.range(0, origins.length)
                                    .filter(origin -> weight.applyAsInt(origin) <= limits[target])
                                    .mapToObj(origin -> List.of(origin, weight.applyAsInt(origin)))
                                    .toList());
                    assertThat(quickest.weight()[t]).isEqualTo(weight.applyAsInt(quickest.origin()[t]));
                    assertThat(quickest.weight()[t] + handicaps[quickest.origin()[t]])
                            .isEqualTo(IntStream.range(0, origins.length)
                                    .mapToDouble(origin -> weight.applyAsInt(origin) + handicaps[origin])
                                    .min()
                                    .orElseThrow());
                }
            }
        }
    }

    @Property(tries = 100, seed = "4")
    void aRowListsExactlyTheNodesWithinALimit(@ForAll long seed, @ForAll boolean leaves) {
        RoadMap map = RandomMaps.map(seed);
        int nodes = map.graph(false).nodes();
        Random random = new Random(seed);
        int[] others = random.ints(40, 0, nodes).sorted().toArray();
        int hub = random.nextInt(nodes);
        try (DrivingRouter router = (DrivingRouter) map.router(false)) {
            IntUnaryOperator weight = other -> Cost.weight(leaves ? router.cost(hub, other) : router.cost(other, hub));
            int limit = weight.applyAsInt(others[random.nextInt(others.length)]) - random.nextInt(2);
            assertThat(router.row(hub, leaves).within(others, limit))
                    .isEqualTo(IntStream.range(0, others.length)
                            .filter(place -> weight.applyAsInt(others[place]) <= limit)
                            .toArray());
        }
    }

    @Property(tries = 300, seed = "5")
    void aTrailTakesTheFirstEdgeThatBeginsACheapestPath(@ForAll long seed) {
        RoadMap map = RandomMaps.map(seed);
        Arcs edges = map.graph(false).edges();
        Random random = new Random(seed);
        int target = random.nextInt(edges.nodes());
        try (DrivingRouter router = (DrivingRouter) map.router(false)) {
            Trail trail = Trail.from(random.nextInt(edges.nodes()));
            for (int steps = 0; steps < edges.nodes() && trail.node() != target; steps++) {
                int edge = edges.first()[trail.node()];
                while (edges.cost()[edge] + router.cost(edges.head()[edge], target)
                        != router.cost(trail.node(), target)) {
                    edge++;
                }
                Trail due =
                        new Trail(trail.origin(), trail.node(), edges.head()[edge], trail.cost() + edges.cost()[edge]);
                trail = router.step(trail, target);
                assertThat(trail).isEqualTo(due);
            }
        }
    }

    /** On a one-way ring whose links are alike, a way takes as long as it has links. */
    @Test
    void onALargeMapABusyNodeEarnsItsRowsAndNoAnswerChanges() {
        int nodes = 8100;
        SourceNetwork ring = new SourceNetwork();
        for (int node = 0; node < nodes; node++) {
            ring.addNode(41 + node / 10_000.0, -8);
            ring.add(new SourceNetwork.Link(
                    node, (node + 1) % nodes, 1000, SourceNetwork.CLOSED, true, 1, RoadClass.STREET, new int[0]));
        }
        RoadMap map = RandomMaps.prepare(ring, false);
        int link = Cost.weight(map.graph(false).edges().cost()[0]);
        int gate = 5000;
        try (DrivingRouter router = (DrivingRouter) map.router(false)) {
            assertThat(router.row(gate, true)).isNull();
            for (int other = 0; other < nodes; other++) {
                int there = link * Math.floorMod(other - gate, nodes);
                int back = link * Math.floorMod(gate - other, nodes);
                assertThat(List.of(router.weight(gate, other, true), router.weight(other, gate, false)))
                        .containsOnly(there);
                assertThat(List.of(router.weight(gate, other, false), router.weight(other, gate, true)))
                        .containsOnly(back);
            }
            assertThat(router.row(gate, true)).isNotNull();
            assertThat(router.row(gate, false)).isNotNull();
            assertThat(router.row(gate + 1, true)).isNull();

            // With one origin more the pairs could pass their limit, and a router that is new must count them alike.
            int[] targets = {gate, gate + 1};
            assertThat(router.rowsTo(targets, NodePairs.MOST / 2)).containsExactly(router.row(gate, false), null);
            assertThat(router.rowsTo(targets, NodePairs.MOST / 2 + 1)).containsExactly(null, null);
        }
    }

    @Property(tries = 200, seed = "3")
    void aPlaceStandsAtItsNearestNodeAnywhereOnEarth(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double lat = new double[] {0, 41, -78}[random.nextInt(3)];
        double lon = new double[] {0, -8, 180}[random.nextInt(3)];
        DoubleSupplier near = () -> (random.nextInt(61) - 30) / 2000.0;
        SourceNetwork ring = new SourceNetwork();
        int nodes = 2 + random.nextInt(80);
        for (int node = 0; node < nodes; node++) {
            ring.addNode(lat + near.getAsDouble(), Math.IEEEremainder(lon + near.getAsDouble(), 360));
            ring.add(new SourceNetwork.Link(node, (node + 1) % nodes, 1, 1, true, 1, RoadClass.STREET, new int[0]));
        }
        RoadGraph graph = GraphBuilder.driving(ring, false);
        for (int i = 0; i < 50; i++) {
            double north = lat + near.getAsDouble();
            double east = Math.IEEEremainder(lon + near.getAsDouble(), 360);
            assertThat(NearestNode.of(graph, north, east))
                    .isEqualTo(IntStream.range(0, nodes)
                            .mapToObj(node -> new NearestNode(
                                    node, Globe.metres(north, east, graph.latitude(node), graph.longitude(node))))
                            .filter(node -> node.metres() <= 500)
                            .min(Comparator.comparingDouble(NearestNode::metres))
                            .orElse(NearestNode.NONE));
        }
    }

    @Test
    void aTrapIsDroppedForCarsAndKeptOnFoot() {
        SourceNetwork network = new SourceNetwork();
        IntStream.range(0, 4).forEach(node -> network.addNode(41, node / 1000.0));
        network.add(new SourceNetwork.Link(0, 1, 5, 5, true, 1, RoadClass.STREET, new int[0]));
        network.add(new SourceNetwork.Link(1, 2, 5, SourceNetwork.CLOSED, true, 1, RoadClass.STREET, new int[0]));
        RoadMap map = RandomMaps.prepare(network, false);
        assertThat(map.graph(false).lon()).containsExactly(0, 10_000);
        assertThat(map.graph(true).lon()).containsExactly(0, 10_000, 20_000);
    }

    @Test
    void aLongStreetGetsNodesThatItsTwoDirectionsShareAndKeepsItsTime() {
        SourceNetwork network = new SourceNetwork();
        network.addNode(0, 0);
        network.addNode(0.0045, 0.0045);
        // Two sides of a square of 500 m, each way given apart.
        int[] corner = {0, 45_000};
        network.add(new SourceNetwork.Link(0, 1, 100_003, SourceNetwork.CLOSED, true, 100_075, RoadClass.MAIN, corner));
        network.add(new SourceNetwork.Link(1, 0, 50_000, SourceNetwork.CLOSED, true, 100_075, RoadClass.MAIN, corner));
        RoadMap map = RandomMaps.prepare(network, false);
        assertThat(map.graph(false).nodes()).isEqualTo(11);
        assertThat(map.graph(true).nodes()).isEqualTo(21);
        try (Router router = map.router(false)) {
            int start = router.node(0, 0);
            int end = router.node(0.0045, 0.0045);
            assertThat(router.cost(start, end)).isEqualTo(Cost.of(100_003, 100_075));
            assertThat(router.cost(end, start)).isEqualTo(Cost.of(50_000, 100_075));
            double[] along = Globe.along(map.graph(false).line(end, router.path(end, start)));
            assertThat(along[along.length - 1]).isCloseTo(1000.75, within(0.05));
        }
        assertThat(Streets.of(map, map.graph(false).bounds(), 100).lines().get(RoadClass.MAIN).stream()
                        .mapToDouble(line -> Globe.along(line)[line.length / 2 - 1])
                        .sum())
                .isCloseTo(1000.75, within(0.05));
    }
}
