package dev.muster.service.setup;

/** Given to a service that starts beside its broker. It then makes no Kafka client until the broker is up. */
@FunctionalInterface
public interface BrokerWait {
    /** Returns once the broker answers, and throws if it never will. */
    void await();
}
