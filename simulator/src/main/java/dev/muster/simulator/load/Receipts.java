package dev.muster.simulator.load;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Counts the requests that are lost or decided twice. It keeps only the windows that are still owed a decision. */
final class Receipts {
    private final int side;
    private final long windows;
    private final Map<Long, BitSet> owed = new HashMap<>();
    private final BitSet settled = new BitSet();
    private long decided;
    private long twice;

    Receipts(int side, long windows) {
        this.side = side;
        this.windows = windows;
    }

    /** A request's id is its window's number, a dash, and its own number from 1. */
    void decided(String request) {
        int dash = request.indexOf('-');
        long window = Long.parseLong(request, 0, dash, 10);
        int rider = Integer.parseInt(request, dash + 1, request.length(), 10);
        BitSet seen = settled.get((int) window) ? null : owed.computeIfAbsent(window, number -> new BitSet(side + 1));
        if (seen == null || seen.get(rider)) {
            twice++;
            return;
        }
        seen.set(rider);
        decided++;
        if (seen.nextClearBit(1) > side) {
            owed.remove(window);
            settled.set((int) window);
        }
    }

    long lost() {
        return windows * side - decided;
    }

    long twice() {
        return twice;
    }
}
