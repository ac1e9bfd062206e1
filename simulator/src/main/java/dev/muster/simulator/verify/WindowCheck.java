package dev.muster.simulator.verify;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Announcement;
import dev.muster.events.Assignment;
import dev.muster.events.Json;
import dev.muster.events.Limits;
import dev.muster.events.Policy;
import dev.muster.events.Position;
import dev.muster.events.ResourcePosition;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.events.Unserved;
import dev.muster.events.WindowSummary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks one window's outcomes, and carries its ledger past them. */
final class WindowCheck {
    private final Ledger ledger;
    private final Announcement announcement;
    private final Terms terms;
    private final Rules rules;
    private final int summaryLine;
    private final Map<String, Provider> free = new LinkedHashMap<>();
    private final List<Asker> competing = new ArrayList<>();

    WindowCheck(Ledger ledger, int summaryLine) {
        this.ledger = ledger;
        this.summaryLine = summaryLine;
        announcement = ledger.advance();
        terms = announcement.terms();
        rules = new Rules(terms);
        for (Provider provider : ledger.providers.values()) {
            provider.jobs.clear();
            if (!provider.offline
                    && provider.busyUntil <= (double) announcement.time()
                    && terms.misfit(provider.report) == null) {
                free.put(provider.id(), provider);
            }
        }
        double deadline = terms.deadline() == null
                ? Double.POSITIVE_INFINITY
                : terms.timeUnit().toMillis(terms.deadline());
        for (Asker asker : ledger.asking.values()) {
            asker.line = summaryLine;
            asker.limitMillis = Math.min(deadline, patience(asker));
            if (competes(asker)) {
                competing.add(asker);
            }
        }
    }

    private double patience(Asker asker) {
        return asker.maxWait == null
                ? Double.POSITIVE_INFINITY
                : terms.timeUnit().toMillis(asker.maxWait) - (double) (announcement.time() - asker.since);
    }

    private boolean competes(Asker asker) {
        return !asker.cancelled && (asker.lastWindow == null || patience(asker) >= 0);
    }

    /** Returns whether the window was shown to be optimal. */
    boolean check(List<Verifier.Claim> claims, WindowSummary summary) {
        if (summary.policy() != terms.policy() || summary.service() != terms.service()) {
            throw new WrongOutcomeException(
                    summaryLine,
                    "the window ran " + summary.policy() + ", but the scenario asks for " + terms.policy()
                            + "; if it was run with --policy, give that here too");
        }
        boolean fails = mustFail();
        claims.forEach(claim -> enter(claim, fails));
        Proof proof = fails || free.isEmpty() ? null : proof();
        if (proof != null) {
            for (Provider provider : free.values()) {
                provider.jobs.sort(Comparator.comparingInt(
                        job -> requireNonNull(job.assignment).order()));
                proof.checkJobs(provider);
            }
        }
        ledger.asking.values().forEach(asker -> checkTiming(asker, fails));
        if (proof != null) {
            proof.checkOptimum();
        }
        for (Asker asker : ledger.asking.values()) {
            if (asker.assignment == null) {
                checkReason(asker, proof, fails);
            }
        }
        checkSummary(claims, summary);
        settle();
        return !fails && terms.policy() != Policy.NEAREST_FIRST;
    }

    private boolean mustFail() {
        return ledger.asking.size() + free.size() > Limits.WINDOW_EVENTS
                || (terms.service() == Service.SHUTTLE
                        && ledger.providers.values().stream()
                                        .filter(provider -> !provider.offline
                                                && provider.report.kind() == ResourcePosition.Kind.SHUTTLE)
                                        .count()
                                > 1);
    }

    private Proof proof() {
        List<Provider> providers = List.copyOf(free.values());
        return switch (terms.service()) {
            case TAXI, UMBRELLA -> new PairingProof(rules, competing, providers);
            case SHUTTLE -> new ShuttleProof(rules, competing, providers.get(0), summaryLine);
            case TOWER -> new TowerProof(rules, competing, providers, summaryLine);
        };
    }

    private void enter(Verifier.Claim claim, boolean fails) {
        String id = claim.outcome() instanceof Assignment assignment
                ? assignment.request()
                : ((Unserved) claim.outcome()).request();
        Asker asker = ledger.asking.get(id);
        if (asker == null || asker.assignment != null || asker.refusal != null) {
            throw new WrongOutcomeException(
                    claim.line(),
                    "request " + id
                            + (asker != null || ledger.decided.containsKey(id)
                                    ? " is decided twice"
                                    : " is not waiting in this window"));
        }
        asker.line = claim.line();
        if (claim.outcome() instanceof Unserved unserved) {
            asker.refusal = unserved;
            requireEqual(asker, "at", unserved.at(), asker.at);
            requireWaited(asker, unserved.waited());
            return;
        }
        Assignment assignment = (Assignment) claim.outcome();
        Provider provider = free.get(assignment.resource());
        if (provider == null) {
            throw asker.wrong("is given " + assignment.resource()
                    + (ledger.providers.containsKey(assignment.resource())
                            ? ", which is busy or offline, and so double-booked"
                            : ", which is not in this zone"));
        }
        if (fails || !competes(asker)) {
            throw asker.wrong(
                    "is assigned, but " + (fails ? "its window must fail" : "has cancelled or run out of time"));
        }
        asker.assignment = assignment;
        provider.jobs.add(asker);
    }

