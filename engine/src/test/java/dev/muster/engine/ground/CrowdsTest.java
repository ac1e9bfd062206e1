package dev.muster.engine.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.events.Metric;
import dev.muster.events.Policy;
import dev.muster.events.Position;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.roads.MapFacts;
import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.GraphBuilder;
import dev.muster.roads.graph.RoadClass;
import dev.muster.roads.graph.SourceNetwork;
import dev.muster.roads.search.Router;
import dev.muster.solver.Plan;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the matching of crowds to that of their requests one by one, on a one-way ring, where no way is as long as the way back. */
class CrowdsTest {
    private static final int NODES = 40;
    private static final Terms TERMS = Terms.of(Service.TAXI, Metric.ROAD, null);

    private static double latitude(int node) {
        return 41 + node / 1000.0;
    }

    private static RoadMap ring(Random random) {
        SourceNetwork ring = new SourceNetwork();
        for (int node = 0; node < NODES; node++) {
            ring.addNode(latitude(node), -8);
            int millis = 1 + random.nextInt(20_000);
            ring.add(new SourceNetwork.Link(
                    node, (node + 1) % NODES, millis, SourceNetwork.CLOSED, true, 1, RoadClass.STREET, new int[0]));
        }
        return RoadMap.prepare(
                GraphBuilder.driving(ring, false), GraphBuilder.walking(ring, false), MapFacts.NONE, share -> {});
    }

    private static Sides.Places places(Random random, int nodes, int count) {
        double[] north =
                random.ints(count, 0, nodes).mapToDouble(CrowdsTest::latitude).toArray();
        return new Sides.Places(
                Arrays.stream(north).map(any -> -8).toArray(),
                north,
                Arrays.stream(north).map(any -> 1).toArray());
    }

    private static Position at(Sides.Places places, int index) {
        return new Position.Geo(places.y()[index], places.x()[index]);
    }

    @Property(tries = 12, seed = "1")
    void asManyAreMatchedAndAtAsLittleDriving(@ForAll long seed, @ForAll boolean leastWait) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        RoadMap map = ring(random);
        Sides.Places requests = places(random, 1 + random.nextInt(3), 900);
        Sides.Places cars = places(random, NODES, 1 + random.nextInt(1200));
        double[] limits = {0, 60_000, Double.POSITIVE_INFINITY};
        int kinds = 1 + random.nextInt(limits.length);
        double[] deadlines = random.ints(requests.size(), 0, kinds)
                .mapToDouble(kind -> limits[kind])
                .toArray();
        Sides sides = new Sides(requests, deadlines, cars, new int[cars.size()], new double[cars.size()], null);
        Policy policy = leastWait ? Policy.LEAST_WAIT : Policy.MOST_SERVED;
        try (Ground ground = Ground.of(TERMS, map);
                Router router = map.router(false)) {
            assertThat(Crowds.of(router, sides)).isNotNull();
            int[] matched = ground.match(sides, policy);
            Plan plan = ground.pair(sides, policy).plan();
            int servedMore = 0;
            double drivenMore = 0;
            for (int request = 0; request < matched.length; request++) {
                if (matched[request] != Plan.NONE) {
                    double seconds = ground.drive(at(cars, matched[request]), at(requests, request), 1)
                            .time();
                    assertThat(seconds).isLessThanOrEqualTo(deadlines[request] / 1000);
                    servedMore++;
                    drivenMore += seconds;
                }
                if (plan.resource(request) != Plan.NONE) {
                    servedMore--;
                    drivenMore -= plan.eta(request);
                }
            }
            assertThat(Arrays.stream(matched).filter(car -> car != Plan.NONE)).doesNotHaveDuplicates();
            assertThat(servedMore).isZero();
            if (leastWait) {
                assertThat(drivenMore).isCloseTo(0, within(1e-4));
            }
        }
    }
}
