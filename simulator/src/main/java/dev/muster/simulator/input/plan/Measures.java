package dev.muster.simulator.input.plan;

import static dev.muster.simulator.input.plan.Quantities.BETWEEN;
import static dev.muster.simulator.input.plan.Quantities.NUMBER;
import static dev.muster.simulator.input.plan.Quantities.decimal;
import static dev.muster.simulator.input.plan.Quantities.ends;
import static dev.muster.simulator.input.plan.Quantities.typed;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Json;
import dev.muster.events.Spelling;
import dev.muster.formats.Figures;
import dev.muster.formats.SpeedUnit;
import dev.muster.formats.tables.Cells;
import dev.muster.formats.tables.SpanText;
import dev.muster.simulator.input.plan.Quantities.Range;
import dev.muster.simulator.plan.Throughput;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths, weights, rates, speeds, angles and spans of time, in the units that people type. */
final class Measures {
    private static final Pattern MEASURE = Pattern.compile("([1-9]\\d{0,2}(?:[ ,]\\d{3})+|" + NUMBER + ") ?(\\D*)");
    private static final Pattern SPEEDS =
            Pattern.compile(NUMBER + " ?(m/s|km/h|kph|kmh|mph)?(?:" + BETWEEN + NUMBER + ")? ?(m/s|km/h|kph|kmh|mph)?");
    private static final Pattern DEGREES = Pattern.compile("([-+]?)" + NUMBER + " ?\u00b0? ?([nsew]?)");
    private static final Pattern FEET_AND_INCHES =
            Pattern.compile(NUMBER + " ?(?:ft|feet|['\u2019])(?: ?" + NUMBER + " ?(?:in|inches|[\"\u201d])?)?");
    private static final Pattern RATE = Pattern.compile("(?:people|persons|guests|p)? ?(?:/|per |an? ) ?([a-z]+)");
    private static final Pattern FLOW =
            Pattern.compile("(?:people|persons|p)? ?(?:/|per |a ) ?(?:m|metre|meter) ?(?:/|per |an? ) ?([a-z]+)");
    private static final Range WIDTHS = new Range(0.1, Throughput.WIDEST);
    private static final Range RATES_A_MINUTE = new Range(1.0 / 60, Throughput.FASTEST);
    private static final Range FLOWS = new Range(5, 200);
    private static final double TONNES_A_POUND = 0.00045359237;
    private static final double LONGEST_SECONDS = 7 * 86_400;

    private enum LengthUnit {
        METRES("m?|met(re|er)s?", 1),
        MILLIMETRES("mm", 0.001),
        CENTIMETRES("cm", 0.01),
        KILOMETRES("km|kilomet(re|er)s?", 1000),
        FEET("ft|feet", 0.3048),
        INCHES("in|inch(es)?", 0.0254),
        YARDS("yds?|yards?", 0.9144),
        MILES("mi|miles?", 1609.344);

        private final String spellings;
        private final double metres;

        LengthUnit(String spellings, double metres) {
            this.spellings = spellings;
            this.metres = metres;
        }

        /** NaN if no unit is spelt so. */
        static double metresIn(String word) {
            for (LengthUnit unit : values()) {
                if (word.matches(unit.spellings)) {
                    return unit.metres;
                }
            }
            return Double.NaN;
        }
    }

    private Measures() {}

    /** In metres a second. */
    static Range speeds(PlanNode node) {
        Matcher speeds = SPEEDS.matcher(ends(node));
        if (speeds.matches()) {
            String unit = requireNonNullElse(speeds.group(4), requireNonNullElse(speeds.group(2), "m/s"));
            Range range = new Range(
                    decimal(speeds.group(1)) * metresASecond(requireNonNullElse(speeds.group(2), unit)),
                    decimal(requireNonNullElse(speeds.group(3), speeds.group(1))) * metresASecond(unit));
            if (range.low() >= 0.01 && range.low() <= range.high() && range.high() <= 10_000) {
                return range;
            }
        }
        throw node.notA("a speed above 0 in metres a second, such as 1.4, 1.0-1.6 or 30 km/h");
    }

    static boolean hasNoUnit(PlanNode speed) {
        return !ends(speed).matches(".*[sh]");
    }

    /** For a speed that was more likely meant in another unit. */
    static String doubt(PlanNode node, double speed) {
        return node.warning("is read as metres a second, which is " + Figures.fixed(3.6 * speed, 0)
                + " km/h; for kilometres an hour, write " + Json.number(speed) + " km/h");
    }

    private static double metresASecond(String unit) {
        return SpeedUnit.spelt(unit).metresASecond;
    }

    static double metres(PlanNode node) {
        double metres = length(typed(node));
        if (!(metres <= 100_000)) {
            throw node.notA("a length of up to 100 km, such as 40m or 1.5km");
        }
        return metres;
    }

    /** Of a door or a passage, in metres. */
    static double width(PlanNode node) {
        double metres = clearance(node);
        if (metres == 0) {
            throw node.notA("above 0, since nobody can pass a width of zero; give one such as 6m or 20ft");
        }
        if (!WIDTHS.holds(metres)) {
            boolean isARate = !Double.isNaN(perMinute(typed(node), RATE));
            throw node.notA("a width from " + WIDTHS + " m, such as 6m or 20ft"
                    + (isARate ? "; for people in a given time, use the key rate" : ""));
        }
        return metres;
    }

