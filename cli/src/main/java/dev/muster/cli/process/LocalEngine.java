package dev.muster.cli.process;

import dev.muster.engine.Zone;
import dev.muster.events.Outcome;
import dev.muster.simulator.Pipe;
import dev.muster.simulator.Scenario;
import java.util.function.Consumer;

/** The engine in this process, with no Kafka. */
public final class LocalEngine {
    private static final int MOST_AHEAD = 32_768;

    private LocalEngine() {}

    public static void play(Scenario scenario, Consumer<Outcome> outcomes) {
        scenario.scripts().forEach(script -> Zone.play(script.events(), scenario.map(), outcomes));
    }

    /** The same, with the outcomes taken on a second thread. For a run that has the machine to itself. */
    public static void playOnTwoThreads(Scenario scenario, Consumer<Outcome> outcomes) {
        try (Pipe<Outcome> pipe = new Pipe<>(MOST_AHEAD, outcomes)) {
            play(scenario, pipe);
            pipe.finish();
        }
    }
}
