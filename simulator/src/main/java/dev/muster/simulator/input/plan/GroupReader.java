package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Limits;
import dev.muster.events.Position;
import dev.muster.events.Service;
import dev.muster.events.Spelling;
import dev.muster.formats.Figures;
import dev.muster.simulator.plan.Place;
import dev.muster.simulator.plan.PlannedLine;
import dev.muster.simulator.plan.ResourceGroup;
import dev.muster.simulator.plan.Shift;
import dev.muster.simulator.plan.Tariff;
import dev.muster.simulator.plan.Throughput;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One act's vehicles, shelters or towers. */
final class GroupReader {
    static final List<String> COST_KEYS = List.of("each", "perHour", "perKm");
    private static final int MOST_IN_A_GROUP = 1_000_000;
    private static final double FASTEST_IN_TOWN = 22;

    /** A group, and where it was written. */
    record Entry(ResourceGroup group, PlanNode source) {}

    private final ActReader act;
    private final PlanReader plan;
    private final Service service;
    private final LineReader lines;
    private long onLines;

    GroupReader(ActReader act, LineReader lines) {
        this.act = act;
        this.lines = lines;
        plan = act.plan;
        service = act.service;
    }

    static List<String> keys(Service service) {
        List<String> keys = new ArrayList<>(List.of("at", "count", "shift"));
        keys.addAll(
                switch (service) {
                    case TAXI -> List.of("speed", "seats", "line", "stopTime");
                    case UMBRELLA -> List.of("capacity", "door", "rate");
                    case SHUTTLE, TOWER -> List.of("speed");
                });
        keys.addAll(service == Service.TAXI ? LineReader.KEYS : List.of());
        keys.add("cost");
        return keys;
    }

    static int count(PlanNode group) {
        return group.get("count", value -> Quantities.whole(value, 0, MOST_IN_A_GROUP), 1);
    }

    List<Entry> read() {
        String example = switch (service) {
            case UMBRELLA -> "hall: {at: hall, capacity: 6000}";
            case TAXI -> "buses: {count: 30, seats: 50, at: gate}";
            case SHUTTLE, TOWER -> service + ": {at: gate, speed: 10}";
        };
        PlanNode towers = act.act.get("towers");
        if (towers != null && act.act.get("fleet") != null) {
            throw towers.wrong("is another word for fleet, and both are given; keep one");
        }
        String key = service == Service.UMBRELLA ? "shelters" : "fleet";
        PlanNode all = towers != null ? towers : act.act.need(key, "{" + example + "}");
        List<PlanNode> entries = all.entries(example);
        for (PlanNode entry : entries) {
            if (entry.kind() == PlanNode.Kind.VALUE
                    && PlanNode.named(entry.key(), ActReader.keys(service), each -> each) != null) {
                throw entry.wrong("is indented too far; line it up with " + all.key());
            }
        }
        if (entries.isEmpty()
                || entries.stream().anyMatch(entry -> entry.kind() == PlanNode.Kind.VALUE && !entry.isEmpty())) {
            throw all.wrong("takes a name for each kind, as in " + example);
        }
        Set<String> ids = new HashSet<>();
        List<Entry> groups = new ArrayList<>();
        for (PlanNode entry : entries) {
            ResourceGroup group = group(act.fitting(entry, GroupReader::keys));
            if (!group.members().keySet().stream().allMatch(ids::add)) {
                throw entry.wrong("has the name of a numbered member of another group; rename it");
            }
            groups.add(new Entry(group, entry));
        }
        if (service == Service.SHUTTLE && ids.size() > 1) {
            throw all.wrong("has " + ids.size()
                    + " shuttles, and a shuttle act has one; for several buses, use service: taxi with seats");
        }
        return groups;
    }

    /** The first member is at the centre of its place, and a larger group is a smaller one with members added. */
    private ResourceGroup group(PlanNode node) {
        String name = node.name();
        List<Place> stops = act.lines.stopsOf(node);
        Place place = stops == null ? base(node) : firstStop(node, stops);
        int count = count(node);
        plan.count(node, 0, count);
        onLines += stops == null ? 0 : count;
        if (onLines > Limits.ZONE_LINE_VEHICLES) {
            throw node.wrong("takes the act's lines past " + Figures.count(Limits.ZONE_LINE_VEHICLES)
                    + " vehicles, which is the limit");
        }
        Integer room = room(node);
        Random random = plan.random(act.act.key(), "group", name);
        Map<String, Position> members = new LinkedHashMap<>();
        boolean numbered = node.get("count") != null;
        for (int number = 1; number <= count; number++) {
            String id = numbered ? name + "-" + number : name;
            members.put(
                    id,
                    number == 1 || stops != null
                            ? plan.places.onMap.centre(place, act.travel)
                            : plan.places.onMap.spot(place, act.travel, random));
        }
        Shift shift = node.get("shift", hours -> plan.clock.shift(hours, plan.notes));
        PlannedLine line = stops == null ? null : lines.read(node, stops, shift);
        Tariff cost = node.get("cost", rates -> cost(rates, node));
        return new ResourceGroup(name, place, room, speed(node), shift, members, line, cost, door(node));
    }

