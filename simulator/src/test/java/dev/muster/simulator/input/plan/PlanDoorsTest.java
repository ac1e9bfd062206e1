package dev.muster.simulator.input.plan;

import static dev.muster.simulator.input.plan.Plans.changed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.events.ResourcePosition;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanDoorsTest {
    private static final String STORM = """
            places:
              field: 41.169, -8.676
              hall: 41.170, -8.676
            acts:
              storm:
                service: umbrella
                crowds: [{people: 1320, at: field, time: "16:00"}]
                shelters:
                  hall: {capacity: 660}
                deadline: 5m
            """;

    private final Plans plans = new Plans();

    private List<Double> rates(String plan, String... sets) {
        return Plans.events(plans.read(plan, sets), ResourcePosition.class).stream()
                .map(ResourcePosition::rate)
                .toList();
    }

    private static String hallWith(String keys) {
        return changed(STORM, "capacity: 660", "capacity: 660, " + keys);
    }

    @Test
    void aWidthOrARateBecomesEachSheltersGuestsASecond() {
        // 5 m at 66 a metre a minute is 330 a minute, and at 48 it is 240.
        assertThat(rates(hallWith("door: 5m, count: 2"))).containsExactly(5.5, 5.5);
        assertThat(rates("flow: 48\n" + hallWith("door: 5m"))).containsExactly(4.0);
        assertThat(rates(hallWith("rate: 300/min"))).containsExactly(5.0);
        assertThat(plans.notes).isEmpty();
        assertThat(rates(STORM)).containsOnlyNulls();
    }

    @Test
    void aFlowWithNoWidthIsSaidToBeUnused() {
        assertThat(rates("flow: 48\n" + hallWith("rate: 300/min"))).containsExactly(5.0);
        assertThat(plans.notes).singleElement().asString().contains("line 1: warning: flow is not used");
    }

    @Test
    void setAddsADoorOrAFlowAndSwapsADoorForARate() {
        assertThat(rates(STORM, "storm.shelters.hall.door=5m", "flow=48")).containsExactly(4.0);
        assertThat(rates(hallWith("door: 5m"), "storm.shelters.hall.door=null", "storm.shelters.hall.rate=1800/h"))
                .containsExactly(0.5);
    }

    @Test
    void aSlipGetsItsLineAndItsCause() {
        assertThatThrownBy(() -> plans.read(hallWith("door: 5m, rate: 300/min")))
                .hasMessageContaining("line 9: storm.shelters.hall.rate and door both say how quickly guests enter");
        assertThatThrownBy(() -> plans.read(hallWith("door: 0m")))
                .hasMessageContainingAll("line 9: storm.shelters.hall.door", "a width of zero");
        assertThatThrownBy(() -> plans.read(hallWith("rate: 300")))
                .hasMessageContainingAll("line 9: storm.shelters.hall.rate", "has no unit");
        assertThatThrownBy(() -> plans.read(changed("seats: 50", "seats: 50, door: 1m")))
                .hasMessageContaining("line 14: night.fleet.buses.door is for the umbrella service");
    }

    @Test
    void aDoorOnAPlaceOrAWidthOnAShelterPointsToTheSheltersDoor() {
        for (String set : List.of("places.hall.door=6m", "places.drawn hall.door=6m", "storm.shelters.hall.width=6m")) {
            assertThatThrownBy(() -> rates(STORM, set))
                    .hasMessageContaining("give the shelter a door, as in --set ACT.shelters.NAME.door=6m");
        }
    }

    @Test
    void aRateBesideAWidthOrADoorIsToldHowToTakeOneOut() {
        assertThatThrownBy(() -> rates(hallWith("door: 5m"), "storm.shelters.hall.rate=60/min"))
                .hasMessageContaining("--set 'storm.shelters.hall.door=null'");
        assertThatThrownBy(() -> rates(STORM, "places.hall.width=2m", "places.hall.rate=60/min"))
                .hasMessageContaining("--set 'places.hall.rate=null' or --set 'places.hall.width=null'");
    }
}
