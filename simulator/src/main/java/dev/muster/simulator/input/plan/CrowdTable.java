package dev.muster.simulator.input.plan;

import dev.muster.events.Position;
import dev.muster.events.Service;
import dev.muster.formats.BadInputException;
import dev.muster.formats.files.Source;
import dev.muster.formats.places.Distances;
import dev.muster.formats.places.Terrain;
import dev.muster.simulator.input.crowds.CrowdFile;
import dev.muster.simulator.input.crowds.CrowdOptions;
import dev.muster.simulator.input.crowds.CrowdRow;
import dev.muster.simulator.input.crowds.CrowdSetting;
import dev.muster.simulator.input.crowds.RowTime;
import dev.muster.simulator.input.crowds.WrittenTime;
import dev.muster.simulator.plan.Place;
import dev.muster.simulator.plan.PlannedRequest;
import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A crowd's file, with its rows among the plan's places and on the festival's clock. */
final class CrowdTable {
    /** Someone this near a named place is counted at it. */
    private static final double NEAR_METRES = 150;

    /**
     * What the table does not give is 0, or empty. One with an origin stands anywhere in that place.
     *
     * @param over for how many seconds its people keep coming
     * @param daysLater than the first day of a table that has days and no times
     */
    record Row(
            PlannedRequest request,
            @Nullable Long over,
            long daysLater,
            @Nullable WrittenTime arriveBy) {}

    final List<Row> rows = new ArrayList<>();

    final String file;
    final boolean timed;
    final boolean recorded;
    final long skippedRows;
    /** The earliest time, if it has times. */
    final long first;
    /** The festival's, unless it has days and no times. */
    final LocalDate firstDay;

    private final PlanReader plan;
    private final Gazetteer.Travel lookUp;
    private final Map<String, Place> places = new HashMap<>();

    CrowdTable(ActReader act, PlanNode name, CrowdOptions options) {
        plan = act.plan;
        lookUp = act.lookUp();
        CrowdFile table;
        try (Source source = plan.document.files.open(name)) {
            file = source.name();
            table = read(source, options, act.service);
        }
        timed = table.rows().get(0).time().start() != null;
        recorded = table.isRecorded();
        skippedRows = table.skippedRows();
        firstDay = table.rows().stream()
                .map(row -> timed ? null : row.time().day())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(plan.clock.date());
        TableTimes times = timed ? new TableTimes(table, plan.clock, name, plan.notes) : null;
        for (CrowdRow row : table.inOrder()) {
            RowTime time = row.time();
            long daysLater = timed || time.day() == null ? 0 : ChronoUnit.DAYS.between(firstDay, time.day());
            rows.add(new Row(
                    request(row, times == null ? 0 : times.moment(time)), time.over(), daysLater, time.arriveBy()));
        }
        first = rows.stream().mapToLong(row -> row.request.time()).min().orElseThrow();
    }

    private CrowdFile read(Source source, CrowdOptions options, Service service) {
        Terrain terrain = new Terrain(
                plan.places.onMap.goesByTheMap(lookUp) ? plan.map : null, plan.document.terrain.projection(), null);
        CrowdSetting setting = new CrowdSetting(
                service, plan.clock.date(), plan.places::has, terrain, at -> plan.places.onMap.covers(at, lookUp));
        try {
            CrowdFile table = new CrowdFile(
                    source, options, setting, note -> plan.notes.accept(TableOptions.inAPlansWords(note)));
            source.noteEncoding(plan.notes);
            return table;
        } catch (IOException e) {
            throw source.unreadable(e);
        } catch (BadInputException e) {
            throw TableOptions.inAPlansWords(e);
        }
    }

    private PlannedRequest request(CrowdRow row, long time) {
        PlanNode line = PlanNode.value(file, (int) row.line(), "");
        if (!row.to().place().isEmpty()) {
            place(row.to().place(), line);
        }
        double speed = row.speed().isEmpty()
                ? 0
                : Measures.speeds(cell(line, "speed", row.speed())).low();
        return new PlannedRequest(
                row.id(),
                time,
                row.from().at() != null ? row.from().at() : place(row.from().place(), line).centre,
                row.to().at(),
                row.people(),
                speed,
                row.rideTime(),
                row.from().place(),
                row.to().place(),
                PlannedRequest.ANY_TIME);
    }

    private PlanNode cell(PlanNode line, String key, String text) {
        return line.holding(List.of(PlanNode.value(file, 0, text).under(key, line.line())))
                .members()
                .get(0);
    }

    /** Refuses a name that the plan does not have, at its line. */
    private Place place(String name, PlanNode line) {
        return places.computeIfAbsent(name, unknown -> plan.places.named(name, line, lookUp));
    }

    /** The name of the nearest place, if one is near; of those that it lies in, the one whose centre is nearest. */
    static String placeOf(Position at, List<Place> places, String otherwise) {
        return places.stream()
                .filter(place -> place.metresFrom(at) <= NEAR_METRES)
                .min(Comparator.<Place>comparingDouble(place -> place.metresFrom(at))
                        .thenComparingDouble(place -> Distances.straight(at, place.centre)))
                .map(place -> place.name)
                .orElse(otherwise);
    }
}
