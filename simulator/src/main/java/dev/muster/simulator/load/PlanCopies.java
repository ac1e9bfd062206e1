package dev.muster.simulator.load;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Announcement;
import dev.muster.events.Decision;
import dev.muster.events.Demand;
import dev.muster.events.Event;
import dev.muster.formats.BadInputException;
import dev.muster.formats.Figures;
import dev.muster.roads.graph.IntList;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.ZoneScript;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.kafka.MapPublisher;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Many copies of a plan at once. So many zones take turns, a window each, and one whose act has ended goes on to the plan's next, in a
 * new run. They start at different acts, so the mix stays much the same. An act that the test's end cuts short gets a final window.
 */
public final class PlanCopies implements Workload {
    private static final int MOST_WINDOWS = 20_000_000;

    /**
     * An act, ready to be cut at any window.
     *
     * @param starts where each window's events start, and then their end
     * @param requestsBefore the requests before each of those
     * @param numbers each request's, in time order
     */
    private record Script(
            String zone, List<Event> events, int[] starts, int[] requestsBefore, Map<String, Integer> numbers) {
        static Script of(ZoneScript zone) {
            IntList starts = new IntList();
            IntList requests = new IntList();
            Map<String, Integer> numbers = new HashMap<>();
            starts.add(0);
            requests.add(0);
            for (int i = 0; i < zone.events().size(); i++) {
                if (zone.events().get(i) instanceof Demand request) {
                    numbers.put(request.id(), numbers.size());
                } else if (zone.events().get(i) instanceof Announcement) {
                    starts.add(i + 1);
                    requests.add(numbers.size());
                }
            }
            return new Script(zone.zone(), zone.events(), starts.toArray(), requests.toArray(), numbers);
        }
    }

    /** One playing of an act, and how many of its windows are sent. */
    private static final class Copy {
        final int number;
        final int act;
        int windows;

        Copy(int number, int act) {
            this.number = number;
            this.act = act;
        }
    }

    private record Turn(Copy copy, int window, long eventsBefore) {}

    private final Scenario scenario;
    private final List<Script> acts;
    private final int zones;

    public PlanCopies(Scenario scenario, int zones) {
        if (scenario.plan() == null) {
            throw new BadInputException("--scenario must be a festival plan, and this is in the " + scenario.format()
                    + " format; muster init writes one");
        }
        this.scenario = scenario;
        this.zones = zones;
        acts = scenario.scripts().stream().map(Script::of).toList();
    }

    @Override
    public void prepare(Cluster cluster, Duration timeout) throws InterruptedException {
        new MapPublisher(cluster, timeout).publishFor(scenario);
    }

    @Override
    public Schedule schedule(String run, long events) {
        List<Copy> copies = new ArrayList<>();
        List<Turn> turns = new ArrayList<>();
        Copy[] playing = new Copy[zones];
        long sent = 0;
        for (int zone = 0; sent < events || turns.isEmpty(); zone = (zone + 1) % zones) {
            Copy copy = playing[zone];
            if (copy == null || isWhole(copy)) {
                copy = new Copy(copies.size(), (copy == null ? zone : copy.act + 1) % acts.size());
                playing[zone] = copy;
                copies.add(copy);
            }
            if (turns.size() == MOST_WINDOWS) {
                throw new BadInputException("--rate and --duration come to over " + Figures.count(MOST_WINDOWS)
                        + " windows of this plan; shorten the test");
            }
            int[] starts = acts.get(copy.act).starts;
            turns.add(new Turn(copy, copy.windows, sent));
            sent += starts[copy.windows + 1] - starts[copy.windows++];
        }
        return new Turns(run + "-", copies, turns, sent);
    }

    private boolean isWhole(Copy copy) {
        return copy.windows == acts.get(copy.act).starts.length - 1;
    }

    private final class Turns implements Schedule {
        private final String stem;
        private final List<Copy> copies;
        private final List<Turn> turns;
        private final long events;
        private final Receipts receipts = new Receipts();

        Turns(String stem, List<Copy> copies, List<Turn> turns, long events) {
            this.stem = stem;
            this.copies = copies;
            this.turns = turns;
            this.events = events;
        }

        private int requests(Copy copy) {
            return acts.get(copy.act).requestsBefore[copy.windows];
        }

        @Override
        public long windows() {
            return turns.size();
        }

        @Override
        public long eventsBefore(long window) {
            return window == turns.size() ? events : turns.get((int) window).eventsBefore;
        }

        @Override
        public void send(long window, BiConsumer<Event, String> out) {
            Turn turn = turns.get((int) window);
            Script act = acts.get(turn.copy.act);
            String run = stem + turn.copy.number;
            for (Event event : act.events.subList(act.starts[turn.window], act.starts[turn.window + 1])) {
                out.accept(
                        event instanceof Announcement own
                                ? new Announcement(
                                        run,
                                        own.zone(),
                                        Long.toString(window),
                                        own.time(),
                                        own.terms(),
                                        own.expect(),
                                        null,
                                        turn.window == turn.copy.windows - 1)
                                : event,
                        run);
            }
        }

        @Override
        public Zone zoneOf(long window) {
            return zoneOf(turns.get((int) window).copy);
        }

        private Zone zoneOf(Copy copy) {
            return new Zone(stem + copy.number, acts.get(copy.act).zone);
        }

        @Override
        public void decided(Decision decision) {
            String run = decision.run();
            int number = run.startsWith(stem) ? NumberUtils.toInt(run.substring(stem.length()), -1) : -1;
            if (number < 0 || number >= copies.size()) {
                return;
            }
            Copy copy = copies.get(number);
            Integer request = acts.get(copy.act).numbers.get(decision.request());
            if (request != null && request < requests(copy) && zoneOf(copy).equals(new Zone(run, decision.zone()))) {
                receipts.decided(number, request, requests(copy));
            }
        }

        @Override
        public Receipts receipts() {
            return receipts;
        }

        @Override
        public List<String> unfinishedActs() {
            Set<String> finished = copies.stream()
                    .filter(PlanCopies.this::isWhole)
                    .map(copy -> acts.get(copy.act).zone)
                    .collect(Collectors.toSet());
            return acts.stream()
                    .map(Script::zone)
                    .filter(act -> !finished.contains(act))
                    .toList();
        }
    }

    @Override
    public int zones() {
        return zones;
    }

    @Override
    public String describe() {
        return zones + " zones, each an act of "
                + requireNonNull(scenario.plan()).name();
    }
}
