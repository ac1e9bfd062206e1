package dev.muster.cli.scenario;

import static dev.muster.cli.harness.TwoStops.home;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.muster.cli.harness.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the queue stands. The stage, the gate, the footbridge and the stop lie 120 m apart, and the station 6,000 m beyond. */
class QueuesTest {
    @TempDir
    Path folder;

    private Path plan(String gate, String footbridge, String act) throws IOException {
        return Files.writeString(folder.resolve("festival.yaml"), """
                date: 2026-06-20
                timezone: UTC
                places:
                  stage: {lat: 0, lon: 0}
                  gate: {lat: 0.0010792, lon: 0, %s}
                  footbridge: {lat: 0.0021584, lon: 0, %s}
                  stop: {lat: 0.0032376, lon: 0}
                  station: {lat: 0.0571968, lon: 0}
                acts:
                  home: {%s}
                """.formatted(gate, footbridge, act));
    }

    /** 600 set out at 23:00, and walk each 120 m in 100 s. The drive takes 600 s. */
    private Path walking(String gate, String footbridge, int cabs) throws IOException {
        return plan(gate, footbridge, """
                service: taxi, window: 10s, maxWait: 5m, fleet: {cabs: {count: %d, at: stop, speed: 10}}, \
                crowds: [{people: 600, from: stage, via: [gate, footbridge], at: stop, to: station, time: '23:00', speed: 1.2}]\
                """.formatted(cabs));
    }

    /** So many guests all reach the hall, at the footbridge, after 240 / 2.42 = 99.2 s. */
    private Path sheltering(int guests, String hall, String deadline) throws IOException {
        return plan("radius: 0m", "radius: 0m", """
                service: umbrella, crowds: [{people: %d, at: stage, time: '23:00', speed: 2.42}], \
                shelters: {hall: {at: footbridge, %s}}, %s\
                """.formatted(guests, hall, deadline));
    }

    private String report(Path plan) throws IOException {
        Cli.run("solve", plan, "--report", folder.resolve("plan.html")).ok();
        return Files.readString(folder.resolve("plan.html"));
    }

    @Test
    void eachPassageHasItsQueueAndTheJourneyRunsFromTheStage() throws IOException {
        JsonNode act = home(walking("rate: 120/min, radius: 5m", "rate: 60/min", 600));
        // All come to the gate together, and the first goes straight in. The last waits for 599 × 0.5 s.
        JsonNode gate = act.at("/byPassage/gate");
        assertThat(gate.get("longestQueue").asInt()).isEqualTo(599);
        assertThat(gate.get("longestWait").asDouble()).isCloseTo(299.5, within(0.01));
        assertThat(gate.get("peakDensity").asDouble()).isCloseTo(599 / (Math.PI * 5 * 5), within(1e-9));
        // They come to the footbridge twice as fast as it passes them, so half are left when the last comes.
        JsonNode footbridge = act.at("/byPassage/footbridge");
        assertThat(footbridge.get("longestQueue").asInt()).isEqualTo(300);
        assertThat(footbridge.get("meanWait").asDouble()).isCloseTo(299.5 / 2, within(0.01));
        assertThat(footbridge.has("peakDensity")).isFalse();
        // One a second comes to the stop, and is sent off every 10 s.
        assertThat(act.at("/byStop/stop/longestQueue").asInt()).isBetween(9, 10);
        // 300 s of walking, 1.5 s in the passages, 299.5 s in their queues on average, and the drive.
        assertThat(act.get("meanJourney").asDouble() - act.get("meanWait").asDouble())
                .isCloseTo(300 + 1.5 + 299.5 + 600, within(0.1));
        assertThat(act.get("lastArrival").asDouble()).isBetween(300 + 1.5 + 599 + 600.0, 300 + 1.5 + 599 + 610.1);
    }

    @ParameterizedTest
    @CsvSource({"120/min, 60/min, footbridge", "60/min, 120/min, gate"})
    void theSlowestPassageBindsWhereverTheQueueIsLongest(String gate, String footbridge, String slowest)
            throws IOException {
        assertThat(home(walking("rate: " + gate, "rate: " + footbridge, 600))
                        .get("bottleneck")
                        .asText())
                .startsWith("More cabs will not help: the " + slowest + " passes 60 people a minute. ");
    }

    /**
     * The nth waits n / 2 s at the gate, and n × (2/3 − 1/2) s at the footbridge. So the gate is the last to hold up those from 120
     * to 360 for a minute, and yet the last is through the footbridge after 400 s whatever the gate passes.
     */
    @Test
    void aGateThatOnlyFeedsASlowerPassageIsNotNamed() throws IOException {
        assertThat(home(walking("rate: 120/min", "rate: 90/min", 600))
                        .get("bottleneck")
                        .asText())
                .startsWith("More cabs will not help: the footbridge passes 90 people a minute. ");
    }

