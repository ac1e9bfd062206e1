package dev.muster.analysis.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.analysis.fixtures.InTurn;
import dev.muster.analysis.fixtures.Inputs;
import dev.muster.events.Demand;
import dev.muster.events.Event;
import dev.muster.events.Reason;
import dev.muster.simulator.Simulator;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.Variant;
import dev.muster.simulator.input.plan.Overrides;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.junit.jupiter.api.Test;

/** The dials and floors of passages and doors. */
class OpeningsTest {
    private static final String BUSES = "home.fleet.buses.count";
    private static final String BRIDGE = "places.footbridge.width";

    /** Every walk is of no length, and a ride takes 10 minutes, so the crowd has 20 minutes to pass. */
    private static final Input PLAN = Inputs.read("festival.yaml", """
            festival: Fest
            date: 2026-06-20
            places:
              stage: {lat: 0, lon: 0}
              north gate: {lat: 0, lon: 0, width: 10m}
              south gate: {lat: 0, lon: 0, rate: 100/min}
              footbridge: {lat: 0, lon: 0, width: 4m}
              stop: {lat: 0, lon: 0}
              station: {lat: 0.05, lon: 0}
            acts:
              home:
                service: taxi
                crowds:
                  - {people: 6600, party: 4, from: stage, via: [north gate or south gate, footbridge], at: stop, to: station, time: "20:00", arriveBy: "20:30"}
                fleet:
                  buses: {count: 200, seats: 50, line: [stop, station], drive: [10m, 10m], board: 0s, alight: 0s}
                stopTime: 0s
                maxWait: 5m
              storm:
                service: umbrella
                crowds: [{people: 1000, at: stage, time: "16:00"}]
                shelters:
                  hall: {at: stage, count: 1, capacity: 2000, door: 1m}
                deadline: 5m
            """);

    private static Floor floor(String path, String... set) {
        Variant variant = Variant.USUAL;
        for (var value : Overrides.parse(List.of(set)).entrySet()) {
            variant = variant.with(value.getKey(), value.getValue());
        }
        Dial dial = Dials.of(PLAN, variant, List.of(path), null, note -> {}).get(0);
        return FloorSearch.of(PLAN, variant, dial, new Goal(1, null));
    }

    private static String least(Floor floor) {
        return floor.dial().text(floor.value());
    }

    @Test
    void aPassageMustPassItsPeopleInTheTimeThatTheRideLeaves() {
        // 6,600 ÷ 20 min = 330 a minute, which is 5 m at 66. At 4.9 m it is 323.4, and 6,468 in all.
        Floor floor = floor(BRIDGE);
        assertThat(least(floor)).isEqualTo("5.0 m");
        assertThat(floor.because())
                .contains(
                        "less than 5.0 m, because with a width of 4.9 m at footbridge, 6,600 people must pass the footbridge between 20:00:00 and 20:20:00",
                        "at 323.4 people a minute, at most 6,468 pass in 20 min; that leaves 132");
    }

    @Test
    void passagesSideBySideShareTheCrowd() {
        // Of the 330 a minute the south gate takes 100, and 230 ÷ 66 is 3.48 m. A north gate of 2 m takes 132.
        assertThat(least(floor("places.north gate.width", BRIDGE + "=6m"))).isEqualTo("3.5 m");
        assertThat(least(floor("places.south gate.rate", BRIDGE + "=6m", "places.north gate.width=2m")))
                .isEqualTo("198/min");
    }

    @Test
    void theLinkThatBindsIsNamed() {
        Floor buses = floor(BUSES);
        assertThat(buses.rulesOutAll()).isTrue();
        assertThat(buses.because()).contains("More buses will not help: the footbridge passes 264 people a minute.");
        assertThat(floor("places.north gate.width").because())
                .contains("More width at north gate will not help: the footbridge passes 264");
        assertThat(floor(BUSES, "places.north gate.width=1m").because())
                .contains("the north gate and the south gate together pass 166 people a minute");
    }

    @Test
    void tooFewBusesRuleOutEveryWidth() {
        // A bus can deliver at 20:10 and 20:30, so 60 of them carry 6,000.
        Floor floor = floor(BRIDGE, BUSES + "=60");
        assertThat(floor.rulesOutAll()).isTrue();
        assertThat(floor.because()).contains("The bottleneck is the number of vehicles");
    }

    @Test
    void aProofCountsInWholeSeconds() {
        // The first party is through the gates a fraction of a second after 20:00, and the buses' time runs from about
        // then.
        Floor floor = floor(BUSES, BRIDGE + "=7m", "places.stop.lat=0.001", "home.crowds.1.arriveBy=20:45");
        assertThat(floor.because()).contains("that it has").doesNotContainPattern("\\d\\.\\d+ s");
    }

    @Test
    void aWidthIsNotRuledOutByThoseWhoWouldGiveUpAtTheStopIfItWereWider() {
        // All at once, 70 buses take 3,500 within the maxWait. A narrow bridge holds the rest until they are back.
        assertThat(floor(BRIDGE, BUSES + "=70", "home.crowds.1.arriveBy=22:00").rulesOutAll())
                .isFalse();
    }

