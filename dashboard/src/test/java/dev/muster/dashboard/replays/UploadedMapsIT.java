package dev.muster.dashboard.replays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.muster.events.Announcement;
import dev.muster.events.Metric;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.roads.MapFacts;
import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.GraphBuilder;
import dev.muster.roads.graph.RoadClass;
import dev.muster.roads.graph.SourceNetwork;
import dev.muster.service.TestService;
import dev.muster.simulator.Format;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.ZoneScript;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.kafka.MapPublisher;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(90)
class UploadedMapsIT {
    private static Scenario onAStreet() {
        SourceNetwork network = new SourceNetwork();
        int start = network.addNode(1, 1);
        int end = network.addNode(1.001, 1);
        network.add(new SourceNetwork.Link(start, end, 9000, 9000, true, 11_000, RoadClass.STREET, new int[0]));
        RoadMap map = RoadMap.prepare(
                GraphBuilder.driving(network, false), GraphBuilder.walking(network, false), MapFacts.NONE, share -> {});
        Terms terms = Terms.of(Service.TAXI, Metric.GEO, null).onRoads(map.usualName(), 1);
        Announcement window = new Announcement("live", "town", "w1", 0, terms, 0, null, true);
        return new Scenario(Format.EVENTS, List.of(new ZoneScript("town", List.of(window))), 0, map);
    }

    @Test
    void aMapGoesWithItsLastRunAndTheSameMapOfLiveZonesOrAnotherInstanceStays() throws InterruptedException {
        TestService service = new TestService("uploaded-maps-");
        Cluster cluster =
                new Cluster(service.kafkaSettings(), service.settings().topics());
        MapPublisher publisher = new MapPublisher(cluster, Duration.ofSeconds(30));
        UploadedMaps maps = new UploadedMaps(cluster, "here");
        Scenario scenario = onAStreet();
        String live = scenario.map().usualName();
        String uploadedThere = "uploaded-" + live + "-there";
        publisher.publishFor(scenario);
        publisher.publishFor(new UploadedMaps(cluster, "there").claim("theirs", scenario));
        publisher.publishFor(maps.claim("first", scenario));
        maps.claim("second", scenario);
        maps.release("first");
        // A claim returns once the removals before it are done.
        maps.claim("second", scenario);
        assertThat(publisher.names()).containsOnlyKeys(live, uploadedThere, "uploaded-" + live + "-here");
        maps.release("second");
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(publisher.names()).containsOnlyKeys(live, uploadedThere));
    }
}
