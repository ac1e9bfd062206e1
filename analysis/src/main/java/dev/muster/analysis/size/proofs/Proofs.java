package dev.muster.analysis.size.proofs;

import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.FestivalPlan;
import dev.muster.simulator.plan.PlannedLine;
import dev.muster.simulator.plan.PlannedRequest;
import dev.muster.simulator.plan.ResourceGroup;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tries every proof on the variants of one plan. A proof holds too for a variant with fewer seats, less room or less patience, and with
 * fewer of whatever is {@link Varied}. It is for one thread.
 */
public final class Proofs {
    /**
     * What a proof must also hold for fewer of.
     *
     * @param groups their names
     * @param passages whether they may be narrower, so that people reach the stop at other times
     */
    public record Varied(Set<String> groups, boolean bays, boolean passages) {}

    private final double share;
    private final @Nullable Duration p90Wait;
    private final Varied varied;
    private final DriveTimes drives = new DriveTimes();

    /** For a goal of this share served in time, and perhaps nine in ten of the served within a wait. */
    public Proofs(double share, @Nullable Duration p90Wait, Varied varied) {
        this.share = share;
        this.p90Wait = p90Wait;
        this.varied = varied;
    }

    /** Worked out as they are asked for. None does not mean that the goal can be met. */
    public Stream<Refutation> against(FestivalPlan plan, Act act) {
        return Requirement.of(act, share, p90Wait).stream().flatMap(requirement -> switch (act.service()) {
            case TAXI -> againstVehicles(plan, act, requirement);
            case UMBRELLA -> new ShelterRoom(act, requirement).refute(plan);
            case SHUTTLE, TOWER -> againstNone(act);
        });
    }

    private static Stream<Refutation> againstNone(Act act) {
        return act.groups().stream().allMatch(group -> group.count() == 0)
                ? Stream.of(new Refutation(Refutation.Limit.VEHICLES, "nobody would be served"))
                : Stream.empty();
    }

    private Stream<Refutation> againstVehicles(FestivalPlan plan, Act act, Requirement requirement) {
        Stream<Refutation> unhindered = act.passages().isEmpty() || requirement.isForWaits()
                ? Stream.empty()
                : againstUnhindered(plan, act, requirement);
        if (varied.passages) {
            return unhindered;
        }
        return Stream.concat(unhindered, new Fleet(plan, act, act.requests(), requirement).refute());
    }

    /**
     * The proofs that hold however long the passages keep people. Each party is at the stop as soon as it could walk there, and waits
     * as long as its {@code arriveBy} allows, since it may spend that wait at a passage, where nobody gives up.
     */
    private Stream<Refutation> againstUnhindered(FestivalPlan plan, Act act, Requirement requirement) {
        List<PlannedRequest> all = act.requests().stream()
                .map(request -> request.comingAt(request.soonestTime()))
                .sorted(Comparator.comparingLong(PlannedRequest::time))
                .toList();
        List<PlannedRequest> due =
                all.stream().filter(requirement::holdsToArriveBy).toList();
        if (due.isEmpty()) {
            return Stream.empty();
        }
        long last = due.stream().mapToLong(PlannedRequest::arriveBy).max().orElseThrow();
        double patience = (double) Math.max(0, last - all.get(0).time()) / 1000;
        Act patient = new Act(act.name(), act.terms(), act.window(), patience, null, act.crowds(), act.groups(), all);
        Fleet fleet = new Fleet(plan, patient, due, requirement);
        Stream<Refutation> ofPassages =
                fleet.rest.spare() < 0 ? Stream.empty() : fleet.refute(new PassagePinches(fleet.riders.all()).all());
        // A timetable is laid out over the hours in which people come, which a narrower passage would lengthen.
        boolean hasATimetable = act.groups().stream()
                .anyMatch(group -> group.line() != null && group.line().departures() != null);
        return varied.passages && !hasATimetable ? Stream.concat(ofPassages, fleet.refute()) : ofPassages;
    }

    /** An act's vehicles, and those of its parties that they must carry. */
    private final class Fleet {
        final Riders riders;
        /** What is left of the requirement, after those whom no vehicle could serve. */
        final Requirement rest;

        private final FestivalPlan plan;
        private final Act act;
        private final List<LineCarrier> lines = new ArrayList<>();
        private final List<OnDemandCarrier> others = new ArrayList<>();

        Fleet(FestivalPlan plan, Act act, List<PlannedRequest> parties, Requirement requirement) {
            this.plan = plan;
            this.act = act;
            long opening = opening(act);
            for (ResourceGroup group : act.groups()) {
                if (group.count() > 0 && group.line() != null) {
                    lines.add(new LineCarrier(group, Duty.of(act, group, opening), drives.of(plan, act, group)));
                } else if (group.count() > 0) {
                    others.add(new OnDemandCarrier(act, group, drives.of(plan, act, group)));
                }
            }
            riders = new Riders(requirement);
            Map<LineCarrier.Trip, List<LineCarrier>> byTrip = new HashMap<>();
            for (PlannedRequest request : parties) {
                List<LineCarrier> joining = byTrip.computeIfAbsent(LineCarrier.Trip.of(request), this::joining);
                if (joining.isEmpty()) {
                    riders.add(request, others, OnDemandCarrier.patience(act));
                } else {
                    riders.add(request, joining, LineCarrier.millis(act.maxWait()));
                }
            }
            rest = requirement.having(riders.peopleLost());
        }

        private List<LineCarrier> joining(LineCarrier.Trip trip) {
            return lines.stream().filter(line -> line.joins(trip)).toList();
        }

        Stream<Refutation> refute() {
            if (rest.spare() < 0) {
                return Stream.of(riders.refutation());
            }
            return Stream.<Supplier<List<Pinch>>>of(
                            () -> new LinePinches(lines, riders.onLines, rest, varied).all(),
                            () -> new OnDemandPinches(others, riders.onDemand, act.isShared()).all())
                    .flatMap(pinches -> refute(pinches.get()));
        }

        Stream<Refutation> refute(List<Pinch> pinches) {
            return pinches.stream().flatMap(pinch -> pinch.refute(rest, plan).stream());
        }
    }

    /** No line moves before this. An act opens with its first request, or in time to load for its first departure. */
    private static long opening(Act act) {
        long opening = act.start();
        for (ResourceGroup group : act.groups()) {
            PlannedLine line = group.line();
            if (line != null && line.departures() != null && !line.departures().isEmpty()) {
                long lead = LineCarrier.millis(line.line().hold())
                        + 2 * act.window().toMillis();
                opening = Math.min(opening, line.departures().get(0) - lead);
            }
        }
        return opening;
    }
}
