package dev.muster.service.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.events.Announcement;
import dev.muster.events.Assignment;
import dev.muster.events.Metric;
import dev.muster.events.Outcome;
import dev.muster.events.Position;
import dev.muster.events.Reason;
import dev.muster.events.ResourcePosition;
import dev.muster.events.RideRequest;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.events.Unserved;
import dev.muster.roads.MapFacts;
import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.GraphBuilder;
import dev.muster.roads.graph.RoadClass;
import dev.muster.roads.graph.SourceNetwork;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** How a zone's windows wait for their map, and when it lets the map go. */
class MapWaitTest {
    private static final Position HERE = new Position.Geo(1, 1);
    private final TaskRig rig = new TaskRig();

    private static RoadMap street() {
        SourceNetwork network = new SourceNetwork();
        network.add(new SourceNetwork.Link(
                network.addNode(1, 1),
                network.addNode(1.001, 1),
                9000,
                9000,
                true,
                11_000,
                RoadClass.STREET,
                new int[0]));
        return RoadMap.prepare(
                GraphBuilder.driving(network, false), GraphBuilder.walking(network, false), MapFacts.NONE, share -> {});
    }

    private void window(String zone, Terms terms, boolean isFinal) {
        rig.send(new ResourcePosition(
                        "live",
                        zone,
                        "cab",
                        0,
                        ResourcePosition.Kind.TAXI,
                        new Position.Geo(1.001, 1),
                        terms.metric() == Metric.ROAD ? null : 5.0,
                        null))
                .send(new RideRequest("live", zone, "r", 0, HERE))
                .send(new Announcement("live", zone, "w", 0, terms, 2, null, isFinal));
    }

    private static Terms on(String map) {
        return Terms.of(Service.TAXI, Metric.GEO, null).onRoads(map, 1);
    }

    @Test
    void aWindowWaitsForAsLongAsItsMapIsLoadingEvenAcrossACrashAndStallsNoOther() {
        rig.maps.put("town", street());
        rig.mapsUnread = true;
        window("z", on("town"), true);
        window("other", Terms.of(Service.TAXI, Metric.GEO, null), false);
        rig.pass(Duration.ofMinutes(5)).crash();
        assertThat(rig.pass(Duration.ofMinutes(5)).outcomes)
                .extracting(Outcome::zone)
                .containsExactly("other", "other");
        assertThat(rig.leases).isEqualTo(1);
        rig.mapsUnread = false;
        // The first solve on a map may load its parts, so however small, it is for another thread.
        assertThat(rig.pass(Duration.ZERO).outcomes).hasSize(2);
        assertThat(((Assignment) rig.solve().outcomes.get(2)).eta()).isEqualTo(9);
        assertThat(rig.leases).isZero();
    }

    @Test
    void aMapThatNeverComesFailsTheWindowByNameAfterThePatience() {
        window("z", on("atlantis"), false);
        assertThat(rig.pass(Duration.ofSeconds(29)).outcomes).isEmpty();
        assertThat(((Unserved) rig.pass(Duration.ofSeconds(1)).outcomes.get(0)).reason())
                .isEqualTo(new Reason.WindowFailed("no map atlantis"));
    }

    @Test
    void aLiveAnnouncementMustNameItsMapAndOnlyRoadsGiveASpeed() {
        window("z", on(null), false);
        rig.send(new Announcement("live", "z", "w", 0, Terms.of(Service.TAXI, Metric.GEO, null), 2, null, false));
        assertThat(rig.letters)
                .extracting(letter -> letter.message().split(";", 2)[0])
                .containsExactly("map is missing", "speed is missing");
    }
}