    /** In people a minute. The unit must be given, since turnstiles are rated by the hour and doors by the minute. */
    static double rate(PlanNode node) {
        String text = typed(node);
        if (!Double.isNaN(Cells.count(text))) {
            throw node.wrong("is " + Spelling.quote(node.word()) + ", which has no unit; write " + text + "/min or "
                    + text + "/h");
        }
        if (text.matches("[1-9]\\d{0,2}\\.\\d{3}\\D+")) {
            throw node.wrong(
                    "is " + Spelling.quote(node.word())
                            + ", whose point could mark thousands or decimals; write it without the point, or with fewer decimals");
        }
        double perMinute = perMinute(text, RATE);
        if (!RATES_A_MINUTE.holds(perMinute)) {
            throw node.notA("a number of people with its unit of time, such as 300/min or 660/h, from 1/h to "
                    + Figures.count((long) RATES_A_MINUTE.high()) + "/min");
        }
        return perMinute;
    }

    /** In people a metre a minute, which is what a bare number means. */
    static double flow(PlanNode node) {
        double bare = decimal(typed(node));
        double flow = Double.isNaN(bare) ? perMinute(typed(node), FLOW) : bare;
        if (!FLOWS.holds(flow)) {
            throw node.notA("from " + FLOWS + " people a metre a minute, such as 66; for a second, write 1.1/m/s");
        }
        return flow;
    }

    /** NaN unless the text is a number and then {@code unit}, whose one group is a unit of time. */
    private static double perMinute(String text, Pattern unit) {
        Matcher measure = MEASURE.matcher(text);
        if (!measure.matches()) {
            return Double.NaN;
        }
        Matcher time = unit.matcher(measure.group(3));
        if (!time.matches()) {
            return Double.NaN;
        }
        return switch (time.group(1)) {
            case "s", "sec", "second" -> amount(measure) * 60;
            case "m", "min", "minute" -> amount(measure);
            case "h", "hr", "hour" -> amount(measure) / 60;
            default -> Double.NaN;
        };
    }

    /** A height or a width in metres, or NaN. It may be in centimetres, or in feet and inches. */
    static double clearance(PlanNode node) {
        Matcher imperial = FEET_AND_INCHES.matcher(typed(node));
        if (imperial.matches()) {
            double inches = imperial.group(2) == null ? 0 : decimal(imperial.group(2));
            return decimal(imperial.group(1)) * LengthUnit.FEET.metres + inches * LengthUnit.INCHES.metres;
        }
        return length(typed(node));
    }

    /** NaN if it is not a weight. A bare number is tonnes. */
    static double tonnes(PlanNode node) {
        Matcher weight = MEASURE.matcher(typed(node));
        if (!weight.matches()) {
            return Double.NaN;
        }
        return amount(weight)
                * switch (weight.group(3)) {
                    case "", "t", "tonne", "tonnes" -> 1;
                    case "kg" -> 0.001;
                    case "lb", "lbs" -> TONNES_A_POUND;
                    default -> Double.NaN;
                };
    }

    /** The number of a {@link #MEASURE} that has matched. */
    private static double amount(Matcher measure) {
        boolean grouped = measure.group(2) == null;
        return decimal(grouped ? measure.group(1).replaceAll("\\D", "") : measure.group(1));
    }

    /** In metres, or NaN. */
    private static double length(String text) {
        Matcher length = MEASURE.matcher(text);
        if (!length.matches()) {
            return Double.NaN;
        }
        return amount(length) * LengthUnit.metresIn(length.group(3));
    }

    /** NaN unless it is a latitude, or a longitude, in decimal degrees. */
    static double degrees(String text, boolean latitude) {
        Matcher angle = DEGREES.matcher(text.strip());
        if (!angle.matches() || !(latitude ? "ns" : "ew").contains(angle.group(3))) {
            return Double.NaN;
        }
        double size = decimal(angle.group(2));
        if (size > (latitude ? 90 : 180)) {
            return Double.NaN;
        }
        return angle.group(1).equals("-") || angle.group(3).matches("[sw]") ? -size : size;
    }

    /** A bare number is seconds, as on the command line, and {@code notes} is told so. */
    static double seconds(PlanNode node, Consumer<String> notes) {
        String text = typed(node)
                .replace(" and ", " ")
                .replaceFirst("^(\\d+) ?h ?(\\d\\d)$", "$1h$2m")
                .replaceAll("hrs?\\b", "h");
        double bare = decimal(text);
        String span = text.startsWith("p") ? text.toUpperCase(Locale.ROOT) : text;
        double seconds = Double.isNaN(bare) ? SpanText.stated(span) : bare;
        if (!(seconds >= 0 && seconds <= LONGEST_SECONDS)) {
            throw node.notA("a length of time with its unit, such as 45s, 40m or 1h30m, and at most 7 days");
        }
        if (bare > 0) {
            notes.accept(
                    node.warning("has no unit, and is read as " + text + " seconds; for minutes, write " + text + "m"));
        }
        return Math.rint(1000 * seconds) / 1000;
    }
}
