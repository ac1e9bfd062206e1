package dev.muster.benchmarks;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultGraphSpecificsStrategy;
import org.jgrapht.graph.DefaultGraphType;

/** JGraphT as a peer. */
final class JGraphT {
    private JGraphT() {}

    static Answer mostServed(Workload w) {
        Graph<Integer, Integer> graph = graph(w, new Edges(w));
        long started = System.nanoTime();
        var matching = new HopcroftKarpMaximumCardinalityBipartiteMatching<>(graph, side(w, true), side(w, false))
                .getMatching();
        return new Answer(matching.getEdges().size(), 0, System.nanoTime() - started);
    }

    /** No travel time exceeds 1, so a reward above the number of requests puts serving first. */
    static Answer leastWait(Workload w) {
        Edges edges = new Edges(w);
        double reward = w.reach().length + 1.0;
        var graph = new AsWeightedGraph<>(graph(w, edges), edge -> reward - edges.time(w, edge), false, false);
        long started = System.nanoTime();
        Set<Integer> chosen = new MaximumWeightBipartiteMatching<>(graph, side(w, true), side(w, false))
                .getMatching()
                .getEdges();
        return new Answer(
                chosen.size(),
                chosen.stream().mapToDouble(edge -> edges.time(w, edge)).sum(),
                System.nanoTime() - started);
    }

    private static Graph<Integer, Integer> graph(Workload w, Edges edges) {
        int requests = w.reach().length;
        Graph<Integer, Integer> graph = new LeanGraph();
        IntStream.range(0, requests + w.resourceX().length).forEach(graph::addVertex);
        for (int edge = 0; edge < edges.count; edge++) {
            graph.addEdge(edges.request[edge], requests + edges.resource[edge], edge);
        }
        return graph;
    }

    /** Neither checks for duplicate edges nor indexes them by their ends, which the stock graphs spend most of their time on. */
    private static final class LeanGraph extends AbstractBaseGraph<Integer, Integer> {
        private static final long serialVersionUID = 1;

        LeanGraph() {
            super(null, null, DefaultGraphType.multigraph(), new DefaultGraphSpecificsStrategy<>());
        }
    }

    private static Set<Integer> side(Workload w, boolean requests) {
        int count = w.reach().length;
        return IntStream.range(requests ? 0 : count, requests ? count : count + w.resourceX().length)
                .boxed()
                .collect(Collectors.toSet());
    }
}
