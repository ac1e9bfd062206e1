package dev.muster.formats.tables;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time in table cells, as spreadsheets, data frames and databases print them. */
public final class SpanText {
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([,\\h']\\d{3})+(\\.\\d+)?");
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(\\d{1,4})(?:\\h+days?,?\\h+|[.\\h]))?(\\d{1,5}):([0-5]\\d):([0-5]\\d(?:[.,]\\d{1,9})?)");
    private static final Pattern TWO_PARTS = Pattern.compile("(\\d{1,4}):([0-5]\\d(?:\\.\\d{1,9})?)");
    private static final Pattern WORDED =
            Pattern.compile("\\G[\\h,]*(\\d{1,18}(?:[.,]\\d{1,9})?)\\h*(\\p{Alpha}{1,12})\\.?");

    private SpanText() {}

    /** The seconds in text that carries its own unit: {@code 0:10:00}, {@code 1 day, 2:00:00}, {@code PT10M} or {@code 10 min}. Else NaN. */
    public static double stated(String text) {
        if (text.isEmpty() || !Double.isNaN(Cells.number(text))) {
            return Double.NaN;
        }
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return 86_400 * Cells.number(requireNonNullElse(clock.group(1), "0"))
                    + 3600 * Cells.number(clock.group(2))
                    + 60 * Cells.number(clock.group(3))
                    + Cells.number(clock.group(4));
        }
        if (text.startsWith("P")) {
            try {
                Duration span = Duration.parse(text);
                return (double) span.toSeconds() + span.toNanosPart() / 1e9;
            } catch (DateTimeException | ArithmeticException notIso) {
                return Double.NaN;
            }
        }
        return worded(text.toLowerCase(Locale.ROOT));
    }

    private static double worded(String text) {
        double seconds = 0;
        int end = 0;
        for (Matcher part = WORDED.matcher(text); part.find(); end = part.end()) {
            String word = switch (part.group(2)) {
                case "m" -> "min";
                case "d", "day" -> "days";
                default -> part.group(2);
            };
            MeasureUnit unit = MeasureUnit.among(MeasureUnit.OF_TIME, Set.of(word));
            seconds += unit == null ? Double.NaN : Cells.number(part.group(1)) * unit.size;
        }
        return end == text.length() ? seconds : Double.NaN;
    }

    /** Whether this is like 12:30, which may be hours and minutes, or minutes and seconds. */
    public static boolean hasTwoParts(String text) {
        return text.indexOf(':') > 0 && TWO_PARTS.matcher(text).matches();
    }

    /** In seconds, where a bare number, or the first of two parts, is in {@code unit}. NaN for anything else. */
    public static double seconds(String text, MeasureUnit unit) {
        if (hasTwoParts(text)) {
            int colon = text.indexOf(':');
            return Math.max(60, unit.size)
                    * (60 * Cells.number(text.substring(0, colon)) + Cells.number(text.substring(colon + 1)))
                    / 60;
        }
        // Chicago's exports group thousands, as in 1,260; nobody records a ride to a thousandth of a second.
        boolean grouped = unit.size <= 1
                && DigitGroups.mayBeGrouped(text)
                && GROUPED.matcher(text).matches();
        double number = Cells.number(grouped ? text.replaceAll("[^\\d.]", "") : text);
        if (Double.isNaN(number)) {
            return stated(text);
        }
        return unit.size < 1 ? number / Math.rint(1 / unit.size) : number * unit.size;
    }
}
