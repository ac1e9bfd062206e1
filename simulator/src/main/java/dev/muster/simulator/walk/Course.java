package dev.muster.simulator.walk;

import dev.muster.events.Position;
import dev.muster.roads.RoadMap;
import dev.muster.roads.Walks;
import dev.muster.roads.graph.Mode;
import dev.muster.simulator.plan.FreeWalk;
import dev.muster.simulator.plan.Passage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The length of every leg that one crowd may walk, in metres, and infinite where there is no way. The crowd passes some steps in order,
 * and each step is a choice of waypoints. Walkers, steps and choices are numbered as their lists have them.
 *
 * <p>A walk is as long one way as the other, so every search spreads from a waypoint, and serves the whole crowd.
 */
public final class Course {
    /** A crowd stands on a few points, each worth remembering, or is scattered over spots that never recur. */
    private static final int SPOTS_KEPT = 256;
    /** So many are kept on the map while each waypoint's search serves them. More take memory, and fewer start the searches again. */
    private static final int STARTS_AT_ONCE = 4096;

    public final List<Walker> walkers;
    public final List<List<Waypoint>> steps;
    /** By step, those of its waypoints that are passages. */
    private final List<List<Passage>> passages;
    /** By step, choice, and the choice at the step before; at the first step, by walker in place of that. */
    private final double[][][] legs;
    /** By choice at the last step, and walker. With no steps there is one row, which is the whole walk. */
    private final double[][] lastLegs;
    /** By step, choice, and choice at the last step: the shortest way between the two. */
    private final double[][][] toLastStep;

    public Course(@Nullable RoadMap map, List<Walker> walkers, List<List<Waypoint>> steps) {
        this.walkers = walkers;
        this.steps = steps;
        legs = new double[steps.size()][][];
        List<Position> starts = walkers.stream().map(Walker::from).toList();
        List<Position> stops =
                walkers.stream().map(walker -> walker.party().at()).toList();
        try (Walks walks = Walks.on(map)) {
            List<Position> before = starts;
            for (int step = 0; step < steps.size(); step++) {
                legs[step] = toEach(walks, before, steps.get(step));
                before = steps.get(step).stream().map(Waypoint::at).toList();
            }
            lastLegs = steps.isEmpty()
                    ? new double[][] {direct(map, walks, starts, stops)}
                    : toEach(walks, stops, steps.get(steps.size() - 1));
        }
        toLastStep = shortestToLastStep();
        passages = steps.stream()
                .map(step -> step.stream()
                        .flatMap(waypoint -> Stream.ofNullable(waypoint.passage()))
                        .toList())
                .toList();
    }

    private static double[][] toEach(Walks walks, List<Position> starts, List<Waypoint> ends) {
        double[][] metres = new double[ends.size()][starts.size()];
        Map<Position, Integer> firstAt = new HashMap<>();
        // For each start, the first that is on the same spot, and so has the same walks.
        int[] same = new int[starts.size()];
        Arrays.setAll(
                same,
                i -> firstAt.size() < SPOTS_KEPT
                        ? firstAt.computeIfAbsent(starts.get(i), spot -> i)
                        : firstAt.getOrDefault(starts.get(i), i));
        for (int first = 0; first < same.length; first += STARTS_AT_ONCE) {
            Walks.Start[] placed = new Walks.Start[Math.min(STARTS_AT_ONCE, same.length - first)];
            for (int choice = 0; choice < metres.length; choice++) {
                Position end = ends.get(choice).at();
                for (int i = first; i < first + placed.length; i++) {
                    Position start = starts.get(i);
                    if (same[i] < i) {
                        metres[choice][i] = metres[choice][same[i]];
                    } else if (!start.equals(end)) {
                        if (placed[i - first] == null) {
                            placed[i - first] = walks.start(start.y(), start.x());
                        }
                        metres[choice][i] = placed[i - first].metresTo(end.y(), end.x());
                    }
                }
            }
        }
        return metres;
    }

    private static double metres(Walks walks, Position start, Position end) {
        return start.equals(end) ? 0 : walks.metres(start.y(), start.x(), end.y(), end.x());
    }

    /** Searches spread from the side that has fewer spots, and on paths the spots that share a node share a search. */
    private static double[] direct(@Nullable RoadMap map, Walks walks, List<Position> starts, List<Position> stops) {
        boolean fewerStarts =
                starts.stream().distinct().count() < stops.stream().distinct().count();
        List<Position> ends = fewerStarts ? starts : stops;
        List<Position> others = fewerStarts ? stops : starts;
        Map<Position, List<Integer>> byEnd = new HashMap<>();
        for (int walker = 0; walker < ends.size(); walker++) {
            byEnd.computeIfAbsent(ends.get(walker), end -> new ArrayList<>()).add(walker);
        }
        Map<Integer, List<Position>> byNode = new TreeMap<>();
        byEnd.keySet()
                .forEach(end -> byNode.computeIfAbsent(node(map, end), node -> new ArrayList<>())
                        .add(end));
        double[] metres = new double[ends.size()];
        byNode.values().stream().flatMap(List::stream).forEach(end -> {
            for (int walker : byEnd.getOrDefault(end, List.of())) {
                metres[walker] = metres(walks, others.get(walker), end);
            }
        });
        return metres;
    }

