package dev.muster.engine.lines;

import java.util.Comparator;

/**
 * A vehicle of a line, and how far it has come. One that a zone holds never changes: a window works on a {@linkplain #copy copy}.
 * Times are epoch milliseconds.
 */
public final class LineVehicle {
    /** Stands for no departure. */
    public static final long NONE = Long.MIN_VALUE;

    /** Settles ties. A number that ends an id counts as a number, so buses-2 comes before buses-10. */
    static final Comparator<LineVehicle> BY_ID = (a, b) -> {
        if (!a.stem.equals(b.stem)) {
            return a.stem.compareTo(b.stem);
        }
        return a.id.length() != b.id.length() ? a.id.length() - b.id.length() : a.id.compareTo(b.id);
    };

    /** What it is doing. Ordinals are stored: add at the end, and never reorder. */
    public enum Phase {
        /** Outside the bays of its first stop, and ready from {@code due}. */
        RESTING,
        /** It reaches its stop at {@code due}. */
        DRIVING,
        /** At its stop, and waiting for a bay. */
        QUEUEING,
        /** In a bay. The last whom it has taken so far is aboard at {@code due}. */
        DOCKED
    }

    /**
     * What its reports have said.
     *
     * @param speed 0 if none has given one
     * @param from the start of its shift, and {@code until} the end
     */
    public record Duty(long reportedAt, int seats, double speed, long from, long until) {}

    public final String id;
    /** Its id without the digits at the end. */
    private final String stem;

    public final String line;
    public Duty duty;

    public Phase phase = Phase.RESTING;
    /** Which of its line's stops it is at, or bound for. */
    public int stop;

    public long due;
    /** The time in the timetable that it has taken on, until it leaves the first stop. */
    public long departure = NONE;
    /** Whether it takes people on. A timetabled vehicle does so only on the round of a departure. */
    public boolean boards;
    /** By stop, the people aboard who get off there. */
    public final int[] riders;
    /** How many parties it has ever taken. */
    public int parties;

    // Its latest visit.
    public int visits;
    public long arrivedAt;
    /** Its place in the order in which vehicles asked for bays, and so in which they dock. */
    public long turn;

    public long dockedAt;
    public long alightStart;
    public long alightEnd;
    public int alighted;
    public int boarded;

    /** It rests, and is ready as soon as its shift starts. */
    public LineVehicle(String id, String line, Duty duty, int stops) {
        this(id, stemOf(id), line, duty, stops);
    }

    private LineVehicle(String id, String stem, String line, Duty duty, int stops) {
        this.id = id;
        this.stem = stem;
        this.line = line;
        this.duty = duty;
        riders = new int[stops];
        due = Long.MIN_VALUE;
    }

    private static String stemOf(String id) {
        int end = id.length();
        while (end > 0 && id.charAt(end - 1) >= '0' && id.charAt(end - 1) <= '9') {
            end--;
        }
        return id.substring(0, end);
    }

    LineVehicle copy() {
        LineVehicle copy = new LineVehicle(id, stem, line, duty, riders.length);
        copy.phase = phase;
        copy.stop = stop;
        copy.due = due;
        copy.departure = departure;
        copy.boards = boards;
        System.arraycopy(riders, 0, copy.riders, 0, riders.length);
        copy.parties = parties;
        copy.visits = visits;
        copy.arrivedAt = arrivedAt;
        copy.turn = turn;
        copy.dockedAt = dockedAt;
        copy.alightStart = alightStart;
        copy.alightEnd = alightEnd;
        copy.alighted = alighted;
        copy.boarded = boarded;
        return copy;
    }

    /** Empty and at rest, with its visits and parties still numbered on. */
    LineVehicle sentHome() {
        LineVehicle home = new LineVehicle(id, line, duty, riders.length);
        home.parties = parties;
        home.visits = visits;
        return home;
    }

    boolean isOnDuty(long time) {
        return duty.from <= time && time < duty.until;
    }

    boolean hasHadAShift() {
        return duty.from < duty.until || visits > 0;
    }

    /** Whether, if it rests, it could be called up at this time. */
    boolean isReady(long time) {
        return due <= time && isOnDuty(time);
    }

    /** For two empty vehicles of one line: whether they would take the same parties. */
    boolean wouldTakeTheSameAs(LineVehicle other) {
        return duty.seats == other.duty.seats && duty.speed == other.duty.speed && duty.until == other.duty.until;
    }

    boolean canRun(long time) {
        return time != Timetable.OVER && time <= duty.until;
    }

    int aboard() {
        int aboard = 0;
        for (int people : riders) {
            aboard += people;
        }
        return aboard;
    }
}
