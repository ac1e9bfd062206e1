package dev.muster.formats.places;

import static java.util.Objects.requireNonNullElseGet;

import dev.muster.events.Json;
import dev.muster.events.Limits;
import dev.muster.events.Position;
import dev.muster.formats.tables.Cells;
import dev.muster.formats.tables.MeasureUnit;
import dev.muster.formats.tables.ShapeText;
import dev.muster.formats.tables.TableSample;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads places from a table: from two coordinates, from one end of a shape, or by id from a table of centres. */
public final class PlaceColumns {
    /** Why a row has no place. */
    public enum Fault {
        EMPTY,
        NOT_A_NUMBER,
        ZERO,
        NOT_DEGREES,
        UNKNOWN_ZONE
    }

    /** Coordinates that are further apart than this are a local plane's, though they could be degrees. */
    private static final double WIDEST_CITY_DEGREES = 3;

    private static final Pattern ORDER =
            Pattern.compile("(?i)(lat)(?:itude)?[\\W_]*(?:lon|lng)|(?:longitude|long?|lng)[\\W_]*lat");

    /** Gives x and y as they are written, or null. */
    private final Function<IntFunction<String>, double @Nullable []> coordinates;

    private final int[] columns;
    private final @Nullable Map<String, Position> centres;
    private MeasureUnit unit = MeasureUnit.DEGREES;
    private boolean turned;
    private @Nullable Projection projection;
    private String remark = "";
    private Fault fault = Fault.EMPTY;
    private double[] last = new double[2];

    private PlaceColumns(
            Function<IntFunction<String>, double @Nullable []> coordinates,
            @Nullable Map<String, Position> centres,
            int... columns) {
        this.coordinates = coordinates;
        this.centres = centres;
        this.columns = columns;
    }

    public static PlaceColumns degrees(int lat, int lon) {
        return pair(lon, lat, UnaryOperator.identity());
    }

    private static PlaceColumns pair(int x, int y, UnaryOperator<String> plain) {
        return new PlaceColumns(
                row -> {
                    double[] point = {Cells.number(plain.apply(row.apply(x))), Cells.number(plain.apply(row.apply(y)))};
                    return Double.isNaN(point[0] + point[1]) ? null : point;
                },
                null,
                y,
                x);
    }

    /** With no unit given or named, x and y are degrees if they lie as a city's would, and else metres. */
    public static PlaceColumns xy(TableSample sample, int x, int y, @Nullable MeasureUnit given) {
        MeasureUnit unit = given != null ? given : sample.name(x).unit(MeasureUnit.OF_PLACE);
        PlaceColumns usual = pair(x, y, sample.digitGroups()::removedFrom);
        PlaceColumns swapped = pair(y, x, sample.digitGroups()::removedFrom);
        if (unit == null
                && !usual.couldBeDegrees(sample, WIDEST_CITY_DEGREES)
                && swapped.couldBeDegrees(sample, WIDEST_CITY_DEGREES)) {
            swapped.turned = true;
            swapped.remark = "x is read as the latitude, and y as the longitude";
            return swapped;
        }
        usual.settle(sample, unit, WIDEST_CITY_DEGREES, "x and y are");
        return usual;
    }

    /** Another pair of x and y, read as this one is. */
    public PlaceColumns alike(TableSample sample, int x, int y) {
        PlaceColumns other = turned ? degrees(x, y) : pair(x, y, sample.digitGroups()::removedFrom);
        other.unit = unit;
        return other;
    }

    /** The first point of the shapes in a column, or the last. */
    public static PlaceColumns shape(TableSample sample, int column, boolean end, @Nullable MeasureUnit given) {
        boolean encoded = sample.values(column).stream().allMatch(value -> ShapeText.ends(value) == null);
        Function<IntFunction<String>, double @Nullable []> written = row -> {
            ShapeText.Ends ends = encoded ? ShapeText.decoded(row.apply(column)) : ShapeText.ends(row.apply(column));
            if (ends == null) {
                return null;
            }
            return end ? ends.last() : ends.first();
        };
        PlaceColumns usual = new PlaceColumns(written, null, column);
        PlaceColumns swapped = new PlaceColumns(
                row -> {
                    double[] point = written.apply(row);
                    return point == null ? null : new double[] {point[1], point[0]};
                },
                null,
                column);
        boolean latitudeFirst = encoded || sample.values(column).stream().anyMatch(ShapeText::hasLatitudeFirst);
        boolean orderIsGiven = given == MeasureUnit.LATLON || given == MeasureUnit.LONLAT;
        MeasureUnit order = orderIsGiven ? given : namedOrder(sample.header().get(column));
        MeasureUnit unit = order != null && (given == null || given == order) ? MeasureUnit.DEGREES : given;
        boolean mayBeDegrees = unit == null || unit == MeasureUnit.DEGREES;
        boolean swap;
        if (order != null) {
            swap = mayBeDegrees && latitudeFirst != (order == MeasureUnit.LATLON);
        } else {
            swap = mayBeDegrees
                    && usual.isPolar(sample)
                    && !swapped.isPolar(sample)
                    && swapped.couldBeDegrees(sample, WIDEST_CITY_DEGREES);
        }
        PlaceColumns shapes = swap ? swapped : usual;
        shapes.settle(sample, unit, 360, "the points are");
        if (shapes.unit == MeasureUnit.DEGREES) {
            String axes = latitudeFirst != swap ? "latitude, longitude" : "longitude, latitude";
            shapes.remark = encoded && !swap ? "" : "the points are read as " + axes;
        }
        return shapes;
    }

