package dev.muster.benchmarks.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.benchmarks.timing.Processes;
import dev.muster.events.EventType;
import dev.muster.events.Topics;
import dev.muster.simulator.kafka.Cluster;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;

/** A broker and a service, each a process of its own on loopback, with their data in a temporary folder. */
final class ProcessDeployment implements AutoCloseable {
    static final int PARTITIONS = 4;

    final Cluster cluster;
    final int httpPort = freePort();

    private final Path folder = Files.createTempDirectory("muster-benchmark");
    private final Deque<Process> processes = new ArrayDeque<>();

    ProcessDeployment() throws IOException {
        cluster = Cluster.at("127.0.0.1:" + freePort());
    }

    void start() throws IOException {
        launch("broker", "--kafka-port", cluster.servers().replaceAll(".*:", ""), "--data", folder.toString());
        launch(
                "serve",
                "--kafka",
                cluster.servers(),
                "--port",
                Integer.toString(httpPort),
                "--partitions",
                Integer.toString(PARTITIONS));
    }

    /** The service with the broker embedded, so that they share a heap. */
    void startAsOne(String javaOptions) throws IOException {
        processes.push(launch(List.of(
                "env",
                "JAVA_OPTS=" + javaOptions,
                "./muster",
                "serve",
                "--kafka-port",
                cluster.servers().replaceAll(".*:", ""),
                "--port",
                Integer.toString(httpPort),
                "--data",
                folder.toString())));
    }

    /** Makes topics for a baseline, with the same partitions as the service's. */
    Cluster beside(Topics topics) throws ExecutionException, InterruptedException {
        try (Admin admin = Admin.create(cluster.with(Map.of()))) {
            admin.createTopics(Stream.concat(topics.inputs().stream(), Stream.of(topics.routed(), topics.outcomes()))
                            .map(name -> new NewTopic(
                                    name, name.equals(topics.of(EventType.ANNOUNCEMENT)) ? 1 : PARTITIONS, (short) 1))
                            .toList())
                    .all()
                    .get();
        }
        return new Cluster(cluster.settings(), topics);
    }

    /** Starts a {@link PassThrough} that writes so much for so many events, with the memory flags that the launcher gives the service. */
    Process passThrough(long events, Written quota) throws IOException {
        return launch(List.of(
                Processes.JAVA,
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:MaxRAMPercentage=50",
                "-XX:+UseTransparentHugePages",
                "-cp",
                System.getProperty("java.class.path"),
                PassThrough.class.getName(),
                cluster.servers(),
                Integer.toString(PARTITIONS),
                scratch().toString(),
                Long.toString(events),
                Long.toString(quota.records()),
                Long.toString(quota.bytes())));
    }

    private void launch(String... arguments) throws IOException {
        processes.push(launch(
                Stream.concat(Stream.of("./muster"), Stream.of(arguments)).toList()));
    }

    /** Each command says one line on standard error when it is ready. */
    private static Process launch(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        String line = process.errorReader(UTF_8).readLine();
        if (line == null || !line.contains("Ctrl-C")) {
            process.destroy();
            throw new IllegalStateException(String.join(" ", command) + " did not start: " + line);
        }
        return process;
    }

    /** A folder that is deleted with the deployment. */
    Path scratch() throws IOException {
        return Files.createDirectories(folder.resolve("scratch"));
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** The sum of the service's metrics whose lines start like this. */
    double metric(String start) throws IOException {
        try (InputStream in = URI.create("http://127.0.0.1:" + httpPort + "/prometheus")
                .toURL()
                .openStream()) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(start))
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                    .sum();
        }
    }

    /** The service's heap in use after a full collection, in MiB. */
    long liveHeap() throws IOException, InterruptedException {
        Processes.once(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                Long.toString(processes.element().pid()),
                "GC.run");
        return Math.round(metric("jvm_memory_used_bytes{area=\"heap\"") / (1 << 20));
    }

    /** The service's resident memory in MiB, as Linux reports it. */
    double resident() throws IOException {
        String line = Files.readAllLines(
                        Path.of("/proc", Long.toString(processes.element().pid()), "status"))
                .stream()
                .filter(each -> each.startsWith("VmRSS:"))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(line.replaceAll("\\D", "")) / 1024;
    }

    @Override
    public void close() throws IOException {
        while (!processes.isEmpty()) {
            processes.element().destroy();
            processes.pop().onExit().join();
        }
        PathUtils.deleteDirectory(folder);
    }
}
