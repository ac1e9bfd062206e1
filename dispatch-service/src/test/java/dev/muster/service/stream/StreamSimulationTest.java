package dev.muster.service.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.engine.Town;
import dev.muster.engine.Zone;
import dev.muster.engine.lines.RandomLines;
import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.EventType;
import dev.muster.events.Metric;
import dev.muster.events.Outcome;
import dev.muster.events.OutcomeJson;
import dev.muster.events.Position;
import dev.muster.events.Topics;
import dev.muster.roads.MapFacts;
import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.GraphBuilder;
import dev.muster.roads.graph.RoadClass;
import dev.muster.roads.graph.SourceNetwork;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.ZoneScript;
import dev.muster.simulator.input.plan.FullFestival;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.kafka.streams.processor.api.Record;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The stream's own code on three tasks and a made-up cluster, under seeded schedules. Input is reordered, doubled and scattered over the
 * partitions. Tasks commit, crash and lose their offsets at random points, and solves, maps and announcements come late. Every zone's
 * outcomes must be the bytes that the engine gives alone. The zones are the acts of a {@link FullFestival}, and random stories of what
 * no plan sends. {@code -Dmuster.schedules=1000} runs more.
 */
@Execution(ExecutionMode.CONCURRENT)
class StreamSimulationTest {
    private static final int HOMES = 3;
    private static final Topics TOPICS = Topics.STANDARD;
    private static final RoadMap MAP = streets();
    private static final List<Position> STOPS = List.of(
            new Position.Geo(0, 0),
            new Position.Geo(0, 0.003),
            new Position.Geo(0.006, 0.003),
            new Position.Geo(0.006, 0));

    /** A task, and how far it has come in what is committed and in what is not. */
    private final class Task {
        final TaskRig rig;
        final Map<String, List<Record<byte[], byte[]>>> logs = new TreeMap<>();
        Map<String, Integer> read = new HashMap<>();
        Map<String, Integer> committed = new HashMap<>();
        Map<byte[], byte[]> changelog = Map.of();
        final Set<String> zones = new HashSet<>();

        Task(int number) {
            rig = new TaskRig(number, HOMES, shortcut);
            rig.maps.put("town", MAP);
            // Nothing is ever late for good, so no timer may fire.
            rig.backlog = true;
        }

        List<Record<byte[], byte[]>> log(String topic) {
            return logs.computeIfAbsent(topic, name -> new ArrayList<>());
        }

        List<String> unread() {
            return logs.keySet().stream()
                    .filter(topic -> read.getOrDefault(topic, 0) < log(topic).size())
                    .toList();
        }

        void poll() {
            List<String> unread = unread();
            String topic = unread.isEmpty() ? null : unread.get(random.nextInt(unread.size()));
            for (int left = 1 + random.nextInt(40);
                    topic != null
                            && left > 0
                            && read.getOrDefault(topic, 0) < log(topic).size();
                    left--) {
                int offset = read.merge(topic, 1, Integer::sum) - 1;
                rig.read(topic, offset, log(topic).get(offset));
            }
        }

        void commit() {
            changelog = rig.commit();
            committed = new HashMap<>(read);
            letters += rig.letters.size();
            rig.outcomes.forEach(outcome -> add(outcome, published));
            rig.outcomes.forEach(outcome -> zones.add(outcome.zone()));
            rig.routed.forEach(record -> tasks.get(RecordOrigin.homeOf(record.key()))
                    .log(TOPICS.routed())
                    .add(new Record<>(record.key(), record.value(), record.timestamp())));
            forget();
        }

        void forget() {
            rig.outcomes.clear();
            rig.routed.clear();
            rig.letters.clear();
        }

        void crash(boolean offsetsExpire) {
            forget();
            committed = offsetsExpire ? new HashMap<>() : committed;
            read = new HashMap<>(committed);
            rig.restore(changelog);
            zones.stream()
                    .filter(zone ->
                            published.get(zone).size() < expected.get(zone).size())
                    .forEach(crashedMidway::add);
        }
    }

