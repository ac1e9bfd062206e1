package dev.muster.service.web;

import dev.muster.service.stream.Dispatcher;
import io.micronaut.health.HealthStatus;
import io.micronaut.management.health.indicator.AbstractHealthIndicator;
import io.micronaut.management.health.indicator.annotation.Readiness;
import jakarta.inject.Singleton;
import java.util.Map;

/** UP only while the stream can dispatch. */
@Singleton
@Readiness
final class DispatchHealth extends AbstractHealthIndicator<Map<String, String>> {
    private final Dispatcher dispatcher;

    DispatchHealth(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    @Override
    protected Map<String, String> getHealthInformation() {
        boolean up = dispatcher.isDispatching();
        healthStatus = up ? HealthStatus.UP : HealthStatus.DOWN;
        return Map.of("stream", up ? "running" : dispatcher.failure().getNow("starting or rebalancing"));
    }

    @Override
    protected String getName() {
        return "dispatch";
    }
}
