package dev.muster.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.muster.cli.harness.ChildProcess;
import dev.muster.service.Http;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** One service with its broker in 256 MiB, which exits if it ever runs out. After each test it must still dispatch, and hold no file. */
@Timeout(240)
class UploadsIT {
    private static final String PLAN = """
            places:
              gate: {lat: 39, lon: -12}
              town: {lat: 39.02, lon: -12, radius: 1km}
            acts:
              home:
                service: taxi
                crowds: [{people: 30000, at: gate, to: town, time: "23:00", over: 5m}]
                fleet: {cars: {count: 3000, at: town, speed: 30 km/h}}
                window: 1m
                maxWait: 3m
            """;

    @TempDir
    static Path folder;

    private static ChildProcess service;
    private static Http http;
    private static int liveWindows;

    @BeforeAll
    static void start() throws IOException {
        service = ChildProcess.smallService(folder);
        http = service.ready().http();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @AfterEach
    void stillDispatches() throws Exception {
        assertThat(service.process.isAlive()).as(service.output()).isTrue();
        assertALiveWindowIsDecided();
        await().untilAsserted(() -> assertThat(folder.toFile().list())
                .noneMatch(name -> name.startsWith("muster-input") || name.startsWith("muster-post")));
    }

    private static void assertALiveWindowIsDecided() throws Exception {
        String run = "live-" + ++liveWindows;
        assertThat(http.publish(Http.window(run, "harbour", "rider")).statusCode())
                .isEqualTo(200);
        await().atMost(Duration.ofSeconds(60))
                .until(() -> http.get("/api/zones?run=" + run).body().contains("\"served\":1,\"unserved\":2"));
    }

    private static HttpResponse<String> upload(String query, String body) throws Exception {
        return http.send("POST", "/api/replays?" + query, body.getBytes(UTF_8));
    }

    private static List<HttpResponse<String>> atOnce(int times, Callable<HttpResponse<String>> request)
            throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(times);
        try {
            List<HttpResponse<String>> answers = new ArrayList<>();
            for (Future<HttpResponse<String>> answer : clients.invokeAll(Collections.nCopies(times, request))) {
                answers.add(answer.get());
            }
            return answers;
        } finally {
            clients.shutdownNow();
        }
    }

    private static JsonNode accepted(HttpResponse<String> answer) throws IOException {
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(202);
        return new ObjectMapper().readTree(answer.body());
    }

    private static JsonNode ended(JsonNode replay) throws Exception {
        Callable<JsonNode> listed = () -> http.json("/api/replays").findParents("run").stream()
                .filter(each -> each.get("run").equals(replay.get("run")))
                .findFirst()
                .orElseThrow();
        return await().atMost(Duration.ofSeconds(120))
                .until(listed, now -> !now.get("state").asText().equals("running"));
    }

    private static JsonNode stopped(JsonNode replay) throws Exception {
        http.send("DELETE", "/api/replays?run=" + replay.get("run").asText(), null);
        return ended(replay);
    }

    @Test
    void ofFourLargePlansAtOnceEachIsPlayedWholeOrToldToComeBack() throws Exception {
        List<HttpResponse<String>> answers = atOnce(4, () -> upload("name=plan.yaml", PLAN));
        assertALiveWindowIsDecided();
        assertThat(answers).extracting(HttpResponse::statusCode).contains(202);
        for (HttpResponse<String> answer : answers) {
            if (answer.statusCode() == 429) {
                assertThat(answer.headers().firstValue("Retry-After")).isPresent();
                assertThat(answer.body()).contains("MiB that this service has for background work");
            } else {
                JsonNode replay = ended(accepted(answer));
                assertThat(replay.get("state").asText() + replay.get("message").asText())
                        .isEqualTo("done");
                assertThat(http.get("/api/plan/report?run=" + replay.get("run").asText())
                                .statusCode())
                        .isEqualTo(200);
            }
        }
    }

    @Test
    void aQueuedReplayCanBeStoppedBeforeItBegins() throws Exception {
        JsonNode running = accepted(upload("name=plan.yaml&pace=0.01", PLAN));
        JsonNode queued = accepted(upload("name=plan.yaml", PLAN));
        assertThat(queued.get("queued").asBoolean()).isTrue();
        JsonNode after = stopped(queued);
        assertThat(after.get("state").asText() + " after " + after.get("done")).isEqualTo("stopped after 0");
        assertThat(stopped(running).get("state").asText()).isEqualTo("stopped");
    }

    @Test
    void aFewBytesThatAskForMillionsAreRefusedBeforeTheyAreMade() throws Exception {
        String trips = "time,lat,lon\n08:00,1,1\n08:10,1,1.001\n";
        StringBuilder month = new StringBuilder("time,lat,lon\n");
        for (int day = 10; day < 30; day++) {
            month.append("2027-06-").append(day).append(" 08:00,1,1\n");
        }
        StringBuilder acts = new StringBuilder("places: {gate: {lat: 39, lon: -12}}\nacts:\n");
        for (int act = 0; act < 30; act++) {
            acts.append("  act").append(act).append(": {service: taxi, window: 1s, maxWait: 20h, ");
            acts.append("crowds: [{people: 1, at: gate, to: gate, time: '23:00'}], ");
            acts.append("fleet: {cars: {count: 1, at: gate, speed: 10}}}\n");
        }
        for (HttpResponse<String> answer : List.of(
                upload("name=t.csv&fleet=1000000", trips),
                upload("name=t.csv&fleet=1&window=1s&max-wait=24h", month.toString()),
                upload("name=plan.yaml", acts.toString()),
                upload("name=riders.txt", "900000 60\n" + "1 1\n".repeat(900_000)))) {
            assertThat(answer.statusCode()).as(answer.body()).isEqualTo(413);
            assertThat(answer.body()).contains("for background work");
        }
    }

    @Test
    void aBodyFarPastTheLimitStillGetsItsAnswer() throws Exception {
        String body = " ".repeat(40 << 20);
        assertThat(upload("name=t.csv", body).statusCode()).isEqualTo(413);
        assertThat(http.publish(body).statusCode()).isEqualTo(413);
    }

    @Test
    void eightOfTheLargestPostsAtOnceAreCheckedToTheirLastLine() throws Exception {
        String event = "{'type':'ride-request','run':'big','zone':'z','id':'r','at':{'x':1,'y':0}}\n";
        int lines = (16 << 20) / event.length() - 1;
        byte[] body = (event.repeat(lines) + "{}").replace('\'', '"').getBytes(UTF_8);
        assertThat(atOnce(8, () -> http.send("POST", "/api/events", body, "Content-Type", "application/json")))
                .allSatisfy(
                        answer -> assertThat(answer.body()).contains("line " + (lines + 1), "nothing was published"));
    }

    @Test
    void sendersThatStallKeepNoOtherOut() throws Exception {
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < 20; i++) {
                Socket socket = new Socket(InetAddress.getLoopbackAddress(), http.port());
                stalled.add(socket);
                String route = i % 2 == 0 ? "events" : "replays";
                String start = "POST /api/" + route + " HTTP/1.1\r\nHost: 127.0.0.1\r\n"
                        + "Content-Type: application/json\r\nContent-Length: 100000\r\n\r\n{";
                socket.getOutputStream().write(start.getBytes(UTF_8));
            }
            assertALiveWindowIsDecided();
            assertThat(ended(accepted(upload("name=riders.txt", "1 60\n1 1\n")))
                            .get("state")
                            .asText())
                    .isEqualTo("done");
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }
}
