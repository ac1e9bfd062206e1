package dev.muster.simulator.input.events;

import com.fasterxml.jackson.core.JsonParser;
import dev.muster.events.Announcement;
import dev.muster.events.AsRecorded;
import dev.muster.events.Event;
import dev.muster.events.EventJson;
import dev.muster.events.InvalidRecordException;
import dev.muster.events.Limits;
import dev.muster.events.Terms;
import dev.muster.events.Times;
import dev.muster.formats.BadInputException;
import dev.muster.formats.HeapMeter;
import dev.muster.formats.files.JsonRecords;
import dev.muster.formats.files.Source;
import dev.muster.formats.files.TextDecoder;
import dev.muster.simulator.Format;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.ZoneScript;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads Muster's own format. The events may stand in any order, but for a zone with an {@link AsRecorded} window. */
public final class EventsReader {
    private record Line(Event event, int number) {}

    private static final Comparator<Line> IN_TIME = (a, b) -> ZoneScript.ORDER.compare(a.event, b.event);

    private final Source source;
    private final Consumer<String> notes;
    private final Map<String, List<Line>> zones = new TreeMap<>();
    private final Set<String> warned = new HashSet<>();

    public EventsReader(Source source, Consumer<String> notes) {
        this.source = source;
        this.notes = notes;
    }

    /** Whether the source starts as JSON does. An empty one is refused. */
    public static boolean recognises(Source source) throws IOException {
        try (Reader text = source.text()) {
            int first = text.read();
            while (first >= 0 && TextDecoder.isBlank((char) first)) {
                first = text.read();
            }
            if (first < 0) {
                throw new BadInputException(source.name(), 1, "expected a scenario, found an empty file");
            }
            return first == '{' || first == '[';
        }
    }

    public Scenario read() {
        JsonRecords.each(source, Limits.RECORD_BYTES, (json, line) -> {
            HeapMeter.expect(HeapMeter.Item.EVENT, 1);
            Event event = event(json, line);
            zones.computeIfAbsent(event.zone(), zone -> new ArrayList<>()).add(new Line(event, line));
        });
        List<ZoneScript> scripts = new ArrayList<>();
        zones.forEach((zone, lines) -> scripts.add(script(zone, inWindows(lines))));
        Scenario scenario = new Scenario(Format.EVENTS, scripts, 0);
        if (scenario.windows() == 0) {
            int last = zones.values().stream()
                    .flatMap(List::stream)
                    .mapToInt(Line::number)
                    .max()
                    .orElse(1);
            throw new BadInputException(
                    source.name(),
                    last,
                    "expected an announcement, found the end of the file; without one nothing is decided");
        }
        return scenario;
    }

    private Event event(JsonParser json, int line) throws IOException {
        try {
            return EventJson.read(json, null, warning -> warn(warning, line));
        } catch (InvalidRecordException e) {
            String cause = String.valueOf(e.getMessage());
            // On a topic these two are optional, so a dump of one lacks them.
            if (cause.matches("(type|time) is missing.*")) {
                throw new InvalidRecordException(
                        cause + " (a dump of Kafka's topics is no scenario: muster record writes one from them)");
            }
            throw e;
        }
    }

    /** A recording says by its order which window took an event: the first after it that is not dated earlier. */
    private static List<Line> inWindows(List<Line> lines) {
        if (lines.stream().noneMatch(line -> line.event instanceof Announcement a && a.asRecorded() != null)) {
            lines.sort(IN_TIME);
            return lines;
        }
        List<Line> ordered = new ArrayList<>(lines.size());
        Queue<Line> held = new PriorityQueue<>(IN_TIME.thenComparingInt(Line::number));
        for (Line line : lines) {
            if (line.event instanceof Announcement) {
                while (!held.isEmpty() && held.element().event.time() <= line.event.time()) {
                    ordered.add(held.remove());
                }
                ordered.add(line);
            } else {
                held.add(line);
            }
        }
        held.stream().sorted(IN_TIME).forEach(ordered::add);
        return ordered;
    }

