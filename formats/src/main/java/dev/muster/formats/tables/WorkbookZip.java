package dev.muster.formats.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.events.Limits;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.TooLargeException;
import dev.muster.formats.files.BoundedStream;
import dev.muster.formats.files.Source;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Makes a workbook's zip fit for the workbook reader. */
final class WorkbookZip {
    private static final int BUFFER = 1 << 16;
    /** Far more than any cell's text, and little enough for any heap. */
    private static final int LONGEST_TEXT = 16 * Limits.RECORD_BYTES;

    private WorkbookZip() {}

    /**
     * The sizes that a zip declares can lie, so it is unpacked once to nowhere. The reader stops at a cell that holds an
     * ISO date, so a workbook with such cells is copied, with those marked as text.
     */
    static Path checked(Source source) throws IOException {
        try (ZipFile zip = new ZipFile(source.path().toFile())) {
            if (!copy(source, zip, null)) {
                return source.path();
            }
            Path copy = source.scratchFile();
            try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
                out.setLevel(1);
                copy(source, zip, out);
            }
            return copy;
        }
    }

    /** A workbook need have none, and the reader fails if it is asked for them then. */
    static boolean hasStyles(Path workbook) throws IOException {
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            return zip.stream()
                    .anyMatch(entry -> entry.getName().toLowerCase(Locale.ROOT).matches(".*styles[^/]*\\.xml"));
        }
    }

    /** Returns whether there are ISO dates. */
    private static boolean copy(Source source, ZipFile zip, @Nullable ZipOutputStream into) throws IOException {
        boolean dates = false;
        long left = source.unpackedLimit();
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (into != null) {
                into.putNextEntry(new ZipEntry(entry.getName()));
            }
            try (BoundedStream part =
                    new BoundedStream(zip.getInputStream(entry), source.name() + ": it unpacks to", left)) {
                OutputStream out = into == null ? OutputStream.nullOutputStream() : into;
                if (entry.getName().endsWith(".xml")) {
                    dates |= copyXml(part, out, source.name());
                } else {
                    part.transferTo(out);
                }
                HeapMeter.expect(HeapMeter.Item.SOURCE_BYTE, part.count());
                left -= part.count();
            }
        }
        return dates;
    }

    /** Turns the attribute t="d" into t="str". */
    private static boolean copyXml(InputStream in, OutputStream out, String file) throws IOException {
        byte[] buffer = new byte[BUFFER];
        boolean dates = false;
        boolean inTag = false;
        int lastFour = 0;
        long sinceTag = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            int from = 0;
            for (int i = 0; i < count; i++) {
                byte c = buffer[i];
                inTag = c == '<' || (inTag && c != '>');
                sinceTag = c == '<' ? 0 : sinceTag + 1;
                if (inTag
                        && c == 'd'
                        && (lastFour == (' ' << 24 | 't' << 16 | '=' << 8 | '"')
                                || lastFour == (' ' << 24 | 't' << 16 | '=' << 8 | '\''))) {
                    out.write(buffer, from, i - from);
                    out.write("str".getBytes(UTF_8));
                    from = i + 1;
                    dates = true;
                }
                lastFour = lastFour << 8 | (c & 0xff);
            }
            out.write(buffer, from, count - from);
            if (sinceTag > LONGEST_TEXT) {
                throw new TooLargeException(
                        file + ": a cell is longer than the limit of " + Limits.RECORD_BYTES + " characters");
            }
        }
        return dates;
    }
}
