package dev.muster.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.engine.ground.Ground;
import dev.muster.engine.ground.Solution;
import dev.muster.engine.lines.LineFleet;
import dev.muster.engine.rules.Job;
import dev.muster.engine.rules.ServiceRules;
import dev.muster.events.Announcement;
import dev.muster.events.Assignment;
import dev.muster.events.Demand;
import dev.muster.events.Metric;
import dev.muster.events.Outcome;
import dev.muster.events.Policy;
import dev.muster.events.Position;
import dev.muster.events.Reason;
import dev.muster.events.RideRequest;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.events.Unserved;
import dev.muster.events.WindowSummary;
import dev.muster.solver.Plan;
import dev.muster.solver.Shortage;
import dev.muster.solver.Why;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Turns one window's plan into outcomes and changes of state. */
final class OutcomeBuilder {
    private final Window window;
    private final Announcement announcement;
    private final Terms terms;
    private final ServiceRules rules;
    private final Ground ground;
    private final FreeResources free;
    private final boolean shared;
    private final @Nullable TaxiRouting routing;
    private final List<Outcome> outcomes = new ArrayList<>();
    private final List<Request> waiting = new ArrayList<>();
    private final List<String> decided = new ArrayList<>();

    /** The new state of each free resource that gets work. */
    private final @Nullable Resource[] busy;

    /** The etas given at each shelter that has doors, by its place among the free resources. */
    private final Map<Integer, DoubleStream.Builder> entries = new HashMap<>();

    private @Nullable LineRiders lines;
    private int served;
    private int expired;
    private double totalEta;
    private double lastEta;

    OutcomeBuilder(Window window, Ground ground) {
        this.window = window;
        this.ground = ground;

        announcement = window.announcement();
        terms = announcement.terms();
        rules = ServiceRules.of(terms);
        boolean taxis = terms.service() == Service.TAXI && window.refusal() == null;
        shared = taxis && terms.policy() == Policy.SHARED;
        routing = taxis && (shared || !window.taxis().recent().isEmpty()) ? new TaxiRouting(window, ground) : null;
        FreeResources seen =
                taxis && !shared && window.moving() ? window.free().underWay(announcement, ground) : window.free();
        free = terms.metric() == Metric.ROAD && !shared ? seen.on(ground) : seen;
        busy = new Resource[free.size()];
    }

    WindowResult failed(String message) {
        Reason failure = new Reason.WindowFailed(message);
        for (Request request : window.requests()) {
            refuse(request, request.isCancelled() ? new Reason.Cancelled() : failure, null);
        }
        return result(message);
    }

    WindowResult solved(Function<WindowProblem, Solution> solver) {
        lines = window.lines().lines().isEmpty() ? null : new LineRiders(window, ground);
        List<Request> requests = window.requests();
        List<Request> competing = new ArrayList<>(requests.size());
        for (int place = 0; place < requests.size(); place++) {
            if ((lines == null || !lines.isForALine(place)) && competes(requests.get(place))) {
                competing.add(requests.get(place));
            }
        }
        if (shared) {
            requireNonNull(routing).share(competing);
        }
        Solution plan = competing.isEmpty() || shared
                ? null
                : solver.apply(new WindowProblem(announcement, competing, free, ground));
        int index = 0;
        for (int place = 0; place < requests.size(); place++) {
            Request request = requests.get(place);
            if (lines != null && lines.isForALine(place)) {
                decideOnALine(request, place, lines);
            } else if (index == competing.size()
                    || !competing.get(index).event().id().equals(request.event().id())) {
                dismiss(request);
            } else if (plan != null) {
                decide(request, plan, index++);
            } else {
                decideShared(request, requireNonNull(routing), index++);
            }
        }
        promiseEntries();
        return result("");
    }

    /** A request that has run out of time before its first window still competes, to learn how late it would be. */
    private boolean competes(Request request) {
        return !request.isCancelled()
                && terms.misfit(request.event()) == null
                && offMap(request) == null
                && (request.reason() == null || hasTime(request));
    }

    private @Nullable Reason offMap(Request request) {
        Position to = terms.service() == Service.TAXI ? ((RideRequest) request.event()).to() : null;
        Position at = request.event().at();
        if (!ground.covers(at.x(), at.y())) {
            return new Reason.OffMap(false);
        }
        return to != null && !ground.covers(to.x(), to.y()) ? new Reason.OffMap(true) : null;
    }

