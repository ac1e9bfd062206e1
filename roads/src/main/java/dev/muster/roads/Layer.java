package dev.muster.roads;

import dev.muster.roads.graph.RoadGraph;
import dev.muster.roads.graph.Standing;
import dev.muster.roads.search.DrivingRouter;
import dev.muster.roads.search.Hierarchy;
import dev.muster.roads.search.HubLabels;
import dev.muster.roads.search.Router;
import dev.muster.roads.search.WalkingRouter;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One of a map's graphs, with what the searches on it share. That is worked out when it is first needed. */
final class Layer {
    private final Supplier<RoadGraph> graph;
    /** Null on foot. */
    private final @Nullable Supplier<Hierarchy> hierarchy;

    private final Queue<Router> idle = new ConcurrentLinkedQueue<>();
    private @Nullable Standing standing;
    private @Nullable HubLabels labels;

    Layer(RoadGraph graph, @Nullable Hierarchy hierarchy) {
        this(() -> graph, hierarchy == null ? null : () -> hierarchy);
    }

    Layer(Supplier<RoadGraph> graph, @Nullable Supplier<Hierarchy> hierarchy) {
        this.graph = new Deferred<>(graph);
        this.hierarchy = hierarchy;
    }

    /** Prepares a graph for driving, which is quicker if it is much like that of a known layer. */
    static Layer driven(RoadGraph graph, @Nullable Layer like, DoubleConsumer progress) {
        // With no edges there is nowhere to stand, though a node is left.
        RoadGraph roads = graph.edgeCount() == 0 ? RoadGraph.EMPTY : graph;
        Hierarchy known = like == null ? null : like.hierarchy();
        if (like == null || known == null) {
            return new Layer(roads, Hierarchy.of(roads.edges(), progress));
        }
        return new Layer(roads, known.carriedOver(like.graph(), roads, progress));
    }

    RoadGraph graph() {
        return graph.get();
    }

    /** Null on foot. */
    @Nullable
    Hierarchy hierarchy() {
        return hierarchy == null ? null : hierarchy.get();
    }

    synchronized Standing standing() {
        if (standing == null) {
            standing = new Standing(graph());
        }
        return standing;
    }

    private synchronized HubLabels labels(Hierarchy of) {
        if (labels == null) {
            labels = new HubLabels(of);
        }
        return labels;
    }

    Router router() {
        Router router = idle.poll();
        if (router != null) {
            return router;
        }
        return hierarchy == null
                ? new WalkingRouter(standing(), idle)
                : new DrivingRouter(standing(), labels(hierarchy.get()), idle);
    }
}
