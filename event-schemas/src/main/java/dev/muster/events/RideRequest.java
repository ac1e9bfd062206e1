package dev.muster.events;

import org.jspecify.annotations.Nullable;

/**
 * A rider who wants a taxi or the shuttle.
 *
 * @param to the drop-off
 * @param rideTime how long the ride takes, if that is known better than from the distance
 * @param maxWait how long after {@code time} the rider can still be served
 * @param cancelled the rider withdraws
 */
public record RideRequest(
        String run,
        String zone,
        String id,
        long time,
        Position at,
        @Nullable Position to,
        @Nullable Double rideTime,
        @Nullable Double maxWait,
        boolean cancelled)
        implements Demand {
    public RideRequest {
        Limits.checkHeader(run, zone, id, time);
        Limits.checkDuration("rideTime", rideTime);
        Limits.checkDuration("maxWait", maxWait);
        if (to != null && to.getClass() != at.getClass()) {
            throw new InvalidRecordException("at and to must both be {\"x\",\"y\"} or both be {\"lat\",\"lon\"}");
        }
    }

    /** A rider with no drop-off, who is decided in the first window. */
    public RideRequest(String run, String zone, String id, long time, Position at) {
        this(run, zone, id, time, at, null, null, null, false);
    }

    @Override
    public EventType type() {
        return EventType.RIDE_REQUEST;
    }
}
