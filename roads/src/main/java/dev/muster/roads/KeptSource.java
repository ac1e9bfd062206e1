package dev.muster.roads;

import dev.muster.roads.graph.MapSource;
import dev.muster.roads.graph.VehicleSize;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A map's source, which most runs never read, and the one thing that they ask of it. */
record KeptSource(Supplier<MapSource> whole, @Nullable VehicleSize bus) {
    static @Nullable KeptSource of(@Nullable MapSource source) {
        return source == null ? null : new KeptSource(() -> source, source.bus());
    }
}
