package dev.muster.formats.places;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.InvalidRecordException;
import dev.muster.events.Limits;
import dev.muster.events.Position;
import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.Ids;
import dev.muster.formats.files.Source;
import dev.muster.formats.tables.Cells;
import dev.muster.formats.tables.ColumnName;
import dev.muster.formats.tables.SkippedRows;
import dev.muster.formats.tables.Table;
import dev.muster.formats.tables.TableSample;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of named positions: zone centres, or a fleet. */
public final class PlaceTable {
    private static final Set<String> VEHICLE = Set.of("vehicle", "taxi", "car", "cab");
    private static final int MOST_NUMBERED = 999_999;

    private final TableSample sample;
    private final boolean cars;
    private final Map<String, Position> places = new TreeMap<>();
    private final Map<String, Duty> duties = new HashMap<>();
    private final SkippedRows repeats = new SkippedRows();

    private final Terrain terrain;

    private PlaceTable(TableSample sample, boolean cars, Terrain terrain) {
        this.terrain = terrain;
        this.sample = sample;
        this.cars = cars;
    }

    /** Centres by id. A zone that is listed twice, as one in several parts is, keeps its first. */
    public static Map<String, Position> zones(Source source, Terrain terrain, Consumer<String> notes) {
        return read(source, false, terrain, notes).places;
    }

    /** Places by id, and the duties of the cars that have any. */
    public record Cars(Map<String, Position> places, Map<String, Duty> duties) {}

    /** Without an id column, the rows are numbered. */
    public static Cars cars(Source source, Terrain terrain, Consumer<String> notes) {
        PlaceTable table = read(source, true, terrain, notes);
        return new Cars(table.places, table.duties);
    }

