package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Json;
import dev.muster.events.Position;
import dev.muster.events.Service;
import dev.muster.events.Spelling;
import dev.muster.formats.Figures;
import dev.muster.simulator.plan.Place;
import dev.muster.simulator.plan.PlannedRequest;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a crowd's table into parties, and draws what the rows leave out. */
final class TabledCrowd {
    /** Among more places than this, finding the nearest to each row would take too long. */
    private static final int MOST_PLACES_SEARCHED = 200;

    private final ActReader act;
    private final PlanReader plan;
    private final PlanNode crowd;
    private final List<Gazetteer.Share> to;
    private final Gazetteer.Travel lookUp;
    private final List<PlannedRequest> requests = new ArrayList<>();
    private final PlanNode file;
    private final List<Place> named;

    TabledCrowd(ActReader act, PlanNode crowd, PlanNode file, List<Gazetteer.Share> to) {
        this.act = act;
        this.crowd = crowd;
        this.to = to;
        plan = act.plan;
        lookUp = act.lookUp();
        this.file = file;
        named = plan.places.all();
    }

    /** {@code above} is when the crowd above it comes. */
    Parties copy(Draw draw, long above) {
        for (String key : List.of("people", "at")) {
            if (crowd.get(key) != null) {
                throw requireNonNull(crowd.get(key))
                        .wrong("is not for a crowd with a file, whose rows give it; keep one of the two");
            }
        }
        CrowdTable table = plan.document.crowd(act, file, TableOptions.of(crowd));
        long start = start(table, above);
        plan.count(
                crowd,
                table.rows.stream()
                        .mapToLong(row -> row.request().people() > 0
                                ? row.request().people()
                                : (long) draw.parties().high())
                        .sum(),
                0);
        long offTheMap = 0;
        for (CrowdTable.Row row : table.rows) {
            offTheMap += copyRow(table, row, start, row.over() == null ? draw : draw.lasting(row.over()));
        }
        if (offTheMap > 0) {
            plan.notes.accept(file.warning("has " + Figures.count(offTheMap)
                    + " people who are off the map and ride no line; they are left out"));
        }
        noteCount(table);
        return new Parties(requests, start, "the places in " + file.word(), false, table.skippedRows);
    }

    /** When the table's earliest row comes. */
    private long start(CrowdTable table, long above) {
        PlanNode time = table.timed ? crowd.get("time") : crowd.need("time", "23:30, since its file has no times");
        if (time == null) {
            return table.first;
        }
        long moment = plan.clock.moment(time, above, plan.notes);
        return FestivalClock.hasDate(time)
                ? moment
                : plan.clock.daysAfter(moment, ChronoUnit.DAYS.between(plan.clock.date(), table.firstDay));
    }

    /** Returns how many of its people are left out, being off the map. */
    private int copyRow(CrowdTable table, CrowdTable.Row row, long start, Draw draw) {
        PlannedRequest given = row.request();
        long shift = plan.clock.daysAfter(start, row.daysLater()) - table.first;
        long arriveBy = ArrivalTimes.ofRow(plan.clock, row.arriveBy(), given.time() + shift, table.timed ? shift : 0);
        // A lone rider's trip takes a draw like a row with no count, so that a column of ones changes nobody's time.
        boolean uncounted = given.people() == 0 || (table.recorded && given.people() == 1);
        int drawn = uncounted ? draw.party() : 0;
        int offTheMap = 0;
        for (int left = given.people() > 0 ? given.people() : drawn, party; left > 0; left -= party) {
            party = nextParty(uncounted, left, draw);
            PlannedRequest request = fromRow(given, party, draw);
            if (request == null) {
                offTheMap += party;
            } else {
                requests.add(request.comingAt(request.time() + shift).arrivingBy(arriveBy));
            }
        }
        return offTheMap;
    }