    /** A request must be decided when it can wait no longer, and not before. */
    private void checkTiming(Asker asker, boolean fails) {
        boolean mayWait =
                !fails && !asker.cancelled && asker.maxWait != null && patience(asker) >= 0 && !announcement.isFinal();
        if (asker.assignment == null && mayWait == (asker.refusal != null)) {
            throw asker.wrong(mayWait ? "is unserved while it still has time to wait" : "is never decided");
        }
    }

    private void checkReason(Asker asker, @Nullable Proof proof, boolean fails) {
        boolean current = !fails && competes(asker);
        String due = asker.cancelled
                ? "cancelled"
                : fails
                        ? "window-failed"
                        : !current ? asker.lastReason : proof == null ? "no-resource" : proof.reason(asker);
        if (asker.refusal == null) {
            asker.lastWindow = announcement.id();
            asker.lastReason = due;
            return;
        }
        // The reason is empty where rounding could make either of two right.
        if (!due.isEmpty()) {
            requireEqual(asker, "reason", asker.refusal.reason().word(), due);
        }
        requireEqual(
                asker, "asOf", asker.refusal.asOf(), current || fails || asker.cancelled ? null : asker.lastWindow);
        if (current && proof != null) {
            proof.checkFacts(asker, asker.refusal.reason());
        }
    }

    private void checkSummary(List<Verifier.Claim> claims, WindowSummary summary) {
        double[] etas = competing.stream()
                .map(asker -> asker.assignment)
                .filter(Objects::nonNull)
                .mapToDouble(Assignment::eta)
                .toArray();
        requireFigure("served", summary.served(), etas.length);
        requireFigure("unserved", summary.unserved(), claims.size() - etas.length);
        requireFigure("waiting", summary.waiting(), ledger.asking.size() - claims.size());
        requireFigure("totalEta", summary.totalEta(), Arrays.stream(etas).sum());
        requireFigure("lastEta", summary.lastEta(), Arrays.stream(etas).max().orElse(0));
        requireFigure("free", summary.free(), (double) free.values().stream()
                .filter(provider -> provider.jobs.isEmpty())
                .count());
        requireFigure(
                "busy",
                summary.busy(),
                (double) ledger.providers.values().stream()
                                .filter(provider -> !provider.offline)
                                .count()
                        - summary.free());
        if (!summary.complete()) {
            throw new WrongOutcomeException(
                    summaryLine, "the window is marked incomplete, so it was not solved on this scenario's events");
        }
    }

    private void settle() {
        for (Provider provider : free.values()) {
            Position from = provider.at;
            provider.jobs.forEach(job -> book(provider, from, job));
        }
        for (Iterator<Asker> each = ledger.asking.values().iterator(); each.hasNext(); ) {
            Asker asker = each.next();
            if (asker.assignment != null || asker.refusal != null) {
                ledger.decided.put(asker.id, announcement.time());
                each.remove();
            }
        }
        if (announcement.isFinal()) {
            ledger.providers.clear();
        }
    }

    /** The outcome's own figures set the busy time, once they are known to be right to within rounding. */
    private void book(Provider provider, Position from, Asker job) {
        Assignment claim = requireNonNull(job.assignment);
        boolean taxi = terms.service() == Service.TAXI;
        double ride = !taxi
                ? 0
                : job.rideTime != null
                        ? job.rideTime
                        : job.to != null ? rules.distance(job.at, job.to) / provider.speed() : 0;
        double claimedRide = requireNonNullElse(claim.rideTime(), 0.0);

        requireEqual(job, "at", claim.at(), job.at);
        requireEqual(job, "from", claim.from(), from);
        requireEqual(job, "to", claim.to(), taxi ? job.to : null);
        requireEqual(job, "rideTime", claimedRide, Rules.same(claimedRide, ride) ? claimedRide : ride);
        requireWaited(job, claim.waited());
        double until = (double) announcement.time() + Math.ceil(terms.timeUnit().toMillis(claim.eta() + claimedRide));
        provider.busyUntil =
                terms.service() == Service.UMBRELLA ? Double.POSITIVE_INFINITY : Math.max(provider.busyUntil, until);
        provider.at = taxi ? requireNonNullElse(job.to, job.at) : from;
    }

    private void requireWaited(Asker asker, double claimed) {
        double waited =
                (double) (announcement.time() - asker.since) / terms.timeUnit().millis();
        requireEqual(asker, "waited", claimed, Rules.same(claimed, waited) ? claimed : waited);
    }

    private static void requireEqual(Asker asker, String field, @Nullable Object claimed, @Nullable Object due) {
        if (!Objects.equals(claimed, due)) {
            throw asker.wrong("has " + field + " " + requireNonNullElse(claimed, "missing") + ", but it must be "
                    + requireNonNullElse(due, "missing"));
        }
    }

    private void requireFigure(String field, double claimed, double due) {
        if (!Rules.same(claimed, due)) {
            throw new WrongOutcomeException(
                    summaryLine,
                    "the window has " + field + " " + Json.number(claimed) + ", but its outcomes come to "
                            + Json.number(due));
        }
    }
}
