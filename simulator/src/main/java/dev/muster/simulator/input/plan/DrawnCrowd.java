package dev.muster.simulator.input.plan;

import dev.muster.events.Position;
import dev.muster.events.Spelling;
import dev.muster.formats.Durations;
import dev.muster.simulator.plan.Place;
import dev.muster.simulator.plan.PlannedRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws a crowd that has no table: exactly so many heads, in parties, at seeded spots and times. */
final class DrawnCrowd {
    /** A crowd that comes this long before the one above it may have a mistyped time. */
    private static final long DOUBTFUL_LEAD_MILLIS = 6 * 3_600_000L;

    private final ActReader act;
    private final PlanReader plan;
    private final PlanNode crowd;
    private final List<Gazetteer.Share> to;
    private final Gazetteer.Travel lookUp;
    private final List<PlannedRequest> requests = new ArrayList<>();
    private boolean scattered;

    DrawnCrowd(ActReader act, PlanNode crowd, List<Gazetteer.Share> to) {
        this.act = act;
        this.crowd = crowd;
        this.to = to;
        plan = act.plan;
        lookUp = act.lookUp();
    }

    /** {@code above} is when the crowd above it comes. */
    Parties draw(Draw draw, long above) {
        for (PlanNode key : TableOptions.KEYS.stream()
                .map(crowd::get)
                .filter(Objects::nonNull)
                .toList()) {
            plan.notes.accept(key.warning("is not used, since the crowd has no file"));
        }
        int people = Quantities.whole(crowd.need("people", "8000 (or file: and a table)"), 0, PlanFiles.MOST_HEADS);
        plan.count(crowd, people, 0);
        List<Gazetteer.Share> at = plan.places.shares(crowd.need("at", "gate"), lookUp);
        long start = plan.clock.moment(crowd.need("time", "23:30"), above, plan.notes);
        if (start + DOUBTFUL_LEAD_MILLIS < above) {
            plan.notes.accept(crowd.warning("comes " + Durations.inWords((double) (above - start) / 1000)
                    + " before the crowd above it; after midnight, write 00:15 and not 12:15"));
        }
        if (at.size() == 1
                && to.size() == 1
                && at.get(0).place().equals(to.get(0).place())
                && at.get(0).place().isAPoint()) {
            plan.notes.accept(crowd.warning("goes to the place where it is, so its rides take no time"));
        }
        int[] fromEach = Shares.split(people, at);
        for (int i = 0; i < at.size(); i++) {
            Place place = at.get(i).place();
            int[] toEach = to.isEmpty() ? new int[] {fromEach[i]} : Shares.split(fromEach[i], to);
            for (int j = 0; j < toEach.length; j++) {
                Place end = to.isEmpty() ? null : to.get(j).place();
                boolean byLine = end != null && act.lines.carry(place, end);
                if (!byLine) {
                    leaveToOthers(place, end, toEach[j]);
                }
                for (int left = toEach[j], party; left > 0; left -= party) {
                    party = Math.min(left, draw.party());
                    long delay = draw.delay();
                    // The first comes on the dot, so that the act's clock starts at the time that was typed.
                    long time = requests.isEmpty() ? start : start + delay;
                    requests.add(new PlannedRequest(
                            "",
                            time,
                            spot(place, byLine, draw),
                            end == null ? null : spot(end, byLine, draw),
                            party,
                            draw.speed(),
                            null,
                            place.name,
                            end == null ? "" : end.name,
                            PlannedRequest.ANY_TIME));
                }
            }
        }
        // Those who come at one moment are then served in no order of their destinations.
        Collections.shuffle(requests, draw.random());
        return new Parties(requests, start, Shares.describe(at), scattered, 0);
    }

    /** Checks that vehicles on demand can take those between two places that no line joins. */
    private void leaveToOthers(Place from, @Nullable Place to, int people) {
        scattered |= !from.isAPoint();
        if (people == 0) {
            return;
        }
        act.lines.requireOtherVehicles(crowd, Spelling.quote(from.name), to == null ? null : Spelling.quote(to.name));
        plan.places.onMap.require(from, act.travel);
        if (to != null) {
            plan.places.onMap.require(to, act.travel);
        }
    }

    /** Those who ride a line stand at its stop. Their spot is drawn all the same, so that a line changes nobody's time. */
    private Position spot(Place place, boolean byLine, Draw draw) {
        Position drawn = plan.places.onMap.spot(place, byLine ? lookUp : act.travel, draw.random());
        return byLine ? place.centre : drawn;
    }
}
