package dev.muster.service.stream;

import static java.util.Objects.requireNonNull;

import dev.muster.engine.Window;
import dev.muster.engine.WindowResult;
import dev.muster.engine.Zone;
import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.Intake;
import dev.muster.events.Limits;
import dev.muster.events.Outcome;
import dev.muster.events.Service;
import dev.muster.events.Topics;
import dev.muster.roads.RoadMap;
import dev.muster.service.setup.SetupException;
import dev.muster.service.store.PublishProgress;
import dev.muster.service.store.StoredZone;
import dev.muster.service.store.ZoneKey;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Runs one zone on the wall clock: decides when its windows open, has them solved, and publishes the outcomes.
 *
 * <p>No turn may outlast a transaction. So a large window is solved on another thread and published in slices, each
 * committed with a count of the outcomes that are out. After a crash it is solved again, to the same result, and
 * publishing resumes from the count.
 *
 * <p>Nor may a zone keep its thread from the others. So it works in steps of one window or one slice, a zone that solves slowly does that
 * on another thread too, and one that has had its share leaves its windows for {@link ActiveZones} to catch up on.
 */
final class RunningZone {
    private static final int LARGEST_SOLVED_IN_PLACE = 600;

    private static final int SLICE = 20_000;

    /** An ended zone keeps its ids this long, for duplicates that are still on their way. */
    private static final Duration LINGER = Duration.ofMillis(Limits.LINGER_MILLIS);

    /** How a step ended. */
    enum Step {
        /** Nothing is due, or the window waits for its map. */
        WAITING,
        /** The window is with another thread. */
        SOLVING,
        /** A slice is out, and there are more. */
        SLICED,
        CLOSED;

        boolean published() {
            return this == SLICED || this == CLOSED;
        }
    }

    private record Solved(WindowResult result, long nanos, int mapNodes, PublishProgress start) {
        static Solved of(Window window, @Nullable RoadMap map, ThreadShare clock) {
            long started = clock.nanos();
            WindowResult result = window.solve(map);
            boolean onFoot = window.announcement().terms().service() == Service.UMBRELLA;
            return new Solved(
                    result,
                    clock.nanos() - started,
                    // Loading the graph may be what failed, and here that would end the stream.
                    map == null || !result.failure().isEmpty()
                            ? 0
                            : map.graph(onFoot).nodes(),
                    result.outcomes().size() > SLICE ? PublishProgress.none(result) : PublishProgress.NOTHING);
        }
    }

    private record Slice(
            List<Outcome> outcomes,
            long solveNanos,
            @Nullable Intake intake) {}

    private final StoredZone stored;
    private final Zone zone;
    private final ZoneKey key;
    private final StreamParts parts;
    private final TaskOutput output;
    private final byte[] outcomeKey;

    private final WindowTimers timers = new WindowTimers();
    private final ZoneCost cost = new ZoneCost();
    private final ZoneMap map;
    private final long startedAt;
    private long lastEventAt;
    private @Nullable CompletableFuture<Solved> solving;
    private long handedOverAt;

    RunningZone(ZoneKey key, StoredZone stored, StreamParts parts, TaskOutput output, long now) {
        this.key = key;
        this.stored = stored;
        this.parts = parts;
        this.output = output;
        zone = stored.zone;
        map = new ZoneMap(parts.maps());
        outcomeKey = Topics.key(key.run(), key.zone());
        zone.announcements().forEach(waiting -> timers.announced(waiting, zone.queued(), now));
        startedAt = now;
        lastEventAt = now;
    }

    /** Whether the zone's clock is in the first weeks of 1970, as that of a simulation which counts from 0 is. */
    boolean countsFromZero() {
        return zone.announcedUpTo() >= 0 && zone.announcedUpTo() < EventJson.LAST_TIME_LIKE_SECONDS;
    }

    boolean owns(Event event) {
        return key.zone().equals(event.zone()) && key.run().equals(event.run());
    }

    boolean admits(String sender) {
        return stored.intake.admits(sender);
    }

    /** Returns whether it published anything. */
    boolean accept(Event event, RecordOrigin origin, String sender, long now) {
        if (!zone.accept(event, origin.timestamp())) {
            return false;
        }
        stored.intake.took(origin.type(), origin.partition(), origin.offset(), sender);
        lastEventAt = now;
        if (event instanceof Announcement announcement) {
            timers.announced(announcement, zone.queued(), now);
        } else if (zone.queued() > 0 && !zone.isLate(event)) {
            timers.progressed(event, now);
        }
        return zone.isReady()
                && cost.mayInterruptReading(expectedEvents(), parts.share().nanos())
                && step(now).published();
    }

    /** Of a window that is ready, with its announcement. */
    private int expectedEvents() {
        return requireNonNull(requireNonNull(zone.next()).expect()) + 1;
    }

    /** Whether {@link #step} has anything to watch for. */
    boolean isActive() {
        return zone.window() != null || zone.next() != null || zone.repeats();
    }

    /** Whether more than one step's work is waiting. */
    boolean isBehind() {
        return zone.queued() > 1 || stored.sent.outcomes() > 0;
    }

    int eventsHeld() {
        return zone.eventsHeld();
    }

    /** Null unless the zone is waiting for another thread. */
    @Nullable
    CompletableFuture<?> unfinishedSolve() {
        return solving == null || solving.isDone() ? null : solving;
    }

    /** Whether the solve began after this time, and has windows queued behind it, as in a replay at full speed. */
    boolean isWorthAwaiting(long since) {
        return handedOverAt - since >= 0 && zone.queued() > 1;
    }

