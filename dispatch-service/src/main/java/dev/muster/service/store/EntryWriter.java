package dev.muster.service.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.muster.engine.Doorway;
import dev.muster.engine.Journal;
import dev.muster.engine.Request;
import dev.muster.engine.Resource;
import dev.muster.engine.Timeline;
import dev.muster.engine.WaitingStretch;
import dev.muster.engine.lines.KnownLine;
import dev.muster.engine.lines.LineVehicle;
import dev.muster.engine.routes.Itinerary;
import dev.muster.engine.routes.RecentDemand;
import dev.muster.events.Announcement;
import dev.muster.events.Demand;
import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.GuestPosition;
import dev.muster.events.Intake;
import dev.muster.events.Line;
import dev.muster.events.OutcomeJson;
import dev.muster.events.Position;
import dev.muster.events.Reason;
import dev.muster.events.ResourcePosition;
import dev.muster.events.RideRequest;
import dev.muster.events.Unserved;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes journal entries in stored format 3. {@link EntryReader} is its mirror. */
@SuppressWarnings("EnumOrdinal") // A golden record in the tests holds the ordinals.
final class EntryWriter implements Journal {
    static final byte FORMAT = 3;

    /** A chunk is cut here even in the middle of a window, so that no stored value grows with the window. */
    private static final int LARGEST_CHUNK = 128 * 1024;

    private static final int IDS_PER_ENTRY = 256;
    private static final int PROMISES_PER_ENTRY = 4096;
    private static final Position NOWHERE = new Position.Planar(0, 0);

    private final Consumer<byte[]> fullChunks;
    private @Nullable Unserved lastReason;
    private byte[] lastReasonJson = {};
    private ByteBuffer chunk = ByteBuffer.allocate(256).put(FORMAT);

    EntryWriter(Consumer<byte[]> fullChunks) {
        this.fullChunks = fullChunks;
    }

    /** The bytes in the open chunk, not counting its format byte. */
    int size() {
        return chunk.position() - 1;
    }

    byte[] bytes() {
        return Arrays.copyOf(chunk.array(), chunk.position());
    }

    /** Starts a new chunk. */
    void clear() {
        chunk = chunk.capacity() > 4096 ? ByteBuffer.allocate(4096).put(FORMAT) : chunk.position(1);
    }

    @Override
    public void arrived(Event event) {
        if (event instanceof ResourcePosition report && (report.line() != null || report.rate() != null)) {
            begin(EntryTag.ARRIVED_AS_JSON);
            json(report);
        } else {
            begin(EntryTag.ARRIVED);
            event(event);
        }
    }

    /** The line is stored inside a report, so that lines have one stored form. */
    @Override
    public void changed(KnownLine known) {
        begin(EntryTag.LINE);
        Line line = known.line();
        Position at = line.stops().get(0).at();
        json(new ResourcePosition(
                "-", "-", "-", known.reportedAt(), ResourcePosition.Kind.TAXI, at, 1.0, null, null, 1, line, null));
        room(8).putLong(known.lastDeparture());
    }

    @Override
    public void changed(LineVehicle vehicle) {
        begin(EntryTag.LINE_VEHICLE);
        text(vehicle.id);
        text(vehicle.line);
        LineVehicleBytes.write(vehicle, room(LineVehicleBytes.size(vehicle)));
    }

    @Override
    public void linesPlanned(long upTo) {
        begin(EntryTag.LINES_PLANNED);
        room(8).putLong(upTo);
    }

    private void json(Event event) {
        byte[] bytes = EventJson.write(event);
        room(4 + bytes.length).putInt(bytes.length).put(bytes);
    }

    @Override
    public void announced(Announcement announcement, long sentAt) {
        begin(EntryTag.ANNOUNCED);
        event(announcement);
        room(8).putLong(sentAt);
    }

    @Override
    public void opened(Announcement announcement, boolean queued, boolean complete) {
        begin(EntryTag.OPENED);
        event(announcement);
        flag(queued);
        flag(complete);
    }

    @Override
    public void waiting(Request request) {
        begin(EntryTag.WAITING);
        Demand event = request.event();
        event(event);
        room(8).putLong(request.since());
        reason(request.reason(), request.asOf());
    }

    @Override
    public void waiting(WaitingStretch stretch) {
        begin(EntryTag.WAITING_STRETCH);
        text(stretch.first());
        text(stretch.last());
        reason(stretch.reason(), stretch.asOf());
    }

    private void reason(@Nullable Reason reason, @Nullable String asOf) {
        flag(reason != null);
        if (reason != null) {
            blob(reasonJson(reason, asOf));
        }
    }

    /** An outcome's own JSON, so that reasons have one stored form. Neighbours in a queue mostly wait for the same reason. */
    private byte[] reasonJson(Reason reason, @Nullable String asOf) {
        Unserved outcome = new Unserved("-", "-", "-", 0, "-", NOWHERE, reason, 0, asOf);
        if (!outcome.equals(lastReason)) {
            lastReason = outcome;
            lastReasonJson = OutcomeJson.write(outcome);
        }
        return lastReasonJson;
    }

    @Override
    public void changed(Resource resource) {
        Doorway doorway = resource.doorway();
        begin(doorway == null ? EntryTag.CHANGED : EntryTag.CHANGED_WITH_DOORS);
        resource(resource);
        if (doorway != null) {
            room(24).putDouble(doorway.rate()).putLong(doorway.origin()).putDouble(doorway.gap());
            promised(resource.report().id(), doorway.promised());
        }
    }

