package dev.muster.benchmarks.stream;

import dev.muster.benchmarks.timing.Samples;
import dev.muster.events.Topics;
import dev.muster.formats.Figures;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.load.EvenWindows;
import dev.muster.simulator.load.Findings;
import dev.muster.simulator.load.Load;
import dev.muster.simulator.load.LoadLimits;
import dev.muster.simulator.load.LoadResult;
import dev.muster.simulator.load.Traffic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** The service against Kafka alone, on one broker: a {@link PassThrough} for throughput, and an {@link Echo} for latency. */
public final class StreamSuite {
    private static final int ZONES = 64;
    private static final int SIDE = 100;
    private static final int LATENCY_ROUNDS = 3;
    private static final int WARM_ROUNDS = 3;
    private static final int ROUNDS = 9;
    private static final int WIDE_ROUNDS = 3;
    private static final int BATCH_WINDOWS = 5120;
    private static final int SMALL_BATCH_WINDOWS = 256;
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final ProcessDeployment deployment;
    private final Cluster cluster;
    private final int batchWindows;

    private StreamSuite(ProcessDeployment deployment, int batchWindows) {
        this.deployment = deployment;
        this.batchWindows = batchWindows;
        cluster = deployment.cluster;
    }

    /** The part is empty for all, {@code throughput}, or {@code small} for a trial of the throughput part. */
    public static void run(String part) throws Exception {
        if (!part.matches("|throughput|small")) {
            throw new IllegalArgumentException(
                    "the part is " + part + "; it must be throughput or small, or be left out");
        }
        try (ProcessDeployment deployment = new ProcessDeployment()) {
            deployment.start();
            StreamSuite suite = new StreamSuite(deployment, part.equals("small") ? SMALL_BATCH_WINDOWS : BATCH_WINDOWS);
            System.out.println("| Measure | Muster | Baseline | Muster ÷ baseline |\n|---|--:|--:|--:|");
            double rate = suite.throughput();
            if (part.isEmpty()) {
                suite.latency(10_000);
                suite.latency(Math.round(rate / 2000) * 1000);
            }
        }
    }

    /** Returns the service's events a second. */
    private double throughput() throws Exception {
        Batch warm = new Batch(new Traffic("warm", ZONES, SIDE), 0, batchWindows);
        rates(warm, WARM_ROUNDS);
        Batch batch = new Batch(new Traffic("long", ZONES, SIDE), 0, batchWindows);
        double first;
        Written quota;
        Topics topics = cluster.topics();
        try (var written = cluster.reader(
                List.of(topics.outcomes(), topics.routed(), topics.group() + "-zones-changelog"), false)) {
            first = throughService(batch);
            quota = Written.aheadOf(written);
        }
        long firstHeap = deployment.liveHeap();
        double rest = race(batch, quota);
        DoubleFunction<String> micros = value -> Figures.fixed(value, 1) + " µs";
        row(
                "Time an event, ten times the duration; baseline: the first tenth",
                Samples.of(1e6 * (1 / first + ROUNDS / rest) / (1 + ROUNDS)),
                Samples.of(1e6 / first),
                micros);
        row(
                "Live heap after it",
                Samples.of((double) deployment.liveHeap()),
                Samples.of((double) firstHeap),
                value -> Math.round(value) + " MiB");
        Samples wide = rates(new Batch(new Traffic("wide", 10 * ZONES, SIDE), 0, batchWindows), WIDE_ROUNDS);
        row("Time an event, 640 zones; baseline: 64", Samples.of(1e6 / wide.median()), Samples.of(1e6 / rest), micros);
        return rest;
    }

    /** The two take turns on the batches after this one, for which the service wrote the quota. Returns the service's median. */
    private double race(Batch first, Written quota) throws Exception {
        Cluster beside = deployment.beside(PassThrough.TOPICS);
        Process passThrough = deployment.passThrough(first.events(), quota);
        // Each task rounds its own share of the quota.
        long answers = quota.records() - ProcessDeployment.PARTITIONS;
        try {
            for (int round = 0; round < WARM_ROUNDS; round++) {
                first.rateThrough(beside, answers, () -> true);
            }
            Written passed;
            try (var written = beside.reader(List.of(beside.topics().outcomes()), false)) {
                first.rateThrough(beside, answers, () -> true);
                passed = Written.aheadOf(written);
            }
            double[] ours = new double[ROUNDS];
            double[] baseline = new double[ROUNDS];
            Batch batch = first;
            for (int round = 0; round < ROUNDS; round++) {
                batch = batch.next();
                ours[round] = throughService(batch);
                baseline[round] = batch.rateThrough(beside, answers, () -> true);
            }
            DoubleFunction<String> count = value -> Figures.count(Math.round(value));
            row(
                    "Events a second; baseline: a Kafka Streams pass-through",
                    new Samples(ours),
                    new Samples(baseline),
                    value -> count.apply(Math.rint(value / 1000) * 1000));
            row(
                    "Records written a turn",
                    Samples.of((double) quota.records()),
                    Samples.of((double) passed.records()),
                    count);
            row("Bytes written a turn", Samples.of((double) quota.bytes()), Samples.of((double) passed.bytes()), count);
            return new Samples(ours).median();
        } finally {
            passThrough.destroy();
            passThrough.waitFor();
        }
    }

    private Samples rates(Batch first, int rounds) throws Exception {
        double[] rates = new double[rounds];
        Batch batch = first;
        for (int round = 0; round < rounds; round++) {
            rates[round] = throughService(batch);
            batch = batch.next();
        }
        return new Samples(rates);
    }

    private double throughService(Batch batch) throws Exception {
        double target = deployment.metric("muster_windows_total") + batch.windows();
        return batch.rateThrough(
                cluster, batch.windows() * (SIDE + 1L), () -> deployment.metric("muster_windows_total") >= target);
    }

    /** The two take turns. Each has a round that is not counted, since the generator and the echo start cold. */
    private void latency(long rate) throws Exception {
        Load load =
                new Load(rate, new EvenWindows(ZONES, SIDE), Duration.ofSeconds(5), Duration.ofSeconds(10), PATIENCE);
        Cluster bare = deployment.beside(new Topics("echo" + rate + "-"));
        List<LoadResult> echoed = new ArrayList<>();
        List<LoadResult> ours = new ArrayList<>();
        Echo echo = new Echo(bare);
        try (echo) {
            for (int round = 0; round <= LATENCY_ROUNDS; round++) {
                echoed.add(load.run(bare, line -> {}));
                ours.add(load.run(cluster, line -> {}));
                String failure = Findings.of(ours.get(round), LoadLimits.NONE).failure();
                if (failure != null) {
                    throw new IllegalStateException(failure);
                }
                if (echoed.get(round).ending().isCutShort()) {
                    throw new IllegalStateException(
                            "the echo failed", echoed.get(round).ending().cause());
                }
            }
        }
        for (int percentile : new int[] {50, 99}) {
            Function<List<LoadResult>, Samples> at = rounds -> new Samples(rounds.stream()
                    .skip(1)
                    .mapToDouble(round -> round.millisAt(percentile))
                    .toArray());
            row(
                    "p" + percentile + " at " + Figures.count(rate)
                            + " events a second; baseline: a transactional echo",
                    at.apply(ours),
                    at.apply(echoed),
                    Samples::time);
        }
    }

    private static void row(String measure, Samples ours, Samples baseline, DoubleFunction<String> text) {
        System.out.println("| " + measure + " | " + text.apply(ours.median()) + " | " + text.apply(baseline.median())
                + " | " + ours.over(baseline).asRatio() + " |");
    }
}
