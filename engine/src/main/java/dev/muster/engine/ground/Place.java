package dev.muster.engine.ground;

import dev.muster.events.Position;
import org.jspecify.annotations.Nullable;

/** Where a vehicle stops. Two {@link Site}s are one stop if their places are equal. */
public sealed interface Place {
    /** On open ground, every position is a place of its own. */
    record Point(Position at) implements Place {}

    /** On roads, all the positions that are nearest to one node are one place. */
    record Node(int number) implements Place {
        // Each request is looked up by its places, and a record's own methods are slow until they are fully compiled.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Node node && number == node.number;
        }

        @Override
        public int hashCode() {
            return number;
        }
    }
}
