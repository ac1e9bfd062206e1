package dev.muster.analysis.summary;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.muster.events.Json;
import dev.muster.events.Service;
import dev.muster.simulator.plan.PlannedRequest;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** One act's figures as fields of the JSON result. */
record ActJson(ActResult result) {
    void write(JsonGenerator json) throws IOException {
        json.writeStringField("service", result.act.service().toString());
        json.writeStringField("policy", result.act.terms().policy().toString());
        json.writeNumberField("requests", result.tally.requests());
        json.writeNumberField("served", result.tally.served);
        json.writeNumberField("unserved", result.tally.unserved);
        Json.number(json, "servedShare", result.tally.servedShare());
        result.everyone().write(json);
        OptionalInt longestQueue = result.queues().longestForService();
        if (longestQueue.isPresent()) {
            json.writeNumberField("longestQueue", longestQueue.getAsInt());
        }
        if (result.act.service() == Service.UMBRELLA && result.plan.ground().changesWalking()) {
            json.writeNumberField(
                    "peopleFencedIn",
                    result.fencedIn().stream().mapToLong(PlannedRequest::people).sum());
        }
        Cohort.writeIfKnown(json, "cost", result.cost());
        Bottleneck bottleneck = new Bottleneck(result);
        result.tally.writeUnserved(json, bottleneck.advice());
        json.writeStringField("bottleneck", bottleneck.sentences());
        writeIfAny(json, "warnings", result.queues().warnings());
        writeIfAny(json, "notes", result.notes());
        result.queues().write(json, "byPassage", PlaceQueue.Kind.PASSAGE);
        result.queues().write(json, "byDoor", PlaceQueue.Kind.DOOR);
        writeStops(json);
        writeDestinations(json);
        writeNights(json);
    }

    private static void writeIfAny(JsonGenerator json, String field, List<String> sentences) throws IOException {
        if (!sentences.isEmpty()) {
            json.writeFieldName(field);
            json.writeArray(sentences.toArray(String[]::new), 0, sentences.size());
        }
    }

    private void writeStops(JsonGenerator json) throws IOException {
        Map<String, Cohort> people = result.byStop();
        Map<String, StopUse> uses = new LinkedHashMap<>();
        result.stopUses().forEach(use -> uses.put(use.name(), use));
        uses.keySet().forEach(stop -> people.putIfAbsent(stop, new Cohort(result.fates, IntStream.empty())));
        json.writeObjectFieldStart("byStop");
        for (var stop : people.entrySet()) {
            json.writeObjectFieldStart(stop.getKey());
            stop.getValue().write(json);
            PlaceQueue queue =
                    result.queues().named(PlaceQueue.Kind.STOP, stop.getKey()).orElse(null);
            if (queue != null) {
                result.queues().writeSize(json, queue);
            }
            StopUse use = uses.get(stop.getKey());
            if (use != null) {
                use.write(json);
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeDestinations(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("byDestination");
        for (var destination : result.byDestination().entrySet()) {
            json.writeObjectFieldStart(destination.getKey());
            destination.getValue().write(json);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeNights(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("byNight");
        for (Night night : result.nights()) {
            json.writeObjectFieldStart(night.date().toString());
            night.people().write(json);
            Cohort.writeIfKnown(json, "cost", result.cost(night));
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
