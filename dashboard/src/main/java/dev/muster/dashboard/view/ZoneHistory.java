package dev.muster.dashboard.view;

import dev.muster.dashboard.lines.LineHistory;
import dev.muster.dashboard.lines.LineRide;
import dev.muster.dashboard.lines.LineScene;
import dev.muster.dashboard.view.WindowHistory.Decided;
import dev.muster.events.Announcement;
import dev.muster.events.Assignment;
import dev.muster.events.CauseFinder;
import dev.muster.events.Causes;
import dev.muster.events.Decision;
import dev.muster.events.Event;
import dev.muster.events.GuestPosition;
import dev.muster.events.Outcome;
import dev.muster.events.ResourcePosition;
import dev.muster.events.RideRequest;
import dev.muster.events.Route;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.events.Visit;
import dev.muster.events.WindowSummary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is kept of one zone. The methods hand out copies, so a caller may use them while more arrives. */
public final class ZoneHistory {
    /** What a record with short names takes of the heap, at most. */
    static final int RECORD_BYTES = 500;

    private final String run;
    private final String name;
    private final WindowHistory windows = new WindowHistory();
    private final List<Decision> open = new ArrayList<>();
    private final List<Route> openRoutes = new ArrayList<>();
    private final List<Visit> openVisits = new ArrayList<>();
    /** Each shelter's last guest among the open window's decisions that are not kept. It tells how full the shelter is. */
    private final Map<String, Assignment> lastGuests = new LinkedHashMap<>();

    /** Each rider's reports in time order. Guests and targets never wait for a decision. */
    private final Map<String, List<RideRequest>> waiters = new LinkedHashMap<>();

    private final ResourceHistory resources = new ResourceHistory();
    private final LineHistory lines = new LineHistory();
    private final DoorHistory doors = new DoorHistory(resources.tracks());
    private @Nullable Terms terms;
    private final CauseFinder causeFinder = new CauseFinder();
    private int size = 1;
    private int longestId;
    private long updatedAt;

    /** The totals of the kept windows. */
    public record Totals(
            String run,
            String zone,
            @Nullable Service service,
            int windows,
            long served,
            long unserved,
            int waiting,
            long updatedAt) {}

    ZoneHistory(String run, String name) {
        this.run = run;
        this.name = name;
    }

    /** How many records it holds, each counted several times if the names are long. */
    synchronized int size() {
        // A decision has its run, its zone and two ids, at up to two bytes a character.
        int nameBytes = 2 * (run.length() + name.length() + 2 * longestId);
        return (size + lines.size() + doors.size()) * (1 + nameBytes / RECORD_BYTES);
    }

    synchronized void add(Event event, long sentAt) {
        longestId = Math.max(longestId, event.id().length());
        updatedAt = Math.max(updatedAt, sentAt);
        if (event instanceof Announcement announcement) {
            terms = announcement.terms();
        } else if (event instanceof ResourcePosition report && isOnALine(report)) {
            lines.add(report);
        } else if (event instanceof ResourcePosition report) {
            resources.track(report.id()).add(report);
            size++;
        } else if (event instanceof RideRequest ride) {
            ResourceTrack.insert(waiters.computeIfAbsent(ride.id(), id -> new ArrayList<>(1)), ride);
            size++;
        } else if (event instanceof GuestPosition guest) {
            doors.add(guest);
        }
    }

    /** The service refuses to move a vehicle from on-demand work to a line. */
    private boolean isOnALine(ResourcePosition report) {
        return lines.hasVehicle(report.id()) || (report.line() != null && !resources.has(report.id()));
    }

    /** A window keeps at most {@code mostDecisions}, as many routes and visits, and the last guest of each shelter. */
    synchronized void add(Outcome outcome, long cursor, long sentAt, long solveMicros, int mostDecisions) {
        updatedAt = Math.max(updatedAt, sentAt);
        Causes causes = causeFinder.accept(outcome);
        if (outcome instanceof WindowSummary summary) {
            close(summary, cursor, solveMicros, causes);
        } else if (outcome instanceof Route route && openRoutes.size() < mostDecisions) {
            openRoutes.add(route);
            size += ResourceTrack.weight(route);
        } else if (outcome instanceof Visit visit && openVisits.size() < mostDecisions) {
            openVisits.add(visit);
            size++;
        } else if (outcome instanceof Decision decision && open.size() < mostDecisions) {
            open.add(decision);
            size++;
        } else if (outcome instanceof Assignment job && job.order() > 1 && lastGuests.size() < mostDecisions) {
            lastGuests.put(job.resource(), job);
        }
    }

