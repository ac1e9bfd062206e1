package dev.muster.events;

import org.jspecify.annotations.Nullable;

/** The bounds on what a record may hold. */
public final class Limits {
    public static final int RECORD_BYTES = 256 * 1024;
    public static final int JSON_DEPTH = 32;
    public static final int NAME_LENGTH = 256;
    public static final double COORDINATE = 1e12;
    public static final double DURATION = 1e12;

    /** The bound on a speed or scale; the least is its inverse. */
    public static final double RATE = 1e12;

    /** The most guests that a shelter's doors admit in a time unit; the least is its inverse. */
    public static final double DOOR_RATE = 1e6;

    /** The last millisecond of the year 9999. */
    public static final long LAST_TIME = 253_402_300_799_999L;

    /** The first millisecond of the year 1. */
    public static final long FIRST_TIME = -62_135_596_800_000L;

    /** The most requests and free resources in one window, unless the service is told otherwise. */
    public static final int WINDOW_EVENTS = 2_000_000;

    /** How long, in event time, a zone remembers a decided request or an offline resource. */
    public static final long MEMORY_MILLIS = 3_600_000;

    /** How long, by the wall clock, the service keeps the ids of a zone that has ended, for duplicates that are still on their way. */
    public static final long LINGER_MILLIS = 600_000;

    /** The largest file that the service takes over HTTP. */
    public static final int UPLOAD_BYTES = 64 << 20;

    /** The most people in a party, and seats in a vehicle. */
    public static final int HEADS = 100_000;

    /** The most stops in a route. Long ids lower it, so that a route always fits in a record of Kafka's default size. */
    public static final int ROUTE_STOPS = 1000;

    /** The most stops on a line. */
    public static final int LINE_STOPS = 100;

    /** The most entries in a line's {@code departs}, each of which may be a run of departures. */
    public static final int LINE_DEPARTURES = 2000;

    /** The bound on a line's durations. */
    public static final double LINE_DURATION = 1e6;

    /** The most lines in a zone, and the most vehicles on them. */
    public static final int ZONE_LINES = 200;

    public static final int ZONE_LINE_VEHICLES = 100_000;

    /** No outcome is longer. */
    public static final int OUTCOME_BYTES = 900_000;

    private Limits() {}

    static boolean isHeadCount(int count) {
        return count >= 1 && count <= HEADS;
    }

    static void checkHeader(String run, String zone, String id, long time) {
        checkName("run", run);
        checkName("zone", zone);
        checkName("id", id);
        checkTime("time", time);
    }

    static void checkTime(String field, long time) {
        if (time < FIRST_TIME || time > LAST_TIME) {
            throw new InvalidRecordException(
                    field + " is " + time + "; as epoch milliseconds that is outside the years 1 to 9999");
        }
    }

    /** Refuses a run, zone or id that is empty, too long, or able to drive a terminal. */
    public static void checkName(String field, String name) {
        int length = name.length();
        if (length == 0 || length > NAME_LENGTH) {
            throw new InvalidRecordException(
                    field + " is " + Spelling.quote(name) + "; it must have 1 to " + NAME_LENGTH + " characters");
        }
        for (int i = 0; i < length; i++) {
            char c = name.charAt(i);
            if (c >= ' ' && c < 0x7f) {
                continue;
            }
            if (Character.isHighSurrogate(c) && i + 1 < length && Character.isLowSurrogate(name.charAt(i + 1))) {
                i++;
            } else if (Character.isISOControl(c) || Character.isSurrogate(c)) {
                throw new InvalidRecordException(field + " is " + Spelling.quote(name)
                        + "; it must be printable text, with no control characters");
            }
        }
    }

    static void checkSize(String field, double value, double bound) {
        if (!(Math.abs(value) <= bound)) {
            throw outside(field, value, "between -" + Json.number(bound) + " and " + Json.number(bound));
        }
    }

    static void checkDuration(String field, @Nullable Double value) {
        if (value != null && !(value >= 0 && value <= DURATION)) {
            throw outside(field, value, value < 0 ? "0 or more" : "a number from 0 to 1e12");
        }
    }

    static void checkRate(String field, double value) {
        if (!(value >= 1 / RATE && value <= RATE)) {
            throw outside(field, value, value <= 0 ? "above 0" : "a number from 1e-12 to 1e12");
        }
    }

    private static InvalidRecordException outside(String field, double value, String range) {
        return new InvalidRecordException(field + " is " + Json.number(value) + "; it must be " + range);
    }
}
