package dev.muster.cli.live;

import dev.muster.cli.deployment.ClusterOptions;
import dev.muster.cli.deployment.PrivateCluster;
import dev.muster.cli.process.Console;
import dev.muster.cli.process.LocalEngine;
import dev.muster.cli.process.ProgressBar;
import dev.muster.cli.process.StartedParts;
import dev.muster.cli.process.Subcommand;
import dev.muster.cli.scenario.ResultOptions;
import dev.muster.cli.scenario.ScenarioOptions;
import dev.muster.events.Outcome;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.kafka.Pace;
import dev.muster.simulator.kafka.Replay;
import dev.muster.simulator.kafka.RunName;
import dev.muster.simulator.kafka.ZoneOrder;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Publish a scenario to Kafka and gather its outcomes.",
            "Without --kafka, it starts a private broker and service on free ports."
        },
        footer = "  muster replay examples/taxi.txt")
public final class ReplayCommand extends Subcommand {
    @Mixin
    ScenarioOptions options;

    @Mixin
    ResultOptions results;

    @Mixin
    ClusterOptions kafka;

    @Option(names = "--pace", paramLabel = "N|max", description = "How many times faster than real time. Default: max.")
    String pace = "max";

    @Option(names = "--run", paramLabel = "NAME", description = "The run's name. Default: a fresh one.")
    @Nullable
    String run;

    @Option(names = "--timeout", paramLabel = "TIME", description = "How long to wait without progress. Default: 2m.")
    Duration timeout = Replay.USUAL_TIMEOUT;

    @Override
    public int run(Console console, StartedParts running) throws Exception {
        double speed = Pace.parse(pace);
        RunName name = run == null ? RunName.fresh("replay") : RunName.chosen(run);
        PrivateCluster own = kafka.isGiven() ? null : new PrivateCluster(running, kafka);
        Scenario scenario = options.read(console);
        if (own != null || scenario.roadTerms().anyMatch(terms -> terms.map() == null)) {
            scenario.requireItsMap();
        }
        return results.report(scenario, options.input, console, outcomes -> {
            Replay replay = replayOn(own == null ? null : own.await(console), name, new Pace(speed));
            running.interruptOnSignal();
            ZoneOrder ordered = new ZoneOrder(scenario, outcomes);
            try (ProgressBar bar = console.progress("windows", scenario.windows())) {
                replay.play(scenario, new Replay.Listener() {
                    @Override
                    public void outcome(Outcome outcome) {
                        ordered.accept(outcome);
                        bar.countWindow(outcome);
                    }

                    @Override
                    public void warn(String message) {
                        bar.note("muster: warning: " + message);
                    }
                });
            } catch (InterruptedException stopped) {
                ordered.flush();
                throw stopped;
            }
            running.beginClosing();
        });
    }

    private Replay replayOn(PrivateCluster.@Nullable Started own, RunName name, Pace speed)
            throws IOException, InterruptedException {
        return own == null
                ? new Replay(kafka.withAService(), name, speed, timeout, LocalEngine::play)
                : new Replay(own.cluster(), name, speed, timeout, LocalEngine::play, own::lendMapOf);
    }
}
