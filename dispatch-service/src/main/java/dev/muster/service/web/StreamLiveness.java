package dev.muster.service.web;

import dev.muster.service.stream.Dispatcher;
import io.micronaut.health.HealthStatus;
import io.micronaut.management.health.indicator.AbstractHealthIndicator;
import io.micronaut.management.health.indicator.annotation.Liveness;
import jakarta.inject.Singleton;
import java.util.Map;

/** DOWN only once the stream has died, which a restart may mend. Starting, rebalancing and a broker's outage are not that. */
@Singleton
@Liveness
final class StreamLiveness extends AbstractHealthIndicator<Map<String, String>> {
    private final Dispatcher dispatcher;

    StreamLiveness(Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    @Override
    protected Map<String, String> getHealthInformation() {
        healthStatus = dispatcher.failure().isDone() ? HealthStatus.DOWN : HealthStatus.UP;
        return Map.of();
    }

    @Override
    protected String getName() {
        return "stream";
    }
}
