package dev.muster.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.muster.service.DispatchService;
import dev.muster.service.Http;
import dev.muster.service.TestService;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.management.ObjectName;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Many streams on one instance. The outcomes are put on the topic directly, numbered in order. */
@Timeout(120)
class StreamsIT {
    private static final int VIEWERS = 200;
    private static final int PARTITIONS = 4;
    private static final Pattern NUMBER = Pattern.compile("\"request\":\"(\\d+)\"");

    /** With a long note in each, these outcomes are more than both buffers and a socket hold. */
    private static final int BACKLOG = 10_000;

    private static final String NOTE = "x".repeat(3000);

    private final String prefix = "streams-" + UUID.randomUUID() + "-";
    private final TestService description = new TestService(prefix).partitions(PARTITIONS);
    private final String topic = description.settings().topics().outcomes();
    private final List<BufferedReader> streams = new ArrayList<>();
    private DispatchService service;
    private KafkaProducer<String, String> producer;

    @BeforeEach
    void start() {
        service = description.start();
        producer = new KafkaProducer<>(
                new HashMap<>(description.kafkaSettings()), new StringSerializer(), new StringSerializer());
    }

    @AfterEach
    void stop() throws IOException {
        leave();
        producer.close();
        service.close();
    }

    private void leave() throws IOException {
        for (BufferedReader stream : streams) {
            stream.close();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // An outcome that is lost fails the test that reads it.
    private void publish(int zone, int from, int to, String note) {
        for (int number = from; number < to; number++) {
            String outcome =
                    "{'type':'unserved','run':'r','zone':'z%d','window':'w','time':0,\n'request':'%d','at':{'x':0,'y':0},'reason':'no-resource','waited':0,'note':'%s'}"
                            .formatted(zone, number, note);
            producer.send(new ProducerRecord<>(topic, zone % PARTITIONS, "r/z" + zone, outcome.replace('\'', '"')));
        }
        producer.flush();
    }

    private BufferedReader open(DispatchService on, String query, String... headers) throws Exception {
        HttpResponse<InputStream> response = new Http(on.port()).stream(query, headers);
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("X-Accel-Buffering")).contains("no");
        streams.add(new BufferedReader(new InputStreamReader(response.body(), UTF_8)));
        return streams.get(streams.size() - 1);
    }

    /** Returns the last id. */
    private static String expect(BufferedReader stream, int from, int to) throws IOException {
        String id = "";
        for (int number = from; number < to; ) {
            String line = stream.readLine();
            if (line.startsWith("id: ")) {
                id = line.substring("id: ".length());
            } else if (line.startsWith("data: ")) {
                Matcher found = NUMBER.matcher(line);
                assertThat(found.find() ? found.group(1) : line).isEqualTo(Integer.toString(number++));
            }
        }
        return id;
    }

    /** Those in no group, which leaves out the dispatcher's. */
    private static int consumers() throws Exception {
        return ManagementFactory.getPlatformMBeanServer()
                .queryNames(new ObjectName("kafka.consumer:type=app-info,id=consumer-null-*"), null)
                .size();
    }

    @Test
    void twoHundredStreamsShareTwoConsumersWhichCloseWithTheLast() throws Exception {
        int unwatched = consumers();
        publish(1, 0, 100, "");
        for (int viewer = 0; viewer < VIEWERS; viewer++) {
            open(service, "zone=z1");
        }
        publish(1, 100, 200, "");
        for (BufferedReader stream : streams) {
            expect(stream, 0, 200);
        }
        assertThat(consumers()).isEqualTo(unwatched + 2);
        leave();
        await().atMost(Duration.ofSeconds(20)).until(() -> consumers() == unwatched);
    }

    @Test
    void streamsOnManyZonesEachResumeFromAPlaceOfTheirOwn() throws Exception {
        int each = BACKLOG / VIEWERS;
        for (int zone = 0; zone < VIEWERS; zone++) {
            publish(zone, 0, each, NOTE);
        }
        for (int zone = 0; zone < VIEWERS; zone++) {
            // A partition holds its zones one after another, so this offset is that of the zone's third outcome.
            String offset = Integer.toString(zone / PARTITIONS * each + 2);
            open(service, "zone=z" + zone, "Last-Event-ID", String.join(".", Collections.nCopies(PARTITIONS, offset)));
        }
        for (BufferedReader stream : streams) {
            expect(stream, 2, each);
        }
    }

    @Test
    void aViewerWhoTakesNothingHoldsUpNobodyAndThenMissesNothing() throws Exception {
        BufferedReader slow = open(service, "zone=z2&from=now");
        BufferedReader quick = open(service, "zone=z2&from=now");
        publish(2, 0, BACKLOG, NOTE);
        expect(quick, 0, BACKLOG);
        String id = expect(slow, 0, BACKLOG / 2);
        assertThat(id).isEqualTo("0.0." + BACKLOG / 2 + ".0");
        expect(slow, BACKLOG / 2, BACKLOG);
        try (DispatchService other = description.start()) {
            expect(open(other, "zone=z2", "Last-Event-ID", id), BACKLOG / 2, BACKLOG);
        }
    }

    /** The 40 outcomes are 20 MB, so the one that the slow viewer has half of leaves the buffer, and is fetched again. */
    @Test
    void outcomesOfManyPiecesComeWholeAndUnmixedFromTwoPartitions() throws Exception {
        String note = IntStream.range(0, 100_000).mapToObj("%05d"::formatted).collect(Collectors.joining());
        BufferedReader slow = open(service, "run=r&from=now");
        BufferedReader quick = open(service, "run=r&from=now");
        publish(0, 0, 20, note);
        publish(1, 20, 40, note);
        for (BufferedReader stream : List.of(quick, slow)) {
            List<Integer> numbers = new ArrayList<>();
            while (numbers.size() < 40) {
                String line = stream.readLine();
                if (line.startsWith("data: ")) {
                    JsonNode outcome = new ObjectMapper().readTree(line.substring("data: ".length()));
                    assertThat(outcome.get("note").asText().equals(note)).isTrue();
                    numbers.add(outcome.get("request").asInt());
                }
            }
            assertThat(numbers)
                    .containsExactlyInAnyOrderElementsOf(
                            IntStream.range(0, 40).boxed().toList());
        }
    }

    @Test
    void aStreamFromTheStartPassesOverWhatRetentionHasTaken() throws Exception {
        publish(0, 0, 10, "");
        publish(1, 0, 10, "");
        try (Admin admin = Admin.create(new HashMap<>(description.kafkaSettings()))) {
            admin.deleteRecords(Map.of(
                            new TopicPartition(topic, 0), RecordsToDelete.beforeOffset(10),
                            new TopicPartition(topic, 1), RecordsToDelete.beforeOffset(4)))
                    .all()
                    .get();
        }
        BufferedReader stream = open(service, "run=r");
        expect(stream, 4, 10);
        publish(0, 10, 12, "");
        expect(stream, 10, 12);
    }
}
