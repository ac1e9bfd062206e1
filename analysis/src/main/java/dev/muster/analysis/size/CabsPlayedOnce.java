package dev.muster.analysis.size;

import dev.muster.events.Limits;
import dev.muster.events.Outcome;
import dev.muster.events.Reason;
import dev.muster.events.Unserved;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.Simulator;
import dev.muster.simulator.ZoneScript;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays the variants of a plan with the outcomes that the engine gives, but plays the same cabs only once. They take most of the time
 * in an act that also has lines, and are the same in every run that varies a line or its bays. Any number of threads may use it.
 */
public final class CabsPlayedOnce implements Simulator {
    /** One for each of the usual seeds, and one over. */
    private static final int MOST_KEPT = 6;

    private static final int BYTES_AN_EVENT = 1000;
    private static final long MOST_EVENTS =
            Math.min(Limits.WINDOW_EVENTS, Runtime.getRuntime().maxMemory() / MOST_KEPT / BYTES_AN_EVENT);

    /** Whoever asks first plays it, and the others wait. */
    private final class Cabs {
        private final Scenario half;
        private @Nullable List<Outcome> outcomes;

        Cabs(Scenario half) {
            this.half = half;
        }

        synchronized List<Outcome> outcomes() {
            if (outcomes == null) {
                outcomes = played(half, steps -> {});
            }
            return outcomes;
        }
    }

    private final Simulator engine;
    /** The least recently used comes first. */
    private final Map<Scenario, Cabs> kept = new LinkedHashMap<>(16, 0.75f, true);

    public CabsPlayedOnce(Simulator engine) {
        this.engine = engine;
    }

    @Override
    public void play(Scenario scenario, Consumer<Outcome> outcomes) {
        play(scenario, outcomes, steps -> {});
    }

    @Override
    public void play(Scenario scenario, Consumer<Outcome> outcomes, LongConsumer progress) {
        List<ZoneScript> scripts = scenario.scripts();
        if (scripts.size() != 1 || scripts.get(0).events().size() > MOST_EVENTS || !Halves.hasBoth(scripts.get(0))) {
            engine.play(scenario, outcomes, progress);
            return;
        }
        Halves halves = new Halves(scripts.get(0));
        Cabs own = new Cabs(scenario.only(halves.onDemand));
        Cabs cabs = keptOr(own);
        if (cabs.equals(own)) {
            // The other runs play their lines meanwhile.
            own.outcomes();
        }
        List<Outcome> ofLines = played(scenario.only(halves.lines), progress);
        if (hasAFailure(ofLines) || hasAFailure(cabs.outcomes())) {
            // A window that fails does so for both halves.
            engine.play(scenario, outcomes);
        } else {
            halves.join(ofLines, cabs.outcomes(), outcomes);
        }
    }

    private synchronized Cabs keptOr(Cabs fresh) {
        Cabs cabs = kept.computeIfAbsent(fresh.half, half -> fresh);
        if (kept.size() > MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return cabs;
    }

    private List<Outcome> played(Scenario half, LongConsumer progress) {
        List<Outcome> outcomes = new ArrayList<>();
        engine.play(half, outcomes::add, progress);
        return outcomes;
    }

    private static boolean hasAFailure(List<Outcome> outcomes) {
        return outcomes.stream()
                .anyMatch(outcome -> outcome instanceof Unserved left && left.reason() instanceof Reason.WindowFailed);
    }
}
