package dev.muster.simulator.trips;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Event;
import dev.muster.events.InvalidRecordException;
import dev.muster.events.Limits;
import dev.muster.events.Position;
import dev.muster.events.RideRequest;
import dev.muster.events.Times;
import dev.muster.simulator.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over a trip file's rows, under one order of day and month. */
final class TripRows {
    static final String ZONE = "city";

    /** The id of a ride whose row has none that can be used. */
    static final String NO_ID = "?";

    private static final String NOT_DEGREES = "the pickup's coordinates cannot be degrees";

    final List<RideRequest> rides = new ArrayList<>();
    final Skips skips = new Skips();
    final Columns columns;
    final Stamps stamps;
    long withoutDropOff;
    long withoutRideTime;

    private final String file;
    private final Table table;
    private final TripOptions options;
    private final Double maxWait;
    private final long headerLine;

    /** Why the last place could not be read. */
    private String fault = "";

    // Coordinates that are numbers, those among them that are not degrees, and the first of those.
    private long numeric;
    private long projected;
    private @Nullable BadInputException firstProjected;

    TripRows(String file, Table table, TripOptions options, DateOrder order) throws IOException {
        this.file = file;
        this.table = table;
        this.options = options;
        maxWait = options.waitOrDefault().toMillis() / 1000.0;
        headerLine = table.line();
        stamps = new Stamps(order, table.serialEpoch());
        columns = new Columns(file, table, options.columns());
        if (options.zones() == null && (columns.has(Role.PICKUP_ZONE) || columns.has(Role.DROPOFF_ZONE))) {
            throw new BadInputException(
                    file,
                    headerLine,
                    "places are zone ids here, not coordinates; give their centres with --zones CENTRES.csv (columns: id, lat, lon)");
        }
        table.select(columns.all());
        while (table.next()) {
            row();
        }
    }

    /** A few wild coordinates are bad rows. If most are, the whole file is in other units. */
    void requireUsable() {
        if (firstProjected != null && 2 * projected > numeric) {
            throw firstProjected;
        }
        if (!rides.isEmpty() && !stamps.sawClock) {
            throw new BadInputException(
                    file,
                    headerLine,
                    "expected times of day, found only dates (" + columns.describe()
                            + "); name the column that has them with --column pickup-time=NAME");
        }
        if (rides.isEmpty()) {
            throw new BadInputException(
                    file,
                    headerLine,
                    "expected trips under the header, found "
                            + (skips.total() == 0
                                    ? "the end of the file"
                                    : "none that can be used: " + String.join("; ", skips.describe())));
        }
    }

    private String cell(Role role) {
        int column = columns.of(role);
        return column < 0 ? "" : table.cell(column);
    }

    private void row() {
        long line = table.line();
        String when = cell(Role.PICKUP_TIME);
        long time = stamps.read(cell(Role.PICKUP_DATE), when, line);
        Position at = place(Role.PICKUP_LAT, Role.PICKUP_LON, Role.PICKUP_ZONE);
        if (time == Stamps.NONE) {
            skips.add(when.isEmpty() ? "the pickup time is empty" : "the pickup time cannot be read", line, when);
        } else if ((options.from() != null && time < options.from())
                || (options.until() != null && time >= options.until())) {
            skips.add("outside --from and --until", line, skips.total() < 1000 ? Times.format(time) : "");
        } else if (at == null) {
            skips.add(fault, line, fault.contains("zone") ? cell(Role.PICKUP_ZONE) : "");
        } else {
            Position to = place(Role.DROPOFF_LAT, Role.DROPOFF_LON, Role.DROPOFF_ZONE);
            withoutDropOff += to == null ? 1 : 0;
            rides.add(new RideRequest(Event.LIVE, ZONE, id(), time, at, to, rideTime(time, line), maxWait, false));
        }
    }

    private String id() {
        String id = Cells.key(cell(Role.ID));
        try {
            Limits.checkName("id", id.isEmpty() ? NO_ID : id);
            return id.isEmpty() ? NO_ID : id;
        } catch (InvalidRecordException unusable) {
            return NO_ID;
        }
    }

    private @Nullable Double rideTime(long pickup, long line) {
        double seconds =
                columns.has(Role.DURATION) ? Cells.duration(cell(Role.DURATION), columns.durationUnit()) : Double.NaN;
        String date = columns.has(Role.DROPOFF_DATE) ? cell(Role.DROPOFF_DATE) : cell(Role.PICKUP_DATE);
        long dropOff = columns.has(Role.DROPOFF_TIME) ? stamps.read(date, cell(Role.DROPOFF_TIME), line) : Stamps.NONE;
        if (Double.isNaN(seconds) && dropOff != Stamps.NONE) {
            boolean pastMidnight =
                    dropOff < pickup && !columns.has(Role.DROPOFF_DATE) && Stamps.isClockOnly(cell(Role.DROPOFF_TIME));
            seconds = (dropOff - pickup) / 1000.0 + (pastMidnight ? 86_400 : 0);
        }
        boolean usable = seconds > 0 && seconds <= Limits.DURATION;
        withoutRideTime += !usable && (columns.has(Role.DURATION) || columns.has(Role.DROPOFF_TIME)) ? 1 : 0;
        return usable ? seconds : null;
    }

    private @Nullable Position place(Role latRole, Role lonRole, Role zoneRole) {
        if (columns.has(zoneRole)) {
            fault = cell(zoneRole).isEmpty() ? "the pickup place is empty" : "the pickup zone is unknown";
            return requireNonNull(options.zones()).get(Cells.key(cell(zoneRole)));
        }
        double lat = Cells.number(cell(latRole));
        double lon = Cells.number(cell(lonRole));
        if (Double.isNaN(lat) || Double.isNaN(lon)) {
            fault = cell(latRole).isEmpty() || cell(lonRole).isEmpty()
                    ? "the pickup place is empty"
                    : "the pickup place is not a number";
            return null;
        }
        if (lat == 0 && lon == 0) {
            fault = "the pickup place is 0,0";
            return null;
        }
        numeric++;
        if (Cells.areDegrees(lat, lon)) {
            return new Position.Geo(lat, lon);
        }
        fault = NOT_DEGREES;
        if (projected++ == 0) {
            firstProjected = new BadInputException(file, table.line(), Cells.notDegrees(cell(latRole), cell(lonRole)));
        }
        return null;
    }
}
