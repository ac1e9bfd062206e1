package dev.muster.checker.travel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.roads.graph.Arcs;
import dev.muster.roads.graph.Cost;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PairSearchTest {
    /** Some of the graphs fall apart, and many paths tie in weight. All the pairs of a graph cost enough for it to get landmarks. */
    @Property(tries = 200, seed = "1")
    void everySearchAgreesWithFloydAndWarshall(@ForAll long seed) {
        Arcs edges = graph(new Random(seed));
        long[][] cheapest = allPairs(edges);
        PairSearch pairs = new PairSearch(edges, edges.reversed());
        for (int start = 0; start < edges.nodes(); start++) {
            int from = start;
            PlainSearch plain = new PlainSearch(edges).from(start, 0);
            long[] found = new long[edges.nodes()];
            Arrays.setAll(found, end -> pairs.cost(from, end));
            assertThat(found).isEqualTo(cheapest[start]);
            Arrays.setAll(found, plain::cost);
            assertThat(found).isEqualTo(cheapest[start]);
        }
    }

    private static Arcs graph(Random random) {
        int nodes = 1 + random.nextInt(50);
        int mostEdges = 2 + random.nextInt(5);
        int[] first = new int[nodes + 1];
        for (int node = 0; node < nodes; node++) {
            first[node + 1] = first[node] + random.nextInt(mostEdges + 1);
        }
        long[] costs = new long[first[nodes]];
        Arrays.setAll(costs, edge -> Cost.of(random.nextInt(6), random.nextInt(100)));
        return new Arcs(first, random.ints(costs.length, 0, nodes).toArray(), costs);
    }

    private static long[][] allPairs(Arcs edges) {
        long[][] cost = new long[edges.nodes()][edges.nodes()];
        for (int node = 0; node < cost.length; node++) {
            Arrays.fill(cost[node], Cost.FAR);
            cost[node][node] = 0;
            for (int edge = edges.first()[node]; edge < edges.first()[node + 1]; edge++) {
                int head = edges.head()[edge];
                cost[node][head] = Math.min(cost[node][head], edges.cost()[edge]);
            }
        }
        for (int via = 0; via < cost.length; via++) {
            for (long[] from : cost) {
                for (int to = 0; to < cost.length; to++) {
                    from[to] = Math.min(from[to], from[via] + cost[via][to]);
                }
            }
        }
        return cost;
    }
}
