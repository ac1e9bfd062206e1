package dev.muster.checker.window;

import static java.util.Objects.requireNonNull;

import dev.muster.checker.ledger.TrackedRequest;
import dev.muster.checker.ledger.TrackedResource;
import dev.muster.checker.ledger.WrongOutcomeException;
import dev.muster.checker.ledger.ZoneLedger;
import dev.muster.checker.lines.LineCheck;
import dev.muster.checker.proofs.DoorProof;
import dev.muster.checker.proofs.PairingProof;
import dev.muster.checker.proofs.Proof;
import dev.muster.checker.proofs.SharingProof;
import dev.muster.checker.proofs.ShuttleProof;
import dev.muster.checker.proofs.TowerProof;
import dev.muster.checker.travel.PlainRoads;
import dev.muster.checker.travel.TravelArithmetic;
import dev.muster.events.Announcement;
import dev.muster.events.Assignment;
import dev.muster.events.Limits;
import dev.muster.events.Policy;
import dev.muster.events.Reason;
import dev.muster.events.ResourcePosition;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.events.Unserved;
import dev.muster.events.WindowSummary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks one window's outcomes. If they are right, it has {@link Bookkeeping} carry the ledger past them. */
public final class WindowCheck {
    private static final long MOST_PAIRS = 50_000_000;

    private final ZoneLedger ledger;
    private final Announcement announcement;
    private final Terms terms;
    private final TravelArithmetic arithmetic;
    private final Bookkeeping books;
    private final DecisionFields fields;
    private final LineCheck lines;
    private final Eligibility eligibility;
    private final int summaryLine;
    private final boolean shared;
    private final Map<String, TrackedResource> free = new LinkedHashMap<>();
    private final List<TrackedRequest> competing = new ArrayList<>();

    private final List<TrackedResource> offMap = new ArrayList<>();
    private boolean totalIsUnchecked;

    public WindowCheck(ZoneLedger ledger, @Nullable PlainRoads roads, @Nullable PlainRoads lineRoads, int summaryLine) {
        this.ledger = ledger;
        this.summaryLine = summaryLine;
        announcement = ledger.advance();
        terms = announcement.terms();
        arithmetic = new TravelArithmetic(terms, roads);
        books = new Bookkeeping(ledger, announcement, arithmetic);
        fields = new DecisionFields(announcement, arithmetic);
        lines = new LineCheck(ledger.lines, announcement, new TravelArithmetic(terms, lineRoads), summaryLine);
        eligibility = new Eligibility(announcement, arithmetic, lines);
        shared = terms.policy() == Policy.SHARED;
        for (TrackedResource resource : ledger.resources.values()) {
            books.follow(resource);
            boolean offered = shared ? !resource.offline : resource.isOpen(announcement.time());
            if (offered && terms.misfit(resource.report) == null) {
                if (arithmetic.covers(resource.at)) {
                    free.put(resource.id(), resource);
                } else {
                    offMap.add(resource);
                }
            }
        }
        double deadline = terms.deadline() == null
                ? Double.POSITIVE_INFINITY
                : terms.timeUnit().toMillis(terms.deadline());
        for (TrackedRequest request : ledger.asking.values()) {
            request.line = summaryLine;
            request.limitMillis = Math.min(deadline, eligibility.patience(request));
            if (eligibility.competes(request)) {
                competing.add(request);
            }
        }
    }

    public boolean hasDoors() {
        return free.values().stream().anyMatch(TrackedResource::hasDoors);
    }

    /** Whether {@link #check} had to take the total of a {@code least-wait} window with doors on trust. */
    public boolean totalIsUnchecked() {
        return totalIsUnchecked;
    }

    public boolean hasLines() {
        return lines.hasLines();
    }

    /** Returns whether the window was shown to be optimal. */
    public boolean check(WindowOutcomes told, WindowSummary summary) {
        List<Claim> claims = told.claims();
        if (summary.policy() != terms.policy() || summary.service() != terms.service()) {
            throw new WrongOutcomeException(
                    summaryLine,
                    "the window ran " + summary.policy() + ", but the scenario asks for " + terms.policy()
                            + "; if it was run with --policy, give that here too");
        }
        boolean fails = mustFail() || hasTooManyPairs(claims);
        claims.forEach(claim -> enter(claim, fails));
        List<TrackedRequest> onLines = new ArrayList<>();
        List<TrackedRequest> others = new ArrayList<>();
        ledger.asking.values().forEach(request -> (!fails && lines.carries(request) ? onLines : others).add(request));
        if (fails) {
            LineCheck.requireNoVisits(told.visits());
        } else {
            lines.check(onLines, told.visits());
        }
        Proof proof = fails || free.isEmpty() ? null : proof();
        if (proof != null) {
            for (TrackedResource resource : free.values()) {
                resource.jobs.sort(Comparator.comparingInt(
                        job -> requireNonNull(job.assignment).order()));
                proof.checkJobs(resource);
            }
        }
        RefusalCheck refusals = new RefusalCheck(announcement, eligibility);
        others.forEach(request -> refusals.checkTiming(
                request,
                fails
                        || !eligibility.fits(request)
                        || (proof instanceof SharingProof sharing && sharing.isTooLarge(request))));
        if (proof != null) {
            proof.checkOptimum();
        }
        for (TrackedRequest request : others) {
            if (request.assignment == null) {
                refusals.checkReason(request, proof, fails || !eligibility.fits(request));
            }
        }
        totalIsUnchecked = proof instanceof DoorProof doors && !doors.checkTotalTime();
        if (fails) {
            ledger.keepWithdrawn();
        }
        new RouteCheck(ledger, announcement, arithmetic).check(told.routes(), summaryLine);
        if (shared) {
            leaveOnlyTheIdle();
        }
        // A window that fails never looks at its map.
        if (fails) {
            offMap.forEach(resource -> free.put(resource.id(), resource));
        }
        SummaryCheck figures = new SummaryCheck(summary, summaryLine);
        figures.checkOffMap(fails ? 0 : offMap.size());
        figures.checkDecisions(claims, ledger.asking.size());
        figures.checkResources(free.values(), inService());
        figures.checkPassedOver(ledger.ignored, this::expired);
        figures.checkComplete(announcement);
        for (TrackedResource resource : free.values()) {
            resource.jobs.forEach(job -> fields.checkAssignment(job, resource));
        }
        books.settle(free.values());
        return !fails && terms.policy() != Policy.NEAREST_FIRST && !shared && !lines.hasLines();
    }

