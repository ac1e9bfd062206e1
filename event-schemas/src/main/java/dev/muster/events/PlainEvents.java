package dev.muster.events;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.PlainJsonInput.Words;
import dev.muster.events.ResourcePosition.Kind;
import dev.muster.events.ResourcePosition.Status;
import org.jspecify.annotations.Nullable;

/**
 * Reads one topic's requests or taxis' reports, if they are in {@linkplain PlainJsonInput plain JSON} and have only the fields below, in
 * any order.
 *
 * <p>A record mostly differs from the one before only in its id and position. So each field's bytes are first compared with those of the
 * field that stood in its place there. If they are the same, the value is kept and nothing is parsed.
 */
final class PlainEvents {
    private enum Field {
        TYPE("type"),
        RUN("run"),
        ZONE("zone"),
        ID("id"),
        TIME("time"),
        AT("at"),
        TO("to"),
        RIDE_TIME("rideTime"),
        MAX_WAIT("maxWait"),
        CANCELLED("cancelled"),
        PASSENGERS("passengers"),
        MAX_DELAY("maxDelay"),
        KIND("kind"),
        SPEED("speed"),
        STATUS("status"),
        SEATS("seats");

        private final String word;

        @SuppressWarnings("EnumOrdinal") // It never leaves the process.
        private final int slot = ordinal();

        Field(String word) {
            this.word = word;
        }

        @Override
        public String toString() {
            return word;
        }
    }

    private enum Axis {
        X,
        Y,
        LAT,
        LON;

        @Override
        public String toString() {
            return Spelling.word(this);
        }
    }

    private static final Words<Field> FIELDS = Words.inQuotes(Field.values());
    private static final Words<Axis> AXES = Words.inQuotes(Axis.values());
    private static final Words<EventType> TYPES = Words.inQuotes(EventType.values());
    private static final Words<Kind> KINDS = Words.inQuotes(Kind.values());
    private static final Words<Status> STATUSES = Words.inQuotes(Status.values());

    private static final int MOST_FIELDS = Field.values().length;

    private final EventType type;
    private final PlainJsonInput json = new PlainJsonInput();

    /** By the field's slot. A value counts only if its bit is set in {@link #given}. */
    private final @Nullable Object[] values = new Object[MOST_FIELDS];

    private int given;

    // The record before: its fields in order, and where each starts and ends. A field's bytes include the comma or
    // brace that ends it.
    private byte[] before = {};
    private int fieldsBefore;
    private final Field[] order = new Field[MOST_FIELDS];
    private final int[] starts = new int[MOST_FIELDS];
    private final int[] ends = new int[MOST_FIELDS];

    PlainEvents(EventType type) {
        this.type = type;
    }

    /** Null for any other record, and for one that must be refused. */
    @Nullable
    Event read(byte[] value, long timestamp) {
        try {
            return value.length <= Limits.RECORD_BYTES && readFields(value) ? event(timestamp) : null;
        } catch (InvalidRecordException refused) {
            return null;
        }
    }

    private boolean readFields(byte[] value) {
        int comparable = fieldsBefore;
        // A record that is given up leaves the values half changed, and so nothing to compare with.
        fieldsBefore = 0;
        given = 0;
        json.start(value);
        json.expect('{');
        for (int place = 0; place < MOST_FIELDS; place++) {
            int start = json.position();
            boolean isRepeated = place < comparable && json.skipAll(before, starts[place], ends[place]);
            Field field = isRepeated ? order[place] : readField();
            if (field == null || has(field)) {
                return false;
            }
            given |= 1 << field.slot;
            order[place] = field;
            starts[place] = start;
            ends[place] = json.position();
            if (value[json.position() - 1] == '}') {
                boolean isWhole = json.hasReadAll();
                before = value.clone();
                fieldsBefore = isWhole ? place + 1 : 0;
                return isWhole;
            }
        }
        return false;
    }

    private @Nullable Field readField() {
        Field field = json.name(FIELDS);
        if (field != null) {
            values[field.slot] = readValue(field);
        }
        if (!json.skip(',')) {
            json.expect('}');
        }
        return field;
    }

    private @Nullable Object readValue(Field field) {
        return switch (field) {
            case TYPE -> json.word(TYPES);
            case KIND -> json.word(KINDS);
            case STATUS -> json.word(STATUSES);
            case RUN, ZONE, ID -> json.text();
            case TIME -> json.isAtText() ? Times.parse("time", json.text()) : json.wholeNumber(Limits.LAST_TIME);
            case AT, TO -> position();
            case RIDE_TIME, MAX_WAIT, MAX_DELAY, SPEED -> json.number();
            case PASSENGERS, SEATS -> (int) json.wholeNumber(Integer.MAX_VALUE);
            case CANCELLED -> json.flag();
        };
    }

    private @Nullable Position position() {
        json.expect('{');
        Axis firstAxis = json.name(AXES);
        double first = json.number();
        json.expect(',');
        Axis secondAxis = json.name(AXES);
        double second = json.number();
        json.expect('}');
        if (firstAxis == Axis.X && secondAxis == Axis.Y) {
            return new Position.Planar(first, second);
        }
        if (firstAxis == Axis.LAT && secondAxis == Axis.LON) {
            return new Position.Geo(first, second);
        }
        if (firstAxis == Axis.LON && secondAxis == Axis.LAT) {
            return new Position.Geo(second, first);
        }
        json.giveUp();
        return null;
    }

    private boolean has(Field field) {
        return (given & (1 << field.slot)) != 0;
    }

    private @Nullable Object value(Field field) {
        return has(field) ? values[field.slot] : null;
    }

    private @Nullable Event event(long timestamp) {
        String run = requireNonNullElse((String) value(Field.RUN), Event.LIVE);
        String zone = (String) value(Field.ZONE);
        String id = (String) value(Field.ID);
        long time = value(Field.TIME) instanceof Long stated ? stated : timestamp;
        Position at = (Position) value(Field.AT);
        Double speed = (Double) value(Field.SPEED);
        if ((has(Field.TYPE) && value(Field.TYPE) != type) || zone == null || id == null || at == null) {
            return null;
        }
        return switch (type) {
            case RIDE_REQUEST -> ride(run, zone, id, time, at);
            case GUEST_POSITION -> speed == null ? null : new GuestPosition(run, zone, id, time, at, speed);
            case TARGET -> new Target(run, zone, id, time, at);
            case RESOURCE_POSITION -> value(Field.KIND) == Kind.TAXI ? taxi(run, zone, id, time, at) : null;
            case ANNOUNCEMENT -> null;
        };
    }

    private RideRequest ride(String run, String zone, String id, long time, Position at) {
        return new RideRequest(
                run,
                zone,
                id,
                time,
                at,
                (Position) value(Field.TO),
                (Double) value(Field.RIDE_TIME),
                (Double) value(Field.MAX_WAIT),
                Boolean.TRUE.equals(value(Field.CANCELLED)),
                (Integer) value(Field.PASSENGERS),
                (Double) value(Field.MAX_DELAY));
    }

    private ResourcePosition taxi(String run, String zone, String id, long time, Position at) {
        Double speed = (Double) value(Field.SPEED);
        Status status = (Status) value(Field.STATUS);
        return new ResourcePosition(
                run, zone, id, time, Kind.TAXI, at, speed, status, null, (Integer) value(Field.SEATS));
    }
}