    private static PlaceTable read(Source source, boolean cars, Terrain terrain, Consumer<String> notes) {
        try {
            PlaceTable table =
                    new PlaceTable(new TableSample(source, cars ? DutyColumns.NAMES : List.of()), cars, terrain);
            PlaceColumns columns = table.placeColumns().in(terrain.projection());
            DutyColumns duty = cars ? new DutyColumns(table.sample, columns.columns()) : null;
            table.readRows(source, columns, duty);
            source.noteEncoding(notes);
            List<String> others = IntStream.range(0, table.sample.header().size())
                    .filter(column -> !columns.columns().contains(column)
                            && table.idFit(column) == 0
                            && (duty == null || !duty.columns().contains(column)))
                    .mapToObj(table.sample.header()::get)
                    .filter(name -> !name.isEmpty())
                    .toList();
            if (duty != null && !others.isEmpty()) {
                notes.accept(source.name() + ": each row is one car" + (duty.hasShifts() ? "" : ", on duty throughout")
                        + "; passed over: " + Table.listing(others));
            }
            String sheets = table.sample.sheets().warning();
            if (!sheets.isEmpty()) {
                notes.accept(source.name() + ": " + sheets);
            }
            if (!columns.remark().isEmpty()) {
                notes.accept(source.name() + ": " + columns.remark());
            }
            table.repeats
                    .describe()
                    .forEach(repeat -> notes.accept(source.name() + ": warning: passed over " + repeat));
            return table;
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private PlaceColumns placeColumns() {
        if (!sample.hasHeader()) {
            throw sample.refusal(
                    "expected a header, found data; put a line above it that names the columns, such as id,lat,lon");
        }
        if (!has(ColumnName.Kind.LAT) && !has(ColumnName.Kind.LON)) {
            if (has(ColumnName.Kind.X) && has(ColumnName.Kind.Y)) {
                return PlaceColumns.xy(sample, column("x", ColumnName.Kind.X), column("y", ColumnName.Kind.Y), null);
            }
            if (has(ColumnName.Kind.POINT)) {
                return PlaceColumns.shape(sample, column("point", ColumnName.Kind.POINT), false, null);
            }
            List<Integer> nodes = sample.best(this::nodeFit);
            if (terrain.hasNodeIds() && !nodes.isEmpty()) {
                return PlaceColumns.zones(only("node", nodes), terrain.nodes());
            }
        }
        return PlaceColumns.degrees(column("latitude", ColumnName.Kind.LAT), column("longitude", ColumnName.Kind.LON));
    }

    /** A column that says "node" outranks one whose ids only may be nodes. */
    private int nodeFit(int column) {
        ColumnName name = sample.name(column);
        if (name.kind() != ColumnName.Kind.ZONE || !name.mayBeNodes()) {
            return 0;
        }
        return name.words().contains("node") ? 2 : 1;
    }

    private List<Integer> ofKind(ColumnName.Kind kind) {
        return sample.best(column -> sample.name(column).kind() == kind ? 1 : 0);
    }

    private boolean has(ColumnName.Kind kind) {
        return !ofKind(kind).isEmpty();
    }

    private int column(String what, ColumnName.Kind kind) {
        return only(what, ofKind(kind));
    }

    private int only(String what, List<Integer> found) {
        if (found.size() != 1) {
            throw sample.refusal("expected one " + what + " column, found "
                    + Table.listing(
                            found.isEmpty()
                                    ? sample.header()
                                    : found.stream().map(sample.header()::get).toList())
                    + "; name it " + what);
        }
        sample.requireReadable(found.get(0), "");
        return found.get(0);
    }

    /** "taxi_id" outranks "id", which outranks "taxi". */
    private int idFit(int column) {
        ColumnName name = sample.name(column);
        boolean id = name.words().contains("id");
        boolean own = cars
                ? !Collections.disjoint(name.words(), VEHICLE) && (id || name.kind() == ColumnName.Kind.OTHER)
                : name.kind() == ColumnName.Kind.ZONE && !name.guessed();
        if (own && id) {
            return 3;
        }
        if (id && name.plain() && name.words().size() == 1) {
            return 2;
        }
        return own && (name.plain() || !cars) ? 1 : 0;
    }

    private void readRows(Source source, PlaceColumns columns, @Nullable DutyColumns duty) throws IOException {
        List<Integer> ids = sample.best(this::idFit);
        int id = cars && ids.isEmpty() ? -1 : only("id", ids);
        Ids numbers = new Ids("car-", MOST_NUMBERED);
        try (Table table = Table.open(source, cars ? DutyColumns.NAMES : List.of())) {
            table.select(Stream.of(columns.columns(), ids, duty == null ? List.<Integer>of() : duty.columns())
                    .flatMap(List::stream)
                    .distinct()
                    .toList());
            while (table.next()) {
                HeapMeter.expect(HeapMeter.Item.ROW, 1);
                try {
                    String name = id >= 0 ? Cells.key(table.cell(id)) : nextNumber(numbers);
                    add(name, table, columns);
                    Duty own = duty == null || duty.columns().isEmpty() ? null : duty.read(table);
                    if (own != null && !own.equals(requireNonNullElse(duties.putIfAbsent(name, own), own))) {
                        throw new InvalidRecordException("the id " + Spelling.quote(name)
                                + " is given a second shift or other seats; give each shift its own id");
                    }
                } catch (InvalidRecordException e) {
                    throw new BadInputException(source.name(), table.line(), String.valueOf(e.getMessage()));
                }
            }
            if (places.isEmpty()) {
                throw new BadInputException(
                        source.name(), table.line(), "expected rows under the header, found the end of the file");
            }
        }
    }

    /** Empty, and so refused, when the numbers have run out. */
    private String nextNumber(Ids numbers) {
        return places.size() < MOST_NUMBERED ? numbers.next() : "";
    }

    private void add(String name, Table table, PlaceColumns columns) {
        Position at = columns.read(table::cell);
        List<String> cells = at != null
                ? List.of()
                : columns.columns().stream().map(table::cell).toList();
        // A zone with no centre, such as "unknown", is simply not a zone.
        if (at == null && !cars && (Table.isEmpty(cells) || columns.fault() == PlaceColumns.Fault.ZERO)) {
            return;
        }
        Limits.checkName("id", name);
        if (at == null && columns.fault() != PlaceColumns.Fault.ZERO) {
            throw new InvalidRecordException(
                    switch (columns.fault()) {
                        case NOT_DEGREES -> columns.notDegrees();
                        case UNKNOWN_ZONE -> "the map has no node " + Table.listing(cells);
                        default -> "expected a place, found " + Table.listing(cells);
                    });
        }
        Position place = requireNonNullElse(at, new Position.Geo(0, 0));
        Position before = places.putIfAbsent(name, place);
        if (before != null && !before.equals(place)) {
            if (cars) {
                throw new InvalidRecordException(
                        "the id " + Spelling.quote(name) + " is given a second, different position; keep one");
            }
            repeats.add("a second centre for a zone", table.line(), name);
        }
    }
}
