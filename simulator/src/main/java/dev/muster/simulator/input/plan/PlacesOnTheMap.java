package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Json;
import dev.muster.events.Position;
import dev.muster.events.Spelling;
import dev.muster.formats.Figures;
import dev.muster.formats.places.Distances;
import dev.muster.formats.places.Terrain;
import dev.muster.roads.RoadMap;
import dev.muster.roads.fields.WalkingGround;
import dev.muster.roads.graph.NearestNode;
import dev.muster.simulator.input.plan.Gazetteer.Entry;
import dev.muster.simulator.input.plan.Gazetteer.Travel;
import dev.muster.simulator.plan.Place;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Whether a plan's places are on its map, and where in them people and vehicles can stand. */
final class PlacesOnTheMap {
    private static final int MOST_DRAWS = 200;
    private static final int FAR_KILOMETRES = 200;

    private @Nullable RoadMap map;
    private @Nullable MovedPlaces moved;
    private final Consumer<String> notes;
    private boolean doubted;
    /** The first place that an act has used. */
    private @Nullable Entry first;

    /** Those that an act has used, with or without a name. */
    private final Map<Place, Entry> used = new HashMap<>();

    private final Set<Place> walkedAt = new HashSet<>();

    PlacesOnTheMap(Consumer<String> notes) {
        this.notes = notes;
    }

    /** The plan's map is made from its places, so it comes after them, and before any is used. */
    void standOn(PlanMap itsMap) {
        map = itsMap.map;
        moved = map == null ? null : new MovedPlaces(itsMap, notes);
    }

    /** If not, they go in a straight line. */
    boolean goesByTheMap(Travel travel) {
        return map != null && travel != Travel.FLYING && (travel == Travel.WALKING || map.hasRoads());
    }

    private @Nullable WalkingGround ground() {
        return map == null ? null : map.walkingGround();
    }

    boolean covers(Position at, Travel travel) {
        if (!goesByTheMap(travel)) {
            return true;
        }
        WalkingGround ground = ground();
        if (travel == Travel.WALKING && ground != null) {
            return ground.covers(at.y(), at.x());
        }
        return requireNonNull(map).standing(travel.mode()).covers(at.y(), at.x());
    }

    /** Returns the entry's place, which an act uses, or refuses it if it is off the map. */
    Place use(Entry entry, Travel travel) {
        used.put(entry.place(), entry);
        Position.Geo centre = entry.place().centre;
        if (!covers(centre, travel)) {
            String cause = requireNonNull(moved).cause(entry.place(), travel.mode());
            throw entry.source()
                    .refusal("the place " + Spelling.quote(entry.place().name) + " is off the map, over "
                            + NearestNode.MOST_METRES + " m from any " + moved.way(travel.mode())
                            + (cause.isEmpty() ? ": " + hint(centre, travel) : cause));
        }
        tellIfMoved(entry, travel, false);
        WalkingGround ground = ground();
        if (ground != null && travel == Travel.WALKING && walkedAt.add(entry.place())) {
            BarredPlaces.check(entry.place(), entry.source(), ground, notes);
        }
        if (map == null || !map.hasRoads()) {
            first = requireNonNullElse(first, entry);
            double kilometres = Distances.straight(first.place().centre, centre) / 1000;
            if (kilometres > FAR_KILOMETRES && !doubted) {
                doubted = true;
                notes.accept(entry.source()
                        .warning("is " + Figures.count(Math.round(kilometres)) + " km from "
                                + Spelling.quote(first.place().name)
                                + "; is a sign missing, or are two numbers swapped?"));
            }
        }
        return entry.place();
    }

    private String hint(Position.Geo offTheMap, Travel travel) {
        if (covers(new Position.Geo(offTheMap.lat(), -offTheMap.lon()), travel)) {
            return "did you mean the longitude " + Json.number(-offTheMap.lon()) + "?";
        }
        return new Terrain(map, null, null).whereabouts(List.of(offTheMap), "it lies");
    }

    /** Refuses a place that is off the map, after it was looked up with no regard to that. */
    void require(Place place, Travel travel) {
        use(requireNonNull(used.get(place)), travel);
    }

    void tellIfStopIsMoved(Place stop) {
        tellIfMoved(requireNonNull(used.get(stop)), Travel.BY_BUS, true);
    }

    private void tellIfMoved(Entry entry, Travel travel, boolean isAStop) {
        if (moved != null && travel.isDriven() && goesByTheMap(travel)) {
            moved.check(entry.place(), entry.source(), travel.mode(), isAStop);
        }
    }

    /** A spot in the place that is on the map and in no barrier, so that a circle which reaches out to sea loses nobody. */
    Position spot(Place place, Travel travel, Random random) {
        WalkingGround ground = travel == Travel.FLYING ? null : ground();
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            Position spot = ground == null ? place.spot(random) : BarredPlaces.spot(place, ground, random);
            if (spot == null) {
                break;
            }
            if (place.isAPoint() || covers(spot, travel)) {
                return spot;
            }
        }
        return centre(place, travel);
    }

    /** For those on foot, a place whose centre is in a barrier has another. */
    Position centre(Place place, Travel travel) {
        WalkingGround ground = travel == Travel.WALKING ? ground() : null;
        return ground == null ? place.centre : requireNonNullElse(BarredPlaces.centre(place, ground), place.centre);
    }
}
