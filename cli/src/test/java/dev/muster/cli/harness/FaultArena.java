package dev.muster.cli.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.cli.deployment.Ports;
import dev.muster.formats.Durations;
import dev.muster.simulator.kafka.Cluster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.lang3.StringUtils;

/** A broker and a service as real processes on loopback, and the faults that can be done to them. */
public final class FaultArena implements AutoCloseable {
    public enum Fault {
        SERVICE_KILLED,
        SERVICE_KILLED_AND_STATE_WIPED,
        BROKER_KILLED,
        SECOND_JOINS_AND_ONE_DIES,
        SECOND_JOINS_AND_ONE_FREEZES,
        DOWN_PAST_THE_TIMERS,
        EVERYTHING_SENT_TWICE,
        EMBEDDED_BROKER_KILLED
    }

    /** Short enough that an outage outlasts it, without the test taking the usual 30 s. */
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private final Path folder;
    private final List<ChildProcess> children = new ArrayList<>();
    private final Map<ChildProcess, Double> windowsAtTheMark = new HashMap<>();
    private final int port = Ports.free();
    private final int embeddedPort = Ports.free();
    private ChildProcess broker;
    private ChildProcess service;
    private ChildProcess embedded;
    private ChildProcess second;
    private Path state;
    private Path firstState;

    public FaultArena(Path folder) {
        this.folder = folder;
    }

    private ChildProcess start(Object... args) throws IOException {
        ChildProcess child = ChildProcess.start(folder, args);
        children.add(child);
        return child;
    }

    private ChildProcess startBroker() throws IOException {
        return start("broker", "--kafka-port", port, "--data", folder.resolve("broker"))
                .ready();
    }

    private ChildProcess startService(boolean withItsState) throws IOException {
        state = withItsState ? state : Files.createTempDirectory(folder, "state");
        return start(
                "serve",
                "--kafka",
                "127.0.0.1:" + port,
                "--port",
                0,
                "--data",
                state,
                "--threads",
                1,
                "--patience",
                Durations.format(PATIENCE));
    }

    private ChildProcess startEmbedded() throws IOException {
        return start(
                        "serve",
                        "--kafka-port",
                        embeddedPort,
                        "--port",
                        0,
                        "--data",
                        folder.resolve("embedded"),
                        "--threads",
                        1)
                .ready();
    }

    /** Starts what the fault needs, and returns the cluster to replay on. */
    public Cluster prepare(Fault fault) throws IOException {
        if (fault == Fault.EMBEDDED_BROKER_KILLED) {
            embedded = embedded == null ? startEmbedded() : embedded;
            return Cluster.at("127.0.0.1:" + embeddedPort);
        }
        if (embedded != null) {
            embedded.close();
            embedded = null;
        }
        broker = broker == null ? startBroker() : broker;
        service = (service == null ? startService(false) : service).ready();
        return Cluster.at("127.0.0.1:" + port);
    }

    /** Does the fault and mends it. The faults of two instances must follow {@link #join()} and {@link #markWindows()}. */
    public void strike(Fault fault, Random random, Runnable sendAgain) throws Exception {
        switch (fault) {
            case SERVICE_KILLED, SERVICE_KILLED_AND_STATE_WIPED, DOWN_PAST_THE_TIMERS -> {
                service.close();
                Thread.sleep(fault == Fault.DOWN_PAST_THE_TIMERS ? PATIENCE.toMillis() + 1000 : 0);
                service = startService(fault != Fault.SERVICE_KILLED_AND_STATE_WIPED);
            }
            case BROKER_KILLED -> {
                broker.close();
                broker = startBroker();
            }
            case EMBEDDED_BROKER_KILLED -> {
                embedded.close();
                embedded = startEmbedded();
            }
            case SECOND_JOINS_AND_ONE_DIES, SECOND_JOINS_AND_ONE_FREEZES ->
                loseOneOfTwo(fault == Fault.SECOND_JOINS_AND_ONE_FREEZES, random);
            case EVERYTHING_SENT_TWICE -> sendAgain.run();
        }
    }

    public void join() throws IOException {
        firstState = state;
        second = startService(false).ready();
    }

    /** For just before the replay that is to lose an instance, so that its windows can be told from earlier ones. */
    public void markWindows() throws Exception {
        windowsAtTheMark.put(service, windowsDecidedBy(service));
        windowsAtTheMark.put(second, windowsDecidedBy(second));
    }

    private static double windowsDecidedBy(ChildProcess instance) throws Exception {
        String metrics = instance.http().get("/prometheus").body();
        return Double.parseDouble(StringUtils.substringBetween(metrics, "\nmuster_windows_total ", "\n"));
    }

    private boolean holdsAZone(ChildProcess instance) throws Exception {
        return windowsDecidedBy(instance) > windowsAtTheMark.get(instance);
    }

    /** A few zones may all fall to one instance, and losing the other would then show nothing. */
    private ChildProcess chooseVictim(Random random) throws Exception {
        boolean drawsFirst = random.nextBoolean();
        ChildProcess drawn = drawsFirst ? service : second;
        ChildProcess other = drawsFirst ? second : service;
        if (holdsAZone(drawn)) {
            return drawn;
        }
        assertThat(holdsAZone(other))
                .as("the instance to be lost holds a zone of the replay")
                .isTrue();
        return other;
    }

    private void loseOneOfTwo(boolean freeze, Random random) throws Exception {
        ChildProcess victim = chooseVictim(random);
        boolean loseFirst = victim.equals(service);
        service = loseFirst ? second : service;
        state = loseFirst ? state : firstState;
        if (freeze) {
            victim.signal("STOP");
            Thread.sleep(12_000);
            victim.signal("CONT");
            // The thawed instance gets the time to do harm, and to rejoin, before it is stopped.
            Thread.sleep(2500);
            assertThat(victim.output()).doesNotContain("has stopped");
            victim.signal("TERM");
            victim.exit(Duration.ofSeconds(15));
        }
        victim.close();
    }

    /** The end of what each running process has printed. */
    public String lastWords() throws IOException {
        StringBuilder words = new StringBuilder();
        for (ChildProcess child : children) {
            if (child.process.isAlive()) {
                words.append(StringUtils.right(child.output(), 3000)).append('\n');
            }
        }
        return words.toString();
    }

    @Override
    public void close() {
        children.forEach(ChildProcess::close);
    }
}
