package dev.muster.dashboard.replays;

import dev.muster.events.Limits;
import dev.muster.formats.BadInputException;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.TooLargeException;
import dev.muster.formats.files.Source;
import dev.muster.simulator.input.plan.PlanFiles;
import io.micronaut.http.multipart.CompletedFileUpload;
import io.micronaut.http.multipart.CompletedPart;
import io.micronaut.http.server.multipart.MultipartBody;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/** The files of one request, kept on the disk while they are read. */
final class UploadedFiles implements AutoCloseable {
    /** A byte of a contest file can become 40 on the heap, and the service must survive the reading. */
    private static final long MOST_UNPACKED =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 64);
    /** A line of a plan can become any number of people. */
    static final int MOST_HEADS =
            (int) Math.min(PlanFiles.MOST_HEADS / 2, Runtime.getRuntime().maxMemory() / 8000);

    private static final int MOST_FILES = 50;

    /** {@code field} is the form's name for it. */
    private record Part(String field, String name, Source source) {}

    private final List<Part> files = new ArrayList<>();
    private long bytes;

    void add(String field, String name, InputStream in) throws IOException {
        // A byte of a PBF becomes several times more on the heap than a byte of any other file.
        boolean isMap = field.equals("map") || name.endsWith(".pbf");
        files.add(new Part(
                field,
                name,
                Source.copyOf(
                        name, in, Math.min(Limits.UPLOAD_BYTES, MOST_UNPACKED / (isMap ? 2 : 1)), MOST_UNPACKED)));
        bytes += Files.size(files.get(files.size() - 1).source.original());
        if (files.size() > MOST_FILES || bytes > 3 * MOST_UNPACKED) {
            throw new TooLargeException("the upload has over " + MOST_FILES + " files or " + ((3 * MOST_UNPACKED) >> 20)
                    + " MiB in all, which is the limit");
        }
    }

    /** The whole form is taken even after a refusal, so that every part is let go. */
    void add(MultipartBody form) throws IOException {
        BadInputException refusal = null;
        for (CompletedPart part : Flux.from(form).toIterable()) {
            try (InputStream in = part.getInputStream()) {
                if (refusal == null && part instanceof CompletedFileUpload file) {
                    add(file.getName(), file.getFilename(), in);
                }
            } catch (BadInputException e) {
                refusal = e;
            }
        }
        if (refusal != null) {
            throw refusal;
        }
    }

    @Nullable
    Source field(String field) {
        return files.stream()
                .filter(file -> file.field.equals(field))
                .map(Part::source)
                .findFirst()
                .orElse(null);
    }

    /** The plan if there is one among several files, and otherwise the one file. */
    Source main() {
        List<Part> given =
                files.stream().filter(file -> !file.field.matches("map|zones")).toList();
        String plan = given.size() < 2
                ? null
                : PlanFiles.planAmong(given.stream().map(Part::name).toList(), "the upload");
        List<Part> chosen = given.stream()
                .filter(file -> plan == null ? file.field.equals("file") : file.name.equals(plan))
                .toList();
        if (chosen.isEmpty() || (plan == null && chosen.size() > 1)) {
            throw new BadInputException(
                    chosen.isEmpty()
                            ? "the form has no file; send it as the part named file"
                            : "the upload has " + given.size()
                                    + " files, and none is a plan (.yaml) that could name the others; send one");
        }
        return chosen.get(0).source;
    }

    /** All but the main one. */
    PlanFiles others() throws IOException {
        Map<String, byte[]> bundle = new HashMap<>();
        for (Part file : files) {
            if (!file.source.equals(main()) && !file.field.matches("map|zones")) {
                HeapMeter.expect(HeapMeter.Item.FILE_BYTE, Files.size(file.source.original()));
                bundle.put(file.name, Files.readAllBytes(file.source.original()));
            }
        }
        return PlanFiles.of(bundle, MOST_HEADS);
    }

    @Override
    public void close() {
        files.forEach(file -> file.source.close());
    }
}