    /** Takes the window that is open or due as far as it can go at once. */
    Step step(long now) {
        long began = parts.share().nanos();
        Window window = zone.window();
        if (window == null) {
            window = zone.isReady() || isOverdue(now) ? openNext() : repeat(now);
        }
        if (window == null) {
            return Step.WAITING;
        }
        if (solving == null) {
            start(window, now);
        }
        if (solving == null || !solving.isDone()) {
            return solving == null ? Step.WAITING : Step.SOLVING;
        }
        Slice slice = takeSlice(solving.join());
        Step step = zone.window() == null ? Step.CLOSED : Step.SLICED;
        // The next is likely to go to another thread too, which can work while this one publishes, polls and commits.
        if (zone.isReady() && !isForThisThread(window)) {
            start(openNext(), now);
        }
        publish(slice);
        cost.stepped(began, parts.share().nanos());
        return step;
    }

    /** After a restart, what was published meanwhile may cancel a rider or replace the announcement, so it goes first. */
    private @Nullable Window repeat(long now) {
        Window repeat = zone.repeats() && parts.backlog().isClearUpTo(startedAt, key) ? zone.repeat(now) : null;
        if (repeat != null) {
            stored.intake.opened(true);
        }
        return repeat;
    }

    private Window openNext() {
        stored.intake.opened(false);
        return zone.open();
    }

    private boolean isOverdue(long now) {
        Announcement next = zone.next();
        if (next == null) {
            return false;
        }
        long due = timers.due(next, parts.settings());
        return now >= due && parts.backlog().isClearUpTo(due, key);
    }

    /** Closes the zone if it has been idle too long. Returns true once it is gone from the store. */
    boolean retire(long now) {
        Duration idle = parts.settings().idle();
        long due = lastEventAt + (zone.hasEnded() ? Math.min(LINGER.toMillis(), idle.toMillis()) : idle.toMillis());
        if (now < due
                || zone.window() != null
                || zone.next() != null
                || !parts.backlog().isClearUpTo(due, key)) {
            return false;
        }
        if (zone.hasEnded()) {
            close();
            stored.delete();
            return true;
        }
        stored.intake.opened(true);
        start(
                zone.abandon("the zone was closed after " + idle.toSeconds()
                        + " s with no new event; send an announcement to have requests decided"),
                now);
        if (solving != null && solving.isDone()) {
            publish(takeSlice(solving.join()));
        }
        return false;
    }

    /** Does nothing while the window must wait for its map. */
    private void start(Window open, long now) {
        Window window = stored.sent.failure().isEmpty() ? open : open.refused(stored.sent.failure());
        if (window.refusal() == null) {
            map.use(window.announcement().terms().map(), now);
        }
        if (window.refusal() == null && map.isAwaited()) {
            // A window that is half published has been solved on this map, and can end no other way.
            String absence = stored.sent.outcomes() > 0
                    ? null
                    : map.absence(timers.firstArrival(), parts.settings().patience());
            if (absence == null) {
                return;
            }
            window = window.refused(absence);
        }
        RoadMap roads = map.map();
        if (isForThisThread(window)) {
            solving = CompletableFuture.completedFuture(Solved.of(window, roads, parts.share()));
        } else {
            Window handed = window;
            handedOverAt = parts.share().nanos();
            boolean givesWay = parts.share().mustGiveWay(stored.intake.sender(), handedOverAt);
            solving = CompletableFuture.supplyAsync(
                    () -> Solved.of(handed, roads, parts.share()),
                    parts.solvers().laneFor(window.size(), cost.solveNanos(), givesWay));
        }
    }

    private boolean isForThisThread(Window window) {
        return window.size() <= LARGEST_SOLVED_IN_PLACE
                && cost.solvesQuickly()
                && stored.sent.outcomes() == 0
                && (window.refusal() != null || map.isQuickToSearch(window.size()));
    }

    /** Lets go of what the zone holds outside itself. */
    void close() {
        map.use(null, 0);
    }

    private void publish(Slice slice) {
        for (Outcome outcome : slice.outcomes) {
            output.publish(outcomeKey, outcome, slice.solveNanos, slice.intake);
        }
    }

    /** Counts the next slice as sent, and closes the window with the last. It must be published before the next commit. */
    private Slice takeSlice(Solved solved) {
        List<Outcome> outcomes = solved.result.outcomes();
        int sent = stored.sent.outcomes();
        if (sent > 0 && !stored.sent.equals(solved.start.upTo(sent))) {
            throw new SetupException("window " + outcomes.get(0).window() + " of zone "
                    + outcomes.get(0).zone() + " is half published, and solving it again gave another result;"
                    + " start the service with the release, heap and --max-window that it had, and let it finish");
        }
        int end = Math.min(outcomes.size(), sent + SLICE);
        Intake intake = stored.intake.intake(requireNonNull(zone.window()).announcement(), solved.result.failure());
        Slice slice = new Slice(outcomes.subList(sent, end), solved.nanos, intake);
        if (end < outcomes.size()) {
            stored.markSent(solved.start.upTo(end));
            return slice;
        }
        solving = null;
        cost.solved(solved.nanos);
        if (solved.result.failure().isEmpty()) {
            map.searched(solved.mapNodes);
        }
        zone.close(solved.result).forEach(output::refuse);
        stored.closed(solved.result.waiting().size());
        timers.keepUpWith(zone);
        if (zone.hasEnded()) {
            close();
        }
        return slice;
    }
}
