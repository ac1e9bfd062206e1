package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNullElse;

import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.VehicleSize;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A plan's {@code bus}: the size that decides which bridges and narrow streets its buses may use. */
final class BusReader {
    static final List<String> KEYS = List.of("height", "width", "weight");
    private static final String EXAMPLE = "height: 4.2m";
    // Outside these, the unit is wrong.
    private static final Quantities.Range METRES = new Quantities.Range(1, 6);
    private static final Quantities.Range TONNES = new Quantities.Range(1, 100);

    private BusReader() {}

    /** What {@code keys} leaves out is as the map was prepared for. */
    static VehicleSize read(@Nullable PlanNode keys, @Nullable RoadMap map, Consumer<String> notes) {
        VehicleSize usual = requireNonNullElse(map == null ? null : map.bus(), VehicleSize.BUS);
        if (keys == null || keys.isEmpty()) {
            return usual;
        }
        keys.allowing(KEYS, EXAMPLE);
        VehicleSize size = VehicleSize.of(
                keys.get("height", BusReader::metres, usual.heightMetres()),
                keys.get("width", BusReader::metres, usual.widthMetres()),
                keys.get("weight", BusReader::tonnes, usual.tonnes()));
        if (map == null || !map.hasBusRules()) {
            notes.accept(keys.warning("changes nothing, since only a map from OpenStreetMap has limits of size"));
        }
        return size;
    }

    private static double metres(PlanNode node) {
        return within(node, Measures.clearance(node), METRES, "m, such as 4.2m or 13ft 9in");
    }

    private static double tonnes(PlanNode node) {
        return within(node, Measures.tonnes(node), TONNES, "t, such as 19t, 19000kg or 42000lb");
    }

    private static double within(PlanNode node, double value, Quantities.Range range, String unitAndExamples) {
        if (!(value >= range.low() && value <= range.high())) {
            throw node.notA("from " + range + " " + unitAndExamples);
        }
        return value;
    }
}
