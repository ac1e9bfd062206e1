package dev.muster.simulator.load;

import static dev.muster.simulator.load.Timetable.SECOND;

import dev.muster.events.Decision;
import dev.muster.events.Demand;
import dev.muster.events.Event;
import dev.muster.events.Outcome;
import dev.muster.events.WindowSummary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.HdrHistogram.Histogram;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * What one test has sent, and what has come back. It can give a result at any moment, and to any thread. Times are passed in, as nanoseconds
 * from the test's start.
 */
final class Ledger {
    /** A service whose last outcome is no later than this has kept up. */
    private static final long KEPT_UP_NANOS = SECOND;

    private static final long LATE_NANOS = (long) (LoadResult.LATE_MILLIS * 1e6);

    /** A histogram rounds up, so a coarser one for each second would show latencies over the test's greatest. */
    private static final int DIGITS = 3;

    private final Timetable timetable;
    private final Workload.Schedule schedule;

    // Counted for each event, so they take no lock.
    private final AtomicLong eventsSent = new AtomicLong();
    private final AtomicLong requestsSent = new AtomicLong();
    private volatile long stoppedAt = Long.MAX_VALUE;

    private long windowsSent;
    private long lastSentAt;
    private long worstDelay;
    private final Set<Zone> closing = new HashSet<>();
    private boolean everyZoneEnded;

    private final BitSet answered = new BitSet();
    private long answers;
    private long eventsAnswered;
    private long eventsAnsweredInWarmup;
    private long lastAnswerAt;
    private long quietSince;
    private final Histogram latencies = new Histogram(DIGITS);
    private final Histogram allThisSecond = new Histogram(DIGITS);
    private final Histogram timedThisSecond = new Histogram(DIGITS);
    private final List<LoadResult.Sample> samples = new ArrayList<>();

    Ledger(Timetable timetable) {
        this.timetable = timetable;
        schedule = timetable.schedule;
    }

    /** Each is entered before it is sent, so that its outcome cannot come first. */
    void sending(Event event) {
        eventsSent.incrementAndGet();
        if (event instanceof Demand) {
            requestsSent.incrementAndGet();
        }
    }

    synchronized void announcing(long now) {
        eventsSent.incrementAndGet();
        if (answers == windowsSent) {
            quietSince = now;
        }
        if (windowsSent >= timetable.warmupWindows) {
            worstDelay = Math.max(worstDelay, now - timetable.due(windowsSent));
        }
        lastSentAt = now;
        windowsSent++;
    }

    synchronized void closing(Zone zone) {
        closing.add(zone);
    }

    /** The generator has sent each zone's final announcement. */
    synchronized void endedEveryZone() {
        everyZoneEnded = true;
    }

    /** Nothing more is to be sent. */
    synchronized void stop(long now) {
        stoppedAt = Math.min(stoppedAt, now);
    }

    boolean isStopped() {
        return stoppedAt != Long.MAX_VALUE;
    }

    /** An outcome of anything that this test did not send is passed over. */
    synchronized void heard(Outcome outcome, long now) {
        if (outcome instanceof Decision decision) {
            schedule.decided(decision);
        } else if (outcome instanceof WindowSummary) {
            Zone zone = new Zone(outcome.run(), outcome.zone());
            int window = NumberUtils.toInt(outcome.window(), -1);
            if (outcome.window().equals(Generator.CLOSING)) {
                closing.remove(zone);
            } else if (window >= 0
                    && window < windowsSent
                    && !answered.get(window)
                    && schedule.zoneOf(window).equals(zone)) {
                answer(window, now);
            }
        }
    }

    private void answer(int window, long now) {
        answered.set(window);
        answers++;
        eventsAnswered += schedule.eventsBefore(window + 1L) - schedule.eventsBefore(window);
        if (now <= timetable.timedFrom()) {
            eventsAnsweredInWarmup = eventsAnswered;
        }
        lastAnswerAt = now;
        quietSince = now;
        allThisSecond.recordValue(microsSinceDue(window, now));
        if (window >= timetable.warmupWindows) {
            latencies.recordValue(microsSinceDue(window, now));
            timedThisSecond.recordValue(microsSinceDue(window, now));
        }
    }

    private long microsSinceDue(long window, long now) {
        return Math.max(0, now - timetable.due(window)) / 1000;
    }

    synchronized boolean isComplete() {
        return answers == timetable.windows;
    }

    /** Whether every announcement that was sent has its outcome. */
    synchronized boolean isSettled() {
        return answers == windowsSent && closing.isEmpty();
    }

