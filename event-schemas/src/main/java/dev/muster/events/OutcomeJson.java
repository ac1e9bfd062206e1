package dev.muster.events;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes outcomes. Every reader throws {@link InvalidRecordException} for what the contract refuses. */
public final class OutcomeJson {
    private static final String[] TYPES = {"assignment", "unserved", "window", "route", "visit"};
    private static final String[] REASONS = {
        "no-resource",
        "out-of-reach",
        "outnumbered",
        "taken",
        "out-of-time",
        "cancelled",
        "window-failed",
        "off-map",
        "no-room",
        "gave-up",
        "fenced-in"
    };

    private OutcomeJson() {}

    public static Outcome read(byte[] value) {
        return outcome(Fields.parse(value, "stops"));
    }

    /** Reads the outcome that starts at the parser's current token. */
    public static Outcome read(JsonParser json) throws IOException {
        return outcome(Fields.read(json, "stops"));
    }

    private static Outcome outcome(Fields in) {
        String type = in.word("type", TYPES);
        String run = in.has("run") ? in.text("run") : Event.LIVE;
        String zone = in.text("zone");
        String window = in.text("window");
        long time = in.time();
        Limits.checkName("window", window);
        Limits.checkHeader(run, zone, window, time);
        return switch (type) {
            case "assignment" ->
                new Assignment(
                        run,
                        zone,
                        window,
                        time,
                        in.text("request"),
                        in.text("resource"),
                        in.number("eta"),
                        in.count("order"),
                        in.position("at"),
                        in.position("from"),
                        in.number("waited"),
                        in.optionalPosition("to"),
                        in.optionalNumber("rideTime"),
                        in.optionalCount("shortage"),
                        in.optionalNumber("distance"),
                        in.optionalNumber("rideDistance"),
                        in.optionalNumber("directTime"),
                        in.has("line") ? new Assignment.Boarding(in.text("line"), in.count("passengers")) : null);
            case "visit" -> VisitJson.read(in, run, zone, window, time);
            case "route" ->
                new Route(
                        run,
                        zone,
                        window,
                        time,
                        in.text("resource"),
                        in.position("from"),
                        in.number("departs"),
                        Stream.of(in.objects("stops")).map(OutcomeJson::stop).toList());
            case "unserved" ->
                new Unserved(
                        run,
                        zone,
                        window,
                        time,
                        in.text("request"),
                        in.position("at"),
                        reason(in),
                        in.number("waited"),
                        in.has("asOf") ? in.text("asOf") : null);
            default ->
                new WindowSummary(
                        run,
                        zone,
                        window,
                        time,
                        in.count("served"),
                        in.count("unserved"),
                        in.count("waiting"),
                        in.number("totalEta"),
                        in.number("lastEta"),
                        in.flag("complete"),
                        in.count("free"),
                        in.count("busy"),
                        in.word("service", Service.values()),
                        in.word("policy", Policy.values()),
                        in.word("timeUnit", Unit.values()),
                        requireNonNullElse(in.optionalCount("ignored"), 0),
                        requireNonNullElse(in.optionalCount("expired"), 0),
                        requireNonNullElse(in.optionalCount("places"), in.count("free")),
                        requireNonNullElse(in.optionalCount("offMap"), 0));
        };
    }

    private static Route.Stop stop(Fields in) {
        Route.Action action = in.word("action", Route.Action.values());
        return new Route.Stop(
                action,
                action == Route.Action.STAND ? null : in.text("request"),
                in.position("at"),
                in.number("eta"),
                requireNonNullElse(in.optionalCount("passengers"), 1));
    }

    private static Reason reason(Fields in) {
        return switch (in.word("reason", REASONS)) {
            case "no-resource" -> new Reason.NoResource();
            case "out-of-reach" -> new Reason.OutOfReach(in.text("quickest"), in.position("from"), in.number("lateBy"));
            case "outnumbered" ->
                new Reason.Outnumbered(in.count("shortage"), in.count("requests"), in.count("resources"), ranOut(in));
            case "fenced-in" -> new Reason.FencedIn();
            case "taken" -> new Reason.Taken(ranOut(in));
            case "out-of-time" -> new Reason.OutOfTime(in.number("tripTime"), in.number("timeLeft"));
            case "off-map" -> new Reason.OffMap(in.flag("destination"));
            case "no-room" ->
                new Reason.NoRoom(in.count("passengers"), in.count("vehicles"), in.optionalCount("seats"));
            case "gave-up" -> new Reason.GaveUp(in.word("waitingFor", Reason.Awaited.values()));
            case "cancelled" -> new Reason.Cancelled();
            default -> new Reason.WindowFailed(in.text("message"));
        };
    }

    private static Reason.@Nullable RanOut ranOut(Fields in) {
        return in.has("ranOut") ? in.word("ranOut", Reason.RanOut.values()) : null;
    }

    /** The outcome as it stands on the topic. */
    public static byte[] write(Outcome outcome) {
        return Json.bytes(json -> write(json, outcome, true));
    }

    /** Writes the outcome; files leave the run out, so that equal scenarios give equal bytes. */
    public static void write(JsonGenerator json, Outcome outcome, boolean withRun) throws IOException {
        writeStart(json, outcome, withRun);
        if (outcome instanceof Assignment assignment) {
            writeAssignment(json, assignment);
        } else if (outcome instanceof Unserved unserved) {
            writeUnserved(json, unserved);
        } else if (outcome instanceof Route route) {
            writeRoute(json, route);
        } else if (outcome instanceof Visit visit) {
            VisitJson.write(json, visit);
        } else if (outcome instanceof WindowSummary summary) {
            writeSummary(json, summary);
        }
        json.writeEndObject();
    }

