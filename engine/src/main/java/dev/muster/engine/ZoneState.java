package dev.muster.engine;

import dev.muster.engine.lines.KnownLine;
import dev.muster.engine.lines.LineFleet;
import dev.muster.engine.lines.LineVehicle;
import dev.muster.engine.routes.Rebalancer;
import dev.muster.engine.routes.RecentDemand;
import dev.muster.engine.rules.ShuttleRules;
import dev.muster.events.Announcement;
import dev.muster.events.Demand;
import dev.muster.events.Event;
import dev.muster.events.Policy;
import dev.muster.events.ResourcePosition;
import dev.muster.events.RideRequest;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.events.Times;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a zone holds. It changes only by journal entries, whether they are new or read back. */
final class ZoneState implements Journal {
    /** What rebalancing takes the allowed wait to be, where there is no limit on it. */
    private static final double USUAL_WAIT_MILLIS = 300_000;

    /** An announcement that waits its turn. */
    record Queued(Announcement announcement, long sentAt) {
        /** How far it was dated ahead of the wall clock. */
        long lead() {
            return announcement.time() - sentAt;
        }
    }

    /** An open window, the timeline that closing it will bring, the events that it could not use, and the ids of those that came too late. */
    record Opening(Window window, Timeline after, List<Zone.Refusal> refusals, List<String> ignored) {}

    final Inbox inbox = new Inbox();
    DecidedIds decided = new DecidedIds();
    final Deque<Queued> queue = new ArrayDeque<>();
    final Set<String> queuedIds = new HashSet<>();
    Timeline timeline = Timeline.START;

    @Nullable
    Opening opening;

    /** How many of the events that the first queued announcement expects are in. */
    int counted;

    private final int mostEvents;
    private final PendingRequests pending = new PendingRequests();
    private Fleet fleet = new Fleet();
    private LineFleet lines = new LineFleet();
    private RecentDemand recent = new RecentDemand();
    /** Announcements found to be mistyped, which the next window reports. */
    private final List<Zone.Refusal> mistyped = new ArrayList<>();

    ZoneState(int mostEvents) {
        this.mostEvents = mostEvents;
    }

    @Override
    public void arrived(Event event) {
        hold(event);
    }

    /** Returns null, or the event with the same type, id and time that is held already. */
    @Nullable
    Event hold(Event event) {
        Event held = inbox.add(event);
        if (held != null) {
            return held;
        }
        if (!queue.isEmpty()
                && event.time() > countsAfter(queue.getFirst().announcement)
                && event.time() <= queue.getFirst().announcement.time()) {
            counted++;
        }
        return null;
    }

    /** The announcement expects only the events that are dated after this. */
    private long countsAfter(Announcement announcement) {
        return announcement.asRecorded() == null ? timeline.announcedAt() : Long.MIN_VALUE;
    }

    @Override
    public void announced(Announcement announcement, long sentAt) {
        if (!queue.isEmpty()
                && announcement.asRecorded() == null
                && announcement.time() < queue.getLast().announcement.time()
                && !isOpen(queue.getLast().announcement)) {
            Announcement leap = queue.removeLast().announcement;
            queuedIds.remove(DecidedIds.idOf(leap));
            refuseLeap(leap, announcement, "its window was left out");
        }
        queue.add(new Queued(announcement, sentAt));
        queuedIds.add(DecidedIds.idOf(announcement));
        if (queue.size() == 1) {
            recount();
        }
    }

    private boolean isOpen(Announcement announcement) {
        return opening != null && opening.window.announcement().equals(announcement);
    }

    private void refuseLeap(Announcement leap, Announcement next, String effect) {
        mistyped.add(new Zone.Refusal(
                leap,
                "time is " + Times.format(leap.time()) + ", but the zone's next announcement is at "
                        + Times.format(next.time()) + ", so it is taken for a mistyped date; " + effect));
    }

    /** The announcements that the next must follow, latest first: up to two, of those that wait and the last one closed. */
    List<Queued> latest() {
        List<Queued> latest = new ArrayList<>(2);
        for (Iterator<Queued> each = queue.descendingIterator(); each.hasNext() && latest.size() < 2; ) {
            latest.add(each.next());
        }
        if (latest.size() < 2 && timeline.last() != null) {
            latest.add(new Queued(timeline.last(), timeline.lastSentAt()));
        }
        return latest;
    }

