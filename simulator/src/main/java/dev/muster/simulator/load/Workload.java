package dev.muster.simulator.load;

import dev.muster.events.Decision;
import dev.muster.events.Event;
import dev.muster.simulator.kafka.Cluster;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;

/** What a load test sends: windows, numbered from 0. Each is some events and then an announcement, whose id is its number. */
public interface Workload {
    /** One test's windows, and what has come back of them. */
    interface Schedule {
        long windows();

        /** The events of all the windows before this one, which may be one past the last. */
        long eventsBefore(long window);

        /** Hands over each event with its run. Windows are sent in order, by one thread. */
        void send(long window, BiConsumer<Event, String> out);

        Zone zoneOf(long window);

        /** Passes over a decision on any request that is not one of these windows'. */
        void decided(Decision decision);

        Receipts receipts();

        /** The acts of a plan that no zone plays to their end. */
        default List<String> unfinishedActs() {
            return List.of();
        }
    }

    /** About so many events in all, in runs whose names start with {@code run}. It leaves no zone open. */
    Schedule schedule(String run, long events);

    /** Puts on the cluster whatever the events need. */
    default void prepare(Cluster cluster, Duration timeout) throws InterruptedException {}

    int zones();

    String describe();
}
