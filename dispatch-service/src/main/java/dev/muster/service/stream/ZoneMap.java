package dev.muster.service.stream;

import dev.muster.roads.RoadMap;
import dev.muster.service.maps.MapLease;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The map that one zone is using, which it holds from the first window that names it until one that does not. */
final class ZoneMap {
    private static final int UNKNOWN = -1;

    /** A window on roads may search its whole map once for each of its places. */
    private static final long MOST_NODES_SEARCHED_QUICKLY = 1_000_000;

    private final Function<String, MapLease> library;
    private @Nullable String name;
    private @Nullable MapLease lease;
    private long leasedAt;
    private int nodes = UNKNOWN;

    ZoneMap(Function<String, MapLease> library) {
        this.library = library;
    }

    /** Null lets the map go. */
    void use(@Nullable String wanted, long now) {
        if (!Objects.equals(wanted, name)) {
            if (lease != null) {
                lease.close();
            }
            name = wanted;
            lease = wanted == null ? null : library.apply(wanted);
            leasedAt = now;
            nodes = UNKNOWN;
        }
    }

    @Nullable
    RoadMap map() {
        return lease == null ? null : lease.map();
    }

    /** A window has been solved on a graph of so many nodes. */
    void searched(int itsNodes) {
        nodes = itsNodes;
    }

    /** True where there is no map. Never before a first solve, which may have to load parts of the map. */
    boolean isQuickToSearch(int places) {
        return lease == null || (nodes != UNKNOWN && (long) places * nodes <= MOST_NODES_SEARCHED_QUICKLY);
    }

    boolean isAwaited() {
        return lease != null && lease.map() == null;
    }

    /** Why a window that was announced at this time must give its map up; null while it should wait. */
    @Nullable
    String absence(long announcedAt, Duration patience) {
        return lease == null ? null : lease.absence(Math.max(announcedAt, leasedAt) + patience.toMillis());
    }
}
