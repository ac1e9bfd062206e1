package dev.muster.dashboard.replays;

import dev.muster.dashboard.admission.Cost;
import dev.muster.events.Announcement;
import dev.muster.events.Event;
import dev.muster.events.ResourcePosition;
import dev.muster.formats.Figures;
import dev.muster.roads.RoadMap;
import dev.muster.roads.graph.Mode;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.ZoneScript;

/** What it costs to play a scenario, from counts of what is in it. The prices are bytes of the heap. */
record ReplayCost(long requests, long reports, long windows, long zones, long listedPairs, long mapNodes) {
    // The scenario, and the plan that it was made from.
    private static final int REQUEST_HELD = 220;
    private static final int REPORT_HELD = 220;
    private static final int WINDOW_HELD = 160;

    // One run: the zone in the service, or the engine and the summary in process, if everyone waits at once.
    private static final int REQUEST_RUNNING = 600;
    private static final int REPORT_RUNNING = 500;
    private static final int WINDOW_RUNNING = 200;
    private static final int PAIR_RUNNING = 28;

    /** What its producer may buffer in a small heap. */
    private static final int CLIENTS_RUNNING = 4 << 20;

    // An ended zone in the service, which knows its ids against duplicates.
    private static final int ID_LINGERING = 120;
    private static final int ZONE_LINGERING = 4000;

    /** With its share of the edges, the hierarchy and the kept searches. */
    private static final int MAP_NODE = 300;

    static ReplayCost of(Scenario scenario) {
        long requests = 0;
        long reports = 0;
        long listedPairs = 0;
        for (ZoneScript script : scenario.scripts()) {
            for (Event event : script.events()) {
                if (event instanceof ResourcePosition) {
                    reports++;
                } else if (!(event instanceof Announcement)) {
                    requests++;
                }
            }
            listedPairs = Math.max(listedPairs, ListedPairs.mostIn(script));
        }
        RoadMap map = scenario.map();
        long nodes = map == null
                ? 0
                : (long) map.graph(Mode.CAR).nodes() + map.graph(Mode.FOOT).nodes();
        return new ReplayCost(
                requests, reports, scenario.windows(), scenario.scripts().size(), listedPairs, nodes);
    }

    /** {@code inputBytes} are held beside the scenario. */
    Cost forRuns(int runsAtOnce, long inputBytes) {
        return new Cost(
                inputBytes
                        + requests * REQUEST_HELD
                        + reports * REPORT_HELD
                        + windows * WINDOW_HELD
                        + mapNodes * MAP_NODE,
                CLIENTS_RUNNING
                        + requests * REQUEST_RUNNING
                        + reports * REPORT_RUNNING
                        + windows * WINDOW_RUNNING
                        + listedPairs * PAIR_RUNNING,
                runsAtOnce,
                (requests + windows) * ID_LINGERING + zones * ZONE_LINGERING);
    }

    /** As the subject of a refusal. */
    String describe() {
        String pairs = listedPairs == 0 ? "" : ", up to " + Figures.count(listedPairs) + " pairs in one window";
        String map = mapNodes == 0 ? "" : ", a map of " + Figures.count(mapNodes) + " nodes";
        return "playing it (" + Figures.count(requests) + " requests, " + Figures.count(reports)
                + " reports of resources, " + Figures.count(windows) + " windows" + pairs + map + ")";
    }
}
