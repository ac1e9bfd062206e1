package dev.muster.analysis.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.analysis.fixtures.InTurn;
import dev.muster.analysis.fixtures.Inputs;
import dev.muster.events.Reason;
import dev.muster.formats.BadInputException;
import dev.muster.simulator.Simulator;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.Variant;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SizingTest {
    private static final String HOME =
            "home: {service: taxi, crowds: [{people: 20, at: gate, to: station, time: 20:00}], fleet: {cabs: {count: 10, at: gate, speed: 10}}}";
    private static final String STORM =
            "storm: {service: umbrella, crowds: [{people: 5, at: gate, time: 16:00}], shelters: {gate: {capacity: 5}}}";

    private static Sizing search(Input input, Goal goal, Simulator engine) throws Exception {
        List<String> paths = input.plan() == null ? List.of() : List.of("home.fleet.cabs.count");
        List<Dial> dials = Dials.of(input, Variant.USUAL, paths, null, note -> {});
        return new Sizing(new Sizing.Question(input, Variant.USUAL, dials, goal, 3, true), engine, (step, share) -> {});
    }

    @Test
    void theAnswerPassesAndTheValueBelowItFails() throws Exception {
        Sizing sizing = search(Inputs.plan(HOME), Goal.of("85%", null), InTurn.ONE_EACH);
        assertThat(sizing.least()).as("85% of 20").isEqualTo(17);
        assertThat(sizing.text())
                .contains(
                        "\n17 cabs. No dispatcher could do it with fewer than 9, because",
                        "The least number of cabs for home that meets the goal of 85% served is 17. 17 serves 85.00%; 16 serves 80.00%, which falls short.");
        assertThat(sizing.json())
                .contains("\"least\":17", "{\"value\":16,\"meetsGoal\":false,\"requests\":20,\"served\":16");
    }

    @Test
    void aTripFileIsSizedByItsCars() throws Exception {
        Sizing sizing = search(Inputs.trips(10), Goal.of("0.1", null), InTurn.ONE_EACH);
        assertThat(sizing.text())
                .contains("\n1 car. ", "1 serves 10.00%, and there can be no less.")
                .doesNotContain("last arrival");
    }

    @Test
    void aLargerValueThatFellShortIsPointedOut() throws Exception {
        // The floor is 4, so 5 fails and the plan's own 10 passes. The next round tries all between them.
        InTurn unlucky = new InTurn(cabs -> cabs == 9 ? 0 : cabs, new Reason.NoResource());
        Sizing sizing = search(Inputs.plan(HOME), Goal.of("40%", null), unlucky);
        assertThat(sizing.least()).isEqualTo(8);
        assertThat(sizing.text()).contains("More is not always better here: 9 fell short too");
    }

    @Test
    void aShareOutOfReachGivesTheBottleneck() throws Exception {
        Sizing sizing = search(
                Inputs.plan(HOME), Goal.of("50%", null), InTurn.serving(3, new Reason.WindowFailed("too large")));
        assertThat(sizing.least()).isNull();
        assertThat(sizing.text())
                .contains(
                        "The most that was tried, 10, serves 15.00%. 17 people could not be dispatched: too large.",
                        "some went unused and 5 did about as well; this rests on the runs, and is not proven");
    }

    @Test
    void aWaitOutOfReachIsNotBlamedOnTheFleet() throws Exception {
        // The 18th of 20 waits 18 minutes.
        Sizing sizing = search(Inputs.plan(HOME), Goal.of("100%", Duration.ofMinutes(17)), InTurn.ONE_EACH);
        assertThat(sizing.least()).isNull();
        assertThat(sizing.text()).contains("serves 100.00%, nine in ten within 18.0 min. That wait is");
        assertThat(search(Inputs.plan(HOME), Goal.of("100%", Duration.ofMinutes(18)), InTurn.ONE_EACH)
                        .least())
                .isEqualTo(20);
    }

    @Test
    void theOtherActsArePlayedOnce() throws Exception {
        List<String> played = Collections.synchronizedList(new ArrayList<>());
        Sizing sizing = search(Inputs.plan(HOME, STORM), Goal.of("85%", null), (scenario, outcomes) -> {
            scenario.scripts().forEach(script -> played.add(script.zone()));
            InTurn.ONE_EACH.play(scenario, outcomes);
        });
        assertThat(played).containsOnlyOnce("storm").hasSize(1 + sizing.search.runs.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0%", "most"})
    void aGoalIsAShareAboveZero(String served) {
        assertThatThrownBy(() -> Goal.of(served, null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("a share above 0");
    }
}