    @Test
    void aDoorMustAdmitItsGuestsByTheDeadline() {
        // One enters at once, and 999 in 5 minutes are 199.8 a minute, or 3.03 m.
        assertThat(least(floor("storm.shelters.hall.door"))).isEqualTo("3.1 m");
        assertThat(least(floor("storm.shelters.hall.rate", "storm.shelters.hall.door=null")))
                .isEqualTo("200/min");
    }

    @Test
    void doorsCountInTheFloorsOfShelters() {
        // A door of 1 m admits 1 + 5 × 66 = 331.
        assertThat(floor("storm.shelters.hall.count").value()).isEqualTo(4);
        Floor room = floor("storm.shelters.hall.capacity");
        assertThat(room.rulesOutAll()).isTrue();
        assertThat(room.because())
                .contains("More room in hall will not help: the doors of the hall pass 66 people a minute.");
        assertThat(floor("storm.shelters.hall.door", "storm.shelters.hall.capacity=900")
                        .because())
                .contains("The bottleneck is the room in the shelters");
    }

    @Test
    void whatCannotBeSizedIsRefused() {
        assertThatThrownBy(() -> floor("places.south gate.width"))
                .hasMessageContaining("a rate; vary places.south gate.rate");
        assertThatThrownBy(() -> floor("storm.shelters.hall.rate"))
                .hasMessageContaining("a door; vary storm.shelters.hall.door");
        assertThatThrownBy(() -> floor("places.station.width")).hasMessageContaining("no crowd passes there");
        assertThatThrownBy(() -> floor("home.fleet.buses.door")).hasMessageContaining("only shelters have a door");
    }

    @Test
    void aPassageIsSizedOnlyIfItsPeopleCanBeTooLate() {
        String anyTime = "home.crowds.1.arriveBy=null";
        String othersInAHurry = "home.crowds=[{people: 9, from: stage, via: [north gate], at: stop, to: station,"
                + " time: '20:00', arriveBy: '20:30'},"
                + " {people: 9, from: stage, via: [footbridge], at: stop, to: station, time: '20:00'}]";
        for (String[] endless : new String[][] {{anyTime}, {anyTime, "home.fleet.buses.every=5m"}, {othersInAHurry}}) {
            assertThatThrownBy(() -> floor(BRIDGE, endless))
                    .hasMessageContaining("give the crowds that pass it an arriveBy");
        }
        for (String end : List.of("departs=['20:30']", "shift=19:00-21:00")) {
            assertThat(floor(BRIDGE, anyTime, "home.fleet.buses." + end).rulesOutAll())
                    .isFalse();
        }
    }

    /** A dispatcher that serves {@code peak} of the 20 at 1.7 m, and one fewer for each 0.1 m more or less. */
    private static Sizing sizedWithAPeakOf(int peak) throws Exception {
        Input plan = Inputs.read("festival.yaml", """
                date: 2026-06-20
                places:
                  stop: {lat: 0, lon: 0}
                  exit: {lat: 0, lon: 0, width: 2m}
                  station: {lat: 0.05, lon: 0}
                acts:
                  home:
                    service: taxi
                    crowds: [{people: 20, from: stop, via: exit, at: stop, to: station, time: "20:00", arriveBy: "23:00"}]
                    fleet: {cabs: {count: 20, at: stop, speed: 10}}
                """);
        Simulator engine = (scenario, outcomes) -> {
            // The 19 behind the first take 19 ÷ (1.1 × width) seconds to pass.
            LongSummaryStatistics asked = scenario.scripts().get(0).events().stream()
                    .filter(Demand.class::isInstance)
                    .mapToLong(Event::time)
                    .summaryStatistics();
            double width = 19_000 / 1.1 / (double) (asked.getMax() - asked.getMin());
            int off = (int) Math.abs(Math.round(10 * width) - 17);
            InTurn.serving(Math.max(0, peak - off), new Reason.NoResource()).play(scenario, outcomes);
        };
        List<Dial> dials = Dials.of(plan, Variant.USUAL, List.of("places.exit.width"), null, note -> {});
        return new Sizing(
                new Sizing.Question(plan, Variant.USUAL, dials, new Goal(1, null), 1, true),
                engine,
                (step, share) -> {});
    }

    @Test
    void aWidthThatPassesIsFoundBetweenTwoThatFail() throws Exception {
        assertThat(sizedWithAPeakOf(20).least()).isEqualTo(17);
    }

    @Test
    void ifNoWidthPassesTheBestIsExplainedAndNothingIsClaimedOfTheRest() throws Exception {
        assertThat(sizedWithAPeakOf(18).text())
                .contains(
                        "No width of exit for home that was tried meets",
                        "The best that was tried, 1.7 m, serves 90.00%")
                .contains("With 1.7 m: 2 people", "is not proven")
                .doesNotContain("went unused");
    }
}
