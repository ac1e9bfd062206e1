package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.TooLargeException;
import dev.muster.formats.files.BoundedStream;
import dev.muster.formats.files.Source;
import dev.muster.formats.files.ZipArchive;
import dev.muster.formats.maps.MapReader;
import dev.muster.formats.places.Projection;
import dev.muster.formats.sites.ShapefileParts;
import dev.muster.formats.tables.Table;
import dev.muster.roads.RoadMap;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that a plan names: those beside it on the disk, or those that came with it. A plan that came as a bundle never reaches the disk. */
public final class PlanFiles {
    /** The most people in a plan, and the most vehicles, shelters and towers. */
    public static final int MOST_HEADS = 2_000_000;

    private static final Pattern PLAN = Pattern.compile("(?i)(?!__MACOSX)(.*/)?[^./][^/]*\\.ya?ml");
    private static final int MOST_ZIPPED = 1000;

    final int mostHeads;
    final DoubleConsumer progress;
    private final @Nullable Path folder;
    private final Map<String, byte[]> bundle;
    private final Consumer<Path> opened;

    private PlanFiles(
            @Nullable Path folder,
            Map<String, byte[]> bundle,
            int mostHeads,
            Consumer<Path> opened,
            DoubleConsumer progress) {
        this.folder = folder;
        this.bundle = bundle;
        this.mostHeads = mostHeads;
        this.opened = opened;
        this.progress = progress;
    }

    /** {@code opened} is told of each file that is read, and {@code progress} how far a map's preparation has come. */
    public static PlanFiles beside(Path plan, Consumer<Path> opened, DoubleConsumer progress) {
        return new PlanFiles(requireNonNullElse(plan.getParent(), Path.of("")), Map.of(), MOST_HEADS, opened, progress);
    }

    /** Contents by name. */
    public static PlanFiles of(Map<String, byte[]> bundle, int mostHeads) {
        return new PlanFiles(null, bundle, mostHeads, path -> {}, share -> {});
    }

    /** The plan of a folder, or of a zip, among these names; null if there is none. */
    public static @Nullable String planAmong(Collection<String> names, String container) {
        List<String> plans =
                names.stream().filter(PLAN.asMatchPredicate()).sorted().toList();
        List<String> usual = plans.size() < 2
                ? plans
                : plans.stream()
                        .filter(name -> baseName(name).equalsIgnoreCase("festival.yaml"))
                        .toList();
        if (plans.size() > 1 && usual.size() != 1) {
            throw new BadInputException(container + ": it holds " + plans.size() + " plans (" + Table.listing(plans)
                    + "); keep one, or call one festival.yaml");
        }
        return usual.isEmpty() ? null : usual.get(0);
    }

    /** A folder stands for its plan, if it has one. */
    public static Path planIn(Path folder) {
        String plan = planAmong(
                List.of(requireNonNullElse(folder.toFile().list(), new String[0])),
                Spelling.printable(folder.toString()));
        return plan == null ? folder : folder.resolve(plan);
    }

    /** With the zip's files in place of the disk's; null unless the source is a zip with a plan in it. */
    @Nullable
    PlanFiles unzipping(Source source) throws IOException {
        try (ZipArchive zip = ZipArchive.open(source)) {
            if (zip == null || planAmong(zip.names(), source.name()) == null) {
                return null;
            }
            if (zip.names().size() > MOST_ZIPPED) {
                throw new TooLargeException(source.name() + ": the zip holds over " + MOST_ZIPPED
                        + " files; keep the plan and those that it names");
            }
            Map<String, byte[]> all = new TreeMap<>(bundle);
            String subject = source.name() + ": what is left of it unpacks to";
            long left = Math.min(source.unpackedLimit(), Runtime.getRuntime().maxMemory() / 4);
            for (String name : zip.names()) {
                long most = left;
                byte[] bytes = zip.read(name, content -> new BoundedStream(content, subject, most).readAllBytes());
                HeapMeter.expect(HeapMeter.Item.FILE_BYTE, bytes.length);
                left -= bytes.length;
                all.put(name, bytes);
            }
            return new PlanFiles(null, all, mostHeads, opened, progress);
        }
    }

    /** The plan of a zip that {@link #unzipping} has opened. */
    Source plan(String zip) {
        return bundled(requireNonNull(planAmong(bundle.keySet(), zip)));
    }

    private Source bundled(String name) {
        byte[] bytes = requireNonNull(bundle.get(name));
        long mostUnpacked = mostHeads == MOST_HEADS
                ? Source.MOST_BYTES
                : Runtime.getRuntime().maxMemory() / 64;
        try {
            return Source.copyOf(baseName(name), new ByteArrayInputStream(bytes), bytes.length, mostUnpacked);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String baseName(String path) {
        return Normalizer.normalize(path.replaceAll(".*[/\\\\]", ""), Normalizer.Form.NFC);
    }

    Source open(PlanNode name) {
        return folder != null ? Source.of(path(folder, name)) : bundled(inBundle(name));
    }

    /** Opens the file with an extension that belongs to a .shp, or gives null. */
    Function<String, @Nullable Source> shapefileParts(PlanNode shp) {
        if (folder != null) {
            return ShapefileParts.beside(path(folder, shp), opened);
        }
        return extension -> {
            String part = ShapefileParts.among(inBundle(shp), extension, bundle.keySet());
            return part == null ? null : bundled(part);
        };
    }

    private String inBundle(PlanNode name) {
        String wanted = name.word().replace('\\', '/');
        List<String> alike = bundle.keySet().stream()
                .filter(each -> !each.startsWith("__MACOSX") && baseName(each).equalsIgnoreCase(baseName(wanted)))
                .sorted(Comparator.comparing(String::length))
                .toList();
        if (alike.isEmpty()) {
            throw name.wrong("is " + Spelling.quote(wanted) + ", which did not come with the plan; add that file"
                    + near(
                            wanted,
                            bundle.keySet().stream().map(PlanFiles::baseName).toList()));
        }
        return alike.stream()
                .filter(each -> ("/" + each).endsWith("/" + wanted))
                .findFirst()
                .orElse(alike.get(0));
    }

    RoadMap map(PlanNode name, @Nullable Projection crs, Consumer<String> notes) {
        MapReader reader = new MapReader(crs, notes, progress);
        if (folder != null) {
            return reader.read(path(folder, name));
        }
        try (Source source = open(name)) {
            return reader.read(source);
        }
    }

    private Path path(Path base, PlanNode name) {
        Path path;
        try {
            path = base.resolve(name.word().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw name.notA("the name of a file");
        }
        if (!Files.isRegularFile(path) && !Files.isDirectory(path)) {
            String[] others =
                    requireNonNull(path.toAbsolutePath().getParent()).toFile().list();
            List<String> neighbours =
                    others == null ? List.of() : Stream.of(others).sorted().toList();
            String where = Path.of(name.word()).isAbsolute() ? "there" : "beside the plan";
            throw name.wrong("is " + Spelling.quote(name.word()) + ", and there is no such file " + where
                    + near(name.word(), neighbours));
        }
        opened.accept(path);
        return path;
    }

    private static String near(String wanted, List<String> names) {
        String stem = baseName(wanted).replaceFirst("\\..*", "");
        String near = names.stream()
                .filter(name -> name.startsWith(stem + ".")
                        && name.endsWith(baseName(wanted).substring(stem.length())))
                .findFirst()
                .orElse(Spelling.nearest(baseName(wanted), names));
        return near == null ? "" : "; did you mean " + Spelling.quote(near) + "?";
    }
}