    /** Under shared rides every vehicle in service may get riders, and only those with nothing to do count as free. */
    private void leaveOnlyTheIdle() {
        free.values().forEach(vehicle -> {
            vehicle.jobs.forEach(job ->
                    fields.checkWaited(job, requireNonNull(job.assignment).waited()));
            vehicle.jobs.clear();
        });
        free.values().removeIf(vehicle -> vehicle.busyUntil > (double) announcement.time());
        offMap.removeIf(vehicle -> vehicle.busyUntil > (double) announcement.time());
    }

    private long inService() {
        return ledger.resources.values().stream()
                        .filter(resource -> !resource.offline)
                        .count()
                + ledger.lines.onShift(announcement.time());
    }

    private long expired() {
        return competing.stream()
                        .filter(request -> eligibility.patience(request) < 0)
                        .count()
                + lines.expired();
    }

    private boolean mustFail() {
        return announcement.recordedFailure() != null
                || ledger.asking.size() + free.size() > Limits.WINDOW_EVENTS
                || (terms.service() == Service.SHUTTLE
                        && ledger.resources.values().stream()
                                        .filter(resource -> !resource.offline
                                                && resource.report.kind() == ResourcePosition.Kind.SHUTTLE)
                                        .count()
                                > 1);
    }

    /** Only a window that could be over the limit on roads or with doors may say that it was. */
    private boolean hasTooManyPairs(List<Claim> claims) {
        return (arithmetic.roads() != null || hasDoors())
                && (long) competing.size() * free.size() > MOST_PAIRS
                && claims.stream()
                        .anyMatch(claim -> claim.outcome() instanceof Unserved left
                                && left.reason() instanceof Reason.WindowFailed);
    }

    private Proof proof() {
        List<TrackedResource> resources = List.copyOf(free.values());
        if (hasDoors()) {
            return new DoorProof(arithmetic, competing, resources, announcement.time());
        }
        return switch (terms.service()) {
            case TAXI, UMBRELLA ->
                shared ? new SharingProof(resources) : new PairingProof(arithmetic, competing, resources);
            case SHUTTLE -> new ShuttleProof(arithmetic, competing, resources.get(0), summaryLine);
            case TOWER -> new TowerProof(arithmetic, competing, resources, summaryLine);
        };
    }

    private void enter(Claim claim, boolean fails) {
        String id = claim.outcome().request();
        TrackedRequest request = ledger.asking.get(id);
        if (request == null || request.assignment != null || request.refusal != null) {
            throw new WrongOutcomeException(
                    claim.line(),
                    "request " + id
                            + (request != null || ledger.decided.containsKey(id)
                                    ? " is decided twice"
                                    : " is not waiting in this window"));
        }
        request.line = claim.line();
        if (claim.outcome() instanceof Unserved unserved) {
            request.refusal = unserved;
            if (unserved.reason() instanceof Reason.OutOfReach far && unserved.asOf() == null) {
                TrackedResource quickest = free.get(far.quickest());
                if (quickest != null) {
                    books.adopt(quickest, far.from());
                }
            }
            fields.checkRefusal(request, unserved);
            return;
        }
        Assignment assignment = (Assignment) claim.outcome();
        if (!fails && lines.takes(request, assignment)) {
            fields.checkWaited(request, assignment.waited());
            request.assignment = assignment;
            return;
        }
        TrackedResource resource = free.get(assignment.resource());
        if (resource == null) {
            throw request.wrong("is given " + assignment.resource()
                    + (ledger.resources.containsKey(assignment.resource())
                            ? ", which is busy, full or offline, and so double-booked"
                            : ", which is not in this zone"));
        }
        if (fails || !eligibility.competes(request)) {
            throw request.wrong("is assigned, but "
                    + (fails ? "its window must fail" : "has cancelled, is off the map or has run out of time"));
        }
        books.adopt(resource, assignment.from());
        request.assignment = assignment;
        resource.jobs.add(request);
    }
}
