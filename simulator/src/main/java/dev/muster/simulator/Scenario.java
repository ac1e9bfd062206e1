package dev.muster.simulator;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.Json;
import dev.muster.events.Metric;
import dev.muster.events.Policy;
import dev.muster.events.Spelling;
import dev.muster.events.Terms;
import dev.muster.formats.BadInputException;
import dev.muster.roads.RoadMap;
import dev.muster.simulator.plan.FestivalPlan;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole input, checked and ready to play.
 *
 * @param scripts in order of zone name, which is also the order of an outcome file
 * @param skippedRows rows of the file that gave no request
 * @param map what its road zones travel on; null if it has none, or if the cluster holds them
 * @param plan what it was made from, if that was a festival plan
 */
public record Scenario(
        Format format,
        List<ZoneScript> scripts,
        long skippedRows,
        @Nullable RoadMap map,
        @Nullable FestivalPlan plan) {
    public Scenario(Format format, List<ZoneScript> scripts, long skippedRows, @Nullable RoadMap map) {
        this(format, scripts, skippedRows, map, null);
    }

    public Scenario(Format format, List<ZoneScript> scripts, long skippedRows) {
        this(format, scripts, skippedRows, null);
    }

    /** One zone by itself, on the same map. */
    public Scenario only(ZoneScript script) {
        return new Scenario(format, List.of(script), 0, map);
    }

    /** With every announcement's terms changed. */
    public Scenario withTerms(UnaryOperator<Terms> change, @Nullable RoadMap itsMap) {
        return new Scenario(
                format, scripts.stream().map(script -> script.withTerms(change)).toList(), skippedRows, itsMap, plan);
    }

    /** The terms of the windows that are on roads. One that is recorded as failed never looks at its map. */
    public Stream<Terms> roadTerms() {
        return scripts.stream()
                .flatMap(script -> script.announcements().stream())
                .filter(announcement -> announcement.recordedFailure() == null)
                .map(Announcement::terms)
                .filter(terms -> terms.metric() == Metric.ROAD);
    }

    /** Its map under each name that its zones use; empty if it has none. */
    public Map<String, RoadMap> mapByName() {
        Map<String, RoadMap> named = new LinkedHashMap<>();
        if (map != null) {
            roadTerms().forEach(terms -> named.put(requireNonNull(terms.map()), map));
        }
        return named;
    }

    /** Refuses a scenario that cannot be solved or checked in this process. */
    public Scenario requireItsMap() {
        if (map == null && roadTerms().findAny().isPresent()) {
            throw new BadInputException("the file has a road zone; give its map with --map FILE");
        }
        return this;
    }

    /** Uses the policy in every zone whose service has it, and refuses one that no zone can use. */
    public Scenario withPolicy(Policy policy) {
        Set<Policy> possible = policies();
        if (!possible.isEmpty() && !possible.contains(policy)) {
            throw new BadInputException(
                    "--policy is " + policy + "; this file's zones take " + Spelling.either(List.copyOf(possible)));
        }
        return withTerms(terms -> terms.service().policies().contains(policy) ? terms.withPolicy(policy) : terms, map);
    }

    /** The policies that at least one zone can use. */
    public Set<Policy> policies() {
        Set<Policy> possible = new TreeSet<>();
        scripts.forEach(script -> script.announcements()
                .forEach(a -> possible.addAll(a.terms().service().policies())));
        return possible;
    }

    public long windows() {
        return scripts.stream()
                .mapToLong(script -> script.announcements().size())
                .sum();
    }

    /** Every event in time order; at equal times, zone by zone. */
    public void inTimeOrder(Consumer<Event> action) {
        merge(false, (event, millis) -> action.accept(event));
    }

    /** Every event, with the milliseconds after the start at which a replay sends it. A plan's acts all start at once, so that nobody waits for the evening. */
    public void inPlayOrder(ObjLongConsumer<Event> action) {
        merge(plan != null, action);
    }

    private void merge(boolean together, ObjLongConsumer<Event> action) {
        long[] starts = scripts.stream()
                .mapToLong(script -> script.events().isEmpty()
                        ? Long.MAX_VALUE
                        : script.events().get(0).time())
                .toArray();
        if (!together) {
            Arrays.fill(starts, Arrays.stream(starts).min().orElse(0));
        }
        int[] next = new int[scripts.size()];
        PriorityQueue<Integer> heads = new PriorityQueue<>(Comparator.<Integer>comparingLong(
                        zone -> scripts.get(zone).events().get(next[zone]).time() - starts[zone])
                .thenComparing(zone -> zone));
        for (int zone = 0; zone < next.length; zone++) {
            if (!scripts.get(zone).events().isEmpty()) {
                heads.add(zone);
            }
        }
        while (!heads.isEmpty()) {
            int zone = heads.remove();
            List<Event> events = scripts.get(zone).events();
            Event event = events.get(next[zone]++);
            action.accept(event, event.time() - starts[zone]);
            if (next[zone] < events.size()) {
                heads.add(zone);
            }
        }
    }

    /** Writes the scenario in the {@code events} format. */
    public void write(OutputStream out) throws IOException {
        try (JsonGenerator json = Json.generator(out)) {
            inTimeOrder(event -> {
                try {
                    EventJson.write(json, event, Event.LIVE);
                    json.writeRaw('\n');
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
    }
}
