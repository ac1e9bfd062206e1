package dev.muster.formats.ground;

import dev.muster.formats.HeapMeter;
import dev.muster.formats.maps.MapCache;
import dev.muster.roads.MapFacts;
import dev.muster.roads.NodeNames;
import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.MapSource;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.graph.RoadGraph;
import dev.muster.roads.graph.VehicleSize;
import dev.muster.roads.places.ExactSpots;
import dev.muster.roads.places.MedianCrossings;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The map that a plan runs on: the one that it names, with its changes built in. Whatever reads it needs to know nothing of the
 * plan. The same map and changes give the same bytes, so it is made once and then comes from the cache.
 */
public final class DerivedMap {
    /** Raise it whenever the same changes would give another map. */
    private static final int RECIPE = 5;

    private DerivedMap() {}

    /**
     * Returns {@code base} itself if nothing changes it.
     *
     * @param base null if the plan names no map
     * @throws dev.muster.roads.graph.BadMapException if the changes leave no map that can be used
     */
    public static @Nullable RoadMap of(
            @Nullable RoadMap base, MapChanges changes, Consumer<String> notes, DoubleConsumer progress) {
        if (base == null) {
            return FieldShapes.matter(changes.ground(), false) ? forWalkingAlone(changes.ground(), notes) : null;
        }
        if (!(changes.ground().changesWalking() || changesDriving(base, changes))) {
            return base;
        }
        String recipe = RECIPE + " " + base.digest() + " " + changes.digest();
        return MapCache.usual().derived(recipe, notes, () -> derive(base, changes, progress));
    }

    /** A map with no roads and no paths, on which all ground is open. */
    private static RoadMap forWalkingAlone(Ground ground, Consumer<String> notes) {
        String recipe = RECIPE + " " + new MapChanges(ground, List.of(), VehicleSize.BUS).digest();
        return MapCache.usual().derived(recipe, notes, () -> {
            MapFacts facts = new MapFacts("", "", NodeNames.NONE, List.of());
            RoadMap empty = RoadMap.prepare(null, RoadGraph.EMPTY, RoadGraph.EMPTY, facts, share -> {});
            return FieldShapes.builtInto(empty, ground);
        });
    }

    private static boolean changesDriving(RoadMap base, MapChanges changes) {
        if (!base.hasRoads()) {
            return false;
        }
        return changes.ground().changesDriving()
                || (base.hasBusRules() && !changes.bus().equals(base.bus()))
                || (base.graph(Mode.CAR).hasSettings() && !changes.places().isEmpty());
    }

    /** Two steps that do not depend on each other: the ground for vehicles, and the ground for walkers. */
    private static RoadMap derive(RoadMap base, MapChanges changes, DoubleConsumer progress) {
        try {
            RoadMap driven = changesDriving(base, changes) ? forVehicles(base, changes, progress) : base;
            return FieldShapes.builtInto(driven, changes.ground());
        } finally {
            progress.accept(1);
        }
    }

    /** Walkers keep the graph that they had. */
    private static RoadMap forVehicles(RoadMap base, MapChanges changes, DoubleConsumer progress) {
        HeapMeter.expect(HeapMeter.Item.MAP_NODE, base.graph(Mode.CAR).nodes());
        MapSource mapped = DrivingGround.sourceOf(base).with(changes.bus());
        MapSource source = mapped;
        if (changes.ground().changesDriving()) {
            source = new DrivingGround(source, changes.ground()).changed();
        }
        source = MedianCrossings.withExactSpots(source, mapped, stands(changes));
        RoadGraph driving = source.graph(Mode.CAR);
        RoadMap.requireRoads(driving);
        return base.withRoads(base.source() == null ? null : source, driving, progress);
    }

    private static List<ExactSpots.Place> stands(MapChanges changes) {
        return Stream.of(Mode.CAR, Mode.BUS)
                .flatMap(mode -> changes.places().stream().map(at -> new ExactSpots.Place(at.lat(), at.lon(), mode)))
                .toList();
    }
}
