package dev.muster.analysis.reports;

import dev.muster.analysis.reports.views.Frame;
import dev.muster.formats.ground.Ground;
import dev.muster.roads.RoadMap;
import dev.muster.simulator.plan.FestivalPlan;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Words the frame of a report: what it is about, and what its figures do not say. */
public final class Frames {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.UK);

    private Frames() {}

    public static Frame ofPlan(FestivalPlan plan) {
        List<String> limits = List.of(
                "This is no safety certificate and no evacuation certificate, and does not replace a safety assessment.",
                "Queues are modelled at stops, and at the doors and passages to which the plan gives a width or a rate. Each of those lets people through at a steady rate, and any other door or gate takes no time. People give up at a stop but never at a passage, so a wider passage can lower the number served.",
                "Pushing, panic and slowing along a crowded path are not modelled. A queue takes no room, so it never blocks the way behind it. A density is a place's queue spread evenly over its whole area, and the front of a real queue is denser.",
                travel(plan),
                "Any number of vehicles can load side by side, except on a line at a stop that has bays. Bays do not block each other.",
                "The dispatcher decides one window at a time: it sees every request that is open then, but none that is yet to come, and it is obeyed. Real operations lose time, so allow a margin.",
                "Where and when each person appears is one random draw (seed " + plan.seed()
                        + "). Another gives somewhat different figures.");
        String subtitle = DATE.format(plan.date()) + ". A simulation by Muster. Times are on the festival's clock ("
                + plan.timezone() + ").";
        return new Frame(plan.name(), subtitle, limits);
    }

    private static String travel(FestivalPlan plan) {
        RoadMap map = plan.map();
        if (map == null) {
            return "There is no map, so everyone travels in a straight line, and real journeys are longer.";
        }
        if (!map.hasRoads()) {
            return "There is no map. People on foot take the shortest way round the barriers, and vehicles drive in a straight line.";
        }
        String onFoot = map.fields() == null
                ? "People on foot keep to the map's paths, and do not cut across open ground, so some walks are longer than in life."
                : "People on foot cross the open areas, go round the barriers, and elsewhere keep to the map's paths.";
        return onFoot
                + " Vehicles keep to its streets at its speeds, times the slowdown. Turn restrictions and jams that the fleet itself causes are not modelled."
                + onRoadWorks(plan.ground());
    }

    private static String onRoadWorks(Ground ground) {
        String closures = ground.shapes(Ground.Role.CLOSED).isEmpty()
                ? " The plan closes no road."
                : " Closures last for the whole plan.";
        return ground.shapes(Ground.Role.ROAD, Ground.Role.ONE_WAY).isEmpty()
                ? closures
                : closures + " Roads that it adds or opens are driven at " + Ground.KILOMETRES_AN_HOUR + " km/h.";
    }

    /**
     * For any other input. The title leaves out the file's folders, which belong to the machine that it was on.
     *
     * @param settings may be empty
     */
    public static Frame ofFile(String kind, String file, String settings, boolean onStreets) {
        String travel = onStreets
                ? "Travel is on the map's streets, with no turn restrictions and no jams of the fleet's own making."
                : "Travel is by straight line or grid, not by road.";
        return new Frame(
                kind + ": " + file.replaceAll(".*[/\\\\]", ""),
                settings.isEmpty() ? travel : settings + ". " + travel,
                List.of());
    }
}
