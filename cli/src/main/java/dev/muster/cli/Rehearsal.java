package dev.muster.cli;

import dev.muster.cli.deployment.ClusterOptions;
import dev.muster.cli.deployment.DataFolder;
import dev.muster.cli.deployment.Deployment;
import dev.muster.cli.deployment.ServiceOptions;
import dev.muster.cli.process.Console;
import dev.muster.cli.process.StartedParts;
import dev.muster.service.web.WebSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs small examples of a command, so that the launcher can list the classes that it loads and make a class-data
 * archive of them. The arguments are the command, the examples' folder, and an empty folder to work in.
 */
public final class Rehearsal {
    /** A few people on streets, by the rules that large plans use most. */
    private static final String PLAN = """
            # Most plans have a comment.
            festival: Rehearsal
            date: 2026-06-20
            timezone: Europe/Lisbon
            map: town.map
            places:
              gate: {lat: 39.01112, lon: -12.00316, bays: 2}
              stile: {lat: 39.01100, lon: -12.00400, width: 1m}
              arch: {lat: 39.01050, lon: -12.00350, width: 1m}
              quay: {lat: 38.99859, lon: -12.00197}
              town: {lat: 39.00615, lon: -11.98922, radius: 450m}
            acts:
              rides:
                service: taxi
                crowds:
                  - {people: 60, at: gate, to: {quay: 50%, town: 50%}, time: "23:00", over: 5m, party: 1-4}
                fleet:
                  buses: {count: 1, seats: 20, at: gate}
                  cabs: {count: 3, seats: 4, at: town}
                maxWait: 10m
                stopTime: 45s
              line:
                service: taxi
                crowds:
                  - {people: 30, from: town, via: stile or arch, at: gate, to: quay, time: "23:00", over: 5m}
                fleet:
                  buses: {count: 2, seats: 20, line: [gate, quay]}
              shower:
                service: umbrella
                crowds:
                  - {people: 20, at: town, time: "16:00", over: 1m, speed: 1.0-1.6}
                shelters:
                  hall: {at: town, capacity: 15, door: 1m}
                deadline: 9m
            """;

    /** A ring of streets through the plan's places. */
    private static final String RING = """
            <osm version="0.6">
              <node id="1" lat="39.0112" lon="-12.0050"/>
              <node id="2" lat="39.0062" lon="-11.9890"/>
              <node id="3" lat="38.9985" lon="-12.0020"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/></way>
              <way id="2"><nd ref="3"/><nd ref="1"/><tag k="highway" v="residential"/></way>
            </osm>
            """;

    private Rehearsal() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Muster.setUpProcess();
        System.exit(run(args[0], Path.of(args[1]), Path.of(args[2]), Console.system()) ? 0 : 1);
    }

    /** Returns whether every example ran. */
    static boolean run(String command, Path examples, Path work, Console console)
            throws IOException, InterruptedException {
        Files.copy(examples.resolve("harbour-days/town.map"), work.resolve("town.map"));
        String plan = Files.writeString(work.resolve("plan.yaml"), PLAN).toString();
        String outcomes = work.resolve("outcomes.jsonl").toString();
        Path streets = Files.createDirectory(work.resolve("streets"));
        Files.writeString(streets.resolve("nodes.csv"), "id,lat,lon\n1,39,-12\n2,39.001,-12\n");
        Files.writeString(streets.resolve("edges.csv"), "from,to,seconds,metres\n1,2,12,111\n2,1,12,111\n");
        String ring = Files.writeString(work.resolve("ring.osm"), RING).toString();
        List<List<String>> runs = switch (command) {
            case "solve" ->
                List.of(
                        List.of("solve", examples.resolve("taxi.txt").toString()),
                        List.of("solve", examples.resolve("rain.txt").toString(), "--json"),
                        List.of("solve", examples.resolve("trips.csv").toString(), "--seats", "4"),
                        List.of("map", streets.toString()),
                        // The second time, the map comes from the cache.
                        List.of("solve", plan, "--map", ring),
                        List.of("solve", plan, "--map", ring),
                        List.of("solve", plan, "--out", outcomes),
                        List.of("verify", plan, outcomes));
            case "replay" -> {
                // An empty file of settings, in place of any that MUSTER_CONFIG names.
                String settings =
                        Files.createFile(work.resolve("kafka.properties")).toString();
                yield List.of(List.of("replay", plan, "--out", outcomes, "--kafka-config", settings));
            }
            default -> throw new IllegalArgumentException("no rehearsal of " + command);
        };
        if (!command.equals("replay")) {
            return allSucceed(runs, console);
        }
        // A rehearsal must never reach a cluster that the environment names.
        if (new ClusterOptions().isGiven() || !allSucceed(runs, console)) {
            return false;
        }
        return replaysAsDemoDoes(runs.get(0), console);
    }

    private static boolean allSucceed(List<List<String>> runs, Console console) {
        return runs.stream().allMatch(words -> Muster.run(console, words.toArray(String[]::new)) == 0);
    }

    /** With the page, and with the map sent through Kafka. */
    private static boolean replaysAsDemoDoes(List<String> replay, Console console)
            throws IOException, InterruptedException {
        try (StartedParts running = new StartedParts(console)) {
            DataFolder data = running.add(DataFolder.temporary());
            Deployment demo = Deployment.start(
                    running, data, new ClusterOptions(), 0, new ServiceOptions(), WebSettings.onLoopback(0));
            List<String> words = new ArrayList<>(replay);
            words.addAll(List.of("--kafka", demo.cluster().servers()));
            return allSucceed(List.of(words), console);
        }
    }
}
