package dev.muster.engine.routes;

import dev.muster.engine.ground.Driving;
import dev.muster.engine.ground.Layout;
import dev.muster.engine.ground.Site;
import dev.muster.events.Position;
import dev.muster.events.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An itinerary as a chain of {@link Call}s. It is kept from window to window, with how far its vehicle has come. */
final class Calls {
    /** What its sites were worked out on. */
    private final Layout layout;

    /** The route's start, at which no stop is made. */
    final Call first;

    final int stops;
    /** The most bytes that its stops could take as JSON. */
    final int bytes;
    /** After a change of map, some of its places may be off the new one. */
    final boolean offMap;
    /** The last call that the vehicle was seen to have made, and how far it had come since. */
    private Call made;

    Driving.@Nullable Progress progress;

    static Calls of(Itinerary route, Driving driving) {
        Calls known = route.calls;
        if (known == null || !known.layout.equals(driving.layout())) {
            known = new Calls(route, driving);
            route.calls = known;
        }
        return known;
    }

    private Calls(Itinerary route, Driving driving) {
        List<Itinerary.Stop> all = route.stops;
        layout = driving.layout();
        stops = all.size();
        first = new Call(driving.site(route.from), (double) route.departs, false, 0);
        made = first;
        Call[] chain = new Call[stops + 1];
        chain[0] = first;
        int last = 0;
        int size = 0;
        boolean off = first.node == Site.OFF_MAP;
        Site site = stops == 0 ? first.site : siteOf(all.get(0), first.site, driving);
        for (int i = 0; i < stops; i++) {
            Itinerary.Stop stop = all.get(i);
            Itinerary.Stop next = i + 1 < stops ? all.get(i + 1) : null;
            Site nextSite = next == null ? site : siteOf(next, site, driving);
            if (next == null
                    || next.action() != stop.action()
                    || next.eta() != stop.eta()
                    || nextSite.node() != site.node()) {
                chain[++last] = new Call(site, (double) stop.eta(), stop.action() == Route.Action.PICKUP, i + 1);
            }
            size += bytes(stop.request());
            off |= site.node() == Site.OFF_MAP;
            site = nextSite;
        }
        bytes = size;
        offMap = off;
        for (; last > 0; last--) {
            link(chain[last - 1], chain[last], all);
        }
    }

    private static Site siteOf(Itinerary.Stop stop, Site before, Driving driving) {
        Position at = stop.at();
        return at.x() == before.at().x() && at.y() == before.at().y() ? before : driving.site(at);
    }

    /** From the last call to the first. Everyone has left by the end, so the loads follow from there. */
    private static void link(Call before, Call call, List<Itinerary.Stop> stops) {
        int heads = 0;
        long slack = Long.MAX_VALUE;
        for (int i = before.stopsMade; i < call.stopsMade; i++) {
            Itinerary.Stop stop = stops.get(i);
            heads += stop.passengers();
            slack = Math.min(slack, stop.latest() - stop.eta());
        }
        int sign = switch (stops.get(before.stopsMade).action()) {
            case PICKUP -> -1;
            case DROPOFF -> 1;
            case STAND -> 0;
        };
        call.stillToLeave += sign > 0 ? heads : 0;
        call.slack = Math.min(call.slack, (double) slack);
        before.next = call;
        before.people = call.people + sign * heads;
        before.parties = call.parties + sign * (call.stopsMade - before.stopsMade);
        before.stillToLeave = call.stillToLeave;
        before.slack = call.slack;
        before.picksUpLater = call.picksUp || call.picksUpLater;
    }

    /** Starts to fetch from memory what it takes to find the vehicle at this time. */
    void prefetch(long time, Driving driving) {
        if (offMap || !layout.equals(driving.layout())) {
            return;
        }
        Call last = madeBy(time);
        if (last.next != null) {
            driving.prefetch(progress == null ? last.node : progress.at().node(), last.next.node);
        }
    }

    /** The last call that has been made at this time. If that is another than before, the {@link #progress} is forgotten. */
    Call madeBy(long time) {
        Call call = made.arrives <= (double) time ? made : first;
        while (call.next != null && call.next.arrives <= (double) time) {
            call = call.next;
        }
        if (call.stopsMade != made.stopsMade) {
            made = call;
            progress = null;
        }
        return call;
    }

    /** A character of an id may be written as an escape of six. */
    static int bytes(@Nullable String request) {
        return 200 + (request == null ? 0 : 6 * request.length());
    }
}
