package dev.muster.dashboard.replays;

import dev.muster.roads.MapChunks;
import dev.muster.roads.RoadMap;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.kafka.MapPublisher;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes the maps of uploads off the cluster once no listed replay uses them. They go there under names of their own, so a map that a live
 * zone drives on is never taken, even if it has the same content. An instance knows only its own replays, so the names end in its id.
 */
final class UploadedMaps {
    private static final Logger LOG = LoggerFactory.getLogger(UploadedMaps.class);
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final MapPublisher publisher;
    private final String instance;
    private final Map<String, String> namesByRun = new HashMap<>();
    /** One thread, which ends when it has no work. */
    private final Executor removals = new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            BasicThreadFactory.builder()
                    .namingPattern("muster-upload-maps")
                    .daemon(true)
                    .build());

    UploadedMaps(Cluster cluster, String instance) {
        this.instance = instance;
        publisher = new MapPublisher(cluster, PATIENCE);
    }

    /** The scenario as the run is to publish it. A file of events that gives its map a name of its own keeps that, and the map stays. */
    Scenario claim(String run, Scenario scenario) throws InterruptedException {
        RoadMap map = scenario.map();
        String usual = map == null ? "" : map.usualName();
        if (scenario.roadTerms().noneMatch(terms -> usual.equals(terms.map()))) {
            return scenario;
        }
        String name = "uploaded-" + usual + "-" + instance;
        synchronized (this) {
            namesByRun.put(run, name);
        }
        CountDownLatch earlierRemovals = new CountDownLatch(1);
        removals.execute(earlierRemovals::countDown);
        earlierRemovals.await();
        return scenario.withTerms(
                terms -> usual.equals(terms.map()) ? terms.onRoads(name, terms.slowdown()) : terms, map);
    }

    /** Never blocks. */
    synchronized void release(String run) {
        @Nullable String name = namesByRun.remove(run);
        if (name != null) {
            removals.execute(() -> removeIfUnused(name));
        }
    }

    private synchronized boolean isUsed(String name) {
        return namesByRun.containsValue(name);
    }

    private void removeIfUnused(String name) {
        try {
            MapChunks parts = isUsed(name) ? null : publisher.names().get(name);
            if (parts != null) {
                publisher.remove(parts, false);
            }
        } catch (InterruptedException | RuntimeException e) {
            LOG.warn("the map {} stays on the cluster; muster maps --remove takes it off", name, e);
        }
    }
}
