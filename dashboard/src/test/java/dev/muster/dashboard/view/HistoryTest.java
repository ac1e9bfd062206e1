package dev.muster.dashboard.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.engine.Town;
import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.Outcome;
import dev.muster.events.Position;
import dev.muster.events.RideRequest;
import dev.muster.events.Target;
import dev.muster.events.WindowSummary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private static History of(List<Event> story, int mostRecords, boolean outcomesFirst) {
        History history = new History(mostRecords);
        AtomicLong offset = new AtomicLong();
        List<Runnable> topics = new ArrayList<>(List.of(
                () -> story.forEach(event -> history.add(event, 0)),
                () -> Town.play(story).forEach(outcome -> history.add(outcome, offset.getAndIncrement(), 0, 0))));
        Collections.rotate(topics, outcomesFirst ? 1 : 0);
        topics.forEach(Runnable::run);
        return history;
    }

    @Property(tries = 200, seed = "1")
    void everySceneHasAsManyFreeAndBusyAsItsWindowSays(@ForAll long seed) {
        ZoneHistory zone = of(Town.story(seed, 8, 20), 100_000, seed % 2 == 0).zone("live", "town");
        assertThat(zone.frames()).hasSize(8);
        for (ClosedWindow frame : zone.frames()) {
            Scene scene = zone.scene(frame);
            assertThat(scene.free()).hasSize(frame.summary().free());
            assertThat(scene.waiting()).hasSize(frame.summary().waiting());
            assertThat(scene.underWay().size() + frame.summary().served())
                    .isGreaterThanOrEqualTo(frame.summary().busy());
        }
    }

    @Test
    void aLongRunStaysWithinTheBoundAndKeepsItsNewestWindows() {
        History history = new History(2000);
        List<Event> story = Town.story(1, 500, 20);
        Iterator<Outcome> outcomes = Town.play(story).iterator();
        long offset = 0;
        for (Event event : story) {
            history.add(event, 0);
            for (boolean open = event instanceof Announcement; open; ) {
                Outcome outcome = outcomes.next();
                history.add(outcome, offset++, 0, 0);
                open = !(outcome instanceof WindowSummary);
            }
            assertThat(history.size()).isLessThanOrEqualTo(2000);
        }
        assertThat(history.zone("live", "town").frames())
                .hasSizeBetween(10, 100)
                .last()
                .matches(frame -> frame.summary().window().equals("w500"));
    }

    @Test
    void longNamesCountForTheMemoryThatTheyTake() {
        History history = new History(10_000);
        for (int rider = 100; rider < 200; rider++) {
            history.add(new RideRequest("live", "town", "x".repeat(247) + rider, 0, new Position.Planar(0, 0)), 0);
        }
        // Two ids of 250 characters may take 1,000 bytes, which is two records more. The zone itself is one record.
        assertThat(history.zone("live", "town").size()).isEqualTo(3 * 101);
    }

    @Test
    void aShelterShowsItsGuestsEvenWhenTheirDecisionsAreNotAllKept() {
        ZoneHistory zone = of(Town.rain(500, 0, 300, 150), 1000, true).zone("live", "town");
        assertThat(zone.frames().stream()
                        .flatMap(frame -> zone.scene(frame).shelters().stream())
                        .map(hall -> hall.guests() + " of " + hall.capacity()))
                .containsExactly("0 of 500", "300 of 500", "450 of 500");
    }

    @Test
    void theQuietestZonesGoFirst() {
        History history = new History(100);
        IntStream.range(0, 1000)
                .forEach(i -> history.add(new Target("live", "z" + i, "t", 0, new Position.Planar(0, 0)), 0));
        assertThat(history.zones()).hasSizeLessThanOrEqualTo(20);
        assertThat(history.zone("live", "z999")).isNotNull();
    }

    @Test
    void aRunWithNoWindowIsNewestOnlyOnceTheOthersHaveBeenQuietForAMinute() {
        History history = of(Town.story(1, 2, 5), 1000, false);
        history.add(new Target("stray", "z", "a", 0, new Position.Planar(0, 0)), 59_000);
        assertThat(RunTotals.newestFirst(history)).extracting(RunTotals::run).containsExactly("live", "stray");
        history.add(new Target("stray", "z", "b", 0, new Position.Planar(0, 0)), 61_000);
        assertThat(RunTotals.newestFirst(history)).extracting(RunTotals::run).containsExactly("stray", "live");
    }
}
