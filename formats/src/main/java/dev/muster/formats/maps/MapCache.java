package dev.muster.formats.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.muster.formats.BadInputException;
import dev.muster.formats.files.AtomicFile;
import dev.muster.formats.files.Source;
import dev.muster.formats.places.Projection;
import dev.muster.roads.MapFile;
import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.BadMapException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prepared maps, each under the digest of its source. Whatever goes wrong here only means that the map is prepared again. */
public record MapCache(Path folder) {
    /** Raise it whenever a source would be prepared differently. */
    private static final int RECIPE = 4;

    private static final long MOST_BYTES = 2L << 30;

    public static MapCache usual() {
        return new MapCache(root().resolve("maps"));
    }

    private static Path root() {
        String given = System.getProperty("muster.cache");
        if (given != null) {
            return Path.of(given);
        }
        String home = requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
        return home.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache", "muster") : Path.of(home, "muster");
    }

    /** Where the map of these files belongs. */
    Path place(List<Source> sources, @Nullable Projection crs) throws IOException {
        MessageDigest digest = MapFile.sha256();
        digest.update((MapFile.FORMAT + " " + RECIPE + " " + crs).getBytes(UTF_8));
        for (Source source : sources) {
            try (InputStream in = new DigestInputStream(Files.newInputStream(source.original()), digest)) {
                digest.update((" " + in.transferTo(OutputStream.nullOutputStream())).getBytes(UTF_8));
            }
        }
        return folder.resolve(HexFormat.of().formatHex(digest.digest()) + ".map");
    }

    /** The map that is made from another by this recipe, which must name all that it depends on. */
    public RoadMap derived(String recipe, Consumer<String> notes, Supplier<RoadMap> making) {
        byte[] digest = MapFile.sha256().digest((MapFile.FORMAT + " " + RECIPE + " " + recipe).getBytes(UTF_8));
        Path place = folder.resolve(HexFormat.of().formatHex(digest) + ".map");
        RoadMap map = find(place);
        return map != null ? map : kept(place, making.get(), notes);
    }

    /** Returns the map, with a warning if it could not be kept. */
    RoadMap kept(Path place, RoadMap map, Consumer<String> notes) {
        if (!keep(place, map)) {
            notes.accept("warning: " + folder
                    + " cannot be written, so the map will be prepared again next time; muster map --out keeps it");
        }
        return map;
    }

    /** Where a map's {@link SourceNotes} belong. */
    static Path notesBeside(Path place) {
        return place.resolveSibling(place.getFileName() + ".notes");
    }

    @Nullable
    RoadMap find(Path place) {
        try (FileChannel file = FileChannel.open(place)) {
            RoadMap map = file.size() <= Integer.MAX_VALUE
                    ? MapFile.openOwn(file.map(FileChannel.MapMode.READ_ONLY, 0, file.size()))
                    : MapFile.read(Channels.newInputStream(file), file.size());
            Files.setLastModifiedTime(place, FileTime.from(Instant.now()));
            return map;
        } catch (IOException | BadMapException absent) {
            return null;
        }
    }

    /** Returns whether the map was kept. Those that have gone unused the longest make room. */
    boolean keep(Path place, RoadMap map) {
        try {
            Files.createDirectories(folder);
            try (AtomicFile file = new AtomicFile("the cache", place, List.of());
                    Stream<Path> all = Files.list(folder)) {
                MapFile.write(map, file.out());
                long bytes = 0;
                for (File other : all.map(Path::toFile)
                        .filter(each -> each.getName().endsWith(".map"))
                        .sorted(Comparator.comparingLong(File::lastModified).reversed())
                        .toList()) {
                    bytes += other.length();
                    if (bytes > MOST_BYTES) {
                        Files.deleteIfExists(other.toPath());
                        Files.deleteIfExists(notesBeside(other.toPath()));
                    }
                }
                file.commit();
            }
            return true;
        } catch (IOException | BadInputException unwritable) {
            return false;
        }
    }
}
