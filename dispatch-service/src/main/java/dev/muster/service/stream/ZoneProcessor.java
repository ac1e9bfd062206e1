package dev.muster.service.stream;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.EventReader;
import dev.muster.events.EventType;
import dev.muster.events.InvalidRecordException;
import dev.muster.events.OutcomeEncoder;
import dev.muster.events.Topics;
import dev.muster.service.setup.SetupException;
import dev.muster.service.setup.TopicSetup;
import dev.muster.service.store.ReadPositions;
import dev.muster.service.store.StoredZone;
import dev.muster.service.store.ZoneKey;
import dev.muster.service.store.ZoneStore;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.function.LongSupplier;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/**
 * One partition's work. A record whose zone is at home here is handled in place; any other is forwarded through the
 * routed topic, so producers may use any key or partitioner.
 */
@SuppressWarnings("NullAway.Init") // Streams calls init first.
final class ZoneProcessor implements Processor<byte[], byte[], byte[], byte[]> {

    static final Duration TURN = Duration.ofMillis(10);

    /** Each announcement may close a window, and nothing commits meanwhile. */
    private static final int MOST_TAKEN_AT_ONCE = 32;

    private static final Duration SWEEP = Duration.ofSeconds(2);

    private static final EventType[] TYPES = EventType.values();

    private final StreamParts parts;
    private final LongSupplier clock;
    private final int homes;
    /** Each topic's place among the layout's sources. */
    private final Map<String, Integer> sources = new HashMap<>();

    private final Map<ZoneKey, RunningZone> running = new HashMap<>();
    private final ActiveZones active;
    private final EventReader reader = new EventReader();
    private ProcessorContext<byte[], byte[]> context;
    private ZoneStore store;
    private TaskOutput output;
    private ReadPositions positions;
    private Queue<AnnouncementShortcut.Copy> announcements = new ArrayDeque<>();
    /** A zone's events mostly come in runs, and comparing its names is cheaper than hashing them. */
    private @Nullable RunningZone latest;

    private int task;
    private int zonesCounted;

    ZoneProcessor(StreamParts parts) {
        this.parts = parts;
        clock = parts.share()::nanos;
        active = new ActiveZones(parts.share());
        homes = parts.layout().homes();
        parts.layout().sources().forEach(source -> sources.put(source.name(), sources.size()));
    }

    @Override
    public void init(ProcessorContext<byte[], byte[]> context) {
        this.context = context;
        store = context.getStateStore(TopicSetup.STORE);
        task = context.taskId().partition();
        output = new TaskOutput(context, parts.settings().topics(), parts.meters(), new OutcomeEncoder());
        restore();
        store.onCommit(() -> CommitPacer.ofThisThread().beforeCommit(clock.getAsLong()));
        announcements = parts.shortcut().open(task);
        context.schedule(TURN, PunctuationType.WALL_CLOCK_TIME, this::turn);
        context.schedule(SWEEP, PunctuationType.WALL_CLOCK_TIME, this::sweep);
    }

    private void restore() {
        Map<ZoneKey, StoredZone> zones = new LinkedHashMap<>();
        byte[] read = null;
        for (var chunk : store.all().entrySet()) {
            ZoneKey key = ZoneKey.fromChunk(chunk.getKey());
            if (key.equals(ReadPositions.KEY)) {
                read = chunk.getValue();
            } else {
                zones.computeIfAbsent(key, this::stored).restore(chunk.getValue());
            }
        }
        for (ZoneKey key : zones.keySet()) {
            if (Topics.home(key.run(), key.zone(), homes) != task) {
                throw new SetupException(
                        "the topic " + parts.settings().topics().routed() + " now has " + homes
                                + " partitions, which would part zones from their state;"
                                + " make it again with the number it had, or start afresh with --topic-prefix");
            }
        }
        positions = new ReadPositions(store, read, parts.layout(), task, parts.gaps());
        zones.forEach((key, zone) ->
                running.put(key, new RunningZone(key, zone, parts, output, context.currentSystemTimeMs())));
        running.values().forEach(active::add);
    }

    private StoredZone stored(ZoneKey key) {
        return new StoredZone(key, store, parts.settings().windowEvents());
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        CommitPacer pacer = CommitPacer.ofThisThread();
        pacer.beforeWork(clock);
        String sender = Sender.of(record.headers());
        boolean published = handle(record, sender);
        published |= takeAnnouncements();
        long nanos = clock.getAsLong();
        parts.share().read(nanos);
        parts.share().heard(sender, nanos);
        boolean isDue = parts.share().mustGiveWay(sender, nanos)
                ? pacer.afterRecordThatGivesWay(nanos, published)
                : pacer.afterRecord(nanos, context.currentSystemTimeMs() - record.timestamp(), published);
        if (isDue) {
            context.commit();
        }
    }