    /** For how long an outcome has been owed, and none has come. */
    synchronized long silence(long now) {
        return answers == windowsSent ? 0 : now - quietSince;
    }

    long eventsSent() {
        return eventsSent.get();
    }

    /** How long ago the next window should have been announced, or 0. */
    synchronized long generatorDelay(long now) {
        return windowsSent == timetable.windows ? 0 : Math.max(0, now - timetable.due(windowsSent));
    }

    /** Ends one second of the test. After the warm-up it leaves out the windows that the result leaves out. */
    synchronized LoadResult.Sample sample(long now) {
        int second = (int) (now / SECOND);
        boolean warming = second * SECOND <= timetable.load.warmup().toNanos();
        Histogram micros = warming ? allThisSecond : timedThisSecond;
        var sample = new LoadResult.Sample(
                second,
                warming,
                millisAt(micros, 50),
                millisAt(micros, 99),
                schedule.eventsBefore(windowsSent) - eventsAnswered);
        samples.add(sample);
        allThisSecond.reset();
        timedThisSecond.reset();
        return sample;
    }

    private static double millisAt(Histogram micros, double percentile) {
        return micros.getTotalCount() == 0 ? Double.NaN : micros.getValueAtPercentile(percentile) / 1000.0;
    }

    /** A window with no outcome is timed up to now. Leaving it out would hide the very stall that kept it. */
    synchronized LoadResult result(Ending ending, long now) {
        Histogram micros = latencies.copy();
        for (int window = answered.nextClearBit((int) timetable.warmupWindows);
                window < windowsSent;
                window = answered.nextClearBit(window + 1)) {
            micros.recordValue(microsSinceDue(window, now));
        }
        long sendingEnded = Math.min(stoppedAt, now);
        return new LoadResult(
                timetable.load,
                ending,
                new LoadResult.Throughput(
                        (double) Math.min(sendingEnded, Math.max(timetable.length(), lastSentAt)) / SECOND,
                        eventsSent.get(),
                        sentRate(sendingEnded),
                        reachedRate(sendingEnded, now)),
                new LoadResult.Latencies(micros, micros.getTotalCount() - latencies.getTotalCount()),
                List.copyOf(samples),
                (double) Math.max(worstDelay, generatorDelay(sendingEnded)) / 1e6,
                requests(ending));
    }

    private LoadResult.Requests requests(Ending ending) {
        Receipts receipts = schedule.receipts();
        long sent = requestsSent.get();
        long undecided = Math.max(0, sent - receipts.decided());
        boolean mayStillCome = ending.isCutShort() && !(isSettled() && everyZoneEnded);
        return mayStillCome
                ? new LoadResult.Requests(sent, 0, receipts.twice(), undecided)
                : new LoadResult.Requests(sent, undecided, receipts.twice(), 0);
    }

    private double sentRate(long sendingEnded) {
        if (windowsSent <= timetable.warmupWindows) {
            return Double.NaN;
        }
        long until = generatorDelay(sendingEnded) > LATE_NANOS
                ? sendingEnded
                : Math.max(lastSentAt, timetable.due(windowsSent - 1));
        long events = schedule.eventsBefore(windowsSent) - schedule.eventsBefore(timetable.warmupWindows);
        return perSecond(events, until - timetable.timedFrom());
    }

    /**
     * The events a second that were both sent and answered. The last outcome always comes a little after the last event, so a plain quotient
     * would put a service that keeps up just under the rate. One that ends behind gets the pace at which it answered.
     */
    private double reachedRate(long sendingEnded, long now) {
        if (windowsSent <= timetable.warmupWindows) {
            return Double.NaN;
        }
        long lastDue = timetable.due(windowsSent - 1);
        boolean allAnswered = answers == windowsSent;
        boolean onSchedule = Math.max(lastSentAt - lastDue, generatorDelay(sendingEnded)) <= LATE_NANOS;
        double offered = onSchedule ? timetable.load.rate() : sentRate(sendingEnded);
        if (allAnswered && lastAnswerAt - lastDue <= KEPT_UP_NANOS) {
            return offered;
        }
        long until = allAnswered ? lastAnswerAt : now;
        double pace = perSecond(eventsAnswered - eventsAnsweredInWarmup, until - timetable.timedFrom());
        // A pace above the rate comes of the warm-up's backlog, which was never worked off. So the whole test counts.
        return pace < offered ? pace : Math.min(offered, perSecond(eventsAnswered, until));
    }

    private static double perSecond(long events, long nanos) {
        return (double) events * SECOND / (double) Math.max(1, nanos);
    }
}