    private void close(WindowSummary summary, long cursor, long solveMicros, Causes causes) {
        if (summary.service() == Service.UMBRELLA) {
            open.addAll(lastGuests.values());
            size += lastGuests.size();
        }
        lastGuests.clear();
        for (Decision decision : open) {
            if (decision instanceof Assignment job && job.boarding() != null) {
                lines.add(job, cursor);
            } else if (decision instanceof Assignment job) {
                resources.track(job.resource()).add(job);
                size++;
            }
        }
        openRoutes.forEach(route -> resources.track(route.resource()).add(route));
        openVisits.forEach(visit -> lines.add(visit, cursor));
        windows.add(ClosedWindow.of(cursor, summary, open, openRoutes, openVisits, solveMicros, causes));
        openRoutes.clear();
        openVisits.clear();
        open.clear();
        size++;
    }

    /**
     * Drops the older half of the windows and what only they need; with one window left, the resources and waiters too. Guests' reports
     * serve only the queues at doors, so they go first, and alone, if there is no door or no window to drop.
     */
    synchronized void shrink() {
        boolean last = windows.all().size() <= 1;
        if (doors.size() > 0 && (last || !doors.any())) {
            doors.forget(guest -> true);
            return;
        }
        windows.dropOlderHalf(waiters::remove);
        if (last) {
            resources.clear();
            waiters.clear();
            lines.clear();
        } else {
            ClosedWindow first = windows.first();
            long oldest = first.summary().time();
            resources.forgetBefore(oldest);
            doors.forget(guest -> guest.time() < oldest && windows.decisionOf(guest.id()) == null);
            lines.forgetBefore(first.moment());
            waiters.values()
                    .removeIf(reports -> reports.get(reports.size() - 1).time() < oldest
                            && waitingAt(reports, first.summary()) == null);
        }
        size = 1
                + open.size()
                + openVisits.size()
                + weight(openRoutes)
                + (last
                        ? windows.all().stream()
                                .mapToInt(frame -> weight(frame.routes()))
                                .sum()
                        : 0)
                + waiters.values().stream().mapToInt(List::size).sum()
                + resources.size()
                + windows.all().stream()
                        .mapToInt(frame ->
                                1 + frame.decisions().size() + frame.visits().size())
                        .sum();
    }

    private static int weight(List<Route> routes) {
        return routes.stream().mapToInt(ResourceTrack::weight).sum();
    }

    /** The rider's latest report by the window, if it then still had time to wait. One who names no limit waits only for a line. */
    private @Nullable RideRequest waitingAt(List<RideRequest> reports, WindowSummary window) {
        RideRequest latest = null;
        Double maxWait = null;
        for (RideRequest report : reports) {
            if (report.time() <= window.time()) {
                latest = report;
                maxWait = report.maxWait() == null ? maxWait : report.maxWait();
            }
        }
        if (latest == null || maxWait == null) {
            return latest != null && lines.carries(latest, window.time()) ? latest : null;
        }
        double waited = (double) (window.time() - reports.get(0).time());
        return waited <= window.timeUnit().toMillis(maxWait) ? latest : null;
    }

    /** The name of the map in its latest announcement, if any. */
    public synchronized @Nullable String map() {
        return terms == null ? null : terms.map();
    }

    /** Those of its latest announcement, if any. */
    public synchronized @Nullable Terms terms() {
        return terms;
    }

