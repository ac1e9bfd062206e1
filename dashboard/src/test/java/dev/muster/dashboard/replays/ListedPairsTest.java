package dev.muster.dashboard.replays;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.GuestPosition;
import dev.muster.events.Metric;
import dev.muster.events.Position;
import dev.muster.events.ResourcePosition;
import dev.muster.events.RideRequest;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.simulator.ZoneScript;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListedPairsTest {
    private static final Position HERE = new Position.Geo(0, 0);
    private static final Position KILOMETRES_AWAY = new Position.Geo(0.1, 0);

    private final List<Event> events = new ArrayList<>();

    private void add(int riders, int taxis, Terms terms) {
        for (int i = 0; i < riders; i++) {
            events.add(new RideRequest("r", "z", "rider-" + events.size(), 0, HERE));
        }
        resources(taxis, ResourcePosition.Kind.TAXI);
        announce(terms);
    }

    private void resources(int count, ResourcePosition.Kind kind) {
        for (int i = 0; i < count; i++) {
            events.add(new ResourcePosition("r", "z", "resource-" + events.size(), 0, kind, HERE, null, null));
        }
    }

    private void announce(Terms terms) {
        events.add(new Announcement("r", "z", "w" + events.size(), 0, terms, null, null, false));
    }

    private long pairs() {
        return ListedPairs.mostIn(new ZoneScript("z", events));
    }

    @Test
    void straightLinesListNothing() {
        add(100, 100, Terms.of(Service.TAXI, Metric.GEO, null));
        assertThat(pairs()).isZero();
    }

    @Test
    void thoseWhoWaitArePairedWithAFleetThatComesLater() {
        Terms onRoads = Terms.of(Service.TAXI, Metric.ROAD, null);
        add(100, 2, onRoads);
        add(30, 0, onRoads);
        assertThat(pairs()).isEqualTo(100 * 2);
        add(5, 50, onRoads);
        assertThat(pairs()).isEqualTo(5 * 52 + 130 * 50);
    }

    @Test
    void guestsOutOfReachAreNotCounted() {
        for (int i = 0; i < 400; i++) {
            events.add(new GuestPosition("r", "z", "guest-" + i, 0, i < 100 ? HERE : KILOMETRES_AWAY, 1));
        }
        resources(80, ResourcePosition.Kind.UMBRELLA);
        announce(Terms.of(Service.UMBRELLA, Metric.ROAD, 60.0));
        assertThat(pairs()).isEqualTo(100 * 80);
    }
}
