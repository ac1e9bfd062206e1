package dev.muster.service.zone;

import dev.muster.events.Limits;
import dev.muster.events.ResourcePosition;
import dev.muster.events.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;

/** A zone's resources. Listing the free ones never looks at a busy or offline one before its time has come. */
final class Fleet {
    private final Map<String, Slot> slots = new HashMap<>();
    private final List<Slot> listed = new ArrayList<>();
    private final PriorityQueue<Alarm> alarms = new PriorityQueue<>();

    /** The shuttles in service, free or not: a zone may have only one. */
    private final Set<String> shuttles = new TreeSet<>();

    private int offline;

    private static final class Slot {
        Resource resource;
        boolean isListed;
        long alarm = Long.MAX_VALUE;

        Slot(Resource resource) {
            this.resource = resource;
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
            slots.put(resource.id(), slot);
        } else if (slot.resource.offline()) {
            offline--;
        }
        offline += resource.offline() ? 1 : 0;
        slot.resource = resource;
        if (resource.report().kind() == ResourcePosition.Kind.SHUTTLE && !resource.offline()) {
            shuttles.add(resource.id());
        } else if (!shuttles.isEmpty()) {
            shuttles.remove(resource.id());
        }
        if (!slot.isListed) {
            slot.isListed = true;
            listed.add(slot);
        }
    }

    /** The resources that are free at {@code time} and fit the terms, in id order. */
    List<Resource> free(long time, Terms terms) {
        while (!alarms.isEmpty() && alarms.element().time <= time) {
            Alarm alarm = alarms.remove();
            if (alarm.slot.alarm == alarm.time) {
                alarm.slot.alarm = Long.MAX_VALUE;
                set(alarm.slot.resource);
            }
        }
        int kept = 0;
        for (Slot slot : listed) {
            if (!slot.resource.offline() && slot.resource.freeAt() <= time) {
                listed.set(kept++, slot);
            } else {
                shelve(slot, time);
            }
        }
        listed.subList(kept, listed.size()).clear();
        listed.sort((a, b) -> a.resource.id().compareTo(b.resource.id()));
        List<Resource> free = new ArrayList<>(kept);
        for (Slot slot : listed) {
            if (terms.misfit(slot.resource.report()) == null) {
                free.add(slot.resource);
            }
        }
        return free;
    }

    /** Sets a resource aside until it is free or, if it is offline, until it has been silent long enough to forget. */
    private void shelve(Slot slot, long time) {
        Resource resource = slot.resource;
        slot.isListed = false;
        long due = resource.offline() ? resource.report().time() + Limits.MEMORY_MILLIS + 1 : resource.freeAt();
        if (due <= time) {
            slot.alarm = Long.MAX_VALUE;
            slots.remove(resource.id());
            offline--;
        } else if (due < slot.alarm) {
            slot.alarm = due;
            alarms.add(new Alarm(due, slot));
        }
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
