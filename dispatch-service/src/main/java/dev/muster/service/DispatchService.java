package dev.muster.service;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Limits;
import dev.muster.roads.RoadMap;
import dev.muster.service.maps.MapLibrary;
import dev.muster.service.setup.KafkaSettings;
import dev.muster.service.setup.Settings;
import dev.muster.service.setup.SetupException;
import dev.muster.service.setup.Warnings;
import dev.muster.service.stream.Dispatcher;
import dev.muster.service.web.WebSettings;
import io.micronaut.context.ApplicationContext;
import io.micronaut.context.exceptions.BeanInstantiationException;
import io.micronaut.runtime.server.EmbeddedServer;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** A running instance: Micronaut around the stream and the HTTP server. */
public final class DispatchService implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 20;

    private final ApplicationContext context;
    private final Warnings warnings;
    private boolean closed;

    /**
     * Builds the service without starting it, so that it can be closed at any moment of its start.
     *
     * @param kafka Kafka client settings, with at least {@code bootstrap.servers}
     * @param beans more singletons, which switch on the routes that need them
     */
    public DispatchService(
            Map<String, String> kafka, Settings settings, WebSettings web, Warnings warnings, Object... beans) {
        this.warnings = warnings;
        context = ApplicationContext.builder()
                .deduceEnvironment(false)
                .environmentPropertySource(false)
                .banner(false)
                .properties(properties(web.address()))
                .singletons(settings, web, new KafkaSettings(kafka), warnings)
                .singletons(beans)
                .build();
    }

    /** The Micronaut properties of a service at this address. */
    public static Map<String, Object> properties(InetSocketAddress address) {
        Map<String, Object> properties = new HashMap<>();

        properties.put("micronaut.application.name", "muster");
        properties.put("micronaut.server.host", address.getHostString());
        properties.put("micronaut.server.port", address.getPort());
        properties.put("micronaut.health.monitor.enabled", false);
        properties.put("micronaut.netty.event-loops.default.shutdown-quiet-period", "0s");
        properties.put("micronaut.netty.event-loops.parent.shutdown-quiet-period", "0s");
        properties.put("endpoints.health.disk-space.enabled", false);
        properties.put("endpoints.prometheus.sensitive", false);
        properties.put("endpoints.health.details-visible", "ANONYMOUS");
        properties.put("endpoints.health.discovery-client.enabled", false);

        properties.put("micronaut.metrics.binders.web.enabled", false);

        // micronaut-kafka makes its beans only if some property of its own is set. UserSettingsListener gives them the
        // rest.
        properties.put("kafka.enabled", true);
        // Its indicators need cluster ACLs or stay UP while Kafka is down, and list topics to anyone. DispatchHealth
        // does neither.
        properties.put("kafka.health.enabled", false);
        properties.put("kafka.health.streams.enabled", false);

        // A little over the upload limit, so that the routes word the refusal for all but the grossest.
        properties.put("micronaut.server.max-request-size", 2 * Limits.UPLOAD_BYTES);
        properties.put("micronaut.server.multipart.max-file-size", 2 * Limits.UPLOAD_BYTES);
        properties.put("micronaut.server.multipart.disk", true);
        return properties;
    }

    /**
     * Returns once the service can dispatch.
     *
     * @throws SetupException if it cannot
     */
    public void start() {
        startTheStream();
        context.getBean(EmbeddedServer.class).start();
        awaitDispatch();
    }

    /** The same, for a service that is reached through Kafka alone. It has no {@link #port}. */
    public void startWithoutHttp() {
        startTheStream();
        awaitDispatch();
    }

    private synchronized void startTheStream() {
        if (closed) {
            throw new SetupException("the service was stopped before it had started");
        }
        try {
            context.start();
        } catch (BeanInstantiationException e) {
            throw requireNonNullElse(ExceptionUtils.throwableOfType(e, SetupException.class), e);
        }
    }

    private void awaitDispatch() {
        Dispatcher dispatcher = context.getBean(Dispatcher.class);
        if (dispatcher
                        .running()
                        .completeOnTimeout(null, PATIENCE_SECONDS, TimeUnit.SECONDS)
                        .join()
                == null) {
            warnings.warn(
                    "not dispatching after " + PATIENCE_SECONDS
                            + " s, and still trying. It may be restoring a large state. On a cluster of under three brokers, check that"
                            + " transaction.state.log.replication.factor, transaction.state.log.min.isr and offsets.topic.replication.factor are low enough; --verbose shows Kafka's own logs");
        }
        if (!dispatcher.running().join()) {
            throw new SetupException(dispatcher.failure().join());
        }
    }

    /** See {@link MapLibrary#lend}. */
    public void lendMap(String name, RoadMap map) {
        context.getBean(MapLibrary.class).lend(name, map);
    }

    public int port() {
        return context.getBean(EmbeddedServer.class).getPort();
    }

    /** Completes with the cause if the stream dies. */
    public CompletableFuture<String> failure() {
        return context.getBean(Dispatcher.class).failure();
    }

    @Override
    public synchronized void close() {
        closed = true;
        context.close();
    }
}
