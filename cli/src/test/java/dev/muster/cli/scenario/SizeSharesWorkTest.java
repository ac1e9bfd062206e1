package dev.muster.cli.scenario;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.analysis.size.CabsPlayedOnce;
import dev.muster.cli.process.LocalEngine;
import dev.muster.events.Outcome;
import dev.muster.events.Policy;
import dev.muster.formats.places.Terrain;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.Simulator;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.Variant;
import dev.muster.simulator.input.plan.PlanFiles;
import dev.muster.simulator.plan.PlannedRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the runs of a search share must leave each as it would be alone. */
class SizeSharesWorkTest {
    private static final String BUSES = "last-song.fleet.buses.count";

    private static List<Outcome> outcomes(Simulator engine, Scenario scenario) {
        List<Outcome> outcomes = new ArrayList<>();
        engine.play(scenario, outcomes::add);
        return outcomes;
    }

    private static Scenario act(Scenario plan, String name) {
        return plan.only(plan.scripts().stream()
                .filter(script -> script.zone().equals(name))
                .findFirst()
                .orElseThrow());
    }

    private static List<PlannedRequest> requests(Scenario scenario, String act) {
        return requireNonNull(scenario.plan()).act(act).requests();
    }

    @Test
    void linesAndCabsPlayedApartHaveTheOutcomesOfTheWhole() throws IOException {
        int withBoth = 0;
        for (int seed = 0; seed < 400; seed++) {
            SeededPlan plan = new SeededPlan(seed, seed % 3 == 2);
            if (plan.yaml.contains("line0") && plan.yaml.contains("cabs0")) {
                withBoth++;
                Variant variant = new Variant(null, null, seed % 4 == 0 ? Policy.LEAST_WAIT : null, null, null);
                Scenario scenario = FloorTest.read(plan.yaml).scenario(variant, note -> {});
                assertThat(outcomes(new CabsPlayedOnce(LocalEngine::play), scenario))
                        .as(plan.yaml)
                        .isEqualTo(outcomes(LocalEngine::play, scenario));
            }
        }
        assertThat(withBoth).isGreaterThan(30);
    }

    @Test
    void twoFleetsOfBusesOnAMapShareTheirCrowdAndOnePlayOfTheCabs() throws IOException {
        Input example = Input.example(Terrain.NONE, PlanFiles.MOST_HEADS);
        Scenario few = example.quietScenario(Variant.USUAL.with(BUSES, "5"));
        Scenario many = example.quietScenario(Variant.USUAL.with(BUSES, "30"));
        assertThat(requests(many, "last-song")).isSameAs(requests(few, "last-song"));
        List<Scenario> played = new ArrayList<>();
        Simulator sharing = new CabsPlayedOnce((half, outcomes) -> {
            played.add(half);
            LocalEngine.play(half, outcomes);
        });
        outcomes(sharing, act(few, "last-song"));
        assertThat(outcomes(sharing, act(many, "last-song")))
                .isEqualTo(outcomes(LocalEngine::play, act(many, "last-song")));
        assertThat(played).as("the lines twice, and the cabs once").hasSize(3);
    }

    @Test
    void aPlanThatKeepsItsCrowdsHasTheEventsOfOneThatIsReadAfresh() throws IOException {
        Map<String, String> values = Map.of("maxWait", "7m", "width", "0.7m", "door", "0.7m", "rate", "7/min");
        for (int seed = 0; seed < 30; seed++) {
            SeededPlan plan = new SeededPlan(seed, seed % 2 == 0);
            Input input = FloorTest.read(plan.yaml);
            List<Variant> variants = new ArrayList<>(List.of(
                    Variant.USUAL, Variant.USUAL.withSeed(99), Variant.USUAL.with("home.crowds.1.over", "11m")));
            List<String> paths = new ArrayList<>(plan.paths);
            paths.addAll(plan.openings);
            for (String path : paths) {
                String key = path.substring(path.lastIndexOf('.') + 1);
                variants.add(Variant.USUAL.with(path, key.equals("count") ? "0" : values.getOrDefault(key, "7")));
            }
            for (Variant variant : variants) {
                input.quietScenario(Variant.USUAL);
                assertThat(input.quietScenario(variant).scripts())
                        .as("%s%s", plan.yaml, variant)
                        .isEqualTo(input.scenario(variant, note -> {}).scripts());
            }
        }
    }

    @Test
    void baysThatOnlyACrowdWritesOutHoldInEveryRun() throws IOException {
        Input input = FloorTest.read("""
                places: {gate: {lat: 0, lon: 0}, station: {lat: 0.05, lon: 0}}
                acts:
                  home:
                    service: taxi
                    crowds: [{people: 40, at: {lat: 0, lon: 0, bays: 1}, to: station, time: 23:00}]
                    fleet: {buses: {count: 4, seats: 20, line: [gate, station], drive: [10m, 10m]}}
                """);
        input.quietScenario(Variant.USUAL);
        assertThat(input.quietScenario(Variant.USUAL).scripts())
                .isEqualTo(input.scenario(Variant.USUAL, note -> {}).scripts());
    }
}