    /** Where a group that works on demand starts. */
    private Place base(PlanNode group) {
        for (String key : LineReader.KEYS) {
            if (group.get(key) != null) {
                throw requireNonNull(group.get(key))
                        .wrong("is for vehicles on a line, and these work on demand;"
                                + " add their stops, as in line: [gate, station], or take it out");
            }
        }
        return group.get("at") == null && plan.places.has(group.name())
                ? plan.places.named(group.name(), group, act.travel)
                : plan.places.one(group.need("at", "gate"), act.travel);
    }

    private Place firstStop(PlanNode group, List<Place> stops) {
        Place first = stops.get(0);
        PlanNode at = group.get("at");
        if (at != null && !plan.places.one(at, Gazetteer.Travel.FLYING).centre.equals(first.centre)) {
            plan.notes.accept(at.warning(
                    "is not used, since a line's vehicles start at its first stop, " + Spelling.quote(first.name)));
        }
        return first;
    }

    private @Nullable Integer room(PlanNode group) {
        if (service == Service.UMBRELLA) {
            if (group.get("capacity") == null) {
                plan.notes.accept(group.warning("has no capacity, so each holds one guest"));
            }
            return group.get("capacity", value -> Quantities.whole(value, 1, PlanFiles.MOST_HEADS), 1);
        }
        if (group.get("line") != null && group.get("seats") == null) {
            throw group.wrong("has no seats, which a vehicle on a line needs; add them, as in seats: 50");
        }
        return group.get("seats", value -> Quantities.whole(value, 1, Limits.HEADS));
    }

    private @Nullable Throughput door(PlanNode group) {
        PlanNode rate = group.get("rate");
        if (rate == null) {
            return group.get("door", width -> Throughput.ofWidth(Measures.width(width), plan.flow));
        }
        PlanNode door = group.get("door");
        if (door != null) {
            throw rate.wrong(
                    "and door both say how quickly guests enter; keep one. " + Overrides.howToRemove(rate, door));
        }
        return Throughput.ofRate(Measures.rate(rate));
    }

    private @Nullable Double speed(PlanNode group) {
        PlanNode node = group.get("speed");
        boolean hasLegTimes = group.get("drive") != null;
        if (node == null && !act.onRoads && !hasLegTimes && service != Service.UMBRELLA) {
            throw group.wrong("has no speed, which "
                    + (service == Service.TOWER ? "a tower's shots need" : "a vehicle needs without a map")
                    + "; add one in metres a second, as in speed: 8"
                    + (group.get("line") == null ? "" : ", or give the time of each leg with drive"));
        }
        if (node == null) {
            return null;
        }
        Quantities.Range speed = Measures.speeds(node);
        if (speed.low() != speed.high()) {
            throw node.notA("one speed; for slow and quick ones, make two groups");
        }
        if (hasLegTimes) {
            plan.notes.accept(node.warning("is not used, since drive gives the time of each leg"));
            return null;
        }
        if (act.onRoads) {
            plan.notes.accept(
                    node.warning("is not used, since the map gives each street's speed; slowdown changes those"));
            return null;
        }
        if (service != Service.TOWER && speed.low() > FASTEST_IN_TOWN && Measures.hasNoUnit(node)) {
            plan.notes.accept(Measures.doubt(node, speed.low()));
        }
        return speed.low() / act.slowdown;
    }

    private Tariff cost(PlanNode node, PlanNode group) {
        node.allowing(COST_KEYS, "each: 400, perHour: 60 or perKm: 1.5, as in cost: {each: 400}");
        if (node.children().isEmpty()) {
            throw node.wrong("is empty; give each, perHour or perKm, as in cost: {each: 400}");
        }
        PlanNode perKm = node.get("perKm");
        if (perKm != null && !act.travel.isDriven()) {
            throw perKm.wrong("is for vehicles, and these do not move; use each or perHour");
        }
        if (perKm != null && group.get("drive") != null) {
            plan.notes.accept(
                    perKm.warning("is counted on the straight line between stops, since drive gives no distances"));
        }
        return new Tariff(
                node.get("each", Quantities::money, 0.0),
                node.get("perHour", Quantities::money, 0.0),
                node.get("perKm", Quantities::money, 0.0));
    }
}
