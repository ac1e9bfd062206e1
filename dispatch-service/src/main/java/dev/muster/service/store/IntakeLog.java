package dev.muster.service.store;

import dev.muster.events.Announcement;
import dev.muster.events.EventType;
import dev.muster.events.Intake;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes where a zone's records came from, and who sent them, for each window's {@link Intake}. */
public final class IntakeLog {
    /** More would not fit in one record. */
    private static final int MOST_STRETCHES = 10_000;

    /** How far the zone's story is known. Ordinals are stored. */
    enum Age {
        /** Its state was written by a release that kept no log. */
        UNKNOWN,
        UNUSED,
        BEFORE_ITS_FIRST_WINDOW,
        UNDER_WAY
    }

    /** The log as the open window found it. */
    record Opened(boolean byTimer, boolean first, List<Intake.Stretch> read) {}

    /** Grows by one for each record, so it is no immutable {@link Intake.Stretch}. */
    private static final class Lane {
        final EventType type;
        final int partition;
        final long from;
        long to;

        Lane(EventType type, int partition, long from, long to) {
            this.type = type;
            this.partition = partition;
            this.from = from;
            this.to = to;
        }
    }

    /** All of it, as it is stored. */
    record Saved(
            Age age,
            String sender,
            boolean mixed,
            List<Intake.Stretch> read,
            @Nullable Opened opened) {
        static final Saved UNKNOWN = new Saved(Age.UNKNOWN, "", false, List.of(), null);
    }

    private final List<Lane> lanes = new ArrayList<>();
    private Age age = Age.UNUSED;
    /** Empty if the first record named none. */
    private String sender = "";

    private boolean mixed;
    private @Nullable Opened opened;

    /** The replay that started the zone; empty for a live one. */
    public String sender() {
        return sender;
    }

    /** A record that names its sender wants the zone to itself. Of a zone from an older release there is no telling. */
    public boolean admits(String itsSender) {
        return itsSender.isEmpty() || age == Age.UNUSED || age == Age.UNKNOWN || itsSender.equals(sender);
    }

    /** The zone has accepted this record, which was no duplicate. */
    public void took(EventType type, int partition, long offset, String itsSender) {
        if (age == Age.UNUSED) {
            age = Age.BEFORE_ITS_FIRST_WINDOW;
            sender = itsSender;
        }
        mixed |= !sender.isEmpty() && !itsSender.equals(sender);
        if (type == EventType.ANNOUNCEMENT) {
            return;
        }
        for (Lane lane : lanes) {
            if (lane.type == type && lane.partition == partition) {
                lane.to = offset;
                return;
            }
        }
        lanes.add(new Lane(type, partition, offset, offset));
    }

    public void opened(boolean byTimer) {
        boolean first = age == Age.UNUSED || age == Age.BEFORE_ITS_FIRST_WINDOW;
        opened = new Opened(byTimer, first, read());
        lanes.clear();
        if (first) {
            age = Age.UNDER_WAY;
        }
    }

    /** Of the open window. Null if an older release opened it. */
    public @Nullable Intake intake(Announcement announcement, String failure) {
        if (opened == null || opened.read.size() > MOST_STRETCHES) {
            return null;
        }
        return new Intake(
                announcement,
                opened.byTimer,
                opened.first,
                opened.read,
                sender.isEmpty() ? null : sender,
                mixed,
                failure.isEmpty() ? null : failure);
    }

    void closed() {
        opened = null;
    }

    private List<Intake.Stretch> read() {
        return lanes.stream()
                .map(lane -> new Intake.Stretch(lane.type, lane.partition, lane.from, lane.to))
                .toList();
    }

    Saved save() {
        return new Saved(age, sender, mixed, read(), opened);
    }

    void restore(Saved saved) {
        age = saved.age;
        sender = saved.sender;
        mixed = saved.mixed;
        opened = saved.opened;
        lanes.clear();
        saved.read.forEach(read -> lanes.add(new Lane(read.type(), read.partition(), read.from(), read.to())));
    }
}