    @Override
    public void opened(Announcement announcement, boolean queued, boolean complete) {
        long time = announcement.time();
        int absorbed = queued ? 0 : timeline.absorbed() + inbox.count(timeline.announcedAt(), time);
        Admission admitted = new Admission();
        admitted.refusals.addAll(mistyped);
        mistyped.clear();
        List<Event> events = inbox.take(time);
        // The lines come first, since they decide which requests are theirs.
        for (Event event : events) {
            if (event instanceof ResourcePosition report && lines.concerns(report)) {
                admitToALine(report, announcement, admitted);
            }
        }
        for (Event event : events) {
            admit(event, announcement, admitted);
        }
        List<Request> requests = pending.take();
        FreeResources free = fleet.free(time, announcement.terms());
        boolean replaces = queued || announcement.isFinal();
        Announcement last = replaces ? announcement : timeline.last();
        long lastSentAt = queued ? queue.getFirst().sentAt : timeline.lastSentAt();
        long endedAt = announcement.isFinal() ? time : timeline.endedAt();
        Timeline after = new Timeline(
                last, lastSentAt, time, absorbed, endedAt, Math.max(timeline.forgottenUpTo(), decided.forget(time)));
        String refusal = refusal(announcement, requests.size() + free.size());
        opening = new Opening(
                new Window(
                        announcement,
                        complete,
                        requests,
                        free,
                        fleet.inService() - free.size() + lines.onDuty(time),
                        admitted.late.size() - admitted.cancelled.size(),
                        refusal,
                        taxis(announcement, admitted),
                        fleet.mayBeMoving(time),
                        announcement.terms().service() == Service.TAXI ? lines.snapshot() : LineFleet.Snapshot.NONE),
                announcement.forgetsItsZone() ? Timeline.START : after,
                admitted.refusals,
                admitted.late);
    }

    private Taxis taxis(Announcement announcement, Admission admitted) {
        Terms terms = announcement.terms();
        recent.forget(announcement.time(), fleet.inService());
        boolean moves = terms.rebalance()
                && !announcement.isFinal()
                && Math.floorDiv(announcement.time(), Rebalancer.EVERY_MILLIS)
                        != Math.floorDiv(timeline.repeatedAt(), Rebalancer.EVERY_MILLIS);
        if (!moves && terms.policy() != Policy.SHARED) {
            return Taxis.NONE;
        }
        return new Taxis(
                fleet.taxis(terms),
                admitted.reported,
                admitted.moved,
                timeline.last() == null || !timeline.last().terms().equals(terms),
                admitted.cancelled,
                moves ? recent.all() : List.of());
    }

    /** Returns whether the event takes a rider out of a route. The rider's id may have been forgotten while the queue moved. */
    private boolean withdraws(Demand event, Announcement announcement, Admission admitted) {
        if (announcement.terms().policy() != Policy.SHARED
                || !(event instanceof RideRequest ride)
                || !ride.cancelled()) {
            return false;
        }
        if (admitted.yetToBoard == null) {
            admitted.yetToBoard = fleet.yetToBoard(announcement.time());
        }
        return admitted.yetToBoard.contains(ride.id()) && admitted.cancelled.add(ride.id());
    }

    private void learn(Demand event, Terms terms) {
        if (terms.rebalance() && event instanceof RideRequest ride && !ride.cancelled() && !lines.joins(ride)) {
            Double wait = ride.maxWait() != null ? ride.maxWait() : terms.deadline();
            recent.add(new RecentDemand.Ask(
                    ride.time(),
                    ride.at(),
                    wait == null ? USUAL_WAIT_MILLIS : terms.timeUnit().toMillis(wait)));
        }
    }

    @Override
    public void asked(RecentDemand.Ask ask) {
        recent.add(ask);
    }

    private void admit(Event event, Announcement announcement, Admission admitted) {
        Terms terms = announcement.terms();
        if (event instanceof Demand demand) {
            if (withdraws(demand, announcement, admitted)) {
                admitted.late.add(DecidedIds.idOf(demand));
            } else if (!decided.contains(demand.id())) {
                Request known = pending.putIfAbsent(new Request(demand, demand.time(), null, null));
                if (known == null) {
                    learn(demand, terms);
                } else if (demand.time() > known.event().time()) {
                    admitted.moved.add(demand.id());
                    pending.put(known.moved(demand));
                }
            } else if (decided.comesAfterDecision(demand) && !decided.contains(DecidedIds.idOf(demand))) {
                admitted.late.add(DecidedIds.idOf(demand));
            }
        } else if (event instanceof ResourcePosition report
                && report.time() > timeline.endedAt()
                && !lines.concerns(report)) {
            String misfit = terms.misfit(report);
            if (misfit == null) {
                fleet.report(report);
                if (terms.policy() == Policy.SHARED) {
                    admitted.reported.add(report.id());
                }
            } else {
                admitted.refusals.add(new Zone.Refusal(report, misfit));
            }
        }
    }

