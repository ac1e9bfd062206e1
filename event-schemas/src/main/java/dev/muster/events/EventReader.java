package dev.muster.events;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the records of the input topics one after another, for one thread. Each result and each refusal is that of
 * {@link EventJson#read(byte[], EventType, long)}.
 *
 * <p>Nearly all records are {@link PlainEvents}, which are read straight from their bytes. Any other is left to {@link EventJson}, and so
 * is every one that is refused.
 */
public final class EventReader {
    private final Map<EventType, PlainEvents> topics = new EnumMap<>(EventType.class);

    /** Reads a record from the topic of {@code type}; its timestamp stands in for a missing {@code time}. */
    public Event read(byte[] value, EventType type, long timestamp) {
        Event plain = readIfPlain(value, type, timestamp);
        return plain != null ? plain : EventJson.read(value, type, timestamp);
    }

    @Nullable
    Event readIfPlain(byte[] value, EventType type, long timestamp) {
        return topics.computeIfAbsent(type, PlainEvents::new).read(value, timestamp);
    }
}
