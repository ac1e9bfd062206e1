package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Json;
import dev.muster.events.Position;
import dev.muster.events.Service;
import dev.muster.events.Spelling;
import dev.muster.formats.Figures;
import dev.muster.roads.graph.NearestNode;
import dev.muster.simulator.plan.Passage;
import dev.muster.simulator.plan.Place;
import dev.muster.simulator.plan.PlannedRequest;
import dev.muster.simulator.walk.Course;
import dev.muster.simulator.walk.WalkToTheStop;
import dev.muster.simulator.walk.Walker;
import dev.muster.simulator.walk.Waypoint;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The {@code from} and {@code via} of one act's crowds, which walk to the place where they ask for a ride. */
final class WalkReader {
    private static final Gazetteer.Travel ON_FOOT = Gazetteer.Travel.WALKING;
    private static final int MOST_WAYPOINTS = 50;
    private static final String VIA_EXAMPLE = "via: [north gate or south gate, footbridge]";
    private static final String GAP_ADVICE = "leave a gap in the fence at each gate, and put the gate in that gap";

    private final ActReader act;
    private final PlanReader plan;
    private final List<Course> courses = new ArrayList<>();
    /** Where each course's parties begin among the act's requests. */
    private final List<Integer> firstParties = new ArrayList<>();

    WalkReader(ActReader act) {
        this.act = act;
        plan = act.plan;
    }

    /** Takes note of a crowd, whose parties are the requests from {@code first} on. Returns its walk in words; empty if it has none. */
    String read(PlanNode crowd, Random random, List<PlannedRequest> requests, int first) {
        PlanNode from = crowd.get("from");
        if (from == null) {
            refuseWithoutFrom(crowd);
            return "";
        }
        plan.places.passages.someoneWalks();
        List<Gazetteer.Share> origins = plan.places.shares(from, ON_FOOT);
        List<PlanNode> via = crowd.get("via", this::items, List.of());
        List<List<Waypoint>> steps = via.stream().map(this::choices).toList();
        if (steps.stream().mapToInt(List::size).sum() > MOST_WAYPOINTS) {
            throw requireNonNull(crowd.get("via"))
                    .wrong("names over " + MOST_WAYPOINTS + " places, which is the limit");
        }
        Course course = new Course(plan.map, walkers(requests.subList(first, requests.size()), origins, random), steps);
        if (!course.walkers.isEmpty()) {
            requireStopsOnTheMap(crowd, course);
            requireUsable(via, course, origins);
            requireWays(from, course);
        }
        courses.add(course);
        firstParties.add(first);
        String through = steps.stream().map(WalkReader::describe).collect(Collectors.joining(", then "));
        return "walking from " + Shares.describe(origins) + (steps.isEmpty() ? "" : " via " + through);
    }

    private void refuseWithoutFrom(PlanNode crowd) {
        for (String key : List.of("via", "speed")) {
            PlanNode given = crowd.get(key);
            if (given != null && act.service == Service.TAXI) {
                throw given.wrong("is for a crowd that walks to its stop, and this one has no from;"
                        + " say where they set out, as in from: main stage");
            }
        }
    }

    /** A place's own name may have a comma in it. */
    private List<PlanNode> items(PlanNode via) {
        return via.kind() == PlanNode.Kind.VALUE && plan.places.has(via.word()) ? via.items() : via.listed();
    }

    private List<Waypoint> choices(PlanNode step) {
        if (step.kind() != PlanNode.Kind.VALUE) {
            throw step.wrong("takes the names of places, as in " + VIA_EXAMPLE);
        }
        String text = step.word();
        return (plan.places.has(text) ? Stream.of(text) : Stream.of(text.split("(?i)\\s+or\\s+", -1)))
                .map(name -> plan.places.named(name, step, ON_FOOT))
                .distinct()
                .map(place -> waypoint(place, step))
                .toList();
    }

    private Waypoint waypoint(Place place, PlanNode step) {
        Passage passage = plan.places.passages.at(place, plan.flow);
        if (passage == null) {
            plan.notes.accept(step.warning(
                    "passes " + Spelling.quote(place.name) + ", which has no width or rate, so nobody queues there"));
        }
        return new Waypoint(place.name, plan.places.onMap.centre(place, ON_FOOT), passage);
    }

