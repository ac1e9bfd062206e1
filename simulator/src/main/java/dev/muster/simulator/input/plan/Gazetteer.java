package dev.muster.simulator.input.plan;

import dev.muster.events.Json;
import dev.muster.events.Position;
import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.formats.Names;
import dev.muster.roads.graph.Mode;
import dev.muster.simulator.plan.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan's places, from its site and from its own lines, by their names. */
final class Gazetteer {
    static final List<String> KEYS = List.of("lat", "lon", "radius", "bays", "width", "rate", "flow");
    private static final String EXAMPLE = "gate: {lat: 41.169, lon: -8.676, radius: 40m}";

    /**
     * A place, and where it was written.
     *
     * @param sound null for a site's shape that has a {@code fault}
     */
    record Entry(String name, @Nullable Place sound, String fault, PlanNode source) {
        Entry(Place place, PlanNode source) {
            this(place.name, place, "", source);
        }

        /** This is where a faulty shape is refused, so that one which is never used fails nothing. */
        Place place() {
            if (sound == null) {
                throw new BadInputException(fault);
            }
            return sound;
        }
    }

    /** A place's part of a crowd, from 0 to 1. */
    record Share(Place place, double share) {}

    /** How those at a place travel, and so what it must be near. */
    enum Travel {
        DRIVING,
        BY_BUS,
        WALKING,
        FLYING;

        boolean isDriven() {
            return this == DRIVING || this == BY_BUS;
        }

        Mode mode() {
            return this == WALKING ? Mode.FOOT : Mode.driving(this == BY_BUS);
        }
    }

    final Passages passages = new Passages();
    final Bays bays = new Bays();
    final PlacesOnTheMap onMap;

    private final PlaceNames entries;

    Gazetteer(List<Entry> site, @Nullable PlanNode own, Consumer<String> notes) {
        onMap = new PlacesOnTheMap(notes);
        entries = new PlaceNames(site);
        for (Entry drawn : site) {
            if (drawn.sound != null) {
                bays.drawn(drawn.sound, drawn.source);
                passages.drawn(drawn.sound, drawn.source);
            }
        }
        if (own != null && !own.isEmpty()) {
            own.entries(EXAMPLE).forEach(this::addOwn);
        }
    }

    /** The centres of the named places, and of those that are written out somewhere under {@code acts}. */
    List<Position.Geo> centres(PlanNode acts) {
        return Stream.concat(all().stream().map(place -> place.centre), writtenOut(acts))
                .distinct()
                .toList();
    }

    /** One that is faulty is passed over here, and refused where it is used. */
    private static Stream<Position.Geo> writtenOut(PlanNode node) {
        if (!isWrittenOut(node)) {
            return node.children().stream().flatMap(Gazetteer::writtenOut);
        }
        try {
            PlanNode keys = asKeys(node);
            return Stream.of(
                    new Position.Geo(degrees(keys.need("lat", ""), true), degrees(keys.need("lon", ""), false)));
        } catch (BadInputException faulty) {
            return Stream.empty();
        }
    }

    /** Keys that give no position add to the site's place of that name. */
    private void addOwn(PlanNode node) {
        boolean placed = node.kind() != PlanNode.Kind.BLOCK
                || node.children().stream()
                        .anyMatch(child -> usualKey(child.key()).matches("lat|lon"));
        Entry drawn = placed ? null : entries.one(node.name(), node);
        if (drawn != null) {
            node.allowing(KEYS, EXAMPLE);
            Place place =
                    node.get("radius", radius -> drawn.place().withRadius(Measures.metres(radius)), drawn.place());
            passages.given(place, node, drawn.place());
            bays.given(place, node, drawn.place());
            entries.replace(new Entry(place, drawn.source));
        } else if (!placed
                && Stream.of("bays", "width", "rate", "flow").anyMatch(key -> node.get(key) != null)
                && !entries.isEmpty()) {
            throw node.wrong("has no lat and lon, and no place has that name; "
                    + PlanNode.suggestion(node.key(), entries.names()));
        } else {
            entries.add(new Entry(inline(node.name(), node), node));
        }
    }

    private Place inline(String name, PlanNode node) {
        PlanNode place = asKeys(node).allowing(KEYS, EXAMPLE);
        Place point = Place.point(
                name,
                degrees(place.need("lat", "41.169"), true),
                degrees(place.need("lon", "-8.676"), false),
                place.get("radius", Measures::metres, 0.0));
        passages.given(point, place, null);
        bays.given(point, place, null);
        return point;
    }

