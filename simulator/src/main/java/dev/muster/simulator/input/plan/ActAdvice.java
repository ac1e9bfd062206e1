package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Metric;
import dev.muster.events.Service;
import dev.muster.events.Spelling;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.FestivalPlan;
import dev.muster.simulator.plan.PlannedLine;
import dev.muster.simulator.plan.PlannedRequest;
import dev.muster.simulator.plan.ResourceGroup;
import dev.muster.simulator.plan.Shift;
import dev.muster.simulator.plan.UnlimitedLoading;
import java.util.List;
import java.util.function.Consumer;

/** Warnings about an act that runs, but may not mean what its writer thinks. */
final class ActAdvice {
    private static final double USUAL_SPAN_SECONDS = 1800;
    /** A deadline up to this long is most likely meant as what it is: a limit on the drive to a pickup. */
    private static final double LONGEST_USUAL_PICKUP_SECONDS = 600;

    private static final int SEATS_OF_A_BUS = 20;

    private static final List<String> ON_DEMAND_KEYS = List.of("policy", "maxDelay", "rebalance");

    private final FestivalPlan plan;
    private final Act act;
    private final PlanNode source;
    private final List<GroupReader.Entry> groups;
    private final List<GroupReader.Entry> onDemand;
    private final Consumer<String> notes;

    ActAdvice(FestivalPlan plan, PlanNode source, List<GroupReader.Entry> groups, Consumer<String> notes) {
        this.plan = plan;
        this.source = source;
        this.groups = groups;
        this.notes = notes;
        act = plan.act(source.name());
        onDemand = groups.stream().filter(entry -> entry.group().line() == null).toList();
    }

    /** {@code scattered} says whether parties that ride on demand start from different spots of one place. */
    void give(boolean scattered) {
        if (act.service() == Service.TAXI && !onDemand.isEmpty()) {
            onSeats();
        }
        if (act.terms().stopTime() > 0 && act.terms().metric() != Metric.ROAD && scattered) {
            notes.accept(source.warning("has no map, so each party in a place with a radius is a halt of its own;"
                    + " for one bus stop, leave the radius out"));
        }
        onDrives();
        groups.forEach(this::onShift);
        if (act.service() == Service.TAXI) {
            onKeysThatLinesPassOver();
            onDeadline();
            groups.forEach(this::onRiders);
            UnlimitedLoading.in(act).forEach(this::onLoading);
        }
    }

    private void onDrives() {
        boolean hasBusRules = plan.map() != null && plan.map().hasBusRules();
        PlanNode given = source.get("drives");
        if (given != null && !hasBusRules) {
            notes.accept(given.warning("changes nothing, since only a map from OpenStreetMap has rules for buses"));
        }
        boolean hasBuses = onDemand.stream()
                .anyMatch(entry -> requireNonNullElse(entry.group().room(), 0) >= SEATS_OF_A_BUS);
        if (given == null && hasBusRules && hasBuses && act.service() == Service.TAXI) {
            notes.accept(source.warning("has vehicles as large as buses, which drive as cars do, under low bridges too;"
                    + " say drives: bus, or drives: car if that is meant"));
        }
    }

    private void onLoading(UnlimitedLoading.Assumption assumption) {
        PlanNode group = groups.get(act.groups().indexOf(assumption.group())).source();
        PlanNode subject = assumption.group().line() == null ? group : requireNonNull(group.get("line"));
        notes.accept(subject.warning(assumption.words()));
    }

    private void onKeysThatLinesPassOver() {
        if (onDemand.isEmpty()) {
            ON_DEMAND_KEYS.forEach(
                    key -> unused(key, "it is for vehicles that work on demand, and the act has only lines"));
        }
        if (everyGroupGives("drive")) {
            unused("slowdown", "drive gives the time of each leg");
        }
        if (everyGroupGives("stopTime")) {
            unused("stopTime", "each group has its own");
        }
    }

    private boolean everyGroupGives(String key) {
        return groups.stream().allMatch(entry -> entry.source().get(key) != null);
    }

    private void unused(String key, String cause) {
        PlanNode given = source.get(key);
        if (given != null) {
            notes.accept(given.warning("is not used, since " + cause));
        }
    }

    /** People take it for the time of the last train. */
    private void onDeadline() {
        Double deadline = act.terms().deadline();
        if (deadline == null) {
            return;
        }
        String remedy = "To count who arrives in time, as for a last train, give the crowd arriveBy and a time of day";
        boolean countsArrivals = act.requests().stream().anyMatch(party -> party.arriveBy() != PlannedRequest.ANY_TIME);
        if (onDemand.isEmpty()) {
            unused("deadline", "it limits a vehicle's drive to a pickup, and the act has only lines. " + remedy);
        } else if (deadline > LONGEST_USUAL_PICKUP_SECONDS && !countsArrivals) {
            notes.accept(requireNonNull(source.get("deadline"))
                    .warning("limits only how long a vehicle may take to reach a pickup, from the moment it is sent,"
                            + " so those who arrive later still count as served. " + remedy));
        }
    }

    private void onRiders(GroupReader.Entry entry) {
        PlannedLine line = entry.group().line();
        if (line != null && entry.group().count() > 0 && act.requests().stream().noneMatch(line::joins)) {
            notes.accept(requireNonNull(entry.source().get("line"))
                    .warning("carries nobody, since no crowd's at and to are both among its stops"));
        }
    }

    private void onSeats() {
        boolean forSharing = source.get("maxDelay") != null
                || (onDemand.size() == groups.size() && hasAStopTime(source))
                || onDemand.stream().anyMatch(entry -> entry.group().room() != null || hasAStopTime(entry.source()));
        if (!act.isShared() && forSharing) {
            notes.accept(source.warning("is under " + act.terms().policy() + ", so a vehicle "
                    + (onDemand.size() == groups.size() ? "" : "that works on demand ")
                    + "takes one party at a time, and seats, maxDelay and stopTime are not used"));
        }
        onDemand.stream()
                .map(GroupReader.Entry::group)
                .filter(group -> group.room() == null
                        && (act.isShared() || group.name().matches("(?i).*(bus|coach|van|shuttle).*")))
                .forEach(group -> notes.accept(source.warning("gives " + Spelling.quote(group.name())
                        + " no seats, so each takes one party at a time; for a bus, add seats: 50")));
    }

    private static boolean hasAStopTime(PlanNode keys) {
        return keys.get("stopTime", node -> Measures.seconds(node, note -> {}), 0.0) > 0;
    }

    private void onShift(GroupReader.Entry entry) {
        ResourceGroup group = entry.group();
        Shift shift = group.shift();
        if (shift == null) {
            return;
        }
        Double maxWait = act.maxWait();
        long end = act.lastRequest() + Math.round(1000 * (maxWait == null ? USUAL_SPAN_SECONDS : maxWait));
        new FestivalClock(plan.date(), plan.timezone())
                .noteChanges(
                        shift, act.start(), end, requireNonNull(entry.source().get("shift")), notes);
        if (shift.within(act.start(), end).isEmpty()) {
            notes.accept(source.warning(
                    "has nobody to serve during the shift of " + Spelling.quote(group.name()) + ", " + shift));
        }
    }
}
