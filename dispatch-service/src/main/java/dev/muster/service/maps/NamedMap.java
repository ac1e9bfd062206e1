package dev.muster.service.maps;

import dev.muster.roads.MapChunks;
import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.BadMapException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * What one name stands for in the topic. The topic is first read for the map's digest and size alone, and only if there is room for it a
 * second time for its parts. Only the thread that reads the topic uses it.
 */
final class NamedMap {
    private final String name;
    private final MapChunks known;
    /** The next offset of each partition, since the topic is read from its start again for each new name. */
    private final Map<Integer, Long> next = new HashMap<>();

    private @Nullable MapChunks parts;
    private @Nullable String digest;
    private @Nullable RoadMap map;
    private String fault = "";
    private boolean lacksRoom;

    NamedMap(String name) {
        this.name = name;
        known = new MapChunks(name, false);
    }

    void take(ConsumerRecord<byte[], byte[]> record) {
        if (record.offset() >= next.getOrDefault(record.partition(), 0L)) {
            next.put(record.partition(), record.offset() + 1);
            known.accept(record.key(), record.value());
        }
        if (parts != null && known.isOfItsMap(record.key())) {
            parts.accept(record.key(), record.value());
        }
    }

    /**
     * For when the topic has been read to its end, and no tombstone is still to come. Returns whether it needs to be read from its start
     * again, and settled after that.
     */
    boolean settle(MapRoom room, boolean forAZone) {
        if (!Objects.equals(digest, known.digest())) {
            digest = known.digest();
            room.giveBack(name);
            parts = null;
            map = null;
            fault = "";
            lacksRoom = false;
        }
        if (parts != null) {
            assemble(parts, room);
            return false;
        }
        if (digest == null || map != null || !(fault.isEmpty() || lacksRoom)) {
            return false;
        }
        map = RoadMap.held(digest);
        lacksRoom = map == null && !room.fits(known.mostBytes(), forAZone);
        fault = lacksRoom ? room.refusal(known.mostBytes()) : "";
        if (lacksRoom) {
            return false;
        }
        room.take(name, digest, known.mostBytes());
        parts = map == null ? new MapChunks(name, true) : null;
        return parts != null;
    }

    private void assemble(MapChunks whole, MapRoom room) {
        parts = null;
        try {
            map = whole.map();
        } catch (BadMapException | IOException | OutOfMemoryError e) {
            fault = describe(e);
            room.giveBack(name);
        }
    }

    static String describe(Throwable cause) {
        return cause instanceof OutOfMemoryError
                ? "it does not fit the heap; give Java more with -Xmx"
                : String.valueOf(cause.getMessage());
    }

    @Nullable
    RoadMap map() {
        return map;
    }

    /** Why a map that is there cannot be read; else empty. */
    String fault() {
        return fault;
    }
}