    private static @Nullable MeasureUnit namedOrder(String name) {
        Matcher order = ORDER.matcher(name);
        if (!order.find()) {
            return null;
        }
        return order.group(1) != null ? MeasureUnit.LATLON : MeasureUnit.LONLAT;
    }

    /** Whether most latitudes would be where nobody takes a taxi. */
    private boolean isPolar(TableSample sample) {
        List<double[]> points =
                sample.rows().stream().map(coordinates).filter(Objects::nonNull).toList();
        return 2 * points.stream().filter(point -> isPolar(point[1])).count() > points.size();
    }

    public static boolean isPolar(double latitude) {
        return latitude < -60 || latitude > 80;
    }

    public static PlaceColumns zones(int column, Map<String, Position> centres) {
        PlaceColumns zones = new PlaceColumns(row -> null, centres, column);
        zones.unit =
                centres.values().iterator().next() instanceof Position.Geo ? MeasureUnit.DEGREES : MeasureUnit.METRES;
        return zones;
    }

    private void settle(TableSample sample, @Nullable MeasureUnit given, double widest, String subject) {
        unit = requireNonNullElseGet(
                given, () -> couldBeDegrees(sample, widest) ? MeasureUnit.DEGREES : MeasureUnit.METRES);
        String reading = unit == MeasureUnit.DEGREES ? "longitude and latitude" : unit + " on a plane";
        remark = subject + " read as " + reading;
    }

    /** Whole numbers are not, and nor is a spot in the ocean around 0,0. */
    private boolean couldBeDegrees(TableSample sample, double widest) {
        List<double[]> points = sample.rows().stream()
                .map(coordinates)
                .filter(point -> point != null && (point[0] != 0 || point[1] != 0))
                .toList();
        if (points.isEmpty()) {
            return true;
        }
        boolean atSea = true;
        for (int axis = 0; axis < 2; axis++) {
            int own = axis;
            double[] values =
                    points.stream().mapToDouble(point -> point[own]).sorted().toArray();
            double middle = Math.abs(values[values.length / 2]);
            if (middle > (axis == 0 ? 180 : 90)
                    || values[values.length - 1 - values.length / 5] - values[values.length / 5] > widest) {
                return false;
            }
            atSea &= middle < 4;
        }
        return !atSea
                && points.stream()
                        .anyMatch(point -> point[0] != Math.rint(point[0]) || point[1] != Math.rint(point[1]));
    }

    /** Has points on a plane read in this system, if there is one. */
    public PlaceColumns in(@Nullable Projection system) {
        if (system != null && !system.isDegrees() && centres == null && unit != MeasureUnit.DEGREES) {
            projection = system;
            remark = system.warning().isEmpty() ? "the points are read in " + system : system.warning();
        }
        return this;
    }

    public MeasureUnit unit() {
        return unit;
    }

    /** How the coordinates are read, where their names leave that open; else empty. */
    public String remark() {
        return remark;
    }

    public List<Integer> columns() {
        return Arrays.stream(columns).boxed().toList();
    }

    /** Null if the row has no place, and {@link #fault()} then says why. */
    public @Nullable Position read(IntFunction<String> row) {
        if (centres != null) {
            String id = Cells.key(row.apply(columns[0]));
            fault = id.isEmpty() ? Fault.EMPTY : Fault.UNKNOWN_ZONE;
            return centres.get(id);
        }
        double[] point = coordinates.apply(row);
        if (point == null) {
            boolean empty = Arrays.stream(columns).mapToObj(row).anyMatch(cell -> cell.isEmpty() || cell.equals("[]"));
            fault = empty ? Fault.EMPTY : Fault.NOT_A_NUMBER;
            return null;
        }
        last = point;
        if (unit != MeasureUnit.DEGREES) {
            fault = Fault.NOT_A_NUMBER;
            if (projection != null) {
                // With no unit named, or the system's own, the numbers are as the system has them.
                boolean asTheyAre =
                        unit == MeasureUnit.METRES || Math.abs(unit.size / projection.unitMetres() - 1) < 1e-4;
                double factor = asTheyAre ? 1 : unit.size / projection.unitMetres();
                return projection.place(point[0] * factor, point[1] * factor);
            }
            boolean inRange = Math.max(Math.abs(point[0]), Math.abs(point[1])) * unit.size <= Limits.COORDINATE;
            return inRange ? new Position.Planar(point[0] * unit.size, point[1] * unit.size) : null;
        }
        fault = point[0] == 0 && point[1] == 0 ? Fault.ZERO : Fault.NOT_DEGREES;
        return fault != Fault.ZERO && areDegrees(point[1], point[0]) ? new Position.Geo(point[1], point[0]) : null;
    }

    public Fault fault() {
        return fault;
    }

    private static boolean areDegrees(double lat, double lon) {
        return Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
    }

    /** The message for a place that is {@link Fault#NOT_DEGREES}. */
    public String notDegrees() {
        String refusal = "latitude " + Json.number(last[1]) + " and longitude " + Json.number(last[0])
                + " cannot be degrees (at most 90 and 180); ";
        if (areDegrees(last[0], last[1])) {
            return refusal + "the two look swapped";
        }
        return refusal + "if they are feet or metres in a map projection, convert them to WGS 84,"
                + " or call the columns x and y (x_ft and y_ft for feet)";
    }
}