    private boolean hasTime(Request request) {
        return request.patience(announcement.time(), terms.timeUnit()) >= 0;
    }

    private void dismiss(Request request) {
        String misfit = terms.misfit(request.event());
        if (request.isCancelled()) {
            refuse(request, new Reason.Cancelled(), null);
        } else if (misfit != null) {
            refuse(request, new Reason.WindowFailed(misfit), null);
        } else if (offMap(request) != null) {
            refuse(request, requireNonNull(offMap(request)), null);
        } else {
            refuse(request, requireNonNull(request.reason()), request.asOf());
        }
    }

    private void decide(Request request, Solution solution, int index) {
        Plan plan = solution.plan();
        if (plan.resource(index) != Plan.NONE) {
            assign(request, plan, index);
        } else {
            leave(request, reason(solution.why().apply(index)), announcement.id(), true);
        }
    }

    private void decideOnALine(Request request, int place, LineRiders riders) {
        Assignment assignment = riders.assignment(place);
        if (assignment != null) {
            serve(assignment);
            return;
        }
        Reason reason = riders.refusal(place);
        if (reason == null) {
            waiting.add(new Request(request.event(), request.since(), LineRiders.STILL_QUEUEING, announcement.id()));
            return;
        }
        if (reason.equals(new Reason.GaveUp(Reason.Awaited.WINDOW))) {
            expired++;
        }
        refuse(request, reason, null);
    }

    private void decideShared(Request request, TaxiRouting routes, int index) {
        RideRequest ride = (RideRequest) request.event();
        TaxiRouting.Booking booking = routes.booking(index);
        if (booking == null) {
            leaveShared(request, routes, index);
            return;
        }
        Double rideTime = ride.to() == null ? null : Double.valueOf(booking.rideTime());
        Double rideDistance = ride.to() == null ? null : booking.rideMetres();
        serve(new Assignment(
                announcement.run(),
                announcement.zone(),
                announcement.id(),
                announcement.time(),
                ride.id(),
                booking.vehicle(),
                booking.eta(),
                1,
                ride.at(),
                booking.from(),
                waited(request),
                ride.to(),
                rideTime,
                null,
                booking.metres(),
                rideDistance,
                booking.directTime()));
    }

    /** A rider for whom nothing has changed keeps the reason of the window that first found no room. */
    private void leaveShared(Request request, TaxiRouting routes, int index) {
        boolean worthWaiting = !routes.isTooLarge(index);
        Reason reason = routes.newReason(index);
        if (reason == null) {
            leave(request, requireNonNull(request.reason()), requireNonNull(request.asOf()), worthWaiting);
        } else {
            leave(request, reason, announcement.id(), worthWaiting);
        }
    }

    /** A request that has got nothing waits if it may. */
    private void leave(Request request, Reason reason, String asOf, boolean worthWaiting) {
        if (worthWaiting && request.canWait() && hasTime(request) && !announcement.isFinal()) {
            waiting.add(request.leftFor(reason, asOf));
        } else {
            if (!hasTime(request)) {
                expired++;
            }
            refuse(request, reason, null);
        }
    }

    private void serve(Assignment assignment) {
        outcomes.add(assignment);
        decided.add(assignment.request());
        served++;
        totalEta += assignment.eta();
        lastEta = Math.max(lastEta, assignment.eta());
    }

    private void assign(Request request, Plan plan, int index) {
        int slot = plan.resource(index);
        Resource resource = free.get(slot);
        Demand demand = request.event();
        double eta = plan.eta(index);
        Job job = rules.job(demand, resource.at(), resource.speed(), plan.arrival(index), ground);
        Shortage shortage = plan.shortage(index);
        Resource before = busy[slot];
        Resource after = requireNonNullElse(before, resource)
                .assigned(announcement.time(), after(job.busyFor()), job.endsAt(), resource.isShelter() ? 1 : 0);
        int order = resource.isShelter() ? after.guests() : plan.order(index);

        serve(new Assignment(
                announcement.run(),
                announcement.zone(),
                announcement.id(),
                announcement.time(),
                demand.id(),
                resource.id(),
                eta,
                order,
                demand.at(),
                resource.at(),
                waited(request),
                job.to(),
                job.rideTime(),
                shortage == null ? null : shortage.number(),
                job.distance(),
                job.rideDistance(),
                null));

        if (before == null || before.freeAt() < after.freeAt() || resource.isShelter()) {
            busy[slot] = after;
        }
        if (resource.doorway() != null) {
            entries.computeIfAbsent(slot, key -> DoubleStream.builder()).add(eta);
        }
    }

