package dev.muster.benchmarks.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.benchmarks.timing.Samples;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** A live window's latency while four large plans are uploaded to a small service, beside its usual latency in the same run. */
public final class UploadsSuite {
    public static final int PEOPLE = 30_000;

    private static final int UPLOADS = 4;
    private static final int PEOPLE_A_BUS = 300;
    private static final int PEOPLE_A_CAR = 10;
    private static final int WARM_UP_WINDOWS = 100;
    private static final int USUAL_WINDOWS = 100;
    private static final Duration BETWEEN_WINDOWS = Duration.ofMillis(100);
    private static final int ACCEPTED = 202;

    private static final String PLAN = """
            places:
              gate: {lat: 39, lon: -12}
              station: {lat: 39.045, lon: -12}
              town: {lat: 39.03, lon: -12.02, radius: 2km}
            acts:
              home:
                service: taxi
                crowds: [{people: %s, at: gate, to: %s, time: "23:00", over: 40m}]
                fleet: {vehicles: {%s, speed: 30 km/h}}
                maxWait: 45m
            """;

    private static final String WINDOW = """
            {"type":"resource-position","zone":"harbour","id":"cab-#","kind":"taxi","at":{"x":2,"y":3},"speed":10}
            {"type":"ride-request","zone":"harbour","id":"rider-#","at":{"x":2,"y":5}}
            {"type":"announcement","zone":"harbour","id":"w#","service":"taxi","metric":"manhattan","expect":2}
            """;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ProcessDeployment deployment;
    private final BufferedReader summaries;
    private int windows;

    private UploadsSuite(ProcessDeployment deployment) throws IOException, InterruptedException {
        this.deployment = deployment;
        summaries = new BufferedReader(new InputStreamReader(
                client.send(
                                request("outcomes/stream?run=live&type=window").build(),
                                HttpResponse.BodyHandlers.ofInputStream())
                        .body(),
                UTF_8));
    }

    /** Each plan has so many people. */
    public static void run(int people) throws Exception {
        System.out.println("| Each plan has | Accepted | All done in | Usual p50 | p50 during | ÷ usual "
                + "| Usual p99 | p99 during | ÷ usual | Longest | Live heap after |\n|---|" + "--:|".repeat(10));
        int buses = Math.max(1, people / PEOPLE_A_BUS);
        int cars = people / PEOPLE_A_CAR;
        row(buses + " buses", PLAN.formatted(people, "station", "count: " + buses + ", seats: 50, at: gate"));
        row(cars + " cars", PLAN.formatted(people, "town", "count: " + cars + ", at: town"));
    }

    private static void row(String fleet, String plan) throws Exception {
        try (ProcessDeployment deployment = new ProcessDeployment()) {
            deployment.startAsOne("-Xmx256m -XX:+ExitOnOutOfMemoryError");
            UploadsSuite suite = new UploadsSuite(deployment);
            try (BufferedReader unused = suite.summaries) {
                System.out.println("| " + fleet + " | " + String.join(" | ", suite.measure(plan)) + " |");
            }
        }
    }

    private List<String> measure(String plan) throws Exception {
        List<Double> usual = new ArrayList<>();
        for (int window = 0; window < WARM_UP_WINDOWS + USUAL_WINDOWS; window++) {
            usual.add(timeAWindow());
        }
        usual.subList(0, WARM_UP_WINDOWS).clear();
        long began = System.nanoTime();
        List<CompletableFuture<HttpResponse<String>>> uploads = Stream.generate(() ->
                        client.sendAsync(post("replays?name=plan.yaml", plan), HttpResponse.BodyHandlers.ofString()))
                .limit(UPLOADS)
                .toList();
        List<Double> during = new ArrayList<>();
        do {
            during.add(timeAWindow());
        } while (!uploads.stream().allMatch(CompletableFuture::isDone) || isAnyRunning());
        double allDone = millisSince(began);
        long accepted = uploads.stream()
                .filter(upload -> upload.join().statusCode() == ACCEPTED)
                .count();
        List<String> cells = new ArrayList<>(List.of(accepted + " of " + UPLOADS, Samples.time(allDone)));
        for (int percent : new int[] {50, 99}) {
            double before = percentile(usual, percent);
            double meanwhile = percentile(during, percent);
            cells.addAll(List.of(Samples.time(before), Samples.time(meanwhile), Samples.ratio(meanwhile / before)));
        }
        cells.add(Samples.time(percentile(during, 100)));
        cells.add(deployment.liveHeap() + " MiB");
        return cells;
    }

    /** From posting its events until its summary has come down the stream, in milliseconds. */
    private double timeAWindow() throws IOException, InterruptedException {
        Thread.sleep(BETWEEN_WINDOWS.toMillis());
        String number = Integer.toString(++windows);
        long began = System.nanoTime();
        client.send(post("events", WINDOW.replace("#", number)), HttpResponse.BodyHandlers.discarding());
        for (String line = summaries.readLine(); line != null; line = summaries.readLine()) {
            if (line.contains("\"w" + number + "\"")) {
                return millisSince(began);
            }
        }
        throw new IllegalStateException("the stream ended before window " + number + " was answered");
    }

    private boolean isAnyRunning() throws IOException, InterruptedException {
        String replays = client.send(request("replays").build(), HttpResponse.BodyHandlers.ofString())
                .body();
        if (replays.contains("failed")) {
            throw new IllegalStateException("a replay failed: " + replays);
        }
        return replays.contains("\"running\"");
    }

    private HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + deployment.httpPort + "/api/" + route));
    }

    private HttpRequest post(String route, String body) {
        return request(route)
                .header("Content-Type", "application/x-ndjson")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
    }

    private static double millisSince(long nanos) {
        return (double) (System.nanoTime() - nanos) / 1e6;
    }

    private static double percentile(List<Double> values, int percent) {
        return values.stream().sorted().toList().get((values.size() - 1) * percent / 100);
    }
}
