package dev.muster.cli.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.cli.harness.ChildProcess;
import dev.muster.cli.harness.Cli;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Past a limit, the refusal is one clear line even in a small heap. */
class LimitsIT {
    @TempDir
    Path folder;

    /** The file is its start, and then the filler over and over, packed. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2000000000 5/                 | 1 1/ | line 1: expected the rider count to be at most
            1 5/1 1/                      | /    | it unpacks to more than the limit of
            {"a":                         | [    | line 1: not valid JSON: Document nesting depth
            {"id":"                       | x    | line 1: the record is longer than the limit
            {"a":[                        | 1,   | line 1: the record is longer than the limit
            time,lat,lon/"                | x    | line 2: the row is too long
            time,lat,lon/                 | ,    | line 2: the row is too long
            1 5/                          | 7    | line 2: expected x of rider 1 of 1 as a whole number
            """)
    void aHugeFileIsRefusedInASmallHeap(String start, String filler, String message) throws Exception {
        Path file = folder.resolve("huge.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(start.replace('/', '\n').getBytes(UTF_8));
            out.write(filler.replace('/', '\n')
                    .repeat((70 << 20) / filler.length())
                    .getBytes(UTF_8));
        }
        assertRefused(file, message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"trips.csv", "[Content_Types].xml"})
    void aHugeEntryOfAZipIsRefusedInASmallHeap(String entry) throws Exception {
        Path file = folder.resolve("huge.zip.gz");
        try (ZipOutputStream zip = new ZipOutputStream(new GZIPOutputStream(Files.newOutputStream(file)))) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(("time,lat,lon\n" + "0,9.5,9.5,<\n".repeat(6 << 20)).getBytes(UTF_8));
        }
        assertRefused(file, "it unpacks to more than the limit of 64 MiB");
    }

    @Test
    void aHugeParquetFileInsideGzipIsRefusedInASmallHeap() throws Exception {
        Path file = folder.resolve("huge.parquet.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("PAR1".getBytes(UTF_8));
            out.write(new byte[70 << 20]);
        }
        assertRefused(file, "it unpacks to more than the limit of 64 MiB");
    }

    private void assertRefused(Path file, String message) throws Exception {
        try (ChildProcess solve =
                new ChildProcess(folder, Cli.words(ChildProcess.QUICK, "-Xmx256m"), Map.of(), "solve", file)) {
            assertThat(solve.exit(Duration.ofSeconds(60))).as(solve.output()).isEqualTo(2);
            assertThat(solve.output().lines().filter(line -> !line.startsWith("Reading ")))
                    .singleElement()
                    .asString()
                    .contains(message);
        }
    }
}
