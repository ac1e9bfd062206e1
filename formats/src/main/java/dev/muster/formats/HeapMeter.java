package dev.muster.formats;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Hears what a reading is about to put on the heap, and may stop it by throwing. A few bytes of a file can ask for millions of people or
 * windows, so each reader says what it will make before it makes it. A reading that nobody meters pays a look-up for that.
 */
public final class HeapMeter {
    private static final ThreadLocal<@Nullable Listener> OF_THE_THREAD = new ThreadLocal<>();

    /** What readers make. */
    public enum Item {
        /** A row of a table, which is kept with the input. */
        ROW,
        /** One of a plan's people, vehicles or shelters. */
        HEAD,
        EVENT,
        /** A byte of a file that is kept as it is. */
        FILE_BYTE,
        /** A value, an element or a corner of a site. */
        SITE_VALUE,
        /** A line between two corners of open ground. */
        SIGHT_LINE,
        /** A byte of a PBF file that is to be prepared. */
        PBF_BYTE,
        /** A byte of any other file that is read whole, to be made into something smaller. */
        SOURCE_BYTE,
        /** A node of a map whose quickest paths are to be prepared. */
        MAP_NODE
    }

    /** Must not throw a {@link BadInputException}, which a reader may take for one bad row. */
    public interface Listener {
        void expect(Item item, long count);
    }

    private HeapMeter() {}

    /** The listener hears of what this thread reads meanwhile. */
    public static <T> T metered(Listener listener, Callable<T> reading) throws Exception {
        OF_THE_THREAD.set(listener);
        try {
            return reading.call();
        } finally {
            OF_THE_THREAD.remove();
        }
    }

    public static void expect(Item item, long count) {
        Listener listener = OF_THE_THREAD.get();
        if (listener != null) {
            listener.expect(item, count);
        }
    }
}
