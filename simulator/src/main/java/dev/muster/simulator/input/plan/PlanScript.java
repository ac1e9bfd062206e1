package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.GuestPosition;
import dev.muster.events.ResourcePosition;
import dev.muster.events.RideRequest;
import dev.muster.events.Service;
import dev.muster.events.Target;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.TimeSpan;
import dev.muster.simulator.Format;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.WindowTimes;
import dev.muster.simulator.ZoneScript;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.Crowd;
import dev.muster.simulator.plan.FestivalPlan;
import dev.muster.simulator.plan.PlannedRequest;
import dev.muster.simulator.plan.ResourceGroup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan as ordinary events, with one zone an act. */
public final class PlanScript {
    private static final double LONGEST_WALK_SHOWN = 1800;

    private PlanScript() {}

    public static Scenario of(FestivalPlan plan) {
        return of(plan, true);
    }

    /** With nothing between the crowds, as earlier releases played it. Their outcome files are checked against this. */
    public static Scenario withoutLulls(FestivalPlan plan) {
        return of(plan, false);
    }

    private static Scenario of(FestivalPlan plan, boolean withLulls) {
        return new Scenario(
                Format.PLAN,
                plan.acts().stream()
                        .sorted(Comparator.comparing(Act::name))
                        .map(act -> zone(plan, act, withLulls))
                        .toList(),
                plan.acts().stream()
                        .flatMap(act -> act.crowds().stream())
                        .mapToLong(Crowd::skippedRows)
                        .sum(),
                plan.map(),
                plan);
    }

    /** The milliseconds that windows go on after a request: while it may wait or, so that they can be watched, while guests walk. */
    static long lingering(Act act) {
        double walk = act.service() == Service.UMBRELLA
                ? Math.min(LONGEST_WALK_SHOWN, requireNonNullElse(act.terms().deadline(), 0.0))
                : 0;
        return Math.round(1000 * requireNonNullElse(act.maxWait(), walk));
    }

    private static ZoneScript zone(FestivalPlan plan, Act act, boolean withLulls) {
        List<Event> events = new ArrayList<>();
        act.requests().forEach(request -> events.add(request(act, request)));
        List<LineScript> lines = act.groups().stream()
                .filter(group -> group.line() != null && group.count() > 0)
                .map(group -> new LineScript(plan, act, group))
                .toList();
        boolean rebalances = act.terms().rebalance() && act.groups().stream().anyMatch(PlanScript::worksOnDemand);
        Lulls lulls = new Lulls(windows(act, lines), act.window(), withLulls && rebalances);
        long[] times = lulls.windows();
        long end = times[times.length - 1];
        lines.forEach(line -> events.addAll(line.reports(times[0], end)));
        act.groups().stream()
                .filter(PlanScript::worksOnDemand)
                .forEach(group -> shifts(events, act, group, lulls, end));
        for (int i = 0; i < times.length; i++) {
            events.add(new Announcement(
                    Event.LIVE, act.name(), "w" + (i + 1), times[i], act.terms(), null, null, i == times.length - 1));
        }
        return ZoneScript.of(act.name(), events);
    }

    private static boolean worksOnDemand(ResourceGroup group) {
        return group.line() == null && group.count() > 0;
    }

    /** While anyone could be waiting, and around each departure of a timetable. */
    private static long[] windows(Act act, List<LineScript> lines) {
        long lingering = lingering(act);
        List<TimeSpan> busy = new ArrayList<>();
        act.requests().forEach(request -> busy.add(new TimeSpan(request.time(), request.time() + lingering)));
        lines.forEach(line -> busy.addAll(line.busy()));
        busy.sort(Comparator.comparingLong(TimeSpan::start));
        return WindowTimes.covering(busy, act.start(), act.window());
    }

    /** The reports of a group that works on demand, in a zone whose last window is at {@code end}. */
    private static void shifts(List<Event> events, Act act, ResourceGroup group, Lulls lulls, long end) {
        List<TimeSpan> shifts = group.shift() == null
                ? List.of(TimeSpan.from(act.start()))
                : group.shift().within(act.start(), end);
        ResourcePosition.Status status = null;
        long onDutySince = act.start();
        for (int i = 0; i < shifts.size(); i++) {
            TimeSpan shift = shifts.get(i);
            if (i == 0 || shifts.get(i - 1).end() < shift.start()) {
                onDutySince = Math.max(act.start(), shift.start());
                report(events, act, group, onDutySince, status);
            }
            lulls.restarts(shift, onDutySince).forEach(time -> report(events, act, group, time, null));
            if (shift.end() <= end
                    && (i + 1 == shifts.size()
                            || shift.end() < shifts.get(i + 1).start())) {
                report(events, act, group, shift.end(), ResourcePosition.Status.OFFLINE);
            }
            status = ResourcePosition.Status.FREE;
        }
    }

    private static Event request(Act act, PlannedRequest request) {
        return switch (act.service()) {
            case UMBRELLA ->
                new GuestPosition(Event.LIVE, act.name(), request.id(), request.time(), request.at(), request.speed());
            case TOWER -> new Target(Event.LIVE, act.name(), request.id(), request.time(), request.at());
            case TAXI, SHUTTLE ->
                new RideRequest(
                        Event.LIVE,
                        act.name(),
                        request.id(),
                        request.time(),
                        request.at(),
                        request.to(),
                        request.rideTime(),
                        act.maxWait(),
                        false,
                        request.people(),
                        act.maxDelay());
        };
    }

    private static void report(
            List<Event> events, Act act, ResourceGroup group, long time, ResourcePosition.@Nullable Status status) {
        Integer capacity = act.service() == Service.UMBRELLA ? group.room() : null;
        Integer seats = act.isShared() ? group.room() : null;
        Double rate = group.door() == null ? null : Double.valueOf(group.door().perSecond());
        HeapMeter.expect(HeapMeter.Item.EVENT, group.count());
        group.members()
                .forEach((id, at) -> events.add(new ResourcePosition(
                        Event.LIVE,
                        act.name(),
                        id,
                        time,
                        act.service().resource(),
                        at,
                        group.speed(),
                        status,
                        capacity,
                        seats,
                        null,
                        null,
                        rate)));
    }
}
