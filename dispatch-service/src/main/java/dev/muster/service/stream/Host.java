package dev.muster.service.stream;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.Outcome;
import dev.muster.events.Topics;
import dev.muster.service.zone.Verdict;
import dev.muster.service.zone.Window;
import dev.muster.service.zone.Zone;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Runs one zone on the wall clock: decides when its windows open, has them solved, and publishes the outcomes.
 *
 * <p>No turn may outlast a transaction. So a large window is solved on another thread and published in slices, each
 * committed with a count of the outcomes that are out. After a crash it is solved again, to the same result, and
 * publishing resumes from the count.
 */
final class Host {
    private static final int LARGEST_SOLVED_IN_PLACE = 600;
    private static final int SLICE = 20_000;

    /** An ended zone keeps its ids this long, for duplicates that are still on their way. */
    private static final Duration LINGER = Duration.ofMinutes(10);

    private record Solved(Verdict verdict, long nanos) {
        static Solved of(Window window) {
            long started = System.nanoTime();
            return new Solved(window.solve(), System.nanoTime() - started);
        }
    }

    /** What the hosts of one task share. */
    record Surroundings(Settings settings, Backlog backlog, Executor solvers, Outlet outlet) {}

    private final StoredZone stored;
    private final Zone zone;
    private final Surroundings around;
    private final byte[] outcomeKey;

    /** When each waiting announcement reached this host. */
    private final Deque<Long> announcedAt = new ArrayDeque<>();

    private long lastEventAt;
    private long progressAt;
    private @Nullable CompletableFuture<Solved> solving;

    Host(ZoneKey key, StoredZone stored, Surroundings around, long now) {
        this.stored = stored;
        this.around = around;
        zone = stored.zone;
        outcomeKey = Topics.key(key.run(), key.zone());
        announcedAt.addAll(Collections.nCopies(zone.queued(), now));
        lastEventAt = now;
        progressAt = now;
    }

    /** Returns whether it published anything. */
    boolean accept(Event event, long sentAt, long now) {
        int counted = zone.counted();
        if (!zone.accept(event, sentAt)) {
            return false;
        }
        lastEventAt = now;
        if (event instanceof Announcement) {
            announcedAt.add(now);
        } else if (zone.counted() > counted) {
            progressAt = now;
        }
        if (zone.isReady()) {
            start(zone.open());
            return publish();
        }
        stored.save();
        return false;
    }

    /** Whether {@link #turn} has anything to watch for. */
    boolean isActive() {
        return zone.window() != null || zone.next() != null || zone.repeats();
    }

    /** Does what time has made due, and returns whether it changed anything. */
    boolean turn(long now) {
        boolean changed = false;
        for (int budget = SLICE; budget > 0; changed = true) {
            Window window = zone.window();
            if (window == null) {
                window = zone.isReady() || isOverdue(now) ? zone.open() : zone.repeat(now);
            }
            if (window == null) {
                break;
            }
            if (solving == null) {
                start(window);
            }
            if (!publish()) {
                break;
            }
            budget -= LARGEST_SOLVED_IN_PLACE / 10 + window.size();
        }
        return changed;
    }

    private boolean isOverdue(long now) {
        Announcement next = zone.next();
        if (next == null) {
            return false;
        }
        long due = next.expect() == null
                ? announcedAt.getFirst() + around.settings.grace().toMillis()
                : Math.max(announcedAt.getFirst(), progressAt)
                        + around.settings.patience().toMillis();
        return now >= due && around.backlog.isClearUpTo(due);
    }

    /** Closes the zone if it has been idle too long. Returns true once it is gone from the store. */
    boolean retire(long now) {
        Duration idle = around.settings.idle();
        long due = lastEventAt + (zone.hasEnded() ? Math.min(LINGER.toMillis(), idle.toMillis()) : idle.toMillis());
        if (now < due || zone.window() != null || zone.next() != null || !around.backlog.isClearUpTo(due)) {
            return false;
        }
        if (zone.hasEnded()) {
            stored.delete();
            return true;
        }
        start(zone.abandon("the zone was closed after " + idle.toSeconds()
                + " s with no new event; send an announcement to have requests decided"));
        publish();
        return false;
    }

    private void start(Window window) {
        if (window.size() <= LARGEST_SOLVED_IN_PLACE && stored.sent == 0) {
            solving = CompletableFuture.completedFuture(Solved.of(window));
        } else {
            stored.save();
            solving = CompletableFuture.supplyAsync(() -> Solved.of(window), around.solvers);
        }
    }

    /** Publishes the next slice if the window is solved, and closes the window after the last. */
    private boolean publish() {
        if (solving == null || !solving.isDone()) {
            return false;
        }
        Solved solved = solving.join();
        List<Outcome> outcomes = solved.verdict.outcomes();
        int end = Math.min(outcomes.size(), stored.sent + SLICE);
        for (int i = Math.min(stored.sent, end - 1); i < end; i++) {
            around.outlet.publish(outcomeKey, outcomes.get(i), solved.nanos);
        }
        if (end < outcomes.size()) {
            stored.markSent(end);
            return true;
        }
        solving = null;
        zone.close(solved.verdict).forEach(around.outlet::refuse);
        stored.saveOrCompact();
        if (announcedAt.size() > zone.queued()) {
            announcedAt.removeFirst();
        }
        progressAt = lastEventAt;
        return true;
    }
}
