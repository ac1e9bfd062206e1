package dev.muster.service.maps;

import dev.muster.roads.RoadMap;
import org.jspecify.annotations.Nullable;

/** A map that the service's own process already has, and which outlasts every zone. */
record LentMap(RoadMap map) implements MapLease {
    @Override
    public @Nullable String absence(long since) {
        return null;
    }

    @Override
    public void close() {}
}
