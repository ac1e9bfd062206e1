package dev.muster.simulator.kafka;

import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;

/** How many times faster than real time a replay plays. Another thread may change it meanwhile, and the replay goes on from where it is. */
public final class Pace {
    /** As fast as the service takes it. */
    public static final double MAX = Double.POSITIVE_INFINITY;

    /** How soon a wait notices a change. */
    private static final long LONGEST_PAUSE_NANOS = 50_000_000;

    final Lead lead;

    private volatile double times;

    // Only the replay's own thread uses these: at that moment of the wall clock, it had played so far at that pace.
    private double followed = Double.NaN;
    private long sinceNanos;
    private double playedMillis;

    public Pace(double times) {
        this(times, Lead.LONG);
    }

    public Pace(double times, Lead lead) {
        this.times = times;
        this.lead = lead;
    }

    /** Reads {@code max} or a number above 0. */
    public static double parse(String text) {
        if (text.equals("max")) {
            return MAX;
        }
        if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)x?") || Double.parseDouble(text.replace("x", "")) == 0) {
            throw new BadInputException(
                    "--pace is " + Spelling.quote(text) + "; it must be max, or a number above 0 such as 10");
        }
        return Double.parseDouble(text.replace("x", ""));
    }

    public double get() {
        return times;
    }

    public void set(double otherTimes) {
        times = otherTimes;
    }

    /** Returns when it is time to send what comes so many milliseconds into the scenario. The first call starts the clock. */
    void await(long millis) {
        for (long left = nanosUntil(millis); left > 0; left = nanosUntil(millis)) {
            Pause.until(System.nanoTime() + Math.min(left, LONGEST_PAUSE_NANOS));
        }
    }

    private long nanosUntil(long millis) {
        return times == MAX && followed == MAX ? skipTo(millis) : nanosUntil(millis, System.nanoTime());
    }

    long nanosUntil(long millis, long now) {
        double wanted = times;
        if (wanted != followed) {
            // A replay that has fallen behind its clock must not race to catch up at the new pace.
            if (Double.isFinite(followed)) {
                playedMillis = Math.min((double) millis, playedMillis + (double) (now - sinceNanos) / 1e6 * followed);
            }
            sinceNanos = now;
            followed = wanted;
        }
        if (wanted == MAX) {
            return skipTo(millis);
        }
        return (long) (((double) millis - playedMillis) * 1e6 / wanted - (double) (now - sinceNanos));
    }

    private long skipTo(long millis) {
        playedMillis = (double) millis;
        return 0;
    }
}
