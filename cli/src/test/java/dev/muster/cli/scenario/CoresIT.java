package dev.muster.cli.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.cli.harness.ChildProcess;
import dev.muster.cli.harness.Cli;
import dev.muster.cli.harness.RiverTown;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The engine gives a second core work only in large windows, which other tests do not have on roads. */
class CoresIT {
    @TempDir
    Path folder;

    /**
     * A request every 4 s makes 60 a window, at about 49 of the 144 corners. With 1,200 cabs that is over each threshold for a second
     * core: 1,000 vehicles, 40,000 pairs and 50 bookings. The slowdown keeps cabs between two stops when a window comes.
     */
    @Test
    void aLargeFleetOnRoadsHasTheSameOutcomesOnOneCoreAndOnTwo() throws Exception {
        Path trips = RiverTown.trips(folder, 1800, (from, to) -> 20 * RiverTown.blocks(from, to));
        List<String> scenario = Cli.words(
                List.of("--map", RiverTown.write(folder), "--fleet", 1200, "--seats", 4, "--rebalance"),
                List.of("--window", "4m", "--max-wait", "10m", "--slowdown", 6));
        Path onTwo = solve(2, trips, scenario);
        assertThat(onTwo).hasSameBinaryContentAs(solve(1, trips, scenario));
        assertThat(onTwo).content().contains("\"assignment\"").doesNotContain("window-failed");
        Cli.run("verify", trips, onTwo, scenario).ok();
    }

    private Path solve(int cores, Path trips, List<String> scenario) throws Exception {
        Path outcomes = folder.resolve(cores + ".jsonl");
        List<String> flags = Cli.words(ChildProcess.QUICK, "-XX:ActiveProcessorCount=" + cores);
        try (ChildProcess child =
                new ChildProcess(folder, flags, Map.of(), "solve", trips, scenario, "--out", outcomes)) {
            assertThat(child.exit(Duration.ofMinutes(2))).as(child.output()).isZero();
        }
        return outcomes;
    }
}