    /** Parties are not split, so each goes to the place that is furthest short of its share. */
    private List<Walker> walkers(List<PlannedRequest> parties, List<Gazetteer.Share> origins, Random random) {
        List<Walker> walkers = new ArrayList<>(parties.size());
        double[] shortBy = new double[origins.size()];
        for (PlannedRequest party : parties) {
            int chosen = 0;
            for (int i = 0; i < shortBy.length; i++) {
                shortBy[i] += origins.get(i).share() * party.people();
                chosen = shortBy[i] > shortBy[chosen] ? i : chosen;
            }
            shortBy[chosen] -= party.people();
            Place place = origins.get(chosen).place();
            walkers.add(new Walker(party, plan.places.onMap.spot(place, ON_FOOT, random), place.name));
        }
        return walkers;
    }

    private void requireStopsOnTheMap(PlanNode crowd, Course course) {
        for (int walker = 0; walker < course.walkers.size(); walker++) {
            PlannedRequest party = course.walkers.get(walker).party();
            if (!course.hasAWay(walker) && !plan.places.onMap.covers(party.at(), ON_FOOT)) {
                throw crowd.wrong("cannot walk to " + Spelling.quote(party.origin()) + ", at " + position(party.at())
                        + ", which is over " + NearestNode.MOST_METRES + " m from any path");
            }
        }
    }

    /** Refuses a waypoint that nobody could take, even if there is another. */
    private static void requireUsable(List<PlanNode> via, Course course, List<Gazetteer.Share> origins) {
        for (int step = 0; step < via.size(); step++) {
            String before = step == 0 ? Shares.describe(origins) : describe(course.steps.get(step - 1));
            for (int choice = 0; choice < course.steps.get(step).size(); choice++) {
                if (!course.isReached(step, choice)) {
                    throw via.get(step)
                            .wrong("names " + quoted(course, step, choice) + ", which cannot be reached from "
                                    + Spelling.printable(before) + ", since barriers leave no way; " + GAP_ADVICE);
                }
            }
        }
        for (int step = 0; step < via.size(); step++) {
            String next = step == via.size() - 1 ? "the stop" : describe(course.steps.get(step + 1));
            for (int choice = 0; choice < course.steps.get(step).size(); choice++) {
                if (!course.leadsOn(step, choice)) {
                    throw via.get(step)
                            .wrong("names " + quoted(course, step, choice) + ", from which barriers leave no way on to "
                                    + Spelling.printable(next) + "; " + GAP_ADVICE);
                }
            }
        }
    }

    private static void requireWays(PlanNode from, Course course) {
        List<Walker> fencedIn = IntStream.range(0, course.walkers.size())
                .filter(walker -> !course.hasAWay(walker))
                .mapToObj(course.walkers::get)
                .toList();
        if (!fencedIn.isEmpty()) {
            Walker one = fencedIn.get(0);
            long people = fencedIn.stream()
                    .mapToLong(walker -> walker.party().people())
                    .sum();
            throw from.wrong("has " + Figures.people(people) + " fenced in: barriers leave no way from "
                    + position(one.from()) + " in " + Spelling.quote(one.origin()) + " to "
                    + position(one.party().at())
                    + " in " + Spelling.quote(one.party().origin())
                    + "; leave a gap in the fence, or draw the place without the part that is cut off");
        }
    }

    private static String quoted(Course course, int step, int choice) {
        return Spelling.quote(course.steps.get(step).get(choice).name());
    }

    private static String position(Position at) {
        return Json.number(at.y()) + "," + Json.number(at.x());
    }

    private static String describe(List<Waypoint> step) {
        return step.stream().map(Waypoint::name).collect(Collectors.joining(" or "));
    }

    /** For when every crowd has been read. Each walker's request is put off until it reaches its stop. */
    void walk(List<PlannedRequest> requests) {
        Iterator<PlannedRequest> arrived = WalkToTheStop.of(courses).iterator();
        for (int i = 0; i < courses.size(); i++) {
            for (int walker = 0; walker < courses.get(i).walkers.size(); walker++) {
                requests.set(firstParties.get(i) + walker, arrived.next());
            }
        }
    }

    /** In the order of their first mention. */
    List<Passage> passages() {
        return courses.stream()
                .flatMap(course -> course.steps.stream())
                .flatMap(List::stream)
                .map(Waypoint::passage)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
