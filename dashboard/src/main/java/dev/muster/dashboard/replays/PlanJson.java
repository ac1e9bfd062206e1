package dev.muster.dashboard.replays;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.muster.events.Json;
import dev.muster.events.Line;
import dev.muster.events.Position;
import dev.muster.formats.ground.Ground;
import dev.muster.formats.ground.Outlines;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.Variant;
import dev.muster.simulator.input.plan.PlanDocument;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.FestivalPlan;
import dev.muster.simulator.plan.Passage;
import dev.muster.simulator.plan.Place;
import dev.muster.simulator.plan.PlannedLine;
import dev.muster.simulator.plan.ResourceGroup;
import java.io.IOException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Writes the fields of a plan that running it does not change: its places, its ground and the numbers that the page offers. */
record PlanJson(Input input, Variant variant, FestivalPlan plan) {
    private static final Set<String> NUMBERS = Set.of(
            "people",
            "time",
            "over",
            "party",
            "speed",
            "count",
            "seats",
            "capacity",
            "door",
            "rate",
            "shift",
            "board",
            "alight",
            "hold",
            "layover",
            "every",
            "arriveby",
            "maxwait",
            "maxdelay",
            "stoptime",
            "slowdown",
            "deadline",
            "launchtime",
            "reloadtime");

    void writeFields(JsonGenerator json) throws IOException {
        json.writeStringField("festival", plan.name());
        json.writeStringField("timezone", nameForABrowser(plan.timezone()));
        json.writeArrayFieldStart("places");
        for (Place place : plan.places()) {
            write(json, place);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("ground");
        for (Ground.Shape shape : plan.ground().shapes()) {
            write(json, shape);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("numbers");
        for (PlanDocument.Value value : requireNonNull(input.plan()).values(variant.values())) {
            if (NUMBERS.contains(value.key())) {
                writeNumber(json, value.act(), value.path(), value.text());
            }
        }
        for (Act act : plan.acts()) {
            writeBays(json, act);
            for (Passage passage : act.passages()) {
                writePassage(json, act, passage);
            }
        }
        json.writeEndArray();
    }

    /** Bays belong to a place, and are offered with each act whose lines stop there. */
    private static void writeBays(JsonGenerator json, Act act) throws IOException {
        Map<String, Integer> bays = new LinkedHashMap<>();
        for (ResourceGroup group : act.groups()) {
            PlannedLine line = group.line();
            for (Line.Stop stop :
                    line == null ? List.<Line.Stop>of() : line.line().stops()) {
                if (stop.bays() != null) {
                    bays.put(stop.name(), stop.bays());
                }
            }
        }
        for (var stop : bays.entrySet()) {
            writeNumber(
                    json,
                    act.name(),
                    "places." + stop.getKey() + ".bays",
                    stop.getValue().toString());
        }
    }

    /** Offers its width or its rate, whichever it was given, and in the plan's own words unless a site file gave it. */
    private void writePassage(JsonGenerator json, Act act, Passage passage) throws IOException {
        Double width = passage.width();
        String path = "places." + passage.name() + (width == null ? ".rate" : ".width");
        String written = requireNonNull(input.plan())
                .value(variant.values(), path, "--set")
                .text();
        String drawn = width == null ? Json.number(passage.peopleAMinute()) + "/min" : Json.number(width) + "m";
        writeNumber(json, act.name(), path, written.isEmpty() ? drawn : written);
    }

    private static void writeNumber(JsonGenerator json, String act, String path, String value) throws IOException {
        json.writeStartObject();
        json.writeStringField("act", act);
        json.writeStringField("path", path);
        json.writeStringField("value", value);
        json.writeEndObject();
    }

    /** Java's "Z" and "UTC+01:00" are no time zones to a browser. */
    private static String nameForABrowser(ZoneId zone) {
        if (zone.normalized() instanceof ZoneOffset fixed) {
            return fixed.getTotalSeconds() == 0 ? "UTC" : fixed.getId();
        }
        return zone.getId();
    }

    private static void write(JsonGenerator json, Place place) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", place.name);
        Json.position(json, "at", place.centre);
        Json.number(json, "radius", place.radius);
        json.writeStringField("fill", place.isAnArea() ? place.fill : "");
        writeOutline(json, place.outline());
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, Ground.Shape shape) throws IOException {
        json.writeStartObject();
        json.writeStringField("role", shape.role().key);
        json.writeStringField("name", shape.name());
        json.writeBooleanField("area", shape.isAnArea());
        writeOutline(json, Outlines.of(shape.geometry()));
        json.writeEndObject();
    }

    private static void writeOutline(JsonGenerator json, List<List<Position.Geo>> outline) throws IOException {
        json.writeArrayFieldStart("outline");
        for (List<Position.Geo> line : outline) {
            double[] numbers = line.stream()
                    .flatMapToDouble(at -> DoubleStream.of(at.lat(), at.lon()))
                    .toArray();
            json.writeArray(numbers, 0, numbers.length);
        }
        json.writeEndArray();
    }
}