    @Override
    public void promised(String shelter, double[] entries) {
        for (int from = 0; from < entries.length; from += PROMISES_PER_ENTRY) {
            int count = Math.min(PROMISES_PER_ENTRY, entries.length - from);
            begin(EntryTag.PROMISED);
            text(shelter);
            room(4).putInt(count);
            Arrays.stream(entries, from, from + count).forEach(entry -> room(8).putDouble(entry));
        }
    }

    private void resource(Resource resource) {
        event(resource.report());
        position(resource.at());
        room(16).putLong(resource.assignedAt()).putLong(resource.freeAt());
        flag(resource.offline());
        room(12).putInt(resource.capacity()).putInt(resource.guests()).putInt(resource.seats());
        Itinerary route = resource.route();
        flag(route != null);
        if (route != null) {
            position(route.from);
            room(28).putLong(route.departs)
                    .putDouble(route.pace)
                    .putLong(route.halt)
                    .putInt(route.stops.size());
            for (Itinerary.Stop stop : route.stops) {
                room(1).put((byte) stop.action().ordinal());
                text(requireNonNullElse(stop.request(), ""));
                position(stop.at());
                room(20).putLong(stop.eta()).putLong(stop.latest()).putInt(stop.passengers());
            }
        }
    }

    @Override
    public void asked(RecentDemand.Ask ask) {
        begin(EntryTag.ASKED);
        room(8).putLong(ask.time());
        position(ask.at());
        room(8).putDouble(ask.waitMillis());
    }

    void intake(IntakeLog.Saved log) {
        begin(EntryTag.INTAKE);
        room(1).put((byte) log.age().ordinal());
        text(log.sender());
        flag(log.mixed());
        stretches(log.read());
        IntakeLog.Opened opened = log.opened();
        flag(opened != null);
        if (opened != null) {
            flag(opened.byTimer());
            flag(opened.first());
            stretches(opened.read());
        }
    }

    private void stretches(List<Intake.Stretch> stretches) {
        room(4).putInt(stretches.size());
        for (Intake.Stretch stretch : stretches) {
            room(21).put((byte) stretch.type().ordinal())
                    .putInt(stretch.partition())
                    .putLong(stretch.from())
                    .putLong(stretch.to());
        }
    }

    private void count(@Nullable Integer value) {
        flag(value != null);
        if (value != null) {
            room(4).putInt(value);
        }
    }

    @Override
    public void remembered(long time, List<String> ids) {
        for (int from = 0; from < ids.size(); from += IDS_PER_ENTRY) {
            List<String> some = ids.subList(from, Math.min(ids.size(), from + IDS_PER_ENTRY));
            begin(EntryTag.REMEMBERED);
            room(12).putLong(time).putInt(some.size());
            some.forEach(this::text);
        }
    }

    @Override
    public void closed(Timeline timeline) {
        begin(EntryTag.CLOSED);
        flag(timeline.last() != null);
        if (timeline.last() != null) {
            event(timeline.last());
        }
        room(36).putLong(timeline.lastSentAt())
                .putLong(timeline.repeatedAt())
                .putInt(timeline.absorbed())
                .putLong(timeline.endedAt())
                .putLong(timeline.forgottenUpTo());
    }

    void sent(PublishProgress sent) {
        begin(EntryTag.SENT);
        room(8).putInt(sent.outcomes()).putInt(sent.fingerprint());
        text(sent.failure());
    }

    private void begin(EntryTag entry) {
        if (size() >= LARGEST_CHUNK) {
            fullChunks.accept(bytes());
            chunk.position(1);
        }
        room(1).put((byte) entry.ordinal());
    }

    private void event(Event event) {
        room(1).put((byte) event.type().ordinal());
        if (event instanceof Announcement) {
            blob(EventJson.write(event));
            return;
        }
        text(event.id());
        room(8).putLong(event.time());
        if (event instanceof ResourcePosition resource) {
            position(resource.at());
            room(2).put((byte) resource.kind().ordinal()).put((byte)
                    (resource.status() == null ? -1 : resource.status().ordinal()));
            number(resource.speed());
            if (resource.kind() == ResourcePosition.Kind.UMBRELLA) {
                room(4).putInt(requireNonNullElse(resource.capacity(), 0));
            }
            count(resource.seats());
            return;
        }
        position(((Demand) event).at());
        if (event instanceof GuestPosition guest) {
            room(8).putDouble(guest.speed());
        } else if (event instanceof RideRequest ride) {
            flag(ride.to() != null);
            if (ride.to() != null) {
                position(ride.to());
            }
            number(ride.rideTime());
            number(ride.maxWait());
            flag(ride.cancelled());
            count(ride.passengers());
            number(ride.maxDelay());
        }
    }

    private void position(Position at) {
        flag(at instanceof Position.Geo);
        room(16).putDouble(at.x()).putDouble(at.y());
    }

    private void number(@Nullable Double value) {
        flag(value != null);
        if (value != null) {
            room(8).putDouble(value);
        }
    }

    private void flag(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
    }

    private void text(String value) {
        blob(value.getBytes(UTF_8));
    }

    private void blob(byte[] bytes) {
        room(2 + bytes.length).putShort((short) bytes.length).put(bytes);
    }

    private ByteBuffer room(int bytes) {
        if (chunk.remaining() < bytes) {
            chunk = ByteBuffer.allocate(2 * (chunk.position() + bytes)).put(chunk.flip());
        }
        return chunk;
    }
}
