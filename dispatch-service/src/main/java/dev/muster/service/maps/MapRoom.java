package dev.muster.service.maps;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * The share of the heap that the maps read from the topic may take together, counted in the bytes of their files. Maps that only the
 * page wants get half of it, so that looking at maps leaves room for the zones that drive on them. A map under several names is
 * held once, and so counted once. Not thread-safe.
 */
final class MapRoom {
    private final long mostBytes;
    private final Map<String, Share> byName = new HashMap<>();

    private record Share(String digest, long bytes) {}

    MapRoom(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    /** A map is about as large in the heap as in its file. */
    static MapRoom ofThisHeap() {
        return new MapRoom(Runtime.getRuntime().maxMemory() / 2);
    }

    /** The other names are no longer wanted, and give their room back. */
    void keepOnly(Collection<String> names) {
        byName.keySet().retainAll(names);
    }

    private long taken() {
        return byName.values().stream().distinct().mapToLong(Share::bytes).sum();
    }

    boolean fits(long bytes, boolean forAZone) {
        return taken() + bytes <= (forAZone ? mostBytes : mostBytes / 2);
    }

    void take(String name, String digest, long bytes) {
        byName.put(name, new Share(digest, bytes));
    }

    void giveBack(String name) {
        byName.remove(name);
    }

    String refusal(long bytes) {
        return "it does not fit the heap: it has " + (bytes >> 20) + " MiB, other maps take " + (taken() >> 20)
                + " MiB, and maps may take " + (mostBytes >> 20) + " MiB in all; give Java more with -Xmx";
    }
}
