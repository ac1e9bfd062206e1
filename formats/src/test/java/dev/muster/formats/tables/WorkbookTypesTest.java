package dev.muster.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.formats.HeapMeter;
import dev.muster.formats.Samples;
import dev.muster.formats.files.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTypesTest {
    /** The first column holds these numbers, in one format. */
    private static byte[] workbook(String name, String format, double... values) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Trips");
            sheet.value(0, 0, name);
            sheet.value(0, 1, "lat");
            sheet.value(0, 2, "lon");
            for (int row = 1; row <= values.length; row++) {
                sheet.value(row, 0, values[row - 1]);
                sheet.style(row, 0).format(format).set();
                sheet.value(row, 1, 40.75);
                sheet.value(row, 2, -73.99);
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        41346.359027777778  | yyyy-mm-dd hh:mm       | 2013-03-13T08:37
        41346.359027777778  | h:mm AM/PM             | 2013-03-13T08:37
        41346.359027777778  | d-mmm-yy               | 2013-03-13T08:37
        41346               | [$-409]mmmm d, yyyy;@  | 2013-03-13
        41346               | dd.mm.yyyy hh:mm       | 2013-03-13T00:00
        0.359027777777778   | hh:mm:ss               | 08:37:00
        0.006944444444444   | mm:ss.0                | 00:10:00
        1.5                 | [h]:mm:ss              | 36:00:00
        0.006944444444444   | [mm]:ss                | 00:10:00
        0.006944444444444   | [s]                    | 00:10:00
        12.5                | 0.0 "min"              | 12.5
        12.5                | [Red]0.00E+00          | 12.5
        12.5                | General                | 12.5
        12.5                | #,##0.0\\ \\k\\m        | 12.5
        """)
    void aNumberFormatSaysWhatTheNumberIs(double value, String format, String text) throws IOException {
        try (Source source = Samples.source(workbook("time", format, value));
                Table table = Table.open(source, List.of())) {
            table.next();
            assertThat(table.cell(0)).isEqualTo(text);
        }
    }

    @Test
    void aWorkbookThatFindsNoRoomIsNotCalledDamaged() throws IOException {
        RuntimeException refusal = new IllegalStateException("no room");
        HeapMeter.Listener full = (item, count) -> {
            throw refusal;
        };
        try (Source source = Samples.source(workbook("time", "General", 45))) {
            assertThatThrownBy(() -> HeapMeter.metered(full, () -> Table.open(source, List.of())))
                    .isSameAs(refusal);
        }
    }

    @Test
    void aWorkbookNeedsNoStyles(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream bare = new ByteArrayOutputStream();
        Path file = Files.write(folder.resolve("book.xlsx"), workbook("time", "General", 45));
        try (ZipFile in = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(bare)) {
            for (ZipEntry entry : in.stream()
                    .filter(part -> !part.getName().contains("styles"))
                    .toList()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                in.getInputStream(entry).transferTo(out);
            }
        }
        assertThat(TableContents.times(bare.toByteArray())).containsExactly(TimestampParser.NOMINAL_DAY + 45_000);
    }

    @Test
    void plainNumbersAreSecondsUnlessTheyLookLikeSerialDates() throws IOException {
        assertThat(TableContents.times(workbook("time", "General", 0, 45, 41_346)))
                .extracting(time -> time - TimestampParser.NOMINAL_DAY)
                .containsExactly(0L, 45_000L, 41_346_000L);
        assertThat(TableContents.times(workbook("time", "General", 41_346.359027777778)))
                .containsExactly(Instant.parse("2013-03-13T08:37:00Z").toEpochMilli());
    }
}
