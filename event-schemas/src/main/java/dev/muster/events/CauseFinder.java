package dev.muster.events;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works out the causes behind one zone's outcomes.
 *
 * <p>A reason alone cannot tell them apart: in a fleet that is too small, the one car that is free is mostly out of
 * reach. So the requests that a window leaves are set against the resources that it leaves idle. As many as could have
 * had one, had it been near, are {@code misplaced}, and the rest are {@code too-few}. While most taxis stand idle, all are
 * {@code misplaced}, since a taxi can serve again and again.
 */
public final class CauseFinder {
    private @Nullable WindowSummary previous;
    private final Map<Cause, Double> certain = new EnumMap<>(Cause.class);
    // The requests that lost to distance or to rivals: in this window, and in the one before.
    private int lostNow;
    private int lostBefore;
    private int outOfReach;
    private int previousLost;

    /** Takes the zone's next outcome. For a {@code window} outcome it returns that window's causes, and otherwise none. */
    public Causes accept(Outcome outcome) {
        if (outcome instanceof WindowSummary window) {
            return close(window);
        }
        if (outcome instanceof Unserved left) {
            Reason reason = left.reason();
            if (reason instanceof Reason.Cancelled || reason instanceof Reason.WindowFailed) {
                certain.merge(reason instanceof Reason.Cancelled ? Cause.CANCELLED : Cause.FAILED, 1.0, Double::sum);
            } else if (reason instanceof Reason.OffMap) {
                certain.merge(Cause.OFF_MAP, 1.0, Double::sum);
            } else if (reason instanceof Reason.FencedIn) {
                certain.merge(Cause.FENCED_IN, 1.0, Double::sum);
            } else if (reason.isHeldByDoors()) {
                certain.merge(Cause.NARROW_DOORS, 1.0, Double::sum);
            } else if (reason instanceof Reason.GaveUp gone) {
                certain.merge(cause(gone.waitingFor()), 1.0, Double::sum);
            } else if (left.asOf() != null) {
                lostBefore++;
            } else {
                lostNow++;
                outOfReach += reason instanceof Reason.OutOfReach ? 1 : 0;
            }
        }
        return Causes.NONE;
    }

    private static Cause cause(Reason.Awaited awaited) {
        return switch (awaited) {
            case WINDOW -> Cause.WINDOW_TOO_LONG;
            case BAY -> Cause.NO_BAY;
            case SHIFT, DEPARTURE -> Cause.NO_DEPARTURE;
            case ARRIVAL -> Cause.TOO_FAR;
            case VEHICLE -> Cause.TOO_FEW;
        };
    }

    private Causes close(WindowSummary window) {
        int expiredAtStops = certain.getOrDefault(Cause.WINDOW_TOO_LONG, 0.0).intValue();
        int expired = Math.min(Math.max(0, window.expired() - expiredAtStops), lostNow);
        int lost = lostNow - expired;
        double misplaced = switch (window.service()) {
            case TAXI, UMBRELLA ->
                lost * idleShare(window, lost)
                        + lostBefore * idleShare(requireNonNullElse(previous, window), previousLost);
            case TOWER -> outOfReach;
            case SHUTTLE -> 0;
        };
        Map<Cause, Double> shares = new EnumMap<>(certain);
        shares.merge(Cause.WINDOW_TOO_LONG, (double) expired, Double::sum);
        shares.put(Cause.MISPLACED, misplaced);
        shares.merge(Cause.TOO_FEW, lost + lostBefore - misplaced, Double::sum);
        previous = window;
        previousLost = lost;
        certain.clear();
        lostNow = 0;
        lostBefore = 0;
        outOfReach = 0;
        return window.unserved() == 0 ? Causes.NONE : new Causes(Map.of(window.service(), shares));
    }

    /** The share of those that the window left, lost or waiting, for whom a resource stood idle. */
    private static double idleShare(WindowSummary window, int lost) {
        boolean mostIdle = window.service() == Service.TAXI && window.free() > window.busy();
        return mostIdle ? 1 : Math.min(1, window.places() / Math.max(1.0, lost + window.waiting()));
    }
}
