package dev.muster.analysis.size;

import static java.util.Objects.requireNonNull;

import dev.muster.analysis.compare.AllCores;
import dev.muster.events.Spelling;
import dev.muster.simulator.input.Variant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The search for one dial's least value with all else fixed, and the runs that it made. */
final class Search {
    final Dial dial;
    final Variant base;
    final NavigableMap<Long, Run> runs = new TreeMap<>();
    private final Trials trials;
    private final Progress progress;
    private final @Nullable String aside;
    private @Nullable Long least;

    /** {@code aside} says what sets it apart, as in "seed 2". It is null for the main search, whose runs are shown. */
    Search(Trials trials, Variant base, Dial dial, @Nullable String aside, Progress progress) {
        this.trials = trials;
        this.base = base;
        this.dial = dial;
        this.aside = aside;
        this.progress = progress;
    }

    /** With {@code hopeless}, it gives up if the first round fails. */
    Search find(Bracket bracket, boolean hopeless) throws InterruptedException, ExecutionException {
        for (List<Long> values = bracket.next(); !values.isEmpty(); values = bracket.next()) {
            run(values);
            record(values, bracket);
            least = bracket.least();
            if (least == null && (hopeless || hasStalled())) {
                break;
            }
        }
        return least == null && !hopeless && climbsToAPass(bracket) ? find(bracket, false) : this;
    }

    /**
     * A passage serves most at some width, and fewer on either side, so the values that pass may all lie between two that failed.
     * This halves the gaps beside the best run until one passes or there are none.
     */
    private boolean climbsToAPass(Bracket bracket) throws InterruptedException, ExecutionException {
        for (List<Long> values = bracket.beside(best()); !values.isEmpty(); values = bracket.beside(best())) {
            run(values);
            record(values, bracket);
            least = bracket.least();
            if (least != null) {
                return true;
            }
        }
        return false;
    }

    private void record(List<Long> values, Bracket bracket) {
        values.forEach(value -> bracket.record(value, run(value).met(), trials.goal.margin(run(value))));
    }

    /** For a passage, the largest of those that came nearest to the goal. For anything else, the largest. */
    private long best() {
        if (!dial.kind().isOfAPassage()) {
            return runs.lastKey();
        }
        Goal goal = trials.goal;
        Comparator<Long> nearness = Comparator.<Long>comparingDouble(
                        value -> Math.min(run(value).share(), goal.served()))
                .thenComparingDouble(
                        value -> goal.p90Wait() == null ? 0 : -run(value).p90Wait())
                .thenComparingLong(value -> value);
        return Collections.max(runs.keySet(), nearness);
    }

    /** Makes those of these runs that it has yet to. */
    void run(List<Long> wanted) throws InterruptedException, ExecutionException {
        List<Long> values =
                wanted.stream().filter(value -> !runs.containsKey(value)).toList();
        String step = Spelling.printable("Running " + dial.noun() + " "
                + values.stream().map(dial::text).collect(Collectors.joining(", "))
                + (aside == null ? "" : " with " + aside));
        double hundredths = 100.0 * values.size();
        AtomicLong done = new AtomicLong();
        List<Run> made = AllCores.map(
                values,
                value -> trials.run(
                        dial.set(base, value),
                        aside == null,
                        steps -> progress.at(step, (double) done.addAndGet(steps) / hundredths)));
        for (int i = 0; i < values.size(); i++) {
            runs.put(values.get(i), made.get(i));
        }
    }

    /** One that was made. */
    Run run(long value) {
        return requireNonNull(runs.get(value));
    }

    /** Null if nothing met the goal. */
    @Nullable
    Long least() {
        return least;
    }

    /** The value that the answer is about: the least that is enough, or else the best tried. */
    long shown() {
        return least == null ? best() : least;
    }

    /** Whether the last doubling brought the goal no nearer, and left some unused. More is then not worth running. */
    boolean hasStalled() {
        Map.Entry<Long, Run> half = half();
        Run last = runs.lastEntry().getValue();
        return half != null && last.hasToSpare(dial) && !trials.goal.isNearer(last, half.getValue());
    }

    /** The largest run with at most half of the most that was tried, but not with none. */
    Map.@Nullable Entry<Long, Run> half() {
        return runs.tailMap(1L, true).floorEntry(runs.lastKey() / 2);
    }
}
