package dev.muster.simulator.kafka;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.roads.MapChunks;
import dev.muster.roads.RoadMap;
import dev.muster.simulator.FailureException;
import dev.muster.simulator.Scenario;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jspecify.annotations.Nullable;

/** Puts maps on a cluster, making their topic if there is none, and takes them off again. */
public record MapPublisher(Cluster cluster, Duration timeout) {
    private static final String PUBLISH = "publish the map to";

    /** Publishes the scenario's map, if it has one, under each name that its zones use. */
    public void publishFor(Scenario scenario) throws InterruptedException {
        for (var named : scenario.mapByName().entrySet()) {
            publish(named.getKey(), named.getValue());
        }
    }

    /** Returns false if the cluster had the map under this name already. Refuses a name that another map has. */
    public boolean publish(String name, RoadMap map) throws InterruptedException {
        ensureTopic();
        MapChunks seen = new MapChunks(name, false);
        try (var reader = cluster.reader(List.of(cluster.topics().maps()), true)) {
            cluster.readToEnd(reader, timeout, record -> seen.accept(record.key(), record.value()));
            boolean isNew = seen.digest() == null;
            if (!seen.admits(map.digest())) {
                throw new BadInputException(
                        "the name " + Spelling.quote(name)
                                + " is reserved for a map that was removed, and a name never changes its content; choose another, or free it with muster maps --remove NAME --free");
            }
            if (isNew) {
                List<RecordMetadata> sent = send(PUBLISH, records -> MapChunks.split(name, map, records));
                if (followDirectly(sent, reader)) {
                    return true;
                }
                // Another publisher may have been first.
                cluster.readToEnd(reader, timeout, record -> seen.accept(record.key(), record.value()));
            }
            if (!map.digest().equals(seen.digest())) {
                throw new BadInputException(
                        "the name " + Spelling.quote(name)
                                + " belongs to another map on this cluster, and a name never changes its content; choose another");
            }
            return isNew;
        }
    }

    /** Whether nobody else wrote between what has been read and the last of these, so that they need not be read back. */
    private static boolean followDirectly(List<RecordMetadata> sent, KafkaConsumer<byte[], byte[]> reader) {
        Set<TopicPartition> partitions = reader.assignment();
        return partitions.size() == 1
                && sent.get(sent.size() - 1).offset()
                        == reader.position(partitions.iterator().next()) + sent.size() - 1;
    }

    /** What the topic has under each name, without the maps themselves. */
    public SortedMap<String, MapChunks> names() throws InterruptedException {
        SortedMap<String, MapChunks> names = new TreeMap<>();
        try (Admin admin = cluster.admin()) {
            if (!admin.listTopics().names().get().contains(cluster.topics().maps())) {
                return names;
            }
        } catch (ExecutionException e) {
            throw failure("list the maps in", e);
        }
        try (var reader = cluster.reader(List.of(cluster.topics().maps()), true)) {
            cluster.readToEnd(reader, timeout, record -> {
                String name = MapChunks.nameIn(record.key());
                if (name != null) {
                    names.computeIfAbsent(name, first -> new MapChunks(name, false))
                            .accept(record.key(), record.value());
                }
            });
        }
        names.values().removeIf(MapChunks::isEmpty);
        return names;
    }

    /** Writes a tombstone for each part of one of the {@link #names}. With {@code reserve}, no other map may take the name. */
    public void remove(MapChunks name, boolean reserve) throws InterruptedException {
        send("remove the map from", records -> name.remove(reserve, records));
    }

    private interface Records {
        void handTo(BiConsumer<byte[], byte @Nullable []> keysAndValues) throws IOException;
    }

    private List<RecordMetadata> send(String purpose, Records records) throws InterruptedException {
        try (var producer = cluster.producer(timeout)) {
            List<Future<RecordMetadata>> sent = new ArrayList<>();
            records.handTo((key, value) ->
                    sent.add(producer.send(new ProducerRecord<>(cluster.topics().maps(), 0, key, value))));
            List<RecordMetadata> written = new ArrayList<>();
            for (Future<RecordMetadata> record : sent) {
                written.add(record.get());
            }
            return written;
        } catch (ExecutionException | IOException e) {
            throw failure(purpose, e);
        }
    }

    private void ensureTopic() throws InterruptedException {
        String topic = cluster.topics().maps();
        try (Admin admin = cluster.admin()) {
            Set<String> existing = admin.listTopics().names().get();
            if (existing.contains(topic)) {
                requireCompaction(admin, topic);
            } else {
                create(admin, topic, existing);
            }
            // A new topic takes a moment to reach every broker, which a producer waits for.
            try (var producer = cluster.producer(timeout)) {
                producer.partitionsFor(topic);
            }
        } catch (ExecutionException e) {
            throw failure(PUBLISH, e);
        }
    }

    /** It gets as many replicas as the outcomes have. */
    private void create(Admin admin, String topic, Set<String> existing)
            throws InterruptedException, ExecutionException {
        String outcomes = cluster.topics().outcomes();
        Optional<Short> replicas = !existing.contains(outcomes)
                ? Optional.empty()
                : Optional.of((short) requireNonNull(admin.describeTopics(List.of(outcomes))
                                .allTopicNames()
                                .get()
                                .get(outcomes))
                        .partitions()
                        .get(0)
                        .replicas()
                        .size());
        try {
            admin.createTopics(List.of(
                            new NewTopic(topic, Optional.of(1), replicas).configs(Map.of("cleanup.policy", "compact"))))
                    .all()
                    .get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }

    private static void requireCompaction(Admin admin, String topic) throws InterruptedException, ExecutionException {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        String policy;
        try {
            policy = requireNonNull(
                            admin.describeConfigs(List.of(resource)).all().get().get(resource))
                    .get("cleanup.policy")
                    .value();
        } catch (ExecutionException e) {
            // The service checks the topic too.
            if (e.getCause() instanceof AuthorizationException) {
                return;
            }
            throw e;
        }
        if (!"compact".equals(policy)) {
            throw new FailureException("the topic " + topic + " has cleanup.policy=" + policy
                    + ", which would delete maps that are in use; run: kafka-configs.sh --alter --topic " + topic
                    + " --add-config cleanup.policy=compact");
        }
    }

    private FailureException failure(String purpose, Exception e) {
        return new FailureException(
                "cannot " + purpose + " " + cluster.topics().maps() + " on " + cluster.servers() + ": "
                        + Cluster.rootMessage(e),
                e);
    }
}
