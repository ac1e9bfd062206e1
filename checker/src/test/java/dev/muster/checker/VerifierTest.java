package dev.muster.checker;

import static dev.muster.checker.Stories.TAXIS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.formats.BadInputException;
import dev.muster.simulator.Format;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The file as a whole: what is read, and what is said of it. */
class VerifierTest {
    @Test
    void theVerdictSaysWhetherAnOptimumWasShown() {
        assertThat(TAXIS.verdict())
                .isEqualTo(
                        "OK: 4 decisions in 1 window are valid, and no window could have served more or finished sooner.");
        Story greedy = TAXIS.followedBy(
                "announcement id:w2 time:1 service:taxi metric:manhattan policy:nearest-first", "window busy:2");
        assertThat(greedy.verdict())
                .startsWith("OK: 4 decisions in 2 windows are valid; 1 of the windows")
                .endsWith("claim no optimum.");
    }

    @Test
    void theFileMustHoldEachWindowOfTheScenarioInTurn() {
        TAXIS.withLine(5).isRefused("line 4: the file ends without the window outcome of w1 in zone z");
        TAXIS.forged("request:rider-2", "window:w9 request:rider-2")
                .isRefused(
                        "line 2: this is from window w9 of zone z at 1970-01-01T00:00:00Z, but the scenario has w1 at");
        TAXIS.forged("request:rider-2", "time:1000 request:rider-2")
                .isRefused("at 1970-01-01T00:00:01Z, but the scenario has w1 at");
        TAXIS.forged("request:rider-2", "zone:elsewhere request:rider-2")
                .isRefused("but the scenario has no such window left");
        TAXIS.followedBy("", "window busy:2").isRefused("line 6: this is from window w1 of zone z");
    }

    @Test
    void aBrokenOutcomeIsNamedByItsLine() {
        TAXIS.forged(" eta:1", "").isRefused("outcomes.jsonl: line 2: not a whole outcome: eta is missing");
    }

    @Test
    void aWrongOutcomeIsNamedBeforeABrokenOneThatFollowsIt() {
        TAXIS.forged("request:rider-2", "window:w9 request:rider-2")
                .followedBy("", "assignment request:rider-9")
                .isRefused("line 2: this is from window w9");
    }

    @Test
    void aTableOfOutcomesIsBadInput() {
        for (String name : List.of("rides.CSV", "paths.geojson")) {
            assertThatThrownBy(() -> TAXIS.verdict(Format.EVENTS, name))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(name + ": verify needs outcomes as JSON Lines");
        }
    }

    @Test
    void aRefusalOnTripsAsksAboutTheOptions() {
        assertThatThrownBy(() -> TAXIS.withLine(1).verdict(Format.TRIPS, "out"))
                .hasMessageEndingWith("(are --fleet and the other options those it was made with?)");
    }
}
