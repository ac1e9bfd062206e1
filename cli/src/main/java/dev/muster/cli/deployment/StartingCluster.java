package dev.muster.cli.deployment;

import dev.muster.broker.EmbeddedBroker;
import dev.muster.cli.process.StartedParts;
import dev.muster.service.setup.BrokerWait;
import dev.muster.simulator.FailureException;
import dev.muster.simulator.kafka.Cluster;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** A cluster whose address is known at once. If it is an embedded broker, that starts on another core while the service does. */
final class StartingCluster implements BrokerWait, AutoCloseable {
    private final Cluster cluster;
    private final CompletableFuture<Void> answered = new CompletableFuture<>();
    private @Nullable EmbeddedBroker broker;
    private boolean closed;

    private StartingCluster(Cluster cluster) {
        this.cluster = cluster;
    }

    /** The cluster that is named, else an embedded broker. Port 0 takes a free one. */
    static StartingCluster of(StartedParts running, DataFolder data, ClusterOptions kafka, int wantedPort)
            throws InterruptedException {
        if (kafka.isGiven()) {
            StartingCluster named = new StartingCluster(kafka.connect(""));
            named.answered.complete(null);
            return named;
        }
        return embedded(running, data, kafka, wantedPort, Map.of());
    }

    static StartingCluster embedded(
            StartedParts running,
            DataFolder data,
            ClusterOptions kafka,
            int wantedPort,
            Map<String, String> brokerSettings) {
        int port = Ports.forABroker(wantedPort);
        StartingCluster embedded = running.add(new StartingCluster(kafka.cluster(Ports.LOOPBACK + ":" + port)));
        Thread thread = new Thread(() -> embedded.start(data, port, brokerSettings), "muster-broker-start");
        thread.setDaemon(true);
        thread.start();
        return embedded;
    }

    private void start(DataFolder data, int port, Map<String, String> settings) {
        try {
            startBroker(data, port, settings);
            cluster.requireBroker();
            answered.complete(null);
        } catch (IOException e) {
            answered.completeExceptionally(new FailureException(String.valueOf(e.getMessage()), e));
        } catch (InterruptedException | RuntimeException | Error e) {
            answered.completeExceptionally(e);
        }
    }

    /** A broker cannot be stopped halfway through its start, so {@link #close} waits for this. */
    private synchronized void startBroker(DataFolder data, int port, Map<String, String> settings) throws IOException {
        if (closed) {
            throw new FailureException("stopped");
        }
        broker = EmbeddedBroker.start(data.broker(), port, settings);
    }

    Cluster cluster() {
        return cluster;
    }

    @Override
    public void await() {
        try {
            answered.join();
        } catch (CompletionException e) {
            throw ExceptionUtils.asRuntimeException(e.getCause());
        }
    }

    /** Runs a service's start. If that fails for want of the broker, the broker's own failure is the one thrown. */
    void beside(Runnable serviceStart) {
        try {
            serviceStart.run();
        } catch (RuntimeException e) {
            await();
            throw e;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (broker != null) {
            broker.close();
        }
    }
}
