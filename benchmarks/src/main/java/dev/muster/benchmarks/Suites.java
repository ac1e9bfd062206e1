package dev.muster.benchmarks;

import dev.muster.benchmarks.lines.LinesSuite;
import dev.muster.benchmarks.nights.NightsSuite;
import dev.muster.benchmarks.roads.FieldsSuite;
import dev.muster.benchmarks.roads.GatesSuite;
import dev.muster.benchmarks.roads.RoadsSuite;
import dev.muster.benchmarks.solver.CliffSearch;
import dev.muster.benchmarks.solver.DoorsSuite;
import dev.muster.benchmarks.solver.SolverSuite;
import dev.muster.benchmarks.stream.RecordSuite;
import dev.muster.benchmarks.stream.StreamSuite;
import dev.muster.benchmarks.stream.UploadsSuite;
import dev.muster.benchmarks.stream.WatchSuite;
import dev.muster.benchmarks.trips.TripsSuite;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Runs one suite from the project's root, and prints its tables as Markdown. */
public final class Suites {
    private static final Map<String, Integer> ARGUMENTS_NEEDED = Map.of("roads", 3, "nights", 4, "fields", 1);

    private Suites() {}

    /** The suite's name, then its argument. */
    public static void main(String[] args) throws Exception {
        String argument = args.length > 1 ? args[1] : "";
        String suite = args.length > 0 ? args[0] : "";
        boolean lacksArguments = args.length <= ARGUMENTS_NEEDED.getOrDefault(suite, 0);
        switch (lacksArguments ? "" : suite) {
            case "solver" -> SolverSuite.run(Pattern.compile(argument));
            case "doors" ->
                DoorsSuite.run(
                        Pattern.compile(argument), args.length > 2 ? Integer.parseInt(args[2]) : DoorsSuite.GUESTS);
            case "row" -> SolverSuite.race(argument);
            case "cliffs" -> {
                long seed = argument.isEmpty() ? 1 : Long.parseLong(argument);
                int cases = args.length > 2 ? Integer.parseInt(args[2]) : 200;
                CliffSearch.run(seed, cases);
            }
            case "trips" -> TripsSuite.run(argument.isEmpty() ? "examples/trips.csv" : argument);
            case "roads" ->
                RoadsSuite.run(
                        Path.of(argument), Path.of(args[2]), args[3], Pattern.compile(args.length > 4 ? args[4] : ""));
            case "nights" ->
                new NightsSuite(
                                Path.of(argument),
                                Path.of(args[2]),
                                args[4],
                                Pattern.compile(args.length > 5 ? args[5] : ""))
                        .run(Path.of(args[3]));
            case "fields" -> FieldsSuite.run(Path.of(argument), args.length > 2 ? args[2] : "./muster");
            case "gates" -> GatesSuite.run(Pattern.compile(argument));
            case "lines" ->
                System.exit(LinesSuite.run(Pattern.compile(argument), args.length < 3 || !args[2].equals("untimed")));
            case "record" -> RecordSuite.run(argument.isEmpty() ? List.of(1, 64) : List.of(Integer.valueOf(argument)));
            case "stream" -> StreamSuite.run(argument);
            case "uploads" -> UploadsSuite.run(argument.isEmpty() ? UploadsSuite.PEOPLE : Integer.parseInt(argument));
            case "watch" -> WatchSuite.run();
            default -> {
                System.err.println(
                        "Usage: benchmarks/run solver [PATTERN] | doors [PATTERN [GUESTS]] | cliffs [SEED [CASES]] | trips [FILE] | roads DAY OSM LAUNCHER [PATTERN] | nights PLAN OSM DAY LAUNCHER [PATTERN] | fields OSM [LAUNCHER] | gates [PATTERN] | lines [PATTERN [untimed]] | record [ZONES] | stream [throughput|small] | uploads [PEOPLE] | watch");
                System.exit(2);
            }
        }
    }
}
