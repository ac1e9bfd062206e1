package dev.muster.formats.tables;

import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.formats.files.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** One sheet of an .xlsx workbook: the one that is asked for, or whose header looks most like one. */
final class WorkbookTable implements Table {
    private final Source source;
    private final ReadableWorkbook workbook;
    private final Iterator<Row> rows;
    private List<String> header = List.of();
    private List<String> row = List.of();
    private long line = 1;
    private boolean hasHeader = true;
    private Sheets sheets = Sheets.NONE;
    private final WorkbookCells texts;

    WorkbookTable(Source source, HeaderHints hints) throws IOException {
        this.source = source;
        Path file;
        try {
            file = WorkbookZip.checked(source);
        } catch (IOException | IllegalArgumentException e) {
            // No wider, since the heap's meter may refuse a workbook that is whole.
            throw damaged(e);
        }
        try {
            workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(WorkbookZip.hasStyles(file), true));
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
        texts = new WorkbookCells(serialEpoch());
        try {
            Sheet sheet = findHeader(hints);
            long first = hasHeader ? line + 1 : line;
            rows = sheet.openStream()
                    .filter(candidate -> candidate.getRowNum() >= first)
                    .iterator();
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw damaged(e);
        }
    }

    /** The row of a sheet that looks most like a header. With no name that is known, it is the widest. */
    private record Heading(Sheet sheet, List<String> cells, long line, long likeness) {
        static final Comparator<Heading> BY_FIT =
                Comparator.comparingLong(Heading::likeness).thenComparingInt(Heading::width);

        int width() {
            return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        Set<String> names() {
            return cells.stream()
                    .filter(cell -> !cell.isEmpty())
                    .map(cell -> cell.toLowerCase(Locale.ROOT))
                    .collect(Collectors.toSet());
        }

        boolean isLike(Heading other) {
            return width() > 1
                    && (names().containsAll(other.names()) || other.names().containsAll(names()));
        }
    }

    private Heading headingOf(Sheet sheet, HeaderHints hints) throws IOException {
        try (Stream<Row> all = sheet.openStream()) {
            return all.limit(HEADER_SEARCH_ROWS)
                    .map(each ->
                            new Heading(sheet, cells(each), each.getRowNum(), HeaderRows.likeness(cells(each), hints)))
                    .reduce(BinaryOperator.maxBy(Heading.BY_FIT))
                    .orElse(new Heading(sheet, List.of(), 1, 0));
        }
    }

    private Sheet findHeader(HeaderHints hints) throws IOException {
        List<Heading> headings = new ArrayList<>();
        for (Sheet sheet : workbook.getSheets().toList()) {
            if (hints.sheet() == null || Table.trim(sheet.getName()).equalsIgnoreCase(hints.sheet())) {
                headings.add(headingOf(sheet, hints));
            }
        }
        if (headings.isEmpty() && hints.sheet() != null) {
            throw new BadInputException(source.name() + ": there is no sheet " + Spelling.quote(hints.sheet())
                    + "; it has "
                    + Table.listing(workbook.getSheets().map(Sheet::getName).toList()));
        }
        Heading best =
                headings.stream().reduce(BinaryOperator.maxBy(Heading.BY_FIT)).orElseThrow();
        hasHeader = best.likeness > 0 || !HeaderRows.isData(best.cells);
        header = hasHeader ? best.cells : HeaderRows.numbered(best.cells.size());
        line = best.line;
        List<Heading> others = headings.stream()
                .filter(other -> !other.equals(best) && other.width() > 0)
                .toList();
        sheets = new Sheets(
                best.sheet.getName(),
                others.stream().map(other -> other.sheet.getName()).toList(),
                others.stream()
                        .filter(other -> other.isLike(best))
                        .map(other -> other.sheet.getName())
                        .toList());
        return best.sheet;
    }

    @Override
    public Sheets sheets() {
        return sheets;
    }

    private List<String> cells(Row row) {
        return row.stream().map(texts::text).toList();
    }

    private BadInputException damaged(Exception e) {
        return e instanceof BadInputException refusal
                ? refusal
                : new BadInputException(
                        source.name(),
                        line,
                        "this is a zip file, but not a whole .xlsx workbook; unpack it, or save it again");
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public boolean hasHeader() {
        return hasHeader;
    }

    @Override
    public boolean next() {
        try {
            while (rows.hasNext()) {
                Row next = rows.next();
                line = next.getRowNum();
                row = cells(next);
                if (!Table.isEmpty(row)) {
                    return true;
                }
            }
            return false;
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public String cell(int column) {
        return column < row.size() ? row.get(column) : "";
    }

    @Override
    public LocalDate serialEpoch() {
        return workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
