package dev.muster.events;

import org.jspecify.annotations.Nullable;

/**
 * Where a taxi, umbrella, shuttle or tower is.
 *
 * @param speed of the vehicle, or of a tower's shot; absent for an umbrella
 * @param status absent when the report changes the position alone
 */
public record ResourcePosition(
        String run,
        String zone,
        String id,
        long time,
        Kind kind,
        Position at,
        @Nullable Double speed,
        @Nullable Status status)
        implements Event {
    public ResourcePosition {
        Limits.checkHeader(run, zone, id, time);
        if (speed != null) {
            Limits.checkRate("speed", speed);
        } else if (kind != Kind.UMBRELLA && status != Status.OFFLINE) {
            throw new InvalidRecordException("speed is missing; a " + kind + " needs one, such as \"speed\":10");
        }
    }

    @Override
    public EventType type() {
        return EventType.RESOURCE_POSITION;
    }

    /** What a resource is. */
    public enum Kind {
        TAXI,
        UMBRELLA,
        SHUTTLE,
        TOWER;

        private final String word = Spelling.word(this);

        @Override
        public String toString() {
            return word;
        }
    }

    /** Whether a resource takes work. */
    public enum Status {
        FREE,
        OFFLINE;

        private final String word = Spelling.word(this);

        @Override
        public String toString() {
            return word;
        }
    }
}
