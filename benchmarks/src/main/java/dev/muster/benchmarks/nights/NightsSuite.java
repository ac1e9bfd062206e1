package dev.muster.benchmarks.nights;

import dev.muster.benchmarks.solver.WholeProcess;
import dev.muster.benchmarks.timing.CommandRace;
import dev.muster.benchmarks.timing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Times what an organiser waits for: whole commands on big nights, beside an earlier release and beside each other. */
public final class NightsSuite {
    private static final Path SCRATCH = Path.of("benchmarks", "target", "nights");
    private static final Path LINES = Path.of("benchmarks", "nights", "lines.yaml");
    private static final String MUSTER = "./muster";
    private static final String HEAP = "2g";
    private static final String HEAP_FOR_TEN = "6g";
    private static final int ROUNDS = 3;

    /** The whole numbers of a plan that grow with its crowd. */
    private static final Pattern SIZES = Pattern.compile("\\b(people|count|bays|width): *(\\d+)");

    private final CommandRace commands = new CommandRace(SCRATCH, ROUNDS);
    private final Path onDemand;
    private final Path osm;
    private final String earlier;
    private final Pattern wanted;

    /**
     * @param onDemand a plan on the map that the earlier release can run too
     * @param earlier that release's launcher
     * @param wanted finds the titles of the rows to run
     */
    public NightsSuite(Path onDemand, Path osm, String earlier, Pattern wanted) {
        this.onDemand = onDemand;
        this.osm = osm;
        this.earlier = earlier;
        this.wanted = wanted;
    }

    /** The day is a folder with a map's tables, requests.csv.gz and fleet-1500.csv. */
    public void run(Path day) throws IOException, InterruptedException {
        Files.createDirectories(SCRATCH);
        System.out.println("| Whole process | Muster | Its peak memory | Beside | That | Its peak memory | Ratio |");
        System.out.println("|---|--:|--:|---|--:|--:|--:|");
        besideTheRelease("`solve`, on demand", "solve", onDemand, "--map", osm, "--out", SCRATCH.resolve("out.jsonl"));
        besideTheRelease("`replay`, on demand", "replay", onDemand, "--map", osm);
        verifyBesideTheRelease();
        besideTheRelease(
                "`solve`, the Manhattan day",
                "solve",
                day.resolve("requests.csv.gz"),
                "--map",
                day,
                "--fleet",
                day.resolve("fleet-1500.csv"),
                "--seats",
                4,
                "--rebalance");
        besideTheRelease("`solve`, city-100k", "solve", WholeProcess.cityAsARainFile(SCRATCH));
        besideTheRelease("`replay`, the first example", "replay", "examples/taxi.txt");
        linesBesideOnDemand();
        tenTimes("`solve`, ten times on demand", onDemand);
        tenTimes("`solve`, ten times with lines", LINES);
        PathUtils.deleteDirectory(SCRATCH);
    }

    private void besideTheRelease(String title, Object... arguments) throws IOException, InterruptedException {
        if (isWanted(title)) {
            Object[] ours =
                    Stream.concat(Stream.of(MUSTER), Arrays.stream(arguments)).toArray();
            Object[] theirs =
                    Stream.concat(Stream.of(earlier), Arrays.stream(arguments)).toArray();
            printSpeed(title, "the release", commands.run(HEAP, theirs, ours));
        }
    }

    /** Each checks its own outcomes, as they are made on its own prepared map. */
    private void verifyBesideTheRelease() throws IOException, InterruptedException {
        String title = "`verify`, on demand";
        if (isWanted(title)) {
            Object[] theirs = verify(earlier, onDemand, "theirs.jsonl");
            printSpeed(title, "the release", commands.run(HEAP, theirs, verify(MUSTER, onDemand, "ours.jsonl")));
        }
    }

    private void linesBesideOnDemand() throws IOException, InterruptedException {
        for (String name : new String[] {"solve", "replay"}) {
            String title = "`" + name + "`, with lines";
            if (isWanted(title)) {
                printTime(title, "on demand", commands.run(HEAP, command(name, onDemand), command(name, LINES)));
            }
        }
        String verify = "`verify`, with lines";
        if (isWanted(verify)) {
            Object[] peer = verify(MUSTER, onDemand, "ours.jsonl");
            printTime(verify, "on demand", commands.run(HEAP, peer, verify(MUSTER, LINES, "lines.jsonl")));
        }
        String size = "`size`, with lines";
        if (isWanted(size)) {
            Object[] ours = command("size", LINES, "--served", "98%", "--vary", "home.fleet.railway.count");
            printTime(size, "one `solve`", commands.run(HEAP, command("solve", LINES), ours));
        }
    }

    private void tenTimes(String title, Path plan) throws IOException, InterruptedException {
        if (isWanted(title)) {
            String larger = SIZES.matcher(Files.readString(plan))
                    .replaceAll(size -> size.group(1) + ": " + 10 * Long.parseLong(size.group(2)));
            Path file = Files.writeString(SCRATCH.resolve("ten-times.yaml"), larger);
            printTime(title, "once", commands.run(HEAP_FOR_TEN, command("solve", plan), command("solve", file)));
        }
    }

    private Object[] command(String name, Path plan, Object... more) {
        return Stream.concat(Stream.of(MUSTER, name, plan, "--map", osm), Arrays.stream(more))
                .toArray();
    }

    /** Solves the plan, and returns the command that checks the outcomes. */
    private Object[] verify(String launcher, Path plan, String file) throws IOException, InterruptedException {
        Path outcomes = SCRATCH.resolve(file);
        commands.once(HEAP, launcher, "solve", plan, "--map", osm, "--out", outcomes);
        return new Object[] {launcher, "verify", plan, outcomes, "--map", osm};
    }

    private boolean isWanted(String title) {
        return wanted.matcher(title).find();
    }

    private static void printSpeed(String title, String beside, CommandRace.Result result) {
        print(
                title,
                beside,
                result,
                result.peer().millis().over(result.ours().millis()).asRatio() + " as fast");
    }

    private static void printTime(String title, String beside, CommandRace.Result result) {
        print(
                title,
                beside,
                result,
                result.ours().millis().over(result.peer().millis()).asRatio() + " as long");
    }

    private static void print(String title, String beside, CommandRace.Result result, String ratio) {
        System.out.println(
                "| " + String.join(" | ", title, cells(result.ours()), beside, cells(result.peer()), ratio) + " |");
    }

    private static String cells(CommandRace.Runs runs) {
        return Samples.time(runs.millis().median()) + String.format(Locale.ROOT, " | %,d MiB", runs.peakMebibytes());
    }
}
