package dev.muster.analysis.summary;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.muster.analysis.summary.PlaceQueue.Kind;
import dev.muster.analysis.summary.PlaceQueue.Link;
import dev.muster.analysis.summary.PlaceQueue.Wait;
import dev.muster.events.Json;
import dev.muster.events.Position;
import dev.muster.roads.Walks;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.FestivalPlan;
import dev.muster.simulator.plan.Passage;
import dev.muster.simulator.plan.Place;
import dev.muster.simulator.plan.PlannedRequest;
import dev.muster.simulator.plan.ResourceGroup;
import dev.muster.simulator.plan.Walk;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where an act's people queued: at its passages, at its shelters' doors and at its stops. */
public final class ActQueues {
    private final FestivalPlan plan;
    private final Act act;
    private final Fates fates;
    private final List<PlaceQueue> queues = new ArrayList<>();
    /** By the name of the place. */
    private final Map<String, Density> densities = new LinkedHashMap<>();

    ActQueues(ActResult result) {
        plan = result.plan;
        act = result.act;
        fates = result.fates;
        addPassages();
        addDoors(result);
        if (result.hasQueues()) {
            result.byStop().forEach(this::addStop);
        }
        addDensities();
    }

    private void addPassages() {
        Map<String, List<Wait>> waits = new HashMap<>();
        for (PlannedRequest party : act.requests()) {
            for (Walk.Passing passing : passings(party)) {
                Interval span = new Interval((double) passing.reached(), (double) passing.entered());
                waits.computeIfAbsent(passing.passage().name(), name -> new ArrayList<>())
                        .add(new Wait(party.people(), span));
            }
        }
        for (Passage passage : act.passages()) {
            Place place = passage.place();
            Link link = new Link(Kind.PASSAGE, place.name, place, place.centre, passage.peopleAMinute());
            queues.add(new PlaceQueue(link, waits.getOrDefault(place.name, List.of())));
        }
    }

    static List<Walk.Passing> passings(PlannedRequest party) {
        return party.walk() == null ? List.of() : party.walk().passings();
    }

    private void addDoors(ActResult result) {
        List<ResourceGroup> withDoors =
                act.groups().stream().filter(group -> group.door() != null).toList();
        if (withDoors.isEmpty()) {
            return;
        }
        Map<String, Cohort> guests = result.byResource();
        try (Walks walks = result.walks()) {
            for (ResourceGroup group : withDoors) {
                double perMinute = requireNonNull(group.door()).perMinute();
                group.members().forEach((shelter, at) -> {
                    Cohort own = guests.get(shelter);
                    List<Wait> waits = (own == null ? IntStream.empty() : own.members())
                            .mapToObj(guest -> atTheDoor(guest, at, walks))
                            .toList();
                    queues.add(new PlaceQueue(new Link(Kind.DOOR, shelter, group.place(), at, perMinute), waits));
                });
            }
        }
    }

    /** From the end of the guest's walk until their entry, to the millisecond, so that rounding makes no queue. */
    private Wait atTheDoor(int number, Position door, Walks walks) {
        PlannedRequest guest = fates.request(number);
        double metres = walks.metres(guest.at().y(), guest.at().x(), door.y(), door.x());
        double entered = Math.rint(fates.waitEnded[number]);
        double reached = Math.rint(fates.sent[number] + 1000 * metres / guest.speed());
        return new Wait(guest.people(), new Interval(Math.min(reached, entered), entered));
    }

    private void addStop(String name, Cohort people) {
        Place place = plan.places().stream()
                .filter(named -> named.name.equals(name))
                .findFirst()
                .orElse(null);
        List<Wait> waits = people.members()
                .mapToObj(i -> new Wait(fates.heads(i), new Interval(fates.asked(i), fates.leftTheQueue(i))))
                .toList();
        Position at = place == null ? people.first().at() : place.centre;
        queues.add(new PlaceQueue(new Link(Kind.STOP, name, place, at, null), waits));
    }

    private void addDensities() {
        Map<Place, List<Wait>> waits = new LinkedHashMap<>();
        for (PlaceQueue queue : queues) {
            if (queue.link.place() != null && !queue.link.place().isAPoint()) {
                waits.computeIfAbsent(queue.link.place(), place -> new ArrayList<>())
                        .addAll(queue.waits);
            }
        }
        waits.forEach((place, all) -> {
            double area = place.squareMetres();
            if (area > 0) {
                Headcount people = PlaceQueue.headcount(all);
                densities.put(place.name, new Density(place.name, people.most(), area, people.firstAtItsMost()));
            }
        });
    }

    /** The passages in the order of the plan's {@code via}, then the doors, then the stops. */
    public List<PlaceQueue> all() {
        return List.copyOf(queues);
    }

    public List<PlaceQueue> of(Kind kind) {
        return queues.stream().filter(queue -> queue.link.kind() == kind).toList();
    }

    /** Those at passages and doors. */
    public List<PlaceQueue> atGatesAndDoors() {
        return queues.stream().filter(queue -> queue.link.kind() != Kind.STOP).toList();
    }

    public Optional<PlaceQueue> named(Kind kind, String name) {
        return of(kind).stream().filter(queue -> queue.link.name().equals(name)).findFirst();
    }

    /** The most people in the queue at one passage; empty if the act has none. */
    public OptionalInt longestAtAPassage() {
        return of(Kind.PASSAGE).stream().mapToInt(PlaceQueue::longest).max();
    }

    /** The most people in one queue for the act's own service, at a stop or a door; empty if it has neither. */
    public OptionalInt longestForService() {
        return queues.stream()
                .filter(queue -> queue.link.kind() != Kind.PASSAGE)
                .mapToInt(PlaceQueue::longest)
                .max();
    }

    /** That of the queue's place; null if it has no area. */
    public @Nullable Density density(PlaceQueue queue) {
        return queue.link.place() == null ? null : densities.get(queue.link.place().name);
    }

    /** One for each place that is crowded. */
    public List<String> warnings() {
        return densities.values().stream()
                .filter(Density::isCrowded)
                .map(density -> density.warning(plan))
                .toList();
    }

    /** An object with a field for each queue of the kind, or nothing if there is none. */
    void write(JsonGenerator json, String field, Kind kind) throws IOException {
        if (of(kind).isEmpty()) {
            return;
        }
        json.writeObjectFieldStart(field);
        for (PlaceQueue queue : of(kind)) {
            json.writeObjectFieldStart(queue.link.name());
            queue.writeWaits(json);
            writeSize(json, queue);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    /** The fields that every kind of queue has. */
    void writeSize(JsonGenerator json, PlaceQueue queue) throws IOException {
        json.writeNumberField("longestQueue", queue.longest());
        Density density = density(queue);
        if (density != null) {
            Json.number(json, "squareMetres", density.squareMetres());
            Json.number(json, "peakDensity", density.peak());
        }
    }
}
