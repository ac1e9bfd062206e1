package dev.muster.simulator;

import dev.muster.formats.BadInputException;
import dev.muster.formats.Durations;
import dev.muster.formats.Figures;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.TimeSpan;
import java.time.Duration;
import java.util.stream.LongStream;

/** When a generated zone announces: only while someone could be waiting. */
public final class WindowTimes {
    private static final long MOST_WINDOWS = 20_000_000;

    private WindowTimes() {}

    /** Whole windows after {@code origin}, from each of the rising times up to the first that finds its wait run out. */
    public static long[] covering(long[] requests, long origin, Duration window, long waitMillis) {
        return covering(
                () -> LongStream.of(requests)
                        .mapToObj(time -> new TimeSpan(time, time + waitMillis))
                        .iterator(),
                origin,
                window);
    }

    /** The same for spans of any length, in the order of their starts. */
    public static long[] covering(Iterable<TimeSpan> spans, long origin, Duration window) {
        long step = window.toMillis();
        LongStream.Builder times = LongStream.builder();
        long next = Long.MIN_VALUE;
        long count = 0;
        for (TimeSpan span : spans) {
            for (next = Math.max(next, origin - Math.floorDiv(origin - span.start(), step) * step);
                    next - step <= span.end();
                    next += step) {
                if (++count > MOST_WINDOWS) {
                    throw new BadInputException("--window is " + Durations.format(window) + ", which makes over "
                            + Figures.count(MOST_WINDOWS)
                            + " windows; lengthen it, or cut the span with --from and --until");
                }
                HeapMeter.expect(HeapMeter.Item.EVENT, 1);
                times.add(next);
            }
        }
        return times.build().toArray();
    }
}
