package dev.muster.engine;

import dev.muster.engine.routes.Itinerary;
import dev.muster.events.Limits;
import dev.muster.events.Metric;
import dev.muster.events.Position;
import dev.muster.events.ResourcePosition;
import dev.muster.events.Route;
import dev.muster.events.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A zone's resources. Listing the free ones never looks at a busy or offline one before its time has come. */
final class Fleet {
    private static final long NO_ALARM = Long.MAX_VALUE;

    private final IdIndex<Slot> slots = new IdIndex<>();
    /** The slots that may be free: those the last window listed, in id order, and those changed since. */
    private List<Slot> listed = new ArrayList<>();

    private final List<Slot> arrivals = new ArrayList<>();
    private final PriorityQueue<Alarm> alarms = new PriorityQueue<>();

    /** The shuttles in service, free or not: a zone may have only one. */
    private final Set<String> shuttles = new TreeSet<>();

    private int offline;

    /** Every slot in id order; null after one has come or gone. */
    private @Nullable List<Slot> sorted;

    /** No move ends later. */
    private long movingUntil = Long.MIN_VALUE;

    private static final Comparator<Slot> BY_ID = (a, b) -> a.id.compareTo(b.id);

    /** Repeats what every window asks of a resource, so that a pass over thousands follows no further pointers. */
    private static final class Slot {
        final String id;
        Resource resource;
        long freeAt;
        ResourcePosition.Kind kind;
        boolean geo;
        boolean needsRoads;
        double x;
        double y;
        double speed;
        int room;
        boolean isListed;
        long alarm = NO_ALARM;

        Slot(Resource first) {
            id = first.id();
            resource = first;
            kind = first.report().kind();
        }

        boolean fits(ResourcePosition.Kind wanted, boolean onTheGlobe, boolean roads) {
            return kind == wanted && geo == onTheGlobe && (roads || !needsRoads);
        }

        void hold(Resource next) {
            resource = next;
            freeAt = next.openAt();
            room = next.room();
            kind = next.report().kind();
            geo = next.at() instanceof Position.Geo;
            x = next.at().x();
            y = next.at().y();
            speed = next.speed();
            needsRoads = next.report().speed() == null && !next.isShelter();
        }
    }

    private record Alarm(long time, Slot slot) implements Comparable<Alarm> {
        @Override
        public int compareTo(Alarm other) {
            return Long.compare(time, other.time);
        }
    }

    /** A report no newer than the last one changes nothing. */
    void report(ResourcePosition report) {
        Slot slot = slots.get(report.id());
        if (slot == null) {
            set(Resource.of(report));
        } else if (report.time() > slot.resource.report().time()) {
            set(slot.resource.reported(report));
        }
    }

    void set(Resource resource) {
        Slot slot = slots.get(resource.id());
        if (slot == null) {
            slot = new Slot(resource);
            slots.putIfAbsent(resource.id(), slot);
            sorted = null;
        } else if (slot.resource.offline()) {
            offline--;
        }
        if (resource.offline()) {
            offline++;
        }
        slot.hold(resource);
        if (resource.route() != null && resource.route().isMove()) {
            movingUntil = Math.max(movingUntil, resource.route().endsAt());
        }
        if (resource.report().kind() == ResourcePosition.Kind.SHUTTLE && !resource.offline()) {
            shuttles.add(resource.id());
        } else if (!shuttles.isEmpty()) {
            shuttles.remove(resource.id());
        }
        list(slot);
    }

    private void list(Slot slot) {
        if (!slot.isListed) {
            slot.isListed = true;
            arrivals.add(slot);
        }
    }

    void promise(String shelter, double[] entries) {
        Resource resource = Objects.requireNonNull(slots.get(shelter)).resource;
        set(resource.with(Objects.requireNonNull(resource.doorway()).followedBy(entries)));
    }

    /** The resources that are free at {@code time} and fit the terms, in id order. */
    FreeResources free(long time, Terms terms) {
        while (!alarms.isEmpty() && alarms.element().time <= time) {
            Alarm alarm = alarms.remove();
            if (alarm.slot.alarm == alarm.time) {
                alarm.slot.alarm = NO_ALARM;
                list(alarm.slot);
            }
        }
        List<Slot> freed = new ArrayList<>();
        for (Slot arrival : arrivals) {
            keepIfFree(arrival, time, freed);
        }
        freed.sort(BY_ID);
        List<Slot> merged = new ArrayList<>(listed.size() + freed.size());
        int from = 0;
        for (Slot arrival : freed) {
            int to = from == listed.size() ? from : ~Collections.binarySearch(listed, arrival, BY_ID);
            for (; from < to; from++) {
                keepIfFree(listed.get(from), time, merged);
            }
            merged.add(arrival);
        }
        for (; from < listed.size(); from++) {
            keepIfFree(listed.get(from), time, merged);
        }
        arrivals.clear();
        listed = merged;
        return supply(terms);
    }