    @Test
    void compareGivesTheQueueAtAPassageAndTheJourney() throws IOException {
        // All come to the gate together, and the first goes straight in.
        Path plan = walking("rate: 120/min", "rate: 60/min", 600);
        assertThat(Cli.run("compare", plan, "--set", "home.crowds.1.people=200,400")
                        .ok())
                .containsPattern("mean journey +longest queue +at a passage.*\\Rhome .* 199 .*\\Rhome .* 399 ");
    }

    @Test
    void tooFewCabsAreNamedBeforeThePassage() throws IOException {
        assertThat(home(walking("rate: 120/min", "rate: 60/min", 10))
                        .get("bottleneck")
                        .asText())
                .matches("590 people found every vehicle busy.* On the way to the stop, people queue for up to 10"
                        + " minutes: the footbridge passes 60 people a minute. People give up at a stop .*");
    }

    /**
     * One a second reaches the stop, the last after 900.5 s, and the drive takes 200 s each way. So 601 cabs have everyone home by
     * 1,111 s, which is before 23:19. With 340, the last waits for a cab to drive back, at most 210 s, and is late.
     * At 23:15 many are late with any fleet, and a cab is left over.
     */
    @ParameterizedTest
    @CsvSource({"340, 23:19, false", "601, 23:19, true", "601, 23:15, true"})
    void moreCabsWillHelpThoseWhomAShortWaitMakesLate(int cabs, String arriveBy, boolean passageBinds)
            throws IOException {
        JsonNode act = home(plan("rate: 120/min", "rate: 60/min", """
                service: taxi, window: 10s, fleet: {cabs: {count: %d, at: stop, speed: 30}}, crowds: [{people: 600, \
                from: stage, via: [gate, footbridge], at: stop, to: station, time: '23:00', speed: 1.2, arriveBy: '%s'}]\
                """.formatted(cabs, arriveBy)));
        assertThat(act.get("longestWait").asDouble()).isLessThan(210);
        String bottleneck = act.get("bottleneck").asText();
        assertThat(bottleneck).contains("the footbridge passes 60 people a minute");
        assertThat(bottleneck.contains("More cabs will not help"))
                .as(bottleneck)
                .isEqualTo(passageBinds);
    }

    @Test
    void onlyOverTwoASquareMetreIsWarnedOf() throws IOException {
        // 599 people are 2.03 a square metre within 9.7 m, and 1.99 within 9.8 m.
        assertThat(Cli.run("solve", walking("rate: 120/min, radius: 9.7m", "rate: 60/min", 600))
                        .ok())
                .contains("home: Warning: The queue at gate reaches 2.1 people a square metre at 23:02")
                .containsPattern("at a passage.*\\Rhome .* 599 ")
                .containsPattern("gate \\(passage\\) +600 +120 +599 +23:02 +5.0 min +2.1");
        assertThat(home(walking("rate: 120/min, radius: 9.8m", "rate: 60/min", 600))
                        .has("warnings"))
                .isFalse();
    }

    @Test
    void theReportChartsAndMapsThePassagesAndSaysWhatItLeavesOut() throws IOException {
        assertThat(report(walking("width: 2m, radius: 5m", "rate: 60/min", 600)))
                .contains("The queue at each passage", "queue crowded", ">gate: 599<", "<b>Warning.</b>")
                .contains("gate passes 132 people a minute (2 m × 66 a metre)")
                .contains("no safety certificate", "Pushing, panic and slowing along a crowded path are not modelled")
                .doesNotContain("NaN");
    }

    @Test
    void aGuestQueuesFromTheEndOfTheWalkUntilTheEntry() throws IOException {
        // They enter at 100, 101 and so on, the last at 199 s.
        Path plan = sheltering(100, "capacity: 100, rate: 60/min", "deadline: 5m");
        JsonNode act = home(plan);
        assertThat(act.at("/byDoor/hall/longestQueue").asInt()).isEqualTo(100);
        assertThat(act.at("/byDoor/hall/longestWait").asDouble()).isCloseTo(199 - 240 / 2.42, within(0.01));
        assertThat(act.get("bottleneck").asText())
                .endsWith("They queue for up to 100 seconds at the door of hall, which admits 60 people a minute.");
        assertThat(report(plan)).contains("The queue at each door", ">hall: 100<", "admitting 60 people a minute");
    }

