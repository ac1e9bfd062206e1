package dev.muster.events;

import dev.muster.events.PlainJsonInput.LastText;
import dev.muster.events.PlainJsonInput.Words;
import dev.muster.events.ResourcePosition.Kind;
import dev.muster.events.ResourcePosition.Status;
import org.jspecify.annotations.Nullable;

/**
 * Reads the records of the input topics one after another, for one thread. Each result and each refusal is that of
 * {@link EventJson#read(byte[], EventType, long)}.
 *
 * <p>Nearly all records are requests and vehicles' reports in {@linkplain PlainJsonInput plain JSON}, with only the fields below, in any
 * order. Those are read in one pass over their bytes, and share their run, zone and time with the record before. Any other record is left
 * to {@link EventJson}, and so is every one that is refused.
 */
public final class EventReader {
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
        private final int bit = 1 << ordinal();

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

    private final PlainJsonInput json = new PlainJsonInput();
    private final LastText lastRun = new LastText();
    private final LastText lastZone = new LastText();
    private final LastText lastTime = new LastText();
    private @Nullable String parsedTime;
    private long parsedMillis;

    /** What one record has said so far. */
    private static final class Given {
        int fields;

        @Nullable
        EventType type;

        String run = Event.LIVE;

        @Nullable
        String zone;

        @Nullable
        String id;

        long time;

        @Nullable
        Position at;

        @Nullable
        Position to;

        @Nullable
        Double rideTime;

        @Nullable
        Double maxWait;

        boolean cancelled;

        @Nullable
        Integer passengers;

        @Nullable
        Double maxDelay;

        @Nullable
        Kind kind;

        @Nullable
        Double speed;

        @Nullable
        Status status;

        @Nullable
        Integer seats;

        Given(EventType type, long time) {
            this.type = type;
            this.time = time;
        }

        @Nullable
        Event event(EventType ofTopic) {
            if (type != ofTopic || zone == null || id == null || at == null) {
                return null;
            }
            return switch (ofTopic) {
                case RIDE_REQUEST ->
                    new RideRequest(run, zone, id, time, at, to, rideTime, maxWait, cancelled, passengers, maxDelay);
                case GUEST_POSITION -> speed == null ? null : new GuestPosition(run, zone, id, time, at, speed);
                case TARGET -> new Target(run, zone, id, time, at);
                case RESOURCE_POSITION ->
                    kind == Kind.TAXI
                            ? new ResourcePosition(run, zone, id, time, kind, at, speed, status, null, seats)
                            : null;
                case ANNOUNCEMENT -> null;
            };
        }
    }

    /** Reads a record from the topic of {@code type}; its timestamp stands in for a missing {@code time}. */
    public Event read(byte[] value, EventType type, long timestamp) {
        Event plain = readIfPlain(value, type, timestamp);
        return plain != null ? plain : EventJson.read(value, type, timestamp);
    }

    @Nullable
    Event readIfPlain(byte[] value, EventType type, long timestamp) {
        if (value.length > Limits.RECORD_BYTES) {
            return null;
        }
        try {
            Given given = new Given(type, timestamp);
            json.start(value);
            json.expect('{');
            do {
                Field field = json.name(FIELDS);
                if (field == null || (given.fields & field.bit) != 0) {
                    return null;
                }
                given.fields |= field.bit;
                readValue(field, given);
            } while (json.skip(','));
            json.expect('}');
            return json.hasReadAll() ? given.event(type) : null;
        } catch (InvalidRecordException refused) {
            return null;
        }
    }

    private void readValue(Field field, Given given) {
        switch (field) {
            case TYPE -> given.type = json.word(TYPES);
            case RUN -> given.run = json.text(lastRun);
            case ZONE -> given.zone = json.text(lastZone);
            case ID -> given.id = json.text();
            case TIME ->
                given.time = json.isAtText() ? millis(json.text(lastTime)) : json.wholeNumber(Limits.LAST_TIME);
            case AT -> given.at = position();
            case TO -> given.to = position();
            case RIDE_TIME -> given.rideTime = json.number();
            case MAX_WAIT -> given.maxWait = json.number();
            case CANCELLED -> given.cancelled = json.flag();
            case PASSENGERS -> given.passengers = (int) json.wholeNumber(Integer.MAX_VALUE);
            case MAX_DELAY -> given.maxDelay = json.number();
            case KIND -> given.kind = json.word(KINDS);
            case SPEED -> given.speed = json.number();
            case STATUS -> given.status = json.word(STATUSES);
            case SEATS -> given.seats = (int) json.wholeNumber(Integer.MAX_VALUE);
        }
    }

    private long millis(String time) {
        if (!time.equals(parsedTime)) {
            parsedMillis = Times.parse("time", time);
            parsedTime = time;
        }
        return parsedMillis;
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
}
