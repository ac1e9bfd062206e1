package dev.muster.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A zone's undecided requests. A window takes them all, and gives back those that wait on. A crowd may queue through hundreds of
 * windows, so a request keeps its entry in the index while it is away, and costs no hashing if it comes back in the order it left.
 */
final class PendingRequests {
    private static final Comparator<Entry> OLDEST_FIRST = (a, b) -> Request.OLDEST_FIRST.compare(a.request, b.request);

    private static final class Entry {
        final String id;
        Request request;

        Entry(Request request) {
            id = request.event().id();
            this.request = request;
        }
    }

    /** Those that are here, and those that may yet come back. */
    private IdIndex<Entry> byId = new IdIndex<>();

    private List<Entry> here = new ArrayList<>();
    /** So many at the start of {@link #here} have come back in the order that they left. */
    private int inOrder;

    private List<Entry> away = List.of();
    /** Those that are away before this index have come back, or have been forgotten. */
    private int nextAway;

    /** Adds it and returns null, or returns the request that has its id already. */
    @Nullable
    Request putIfAbsent(Request request) {
        forgetThoseAway();
        Entry entry = new Entry(request);
        Entry known = byId.putIfAbsent(entry.id, entry);
        if (known != null) {
            return known.request;
        }
        here.add(entry);
        return null;
    }

    /** Adds it, in place of any that has its id. */
    void put(Request request) {
        String id = request.event().id();
        while (nextAway < away.size()) {
            Entry entry = away.get(nextAway++);
            if (entry.id.equals(id)) {
                if (inOrder == here.size() && entry.request.since() == request.since()) {
                    inOrder++;
                }
                entry.request = request;
                here.add(entry);
                return;
            }
            byId.remove(entry.id);
        }
        Entry known = byId.get(id);
        if (known == null) {
            putIfAbsent(request);
        } else {
            if (known.request.since() != request.since()) {
                inOrder = 0;
            }
            known.request = request;
        }
    }

    /** Of those that were taken, and after any that have come back. */
    void putBack(WaitingStretch stretch) {
        int first = placeAway(stretch.first(), nextAway);
        int last = placeAway(stretch.last(), first);
        for (int place = first; place <= last; place++) {
            put(stretch.leave(away.get(place).request));
        }
    }

    private int placeAway(String id, int from) {
        for (int place = from; place < away.size(); place++) {
            if (away.get(place).id.equals(id)) {
                return place;
            }
        }
        throw new IllegalStateException(
                "the journal leaves request " + id + " waiting, but its window does not have it");
    }

    /** Removes them all, and returns them oldest first. */
    List<Request> take() {
        forgetThoseAway();
        sort();
        List<Request> taken = all();
        away = here;
        here = new ArrayList<>(away.size());
        inOrder = 0;
        return taken;
    }

    private void sort() {
        here.subList(inOrder, here.size()).sort(OLDEST_FIRST);
        if (inOrder > 0
                && inOrder < here.size()
                && OLDEST_FIRST.compare(here.get(inOrder - 1), here.get(inOrder)) > 0) {
            here.sort(OLDEST_FIRST);
        }
    }

    /** Frees the entries of those that were taken and have not come back. */
    void forgetThoseAway() {
        if (here.isEmpty()) {
            byId = new IdIndex<>();
        } else {
            for (; nextAway < away.size(); nextAway++) {
                byId.remove(away.get(nextAway).id);
            }
        }
        away = List.of();
        nextAway = 0;
    }

    List<Request> all() {
        List<Request> all = new ArrayList<>(here.size());
        for (Entry entry : here) {
            all.add(entry.request);
        }
        return all;
    }

    int size() {
        return here.size();
    }
}