    private void promiseEntries() {
        entries.forEach((slot, etas) -> {
            Resource shelter = requireNonNull(busy[slot]);
            busy[slot] = shelter.with(
                    requireNonNull(shelter.doorway()).admitting(announcement.time(), terms.timeUnit(), etas.build()));
        });
    }

    /** The first whole millisecond at or after the end of the work. The cast stops at the end of time. */
    private long after(double duration) {
        return (long) ((double) announcement.time() + Math.ceil(terms.timeUnit().toMillis(duration)));
    }

    private void refuse(Request request, Reason reason, @Nullable String asOf) {
        Demand demand = request.event();
        outcomes.add(new Unserved(
                announcement.run(),
                announcement.zone(),
                announcement.id(),
                announcement.time(),
                demand.id(),
                demand.at(),
                reason,
                waited(request),
                asOf));
        decided.add(demand.id());
    }

    private double waited(Request request) {
        return (double) Math.max(0, announcement.time() - request.since())
                / terms.timeUnit().millis();
    }

    private Reason reason(Why why) {
        if (why instanceof Why.OutOfReach far) {
            if (far.quickest() == Plan.NONE) {
                return new Reason.FencedIn();
            }
            Resource quickest = free.get(far.quickest());
            return new Reason.OutOfReach(quickest.id(), quickest.at(), far.lateBy());
        }
        if (why instanceof Why.Outnumbered outnumbered) {
            Shortage group = outnumbered.shortage();
            Reason.RanOut ranOut = group.ranOut() == null
                    ? null
                    : Reason.RanOut.valueOf(group.ranOut().name());
            return new Reason.Outnumbered(group.number(), group.requests(), group.resources(), ranOut);
        }
        if (why instanceof Why.OutOfTime trip) {
            return new Reason.OutOfTime(trip.tripTime(), trip.timeLeft());
        }
        if (why instanceof Why.Taken taken) {
            return new Reason.Taken(taken.heldByDoors() ? Reason.RanOut.DOORS : null);
        }
        return new Reason.NoResource();
    }

    /** Of the resources that have got work, only a shelter can take more. */
    private int roomLeft(int slot) {
        Resource resource = busy[slot];
        if (resource == null) {
            return free.room()[slot];
        }
        return resource.isShelter() ? resource.room() : 0;
    }

    private WindowResult result(String failure) {
        List<Resource> working = new ArrayList<>();
        int stillFree = 0;
        long places = 0;
        for (int slot = 0; slot < busy.length; slot++) {
            Resource resource = busy[slot];
            int room = roomLeft(slot);
            if (room > 0) {
                stillFree++;
            }
            places += room;
            if (resource != null) {
                working.add(resource);
            }
        }
        int unserved = outcomes.size() - served;
        int offMap = window.free().size() - free.size();
        if (routing != null) {
            routing.rebalance(working);
            for (Resource taxi : routing.rerouted()) {
                working.add(taxi);
                outcomes.add(requireNonNull(taxi.route()).published(announcement, taxi.id()));
            }
            if (shared) {
                stillFree = routing.free;
                places = routing.free;
                offMap = routing.offMap;
            }
        }
        if (lines != null) {
            outcomes.addAll(lines.visits());
        }
        outcomes.add(new WindowSummary(
                announcement.run(),
                announcement.zone(),
                announcement.id(),
                announcement.time(),
                served,
                unserved,
                waiting.size(),
                totalEta,
                lastEta,
                window.complete(),
                stillFree,
                window.busy() + window.free().size() - stillFree,
                terms.service(),
                terms.policy(),
                terms.timeUnit(),
                window.ignored(),
                expired,
                (int) Math.min(Integer.MAX_VALUE, places),
                offMap));
        decided.add(DecidedIds.idOf(announcement));
        boolean goesOn = !announcement.isFinal();
        LineFleet.Snapshot changed = goesOn && lines != null ? lines.changed() : LineFleet.Snapshot.NONE;
        return new WindowResult(outcomes, waiting, goesOn ? working : List.of(), changed, decided, failure);
    }
}
