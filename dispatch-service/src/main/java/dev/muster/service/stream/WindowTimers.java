package dev.muster.service.stream;

import dev.muster.engine.Zone;
import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.service.setup.Settings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.TreeMap;

/** When each of a zone's waiting announcements arrived, and when an event that it expects last did. */
final class WindowTimers {
    private final Deque<Long> arrivedAt = new ArrayDeque<>();

    /** By the announcement's own time. */
    private final NavigableMap<Long, Long> progressAt = new TreeMap<>();

    private long lastEventTime;
    private long lastEventAt;

    /** {@code queued} counts this one, which may have displaced the one before it. */
    void announced(Announcement announcement, int queued, long now) {
        while (arrivedAt.size() >= queued) {
            arrivedAt.removeLast();
        }
        arrivedAt.add(now);
        progressAt.putIfAbsent(announcement.time(), now);
    }

    /** The event must be a new one, and not late. */
    void progressed(Event event, long now) {
        // A window's events mostly share their time, and hundreds are read in a millisecond.
        if (event.time() == lastEventTime && now == lastEventAt) {
            return;
        }
        lastEventTime = event.time();
        lastEventAt = now;
        Long window = progressAt.ceilingKey(event.time());
        if (window != null) {
            progressAt.put(window, now);
        }
    }

    /** When the first waiting announcement stops waiting. */
    long due(Announcement next, Settings settings) {
        return next.expect() == null
                ? arrivedAt.getFirst() + settings.grace().toMillis()
                : Math.max(arrivedAt.getFirst(), progressAt.getOrDefault(next.time(), 0L))
                        + settings.patience().toMillis();
    }

    /** When the first waiting announcement arrived; 0 if none waits. */
    long firstArrival() {
        return arrivedAt.isEmpty() ? 0 : arrivedAt.getFirst();
    }

    /** Forgets the announcements whose windows have closed. */
    void keepUpWith(Zone zone) {
        while (arrivedAt.size() > zone.queued()) {
            arrivedAt.removeFirst();
        }
        Announcement next = zone.next();
        progressAt.headMap(next == null ? Long.MAX_VALUE : next.time()).clear();
    }
}
