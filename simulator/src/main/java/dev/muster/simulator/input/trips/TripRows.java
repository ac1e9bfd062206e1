package dev.muster.simulator.input.trips;

import dev.muster.events.Event;
import dev.muster.events.Limits;
import dev.muster.events.Position;
import dev.muster.events.RideRequest;
import dev.muster.events.Times;
import dev.muster.formats.BadInputException;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.files.Source;
import dev.muster.formats.places.PlaceColumns;
import dev.muster.formats.places.Terrain;
import dev.muster.formats.tables.Cells;
import dev.muster.formats.tables.DateOrder;
import dev.muster.formats.tables.SkippedRows;
import dev.muster.formats.tables.Table;
import dev.muster.formats.tables.TableSample;
import dev.muster.formats.tables.TimeColumn;
import dev.muster.formats.tables.TimestampParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass over a trip file's rows, under one order of day and month. */
final class TripRows {
    static final String ZONE = "city";

    private static final Double USUAL_WAIT = (double) Trips.USUAL_WAIT.toSeconds();

    final List<RideRequest> rides = new ArrayList<>();
    final SkippedRows skips = new SkippedRows();
    final TimestampParser timestamps;
    final TimeColumn pickupTime;
    final TripEnds ends;
    final RideTimes rideTimes;
    /** The line of each ride. */
    final LongStream.Builder lines = LongStream.builder();

    long withoutClock;

    private final String file;
    private final TableSample sample;
    private final TripColumns columns;
    private final TripOptions options;

    private long unreadTimes;

    // Pickups that have a place, those whose coordinates are not degrees, and the first of those.
    private long placed;
    private long projected;
    private @Nullable BadInputException firstProjected;

    TripRows(
            Source source,
            TableSample sample,
            TripColumns columns,
            TripOptions options,
            Terrain terrain,
            DateOrder order)
            throws IOException {
        file = source.name();
        this.sample = sample;
        this.columns = columns;
        this.options = options;
        timestamps = new TimestampParser(order);
        pickupTime =
                columns.times(sample, ColumnRole.PICKUP_TIME, columns.of(ColumnRole.PICKUP_DATE), null, timestamps);
        if (pickupTime.hasDatesOnly()) {
            throw sample.refusal("expected times of day, found only dates (" + columns.describe(Set.of())
                    + "); name the column that has them with --column pickup-time=NAME");
        }
        ends = new TripEnds(sample, columns, options.zones(), terrain);
        rideTimes = RideTimes.of(sample, columns, pickupTime, ends, timestamps);
        timestamps.forgetExamples();
        try (Table table = Table.open(source, options.columns().values())) {
            table.select(Stream.of(columns.all(), pickupTime.columns(), rideTimes.columns())
                    .flatMap(Collection::stream)
                    .distinct()
                    .toList());
            IntFunction<String> row = table::cell;
            while (table.next()) {
                HeapMeter.expect(HeapMeter.Item.ROW, 1);
                add(row, table.line());
            }
        }
    }

    /** A few wild coordinates are bad rows. If most are, the whole file is in other units. */
    void requireUsable() {
        if (firstProjected != null && projected > placed) {
            throw firstProjected;
        }
        if (rides.isEmpty() && skips.total() == 0) {
            throw sample.refusal("expected trips under the header, found the end of the file");
        }
        if (rides.isEmpty()) {
            String advice = "";
            if (unreadTimes == skips.total()) {
                advice = "; write times like 2019-03-14 08:00:07, with an offset such as -04:00 or none";
            }
            throw sample.refusal("expected trips under the header, found none that can be used: "
                    + String.join("; ", skips.describe()) + advice);
        }
    }

    private void add(IntFunction<String> row, long line) {
        long time = pickupTime.read(row, TimestampParser.NONE, line);
        Position at = ends.pickup(row);
        if (at != null) {
            placed++;
        }
        if (at == null && ends.pickupColumns().fault() == PlaceColumns.Fault.NOT_DEGREES && projected++ == 0) {
            firstProjected =
                    new BadInputException(file, line, ends.pickupColumns().notDegrees());
        }
        if (time == TimestampParser.NONE) {
            skipTime(row, line);
        } else if ((options.from() != null && time < options.from())
                || (options.until() != null && time >= options.until())) {
            skips.add("outside --from and --until", line, skips.total() < 1000 ? Times.format(time) : "");
        } else if (at == null) {
            ends.skip("the pickup", row, line, skips);
        } else {
            addRide(row, line, time, at);
        }
    }

    private void addRide(IntFunction<String> row, long line, long time, Position at) {
        Position to = ends.dropOff(row, at);
        if (to == null && ends.hasUnknownDropOff(row, at)) {
            skips.add("the drop-off node is not in the map", line, row.apply(columns.of(ColumnRole.DROPOFF_ZONE)));
            return;
        }
        if (pickupTime.wasDateAlone()) {
            withoutClock++;
        }
        rides.add(new RideRequest(
                Event.LIVE,
                ZONE,
                columns.id(row),
                time,
                at,
                to,
                rideTimes.of(row, time, line),
                USUAL_WAIT,
                false,
                passengers(row),
                null));
        lines.add(line);
    }

    private void skipTime(IntFunction<String> row, long line) {
        unreadTimes++;
        String when = row.apply(columns.of(ColumnRole.PICKUP_TIME));
        String cause = when.isEmpty() ? "the pickup time is empty" : "the pickup time cannot be read";
        String example = when;
        if (columns.has(ColumnRole.PICKUP_DATE)) {
            example = Table.trim(row.apply(columns.of(ColumnRole.PICKUP_DATE)) + " " + when);
        }
        skips.add(cause, line, example);
    }

    /** Meters record 0, or nothing, where the driver entered no count. Those are one rider. */
    private @Nullable Integer passengers(IntFunction<String> row) {
        double count =
                columns.has(ColumnRole.PASSENGERS) ? Cells.number(row.apply(columns.of(ColumnRole.PASSENGERS))) : 1;
        return count > 1 && count <= Limits.HEADS && count == Math.rint(count) ? Integer.valueOf((int) count) : null;
    }
}