    /** Opens the object, and writes the fields that every outcome has. */
    static void writeStart(JsonGenerator json, Outcome outcome, boolean withRun) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", type(outcome));
        if (withRun) {
            json.writeStringField("run", outcome.run());
        }
        json.writeStringField("zone", outcome.zone());
        json.writeStringField("window", outcome.window());
        json.writeStringField("time", Times.format(outcome.time()));
    }

    private static String type(Outcome outcome) {
        if (outcome instanceof Assignment) {
            return "assignment";
        }
        if (outcome instanceof Unserved) {
            return "unserved";
        }
        if (outcome instanceof Visit) {
            return "visit";
        }
        return outcome instanceof Route ? "route" : "window";
    }

    private static void writeAssignment(JsonGenerator json, Assignment assignment) throws IOException {
        json.writeStringField("request", assignment.request());
        json.writeStringField("resource", assignment.resource());
        Json.number(json, "eta", assignment.eta());
        json.writeNumberField("order", assignment.order());
        Json.position(json, "at", assignment.at());
        Json.position(json, "from", assignment.from());
        Json.number(json, "waited", assignment.waited());
        Json.position(json, "to", assignment.to());
        Json.number(json, "rideTime", assignment.rideTime());
        Json.number(json, "distance", assignment.distance());
        Json.number(json, "rideDistance", assignment.rideDistance());
        Json.number(json, "directTime", assignment.directTime());
        if (assignment.shortage() != null) {
            json.writeNumberField("shortage", assignment.shortage());
        }
        if (assignment.boarding() != null) {
            json.writeStringField("line", assignment.boarding().line());
            json.writeNumberField("passengers", assignment.boarding().passengers());
        }
    }

    private static void writeUnserved(JsonGenerator json, Unserved unserved) throws IOException {
        json.writeStringField("request", unserved.request());
        Json.position(json, "at", unserved.at());
        Json.number(json, "waited", unserved.waited());
        Reason reason = unserved.reason();
        json.writeStringField("reason", reason.word());
        if (reason instanceof Reason.OutOfReach far) {
            json.writeStringField("quickest", far.quickest());
            Json.position(json, "from", far.from());
            Json.number(json, "lateBy", far.lateBy());
        } else if (reason instanceof Reason.Outnumbered group) {
            json.writeNumberField("shortage", group.shortage());
            json.writeNumberField("requests", group.requests());
            json.writeNumberField("resources", group.resources());
            if (group.ranOut() != null) {
                json.writeStringField("ranOut", group.ranOut().toString());
            }
        } else if (reason instanceof Reason.Taken taken && taken.ranOut() != null) {
            json.writeStringField("ranOut", taken.ranOut().toString());
        } else if (reason instanceof Reason.OutOfTime trip) {
            Json.number(json, "tripTime", trip.tripTime());
            Json.number(json, "timeLeft", trip.timeLeft());
        } else if (reason instanceof Reason.OffMap off && off.destination()) {
            json.writeBooleanField("destination", true);
        } else if (reason instanceof Reason.NoRoom full) {
            json.writeNumberField("passengers", full.passengers());
            json.writeNumberField("vehicles", full.vehicles());
            if (full.seats() != null) {
                json.writeNumberField("seats", full.seats());
            }
        } else if (reason instanceof Reason.GaveUp gone) {
            json.writeStringField("waitingFor", gone.waitingFor().toString());
        } else if (reason instanceof Reason.WindowFailed failed) {
            json.writeStringField("message", failed.message());
        }
        if (unserved.asOf() != null) {
            json.writeStringField("asOf", unserved.asOf());
        }
    }

    private static void writeRoute(JsonGenerator json, Route route) throws IOException {
        json.writeStringField("resource", route.resource());
        Json.position(json, "from", route.from());
        Json.number(json, "departs", route.departs());
        json.writeArrayFieldStart("stops");
        for (Route.Stop stop : route.stops()) {
            json.writeStartObject();
            json.writeStringField("action", stop.action().toString());
            if (stop.request() != null) {
                json.writeStringField("request", stop.request());
            }
            Json.position(json, "at", stop.at());
            Json.number(json, "eta", stop.eta());
            if (stop.passengers() != 1) {
                json.writeNumberField("passengers", stop.passengers());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeSummary(JsonGenerator json, WindowSummary summary) throws IOException {
        json.writeNumberField("served", summary.served());
        json.writeNumberField("unserved", summary.unserved());
        json.writeNumberField("waiting", summary.waiting());
        Json.number(json, "totalEta", summary.totalEta());
        Json.number(json, "lastEta", summary.lastEta());
        json.writeBooleanField("complete", summary.complete());
        json.writeNumberField("free", summary.free());
        json.writeNumberField("busy", summary.busy());
        json.writeStringField("service", summary.service().toString());
        json.writeStringField("policy", summary.policy().toString());
        json.writeStringField("timeUnit", summary.timeUnit().toString());
        if (summary.ignored() > 0) {
            json.writeNumberField("ignored", summary.ignored());
        }
        if (summary.expired() > 0) {
            json.writeNumberField("expired", summary.expired());
        }
        if (summary.places() != summary.free()) {
            json.writeNumberField("places", summary.places());
        }
        if (summary.offMap() > 0) {
            json.writeNumberField("offMap", summary.offMap());
        }
    }
}
