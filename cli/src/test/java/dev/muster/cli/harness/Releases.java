package dev.muster.cli.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The earlier releases. {@code -Dmuster.releases=FOLDER} has a built checkout of each, named by its commit. */
public final class Releases {
    private Releases() {}

    /** Oldest first. */
    public static List<String> commits() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/released/commits.txt"));
    }

    public static Path checkout(String commit) {
        return Path.of(System.getProperty("muster.releases", ""), commit).toAbsolutePath();
    }

    /** Skips the test if that release has not been built. */
    public static Path jar(String commit) {
        Path jar = checkout(commit).resolve("cli/target/muster.jar");
        assumeTrue(Files.exists(jar), "release " + commit + " is not built in -Dmuster.releases=FOLDER");
        return jar;
    }
}
