package dev.muster.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.muster.events.EventType;
import dev.muster.events.Topics;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Events in and outcomes out, over HTTP. */
@Timeout(90)
class EventApiIT {
    private static DispatchService service;
    private static Http http;

    @BeforeAll
    static void start() {
        service = new TestService("api-").start();
        http = new Http(service.port());
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    /** The next events' ids and data, in turn. */
    private static List<String> events(HttpResponse<InputStream> stream, int count) throws IOException {
        try (var lines = new BufferedReader(new InputStreamReader(stream.body(), UTF_8))) {
            List<String> events = new ArrayList<>();
            String id = null;
            while (events.size() < 2 * count) {
                String[] field = lines.readLine().split(": ", 2);
                if (field[0].equals("id")) {
                    id = field[1];
                } else if (field[0].equals("data")) {
                    events.addAll(List.of(id, field[1]));
                }
            }
            return events;
        }
    }

    @Test
    void aStreamAnswersAtOnceAndResumesAfterTheLastId() throws Exception {
        HttpResponse<InputStream> early = http.stream("run=sse&zone=z");
        assertThat(early.headers().firstValue("Content-Type")).contains("text/event-stream");
        http.publish(Http.window("sse", "other", "r"));
        assertThat(http.publish(Http.window("sse", "z", "r")).body()).contains("\"published\":5");
        List<String> all = events(early, 4);
        assertThat(all.get(7)).startsWith("{\"type\":\"window\",\"run\":\"sse\",\"zone\":\"z\"");
        assertThat(events(http.stream("run=sse&zone=z", "Last-Event-ID", all.get(2)), 2))
                .isEqualTo(all.subList(4, 8));
    }

    /** By their keys alone, three in four of these zones' events would be forwarded. */
    @Test
    void postedEventsArePublishedOnTheirZonesHomePartition() throws Exception {
        int zones = 12;
        int partitions = 4;
        for (int zone = 0; zone < zones; zone++) {
            http.publish("{'type':'ride-request','run':'homes','zone':'z" + zone + "','id':'r','at':{'x':1,'y':0}}");
        }
        TestService described = new TestService("api-");
        String topic = described.settings().topics().of(EventType.RIDE_REQUEST);
        Map<String, Integer> partitionByKey = new HashMap<>();
        try (var reader = new KafkaConsumer<>(
                new HashMap<>(described.kafkaSettings()), new StringDeserializer(), new StringDeserializer())) {
            reader.assign(IntStream.range(0, partitions)
                    .mapToObj(partition -> new TopicPartition(topic, partition))
                    .toList());
            reader.seekToBeginning(List.of());
            while (partitionByKey.size() < zones) {
                for (var record : reader.poll(Duration.ofMillis(100))) {
                    if (record.key().startsWith("homes/")) {
                        partitionByKey.put(record.key(), record.partition());
                    }
                }
            }
        }
        for (int zone = 0; zone < zones; zone++) {
            assertThat(partitionByKey).containsEntry("homes/z" + zone, Topics.home("homes", "z" + zone, partitions));
        }
    }

    /** The bus takes the first party at once, and is gone until long after the second has given up. */
    @Test
    void aLinesVisitsAreStreamedAndThoseWhoGiveUpAreCounted() throws Exception {
        http.publish("""
{'type':'resource-position',@,'time':0,'id':'bus','kind':'taxi','at':{'x':0,'y':0},'speed':1,'seats':2,'line':{'name':'l','notice':1,'stops':[{'name':'a','at':{'x':0,'y':0}},{'name':'b','at':{'x':900,'y':0}}]}}
{'type':'ride-request',@,'time':0,'id':'p1','at':{'x':0,'y':0},'to':{'x':900,'y':0},'passengers':2}
{'type':'ride-request',@,'time':0,'id':'p2','at':{'x':0,'y':0},'to':{'x':900,'y':0},'maxWait':60}
{'type':'announcement',@,'time':0,'id':'w1','service':'taxi','metric':'manhattan','expect':3}
{'type':'announcement',@,'time':100000,'id':'w2','service':'taxi','metric':'manhattan','expect':0}
""".replace("@", "'run':'line','zone':'z'"));
        // It left after 14 + 2 × 3 s, which is 80 s before the second window.
        assertThat(events(http.stream("run=line&type=visit"), 2).get(3))
                .startsWith("{\"type\":\"visit\"")
                .contains("\"arrived\":-100,", "\"left\":-80,");
        assertThat(events(http.stream("run=line&type=unserved"), 1).get(1)).contains("\"reason\":\"gave-up\"");
        assertThat(http.get("/prometheus").body()).contains("muster_unserved_total{reason=\"gave-up\"} 1.0");
    }

    @Test
    void aMistypedStreamOrLineGetsItsCause() throws Exception {
        assertThat(http.get("/api/outcomes/stream?type=ride").body()).contains("type must be assignment");
        for (String id : List.of("abc", "1..2")) {
            assertThat(http.get("/api/outcomes/stream", "Last-Event-ID", id).body())
                    .contains("an id that this stream gave");
        }
        byte[] latin1 = {'{', '"', (byte) 0xE9, '"', '}'};
        assertThat(http.send("POST", "/api/events", latin1, "Content-Type", "application/json")
                        .body())
                .contains("line 1: it must be UTF-8 text");
    }

    @Test
    void aPostThatGoesThroughTheDiskIsPublishedWhole() throws Exception {
        String riders = IntStream.range(0, 5000)
                .mapToObj(i ->
                        "{'type':'ride-request','run':'large','zone':'z','id':'r" + i + "','at':{'x':1,'y':0}}\r\n")
                .collect(Collectors.joining());
        String window =
                "{'type':'announcement','run':'large','zone':'z','id':'w','service':'taxi','metric':'manhattan','expect':5000}";
        assertThat(http.publish(riders + "{}").body()).contains("line 5001");
        assertThat(http.publish(riders + window).body()).contains("\"published\":5001");
        try (var outcomes = new BufferedReader(
                new InputStreamReader(http.stream("run=large&type=window").body(), UTF_8))) {
            assertThat(outcomes.lines()
                            .filter(line -> line.startsWith("data:"))
                            .findFirst()
                            .orElseThrow())
                    .contains("\"unserved\":5000");
        }
    }

    @Test
    void limitsAnswer413And429() throws Exception {
        assertThat(http.publish(" ".repeat((16 << 20) + 1)).statusCode()).isEqualTo(413);
        List<HttpResponse<InputStream>> streams = new ArrayList<>();
        while (streams.size() < 1001 && streams.stream().allMatch(stream -> stream.statusCode() == 200)) {
            streams.add(http.stream("zone=none"));
        }
        assertThat(streams.get(streams.size() - 1).statusCode()).isEqualTo(429);
        assertThat(streams.get(streams.size() - 1).headers().firstValue("Retry-After"))
                .contains("5");
        for (var stream : streams) {
            stream.body().close();
        }
        await().atMost(Duration.ofSeconds(20)).until(() -> {
            var again = http.stream("zone=none");
            again.body().close();
            return again.statusCode() == 200;
        });
    }
}