    /** The same for all, unless they keep to paths. */
    private static int node(@Nullable RoadMap map, Position at) {
        return map == null || map.walkingGround() != null
                ? 0
                : map.standing(Mode.FOOT).node(at.y(), at.x()).node();
    }

    private double[][][] shortestToLastStep() {
        double[][][] shortest = new double[steps.size()][][];
        for (int step = steps.size() - 1; step >= 0; step--) {
            shortest[step] = new double[steps.get(step).size()][lastLegs.length];
            for (int choice = 0; choice < shortest[step].length; choice++) {
                double[] row = shortest[step][choice];
                Arrays.fill(row, Double.POSITIVE_INFINITY);
                if (step == steps.size() - 1) {
                    row[choice] = 0;
                    continue;
                }
                for (int next = 0; next < shortest[step + 1].length; next++) {
                    for (int last = 0; last < row.length; last++) {
                        row[last] = Math.min(row[last], legs[step + 1][next][choice] + shortest[step + 1][next][last]);
                    }
                }
            }
        }
        return shortest;
    }

    /** To a waypoint from the one chosen {@code before} it or, at the first step, from the walker's start. */
    public double leg(int walker, int step, int before, int choice) {
        return legs[step][choice][step == 0 ? walker : before];
    }

    /** To the walker's stop from its choice at the last step or, with no steps and a choice of 0, from its start. */
    public double lastLeg(int walker, int choice) {
        return lastLegs[choice][walker];
    }

    /** The shortest way from a waypoint, through the steps after it, to the walker's stop. */
    public double onward(int walker, int step, int choice) {
        double shortest = Double.POSITIVE_INFINITY;
        for (int last = 0; last < lastLegs.length; last++) {
            shortest = Math.min(shortest, toLastStep[step][choice][last] + lastLegs[last][walker]);
        }
        return shortest;
    }

    /** For a walker that has a way. */
    public FreeWalk freeWalk(int walker) {
        double speed = walkers.get(walker).party().speed();
        List<FreeWalk.Step> narrows = new ArrayList<>(steps.size());
        // The shortest way to each choice of the step in hand. Before the first, there is only the start.
        double[] reach = {0};
        for (int step = 0; step < steps.size(); step++) {
            double[] before = reach;
            reach = new double[steps.get(step).size()];
            Arrays.fill(reach, Double.POSITIVE_INFINITY);
            double sinceStart = Double.POSITIVE_INFINITY;
            double toStop = Double.POSITIVE_INFINITY;
            for (int choice = 0; choice < reach.length; choice++) {
                for (int last = 0; last < before.length; last++) {
                    reach[choice] = Math.min(reach[choice], before[last] + leg(walker, step, last, choice));
                }
                sinceStart = Math.min(sinceStart, reach[choice]);
                toStop = Math.min(toStop, onward(walker, step, choice));
            }
            if (passages.get(step).size() == reach.length) {
                narrows.add(new FreeWalk.Step(passages.get(step), millis(sinceStart, speed), millis(toStop, speed)));
            }
        }
        double whole = Double.POSITIVE_INFINITY;
        for (int choice = 0; choice < reach.length; choice++) {
            whole = Math.min(whole, reach[choice] + lastLeg(walker, choice));
        }
        return new FreeWalk(millis(whole, speed), List.copyOf(narrows));
    }

    private static long millis(double metres, double speed) {
        return (long) (1000 * metres / speed);
    }

    /** Whether the walker can get from its start to its stop. */
    public boolean hasAWay(int walker) {
        if (steps.isEmpty()) {
            return Double.isFinite(lastLeg(walker, 0));
        }
        for (int choice = 0; choice < steps.get(0).size(); choice++) {
            if (Double.isFinite(leg(walker, 0, 0, choice) + onward(walker, 0, choice))) {
                return true;
            }
        }
        return false;
    }

    /** Whether some leg leads to the waypoint. */
    public boolean isReached(int step, int choice) {
        return Arrays.stream(legs[step][choice]).anyMatch(Double::isFinite);
    }

    /** Whether some leg leads on from the waypoint. */
    public boolean leadsOn(int step, int choice) {
        return step == steps.size() - 1
                ? Arrays.stream(lastLegs[choice]).anyMatch(Double::isFinite)
                : Arrays.stream(legs[step + 1]).anyMatch(toNext -> Double.isFinite(toNext[choice]));
    }
}
