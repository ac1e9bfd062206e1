package dev.muster.service.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import dev.muster.engine.Doorway;
import dev.muster.engine.Journal;
import dev.muster.engine.Request;
import dev.muster.engine.Resource;
import dev.muster.engine.Timeline;
import dev.muster.engine.WaitingStretch;
import dev.muster.engine.lines.KnownLine;
import dev.muster.engine.routes.Itinerary;
import dev.muster.engine.routes.RecentDemand;
import dev.muster.events.Announcement;
import dev.muster.events.Demand;
import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.EventType;
import dev.muster.events.GuestPosition;
import dev.muster.events.Intake;
import dev.muster.events.Json;
import dev.muster.events.OutcomeJson;
import dev.muster.events.Position;
import dev.muster.events.ResourcePosition;
import dev.muster.events.RideRequest;
import dev.muster.events.Route;
import dev.muster.events.Target;
import dev.muster.events.Unserved;
import dev.muster.service.setup.SetupException;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plays one stored chunk into a journal. The mirror of {@link EntryWriter}. Format 2 is format 3 without the intake log, lines, doors and stretches. Format 1 is format 2 without shelters' capacities, seats, parties, routes and recent demand. */
@SuppressWarnings("EnumOrdinal") // A golden record in the tests holds the ordinals.
final class EntryReader {
    private final ZoneKey key;
    private final ByteBuffer chunk;
    private final byte format;

    EntryReader(ZoneKey key, byte[] bytes) {
        this.key = key;
        chunk = opened(bytes, "the stored state of zone " + key.zone());
        format = bytes[0];
    }

    /** The bytes after the format's number, unless that is unknown. */
    static ByteBuffer opened(byte[] bytes, String subject) {
        if (bytes[0] < 1 || bytes[0] > EntryWriter.FORMAT) {
            throw new SetupException(subject + " has format " + bytes[0] + ", and this Muster reads formats up to "
                    + EntryWriter.FORMAT + "; nothing was changed, so run the newer Muster that wrote it");
        }
        return ByteBuffer.wrap(bytes).position(1);
    }

    /** {@code sent} is told how many of the open window's outcomes are already out. */
    void play(Journal journal, Consumer<PublishProgress> sent, IntakeLog intake) {
        while (chunk.hasRemaining()) {
            switch (EntryTag.values()[chunk.get()]) {
                case ARRIVED -> journal.arrived(event());
                case ANNOUNCED -> journal.announced((Announcement) event(), chunk.getLong());
                case OPENED -> journal.opened((Announcement) event(), flag(), flag());
                case WAITING -> journal.waiting(request());
                case CHANGED -> journal.changed(resource());
                case REMEMBERED -> journal.remembered(chunk.getLong(), texts());
                case CLOSED -> {
                    journal.closed(new Timeline(
                            flag() ? (Announcement) event() : null,
                            chunk.getLong(),
                            chunk.getLong(),
                            chunk.getInt(),
                            chunk.getLong(),
                            chunk.getLong()));
                    sent.accept(PublishProgress.NOTHING);
                }
                case ASKED -> journal.asked(new RecentDemand.Ask(chunk.getLong(), position(), chunk.getDouble()));
                case SENT -> sent.accept(new PublishProgress(chunk.getInt(), chunk.getInt(), text()));
                case INTAKE -> intake.restore(intakeLog());
                case ARRIVED_AS_JSON -> journal.arrived(reportAsJson());
                case LINE -> journal.changed(line());
                case LINE_VEHICLE -> journal.changed(LineVehicleBytes.read(text(), text(), chunk));
                case LINES_PLANNED -> journal.linesPlanned(chunk.getLong());
                case CHANGED_WITH_DOORS -> journal.changed(resource().with(doorway()));
                case WAITING_STRETCH -> journal.waiting(stretch());
                case PROMISED -> journal.promised(text(), entries());
            }
        }
    }