    /** Returns whether it published anything. */
    private boolean handle(Record<byte[], byte[]> record, String sender) {
        var source = context.recordMetadata().orElseThrow();
        int number = requireNonNull(sources.get(source.topic()));
        if (!positions.lane(number).takes(source.offset(), record.timestamp())) {
            return false;
        }
        byte[] value = requireNonNullElse(record.value(), new byte[0]);
        if (number < TYPES.length) {
            return handle(new RecordOrigin(TYPES[number], task, source.offset(), record.timestamp()), value, sender);
        }
        RecordOrigin origin = RecordOrigin.fromKey(record.key());
        return origin != null && handleFromElsewhere(origin, value, sender);
    }

    /** Stops at a copy that has overtaken an earlier announcement, which is then still on the routed topic. */
    private boolean takeAnnouncements() {
        boolean published = false;
        for (int taken = 0; taken < MOST_TAKEN_AT_ONCE; taken++) {
            AnnouncementShortcut.Copy copy = announcements.peek();
            if (copy == null || copy.previous() >= positions.announcements.next()) {
                break;
            }
            announcements.remove();
            published |= copy.origin().offset() >= positions.announcements.next()
                    && handleFromElsewhere(copy.origin(), copy.value(), copy.sender());
        }
        return published;
    }

    /** An announcement may come both ways. */
    private boolean handleFromElsewhere(RecordOrigin origin, byte[] value, String sender) {
        return (origin.type() != EventType.ANNOUNCEMENT
                        || positions.announcements.takes(origin.offset(), origin.timestamp()))
                && handle(origin, value, sender);
    }

    private boolean handle(RecordOrigin origin, byte[] value, String sender) {
        try {
            Event event = reader.read(value, origin.type(), origin.timestamp());
            int home = isOfLatestZone(event) ? task : Topics.home(event.run(), event.zone(), homes);
            if (home != task) {
                output.route(origin, home, value, sender);
                return true;
            }
            requireMilliseconds(event, value);
            return deliver(event, origin, value, sender);
        } catch (InvalidRecordException e) {
            output.refuse(origin, value, String.valueOf(e.getMessage()));
            return true;
        }
    }

    private void requireMilliseconds(Event event, byte[] value) {
        if (EventJson.looksLikeSeconds(event, value)) {
            RunningZone zone = running.get(new ZoneKey(event.run(), event.zone()));
            if (zone == null || !zone.countsFromZero()) {
                throw new InvalidRecordException("time is " + event.time()
                        + ", which as epoch milliseconds is in 1970; it looks like seconds, so multiply it by 1000");
            }
        }
    }

    private boolean deliver(Event event, RecordOrigin origin, byte[] value, String sender) {
        parts.meters().read(event);
        long now = context.currentSystemTimeMs();
        RunningZone zone = zoneOf(event, now);
        if (!zone.admits(sender)) {
            output.turnAway(origin, value, event, sender);
            return true;
        }
        boolean published = zone.accept(event, origin, sender, now);
        if (event instanceof Announcement) {
            active.add(zone);
        }
        return published;
    }

    private boolean isOfLatestZone(Event event) {
        return latest != null && latest.owns(event);
    }

    private RunningZone zoneOf(Event event, long now) {
        if (latest == null || !latest.owns(event)) {
            latest = running.computeIfAbsent(
                    new ZoneKey(event.run(), event.zone()),
                    key -> new RunningZone(key, stored(key), parts, output, now));
        }
        return latest;
    }

    private void turn(long now) {
        CommitPacer pacer = CommitPacer.ofThisThread();
        pacer.beforeWork(clock);
        boolean published = takeAnnouncements();
        published |= active.turn(now);
        pacer.setBehindWithReplays(task, active.isBehindWithReplays());
        if (pacer.afterTurn(clock.getAsLong(), published)) {
            context.commit();
        }
    }

    private void sweep(long now) {
        long deadline = System.nanoTime() + ActiveZones.LONGEST_PASS.toNanos();
        latest = null;
        running.values().removeIf(zone -> System.nanoTime() < deadline && zone.retire(now));
        running.values().stream().filter(RunningZone::isActive).forEach(active::add);
        count();
    }

    private void count() {
        parts.meters().zones.addAndGet(running.size() - zonesCounted);
        zonesCounted = running.size();
    }

    @Override
    public void close() {
        parts.shortcut().close(task, announcements);
        running.values().forEach(RunningZone::close);
        running.clear();
        latest = null;
        active.clear();
        CommitPacer.ofThisThread().setBehindWithReplays(task, false);
        count();
    }
}