    private final AnnouncementShortcut shortcut = new AnnouncementShortcut(HOMES);
    private final List<Task> tasks =
            IntStream.range(0, HOMES).mapToObj(Task::new).toList();
    private final Map<String, List<String>> published = new TreeMap<>();
    private final Map<String, List<String>> expected = new TreeMap<>();
    /** The zones whose task has crashed when they had published some of their outcomes, but not all. */
    private final Set<String> crashedMidway = new HashSet<>();

    private Random random;
    private int offered;
    private int letters;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Integer.getInteger("muster.schedules", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyScheduleGivesTheEnginesOwnBytes(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Deque<Event>> unsent = new ArrayList<>();
        stories(seed).forEach((name, story) -> {
            String zone = name + "-" + seed;
            List<Event> events = story.stream()
                    .map(event -> rewritten(event, "\"zone\":\"town\"", "\"zone\":\"" + zone + "\""))
                    .toList();
            Zone.play(events, MAP, outcome -> add(outcome, expected));
            unsent.add(disordered(events));
        });
        Scenario festival = FullFestival.scenario(seed, 1);
        List<Outcome> solved = new ArrayList<>();
        for (ZoneScript act : festival.scripts()) {
            Zone.play(act.events(), festival.map(), solved::add);
            unsent.add(disordered(act.events()));
        }
        FullFestival.assertEveryFeatureShows(solved, 1);
        solved.forEach(outcome -> add(outcome, expected));
        tasks.forEach(task -> task.rig.maps.put(festival.map().usualName(), festival.map()));
        shortcut.startAt(0);
        // A zone knows a duplicate by itself, but only the stored positions keep a broken record from being refused
        // twice.
        tasks.forEach(task -> task.log(TOPICS.of(EventType.RIDE_REQUEST)).add(new Record<>(null, new byte[] {'{'}, 0)));
        int crashes = 2 + random.nextInt(5);
        for (long clock = 0;
                !unsent.isEmpty()
                        || tasks.stream().anyMatch(task -> !task.unread().isEmpty());
                clock++) {
            for (int left = random.nextInt(12); left > 0 && !unsent.isEmpty(); left--) {
                publish(unsent.get(random.nextInt(unsent.size())).remove(), clock);
                unsent.removeIf(Deque::isEmpty);
            }
            step(tasks.get(random.nextInt(HOMES)), crashes, !unsent.isEmpty());
        }
        settle();
        assertThat(published).containsOnlyKeys(expected.keySet());
        assertThat(expected.keySet())
                .as("the zones that differ in schedule %d", seed)
                .filteredOn(zone -> !published.get(zone).equals(expected.get(zone)))
                .isEmpty();
        assertThat(letters).isEqualTo(HOMES);
        assertThat(crashedMidway).isNotEmpty();
    }

    /**
     * Most stories are shuffled a few windows at a time, so that windows are decided all through the schedule, between its crashes. In one
     * that is shuffled whole, the first window has its events only near the end.
     */
    private Deque<Event> disordered(List<Event> story) {
        boolean whole = random.nextInt(8) == 0;
        Deque<Event> events = new ArrayDeque<>();
        for (int from = 0, to = 1; to <= story.size(); to++) {
            if (to == story.size() || (!whole && story.get(to - 1) instanceof Announcement && random.nextBoolean())) {
                events.addAll(Town.shuffled(story.subList(from, to), random));
                from = to;
            }
        }
        return events;
    }

    /** {@code crashes} is in a hundred steps. */
    private void step(Task task, int crashes, boolean offsetsMayExpire) {
        int draw = random.nextInt(100);
        if (draw < crashes) {
            task.crash(offsetsMayExpire && random.nextInt(16) == 0);
        } else if (draw < 20) {
            task.commit();
        } else if (draw < 30) {
            task.rig.mapsUnread = random.nextInt(3) == 0;
            task.rig.pass(Duration.ofMillis(10));
        } else if (draw < 40) {
            task.rig.solve();
        } else if (draw < 55) {
            readAnnouncements();
        } else {
            task.poll();
        }
    }

    /** Now and then the reader fails, and starts again from the end. */
    private void readAnnouncements() {
        List<Record<byte[], byte[]>> log = tasks.get(0).log(TOPICS.of(EventType.ANNOUNCEMENT));
        if (random.nextInt(20) == 0) {
            offered = log.size();
            shortcut.startAt(offered);
        }
        for (; offered < log.size(); offered++) {
            shortcut.offer(
                    offered, log.get(offered).timestamp(), log.get(offered).value(), "");
        }
    }

    private void settle() {
        for (int before = -1;
                before != count()
                        || tasks.stream().anyMatch(task -> !task.unread().isEmpty()); ) {
            before = count();
            for (Task task : tasks) {
                task.rig.mapsUnread = false;
                task.poll();
                task.rig.solve().solve();
                task.commit();
            }
        }
    }

    private int count() {
        return published.values().stream().mapToInt(List::size).sum();
    }

    private void publish(Event event, long clock) {
        tasks.get(event instanceof Announcement ? 0 : random.nextInt(HOMES))
                .log(TOPICS.of(event.type()))
                .add(new Record<>(null, EventJson.write(event), clock));
    }

    /** Each lasts under the hour for which a zone knows a duplicate. One shelter window is too large to be solved in place. */
    private Map<String, List<Event>> stories(long seed) {
        return new TreeMap<>(Map.of(
                "sharing",
                Town.evening(2 * seed, 45),
                "rebalancing",
                Town.evening(2 * seed + 1, 45),
                "roads",
                onRoads(Town.evening(seed + 7, 45)),
                "shelters",
                Town.rain(300 + random.nextInt(500), 20, 620, 1 + random.nextInt(90)),
                "doors",
                withDoors(Town.rain(90, 30, 40, 5, 60)),
                "lines",
                RandomLines.evening(seed),
                "lines-on-roads",
                new RandomLines(seed + 7, Metric.ROAD, STOPS).story(),
                "moves",
                Town.story(seed, 12, 20)));
    }

    /** The windows are a second apart and an entry takes over that, so each must know what the earlier ones promised. */
    private static List<Event> withDoors(List<Event> rain) {
        return rain.stream()
                .map(event -> rewritten(event, "\"capacity\"", "\"rate\":0.7,$0"))
                .map(event -> rewritten(event, "\"metric\"", "\"deadline\":100,$0"))
                .toList();
    }

    private static List<Event> onRoads(List<Event> story) {
        return story.stream()
                .map(event -> rewritten(
                        event,
                        "\"metric\":\"euclidean\"(.*),\"scale\":9",
                        "\"metric\":\"road\",\"map\":\"town\",\"slowdown\":1.3$1"))
                .map(event -> rewritten(event, "\"x\":(\\d+),\"y\":(\\d+)", "\"lat\":$2e-4,\"lon\":$1e-4"))
                .toList();
    }

    private static Event rewritten(Event event, String pattern, String replacement) {
        return EventJson.read(new String(EventJson.write(event), UTF_8)
                .replaceAll(pattern, replacement)
                .getBytes(UTF_8));
    }

    private static void add(Outcome outcome, Map<String, List<String>> zones) {
        zones.computeIfAbsent(outcome.zone(), zone -> new ArrayList<>())
                .add(new String(OutcomeJson.write(outcome), UTF_8));
    }

    /** A grid of 11 by 11 corners, 330 m apart, with streets of differing speeds. */
    private static RoadMap streets() {
        SourceNetwork network = new SourceNetwork();
        for (int node = 0; node < 121; node++) {
            network.addNode(0.003 * (node / 11), 0.003 * (node % 11));
            for (int step : new int[] {node % 11 > 0 ? 1 : 0, node >= 11 ? 11 : 0}) {
                if (step > 0) {
                    network.add(new SourceNetwork.Link(
                            node - step,
                            node,
                            20_000 + 1001 * (node % 7),
                            25_000,
                            true,
                            33_000,
                            RoadClass.STREET,
                            new int[0]));
                }
            }
        }
        return RoadMap.prepare(
                GraphBuilder.driving(network, false), GraphBuilder.walking(network, false), MapFacts.NONE, share -> {});
    }
}
