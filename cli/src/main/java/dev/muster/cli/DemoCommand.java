package dev.muster.cli;

import dev.muster.service.web.WebSettings;
import dev.muster.simulator.generate.Festival;
import dev.muster.simulator.kafka.Replay;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Start a broker, the service and its dashboard, and play one festival after another.",
            "It takes other ports if the usual ones are in use, and leaves nothing behind."
        },
        footer = "  muster demo")
final class DemoCommand extends Action {
    @Option(names = "--pace", paramLabel = "N|max", description = "How many times faster than real time. Default: 12.")
    String pace = "12";

    @Option(names = "--seed", paramLabel = "N", description = "The first festival's seed. Default: 1.")
    long seed = 1;

    @Mixin
    WebOptions web;

    @Override
    int run(Console console, Running running) throws Exception {
        double speed = Replay.parsePace(pace);
        WebSettings http = web.settings(Ports.preferring(WebOptions.USUAL_PORT));
        console.note("Starting Kafka and the dispatch service...");
        Stack stack = Stack.start(
                running,
                running.add(DataFolder.temporary()),
                new ClusterOptions(),
                Ports.preferring(Stack.KAFKA_PORT),
                new ServiceOptions(),
                http);
        console.say("Watch the festival at " + web.url(stack.service().port()));
        console.note("Kafka is at " + stack.cluster().servers() + ". Ctrl-C stops.");
        for (long day = seed; ; day++) {
            Replay replay =
                    new Replay(stack.cluster(), Replay.freshRun("festival-" + day), speed, Replay.USUAL_TIMEOUT);
            replay.play(Festival.generate(day, 1, true), outcome -> {});
            Thread.sleep(Duration.ofSeconds(5).toMillis());
        }
    }
}