    /** The slots from 100 to 150 s admit 51. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            120 | deadline: 150s | 49 people could walk to a shelter in time, but not get through its doors: hall admits 60 people a minute, and 69 places stay empty. Widen the doors, or allow more time.
            120 | deadline: 150s, policy: nearest-first | 49 people could walk to a shelter in time, but not get through its doors
            60  | deadline: 150s | 9 places stay empty. Widen the doors, and add 40 places as well.
            30  | deadline: 150s | 70 people found every shelter that they can walk to in 3 minutes full.
            120 | deadline: 90s  | 100 people, most at stage, could reach no shelter with room in time
            """)
    void aShortageSaysWhetherDoorsRoomOrDistanceRanOut(int room, String rules, String sentence) throws IOException {
        assertThat(home(sheltering(100, "rate: 60/min, capacity: " + room, rules))
                        .get("bottleneck")
                        .asText())
                .contains(sentence);
    }

    @Test
    void aLargeGroupGetsOneRowAndItsQueuesShareTheirPlace() throws IOException {
        // Five tents of 20, each with one slot a minute. All 100 guests are there within 3 s, and the first slot left
        // is at 60 s.
        Path plan = plan("radius: 3m", "radius: 0m", """
                service: umbrella, crowds: [{people: 100, at: gate, time: '23:00', speed: 2}], \
                shelters: {tents: {at: gate, count: 5, capacity: 20, rate: 1/min}}\
                """);
        assertThat(Cli.run("solve", plan).ok()).containsOnlyOnce("(door").contains("(door, worst of 5)");
        JsonNode doors = home(plan).get("byDoor");
        assertThat(doors).hasSize(5);
        assertThat(doors.at("/tents-1/peakDensity").asDouble()).isCloseTo(100 / (Math.PI * 3 * 3), within(1e-9));
    }

    @Test
    void aShelterForHundredsWithNoDoorGetsTheWidthThatItNeeds() throws IOException {
        // All 330 enter at once: 330 / 82 is 4.0 m, and 330 / 66 is 5.0 m.
        assertThat(home(sheltering(330, "capacity: 400", "deadline: 5m"))
                        .at("/notes/0")
                        .asText())
                .endsWith("admits 330 people in its busiest minute. That takes a door of about 4.0 to 5.0 m.");
        assertThat(home(sheltering(199, "capacity: 400", "deadline: 5m")).has("notes"))
                .isFalse();
    }

    @Test
    void aRateIsGivenAsItsArithmeticHasIt() throws IOException {
        // 2.8 m at 66 a metre.
        assertThat(home(walking("width: 2.8m", "radius: 0m", 600))
                        .get("bottleneck")
                        .asText())
                .contains("the gate passes 184.8 people a minute");
    }

    @Test
    void thoseWhoGiveUpLeaveTheStopAtTheirMaxWaitAndNeverLeaveAPassage() throws IOException {
        String caveat = "give up at a stop but never at a passage";
        Path plan = walking("rate: 120/min", "rate: 60/min", 10);
        assertThat(Cli.run("solve", plan).ok())
                .containsPattern("stop \\(stop\\) .* 5\\.0 min")
                .contains(caveat);
        assertThat(report(walking("rate: 120/min", "rate: 60/min", 600)))
                .containsOnlyOnce(caveat)
                .contains("one window at a time");
    }

    @Test
    void compareCallsAPassageUnusedOnlyIfNoRowUsesIt() throws IOException {
        Path plan = walking("rate: 120/min", "rate: 60/min", 1);
        assertThat(Cli.run("compare", plan, "--set", "home.crowds.1.via=gate,stage")
                        .err())
                .contains("no crowd's via names \"footbridge\"")
                .doesNotContain("no crowd's via names \"gate\"");
    }

    /**
     * Ten people pass the gate 20 s apart, and reach the stop from 320 s to 500 s. The bus docks for the first and, with a hold of 10
     * minutes, arrives after 1,520 s. With one of 4 minutes it has them all, and they are off by about 1,220 s. They have 1,320.
     */
    @ParameterizedTest
    @CsvSource({"10m, true", "4m, false"})
    void aHoldThatMakesPeopleLateIsNamedAndThePassageIsNotBlamed(String hold, boolean late) throws IOException {
        Path plan = plan("rate: 3/min", "radius: 0m", """
                service: taxi, window: 10s, maxWait: 30m, \
                fleet: {buses: {count: 2, seats: 50, line: [stop, station], drive: [10m, 10m], hold: %s}}, \
                crowds: [{people: 10, from: stage, via: gate, at: stop, to: station, time: '23:00', speed: 1.2, arriveBy: '23:22'}]\
                """.formatted(hold));
        String bottleneck = home(plan).get("bottleneck").asText();
        assertThat(bottleneck.contains("The line's hold makes 10 people late"))
                .as(bottleneck)
                .isEqualTo(late);
        assertThat(bottleneck.contains("More buses will not help"))
                .as(bottleneck)
                .isEqualTo(!late);
    }
}
