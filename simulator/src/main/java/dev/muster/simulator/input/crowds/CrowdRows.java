package dev.muster.simulator.input.crowds;

import dev.muster.events.Limits;
import dev.muster.events.Position;
import dev.muster.events.Service;
import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.formats.Figures;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.tables.Cells;
import dev.muster.formats.tables.DateOrder;
import dev.muster.formats.tables.ShapeText;
import dev.muster.formats.tables.SkippedRows;
import dev.muster.formats.tables.Table;
import dev.muster.formats.tables.TableSample;
import dev.muster.formats.tables.TimestampParser;
import dev.muster.simulator.input.crowds.CrowdRow.End;
import dev.muster.simulator.input.trips.RideTimes;
import dev.muster.simulator.input.trips.TripEnds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass over a crowd's table, under one order of day and month. */
final class CrowdRows {
    final List<CrowdRow> rows = new ArrayList<>();
    final SkippedRows skips = new SkippedRows();
    final TimestampParser timestamps;
    final CrowdTimes times;
    final TripEnds ends;
    final TotalRows totals;
    final @Nullable RideTimes rideTimes;

    /** The rows that hold nobody, so that nothing is lost with them. */
    final SkippedRows idle = new SkippedRows();

    /** The people in the rows that were skipped for their time or place. */
    long lost;

    private final String file;
    private final CrowdColumns columns;
    private final CrowdSetting setting;
    private final boolean metered;
    private final List<Column> counting;

    CrowdRows(String file, TableSample sample, CrowdColumns columns, CrowdSetting setting, DateOrder order) {
        this.file = file;
        this.columns = columns;
        this.setting = setting;
        metered = columns.ofRides && columns.heads.areMetered();
        counting = columns.heads.columns();
        timestamps = new TimestampParser(order);
        times = new CrowdTimes(file, sample, columns, setting.date(), timestamps);
        ends = new TripEnds(sample, columns.trip, null, setting.terrain());
        totals = new TotalRows(columns, setting.isPlace());
        rideTimes = times.start == null
                ? null
                : RideTimes.of(sample.seenAs(times::plain), columns.trip, times.start, ends, timestamps);
        timestamps.forgetExamples();
    }

    /** The numbers of the columns that give the rows their values. */
    List<Integer> columns() {
        return Stream.of(columns.read(), times.columns(), rideTimes == null ? List.<Integer>of() : rideTimes.columns())
                .flatMap(List::stream)
                .toList();
    }

    void read(Table table) throws IOException {
        table.select(Stream.concat(columns().stream(), totals.columns().stream())
                .distinct()
                .toList());
        IntFunction<String> row = table::cell;
        while (table.next()) {
            HeapMeter.expect(HeapMeter.Item.ROW, 1);
            long line = table.line();
            if (counting.isEmpty()) {
                add(row, null, 0, line);
            } else if (counting.stream()
                    .allMatch(column -> row.apply(column.index()).equals(column.header()))) {
                idle.add("it repeats the header", line, "");
            } else if (totals.take(row, columns.heads.sum(counting, row), line)) {
                idle.add("it is a total", line, "");
            } else {
                addCounts(row, line);
            }
        }
    }

    private void addCounts(IntFunction<String> row, long line) {
        boolean anyone = false;
        for (Heads.Count count : columns.heads.counts) {
            int people = people(row, count, line);
            if (people > 0) {
                anyone = true;
                add(row, count, people, line);
            }
        }
        if (!anyone && counting.stream().allMatch(column -> Heads.isBlank(row.apply(column.index())))) {
            skips.add("the count of people is empty", line, "");
        } else if (!anyone) {
            idle.add("the count is 0", line, "");
        }
    }

    private int people(IntFunction<String> row, Heads.Count count, long line) {
        double people = 0;
        for (Column column : count.columns()) {
            String cell = row.apply(column.index());
            double own = columns.heads.number(cell);
            people += own;
            if (!(own >= 0 && own == Math.rint(own) && people <= Limits.HEADS)) {
                if (metered) {
                    return 1;
                }
                throw new BadInputException(
                        file,
                        line,
                        column.key() + " is " + Spelling.quote(cell)
                                + "; it must be a whole number of people, with at most " + Figures.count(Limits.HEADS)
                                + " in a row");
            }
        }
        return metered ? Math.max(1, (int) people) : (int) people;
    }

    private void add(IntFunction<String> row, Heads.@Nullable Count count, int people, long line) {
        RowTime time = times.read(row, count, line, skips);
        String heading = count != null && count.heading() == Heads.Heading.PLACE ? count.label() : "";
        boolean rowsHavePlaces = ends.hasPickups() || columns.of(CrowdRole.PLACE) != null;
        End from = rowsHavePlaces ? origin(row) : new End(null, heading);
        if (time == null || !isUsable(from, row, line)) {
            lost += people;
            return;
        }
        End to = rowsHavePlaces && !heading.isEmpty() ? new End(null, heading) : destination(row);
        rows.add(new CrowdRow(
                line,
                columns.recorded ? columns.trip.id(row) : "",
                time,
                from,
                setting.service() == Service.TAXI || to.at() != null ? to : End.NOWHERE,
                people,
                speed(row),
                rideTime(row, line)));
    }

    private boolean isUsable(End from, IntFunction<String> row, long line) {
        if (from.at() != null && ends.hasUnknownDropOff(row, from.at())) {
            skips.add("the drop-off node is not in the map", line, "");
            return false;
        }
        if (!from.equals(End.NOWHERE)) {
            return true;
        }
        if (ends.hasPickups()) {
            ends.skip("the", row, line, skips);
        } else {
            skips.add("the place is empty", line, "");
        }
        return false;
    }

    private End origin(IntFunction<String> row) {
        Position at = ends.pickup(row);
        String name = CrowdTimes.cell(row, columns.of(CrowdRole.PLACE));
        if (at != null) {
            return new End(at, "");
        }
        return ends.hasPickups() && !setting.isPlace().test(name) ? End.NOWHERE : named(name);
    }

    private End destination(IntFunction<String> row) {
        Position to = ends.dropOff(row);
        return to != null ? new End(to, "") : named(CrowdTimes.cell(row, columns.of(CrowdRole.TO)));
    }

    /** A column of names may have coordinates in some of its cells. */
    private static End named(String cell) {
        ShapeText.Ends point = ShapeText.ends(cell);
        if (point != null && Math.abs(point.first()[1]) <= 90 && Math.abs(point.first()[0]) <= 180) {
            return new End(new Position.Geo(point.first()[1], point.first()[0]), "");
        }
        return new End(null, cell);
    }

    /** With the unit that its column's name gives. */
    private String speed(IntFunction<String> row) {
        Column column = columns.of(CrowdRole.SPEED);
        String cell = CrowdTimes.cell(row, column);
        if (column == null || Double.isNaN(Cells.number(cell))) {
            return cell;
        }
        if (column.isCalled(".*(km h|kmh|kph)")) {
            return cell + " km/h";
        }
        return column.isCalled(".*mph") ? cell + " mph" : cell;
    }

    private @Nullable Double rideTime(IntFunction<String> row, long line) {
        if (rideTimes == null || times.start == null || !rideTimes.areExpected()) {
            return null;
        }
        return rideTimes.of(row, times.start.read(times.plain(row), TimestampParser.NONE, line), line);
    }
}
