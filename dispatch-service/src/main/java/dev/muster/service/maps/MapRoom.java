package dev.muster.service.maps;

/**
 * The share of the heap that the maps read from the topic may take together, counted in the bytes of their files. Maps that only the
 * page wants get half of it, so that looking at maps leaves room for the zones that drive on them. Not thread-safe.
 */
final class MapRoom {
    private final long mostBytes;
    private long taken;

    MapRoom(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    /** A map is about as large in the heap as in its file. */
    static MapRoom ofThisHeap() {
        return new MapRoom(Runtime.getRuntime().maxMemory() / 2);
    }

    /** Starts the count again, from what the maps that are still wanted have taken. */
    void recount(long bytes) {
        taken = bytes;
    }

    boolean fits(long bytes, boolean forAZone) {
        return taken + bytes <= (forAZone ? mostBytes : mostBytes / 2);
    }

    /** A negative amount gives room back. */
    void take(long bytes) {
        taken += bytes;
    }

    String refusal(long bytes) {
        return "it does not fit the heap: it has " + (bytes >> 20) + " MiB, other maps take " + (taken >> 20)
                + " MiB, and maps may take " + (mostBytes >> 20) + " MiB in all; give Java more with -Xmx";
    }
}
