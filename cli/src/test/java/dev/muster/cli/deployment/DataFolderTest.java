package dev.muster.cli.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    private static String instanceOf(Path root) throws IOException {
        try (DataFolder data = DataFolder.open(root)) {
            return data.instance();
        }
    }

    @Test
    void eachFolderHasAnIdOfItsOwnAndKeepsIt(@TempDir Path one, @TempDir Path other) throws IOException {
        assertThat(instanceOf(one)).isEqualTo(instanceOf(one)).isNotEqualTo(instanceOf(other));
    }
}
