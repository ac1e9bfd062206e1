package dev.muster.service.setup;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.EventType;
import dev.muster.events.Topics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnsupportedVersionException;

/** Creates the topics that are missing, and checks all that the service reads or writes. */
public final class TopicSetup {
    /** The state store's name, after which Streams names its changelog topic. */
    public static final String STORE = "zones";

    private static final int TIMEOUT_SECONDS = 20;
    private static final int RETRY_MILLIS = 20;
    /** Only closed segments are compacted, and a restart reads all that is not. A cluster whose policy refuses these gets its own. */
    private static final Map<String, String> SMALL_SEGMENTS =
            Map.of("segment.bytes", "16777216", "segment.ms", "600000");

    private final Admin admin;
    private final Settings settings;
    private final Topics topics;
    private final Warnings warnings;
    private final String changelog;

    public TopicSetup(Admin admin, Settings settings, Warnings warnings) {
        this.admin = admin;
        this.settings = settings;
        this.warnings = warnings;
        topics = settings.topics();
        changelog = topics.group() + "-" + STORE + "-changelog";
    }

    /** Returns the topics as they stand. A {@link SetupException} names every setting that does not fit, and its fix. */
    public Layout ensure(KafkaSettings kafka) throws InterruptedException {
        Map<String, TopicRules> all = new LinkedHashMap<>();
        topics.inputs().forEach(input -> all.put(input, TopicRules.INPUT));
        all.put(topics.routed(), TopicRules.ROUTED);
        all.put(topics.outcomes(), TopicRules.OUTCOMES);
        all.put(topics.deadLetters(), TopicRules.DEAD_LETTERS);
        Set<String> existing = get(() -> admin.listTopics().names(), "list the topics");
        String announcements = topics.of(EventType.ANNOUNCEMENT);
        create(all.keySet().stream()
                .filter(name -> !existing.contains(name))
                .map(name -> topic(
                        name,
                        name.equals(announcements) || name.equals(topics.deadLetters()) ? 1 : settings.partitions(),
                        requireNonNull(all.get(name)).forANewTopic()))
                .toList());
        Layout layout = layout();
        int ordered = layout.announcements().earliest().size();
        if (ordered != 1) {
            throw new SetupException(
                    "the topic " + announcements + " has " + ordered
                            + " partitions, but announcements must stay in order; delete it so that it is made again with one, or choose other names with --topic-prefix");
        }
        if (!existing.contains(changelog)) {
            createChangelog(layout.tasks(), kafka.forTheChangelog());
        }
        checkChangelog(layout.tasks());
        all.put(changelog, TopicRules.CHANGELOG);
        List<String> misfits = misfits(all, warnings);
        if (!misfits.isEmpty()) {
            throw new SetupException(String.join("\n", misfits));
        }
        // A cluster on which no map is used may have a topic of this name that is someone else's.
        misfits(existing.contains(topics.maps()) ? Map.of(topics.maps(), TopicRules.MAPS) : Map.of(), unchecked -> {})
                .forEach(warnings::warn);
        return layout;
    }

    private NewTopic topic(String name, int partitions, Map<String, String> config) {
        return new NewTopic(name, Optional.of(partitions), settings.replicas()).configs(config);
    }

