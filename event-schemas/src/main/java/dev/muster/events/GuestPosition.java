package dev.muster.events;

/** A guest who will run for an umbrella at {@code speed}. */
public record GuestPosition(String run, String zone, String id, long time, Position at, double speed)
        implements Demand {
    public GuestPosition {
        Limits.checkHeader(run, zone, id, time);
        Limits.checkRate("speed", speed);
    }

    @Override
    public EventType type() {
        return EventType.GUEST_POSITION;
    }
}