    private void keepIfFree(Slot slot, long time, List<Slot> kept) {
        if (slot.freeAt <= time) {
            kept.add(slot);
        } else {
            shelve(slot, time);
        }
    }

    private FreeResources supply(Terms terms) {
        ResourcePosition.Kind kind = terms.service().resource();
        boolean geo = terms.metric().isOnTheGlobe();
        boolean roads = terms.metric() == Metric.ROAD;
        List<Resource> resources = new ArrayList<>(listed.size());
        double[] x = new double[listed.size()];
        double[] y = new double[x.length];
        double[] speed = new double[x.length];
        int[] room = new int[x.length];
        for (Slot slot : listed) {
            if (slot.fits(kind, geo, roads)) {
                x[resources.size()] = slot.x;
                y[resources.size()] = slot.y;
                speed[resources.size()] = slot.speed;
                room[resources.size()] = slot.room;
                resources.add(slot.resource);
            }
        }
        int size = resources.size();
        return size == x.length
                ? new FreeResources(resources, x, y, speed, room, new double[size])
                : new FreeResources(
                        resources,
                        Arrays.copyOf(x, size),
                        Arrays.copyOf(y, size),
                        Arrays.copyOf(speed, size),
                        Arrays.copyOf(room, size),
                        new double[size]);
    }

    /** Sets a resource aside until it is free or, if it is offline, until it has been silent long enough to forget. */
    private void shelve(Slot slot, long time) {
        Resource resource = slot.resource;
        slot.isListed = false;
        long due = resource.offline()
                ? Math.max(resource.report().time() + Limits.MEMORY_MILLIS + 1, resource.routeEndsAt())
                : resource.freeAt();
        if (due <= time) {
            slot.alarm = NO_ALARM;
            slots.remove(resource.id());
            sorted = null;
            offline--;
        } else if (due < slot.alarm) {
            slot.alarm = due;
            alarms.add(new Alarm(due, slot));
        }
    }

    /** Work that was given after {@code time} starts then instead. */
    void rewind(long time) {
        for (Slot slot : List.copyOf(slots.values())) {
            Resource resource = slot.resource;
            if (resource.route() != null && resource.route().departs > time + Limits.MEMORY_MILLIS) {
                set(resource.following(resource.route().shifted(time - resource.route().departs), time));
            } else if (resource.assignedAt() > time) {
                Doorway doorway = resource.doorway();
                Resource shifted =
                        doorway == null ? resource : resource.with(doorway.rewound(resource.assignedAt(), time));
                set(shifted.assigned(
                        time,
                        resource.freeAt() == Long.MAX_VALUE
                                ? Long.MAX_VALUE
                                : time + (Math.max(resource.freeAt(), resource.assignedAt()) - resource.assignedAt()),
                        resource.at(),
                        0));
            }
        }
    }

    /** The taxis that fit the terms, whatever they are doing, in id order. */
    List<Resource> taxis(Terms terms) {
        if (sorted == null) {
            sorted = slots.values().stream().sorted(BY_ID).toList();
        }
        List<Resource> taxis = new ArrayList<>(sorted.size());
        for (Slot slot : sorted) {
            if (slot.fits(ResourcePosition.Kind.TAXI, terms.metric().isOnTheGlobe(), terms.metric() == Metric.ROAD)) {
                taxis.add(slot.resource);
            }
        }
        return taxis;
    }

    boolean has(String id) {
        return slots.get(id) != null;
    }

    boolean mayBeMoving(long time) {
        return movingUntil > time;
    }

    /** The riders in a route who are picked up after this time. */
    Set<String> yetToBoard(long time) {
        return slots.values().stream()
                .map(slot -> slot.resource.route())
                .filter(Objects::nonNull)
                .flatMap(route -> route.stops.stream())
                .filter(stop -> stop.action() == Route.Action.PICKUP && stop.eta() > time)
                .map(Itinerary.Stop::request)
                .collect(Collectors.toSet());
    }

    int inService() {
        return slots.size() - offline;
    }

    List<String> shuttles() {
        return List.copyOf(shuttles);
    }

    void describe(Journal journal) {
        slots.values().forEach(slot -> journal.changed(slot.resource));
    }
}
