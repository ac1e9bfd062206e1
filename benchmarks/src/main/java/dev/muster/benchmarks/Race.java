package dev.muster.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The JMH benchmark: one contender on one workload, in a JVM of its own. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class Race {
    @Param("dense-3k")
    public String workload;

    @Param("most-served")
    public String policy;

    @Param("Muster")
    public String contender;

    private Supplier<Answer> solver;

    /** Carries the answer out of the forked JVM. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Found {
        public int served;
        public double value;
        public long solveNanos;
        public long calls;

        @Setup(Level.Iteration)
        public void clear() {
            solveNanos = 0;
            calls = 0;
        }
    }

    /** The median iteration's time for one call, and what it found. */
    record Result(double millis, Answer answer) {}

    @Setup
    public void prepare() {
        solver = Contenders.of(workload, policy, contender);
    }

    @Benchmark
    public void solve(Found found) {
        Answer answer = solver.get();
        found.served = answer.served();
        found.value = answer.value();
        found.solveNanos += answer.solveNanos();
        found.calls++;
    }

    /** An iteration lasts 0.5 s or one call, whichever is longer. */
    static Result run(String workload, String policy, String contender, String heap, int warmups, int iterations)
            throws RunnerException {
        var options = new OptionsBuilder()
                .include(Race.class.getName())
                .param("workload", workload)
                .param("policy", policy)
                .param("contender", contender)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .jvmArgs("-Xmx" + heap, "-Xms1g", "-XX:+UseParallelGC")
                .warmupIterations(warmups)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(500))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        List<IterationResult> all = new ArrayList<>(
                new Runner(options).runSingle().getAggregatedResult().getIterationResults());
        all.sort(Comparator.comparingDouble(
                iteration -> iteration.getPrimaryResult().getScore()));
        IterationResult median = all.get((all.size() - 1) / 2);
        ToDoubleFunction<String> counter =
                name -> requireNonNull(median.getSecondaryResults().get(name)).getScore();
        return new Result(
                median.getPrimaryResult().getScore(),
                new Answer((int) counter.applyAsDouble("served"), counter.applyAsDouble("value"), (long)
                        (counter.applyAsDouble("solveNanos") / counter.applyAsDouble("calls"))));
    }
}
