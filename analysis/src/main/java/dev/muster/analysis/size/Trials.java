package dev.muster.analysis.size;

import static java.util.Objects.requireNonNullElse;

import dev.muster.analysis.summary.ActResult;
import dev.muster.analysis.summary.PlanResult;
import dev.muster.analysis.summary.Summary;
import dev.muster.events.Outcome;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.Simulator;
import dev.muster.simulator.ZoneScript;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.Variant;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.Passage;
import dev.muster.simulator.plan.ResourceGroup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Simulates variants of one input, and judges each against the goal. Any number may run at once. */
final class Trials {
    private record Played(ZoneScript script, List<Outcome> outcomes) {}

    final Input input;
    final Goal goal;
    private final String act;
    private final boolean withJson;
    private final Simulator engine;
    /** A plan's other acts as they were first played. They change only if they share a place whose bays are varied. */
    private final Map<String, Played> otherActs = new ConcurrentHashMap<>();

    /** {@code act} is the one to judge, and is empty for a trip file. */
    Trials(Input input, String act, Goal goal, boolean withJson, Simulator engine) {
        this.input = input;
        this.act = act;
        this.goal = goal;
        this.engine = new CabsPlayedOnce(engine);
        this.withJson = withJson;
    }

    /** Its notes are those of the input, which the user has had. */
    Scenario scenario(Variant variant) {
        return input.quietScenario(variant);
    }

    /** The events of what is judged. */
    List<ZoneScript> judged(Scenario scenario) {
        return scenario.scripts().stream().filter(this::isJudged).toList();
    }

    private boolean isJudged(ZoneScript script) {
        return act.isEmpty() || script.zone().equals(act);
    }

    /** Only a run that is {@code shown} says why it fell short, or has its JSON, for which the other acts are played too. */
    Run run(Variant variant, boolean shown, LongConsumer progress) {
        boolean whole = shown && withJson;
        Scenario scenario = scenario(variant);
        Summary summary = new Summary(scenario);
        if (whole) {
            play(scenario, summary, progress);
        } else {
            judged(scenario).forEach(script -> engine.play(scenario.only(script), summary, progress));
        }
        PlanResult plan = summary.plan();
        String json = whole ? summary.json() : "";
        return plan == null ? ofTrips(summary, json) : ofAct(plan.act(act), shown, json);
    }

    void play(Scenario scenario, Consumer<Outcome> outcomes, LongConsumer progress) {
        for (ZoneScript script : scenario.scripts()) {
            if (isJudged(script)) {
                engine.play(scenario.only(script), outcomes, progress);
            } else {
                Played first = otherActs.computeIfAbsent(script.zone(), zone -> played(scenario, script));
                (first.script.equals(script) ? first : played(scenario, script)).outcomes.forEach(outcomes);
            }
        }
    }

    private Played played(Scenario scenario, ZoneScript script) {
        List<Outcome> outcomes = new ArrayList<>();
        engine.play(scenario.only(script), outcomes::add);
        return new Played(script, outcomes);
    }

    private Run ofTrips(Summary summary, String json) {
        double share = summary.total().servedShare();
        double mean = share == 0 ? Double.NaN : summary.rides().meanWait();
        double p90 = share == 0 ? Double.NaN : summary.rides().waitAt(0.9);
        String advice = requireNonNullElse(summary.total().causes().advice(), "");
        return new Run(
                share,
                mean,
                p90,
                "",
                Double.NaN,
                goal.isMetBy(share, p90),
                advice,
                List.of(),
                Set.of(),
                Set.of(),
                json);
    }

    private Run ofAct(ActResult result, boolean shown, String json) {
        double share = result.inTimeShare();
        double p90 = result.waitAt(0.9);
        boolean met = goal.isMetBy(share, p90);
        Set<String> withIdleMembers = result.act.groups().stream()
                .filter(group -> group.members().keySet().stream().anyMatch(id -> result.takenBy(id) == 0))
                .map(ResourceGroup::name)
                .collect(Collectors.toSet());
        return new Run(
                share,
                result.meanWait(),
                p90,
                result.lastArrivalClock(),
                result.cost(),
                met,
                shown && !met ? result.bottleneck() : "",
                result.stopUses(),
                withIdleMembers,
                withoutQueue(result.act),
                json);
    }

    /** A wait of no more than a window is as good as none. */
    private static Set<String> withoutQueue(Act act) {
        Set<String> names = act.passages().stream().map(Passage::name).collect(Collectors.toCollection(HashSet::new));
        act.requests().stream()
                .flatMap(request -> Stream.ofNullable(request.walk()))
                .flatMap(walk -> walk.passings().stream())
                .filter(passing -> passing.waitMillis() > act.window().toMillis())
                .forEach(passing -> names.remove(passing.passage().name()));
        return names;
    }
}
