package dev.muster.simulator.kafka;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.simulator.Scenario;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/** Publishes a replay's events on a thread of its own, at its pace, and never far ahead of the outcomes. */
final class ScenarioSender {
    private static final long POLL_NANOS = 2_000_000;

    /** Kafka may be gone, and a stop must not hang on it. */
    private static final Duration LONGEST_ENDING = Duration.ofSeconds(4);

    private final Replay replay;
    private final Publisher publisher;
    private final Map<String, AwaitedZone> awaited;
    private final Map<String, SentZone> zones = new HashMap<>();
    private final Thread thread;
    private final AtomicLong windowsAhead = new AtomicLong();
    private final SendAllowance allowance;
    private volatile @Nullable RuntimeException failure;

    ScenarioSender(Replay replay, Scenario scenario, Publisher publisher, Map<String, AwaitedZone> awaited) {
        this.replay = replay;
        this.publisher = publisher;
        this.awaited = awaited;
        allowance = new SendAllowance(replay.pace().lead);
        scenario.scripts().forEach(script -> zones.put(script.zone(), new SentZone(script)));
        thread = new Thread(() -> sendAll(scenario), "muster-replay");
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    private void sendAll(Scenario scenario) {
        try {
            scenario.inPlayOrder(this::send);
            publisher.flush();
        } catch (RuntimeException e) {
            failure = e;
        } catch (OutOfMemoryError e) {
            failure = new IllegalStateException(e);
        }
    }

    private void send(Event event, long millis) {
        replay.pace().await(millis);
        while (allowance.isUsedUp()) {
            Pause.until(System.nanoTime() + POLL_NANOS);
        }
        SentZone zone = requireNonNull(zones.get(event.zone()));
        if (zone.mustWait(event)) {
            publisher.flush();
            while (requireNonNull(awaited.get(event.zone())).windowsDone() < zone.windows()) {
                Pause.until(System.nanoTime() + POLL_NANOS);
            }
            zone.allClosed();
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptException("stopped");
        }
        publisher.send(event, replay.run().text());
        zone.sent(event);
        if (event instanceof Announcement announcement) {
            allowance.announced(records(announcement));
            windowsAhead.incrementAndGet();
        }
    }

    void answered(Announcement announcement) {
        windowsAhead.decrementAndGet();
        allowance.answered(records(announcement), System.nanoTime());
    }

    private static int records(Announcement announcement) {
        return requireNonNull(announcement.expect()) + 1;
    }

    /** Whether a window has been announced, and has no outcome yet. */
    boolean awaitsOutcomes() {
        return windowsAhead.get() > 0;
    }

    /** Fails if sending has. */
    void check() {
        publisher.check();
        RuntimeException failed = failure;
        if (failed != null) {
            throw failed;
        }
    }

    void stop() {
        thread.interrupt();
    }

    /** Stops, and sends a final announcement to each zone that is under way. Returns whether Kafka took them all in time. */
    boolean endZones() throws InterruptedException {
        stop();
        FutureTask<Void> ending = new FutureTask<>(() -> {
            thread.join();
            for (SentZone zone : zones.values()) {
                Announcement last = zone.ending();
                if (last != null) {
                    publisher.send(last, replay.run().text());
                }
            }
            publisher.flush();
            return null;
        });
        Thread ender = new Thread(ending, "muster-replay-end");
        ender.setDaemon(true);
        ender.start();
        try {
            ending.get(LONGEST_ENDING.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException | TimeoutException e) {
            return false;
        } finally {
            ending.cancel(true);
        }
    }
}
