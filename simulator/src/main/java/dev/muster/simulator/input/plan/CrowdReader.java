package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Json;
import dev.muster.events.Position;
import dev.muster.events.Service;
import dev.muster.events.Spelling;
import dev.muster.formats.Durations;
import dev.muster.formats.Figures;
import dev.muster.formats.Ids;
import dev.muster.simulator.plan.Crowd;
import dev.muster.simulator.plan.Place;
import dev.muster.simulator.plan.PlannedRequest;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws one act's crowds: exactly so many heads, in parties, at seeded spots and times. */
final class CrowdReader {
    private static final String EXAMPLE = "[{people: 8000, at: gate, time: \"23:30\"}]";
    /** Among more places than this, finding the nearest to each row would take too long. */
    private static final int MOST_PLACES_SEARCHED = 200;

    private static final double FASTEST_WALK = 2.5;
    private static final Quantities.Range ALONE = new Quantities.Range(1, 1);
    private static final Quantities.Range WALKING = new Quantities.Range(1, 1.6);

    final List<Crowd> crowds = new ArrayList<>();
    final WalkReader walks;
    private final ActReader act;
    private final PlanReader plan;
    private final List<PlannedRequest> requests = new ArrayList<>();
    private final Gazetteer.Travel lookUp;
    private final List<Place> named;
    private boolean scattered;
    /** Those of the crowd that is being read. */
    private long skippedRows;

    private long previous = Long.MIN_VALUE;

    CrowdReader(ActReader act) {
        this.act = act;
        plan = act.plan;
        walks = new WalkReader(act);
        named = plan.places.all();
        PlanNode all = act.act.need("crowds", EXAMPLE);
        if (all.children().isEmpty()) {
            throw all.wrong("is empty; it takes a list, as in crowds: " + EXAMPLE);
        }
        lookUp = act.lookUp();
        all.items().forEach(crowd -> read(act.fitting(crowd, CrowdReader::keys)));
        if (requests.isEmpty()) {
            throw all.wrong("has nobody in it");
        }
        walks.walk(requests);
    }

    static List<String> keys(Service service) {
        List<String> keys = new ArrayList<>(List.of("people", "at", "time", "over", "file", "arriveBy"));
        keys.addAll(TableOptions.KEYS);
        keys.addAll(
                switch (service) {
                    case TAXI -> List.of("to", "party", "from", "via", "speed");
                    case SHUTTLE -> List.of("to", "party");
                    case UMBRELLA -> List.of("speed");
                    case TOWER -> List.<String>of();
                });
        return keys;
    }

    /** Whether some parties that ride on demand start from different spots of one place. */
    boolean isScattered() {
        return scattered;
    }

    /** In time order. They keep the ids of a file that gives them all, and are otherwise numbered. */
    List<PlannedRequest> requests() {
        requests.sort(Comparator.comparingLong(PlannedRequest::time));
        Set<String> seen = new HashSet<>(Set.of(""));
        if (!requests.stream().allMatch(request -> seen.add(request.id()))) {
            String prefix = switch (act.service) {
                case UMBRELLA -> "guest-";
                case TOWER -> "target-";
                case TAXI, SHUTTLE -> "party-";
            };
            Ids ids = new Ids(prefix, requests.size());
            requests.replaceAll(request -> request.named(ids.next()));
        }
        return requests;
    }