    private ZoneScript script(String zone, List<Line> lines) {
        List<Event> events = new ArrayList<>(lines.size());
        List<Line> window = new ArrayList<>();
        Map<String, Line> announced = new HashMap<>();
        long previous = Long.MIN_VALUE;
        for (Line line : lines) {
            Line first = lines.get(0);
            if (!line.event.run().equals(first.event.run())) {
                throw refusal(
                        line,
                        "zone " + zone + " is in run " + line.event.run() + " here and in run " + first.event.run()
                                + " on line " + first.number + "; a file is played as one run, so split it");
            }
            if (line.event instanceof Announcement announcement) {
                String key = Times.format(announcement.time()) + announcement.id();
                // A recorded zone that has gone back in time takes the same announcement as a new window.
                if (announcement.time() > previous) {
                    announced.remove(key);
                }
                if (!repeats(line, announced.putIfAbsent(key, line))) {
                    if (announcement.asRecorded() == null) {
                        requireOrdinary(line, previous, window);
                    }
                    warnOfWhatIsIgnored(announcement, line.number, window.size());
                    window.clear();
                    events.add(announcement);
                    previous = announcement.time();
                    if (announcement.forgetsItsZone()) {
                        announced.clear();
                        previous = Long.MIN_VALUE;
                    }
                }
            } else {
                Line before = window.isEmpty() ? null : window.get(window.size() - 1);
                if (!repeats(
                        line,
                        before != null && ZoneScript.ORDER.compare(before.event, line.event) == 0 ? before : null)) {
                    window.add(line);
                    events.add(line.event);
                }
            }
        }
        if (!window.isEmpty()) {
            warn(
                    "no announcement of zone " + zone + " comes at or after this event, so it and any later ones ("
                            + window.size() + " in all) are never used",
                    window.get(0).number);
        }
        return ZoneScript.inOrder(zone, events);
    }

    /** Whether the line is a duplicate of {@code same}, which has its type, id and time. */
    private boolean repeats(Line line, @Nullable Line same) {
        if (same != null && !same.event.equals(line.event)) {
            throw refusal(
                    line,
                    "this " + line.event.type() + " has the id (" + line.event.id() + ") and time of the one on line "
                            + same.number + " but differs from it; change the id, or the time if it is a move");
        }
        return same != null;
    }

    /** Refuses what a window may have only {@link AsRecorded}: events that do not fit it, or anything dated before the window before it. */
    private void requireOrdinary(Line announced, long previous, List<Line> window) {
        Terms terms = ((Announcement) announced.event).terms();
        for (Line line : window) {
            String misfit = terms.misfit(line.event);
            if (misfit != null) {
                throw refusal(line, misfit + " (announced on line " + announced.number + ")");
            }
        }
        boolean startsLate = !window.isEmpty() && window.get(0).event.time() <= previous;
        if (startsLate || announced.event.time() < previous) {
            throw refusal(
                    startsLate ? window.get(0) : announced,
                    "this is dated within an earlier window, and the order of a recording's lines matters; move it up, or give the announcement on line "
                            + announced.number + " \"asRecorded\":{}");
        }
    }

    private void warnOfWhatIsIgnored(Announcement announcement, int number, int events) {
        if (announcement.expect() != null && announcement.expect() != events) {
            warn(
                    "expect is " + announcement.expect() + ", but the file has " + events
                            + " events for this window, and those are used",
                    number);
        }
        if (announcement.every() != null) {
            warn("every repeats on the wall clock, which a file does not have; the announcement is made once", number);
        }
    }

    private void warn(String warning, int line) {
        if (warned.size() < 10 && warned.add(warning)) {
            notes.accept(source.name() + ": line " + line + ": warning: " + warning);
        }
    }

    private BadInputException refusal(Line line, String message) {
        return new BadInputException(source.name(), line.number, message);
    }
}
