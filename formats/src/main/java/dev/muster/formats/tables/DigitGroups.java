package dev.muster.formats.tables;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes the separators out of numbers like 29,000 and 5.261.499. The rest of the table shows which mark is its decimal one. */
public final class DigitGroups {
    private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}([,.'\\h])\\d{3}(\\1\\d{3})*([.,]\\d+)?");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+([.,])\\d+");

    /** As in 1,000. */
    private static final int SHORTEST = 5;

    private static final char UNKNOWN = 0;
    private final char decimalMark;

    DigitGroups(Stream<String> cells) {
        Set<Character> marks = cells.map(DigitGroups::decimalMarkIn)
                .filter(mark -> mark != UNKNOWN)
                .collect(Collectors.toSet());
        // A table with both marks, as when one column was pasted in, shows nothing.
        decimalMark = marks.size() == 1 ? marks.iterator().next() : UNKNOWN;
    }

    /** 1.5 shows a point, and so does 1,000,000. But 1,000 shows nothing. */
    private static char decimalMarkIn(String cell) {
        Matcher grouped = GROUPED.matcher(cell);
        if (!grouped.matches()) {
            Matcher decimal = DECIMAL.matcher(cell);
            return decimal.matches() ? decimal.group(1).charAt(0) : UNKNOWN;
        }
        boolean severalGroups = grouped.start(2) >= 0;
        if (!severalGroups || !grouped.group(1).matches("[.,]")) {
            return UNKNOWN;
        }
        return grouped.group(1).equals(",") ? '.' : ',';
    }

    /** A quick test, which spares most cells the pattern: a group's mark is among the first five characters. */
    static boolean mayBeGrouped(String text) {
        if (text.length() < SHORTEST || !Character.isDigit(text.charAt(text.length() - 1))) {
            return false;
        }
        for (int i = 1; i < SHORTEST; i++) {
            char c = text.charAt(i);
            if (c < '0' || c > '9') {
                return c != '-' && c != '/' && c != ':';
            }
        }
        return false;
    }

    /** Any other text is left as it is. */
    public String removedFrom(String text) {
        Matcher grouped = mayBeGrouped(text) ? GROUPED.matcher(text) : null;
        if (grouped == null || !grouped.matches()) {
            return text;
        }
        char mark = grouped.group(1).charAt(0);
        boolean certain = grouped.start(2) >= 0 || grouped.start(3) >= 0 || (mark != '.' && mark != ',');
        boolean sameMarkTwice = grouped.start(3) >= 0 && grouped.group(3).charAt(0) == mark;
        return !sameMarkTwice && (certain || (decimalMark != UNKNOWN && decimalMark != mark))
                ? text.replace(grouped.group(1), "")
                : text;
    }
}
