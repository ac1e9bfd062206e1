package dev.muster.engine;

import dev.muster.engine.lines.KnownLine;
import dev.muster.engine.lines.LineFleet;
import dev.muster.engine.lines.LineVehicle;
import dev.muster.engine.routes.RecentDemand;
import dev.muster.events.Announcement;
import dev.muster.events.Event;
import java.util.List;

/**
 * The changes to a zone's state. Played in order into {@link Zone#restorer()}, they rebuild it with no solving, so
 * what was decided stays decided whatever a later solver would choose.
 */
public interface Journal {
    /** About so many remembered ids take the room of one other entry. */
    int IDS_AN_ENTRY = 4;

    /** Keeps nothing. */
    Journal NONE = new Journal() {};

    /** A request or resource report waits for its window. */
    default void arrived(Event event) {}

    /** An announcement, published at wall-clock {@code sentAt}, waits its turn. */
    default void announced(Announcement announcement, long sentAt) {}

    /** A window takes in its events and every pending request. {@code queued} is false for a timer's window. */
    default void opened(Announcement announcement, boolean queued, boolean complete) {}

    default void waiting(Request request) {}

    /** Of the open window's {@code requests}, these wait on. A store may keep that as stretches. */
    default void leftWaiting(List<Request> requests, List<Request> waiting) {
        waiting.forEach(this::waiting);
    }

    /** The stretches of one window come oldest first. */
    default void waiting(WaitingStretch stretch) {}

    default void changed(Resource resource) {}

    /** More of the promised entries of a shelter that has just changed, for a store that cannot hold them in one piece. */
    default void promised(String shelter, double[] entries) {}

    default void changed(KnownLine line) {}

    default void changed(LineVehicle vehicle) {}

    /** Everything on the zone's lines before this time is settled. */
    default void linesPlanned(long upTo) {}

    /** Tells of all that the snapshot holds. */
    default void changed(LineFleet.Snapshot lines) {
        lines.lines().forEach(this::changed);
        lines.vehicles().forEach(this::changed);
        if (lines.plannedUpTo() != Long.MIN_VALUE) {
            linesPlanned(lines.plannedUpTo());
        }
    }

    /** Only a snapshot has these. Otherwise opening a window finds them. */
    default void asked(RecentDemand.Ask ask) {}

    default void remembered(long time, List<String> ids) {}

    /** The open window is over. Also starts a snapshot. */
    default void closed(Timeline timeline) {}
}
