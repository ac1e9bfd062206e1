package dev.muster.dashboard.replays;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.GuestPosition;
import dev.muster.events.Metric;
import dev.muster.events.Policy;
import dev.muster.events.ResourcePosition;
import dev.muster.events.Terms;
import dev.muster.formats.places.Distances;
import dev.muster.simulator.ZoneScript;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Estimates the most pairs of a request and a resource that one of a zone's windows lists, which it does on roads and at doors. They take
 * memory as the product of the two, where all else takes it as their sum.
 *
 * <p>Whoever was in reach of a free resource in the last window has been given one. So a window pairs its new requests with every
 * resource, and the earlier ones only with the resources that have just reported.
 */
final class ListedPairs {
    /** Of each side, to find the share of the pairs that are in reach. */
    private static final int SAMPLE = 40;

    private ListedPairs() {}

    static long mostIn(ZoneScript script) {
        Map<String, ResourcePosition> resources = new HashMap<>();
        List<Event> newRequests = new ArrayList<>();
        long earlierRequests = 0;
        long newReports = 0;
        boolean hasDoors = false;
        long most = 0;
        for (Event event : script.events()) {
            if (event instanceof Announcement window) {
                long pairs = (long) newRequests.size() * resources.size();
                long ofEarlier = Math.min(newReports, resources.size()) * earlierRequests;
                if (pairs + ofEarlier > most && (hasDoors || isListedOnRoads(window.terms()))) {
                    double inReach = shareInReach(window.terms(), newRequests, List.copyOf(resources.values()));
                    most = Math.max(most, Math.round(inReach * (double) pairs) + ofEarlier);
                }
                // Guests do not wait for a later window.
                earlierRequests += newRequests.stream()
                        .filter(request -> !(request instanceof GuestPosition))
                        .count();
                newRequests.clear();
                newReports = 0;
            } else if (!(event instanceof ResourcePosition report)) {
                newRequests.add(event);
            } else if (report.line() == null) {
                resources.put(report.id(), report);
                newReports++;
                hasDoors |= report.rate() != null;
            }
        }
        return most;
    }

    private static boolean isListedOnRoads(Terms terms) {
        return terms.metric() == Metric.ROAD && terms.policy() != Policy.SHARED;
    }

    /** No walk is shorter than a straight line. Every drive is taken to be in reach. */
    private static double shareInReach(Terms terms, List<Event> requests, List<ResourcePosition> resources) {
        Double deadline = terms.deadline();
        if (deadline == null || requests.isEmpty() || resources.isEmpty()) {
            return 1;
        }
        int inReach = 0;
        for (int i = 0; i < SAMPLE * SAMPLE; i++) {
            if (!(sampled(requests, i / SAMPLE) instanceof GuestPosition guest)
                    || Distances.between(
                                    terms,
                                    guest.at(),
                                    sampled(resources, i % SAMPLE).at())
                            <= guest.speed() * deadline) {
                inReach++;
            }
        }
        return (double) inReach / (SAMPLE * SAMPLE);
    }

    private static <T> T sampled(List<T> all, int number) {
        return all.get((int) ((long) number * all.size() / SAMPLE));
    }
}
