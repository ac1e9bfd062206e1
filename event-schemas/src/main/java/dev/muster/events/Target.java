package dev.muster.events;

/** Something for the towers to hit. */
public record Target(String run, String zone, String id, long time, Position at) implements Demand {
    public Target {
        Limits.checkHeader(run, zone, id, time);
    }

    @Override
    public EventType type() {
        return EventType.TARGET;
    }
}
