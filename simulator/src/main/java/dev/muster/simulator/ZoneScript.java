package dev.muster.simulator;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One zone's events in time order. Each announcement follows its events, and its {@code expect} counts them. In a recording, an event that
 * came late stands in the window that took it.
 *
 * @param announcements those of the events
 */
public record ZoneScript(String zone, List<Event> events, List<Announcement> announcements) {
    /** Time order, with an announcement after the events of its instant. */
    public static final Comparator<Event> ORDER = new Comparator<>() {
        @Override
        public int compare(Event a, Event b) {
            if (a.time() != b.time()) {
                return Long.compare(a.time(), b.time());
            }
            if (a instanceof Announcement || b instanceof Announcement) {
                return Boolean.compare(a instanceof Announcement, b instanceof Announcement);
            }
            return a.type() != b.type() ? a.type().compareTo(b.type()) : a.id().compareTo(b.id());
        }
    };

    public ZoneScript(String zone, List<Event> events) {
        this(zone, events, announcementsIn(events));
    }

    /** Sorts distinct events in place and sets every {@code expect}. A script has no clock, so {@code every} goes. */
    public static ZoneScript of(String zone, List<Event> events) {
        events.sort(ORDER);
        return inOrder(zone, events);
    }

    /** The same, for events that are in their windows already. */
    public static ZoneScript inOrder(String zone, List<Event> events) {
        int since = 0;
        for (int i = 0; i < events.size(); i++) {
            if (events.get(i) instanceof Announcement a) {
                events.set(i, a.scripted(since, a.asRecorded()));
                since = 0;
            } else {
                since++;
            }
        }
        return new ZoneScript(zone, events);
    }

    private static List<Announcement> announcementsIn(List<Event> events) {
        List<Announcement> announcements = new ArrayList<>();
        for (Event event : events) {
            if (event instanceof Announcement announcement) {
                announcements.add(announcement);
            }
        }
        return List.copyOf(announcements);
    }

    ZoneScript withTerms(UnaryOperator<Terms> change) {
        List<Event> changed = new ArrayList<>(events);
        changed.replaceAll(event -> event instanceof Announcement a ? a.withTerms(change.apply(a.terms())) : event);
        return new ZoneScript(zone, changed);
    }
}