    private void noteCount(CrowdTable table) {
        if (requests.isEmpty()) {
            return;
        }
        long people = requests.stream().mapToLong(PlannedRequest::people).sum();
        LongSummaryStatistics times =
                requests.stream().mapToLong(PlannedRequest::time).summaryStatistics();
        String first = FestivalClock.written(plan.clock.shown(times.getMin()).truncatedTo(ChronoUnit.MINUTES));
        String last = FestivalClock.written(plan.clock.shown(times.getMax()).truncatedTo(ChronoUnit.MINUTES));
        plan.notes.accept(table.file + ": " + Figures.people(people)
                + (table.rows.get(0).request().people() == 0
                        ? " from " + Figures.counted(table.rows.size(), "row") + " with no count"
                        : "")
                + (first.equals(last) ? ", at " + first : ", from " + first + " to " + last));
    }

    /** One party of a table's row, at the table's own time. Null if it is off the map, and no line carries it. */
    private @Nullable PlannedRequest fromRow(PlannedRequest row, int party, Draw draw) {
        boolean rides = act.service == Service.TAXI;
        Place from = row.origin().isEmpty() ? null : plan.places.named(row.origin(), file, lookUp);
        Place goal = goalOf(row, draw);
        Position end = goal == null ? row.to() : spotInReach(goal, draw);
        long time = row.time() + draw.delay();
        Position start = from == null ? row.at() : spotInReach(from, draw);
        double speed = row.speed() > 0 ? row.speed() : draw.speed();
        ActLines.Ride ride = end == null ? null : act.lines.ride(from, start, goal, end);
        if (ride != null) {
            return new PlannedRequest(
                    row.id(),
                    time,
                    ride.from().centre,
                    ride.to().centre,
                    party,
                    speed,
                    null,
                    ride.from().name,
                    ride.to().name,
                    PlannedRequest.ANY_TIME);
        }
        if (lookUp != act.travel
                && !(plan.places.onMap.covers(start, act.travel)
                        && (end == null || plan.places.onMap.covers(end, act.travel)))) {
            Stream.of(from, goal)
                    .filter(Objects::nonNull)
                    .forEach(place -> plan.places.onMap.require(place, act.travel));
            return null;
        }
        act.lines.requireOtherVehicles(crowd, describe(from, start), end == null ? null : describe(goal, end));
        return new PlannedRequest(
                row.id(),
                time,
                start,
                rides ? end : null,
                party,
                speed,
                rides ? row.rideTime() : null,
                placeName(from, start),
                rides && end != null ? placeName(goal, end) : "",
                PlannedRequest.ANY_TIME);
    }

    /** A row's own destination comes before the crowd's. Null if it goes to a position, or nowhere. */
    private @Nullable Place goalOf(PlannedRequest row, Draw draw) {
        if (!row.destination().isEmpty()) {
            return plan.places.named(row.destination(), file, lookUp);
        }
        return row.to() != null || to.isEmpty() ? null : Shares.pick(to, draw.random());
    }

    /** A spot on the map, unless the place is a stop that lies off it. */
    private Position spotInReach(Place place, Draw draw) {
        boolean onTheMap = lookUp == act.travel || plan.places.onMap.covers(place.centre, act.travel);
        return onTheMap ? plan.places.onMap.spot(place, act.travel, draw.random()) : place.centre;
    }

    private static String describe(@Nullable Place place, Position at) {
        return place != null ? Spelling.quote(place.name) : Json.number(at.y()) + "," + Json.number(at.x());
    }

    /** The place that a row names or is near, or else its file. */
    private String placeName(@Nullable Place place, Position at) {
        if (place != null) {
            return place.name;
        }
        return named.size() > MOST_PLACES_SEARCHED ? file.word() : CrowdTable.placeOf(at, named, file.word());
    }

    /** A row's riders are one party, unless the crowd says what its parties are. Those who do not ride go alone. */
    private int nextParty(boolean uncounted, int left, Draw draw) {
        if (!act.travel.isDriven()) {
            return 1;
        }
        return crowd.get("party") == null || uncounted ? left : Math.min(left, draw.party());
    }
}
