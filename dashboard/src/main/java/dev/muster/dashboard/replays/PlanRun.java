package dev.muster.dashboard.replays;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.muster.analysis.reports.RunDrawings;
import dev.muster.analysis.summary.PlaceQueue;
import dev.muster.analysis.summary.PlanResult;
import dev.muster.analysis.summary.Summary;
import dev.muster.dashboard.admission.Cores;
import dev.muster.events.Json;
import dev.muster.events.Spelling;
import dev.muster.events.WindowSummary;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.Simulator;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.Variant;
import dev.muster.simulator.plan.FestivalPlan;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.exceptions.HttpStatusException;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the page shows of a plan beside its outcomes, which the service knows nothing of: its places, its numbers and its figures. The
 * figures are worked out in process, which gives the same outcomes, so that they are there long before a slow replay ends.
 *
 * <p>Its input, crowds and map are large, and may be dropped once it has ended. The page, the figures and the report outlast them.
 */
public final class PlanRun {
    /** All that is large. The result is null until it is solved. */
    private record Whole(
            Input input,
            long inputBytes,
            FestivalPlan plan,
            @Nullable PlanResult result) {}

    private final String run;
    private final Variant variant;
    /** As the fields of a JSON object, without its braces. */
    private final String layout;
    /** The summary as JSON, once there is one. */
    private final AtomicReference<@Nullable String> figures = new AtomicReference<>();

    private final String previousRun;
    private final AtomicReference<@Nullable String> previousFigures;
    private volatile @Nullable Whole whole;
    private volatile byte @Nullable [] report;

    PlanRun(String run, Playable playable) {
        this.run = run;
        variant = playable.variant();
        Input input = requireNonNull(playable.plan());
        FestivalPlan plan = requireNonNull(playable.scenario().plan());
        whole = new Whole(input, playable.inputBytes(), plan, null);
        byte[] object = Json.bytes(json -> {
            json.writeStartObject();
            new PlanJson(input, playable.variant(), plan).writeFields(json);
            json.writeEndObject();
        });
        layout = new String(object, 1, object.length - 2, UTF_8);
        PlanRun previous = playable.previous();
        previousRun = previous == null ? "" : previous.run;
        previousFigures = previous == null ? new AtomicReference<>() : previous.figures;
    }

    /** Takes turns on the cores with other background work. Ends early if its thread is interrupted. */
    void solve(Scenario scenario, Simulator engine, Cores cores) throws IOException, InterruptedException {
        Whole unsolved = requireNonNull(whole);
        try (Cores.Turn turn = cores.take()) {
            Summary summary = new Summary(scenario);
            RunDrawings drawings = new RunDrawings(scenario, summary);
            engine.play(scenario, summary.andThen(drawings).andThen(outcome -> {
                if (outcome instanceof WindowSummary) {
                    turn.giveWay();
                }
            }));
            report = drawings.page(unsolved.input.name());
            whole = new Whole(unsolved.input, unsolved.inputBytes, unsolved.plan, summary.plan());
            figures.set(summary.json().strip());
        }
    }

    void dropInput() {
        whole = null;
    }

    Playable again(Map<String, String> values, @Nullable Long seed, Consumer<String> notes) {
        Whole known = whole;
        if (known == null) {
            throw new HttpStatusException(
                    HttpStatus.NOT_FOUND,
                    "the files of " + Spelling.quote(run) + " were dropped to make room; upload the plan again");
        }
        Variant changed = new Variant(
                null,
                null,
                variant.policy(),
                null,
                seed == null ? variant.seed() : seed,
                variant.rules(),
                variant.values());
        for (var value : values.entrySet()) {
            changed = changed.with(value.getKey(), value.getValue());
        }
        return new Playable(known.input.scenario(changed, notes), known.input, changed, this, known.inputBytes);
    }

    /** Null until it is solved. */
    byte @Nullable [] report() {
        return report;
    }

    /** By place, passages included. Empty until it is solved, once its input is dropped, and for a zone that is no act. */
    Map<String, Long> queues(String zone, long time) {
        Whole kept = whole;
        if (kept == null
                || kept.result == null
                || kept.plan.acts().stream().noneMatch(act -> act.name().equals(zone))) {
            return Map.of();
        }
        PlanResult known = kept.result;
        Map<String, Long> queues = new TreeMap<>(known.act(zone).queuesAt((double) time));
        for (PlaceQueue gate : known.act(zone).queues().of(PlaceQueue.Kind.PASSAGE)) {
            queues.merge(gate.link.name(), (long) gate.peopleAt((double) time), Long::sum);
        }
        return queues;
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("run", run);
        json.writeRaw("," + layout);
        json.writeStringField("previousRun", previousRun);
        json.writeFieldName("summary");
        json.writeRawValue(String.valueOf(figures.get()));
        json.writeFieldName("previous");
        json.writeRawValue(String.valueOf(previousFigures.get()));
        json.writeEndObject();
    }
}
