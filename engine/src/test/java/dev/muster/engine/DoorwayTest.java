package dev.muster.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.events.Cause;
import dev.muster.events.CauseFinder;
import dev.muster.events.Causes;
import dev.muster.events.GuestPosition;
import dev.muster.events.Metric;
import dev.muster.events.Policy;
import dev.muster.events.Reason;
import dev.muster.events.ResourcePosition;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.events.Unit;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Everything is on one street, where guests walk a block a second. */
class DoorwayTest {
    private static final Terms TEN_SECONDS = Terms.of(Service.UMBRELLA, Metric.MANHATTAN, 10.0);

    private final Town town = Town.town().terms(TEN_SECONDS);
    private int guests;

    private void shelter(
            int second, String id, double x, Integer capacity, Double rate, ResourcePosition.Status status) {
        town.send(new ResourcePosition(
                "live",
                "town",
                id,
                1000L * second,
                ResourcePosition.Kind.UMBRELLA,
                Town.block(x, 0),
                null,
                status,
                capacity,
                null,
                null,
                null,
                rate));
    }

    private List<String> storm(int second, double... places) {
        for (double x : places) {
            town.send(new GuestPosition("live", "town", "g" + guests++, 1000L * second, Town.block(x, 0), 1));
        }
        return town.at(second).announce();
    }

    @Test
    void guestsEnterOneToASlotUntilTheDeadline() {
        shelter(0, "hall", 0, 100, 0.5, null);
        // The slots from 3 s on are at 4, 6, 8 and 10 s.
        assertThat(storm(0, 3, 3, 3, 3, 3))
                .containsExactly(
                        "g0 by hall in 4", "g1 by hall in 6", "g2 by hall in 8", "g3 by hall in 10", "g4 outnumbered");
        assertThat(town.lastUnserved().reason()).isEqualTo(new Reason.Outnumbered(1, 5, 4, Reason.RanOut.DOORS));
        CauseFinder finder = new CauseFinder();
        assertThat(town.outcomes.stream()
                        .map(finder::accept)
                        .reduce(Causes.NONE, Causes::plus)
                        .counts())
                .isEqualTo(Map.of(Cause.NARROW_DOORS, 1L));
    }

    @Test
    void aReasonTellsRoomFromDistance() {
        shelter(0, "hall", 0, 1, 0.5, null);
        assertThat(storm(0, 11, 3, 9)).containsExactly("g0 out-of-reach", "g1 by hall in 4", "g2 outnumbered");
        assertThat(town.lastUnserved().reason()).isEqualTo(new Reason.Outnumbered(1, 2, 1, Reason.RanOut.ROOM));
    }

    @Test
    void aLaterWindowKeepsTheGridAndFillsItsGaps() {
        shelter(0, "hall", 0, 100, 0.5, null);
        assertThat(storm(1, 4)).containsExactly("g0 by hall in 4");
        // The slots are at 1, 3, 5, 7 s and so on, and the one at 5 s is promised. A report with no rate changes none
        // of that.
        shelter(2, "hall", 0, null, null, ResourcePosition.Status.FREE);
        assertThat(storm(2, 0, 0.5)).containsExactly("g1 by hall in 1", "g2 by hall in 5");
    }

    @Test
    void aNewRateKeepsItsDistanceFromEntriesPastAndPromised() {
        shelter(0, "hall", 0, 100, 1.0, null);
        assertThat(storm(0, 0, 7)).containsExactly("g0 by hall in 0", "g1 by hall in 7");
        shelter(1, "hall", 0, null, 0.25, null);
        // Of the slots at 1, 5, 9 and 13 s, only the last is 4 s or more from both entries.
        town.terms(Terms.of(Service.UMBRELLA, Metric.MANHATTAN, null));
        assertThat(storm(1, 0)).containsExactly("g2 by hall in 12");
    }

    @Test
    void entriesOnBothSidesOfAMistypedDateStayPromised() {
        shelter(0, "hall", 0, 100, 0.5, null);
        assertThat(storm(0, 1, 1)).containsExactly("g0 by hall in 2", "g1 by hall in 4");
        assertThat(storm(90_000, 4)).containsExactly("g2 by hall in 4");
        // Back at 2 s, the slots at 2 and 4 s are the first window's, and the mistyped one's entry is at 6 s.
        assertThat(storm(2, 0)).containsExactly("g3 by hall in 6");
    }

    @Test
    void aWindowThatGoesBackFindsTheEntriesThatALaterOneSawAsPast() {
        Unit unit = TEN_SECONDS.timeUnit();
        Doorway doors = Doorway.of(0.5)
                .admitting(0, unit, DoubleStream.of(2, 4, 6))
                .admitting(60_000, unit, DoubleStream.of(0));
        // The entry at 2 s is a whole gap before 5 s, and can close no slot.
        assertThat(doors.door(5_000, unit).promised()).containsExactly(4, 6, 60);
    }

    @Test
    void aDoorInUseAllDayRemembersOnlyItsLastHours() {
        Doorway doors = Doorway.of(1);
        for (int hour = 0; hour <= 24; hour++) {
            doors = doors.admitting(hour * 3_600_000L, TEN_SECONDS.timeUnit(), DoubleStream.of(0));
        }
        // Hours 23 and 24 are within its memory, 22 is the last before that, and 21 is within an hour of 22.
        assertThat(doors.promised()).hasSize(4);
    }

    @Test
    void aGuestWhoCouldWalkThereInTimeMayFindNoSlotAtAll() {
        shelter(0, "hall", 0, 100, 0.25, null);
        // The slots are at 8 and 12 s.
        assertThat(storm(0, 9)).containsExactly("g0 outnumbered");
        assertThat(town.lastUnserved().reason()).isEqualTo(new Reason.Outnumbered(1, 1, 0, Reason.RanOut.DOORS));
    }

    @Test
    void onlyTheExactPoliciesLeaveAJammedDoorToThoseWhoNeedIt() {
        // The hall's one slot in reach is at 8 s. Only the first guest can reach the tent, 9 s away.
        shelter(0, "hall", 0, 100, 0.125, null);
        shelter(0, "tent", 11, 100, null, null);
        assertThat(storm(0, 2, -2)).containsExactly("g0 by tent in 9", "g1 by hall in 8");
        town.terms(TEN_SECONDS.withPolicy(Policy.NEAREST_FIRST));
        assertThat(storm(16, 2, -2)).containsExactly("g2 by hall in 8", "g3 taken");
    }

    @Test
    void nearestFirstBlamesDoorsOnlyWhileThereIsRoomBehindThem() {
        town.terms(TEN_SECONDS.withPolicy(Policy.NEAREST_FIRST));
        shelter(0, "hall", 0, 2, 0.125, null);
        // Each window has one slot in reach, 8 s on. The second window's guest takes the last place.
        assertThat(storm(0, 2, 2)).containsExactly("g0 by hall in 8", "g1 taken");
        assertThat(town.lastUnserved().reason()).isEqualTo(new Reason.Taken(Reason.RanOut.DOORS));
        assertThat(storm(16, 2, 2)).containsExactly("g2 by hall in 8", "g3 taken");
        assertThat(town.lastUnserved().reason()).isEqualTo(new Reason.Taken());
    }

    @Test
    void aRateOutOfRangeIsRefused() {
        assertThatThrownBy(() -> shelter(0, "hall", 0, 1, 0.0, null))
                .hasMessageStartingWith("rate is 0; it must be above 0");
        assertThatThrownBy(() -> shelter(0, "hall", 0, 1, 2e6, null)).hasMessageContaining("from 1e-6 to 1e6");
    }
}
