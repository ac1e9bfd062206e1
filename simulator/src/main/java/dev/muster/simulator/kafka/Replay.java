package dev.muster.simulator.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.events.Announcement;
import dev.muster.events.DeadLetter;
import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.InvalidRecordException;
import dev.muster.events.Outcome;
import dev.muster.events.OutcomeJson;
import dev.muster.events.Topics;
import dev.muster.formats.Durations;
import dev.muster.formats.Figures;
import dev.muster.simulator.FailureException;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.Simulator;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a scenario and gathers its outcomes. One thread publishes while the caller's gathers. Its records name it as their sender, so
 * that the service keeps them out of any zone that someone else has started.
 *
 * @param timeout how long to wait with no outcome while one is due
 * @param engine solves a zone whose outcomes are in doubt
 * @param maps gets the scenario's map to the service
 */
public record Replay(Cluster cluster, RunName run, Pace pace, Duration timeout, Simulator engine, MapDelivery maps) {
    public static final Duration USUAL_TIMEOUT = Duration.ofMinutes(2);

    private static final Duration WARN_AFTER = Duration.ofSeconds(10);

    /** Of each partition. */
    private static final int RECENT_OUTCOMES = 1000;

    /** A replay that publishes its map on the cluster. */
    public Replay(Cluster cluster, RunName run, Pace pace, Duration timeout, Simulator engine) {
        this(cluster, run, pace, timeout, engine, new MapPublisher(cluster, timeout)::publishFor);
    }

    /** Returns once the service can find the scenario's map, if it has one. */
    @FunctionalInterface
    public interface MapDelivery {
        void deliver(Scenario scenario) throws InterruptedException;
    }

    /** Hears how a replay is going. */
    public interface Listener {
        /** Each outcome, a whole window at a time: in order within a zone, but not across zones. */
        void outcome(Outcome outcome);

        default void warn(String message) {}
    }

    /**
     * Returns when every window's outcomes are in.
     *
     * @throws InterruptedException saying how far it got, if its thread is interrupted. It has then ended the zones that it began
     */
    public void play(Scenario scenario, Listener listener) throws InterruptedException {
        Gathering gathering = new Gathering(scenario, listener);
        try {
            gathering.play();
        } catch (InterruptedException | RuntimeException e) {
            if (!Thread.interrupted() && !ExceptionUtils.hasCause(e, InterruptedException.class)) {
                throw e;
            }
            throw new InterruptedException("the replay was stopped after " + gathering.progress());
        }
    }

    /** One playing. */
    private final class Gathering {
        private final Scenario scenario;
        private final Listener listener;
        private final long windows;
        private final String sender = UUID.randomUUID().toString().substring(24);
        private final Map<String, AwaitedZone> zones = new HashMap<>();
        private long windowsDone;

        Gathering(Scenario scenario, Listener listener) {
            this.scenario = scenario;
            this.listener = listener;
            windows = scenario.windows();
            scenario.scripts()
                    .forEach(
                            script -> zones.put(script.zone(), new AwaitedZone(Replay.this, scenario, script, sender)));
        }

        String progress() {
            return Figures.count(windowsDone) + " of " + Figures.count(windows) + " windows";
        }

        void play() throws InterruptedException {
            if (run.chosen()) {
                requireNoRecentOutcomes();
            }
            maps.deliver(scenario);
            try (var reader = cluster.reader(
                            List.of(
                                    cluster.topics().outcomes(),
                                    cluster.topics().deadLetters()),
                            false);
                    Publisher publisher = new Publisher(cluster, timeout, sender)) {
                ScenarioSender sending = new ScenarioSender(Replay.this, scenario, publisher, zones);
                sending.start();
                try {
                    gather(reader, sending);
                } catch (RuntimeException | OutOfMemoryError e) {
                    endZones(sending);
                    throw e;
                } finally {
                    sending.stop();
                    // Otherwise closing waits for a fetch that has nothing to bring.
                    reader.close(CloseOptions.timeout(Duration.ZERO));
                }
            }
        }

        /** Most slips are caught here, before anything is sent, and even where the service is too old to catch them. */
        private void requireNoRecentOutcomes() {
            try (var reader = cluster.reader(List.of(cluster.topics().outcomes()), false)) {
                reader.beginningOffsets(reader.assignment())
                        .forEach((partition, start) ->
                                reader.seek(partition, Math.max(start, reader.position(partition) - RECENT_OUTCOMES)));
                cluster.readToEnd(reader, timeout, record -> {
                    Outcome outcome = parse(record.value());
                    if (outcome != null) {
                        throw run.isShared("zone " + outcome.zone() + " has decided a window " + outcome.window());
                    }
                });
            }
        }

        private void endZones(ScenarioSender sending) throws InterruptedException {
            boolean interrupted = Thread.interrupted();
            if (!sending.endZones()) {
                listener.warn(
                        "Kafka did not take the announcements that end this run's zones; the service closes them once they are idle");
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }

        private void gather(KafkaConsumer<byte[], byte[]> reader, ScenarioSender sending) {
            long quietSince = System.nanoTime();
            boolean warned = false;
            while (windowsDone < windows) {
                boolean moved = !sending.awaitsOutcomes();
                for (var record : reader.poll(Duration.ofMillis(200))) {
                    if (record.topic().equals(cluster.topics().outcomes())) {
                        moved |= take(record, sending);
                    } else {
                        requireNotTurnedAway(record);
                    }
                }
                sending.check();
                if (moved) {
                    quietSince = System.nanoTime();
                }
                long quiet = System.nanoTime() - quietSince;
                if (quiet > timeout.toNanos()) {
                    throw new FailureException("no outcome for " + Durations.format(timeout) + ", with " + progress()
                            + " done; is the service on " + cluster.servers() + " running? --timeout waits longer");
                }
                if (quiet > WARN_AFTER.toNanos() && !warned) {
                    listener.warn("no outcome for " + Durations.format(WARN_AFTER)
                            + ": the service or the broker is down or busy; waiting up to "
                            + Durations.format(timeout));
                }
                warned = quiet > WARN_AFTER.toNanos();
            }
        }

        /** Returns whether it was one of this replay's outcomes. */
        private boolean take(ConsumerRecord<byte[], byte[]> record, ScenarioSender sending) {
            Outcome outcome = parse(record.value());
            AwaitedZone zone = outcome == null ? null : zones.get(outcome.zone());
            if (outcome == null || zone == null || zone.isDone()) {
                return false;
            }
            Announcement closed = zone.accept(outcome, record, listener::outcome);
            if (closed != null) {
                sending.answered(closed);
                windowsDone++;
            }
            return true;
        }

        private void requireNotTurnedAway(ConsumerRecord<byte[], byte[]> letter) {
            Header named = letter.headers().lastHeader(Topics.SENDER_HEADER);
            if (named != null && Arrays.equals(named.value(), sender.getBytes(UTF_8))) {
                Event refused =
                        EventJson.read(DeadLetter.fromJson(letter.value()).bytes());
                throw run.isShared("zone " + refused.zone() + " was started before this replay");
            }
        }

        /** Null for a record of another run, or one that is no outcome. */
        private @Nullable Outcome parse(byte @Nullable [] value) {
            try {
                Outcome outcome = value == null ? null : OutcomeJson.read(value);
                return outcome != null && outcome.run().equals(run.text()) ? outcome : null;
            } catch (InvalidRecordException notOurs) {
                return null;
            }
        }
    }
}
