package dev.muster.cli;

import dev.muster.simulator.generate.Festival;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.kafka.Replay;
import dev.muster.simulator.report.Narrator;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Start a broker and the service, and play one festival after another.", footer = "  muster demo")
final class DemoCommand extends Action {
    @Option(names = "--pace", paramLabel = "N|max", description = "How many times faster than real time. Default: 12.")
    String pace = "12";

    @Option(names = "--seed", paramLabel = "N", description = "The first festival's seed. Default: 1.")
    long seed = 1;

    @Override
    int run(Console console, Running running) throws Exception {
        double speed = Replay.parsePace(pace);
        Cluster cluster = Stack.namedOrPrivate(running, new ClusterOptions(), console);
        Narrator narrator = new Narrator(console::say);
        for (long day = seed; !console.out().checkError(); day++) {
            new Replay(cluster, "festival-" + day, speed, Duration.ofMinutes(2))
                    .play(Festival.generate(day, 1, true), narrator::accept);
        }
        return 0;
    }
}