    /** A place as a block with the usual keys. It may be "41.169, -8.676", as a web map copies it. */
    static PlanNode asKeys(PlanNode node) {
        if (node.kind() == PlanNode.Kind.BLOCK) {
            return node.holding(node.children().stream()
                    .map(child -> child.under(usualKey(child.key()), child.line()))
                    .toList());
        }
        String[] both = node.items().stream()
                .map(Quantities::typed)
                .collect(Collectors.joining(", "))
                .split(", ?|; ?| (?=[-\\d])", -1);
        if (both.length != 2 || Double.isNaN(Measures.degrees(both[0], true) + Measures.degrees(both[1], false))) {
            throw node.notA("a latitude and a longitude in degrees with a decimal point, as in gate: 41.169, -8.676");
        }
        return node.asBlock()
                .holding(List.of(
                        PlanNode.value(node.file(), 0, both[0]).under("lat", node.line()),
                        PlanNode.value(node.file(), 0, both[1]).under("lon", node.line())));
    }

    private static String usualKey(String key) {
        return key.replaceFirst("(?i)^lat(itude)?$", "lat").replaceFirst("(?i)^(lng|lon|long|longitude)$", "lon");
    }

    private static double degrees(PlanNode node, boolean latitude) {
        double value = Measures.degrees(Quantities.typed(node), latitude);
        if (Double.isNaN(value)) {
            String range = latitude ? "-90 to 90, such as 41.169" : "-180 to 180, such as -8.676";
            throw node.notA("decimal degrees from " + range);
        }
        return value;
    }

    List<Place> all() {
        return entries.places();
    }

    boolean has(String name) {
        return !entries.called(name).isEmpty();
    }

    private static boolean isWrittenOut(PlanNode node) {
        return node.kind() == PlanNode.Kind.BLOCK
                && node.children().stream()
                        .anyMatch(child -> usualKey(child.key()).equals("lat"));
    }

    /** The place that the node names, or writes out. */
    Place one(PlanNode node, Travel travel) {
        if (isWrittenOut(node)) {
            return onMap.use(new Entry(inline(node.path(), node), node), travel);
        }
        return named(node.word(), node, travel);
    }

    /** A line's stop, which need not be on the map if the line has its own leg times. */
    Place stop(PlanNode node, boolean hasLegTimes) {
        Place place = one(node, hasLegTimes ? Travel.FLYING : Travel.BY_BUS);
        if (!hasLegTimes) {
            onMap.tellIfStopIsMoved(place);
        }
        Names.checked(place.name, node::refusal);
        bays.aLineStopsAt(place);
        return place;
    }

    Place named(String name, PlanNode user, Travel travel) {
        Entry entry = entries.one(name, user);
        if (entry == null) {
            String where = user.path().isEmpty() ? "" : " in " + Spelling.printable(user.path());
            throw user.refusal("unknown place " + Spelling.quote(name) + where + "; " + adviceOn(name));
        }
        return onMap.use(entry, travel);
    }

    private String adviceOn(String unknownName) {
        if (entries.isEmpty()) {
            return "add it under places, as in " + EXAMPLE;
        }
        return PlanNode.suggestion(unknownName, entries.names());
    }

    /** One place, a list of places with equal shares, or places with their shares. */
    List<Share> shares(PlanNode node, Travel travel) {
        boolean listed = node.kind() == PlanNode.Kind.LIST
                && node.children().stream()
                        .noneMatch(item -> item.kind() == PlanNode.Kind.BLOCK && !isWrittenOut(item));
        if (node.children().isEmpty() || isWrittenOut(node) || listed) {
            List<PlanNode> items = node.children().isEmpty() ? List.of(node) : node.items();
            return items.stream()
                    .map(item -> new Share(one(item, travel), 1.0 / items.size()))
                    .toList();
        }
        List<Share> shares = new ArrayList<>();
        for (PlanNode entry : node.items().stream()
                .flatMap(item -> item.entries("station: 70%").stream())
                .toList()) {
            double share = Quantities.share(Quantities.typed(entry));
            if (Double.isNaN(share)) {
                throw entry.notA("a share such as 70% or 0.7");
            }
            shares.add(new Share(named(entry.key(), entry, travel), share));
        }
        double sum = shares.stream().mapToDouble(Share::share).sum();
        // Three times 33% is meant as thirds.
        boolean allEqual = shares.size() > 2
                && shares.stream().mapToDouble(Share::share).distinct().count() == 1;
        double tolerance = allEqual ? 0.0201 : 0.0011;
        if (Math.abs(sum - 1) > tolerance) {
            throw node.wrong(
                    "has shares that add up to " + Json.number(Math.rint(1e4 * sum) / 100) + "%; they must make 100%");
        }
        return shares.stream()
                .map(each -> new Share(each.place, each.share / sum))
                .toList();
    }
}