    private void admitToALine(ResourcePosition report, Announcement announcement, Admission admitted) {
        if (report.time() <= timeline.endedAt()) {
            return;
        }
        String refusal = fleet.has(report.id())
                ? "this vehicle works on demand and cannot join a line; send it offline, and give it a new id"
                : lines.report(report, announcement);
        if (refusal != null) {
            admitted.refusals.add(new Zone.Refusal(report, refusal));
        }
    }

    private @Nullable String refusal(Announcement announcement, int size) {
        if (announcement.recordedFailure() != null) {
            return announcement.recordedFailure();
        }
        if (size > mostEvents) {
            return "the window has " + size + " requests and free resources; the limit is " + mostEvents
                    + ", so announce more often or split the zone";
        }
        return announcement.terms().service() == Service.SHUTTLE ? ShuttleRules.refusal(fleet.shuttles()) : null;
    }

    @Override
    public void waiting(Request request) {
        pending.put(request);
    }

    @Override
    public void waiting(WaitingStretch stretch) {
        pending.putBack(stretch);
    }

    @Override
    public void changed(Resource resource) {
        fleet.set(resource);
    }

    @Override
    public void promised(String shelter, double[] entries) {
        fleet.promise(shelter, entries);
    }

    @Override
    public void changed(KnownLine line) {
        lines.set(line);
    }

    @Override
    public void changed(LineVehicle vehicle) {
        lines.set(vehicle);
    }

    @Override
    public void linesPlanned(long upTo) {
        lines.plannedUpTo(upTo);
    }

    @Override
    public void remembered(long time, List<String> ids) {
        decided.add(time, ids);
    }

    @Override
    public void closed(Timeline after) {
        if (opening != null) {
            Announcement announcement = opening.window.announcement();
            if (!queue.isEmpty() && Objects.equals(queue.getFirst().announcement, announcement)) {
                queuedIds.remove(DecidedIds.idOf(queue.removeFirst().announcement));
            }
            if (announcement.isFinal()) {
                fleet = new Fleet();
                lines = new LineFleet();
                recent = new RecentDemand();
            }
            if (announcement.forgetsItsZone()) {
                decided = new DecidedIds();
            }
        }
        pending.forgetThoseAway();
        opening = null;
        timeline = after;
        recount();
    }

    /** Takes the zone back from a window whose date the next announcement shows to have been mistyped. */
    private void rewind(Announcement leap, Announcement next) {
        refuseLeap(leap, next, "its window was decided, and the zone has gone back");
        timeline = new Timeline(
                null,
                0,
                Long.MIN_VALUE,
                0,
                Math.min(timeline.endedAt(), timeline.forgottenUpTo()),
                timeline.forgottenUpTo());
        decided.rewind(next.time());
        fleet.rewind(next.time());
        lines.rewind(next.time());
        recent.rewind(next.time());
    }

    private void recount() {
        if (queue.isEmpty()) {
            counted = 0;
            return;
        }
        Announcement next = queue.getFirst().announcement;
        // A recorded announcement may also go back because a repeat had overtaken it.
        boolean mayRewind = next.asRecorded() == null || next.asRecorded().rewinds();
        if (mayRewind && timeline.last() != null && next.time() < timeline.announcedAt()) {
            rewind(timeline.last(), next);
        }
        counted = timeline.absorbed() + inbox.count(countsAfter(next), next.time());
    }

    boolean canBeDescribed() {
        return opening == null && mistyped.isEmpty();
    }

    int size() {
        return inbox.size()
                + queue.size()
                + pending.size()
                + fleet.inService()
                + lines.size()
                + recent.size()
                + decided.size() / Journal.IDS_AN_ENTRY;
    }

    void describe(Journal journal) {
        journal.closed(timeline);
        decided.describe(journal);
        fleet.describe(journal);
        journal.changed(lines.snapshot());
        recent.all().forEach(journal::asked);
        pending.all().forEach(journal::waiting);
        inbox.all().forEach(journal::arrived);
        queue.forEach(queued -> journal.announced(queued.announcement, queued.sentAt));
    }
}
