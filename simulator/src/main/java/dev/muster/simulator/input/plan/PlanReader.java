package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Policy;
import dev.muster.formats.Figures;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.ground.MapChanges;
import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.BadMapException;
import dev.muster.roads.graph.VehicleSize;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.FestivalPlan;
import dev.muster.simulator.plan.Throughput;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One reading of a plan: its own keys, and what its acts share. */
final class PlanReader {
    static final List<String> KEYS =
            List.of("festival", "date", "timezone", "map", "site", "ground", "bus", "seed", "flow", "places", "acts");
    private static final int MOST_ACTS = 100;

    final PlanDocument document;
    final Consumer<String> notes;
    final FestivalClock clock;
    final @Nullable RoadMap map;
    final Gazetteer places;
    /** People a metre a minute, through doors, and through passages that give no flow of their own. */
    final double flow;

    final PlanNode root;
    final long seed;
    /** Null unless nobody hears the notes. */
    final @Nullable KeptCrowds kept;

    private final GroundReader ground;
    private long people;
    private long resources;

    PlanReader(PlanDocument document, PlanNode plan, @Nullable Long givenSeed, Consumer<String> notes) {
        this(document, plan, givenSeed, notes, null);
    }

    /** For a reading that gives no notes. */
    PlanReader(PlanDocument document, PlanNode plan, @Nullable Long givenSeed, KeptCrowds kept) {
        this(document, plan, givenSeed, note -> {}, kept);
    }

    private PlanReader(
            PlanDocument document,
            PlanNode plan,
            @Nullable Long givenSeed,
            Consumer<String> notes,
            @Nullable KeptCrowds kept) {
        this.document = document;
        this.kept = kept;
        this.notes = notes;
        root = plan.allowing(KEYS, "festival: Harbour Days; muster init writes a plan to start from");
        PlanNode acts = root.need("acts", "and under it each act's name");
        clock = FestivalClock.of(root);
        seed = requireNonNullElse(givenSeed, root.get("seed", Quantities::seed, 1L));
        flow = root.get("flow", Measures::flow, Throughput.USUAL_FLOW);
        PlanNode streets = file("map");
        RoadMap base = document.terrain.map() != null || streets == null
                ? document.terrain.map()
                : document.map(streets, notes);
        List<Gazetteer.Entry> drawn = document.site(root.get("site"), notes);
        places = new Gazetteer(drawn, root.get("places"), notes);
        ground = new GroundReader(root.get("ground"), drawn, notes);
        VehicleSize bus = BusReader.read(root.get("bus"), base, notes);
        PlanMap derived = derived(base, new MapChanges(ground.ground(), places.centres(acts), bus));
        ground.tell(derived.findings);
        map = derived.map;
        places.onMap.standOn(derived);
    }

    private PlanMap derived(@Nullable RoadMap base, MapChanges changes) {
        try {
            return document.derived(base, changes, notes);
        } catch (BadMapException e) {
            throw requireNonNullElse(root.get("ground"), root).refusal("on this ground, " + e.getMessage());
        }
    }

    private @Nullable PlanNode file(String key) {
        PlanNode name = root.get(key);
        return name == null || name.word().equalsIgnoreCase("none") ? null : name;
    }

    FestivalPlan read(@Nullable Policy policy) {
        PlanNode all = requireNonNull(root.get("acts"));
        List<PlanNode> acts = all.entries("last-song:, each with its service and crowds under it");
        if (acts.isEmpty() || acts.size() > MOST_ACTS) {
            throw all.wrong("has " + acts.size() + " acts; it must have from 1 to " + MOST_ACTS);
        }
        List<ActReader> readers = new ArrayList<>();
        List<Act> read = new ArrayList<>();
        for (PlanNode act : acts) {
            ActReader reader = new ActReader(this, act);
            readers.add(reader);
            read.add(reader.read(policy));
        }
        FestivalPlan plan = new FestivalPlan(
                root.get("festival", PlanNode::word, "Festival"),
                clock.date(),
                clock.timezone(),
                seed,
                map,
                places.all(),
                List.copyOf(read),
                ground.ground());
        if (kept == null) {
            advise(plan, readers);
        }
        return plan;
    }

    private void advise(FestivalPlan plan, List<ActReader> readers) {
        readers.forEach(reader -> reader.advise(plan));
        places.bays.noteUnused(notes);
        places.passages.noteUnused(notes);
        PlanNode givenFlow = root.get("flow");
        if (givenFlow != null && plan.acts().stream().noneMatch(PlanReader::hasAWidth)) {
            notes.accept(givenFlow.warning(
                    "is not used, since no shelter has a door, and no crowd passes a place with a width"));
        }
    }

    private static boolean hasAWidth(Act act) {
        return act.passages().stream().anyMatch(passage -> passage.width() != null)
                || act.groups().stream()
                        .anyMatch(group -> group.door() != null && group.door().width() != null);
    }

    /** Each crowd and each group has numbers of its own, so that a change to one leaves the others as they are. */
    Random random(Object... names) {
        long mixed = seed;
        for (Object name : names) {
            mixed = new SplittableRandom(mixed ^ PlanNode.plain(name.toString()).hashCode()).nextLong();
        }
        return new Random(mixed);
    }

    /** Refuses a plan that has grown too large, before anything is made for it. */
    void count(PlanNode node, long morePeople, long moreResources) {
        people += morePeople;
        resources += moreResources;
        if (Math.max(people, resources) > document.files.mostHeads) {
            String what = people > resources ? "people" : "vehicles and shelters";
            String scope =
                    document.files.mostHeads < PlanFiles.MOST_HEADS ? " for an upload; run it with muster solve" : "";
            throw node.wrong("takes the plan past " + Figures.count(document.files.mostHeads) + " " + what
                    + ", which is the limit" + scope);
        }
        HeapMeter.expect(HeapMeter.Item.HEAD, morePeople + moreResources);
    }
}
