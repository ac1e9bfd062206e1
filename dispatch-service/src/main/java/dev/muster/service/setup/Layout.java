package dev.muster.service.setup;

import dev.muster.events.Event;
import dev.muster.events.EventType;
import dev.muster.events.Topics;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.Uuid;

/**
 * The topics that the stream reads, as they were when the service started.
 *
 * @param sources the inputs in the order of their {@link EventType}s, and then the routed topic
 */
public record Layout(List<Source> sources, long checkedAt) {
    /** Offsets are by partition. {@code committed} are the group's, where it has any. */
    public record Source(String name, Uuid id, List<Long> earliest, Map<Integer, Long> committed) {}

    /** The partitions that zones are spread over, which are the routed topic's. */
    public int homes() {
        return sources.get(sources.size() - 1).earliest.size();
    }

    /** One for each partition of the widest topic. */
    public int tasks() {
        return sources.stream().mapToInt(source -> source.earliest.size()).max().orElseThrow();
    }

    public Source announcements() {
        return sourceOf(EventType.ANNOUNCEMENT);
    }

    /** Its zone's home, if its topic has that partition. An event that is published there need not be forwarded. */
    public int partitionFor(Event event) {
        return Topics.home(event.run(), event.zone(), homes())
                % sourceOf(event.type()).earliest.size();
    }

    private Source sourceOf(EventType type) {
        return sources.get(List.of(EventType.values()).indexOf(type));
    }
}
