package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Event;
import dev.muster.events.Limits;
import dev.muster.events.Line;
import dev.muster.events.ResourcePosition;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.TimeSpan;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.FestivalPlan;
import dev.muster.simulator.plan.PlannedLine;
import dev.muster.simulator.plan.ResourceGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One line of a plan as reports of its vehicles. It is known from the zone's start, so that people queue before its shift. Each shift's
 * report has that shift's departures alone, so that one which was missed is not run on the next night.
 */
final class LineScript {
    /** So many entries fit in a record, beside the most stops with the longest names. */
    private static final int MOST_ENTRIES = Limits.LINE_DEPARTURES / 2;

    private static final int SHORTEST_RUN = 3;

    /** Departures at equal gaps, and the number of the first among all the line's. */
    private record Run(Line.Departures entry, int first) {}

    private final Act act;
    private final ResourceGroup group;
    private final PlannedLine line;
    private final List<Long> departures;
    private final long[] latest;

    /** The group has a line, and vehicles. */
    LineScript(FestivalPlan plan, Act act, ResourceGroup group) {
        this.act = act;
        this.group = group;
        line = requireNonNull(group.line());
        departures = line.departures() == null ? List.of() : line.departures();
        latest = departures.isEmpty() ? new long[0] : new Lateness(plan, act, group).latest(departures);
    }

    /** For each departure, the time that needs windows: from before its vehicle may dock, until it must have left. */
    List<TimeSpan> busy() {
        long lead = Math.round(1000 * requireNonNull(line.line().hold()))
                + act.window().toMillis()
                - 1;
        return IntStream.range(0, departures.size())
                .mapToObj(i -> new TimeSpan(departures.get(i) - lead, latest[i]))
                .toList();
    }

    /** For a zone whose first and last windows are at these times. */
    List<Event> reports(long start, long end) {
        List<Event> events = new ArrayList<>();
        List<TimeSpan> shifts = shifts(start, end);
        if (shifts.isEmpty() || shifts.get(0).start() > start) {
            report(events, start, ResourcePosition.Status.OFFLINE, null, List.of());
        }
        int next = 0;
        for (TimeSpan shift : shifts) {
            int first = next;
            while (next < departures.size() && departures.get(next) <= shift.end()) {
                next++;
            }
            Long until = group.shift() == null ? null : shift.end();
            List<Run> runs = runs(first, next);
            long time = Math.max(start, shift.start());
            while (runs.size() > MOST_ENTRIES) {
                report(events, time, ResourcePosition.Status.FREE, until, runs.subList(0, MOST_ENTRIES));
                runs = runs.subList(handOver(runs), runs.size());
                time = runs.get(0).entry.from();
            }
            report(events, time, ResourcePosition.Status.FREE, until, runs);
        }
        return events;
    }

    /** Shifts that follow each other with no break are one. */
    private List<TimeSpan> shifts(long start, long end) {
        if (group.shift() == null) {
            return List.of(TimeSpan.from(start));
        }
        List<TimeSpan> joined = new ArrayList<>();
        for (TimeSpan shift : group.shift().within(start, end)) {
            boolean follows = !joined.isEmpty() && joined.get(joined.size() - 1).end() >= shift.start();
            joined.add(follows ? new TimeSpan(joined.remove(joined.size() - 1).start(), shift.end()) : shift);
        }
        return joined;
    }

    /**
     * The run with which the next part of a long timetable begins. A new timetable drops the departures that are overdue, so it comes
     * where the line has most time in hand. The parts overlap, since a vehicle docks before its time.
     */
    private int handOver(List<Run> runs) {
        int best = MOST_ENTRIES / 4;
        for (int i = best + 1; i < MOST_ENTRIES * 3 / 4; i++) {
            if (timeInHand(runs.get(i)) > timeInHand(runs.get(best))) {
                best = i;
            }
        }
        return best;
    }

    private long timeInHand(Run run) {
        return run.entry.from() - latest[run.first - 1];
    }

    private List<Run> runs(int from, int to) {
        List<Run> runs = new ArrayList<>();
        int first = from;
        while (first < to) {
            long time = departures.get(first);
            long gap = first + 1 < to ? departures.get(first + 1) - time : 0;
            int length = 1;
            while (first + length < to && departures.get(first + length) == time + length * gap) {
                length++;
            }
            double every = (double) gap / 1000;
            boolean isARun = length >= SHORTEST_RUN && every <= Limits.LINE_DURATION;
            runs.add(new Run(
                    isARun ? new Line.Departures(time, time + (length - 1) * gap, every) : Line.Departures.at(time),
                    first));
            first += isARun ? length : 1;
        }
        return runs;
    }

    private void report(
            List<Event> events, long time, ResourcePosition.Status status, @Nullable Long until, List<Run> runs) {
        Line rules = line.departures() == null
                ? line.line()
                : line.line().withDeparts(runs.stream().map(Run::entry).toList());
        HeapMeter.expect(HeapMeter.Item.EVENT, group.count());
        group.members()
                .forEach((id, at) -> events.add(new ResourcePosition(
                        Event.LIVE,
                        act.name(),
                        id,
                        time,
                        ResourcePosition.Kind.TAXI,
                        at,
                        group.speed(),
                        status,
                        null,
                        group.room(),
                        rules,
                        until)));
    }
}
