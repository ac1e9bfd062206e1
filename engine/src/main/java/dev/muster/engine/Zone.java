package dev.muster.engine;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.InvalidRecordException;
import dev.muster.events.Limits;
import dev.muster.events.Metric;
import dev.muster.events.Outcome;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.events.Times;
import dev.muster.roads.RoadMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One market. Events are accepted in any order; a window is then opened, solved and closed.
 *
 * <p>A zone belongs to one thread, but its open {@link Window} may be solved on another while events keep arriving.
 * Whoever owns the clock decides when to open a window that is not {@linkplain #isReady() ready}.
 */
public final class Zone {
    /** An event that the zone cannot use, and why. */
    public record Refusal(Event event, String message) {}

    private final String run;
    private final String name;
    private final ZoneState state;
    private final Journal journal;

    /** Twice what a window may have, so that one which is merely too large fails with all its requests. */
    private final long mostHeld;

    /** A window with more than {@code mostEvents} requests and free resources fails. */
    public Zone(String run, String name, int mostEvents, Journal journal) {
        this.run = run;
        this.name = name;
        this.journal = journal;
        state = new ZoneState(mostEvents);
        mostHeld = 2L * Math.max(mostEvents, Limits.WINDOW_EVENTS);
    }

    /** Runs one zone's events in process. Each announcement must follow its events, and set {@code expect}. */
    public static void play(List<Event> events, Consumer<Outcome> outcomes) {
        play(events, null, outcomes);
    }

    /** The same, with the map that its road windows use. */
    public static void play(List<Event> events, @Nullable RoadMap map, Consumer<Outcome> outcomes) {
        if (events.isEmpty()) {
            return;
        }
        Zone zone = new Zone(events.get(0).run(), events.get(0).zone(), Limits.WINDOW_EVENTS, Journal.NONE);
        for (Event event : events) {
            zone.accept(event, 0);
            while (zone.isReady()) {
                WindowResult result = zone.open().solve(map);
                result.outcomes().forEach(outcomes);
                zone.close(result);
            }
        }
    }

    /**
     * Takes an event that was published at wall-clock {@code sentAt}. Returns false for a duplicate of one it holds.
     *
     * @throws InvalidRecordException if the event comes too late to be used, or there is no room for it
     */
    public boolean accept(Event event, long sentAt) {
        if (event.time() <= state.timeline.forgottenUpTo()) {
            throw new InvalidRecordException(
                    "time is " + Times.format(event.time()) + ", over an hour before the zone's last window;"
                            + " it is too old to be told from a duplicate, so send it with a current time");
        }
        if (event instanceof Announcement announcement) {
            return announce(announcement, sentAt);
        }
        if (state.inbox.size() >= mostHeld) {
            throw new InvalidRecordException("zone " + name + " already holds " + mostHeld
                    + " events that no announcement has taken, which is the limit; announce more often");
        }
        Event held = state.hold(event);
        if (held != null && !held.equals(event)) {
            throw new InvalidRecordException("another " + event.type() + " has this id (" + event.id()
                    + ") and time, but differs from it; change the id, or the time if it is a move");
        }
        if (held != null) {
            return false;
        }
        journal.arrived(event);
        return true;
    }

    private boolean announce(Announcement announcement, long sentAt) {
        if (announcement.terms().metric() == Metric.ROAD && announcement.terms().map() == null) {
            throw new InvalidRecordException(
                    "map is missing; a road zone must name one that muster map --kafka has published");
        }
        String id = DecidedIds.idOf(announcement);
        if (state.queuedIds.contains(id)
                || (announcement.time() <= state.timeline.announcedAt() && state.decided.contains(id))) {
            return false;
        }
        if (announcement.asRecorded() == null) {
            requireInOrder(announcement, sentAt);
        }
        state.announced(announcement, sentAt);
        journal.announced(announcement, sentAt);
        return true;
    }

    private void requireInOrder(Announcement announcement, long sentAt) {
        List<ZoneState.Queued> latest = state.latest();
        ZoneState.Queued previous = latest.isEmpty() ? null : latest.get(0);
        long before = latest.size() > 1 ? latest.get(1).announcement().time() : state.timeline.forgottenUpTo();
        if (previous != null
                && announcement.time() < previous.announcement().time()
                && !MistypedDates.wasALeap(previous, before, announcement.time())) {
            throw new InvalidRecordException("time is " + Times.format(announcement.time())
                    + ", before the zone's previous announcement at "
                    + Times.format(previous.announcement().time()) + "; announce in time order, or use a new run");
        }
        if (MistypedDates.leavesTheWallClock(new ZoneState.Queued(announcement, sentAt), previous)) {
            throw new InvalidRecordException(
                    "time is " + Times.format(announcement.time())
                            + ", over 30 days ahead of a zone that runs on the wall clock; mend the date or, if it is meant, give expect");
        }
    }

    /** The announcement whose window is next, or is open. */
    public @Nullable Announcement next() {
        return state.queue.isEmpty() ? null : state.queue.getFirst().announcement();
    }

    /** How many announcements wait, {@link #next()} included. */
    public int queued() {
        return state.queue.size();
    }

    /** How many events no window has taken yet. */
    public int eventsHeld() {
        return state.inbox.size();
    }

    /** The announcements that wait, in order. */
    public List<Announcement> announcements() {
        return state.queue.stream().map(ZoneState.Queued::announcement).toList();
    }

    /** The time of the latest announcement; {@link Long#MIN_VALUE} if there is none. */
    public long announcedUpTo() {
        return state.queue.isEmpty()
                ? state.timeline.announcedAt()
                : state.queue.getLast().announcement().time();
    }

    /** Whether the event's own window has closed already. */
    public boolean isLate(Event event) {
        return event.time() <= state.timeline.announcedAt();
    }

    /** Whether no window is open, and the next has all the events it expects. */
    public boolean isReady() {
        Announcement next = next();
        return state.opening == null && next != null && next.expect() != null && state.counted >= next.expect();
    }

    /** Opens the next announcement's window over what is there. */
    public Window open() {
        Announcement next = requireNonNull(next());
        boolean hasAll = next.expect() == null || state.counted >= next.expect();
        return open(next, true, hasAll && !next.isRecordedIncomplete());
    }

    /** Whether the last announcement has {@code every}, and nothing has replaced it. */
    public boolean repeats() {
        Announcement last = state.timeline.last();
        return last != null && last.every() != null && !last.isFinal() && state.queue.isEmpty();
    }

    /** Opens the latest repeat that is due at wall-clock {@code now}, if any. Missed repeats are skipped. */
    public @Nullable Window repeat(long now) {
        if (!repeats()) {
            return null;
        }
        Announcement last = requireNonNull(state.timeline.last());
        long every = Math.round(last.terms().timeUnit().toMillis(requireNonNull(last.every())));
        long count = (now - state.timeline.lastSentAt()) / every;
        long time = last.time() + count * every;
        if (time <= state.timeline.repeatedAt() || time > Limits.LAST_TIME) {
            return null;
        }
        int room = Math.min(
                Limits.NAME_LENGTH / 2 - 16,
                last.id().codePointCount(0, last.id().length()));
        String id = last.id().substring(0, last.id().offsetByCodePoints(0, room)) + "#" + count;
        return open(new Announcement(run, name, id, time, last.terms(), null, null, false), false, true);
    }

    /** Opens a last window, which fails every request that the zone still holds. No announcement may be waiting. */
    public Window abandon(String why) {
        Announcement last = state.timeline.last();
        long time = Math.max(Math.max(state.timeline.repeatedAt(), state.inbox.latestTime()), Limits.FIRST_TIME);
        Terms terms = last == null ? Terms.of(Service.TAXI, Metric.EUCLIDEAN, null) : last.terms();
        return open(new Announcement(run, name, "idle", time, terms, null, null, true), false, false)
                .refused(why);
    }

    /** Whether the last window was {@code final}, with nothing accepted since. */
    public boolean hasEnded() {
        Announcement last = state.timeline.last();
        return last != null && last.isFinal() && state.queue.isEmpty() && state.inbox.latestTime() == Long.MIN_VALUE;
    }

    private Window open(Announcement announcement, boolean queued, boolean complete) {
        if (state.opening != null) {
            throw new IllegalStateException("a window is already open");
        }
        state.opened(announcement, queued, complete);
        journal.opened(announcement, queued, complete);
        return requireNonNull(window());
    }

    /** The open window, if there is one. */
    public @Nullable Window window() {
        return state.opening == null ? null : state.opening.window();
    }

    /** Applies the open window's result, and returns the events that it could not use. */
    public List<Refusal> close(WindowResult result) {
        ZoneState.Opening opening = requireNonNull(state.opening);
        for (Journal target : List.of(state, journal)) {
            target.leftWaiting(opening.window().requests(), result.waiting());
            result.busy().forEach(target::changed);
            target.changed(result.lines());
            target.remembered(opening.window().announcement().time(), result.decided());
            if (!opening.ignored().isEmpty()) {
                target.remembered(opening.window().announcement().time(), opening.ignored());
            }
            target.closed(opening.after());
        }
        return opening.refusals();
    }

    /** Writes entries that rebuild the present state from nothing. See {@link #canBeDescribed()}. */
    public void describe(Journal snapshot) {
        state.describe(snapshot);
    }

    /** Whether a snapshot would hold all of the state, which it does not while a window is open or has something yet to report. */
    public boolean canBeDescribed() {
        return state.canBeDescribed();
    }

    /** Roughly how many entries a snapshot would have. */
    public int size() {
        return state.size();
    }

    /** Where stored entries are played back, before the zone is used. */
    public Journal restorer() {
        return state;
    }
}
