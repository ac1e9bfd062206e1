package dev.muster.engine;

import dev.muster.events.Demand;
import dev.muster.events.Reason;
import dev.muster.events.RideRequest;
import dev.muster.events.Unit;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A request that is not yet decided.
 *
 * @param event its latest report
 * @param since the time of its first report, from which its wait counts
 * @param reason why the last window it had time in, {@code asOf}, did not serve it
 */
public record Request(
        Demand event,
        long since,
        @Nullable Reason reason,
        @Nullable String asOf) {
    static final Comparator<Request> OLDEST_FIRST = new Comparator<>() {
        @Override
        public int compare(Request a, Request b) {
            return a.since != b.since
                    ? Long.compare(a.since, b.since)
                    : a.event.id().compareTo(b.event.id());
        }
    };

    /** A move keeps the request's place in the queue, and whatever the new report leaves unsaid. */
    Request moved(Demand report) {
        if (report instanceof RideRequest now && event instanceof RideRequest before) {
            boolean sameMap = now.at().getClass() == before.at().getClass();
            RideRequest merged = new RideRequest(
                    now.run(),
                    now.zone(),
                    now.id(),
                    now.time(),
                    now.at(),
                    sameMap ? lastSaid(before.to(), now.to()) : now.to(),
                    lastSaid(before.rideTime(), now.rideTime()),
                    lastSaid(before.maxWait(), now.maxWait()),
                    now.cancelled() || before.cancelled(),
                    lastSaid(before.passengers(), now.passengers()),
                    lastSaid(before.maxDelay(), now.maxDelay()));
            return new Request(merged, since, reason, asOf);
        }
        return new Request(report, since, reason, asOf);
    }

    /** A long queue mostly keeps its reasons from window to window, and then nothing new is made. */
    Request leftFor(Reason why, String window) {
        return window.equals(asOf) && why.equals(reason) ? this : new Request(event, since, why, window);
    }

    private static <T> @Nullable T lastSaid(@Nullable T before, @Nullable T now) {
        return now == null ? before : now;
    }

    boolean isCancelled() {
        return event instanceof RideRequest ride && ride.cancelled();
    }

    boolean canWait() {
        return event instanceof RideRequest ride && ride.maxWait() != null;
    }

    /** Milliseconds of {@code maxWait} left at {@code time}; negative once it has run out. */
    double patience(long time, Unit unit) {
        return event instanceof RideRequest ride && ride.maxWait() != null
                ? unit.toMillis(ride.maxWait()) - (double) (time - since)
                : Double.POSITIVE_INFINITY;
    }
}
