package dev.muster.engine.ground;

import dev.muster.events.Metric;
import org.jspecify.annotations.Nullable;

/** Equal for two grounds whose sites and distances are the same, so that what was worked out on one holds on the other. */
public sealed interface Layout {
    record Open(Metric metric, double scale, int unitMillis) implements Layout {}

    /** A map is known by which array holds its road classes. That array refers to nothing else, so a route keeps no old map in memory. */
    record Roads(byte[] classes) implements Layout {
        // Each vehicle asks in each window, and a record's own methods are slow until they are fully compiled.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Roads roads && classes == roads.classes;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(classes);
        }
    }
}
