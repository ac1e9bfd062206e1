package dev.muster.dashboard.view;

import dev.muster.events.Assignment;
import dev.muster.events.Decision;
import dev.muster.events.GuestPosition;
import dev.muster.events.Terms;
import dev.muster.events.WindowSummary;
import dev.muster.formats.places.Distances;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who stands at one zone's doors, and when. Guests queue from the end of their walk until their {@code eta}. An assignment tells only
 * when they go in, so their speed is kept from their reports.
 */
final class DoorHistory {
    private static final double MILLIS_A_SECOND = 1000;

    /** Each guest's, in time order. */
    private final Map<String, List<GuestPosition>> reports = new HashMap<>();

    /** The zone's own, by id, which it keeps up to date. */
    private final Map<String, ResourceTrack> shelters;

    private int size;

    DoorHistory(Map<String, ResourceTrack> shelters) {
        this.shelters = shelters;
    }

    /** Whether any shelter has a door, or ever had. */
    boolean any() {
        return shelters.values().stream().anyMatch(ResourceTrack::everHasDoor);
    }

    void add(GuestPosition guest) {
        ResourceTrack.insert(reports.computeIfAbsent(guest.id(), id -> new ArrayList<>(1)), guest);
        size++;
    }

    int size() {
        return size;
    }

    /** Forgets the guests whose latest report passes the test. */
    void forget(Predicate<GuestPosition> isDone) {
        reports.values().removeIf(own -> isDone.test(own.get(own.size() - 1)));
        size = reports.values().stream().mapToInt(List::size).sum();
    }

    /** By guest, for those of them who are sent to a door. */
    Map<String, Double> walkTimes(List<Decision> decided, List<Assignment> underWay, @Nullable Terms terms) {
        Map<String, Double> times = new HashMap<>();
        Stream.concat(decided.stream(), underWay.stream()).forEach(decision -> {
            Double walk = walkToADoor(decision, terms);
            if (walk != null) {
                times.put(decision.request(), walk);
            }
        });
        return times;
    }

    /** Null unless the decision sends a guest to a shelter with a door. */
    @Nullable
    Double walkToADoor(Decision decision, @Nullable Terms terms) {
        if (!(decision instanceof Assignment job)) {
            return null;
        }
        ResourceTrack shelter = shelters.get(job.resource());
        return shelter != null && shelter.hasDoor(job.time()) ? walkTime(job, terms) : null;
    }

    /** In the zone's unit. Null if the guest's report or the zone's terms are not kept. */
    private @Nullable Double walkTime(Assignment job, @Nullable Terms terms) {
        GuestPosition latest = null;
        for (GuestPosition report : reports.getOrDefault(job.request(), List.of())) {
            if (report.time() <= job.time()) {
                latest = report;
            }
        }
        if (latest == null || terms == null) {
            return null;
        }
        double length = job.distance() != null ? job.distance() : Distances.between(terms, job.at(), job.from());
        return Math.min(job.eta(), length / latest.speed());
    }

    /** Null if the shelter has no door at the time of the window. */
    @Nullable
    DoorQueue queue(ResourceTrack shelter, WindowSummary window, @Nullable Terms terms) {
        if (!shelter.hasDoor(window.time())) {
            return null;
        }
        List<Assignment> guests = shelter.jobsUpTo(window.time());
        boolean complete = guests.isEmpty() || guests.get(guests.size() - 1).order() <= guests.size();
        List<DoorQueue.Stay> stays = new ArrayList<>();
        for (Assignment guest : guests) {
            double entry = secondsAfter(window, guest, guest.eta());
            if (entry <= 0) {
                continue;
            }
            Double walk = walkTime(guest, terms);
            if (walk == null) {
                complete = false;
                continue;
            }
            double arrival = secondsAfter(window, guest, walk);
            if (arrival < entry) {
                stays.add(new DoorQueue.Stay(arrival, entry));
            }
        }
        return DoorQueue.of(stays, complete);
    }

    /** One of an assignment's times, to the millisecond, as seconds from the window. */
    private static double secondsAfter(WindowSummary window, Assignment job, double time) {
        double millis = Math.rint(time * window.timeUnit().millis()) - (double) (window.time() - job.time());
        return millis / MILLIS_A_SECOND;
    }
}
