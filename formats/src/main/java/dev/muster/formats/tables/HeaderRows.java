package dev.muster.formats.tables;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Tells a header from the titles above it and the data below. */
final class HeaderRows {
    private HeaderRows() {}

    /** How much a row looks like a header. */
    static long likeness(List<String> row, HeaderHints hints) {
        List<String> cells = row.stream().map(Table::trim).toList();
        boolean hasANumber = cells.stream().anyMatch(cell -> !Double.isNaN(Cells.number(cell)));
        if (hints.ofCounts()
                && !hasANumber
                && cells.stream().filter(HeaderRows::isTime).count() > 1) {
            return 1;
        }
        if (isData(cells)) {
            return 0;
        }
        // The words over counts, such as "total" and "adults", also stand beside them.
        Collection<String> named = hints.ofCounts() && hasANumber && !isCounting(cells) ? List.of() : hints.names();
        return cells.stream()
                .filter(name ->
                        isKnown(ColumnName.of(name)) || named.stream().anyMatch(given -> isNamedBy(name, given)))
                .count();
    }

    private static boolean isKnown(ColumnName name) {
        return name.kind() != ColumnName.Kind.OTHER || name.isBare();
    }

    static boolean isNamedBy(String name, String given) {
        return given.equalsIgnoreCase(name)
                || (given.contains(":") && given.replaceFirst(":\\w+$", "").equalsIgnoreCase(name));
    }

    private static boolean isCounting(List<String> row) {
        List<String> cells = row.stream().filter(cell -> !cell.isEmpty()).toList();
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)));
    }

    /** Times and numbers are data, except for the 0, 1, 2 that a data frame puts over columns with no names. */
    static boolean isData(List<String> row) {
        List<String> cells =
                row.stream().map(Table::trim).filter(cell -> !cell.isEmpty()).toList();
        long numbers =
                cells.stream().filter(cell -> !Double.isNaN(Cells.number(cell))).count();
        return cells.size() > 1
                && !isCounting(cells)
                && (2 * numbers > cells.size() || cells.stream().anyMatch(HeaderRows::isTime));
    }

    static boolean isTime(String cell) {
        return cell.indexOf(':') > 0 && TimestampParser.form(Table.trim(cell)) != TimestampParser.Form.OTHER;
    }

    static List<String> numbered(int columns) {
        return IntStream.rangeClosed(1, columns).mapToObj(Integer::toString).toList();
    }
}
