package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Drives;
import dev.muster.events.Metric;
import dev.muster.events.Policy;
import dev.muster.events.Service;
import dev.muster.events.Spelling;
import dev.muster.events.Terms;
import dev.muster.events.Unit;
import dev.muster.formats.Durations;
import dev.muster.formats.Figures;
import dev.muster.formats.TimeSpan;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.FestivalPlan;
import dev.muster.simulator.plan.PlannedRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One act: its rules, its crowds and those who serve them. */
final class ActReader {
    private static final double USUAL_WAIT = 1800;
    private static final int MOST_WINDOWS = 200_000;
    private static final String EXAMPLE = "service: taxi";

    final PlanReader plan;
    final PlanNode act;
    final Service service;
    final Gazetteer.Travel travel;
    final boolean onRoads;
    final double slowdown;
    final ActLines lines;
    private final Drives drives;
    private List<GroupReader.Entry> groups = List.of();
    private boolean scattered;

    ActReader(PlanReader plan, PlanNode node) {
        this.plan = plan;
        if (PlanNode.named(node.key(), keys(Service.TAXI), key -> key) != null && node.get("service") == null) {
            throw node.wrong("stands where an act's name should; indent it further, to line up with its act's service");
        }
        for (PlanNode entry : node.entries(EXAMPLE)) {
            if (entry.get("at") != null
                    && entry.get("people") == null
                    && entry.get("file") == null
                    && PlanNode.named(entry.key(), keys(Service.TAXI), key -> key) == null) {
                throw entry.wrong("looks like vehicles or shelters; indent it under fleet or shelters");
            }
        }
        node.allowing(
                Stream.of(Service.values())
                        .flatMap(each -> keys(each).stream())
                        .distinct()
                        .toList(),
                EXAMPLE);
        PlanNode named = node.need("service", "taxi (or umbrella, shuttle or tower)");
        if (named.word().matches("(?i)(bus|coach|car|cab|van|shelter|tent)(e?s)?")) {
            throw named.notA(
                    named.word().matches("(?i)(shelter|tent).*")
                            ? "umbrella, which is for any shelters"
                            : "taxi, which is for any vehicles: a bus is a taxi with seats");
        }
        service = Quantities.choice(named, List.of(Service.values()));
        act = fitting(node, ActReader::keys);
        drives = act.get("drives", given -> Quantities.choice(given, List.of(Drives.values())), Drives.CAR);
        Gazetteer.Travel onDemand = switch (service) {
            case TOWER -> Gazetteer.Travel.FLYING;
            case UMBRELLA -> Gazetteer.Travel.WALKING;
            case TAXI, SHUTTLE -> drives == Drives.BUS ? Gazetteer.Travel.BY_BUS : Gazetteer.Travel.DRIVING;
        };
        lines = new ActLines(act, service, plan.places, onDemand);
        travel = lines.areAlone() ? Gazetteer.Travel.BY_BUS : onDemand;
        onRoads = plan.places.onMap.goesByTheMap(travel);
        double own = act.get("slowdown", Quantities::factor, 1.0);
        slowdown = travel.isDriven() ? requireNonNullElse(plan.document.terrain.slowdown(), own) : 1;
    }

    static List<String> keys(Service service) {
        List<String> keys = new ArrayList<>(List.of("service", "crowds", "policy", "window", "deadline"));
        keys.addAll(
                switch (service) {
                    case TAXI -> List.of("fleet", "maxWait", "maxDelay", "stopTime", "slowdown", "rebalance", "drives");
                    case UMBRELLA -> List.of("shelters");
                    case SHUTTLE -> List.of("fleet", "maxWait", "slowdown", "drives");
                    case TOWER -> List.of("fleet", "towers", "launchTime", "reloadTime");
                });
        return keys;
    }

    /** Refuses a key that is unknown, or that belongs to another service. */
    PlanNode fitting(PlanNode node, Function<Service, List<String>> keys) {
        for (PlanNode entry : node.entries(keys.apply(service).get(0) + ": ...")) {
            List<Service> owners = Stream.of(Service.values())
                    .filter(each -> PlanNode.named(entry.key(), keys.apply(each), key -> key) != null)
                    .toList();
            if (!owners.isEmpty() && !owners.contains(service)) {
                throw entry.wrong("is for the " + Spelling.either(owners) + " service, and this act is for " + service
                        + "; here " + PlanNode.suggestion("", keys.apply(service)));
            }
        }
        return node.allowing(keys.apply(service), "");
    }

