package dev.muster.simulator.load;

import static dev.muster.simulator.load.Timetable.SECOND;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.events.InvalidRecordException;
import dev.muster.events.OutcomeJson;
import dev.muster.formats.Figures;
import dev.muster.simulator.FailureException;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.kafka.Publisher;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * Runs one load test on a cluster. One thread sends and another reads. The caller's thread only watches the {@link Ledger}, so it can give a
 * result in time however long Kafka keeps the other two.
 */
final class LoadRun {
    /** For a test that ends early to close its zones and hear of what it has sent. The process has ten seconds in all. */
    private static final long WIND_DOWN_NANOS = 3 * SECOND;

    private static final long WATCH_MILLIS = 20;
    private static final long CLOSE_MILLIS = 250;

    private final Cluster cluster;
    private final Timetable timetable;
    private final Load load;
    private final Ledger ledger;
    private final byte[] ownKeys;

    private final CountDownLatch listening = new CountDownLatch(1);
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean begun;
    private volatile long began;
    private volatile boolean over;

    private interface Job {
        void run() throws InterruptedException;
    }

    LoadRun(Cluster cluster, Timetable timetable) {
        this.cluster = cluster;
        this.timetable = timetable;
        load = timetable.load;
        ledger = new Ledger(timetable);
        ownKeys = timetable.run.getBytes(UTF_8);
    }

    LoadResult run(Consumer<String> progress) {
        Thread reader = start("muster-load-reader", this::read);
        Thread sender = start("muster-load", this::send);
        Ending ending;
        try {
            ending = watch(progress);
        } catch (InterruptedException e) {
            ending = Ending.INTERRUPTED;
        }
        ledger.stop(now());
        if (begun && ending.kind() != Ending.Kind.COMPLETE && windDown(sender)) {
            ending = Ending.INTERRUPTED;
        }
        LoadResult result = ledger.result(ending, now());
        over = true;
        sender.interrupt();
        try {
            sender.join(CLOSE_MILLIS);
            reader.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return result;
    }

    private Thread start(String name, Job job) {
        Thread thread = new Thread(
                () -> {
                    try {
                        job.run();
                    } catch (InterruptedException | RuntimeException | OutOfMemoryError e) {
                        failure.compareAndSet(null, e);
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private long now() {
        return begun ? System.nanoTime() - began : 0;
    }

    private void send() throws InterruptedException {
        listening.await();
        load.workload().prepare(cluster, load.timeout());
        try (Publisher publisher = new Publisher(cluster, load.timeout())) {
            began = System.nanoTime();
            begun = true;
            new Generator(timetable, ledger, this::now, publisher::send).send();
            publisher.flush();
        }
    }

    private void read() {
        var reader = cluster.reader(List.of(cluster.topics().outcomes()), false);
        try {
            listening.countDown();
            while (!over) {
                reader.poll(Duration.ofMillis(100)).forEach(this::hear);
            }
        } finally {
            reader.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    /** The key spares it from parsing what other clients' runs bring. */
    private void hear(ConsumerRecord<byte[], byte[]> record) {
        byte[] key = record.key();
        if (key == null
                || record.value() == null
                || !Arrays.equals(key, 0, Math.min(key.length, ownKeys.length), ownKeys, 0, ownKeys.length)) {
            return;
        }
        try {
            ledger.heard(OutcomeJson.read(record.value()), now());
        } catch (InvalidRecordException notAnOutcome) {
            // Were it one of this test's, its request would show as lost.
        }
    }

    private Ending watch(Consumer<String> progress) throws InterruptedException {
        long sampled = 0;
        while (!ledger.isComplete()) {
            Throwable failed = failure.get();
            if (failed != null) {
                return Ending.failed(failed);
            }
            long now = now();
            if (ledger.silence(now) > load.timeout().toNanos()) {
                ledger.stop(now);
                return causeOfSilence();
            }
            if (now / SECOND > sampled) {
                sampled = now / SECOND;
                progress.accept(line(ledger.sample(now), now));
            }
            Thread.sleep(WATCH_MILLIS);
        }
        return Ending.COMPLETE;
    }

    /** Without a broker, nobody can tell whether the service has lost anything. */
    private Ending causeOfSilence() throws InterruptedException {
        try {
            cluster.requireBroker();
            return Ending.SILENCE;
        } catch (FailureException gone) {
            return Ending.failed(gone);
        }
    }

    /** Returns whether an interrupt came meanwhile. That does not shorten it. */
    private boolean windDown(Thread sender) {
        boolean interrupted = false;
        long deadline = now() + WIND_DOWN_NANOS;
        while (now() < deadline && (sender.isAlive() || !ledger.isSettled())) {
            try {
                Thread.sleep(WATCH_MILLIS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        return interrupted;
    }

    private String line(LoadResult.Sample sample, long now) {
        String line = stage(sample) + ": " + Figures.count(ledger.eventsSent()) + " events sent, "
                + latency(sample, ledger.silence(now)) + "lag " + Figures.count(sample.lag());
        double late = (double) ledger.generatorDelay(now) / SECOND;
        return 1000 * late > LoadResult.LATE_MILLIS
                ? line + ", GENERATOR " + Figures.fixed(late, 1) + " s BEHIND"
                : line;
    }

    /** Empty for a second in which no window was timed, unless an outcome was owed all through it. */
    static String latency(LoadResult.Sample sample, long silence) {
        if (!Double.isNaN(sample.p99())) {
            return "p99 " + Figures.fixed(sample.p99(), 1) + " ms, ";
        }
        return silence < SECOND ? "" : "no outcome for " + silence / SECOND + " s, ";
    }

    private String stage(LoadResult.Sample sample) {
        long planned = Math.round((double) timetable.length() / SECOND);
        if (sample.second() > planned) {
            return sample.second() + " s (finishing)";
        }
        return sample.second() + " s of " + planned + (sample.warming() ? " (warming up)" : "");
    }
}
