package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Line;
import dev.muster.events.Spelling;
import dev.muster.simulator.plan.Place;
import dev.muster.simulator.plan.PlannedLine;
import dev.muster.simulator.plan.Shift;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of an act's lines: their times at a stop, their legs and their timetables. */
final class LineReader {
    /** Those of a group that mean nothing without {@code line}. */
    static final List<String> KEYS = List.of("board", "alight", "hold", "layover", "departs", "every", "drive");

    /** One person is unlikely to take longer than this to get on or off. */
    private static final double SLOWEST_PERSON_SECONDS = 30;

    private final PlanReader plan;
    private final double stopTime;
    private final Duration window;
    private final TimetableReader timetables;

    /** {@code stopTime} is the act's. */
    LineReader(PlanReader plan, @Nullable Double stopTime, Duration window, TimetableReader timetables) {
        this.plan = plan;
        this.stopTime = requireNonNullElse(stopTime, Line.USUAL_STOP_SECONDS);
        this.window = window;
        this.timetables = timetables;
    }

    PlannedLine read(PlanNode group, List<Place> places, @Nullable Shift shift) {
        List<Double> legs = group.get("drive", drive -> legs(drive, places));
        List<Line.Stop> stops = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            Place place = places.get(i);
            stops.add(new Line.Stop(
                    place.name, place.centre, plan.places.bays.at(place), legs == null ? null : legs.get(i)));
        }
        Line line = new Line(
                group.name(),
                stops,
                group.get("board", this::forEachPerson, Line.USUAL_BOARD_SECONDS),
                group.get("alight", this::forEachPerson, Line.USUAL_ALIGHT_SECONDS),
                group.get("stopTime", this::seconds, stopTime),
                group.get("hold", this::seconds, Line.USUAL_HOLD_SECONDS),
                group.get("layover", this::seconds, 0.0),
                (double) window.toMillis() / 1000,
                null);
        return new PlannedLine(line, places, timetables.departures(group, shift), group.get("departs") != null);
    }

    private double seconds(PlanNode node) {
        return Measures.seconds(node, plan.notes);
    }

    /** Nobody means minutes here, so a bare number gets no warning. */
    private double forEachPerson(PlanNode node) {
        double seconds = Measures.seconds(node, note -> {});
        if (seconds > SLOWEST_PERSON_SECONDS) {
            plan.notes.accept(
                    node.warning("is the time for each person, not for the whole vehicle; about 3s is usual"));
        }
        return seconds;
    }

    private List<Double> legs(PlanNode drive, List<Place> stops) {
        List<PlanNode> times = drive.listed();
        if (times.size() != stops.size()) {
            throw drive.wrong("has " + times.size() + (times.size() == 1 ? " leg time" : " leg times")
                    + ", and a line of "
                    + stops.size() + " stops has " + stops.size()
                    + " legs; give the time of each, and last the way back from "
                    + Spelling.quote(stops.get(stops.size() - 1).name) + " to " + Spelling.quote(stops.get(0).name));
        }
        List<Double> legs = times.stream().map(this::seconds).toList();
        if (legs.contains(0.0)) {
            throw times.get(legs.indexOf(0.0)).notA("a time above 0, such as 12m");
        }
        return legs;
    }
}
