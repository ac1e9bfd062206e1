package dev.muster.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.muster.cli.harness.ChildProcess;
import dev.muster.service.Http;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** One service with its broker in 256 MiB, and as many clients as it admits, of which all but one never read. */
@Timeout(240)
class StalledStreamsIT {
    private static final int MOST_STREAMS = 1000;

    /** Each outcome is over 100 bytes, so they are several times what the two ends of a socket hold. */
    private static final int RIDERS = 20_000;

    /** 32 KiB for each stream, and as much again for Kafka's buffers and for what Netty keeps in hand. */
    private static final long MOST_DIRECT_BYTES = 2L * MOST_STREAMS * (32 << 10);

    private static final Pattern DIRECT_BYTES = Pattern.compile("jvm_buffer_memory_used_bytes\\{id=\"direct\"} (\\S+)");

    private final List<Socket> stalled = new ArrayList<>();
    private ChildProcess service;
    private Http http;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        service = ChildProcess.smallService(folder);
        http = service.ready().http();
    }

    @AfterEach
    void stop() throws IOException {
        service.close();
        for (Socket socket : stalled) {
            socket.close();
        }
    }

    private void publishAWindowThatServesNobody() throws Exception {
        String riders = IntStream.range(0, RIDERS)
                .mapToObj(i -> "{'type':'ride-request','zone':'z','id':'r" + i + "','at':{'x':1,'y':0}}\n")
                .collect(Collectors.joining());
        String window = "{'type':'announcement','zone':'z','id':'w','service':'taxi','metric':'manhattan','expect':"
                + RIDERS + "}";
        assertThat(http.publish(riders + window).statusCode()).isEqualTo(200);
    }

    private void openAndReadOnlyTheStatus() throws IOException {
        Socket socket = new Socket();
        stalled.add(socket);
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(60_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), http.port()));
        socket.getOutputStream()
                .write("GET /api/outcomes/stream?from=start HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n".getBytes(UTF_8));
        String accepted = "HTTP/1.1 200";
        assertThat(socket.getInputStream().readNBytes(accepted.length()))
                .asString(UTF_8)
                .isEqualTo(accepted);
    }

    private static long outcomesBeforeTheSummary(HttpResponse<InputStream> stream) {
        return new BufferedReader(new InputStreamReader(stream.body(), UTF_8))
                .lines()
                .filter(line -> line.startsWith("data: "))
                .takeWhile(line -> !line.contains("\"type\":\"window\""))
                .count();
    }

    private double directBytes() throws Exception {
        Matcher used = DIRECT_BYTES.matcher(http.get("/prometheus").body());
        assertThat(used.find()).isTrue();
        return Double.parseDouble(used.group(1));
    }

    /** A write fails once the other end has closed. An empty line between requests means nothing, and a read would end the stall. */
    private static boolean isCutOff(Socket socket) {
        try {
            socket.getOutputStream().write("\r\n".getBytes(UTF_8));
            return false;
        } catch (IOException closed) {
            return true;
        }
    }

    @Test
    void clientsThatNeverReadHoldLittleMemoryAndHoldUpNobodyAndAreCutOff() throws Exception {
        publishAWindowThatServesNobody();
        for (int i = 0; i < MOST_STREAMS - 1; i++) {
            openAndReadOnlyTheStatus();
        }
        HttpResponse<InputStream> reading = http.stream("from=start");
        try (InputStream unused = reading.body()) {
            assertThat(outcomesBeforeTheSummary(reading)).isEqualTo(RIDERS);
        }
        // Viewers take turns, so by now each of the others has been sent all that its socket takes.
        assertThat(directBytes()).isLessThan(MOST_DIRECT_BYTES);

        http.publish(Http.window("other", "harbour", "rider"));
        await().atMost(Duration.ofSeconds(60))
                .until(() -> http.get("/api/zones?run=other").body().contains("\"served\":1,\"unserved\":2"));
        await().atMost(Duration.ofSeconds(90))
                .until(() -> stalled.stream().filter(StalledStreamsIT::isCutOff).count() == stalled.size());
        assertThat(service.output()).doesNotContain("OutOfMemoryError", "Exception");
    }
}