    private void create(List<NewTopic> missing) throws InterruptedException {
        for (var created : admin.createTopics(missing).values().entrySet()) {
            try {
                get(created::getValue, "create the topic " + created.getKey());
            } catch (SetupException e) {
                // If another instance was first, that is as good.
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        }
    }

    private void createChangelog(int partitions, Map<String, String> given) throws InterruptedException {
        Map<String, String> needed = new HashMap<>(TopicRules.CHANGELOG.forANewTopic());
        needed.putAll(given);
        Map<String, String> preferred = new HashMap<>(SMALL_SEGMENTS);
        preferred.putAll(needed);
        try {
            create(List.of(topic(changelog, partitions, preferred)));
        } catch (SetupException e) {
            if (!(e.getCause() instanceof PolicyViolationException
                    || e.getCause() instanceof InvalidConfigurationException)) {
                throw e;
            }
            create(List.of(topic(changelog, partitions, needed)));
        }
    }

    private void checkChangelog(int tasks) throws InterruptedException {
        int partitions = describe(List.of(changelog)).get(0).partitions().size();
        if (partitions < tasks) {
            throw new SetupException("an input topic has grown to " + tasks
                    + " partitions, and the state's topic must keep up; run: kafka-topics.sh --alter --topic "
                    + changelog + " --partitions " + tasks);
        }
        if (partitions > tasks) {
            throw new SetupException("the topic " + changelog + " has " + partitions
                    + " partitions, and must have as many as the widest input topic, which has " + tasks
                    + "; run: kafka-topics.sh --alter --topic " + topics.of(EventType.RIDE_REQUEST) + " --partitions "
                    + partitions);
        }
    }

    private List<TopicDescription> describe(List<String> names) throws InterruptedException {
        Map<String, TopicDescription> described =
                get(() -> admin.describeTopics(names).allTopicNames(), "describe the topics");
        return names.stream().map(name -> requireNonNull(described.get(name))).toList();
    }

    /** The group's offsets are asked for first, so that none is taken to lie before a start that has moved on meanwhile. */
    private Layout layout() throws InterruptedException {
        List<TopicDescription> sources = describe(Stream.concat(topics.inputs().stream(), Stream.of(topics.routed()))
                .toList());
        Map<TopicPartition, OffsetSpec> partitions = sources.stream()
                .flatMap(topic -> topic.partitions().stream()
                        .map(partition -> new TopicPartition(topic.name(), partition.partition())))
                .collect(Collectors.toMap(partition -> partition, partition -> OffsetSpec.earliest()));
        var committed = get(
                () -> admin.listConsumerGroupOffsets(topics.group()).partitionsToOffsetAndMetadata(),
                "read the offsets of the group " + topics.group());
        var earliest = get(() -> admin.listOffsets(partitions).all(), "read where the topics start");
        return new Layout(
                sources.stream()
                        .map(topic -> new Layout.Source(
                                topic.name(),
                                topic.topicId(),
                                IntStream.range(0, topic.partitions().size())
                                        .mapToObj(number -> requireNonNull(
                                                        earliest.get(new TopicPartition(topic.name(), number)))
                                                .offset())
                                        .toList(),
                                committed.entrySet().stream()
                                        .filter(at -> at.getValue() != null
                                                && at.getKey().topic().equals(topic.name()))
                                        .collect(Collectors.toMap(
                                                at -> at.getKey().partition(),
                                                at -> at.getValue().offset()))))
                        .toList(),
                System.currentTimeMillis());
    }

    private List<String> misfits(Map<String, TopicRules> all, Warnings unchecked) throws InterruptedException {
        List<String> misfits = new ArrayList<>();
        List<String> hidden = new ArrayList<>();
        for (var topic : all.entrySet()) {
            ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic.getKey());
            try {
                Config config = get(
                        () -> requireNonNull(admin.describeConfigs(List.of(resource))
                                .values()
                                .get(resource)),
                        "read the settings of the topic " + topic.getKey());
                misfits.addAll(topic.getValue().misfits(topic.getKey(), config));
            } catch (SetupException e) {
                if (!(e.getCause() instanceof AuthorizationException
                        || e.getCause() instanceof UnsupportedVersionException)) {
                    throw e;
                }
                hidden.add(topic.getKey());
            }
        }
        if (!hidden.isEmpty()) {
            unchecked.warn("the settings of " + String.join(", ", hidden)
                    + " are not checked, since this user may not read them; allow DescribeConfigs, or see yourself that "
                    + changelog + " alone has cleanup.policy=compact");
        }
        return misfits;
    }

    /** A new topic takes a moment to reach every broker, so the question is asked again while it is unknown. */
    private static <T> T get(Supplier<KafkaFuture<T>> question, String action) throws InterruptedException {
        for (long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
                ;
                Thread.sleep(RETRY_MILLIS)) {
            try {
                return question.get().get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
            } catch (ExecutionException e) {
                Throwable cause = requireNonNullElse(e.getCause(), e);
                if (!(cause instanceof RetriableException) || System.nanoTime() > deadline) {
                    throw new SetupException(
                            "cannot " + action + ": " + cause.getMessage()
                                    + (cause instanceof AuthorizationException
                                            ? " (docs/operations.md lists the permissions)"
                                            : ""),
                            cause);
                }
            } catch (TimeoutException e) {
                throw new SetupException("cannot " + action + ": Kafka did not answer in " + TIMEOUT_SECONDS + " s");
            }
        }
    }
}
