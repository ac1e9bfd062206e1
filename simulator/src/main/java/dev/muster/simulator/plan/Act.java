package dev.muster.simulator.plan;

import dev.muster.events.Policy;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One service for some crowds, which becomes one zone. Durations are in seconds.
 *
 * @param maxWait null for guests and targets, which do not wait
 * @param maxDelay null unless rides are shared
 * @param requests everyone in its crowds, in time order; never empty
 * @param passages those that its crowds' {@code via} names, in the order of first mention, even if nobody chooses one
 */
public record Act(
        String name,
        Terms terms,
        Duration window,
        @Nullable Double maxWait,
        @Nullable Double maxDelay,
        List<Crowd> crowds,
        List<ResourceGroup> groups,
        List<PlannedRequest> requests,
        List<Passage> passages) {
    public Act(
            String name,
            Terms terms,
            Duration window,
            @Nullable Double maxWait,
            @Nullable Double maxDelay,
            List<Crowd> crowds,
            List<ResourceGroup> groups,
            List<PlannedRequest> requests) {
        this(name, terms, window, maxWait, maxDelay, crowds, groups, requests, List.of());
    }

    public Service service() {
        return terms.service();
    }

    public boolean isShared() {
        return terms.policy() == Policy.SHARED;
    }

    public long people() {
        long people = 0;
        for (PlannedRequest request : requests) {
            people += request.people();
        }
        return people;
    }

    /** The time of its first request. */
    public long start() {
        return requests.get(0).time();
    }

    /** When its first party sets out, which is before {@link #start} if they walk to the stop. */
    public long firstSetOut() {
        long first = start();
        for (PlannedRequest request : requests) {
            first = Math.min(first, request.setOut());
        }
        return first;
    }

    public long lastRequest() {
        return requests.get(requests.size() - 1).time();
    }
}
