package dev.muster.service.cluster;

import dev.muster.service.setup.BrokerWait;
import dev.muster.service.setup.KafkaSettings;
import io.micronaut.configuration.kafka.config.KafkaDefaultConfiguration;
import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Properties;

/**
 * Makes the user's settings the configuration that every Kafka client starts from. They cannot come as {@code kafka.*} properties:
 * Micronaut would expand any {@code ${...}} in those, which breaks Kafka's config providers and prints part of such a password.
 * Since no client is made before this, it is also where the service waits for a broker that is still starting.
 */
@Singleton
final class UserSettingsListener implements BeanCreatedEventListener<KafkaDefaultConfiguration> {
    private final KafkaSettings settings;
    private final Optional<BrokerWait> broker;

    UserSettingsListener(KafkaSettings settings, Optional<BrokerWait> broker) {
        this.broker = broker;
        this.settings = settings;
    }

    @Override
    public KafkaDefaultConfiguration onCreated(BeanCreatedEvent<KafkaDefaultConfiguration> event) {
        broker.ifPresent(BrokerWait::await);
        Properties config = event.getBean().getConfig();
        // So far it holds micronaut-kafka's own switches, which mean nothing to a client.
        config.clear();
        config.putAll(settings.values());
        return event.getBean();
    }
}
