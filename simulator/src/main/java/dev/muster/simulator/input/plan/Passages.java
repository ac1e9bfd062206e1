package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Spelling;
import dev.muster.simulator.plan.Passage;
import dev.muster.simulator.plan.Place;
import dev.muster.simulator.plan.Throughput;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The places that have a {@code width} or a {@code rate}, in the plan or in its site. */
final class Passages {
    /** Where each is written. At most one of {@code width} and {@code rate} may be. */
    private record Keys(
            @Nullable PlanNode width,
            @Nullable PlanNode rate,
            @Nullable PlanNode flow,
            boolean inThePlan) {
        static final Keys NONE = new Keys(null, null, null, false);

        static Keys in(PlanNode block, boolean inThePlan) {
            return new Keys(block.get("width"), block.get("rate"), block.get("flow"), inThePlan);
        }

        @Nullable
        PlanNode limit() {
            return width != null ? width : rate;
        }

        /** The plan's width or rate replaces the site's, whichever of the two that is. */
        Keys over(Keys drawn) {
            Keys limits = limit() != null ? this : drawn;
            PlanNode itsFlow = flow != null || rate != null ? flow : drawn.flow;
            return new Keys(limits.width, limits.rate, itsFlow, limit() != null || flow != null);
        }
    }

    private final Map<Place, Keys> written = new LinkedHashMap<>();
    private final Map<Place, Passage> passed = new HashMap<>();
    private boolean anyoneWalks;

    /** A site's properties are checked only if a crowd passes there, since they may be meant for something else. */
    void drawn(Place place, PlanNode properties) {
        Keys keys = Keys.in(properties, false);
        if (keys.limit() != null) {
            written.put(place, keys);
        }
    }

    /** {@code drawn} is the site's place that the plan's keys add to, if there is one. */
    void given(Place place, PlanNode block, @Nullable Place drawn) {
        Keys keys = Keys.in(block, true).over(requireNonNullElse(written.remove(drawn), Keys.NONE));
        if (keys.inThePlan) {
            read(place, keys, Throughput.USUAL_FLOW);
        }
        if (keys.limit() != null) {
            written.put(place, keys);
        }
    }

    private static Passage read(Place place, Keys keys, double plansFlow) {
        if (keys.width != null && keys.rate != null) {
            throw keys.rate.wrong("and width both say how quickly people pass " + Spelling.quote(place.name)
                    + "; keep one. " + Overrides.howToRemove(keys.rate, keys.width));
        }
        if (keys.width == null && keys.flow != null) {
            throw keys.flow.wrong("is for each metre of a width, and " + Spelling.quote(place.name)
                    + " has none; give it a width, as in width: 6m, or take flow out");
        }
        double flow = keys.flow == null ? plansFlow : Measures.flow(keys.flow);
        Throughput throughput = keys.width == null
                ? Throughput.ofRate(Measures.rate(requireNonNull(keys.rate)))
                : Throughput.ofWidth(Measures.width(keys.width), flow);
        return new Passage(place, throughput.perSecond(), throughput.width());
    }

    /** For a place that a crowd passes. Null if it has no width or rate. */
    @Nullable
    Passage at(Place place, double plansFlow) {
        Keys keys = written.get(place);
        return keys == null ? null : passed.computeIfAbsent(place, first -> read(place, keys, plansFlow));
    }

    void someoneWalks() {
        anyoneWalks = true;
    }

    /** For when every act has been read. A plan in which nobody walks to a stop hears nothing of its site's properties. */
    void noteUnused(Consumer<String> notes) {
        written.forEach((place, keys) -> {
            if (!passed.containsKey(place) && (keys.inThePlan || anyoneWalks)) {
                notes.accept(requireNonNull(keys.limit())
                        .warning(Passage.unused(place.name) + "; give a taxi crowd from and via or, "
                                + KeyHomes.SHELTERS_DOOR));
            }
        });
    }
}
