package dev.muster.cli.deployment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.muster.events.Spelling;
import dev.muster.simulator.FailureException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.io.file.PathUtils;

/** The folder that holds an embedded broker's log and the stream's working files. One process at a time may have it. */
public final class DataFolder implements AutoCloseable {
    public static final Path USUAL = Path.of("muster-data");

    private static final String FORMAT = "1";

    private final Path root;
    private final FileChannel lock;
    private final boolean temporary;
    private final String instance;

    private DataFolder(Path root, boolean temporary) throws IOException {
        this.root = root;
        this.temporary = temporary;
        Path format = root.resolve("format");
        String found = textOf(format);
        if (!found.isEmpty() && !found.equals(FORMAT)) {
            throw new FailureException(
                    root + " has data format " + Spelling.quote(found) + ", and this Muster reads format " + FORMAT
                            + "; nothing was changed, so run the newer Muster that wrote it, or choose another folder with --data");
        }
        Files.createDirectories(root);
        lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new FailureException(
                    root + " is in use by another Muster process; stop that one, or choose another folder with --data");
        }
        if (found.isEmpty()) {
            Files.writeString(format, FORMAT + "\n");
        }
        instance = keptOrNewId(root.resolve("instance"));
    }

    private static String textOf(Path file) throws IOException {
        return Files.exists(file) ? Files.readString(file, ISO_8859_1).strip() : "";
    }

    private static String keptOrNewId(Path file) throws IOException {
        String id = textOf(file);
        if (!id.matches("[0-9a-f]{8}")) {
            id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
            Files.writeString(file, id + "\n");
        }
        return id;
    }

    public static DataFolder open(Path root) {
        try {
            return new DataFolder(root, false);
        } catch (IOException e) {
            throw new FailureException(
                    "cannot keep data in " + root + ": " + cause(root, e) + "; choose another folder with --data", e);
        }
    }

    private static String cause(Path root, IOException error) {
        if (Files.isRegularFile(root)) {
            return "it is a file";
        }
        return error instanceof AccessDeniedException ? "permission denied" : String.valueOf(error.getMessage());
    }

    /** A new folder that is deleted on closing. */
    public static DataFolder temporary() throws IOException {
        return new DataFolder(Files.createTempDirectory("muster-"), true);
    }

    public Path broker() {
        return root.resolve("broker").toAbsolutePath();
    }

    /** Tells this folder's service from the others on a cluster, and stays the same after a restart. */
    String instance() {
        return instance;
    }

    Path state() {
        return root.resolve("state").toAbsolutePath();
    }

    @Override
    public void close() throws IOException {
        lock.close();
        if (temporary) {
            PathUtils.deleteDirectory(root);
        }
    }
}
