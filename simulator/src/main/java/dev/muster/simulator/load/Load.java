package dev.muster.simulator.load;

import dev.muster.formats.BadInputException;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.kafka.RunName;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * One load test. Event k is due at k / rate, whatever became of those before it, and a window's latency runs from when
 * its announcement was due. So a stall anywhere, the generator's included, shows as latency and cannot hide.
 *
 * @param rate events a second
 * @param warmup sent at the same rate and checked for loss, but not timed
 * @param timeout how long to wait for the next outcome before counting the rest as lost
 */
public record Load(double rate, Workload workload, Duration warmup, Duration duration, Duration timeout) {
    private static final int MOST_ZONES = 100_000;

    public static void checkZones(int zones) {
        if (zones < 1 || zones > MOST_ZONES) {
            throw new BadInputException("--zones is " + zones + "; it must be from 1 to " + MOST_ZONES);
        }
    }

    public Load at(double otherRate, Duration otherWarmup) {
        return new Load(otherRate, workload, otherWarmup, duration, timeout);
    }

    /**
     * Always returns what was measured: an interrupt or a failure ends the test within a few seconds, and shows as the result's
     * {@link Ending}. {@code progress} is given a line each second.
     */
    public LoadResult run(Cluster cluster, Consumer<String> progress) {
        Timetable timetable;
        try {
            timetable = new Timetable(this, RunName.fresh("load").text());
        } catch (BadInputException | OutOfMemoryError tooLong) {
            return LoadResult.ofNothing(this, Ending.failed(tooLong));
        }
        return new LoadRun(cluster, timetable).run(progress);
    }
}
