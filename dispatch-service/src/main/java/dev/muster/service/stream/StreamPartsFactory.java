package dev.muster.service.stream;

import dev.muster.service.cluster.LostInput;
import dev.muster.service.cluster.OffsetBacklog;
import dev.muster.service.cluster.TopicReaders;
import dev.muster.service.maps.MapLibrary;
import dev.muster.service.setup.Layout;
import dev.muster.service.setup.Settings;
import io.micronaut.context.annotation.Factory;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/** Gathers what the tasks share, and owns the threads that work for them beside the stream's. */
@Factory
final class StreamPartsFactory {
    /** Several times what an event and its stored copy take, so that most of the heap is left for solving. */
    private static final int HEAP_BYTES_AN_EVENT_READ_AHEAD = 1024;

    private final List<ExecutorService> lanes = new ArrayList<>();
    private final ExecutorService announcements =
            Executors.newSingleThreadExecutor(daemons("muster-announcements", Thread.NORM_PRIORITY));

    @Singleton
    StreamParts parts(
            Settings settings,
            Layout layout,
            OffsetBacklog backlog,
            LostInput lost,
            TopicReaders readers,
            MapLibrary maps,
            Meters meters) {
        AnnouncementShortcut shortcut = new AnnouncementShortcut(layout.homes());
        ThreadShare share =
                new ThreadShare(System::nanoTime, Runtime.getRuntime().maxMemory() / HEAP_BYTES_AN_EVENT_READ_AHEAD);
        if (layout.homes() > 1) {
            announcements.execute(
                    () -> shortcut.read(readers, layout.announcements().name(), share));
        }
        return new StreamParts(
                settings, layout, backlog, lost, shortcut, new SolverLanes(this::newLane), share, maps::lease, meters);
    }

    private Executor newLane(int priority) {
        ExecutorService lane = Executors.newFixedThreadPool(
                Math.max(2, Runtime.getRuntime().availableProcessors()), daemons("muster-solver", priority));
        lanes.add(lane);
        return lane;
    }

    private static ThreadFactory daemons(String name, int priority) {
        return BasicThreadFactory.builder()
                .namingPattern(name)
                .daemon(true)
                .priority(priority)
                .build();
    }

    @PreDestroy
    void close() {
        lanes.forEach(ExecutorService::shutdownNow);
        announcements.shutdownNow();
    }
}