    private void read(PlanNode crowd) {
        Random random = plan.random(act.act.key(), "crowd", crowds.size());
        List<Gazetteer.Share> to = destinations(crowd);
        Quantities.Range party = crowd.get("party", Quantities::parties, ALONE);
        Quantities.Range speed = crowd.get("speed", Quantities::speeds, WALKING);
        if (speed.high() > FASTEST_WALK && Quantities.hasNoUnit(requireNonNull(crowd.get("speed")))) {
            plan.notes.accept(Quantities.doubt(requireNonNull(crowd.get("speed")), speed.high()));
        }
        long over = Math.round(crowd.get("over", node -> Quantities.seconds(node, plan.notes), 0.0));
        Draw draw = new Draw(random, party, speed, over);
        int before = requests.size();
        skippedRows = 0;
        PlanNode file = crowd.get("file");
        String origin = file == null ? draw(crowd, to, draw) : copy(crowd, file, to, draw);
        List<PlannedRequest> own = requests.subList(before, requests.size());
        PlanNode arriveBy = crowd.get("arriveBy");
        if (arriveBy != null) {
            ArrivalTimes.set(plan, arriveBy, previous, file != null, own);
        }
        if (act.service == Service.TAXI
                && own.stream().anyMatch(request -> request.to() == null && request.rideTime() == null)) {
            plan.notes.accept(
                    crowd.warning(
                            "has riders with nowhere to go, whose rides take no time, so too few vehicles will seem enough; add to: and a place"));
        }
        String walk = walks.read(crowd, plan.random(act.act.key(), "walk", crowds.size()), requests, before);
        LongSummaryStatistics times =
                own.stream().mapToLong(PlannedRequest::time).summaryStatistics();
        long first = own.isEmpty() ? previous : times.getMin();
        long last = own.isEmpty() ? previous : times.getMax();
        crowds.add(new Crowd(
                own.stream().mapToLong(PlannedRequest::people).sum(),
                origin,
                Shares.describe(to),
                first,
                last,
                Stream.of(manner(crowd, draw), walk.isEmpty() ? "" : walk + " at " + speed + " m/s")
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining(", ")),
                skippedRows));
    }

    /** How fast they walk or how large their parties are. Empty where a file says so row by row. */
    private String manner(PlanNode crowd, Draw draw) {
        if (crowd.get("file") != null && crowd.get("speed") == null && crowd.get("party") == null) {
            return "";
        }
        if (act.service == Service.UMBRELLA) {
            return "walking at " + draw.speeds + " m/s";
        }
        return draw.parties.high() > 1 ? "in parties of " + draw.parties : "";
    }

    /** What varies within one crowd. {@code over} is in seconds. */
    private record Draw(Random random, Quantities.Range parties, Quantities.Range speeds, long over) {
        int party() {
            return (int) parties.low() + random.nextInt((int) (parties.high() - parties.low()) + 1);
        }

        double speed() {
            return Math.max(
                    speeds.low(),
                    Math.floor(100 * (speeds.low() + (speeds.high() - speeds.low()) * random.nextDouble())) / 100);
        }

        Draw lasting(long seconds) {
            return new Draw(random, parties, speeds, seconds);
        }

        long delay() {
            return 1000 * (long) (over * random.nextDouble());
        }
    }

    private List<Gazetteer.Share> destinations(PlanNode crowd) {
        List<Gazetteer.Share> to = crowd.get("to", node -> plan.places.shares(node, lookUp), List.of());
        if (act.service == Service.SHUTTLE && !to.isEmpty()) {
            plan.notes.accept(requireNonNull(crowd.get("to"))
                    .warning("is not used, since a shuttle brings everyone to the place where it stands"));
            return List.of();
        }
        return to;
    }

    private String draw(PlanNode crowd, List<Gazetteer.Share> to, Draw draw) {
        for (PlanNode key : TableOptions.KEYS.stream()
                .map(crowd::get)
                .filter(Objects::nonNull)
                .toList()) {
            plan.notes.accept(key.warning("is not used, since the crowd has no file"));
        }
        int people = Quantities.whole(crowd.need("people", "8000 (or file: and a table)"), 0, PlanFiles.MOST_HEADS);
        plan.count(crowd, people, 0);
        List<Gazetteer.Share> at = plan.places.shares(crowd.need("at", "gate"), lookUp);
        long before = previous;
        previous = plan.clock.moment(crowd.need("time", "23:30"), previous, plan.notes);
        if (previous + 6 * 3_600_000L < before) {
            plan.notes.accept(crowd.warning("comes " + Durations.inWords((double) (before - previous) / 1000)
                    + " before the crowd above it; after midnight, write 00:15 and not 12:15"));
        }
        if (at.size() == 1
                && to.size() == 1
                && at.get(0).place().equals(to.get(0).place())
                && at.get(0).place().isAPoint()) {
            plan.notes.accept(crowd.warning("goes to the place where it is, so its rides take no time"));
        }
        int first = requests.size();
        int[] fromEach = Shares.split(people, at);
        for (int i = 0; i < at.size(); i++) {
            Place place = at.get(i).place();
            int[] toEach = to.isEmpty() ? new int[] {fromEach[i]} : Shares.split(fromEach[i], to);
            for (int j = 0; j < toEach.length; j++) {
                Place end = to.isEmpty() ? null : to.get(j).place();
                boolean byLine = end != null && act.lines.carry(place, end);
                if (!byLine) {
                    leaveToOthers(crowd, place, end, toEach[j]);
                }
                for (int left = toEach[j], party; left > 0; left -= party) {
                    party = Math.min(left, draw.party());
                    long delay = draw.delay();
                    // The first comes on the dot, so that the act's clock starts at the time that was typed.
                    long time = requests.size() == first ? previous : previous + delay;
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
        Collections.shuffle(requests.subList(first, requests.size()), draw.random);
        return Shares.describe(at);
    }

    /** Checks that vehicles on demand can take those between two places that no line joins. */
    private void leaveToOthers(PlanNode crowd, Place from, @Nullable Place to, int people) {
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
        Position drawn = plan.places.onMap.spot(place, byLine ? lookUp : act.travel, draw.random);
        return byLine ? place.centre : drawn;
    }

    private String copy(PlanNode crowd, PlanNode file, List<Gazetteer.Share> to, Draw draw) {
        for (String key : List.of("people", "at")) {
            if (crowd.get(key) != null) {
                throw requireNonNull(crowd.get(key))
                        .wrong("is not for a crowd with a file, whose rows give it; keep one of the two");
            }
        }
        CrowdTable table = plan.document.crowd(act, file, TableOptions.of(crowd));
        previous = start(crowd, table);
        skippedRows = table.skippedRows;
        plan.count(
                crowd,
                table.rows.stream()
                        .mapToLong(row ->
                                row.request().people() > 0 ? row.request().people() : (long) draw.parties.high())
                        .sum(),
                0);
        int before = requests.size();
        long offTheMap = 0;
        for (CrowdTable.Row row : table.rows) {
            offTheMap += copyRow(crowd, table, row, to, row.over() == null ? draw : draw.lasting(row.over()));
        }
        if (offTheMap > 0) {
            plan.notes.accept(file.warning("has " + Figures.count(offTheMap)
                    + " people who are off the map and ride no line; they are left out"));
        }
        noteCount(table, requests.subList(before, requests.size()));
        return "the places in " + file.word();
    }

    /** When the table's earliest row comes. */
    private long start(PlanNode crowd, CrowdTable table) {
        PlanNode time = table.timed ? crowd.get("time") : crowd.need("time", "23:30, since its file has no times");
        if (time == null) {
            return table.first;
        }
        long moment = plan.clock.moment(time, previous, plan.notes);
        return FestivalClock.hasDate(time)
                ? moment
                : plan.clock.daysAfter(moment, ChronoUnit.DAYS.between(plan.clock.date(), table.firstDay));
    }

    /** Returns how many of its people are left out, being off the map. */
    private int copyRow(PlanNode crowd, CrowdTable table, CrowdTable.Row row, List<Gazetteer.Share> to, Draw draw) {
        PlannedRequest given = row.request();
        long shift = plan.clock.daysAfter(previous, row.daysLater()) - table.first;
        long arriveBy = ArrivalTimes.ofRow(plan.clock, row.arriveBy(), given.time() + shift, table.timed ? shift : 0);
        // A lone rider's trip takes a draw like a row with no count, so that a column of ones changes nobody's time.
        boolean uncounted = given.people() == 0 || (table.recorded && given.people() == 1);
        int drawn = uncounted ? draw.party() : 0;
        int offTheMap = 0;
        for (int left = given.people() > 0 ? given.people() : drawn, party; left > 0; left -= party) {
            party = nextParty(crowd, uncounted, left, draw);
            PlannedRequest request = fromRow(crowd, given, party, to, draw);
            if (request == null) {
                offTheMap += party;
            } else {
                requests.add(request.comingAt(request.time() + shift).arrivingBy(arriveBy));
            }
        }
        return offTheMap;
    }

    private void noteCount(CrowdTable table, List<PlannedRequest> own) {
        if (own.isEmpty()) {
            return;
        }
        long people = own.stream().mapToLong(PlannedRequest::people).sum();
        LongSummaryStatistics times =
                own.stream().mapToLong(PlannedRequest::time).summaryStatistics();
        String first = FestivalClock.written(plan.clock.shown(times.getMin()).truncatedTo(ChronoUnit.MINUTES));
        String last = FestivalClock.written(plan.clock.shown(times.getMax()).truncatedTo(ChronoUnit.MINUTES));
        plan.notes.accept(table.file + ": " + Figures.people(people)
                + (table.rows.get(0).request().people() == 0
                        ? " from " + Figures.counted(table.rows.size(), "row") + " with no count"
                        : "")
                + (first.equals(last) ? ", at " + first : ", from " + first + " to " + last));
    }

    /** One party of a table's row, at the table's own time. Null if it is off the map, and no line carries it. */
    private @Nullable PlannedRequest fromRow(
            PlanNode crowd, PlannedRequest row, int party, List<Gazetteer.Share> to, Draw draw) {
        PlanNode file = requireNonNull(crowd.get("file"));
        boolean rides = act.service == Service.TAXI;
        Place from = row.origin().isEmpty() ? null : plan.places.named(row.origin(), file, lookUp);
        Place goal = goalOf(row, file, to, draw);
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
                placeName(from, start, file),
                rides && end != null ? placeName(goal, end, file) : "",
                PlannedRequest.ANY_TIME);
    }

    /** A row's own destination comes before the crowd's. Null if it goes to a position, or nowhere. */
    private @Nullable Place goalOf(PlannedRequest row, PlanNode file, List<Gazetteer.Share> to, Draw draw) {
        if (!row.destination().isEmpty()) {
            return plan.places.named(row.destination(), file, lookUp);
        }
        return row.to() != null || to.isEmpty() ? null : Shares.pick(to, draw.random);
    }

    /** A spot on the map, unless the place is a stop that lies off it. */
    private Position spotInReach(Place place, Draw draw) {
        boolean onTheMap = lookUp == act.travel || plan.places.onMap.covers(place.centre, act.travel);
        return onTheMap ? plan.places.onMap.spot(place, act.travel, draw.random) : place.centre;
    }

    private static String describe(@Nullable Place place, Position at) {
        return place != null ? Spelling.quote(place.name) : Json.number(at.y()) + "," + Json.number(at.x());
    }

    /** The place that a row names or is near, or else its file. */
    private String placeName(@Nullable Place place, Position at, PlanNode file) {
        if (place != null) {
            return place.name;
        }
        return named.size() > MOST_PLACES_SEARCHED ? file.word() : CrowdTable.placeOf(at, named, file.word());
    }

    /** A row's riders are one party, unless the crowd says what its parties are. Those who do not ride go alone. */
    private int nextParty(PlanNode crowd, boolean uncounted, int left, Draw draw) {
        if (!act.travel.isDriven()) {
            return 1;
        }
        return crowd.get("party") == null || uncounted ? left : Math.min(left, draw.party());
    }
}
