package dev.muster.simulator.input;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Metric;
import dev.muster.events.Terms;
import dev.muster.formats.BadInputException;
import dev.muster.formats.places.Terrain;
import dev.muster.formats.tables.Table;
import dev.muster.roads.RoadMap;
import dev.muster.simulator.Scenario;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts the road zones of an events file on the map that was given with it. */
final class RoadZones {
    private static final String NAMED_BY_CONTENT = "map-[0-9a-f]{16}";

    private RoadZones() {}

    static Scenario on(Terrain terrain, Scenario scenario, String file, Consumer<String> notes) {
        if (scenario.roadTerms().findAny().isEmpty()) {
            if (terrain.map() != null || terrain.crs() != null || terrain.slowdown() != null) {
                notes.accept(
                        file + ": warning: no zone has the road metric, so --map, --crs and --slowdown change nothing");
            }
            return scenario;
        }
        RoadMap map = terrain.map();
        String name = map == null ? null : mapName(scenario, map, file);
        if (map != null && name != null && name.matches(NAMED_BY_CONTENT) && !name.equals(map.usualName())) {
            notes.accept(file + ": warning: it was made for " + name + ", and the map given is " + map.usualName()
                    + ", so times may differ; for events from a plan, give that plan as --map");
        }
        return scenario.withTerms(terms -> onRoads(terms, name, terrain.slowdown()), map);
    }

    /** A file may name one map, and that name is kept. */
    private static String mapName(Scenario scenario, RoadMap map, String file) {
        List<String> names = scenario.roadTerms()
                .map(Terms::map)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (names.size() > 1) {
            throw new BadInputException(file + ": its zones name " + names.size() + " maps (" + Table.listing(names)
                    + "), and --map gives one; split the file");
        }
        return names.isEmpty() ? map.usualName() : names.get(0);
    }

    private static Terms onRoads(Terms terms, @Nullable String mapName, @Nullable Double slowdown) {
        if (terms.metric() != Metric.ROAD) {
            return terms;
        }
        return terms.onRoads(mapName != null ? mapName : terms.map(), requireNonNullElse(slowdown, terms.slowdown()));
    }
}
