package dev.muster.events;

/**
 * Something a zone is told. Constructors validate, so an event that exists is usable.
 *
 * <p>Durations are in the zone's {@link Unit}, and speeds are length per that unit.
 */
public sealed interface Event permits Demand, ResourcePosition, Announcement {
    /** The run of an event that names none. */
    String LIVE = "live";

    EventType type();

    String run();

    String zone();

    String id();

    /** Epoch milliseconds. */
    long time();
}
