package dev.muster.simulator.input.plan;

import dev.muster.events.Position;
import dev.muster.simulator.plan.Place;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The places that have {@code bays}, in the plan or in its site. */
final class Bays {
    private static final int MOST_BAYS = 100_000;

    /** Where each place's {@code bays} is written. */
    private final Map<Place, PlanNode> written = new LinkedHashMap<>();

    private final Set<Position> stops = new HashSet<>();

    /** A site's bays are checked only if a line stops there, since the property may be meant for something else. */
    void drawn(Place place, PlanNode properties) {
        PlanNode given = properties.get("bays");
        if (given != null) {
            written.put(place, given);
        }
    }

    /** {@code drawn} is the site's place that the plan's keys add to, if there is one. */
    void given(Place place, PlanNode block, @Nullable Place drawn) {
        PlanNode ofTheSite = written.remove(drawn);
        PlanNode given = block.get("bays");
        if (given != null) {
            count(given);
            written.put(place, given);
        } else if (ofTheSite != null) {
            written.put(place, ofTheSite);
        }
    }

    /** How many have been given bays so far. */
    int places() {
        return written.size();
    }

    void aLineStopsAt(Place place) {
        stops.add(place.centre);
    }

    /** Null if there is no limit. Places at one position are one stop, and the fewest bays hold. */
    @Nullable
    Integer at(Place place) {
        return written.entrySet().stream()
                .filter(given -> given.getKey().centre.equals(place.centre))
                .map(given -> count(given.getValue()))
                .min(Integer::compare)
                .orElse(null);
    }

    private static int count(PlanNode given) {
        if (Quantities.typed(given).equals("0")) {
            throw given.wrong("is 0, so no vehicle could stop there; give 1 or more, or take it out for no limit");
        }
        return Quantities.whole(given, 1, MOST_BAYS);
    }

    /** For when every act has been read. */
    void noteUnused(Consumer<String> notes) {
        written.forEach((place, given) -> {
            if (!stops.contains(place.centre)) {
                notes.accept(given.warning("is not used, since no line stops there, and vehicles that work on demand"
                        + " take no bay; give the buses their stops, as in line: [gate, station]"));
            }
        });
    }
}