    /** How its crowds' places are looked up. If a line may leave the map, only a party's two ends tell whether they must be on it. */
    Gazetteer.Travel lookUp() {
        return lines.mayLeaveTheMap() ? Gazetteer.Travel.FLYING : travel;
    }

    private @Nullable Double seconds(String key) {
        return act.get(key, node -> Measures.seconds(node, plan.notes));
    }

    /** {@code given} replaces the act's policy, if its service has it. */
    Act read(@Nullable Policy given) {
        ActCrowds crowds = plan.kept == null ? CrowdReader.read(this) : plan.kept.of(this);
        scattered = crowds.scattered();
        List<PlannedRequest> requests = crowds.requests();
        double maxWait = requireNonNullElse(seconds("maxWait"), USUAL_WAIT);
        double maxDelay = requireNonNullElse(seconds("maxDelay"), 2 * maxWait);
        Double stopTime = seconds("stopTime");
        Duration window = window();
        TimeSpan span = new TimeSpan(
                requests.get(0).time(), requests.get(requests.size() - 1).time());
        checkLength(span.end() - span.start(), window);
        groups = new GroupReader(this, new LineReader(plan, stopTime, window, new TimetableReader(plan, span, maxWait)))
                .read();
        Policy policy = policy(given);
        boolean shared = policy == Policy.SHARED;
        double halt = halt(requireNonNullElse(stopTime, 0.0));
        Act read = new Act(
                act.name(),
                terms(policy, shared ? halt : 0),
                window,
                travel.isDriven() ? Double.valueOf(maxWait) : null,
                shared ? Double.valueOf(maxDelay) : null,
                crowds.crowds(),
                groups.stream().map(GroupReader.Entry::group).toList(),
                requests,
                crowds.passages());
        checkLength(span.end() - span.start() + PlanScript.lingering(read), window);
        return read;
    }

    /** Warns of what may mislead in the act that was read, now that it is part of a plan. */
    void advise(FestivalPlan whole) {
        new ActAdvice(whole, act, groups, plan.notes).give(scattered);
    }

    private List<GroupReader.Entry> onDemand() {
        return groups.stream().filter(entry -> entry.group().line() == null).toList();
    }

    private Policy policy(@Nullable Policy given) {
        boolean seated = service == Service.TAXI
                && (onDemand().isEmpty()
                        || onDemand().stream().anyMatch(entry -> entry.group().room() != null));
        Policy own = act.get(
                "policy",
                node -> Quantities.choice(node, service.policies()),
                seated ? Policy.SHARED : service.policies().get(0));
        return given != null && service.policies().contains(given) ? given : own;
    }

    /** The stop time of the vehicles that work on demand. A zone has one, so their groups must agree. */
    private double halt(double ofTheAct) {
        Set<Double> halts = new HashSet<>();
        PlanNode own = null;
        for (GroupReader.Entry entry : onDemand()) {
            PlanNode given = entry.source().get("stopTime");
            halts.add(given == null ? ofTheAct : Measures.seconds(given, plan.notes));
            own = given == null ? own : given;
        }
        if (own != null && halts.size() > 1) {
            throw own.wrong("differs from that of the act's other vehicles that work on demand, and they all share one;"
                    + " give it on the act. Only a group with a line has its own");
        }
        return halts.stream().findAny().orElse(0.0);
    }

    private Terms terms(Policy policy, double stopTime) {
        Metric metric = onRoads ? Metric.ROAD : Metric.GEO;
        String map = onRoads ? requireNonNull(plan.map).usualName() : null;
        return new Terms(
                service,
                metric,
                policy,
                1,
                Unit.SECONDS,
                seconds("deadline"),
                requireNonNullElse(seconds("launchTime"), 0.0),
                requireNonNullElse(seconds("reloadTime"), 0.0),
                map,
                onRoads ? slowdown : 1,
                stopTime,
                service == Service.TAXI
                        && act.get("rebalance", Quantities::yesOrNo, true)
                        && !onDemand().isEmpty(),
                onRoads ? drives : Drives.CAR);
    }

    private Duration window() {
        double seconds = requireNonNullElse(seconds("window"), 30.0);
        if (seconds < 1) {
            throw requireNonNull(act.get("window")).notA("at least 1s");
        }
        return Duration.ofMillis(Math.round(1000 * seconds));
    }

    private void checkLength(long millis, Duration window) {
        if (millis / window.toMillis() > MOST_WINDOWS) {
            throw act.wrong("lasts " + Durations.inWords(millis / 1000.0) + ", which makes over "
                    + Figures.count(MOST_WINDOWS) + " windows; check its times, or lengthen its window");
        }
    }
}
