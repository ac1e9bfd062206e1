package dev.muster.service.stream;

import dev.muster.events.DeadLetter;
import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.EventType;
import dev.muster.events.Intake;
import dev.muster.events.Outcome;
import dev.muster.events.OutcomeJson;
import dev.muster.events.Topics;
import dev.muster.roads.RoadMap;
import dev.muster.service.maps.MapLease;
import dev.muster.service.setup.Layout;
import dev.muster.service.setup.Settings;
import dev.muster.service.store.ReadPositions;
import dev.muster.service.store.ZoneKey;
import dev.muster.service.store.ZoneStore;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.streams.processor.TaskId;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.processor.api.Record;

/** One task on a clock that the test moves. A crash keeps the store and what was published, and nothing else. */
final class TaskRig {
    ZoneStore store = new ZoneStore();
    final List<Outcome> outcomes = new ArrayList<>();
    final List<Intake> intakes = new ArrayList<>();
    final List<DeadLetter> letters = new ArrayList<>();
    final List<Record<? extends byte[], ? extends byte[]>> routed = new ArrayList<>();
    final Deque<Runnable> solves = new ArrayDeque<>();
    final List<Integer> solvePriorities = new ArrayList<>();
    final Map<String, RoadMap> maps = new HashMap<>();
    int leases;
    boolean mapsUnread;
    int windowEvents = 100_000;
    boolean backlog;
    long now = 1_000_000;
    /** How long all work seems to take: the processor's own clock moves on by this at each look. */
    Duration tick = Duration.ZERO;

    long mostReadAhead = Long.MAX_VALUE;
    private long nanos;
    private final int task;
    private final int homes;
    private final AnnouncementShortcut shortcut;
    long offset = 7;
    private MockProcessorContext<byte[], byte[]> context;
    private ZoneProcessor processor;

    TaskRig() {
        this(0, 1, new AnnouncementShortcut(1));
    }

    TaskRig(int task, int homes, AnnouncementShortcut shortcut) {
        this.task = task;
        this.homes = homes;
        this.shortcut = shortcut;
        crash();
    }

    /** Just after a commit. */
    void crash() {
        restore(commit());
    }

    /** Returns what the changelog would hold. */
    Map<byte[], byte[]> commit() {
        return new LinkedHashMap<>(store.all());
    }

    void restore(Map<byte[], byte[]> changelog) {
        solves.clear();
        leases = 0;
        store = new ZoneStore();
        changelog.forEach(store::put);
        context = new MockProcessorContext<>(new Properties(), new TaskId(0, task), null);
        context.addStateStore(store);
        context.setCurrentSystemTimeMs(now);
        Settings settings = new Settings(
                Topics.STANDARD,
                Path.of("unused"),
                homes,
                Optional.empty(),
                1,
                Duration.ofSeconds(1),
                Duration.ofSeconds(30),
                Duration.ofHours(1),
                windowEvents);
        Layout layout = new Layout(
                Stream.concat(Topics.STANDARD.inputs().stream(), Stream.of(Topics.STANDARD.routed()))
                        .map(name -> new Layout.Source(name, Uuid.ONE_UUID, Collections.nCopies(homes, 0L), Map.of()))
                        .toList(),
                now);
        processor = new ZoneProcessor(new StreamParts(
                settings,
                layout,
                (time, zone) -> !backlog,
                (partition, from, until, markers) -> {},
                shortcut,
                new SolverLanes(priority -> solve -> {
                    solvePriorities.add(priority);
                    solves.add(solve);
                }),
                new ThreadShare(() -> nanos += tick.toNanos(), mostReadAhead),
                this::lease,
                new Meters(new SimpleMeterRegistry())));
        processor.init(context);
    }

    private MapLease lease(String name) {
        leases++;
        return new MapLease() {
            @Override
            public RoadMap map() {
                return mapsUnread ? null : maps.get(name);
            }

            @Override
            public String absence(long since) {
                return mapsUnread || now < since ? null : "no map " + name;
            }

            @Override
            public void close() {
                leases--;
            }
        };
    }

    TaskRig send(Event event) {
        return send(event.type(), EventJson.write(event));
    }

    TaskRig sendAs(String sender, Event event) {
        return read(
                Topics.STANDARD.of(event.type()),
                offset++,
                new Record<>(null, EventJson.write(event), now, Sender.headers(sender)));
    }

    TaskRig send(EventType type, byte[] value) {
        return read(Topics.STANDARD.of(type), offset++, new Record<>(null, value, now));
    }

    TaskRig read(String topic, long itsOffset, Record<byte[], byte[]> record) {
        context.setRecordMetadata(topic, task, itsOffset);
        processor.process(record);
        return collect();
    }

    /** Moves the clock, and gives each timer one turn. */
    TaskRig pass(Duration time) {
        now += time.toMillis();
        nanos += ZoneProcessor.TURN.toNanos();
        context.setCurrentSystemTimeMs(now);
        context.scheduledPunctuators().forEach(timer -> timer.getPunctuator().punctuate(now));
        return collect();
    }

    /** Finishes the solves that were handed to other threads, and takes a turn. */
    TaskRig solve() {
        while (!solves.isEmpty()) {
            solves.remove().run();
        }
        return pass(Duration.ZERO);
    }

    private TaskRig collect() {
        context.forwarded(TaskOutput.OUTCOMES)
                .forEach(sent -> outcomes.add(OutcomeJson.read(sent.record().value())));
        context.forwarded(TaskOutput.OUTCOMES)
                .forEach(sent -> sent.record()
                        .headers()
                        .headers(Topics.INTAKE_HEADER)
                        .forEach(header -> intakes.add(Intake.fromJson(header.value()))));
        context.forwarded(TaskOutput.DEAD_LETTERS)
                .forEach(sent -> letters.add(DeadLetter.fromJson(sent.record().value())));
        context.forwarded(TaskOutput.ROUTED).forEach(sent -> routed.add(sent.record()));
        context.resetForwards();
        return this;
    }

    /** The zones' own. */
    List<byte[]> chunks() {
        return store.all().entrySet().stream()
                .filter(chunk -> !ZoneKey.fromChunk(chunk.getKey()).equals(ReadPositions.KEY))
                .map(Map.Entry::getValue)
                .toList();
    }
}