    public synchronized Totals totals() {
        Collection<ClosedWindow> frames = windows.all();
        long served =
                frames.stream().mapToLong(frame -> frame.summary().served()).sum();
        long unserved =
                frames.stream().mapToLong(frame -> frame.summary().unserved()).sum();
        if (frames.isEmpty()) {
            return new Totals(run, name, terms == null ? null : terms.service(), 0, 0, 0, 0, updatedAt);
        }
        WindowSummary last = windows.last().summary();
        return new Totals(run, name, last.service(), frames.size(), served, unserved, last.waiting(), updatedAt);
    }

    public synchronized List<ClosedWindow> frames() {
        return List.copyOf(windows.all());
    }

    /** By cursor, else the latest with the id, else the latest of all. */
    public synchronized @Nullable ClosedWindow frame(@Nullable Long cursor, @Nullable String id) {
        return cursor != null ? windows.at(cursor) : windows.latest(id);
    }

    public synchronized Scene scene(ClosedWindow frame) {
        WindowSummary window = frame.summary();
        List<RideRequest> waiting = new ArrayList<>();
        List<RideRequest> atStops = new ArrayList<>();
        for (List<RideRequest> reports : window.waiting() == 0 ? List.<List<RideRequest>>of() : waiters.values()) {
            RideRequest ride = waitingAt(reports, window);
            Decided decision = ride == null ? null : windows.decisionOf(ride.id());
            if (ride != null && (decision == null || decision.cursor() > frame.cursor())) {
                (lines.carries(ride, window.time()) ? atStops : waiting).add(ride);
            }
        }
        ResourceHistory.Snapshot supply = resources.after(window, terms, lines, doors);
        List<Decision> missed = window.service() == Service.TAXI ? windows.missedBefore(frame) : List.of();
        boolean everyoneIsKnown = waiting.size() + atStops.size() >= window.waiting();
        return new Scene(
                frame,
                terms,
                workforce(frame),
                waiting,
                everyoneIsKnown,
                lines.scene(frame.moment(), atStops),
                supply.free(),
                supply.shelters(),
                supply.underWay(),
                doors.walkTimes(frame.decisions(), supply.underWay(), terms),
                supply.courses(),
                missed,
                windows.causesUpTo(frame));
    }

    public synchronized Scene.Workforce workforce(ClosedWindow frame) {
        return Scene.Workforce.of(frame.summary(), lines.usage(frame.moment()));
    }

    /** Null unless the id is a line's vehicle. */
    public synchronized LineScene.@Nullable Vehicle lineVehicle(String id, ClosedWindow frame) {
        return lines.vehicle(id, frame.moment());
    }

    /** A line vehicle's latest visits by the window, in order. */
    public synchronized List<Visit> recentVisits(String id, ClosedWindow frame) {
        return lines.recentVisits(id, frame.moment());
    }

    /** Null unless the id is a vehicle that follows a route. */
    public synchronized @Nullable Course course(String id, ClosedWindow frame) {
        return resources.course(id, frame.summary(), terms);
    }

    public synchronized @Nullable Finding find(String id) {
        Decided decision = windows.decisionOf(id);
        Assignment job = decision == null ? resources.lastJob(id) : null;
        decision = job == null ? decision : windows.decisionOf(job.request());
        if (decision != null) {
            return new Finding(
                    null,
                    decision.outcome(),
                    decision.cursor(),
                    windows.group(decision),
                    lineRide(decision),
                    doors.walkToADoor(decision.outcome(), terms));
        }
        List<RideRequest> reports = waiters.get(id);
        if (reports != null) {
            RideRequest latest = reports.get(reports.size() - 1);
            return Finding.undecided(latest, lines.ride(latest, Long.MAX_VALUE));
        }
        return !resources.has(id) && !lines.hasVehicle(id) ? null : Finding.undecided(null, null);
    }

    private @Nullable LineRide lineRide(Decided decision) {
        if (decision.outcome() instanceof Assignment job) {
            ClosedWindow frame = windows.at(decision.cursor());
            return job.boarding() == null || frame == null ? null : lines.ride(job, frame.moment());
        }
        List<RideRequest> reports = waiters.get(decision.outcome().request());
        return reports == null
                ? null
                : lines.ride(reports.get(reports.size() - 1), decision.outcome().time());
    }
}