    /** As it is written back, a report may be a little longer than the limit on records, so it is read as a file's is. */
    private ResourcePosition reportAsJson() {
        byte[] bytes = new byte[chunk.getInt()];
        chunk.get(bytes);
        try (JsonParser json = Json.parser(new StringReader(new String(bytes, UTF_8)))) {
            json.nextToken();
            return (ResourcePosition) EventJson.read(json, null, warning -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private KnownLine line() {
        ResourcePosition report = reportAsJson();
        return new KnownLine(requireNonNull(report.line()), report.time(), chunk.getLong());
    }

    private IntakeLog.Saved intakeLog() {
        IntakeLog.Age age = IntakeLog.Age.values()[chunk.get()];
        String sender = text();
        boolean mixed = flag();
        List<Intake.Stretch> read = stretches();
        IntakeLog.Opened opened = flag() ? new IntakeLog.Opened(flag(), flag(), stretches()) : null;
        return new IntakeLog.Saved(age, sender, mixed, read, opened);
    }

    private List<Intake.Stretch> stretches() {
        Intake.Stretch[] stretches = new Intake.Stretch[chunk.getInt()];
        Arrays.setAll(
                stretches,
                i -> new Intake.Stretch(
                        EventType.values()[chunk.get()], chunk.getInt(), chunk.getLong(), chunk.getLong()));
        return List.of(stretches);
    }

    private Resource resource() {
        ResourcePosition report = (ResourcePosition) event();
        Position at = position();
        long assignedAt = chunk.getLong();
        long freeAt = chunk.getLong();
        boolean offline = flag();
        if (format == 1) {
            // Every umbrella had one place, and its guest kept it for good.
            int guests = freeAt == Long.MAX_VALUE ? 1 : 0;
            return new Resource(report, at, assignedAt, freeAt, offline, 1, guests, 0, null, null);
        }
        int capacity = chunk.getInt();
        int guests = chunk.getInt();
        int seats = chunk.getInt();
        return new Resource(
                report, at, assignedAt, freeAt, offline, capacity, guests, seats, flag() ? route() : null, null);
    }

    private Doorway doorway() {
        return new Doorway(chunk.getDouble(), chunk.getLong(), chunk.getDouble(), new double[0]);
    }

    private double[] entries() {
        double[] entries = new double[chunk.getInt()];
        Arrays.setAll(entries, i -> chunk.getDouble());
        return entries;
    }

    private Itinerary route() {
        Position from = position();
        long departs = chunk.getLong();
        double pace = chunk.getDouble();
        long halt = chunk.getLong();
        Itinerary.Stop[] stops = new Itinerary.Stop[chunk.getInt()];
        for (int i = 0; i < stops.length; i++) {
            Route.Action action = Route.Action.values()[chunk.get()];
            String request = text();
            stops[i] = new Itinerary.Stop(
                    action,
                    request.isEmpty() ? null : request,
                    position(),
                    chunk.getLong(),
                    chunk.getLong(),
                    chunk.getInt());
        }
        return new Itinerary(from, departs, List.of(stops), pace, halt);
    }

    private @Nullable Integer count() {
        return format > 1 && flag() ? chunk.getInt() : null;
    }

    private WaitingStretch stretch() {
        String first = text();
        String last = text();
        if (!flag()) {
            return new WaitingStretch(first, last, null, null);
        }
        Unserved outcome = (Unserved) OutcomeJson.read(blob());
        return new WaitingStretch(first, last, outcome.reason(), outcome.asOf());
    }

    private Request request() {
        Demand event = (Demand) event();
        long since = chunk.getLong();
        if (!flag()) {
            return new Request(event, since, null, null);
        }
        Unserved last = (Unserved) OutcomeJson.read(blob());
        return new Request(event, since, last.reason(), last.asOf());
    }

    private Event event() {
        String run = key.run();
        String zone = key.zone();
        return switch (EventType.values()[chunk.get()]) {
            case ANNOUNCEMENT -> EventJson.read(blob());
            case RIDE_REQUEST ->
                new RideRequest(
                        run,
                        zone,
                        text(),
                        chunk.getLong(),
                        position(),
                        positionIfAny(),
                        number(),
                        number(),
                        flag(),
                        count(),
                        format > 1 ? number() : null);
            case GUEST_POSITION -> new GuestPosition(run, zone, text(), chunk.getLong(), position(), chunk.getDouble());
            case TARGET -> new Target(run, zone, text(), chunk.getLong(), position());
            case RESOURCE_POSITION -> {
                String id = text();
                long time = chunk.getLong();
                Position at = position();
                ResourcePosition.Kind kind = ResourcePosition.Kind.values()[chunk.get()];
                byte status = chunk.get();
                Double speed = number();
                int capacity = format > 1 && kind == ResourcePosition.Kind.UMBRELLA ? chunk.getInt() : 0;
                yield new ResourcePosition(
                        run,
                        zone,
                        id,
                        time,
                        kind,
                        at,
                        speed,
                        status < 0 ? null : ResourcePosition.Status.values()[status],
                        capacity == 0 ? null : capacity,
                        count());
            }
        };
    }

    private Position position() {
        boolean geo = flag();
        double x = chunk.getDouble();
        double y = chunk.getDouble();
        return geo ? new Position.Geo(y, x) : new Position.Planar(x, y);
    }

    private @Nullable Position positionIfAny() {
        return flag() ? position() : null;
    }

    private @Nullable Double number() {
        return flag() ? chunk.getDouble() : null;
    }

    private boolean flag() {
        return chunk.get() != 0;
    }

    private List<String> texts() {
        String[] texts = new String[chunk.getInt()];
        Arrays.setAll(texts, i -> text());
        return List.of(texts);
    }

    private String text() {
        return new String(blob(), UTF_8);
    }

    private byte[] blob() {
        byte[] bytes = new byte[Short.toUnsignedInt(chunk.getShort())];
        chunk.get(bytes);
        return bytes;
    }
}
