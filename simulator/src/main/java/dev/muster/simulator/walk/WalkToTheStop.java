package dev.muster.simulator.walk;

import dev.muster.simulator.plan.Passage;
import dev.muster.simulator.plan.PlannedRequest;
import dev.muster.simulator.plan.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Walks all the crowds of one act to their stops, through the passages that they share.
 *
 * <p>It is a discrete-event simulation with two events for each party and step: it chooses a waypoint, and it reaches it. Events are taken
 * in time order, so a passage meets its parties in the order of their arrival. The cost is O(n log n) for each step. Times are in seconds
 * from the first setting out.
 */
public final class WalkToTheStop {
    /** One course's queues, and what its parties met there. A large crowd is met in no order, so each party's figures lie together. */
    private final class Crowd {
        private static final int TIMES_A_PASSING = 3;

        final Course course;
        /** By step and choice; null where there is no passage. */
        final @Nullable PassageQueue[][] queuesOnTheWay;
        /** By walker and step. */
        private final int[] choices;
        /** By walker and step: when it reached the passage, entered it, and was through. */
        private final double[] times;

        Crowd(Course course) {
            this.course = course;
            queuesOnTheWay = course.steps.stream()
                    .map(step -> step.stream()
                            .map(waypoint -> queues.get(waypoint.passage()))
                            .toArray(PassageQueue[]::new))
                    .toArray(PassageQueue[][]::new);
            choices = new int[course.walkers.size() * course.steps.size()];
            times = new double[TIMES_A_PASSING * choices.length];
        }

        /** The party has just left its waypoint. */
        void note(Party party, double reached, double turn) {
            int at = party.walker * queuesOnTheWay.length + party.step;
            choices[at] = party.choice;
            times[TIMES_A_PASSING * at] = reached;
            times[TIMES_A_PASSING * at + 1] = turn;
            times[TIMES_A_PASSING * at + 2] = party.time;
        }

        List<Walk.Passing> passings(int walker) {
            List<Walk.Passing> passings = new ArrayList<>(queuesOnTheWay.length);
            for (int step = 0; step < queuesOnTheWay.length; step++) {
                int at = walker * queuesOnTheWay.length + step;
                Passage passage = course.steps.get(step).get(choices[at]).passage();
                if (passage != null) {
                    int first = TIMES_A_PASSING * at;
                    passings.add(new Walk.Passing(
                            passage, millis(times[first]), millis(times[first + 1]), millis(times[first + 2])));
                }
            }
            return List.copyOf(passings);
        }
    }

    private static final class Party {
        final Crowd crowd;
        final Course course;
        final int walker;
        final int people;
        final double speed;
        /** Among all the act's walkers, which settles ties. */
        final int number;

        /** That of its next event or, after its last, when it reaches the stop. */
        double time;

        int step;
        /** The waypoint that it is bound for, or has just passed. */
        int choice;

        boolean isOnTheWay;

        Party(Crowd crowd, int walker, int number) {
            this.crowd = crowd;
            course = crowd.course;
            this.walker = walker;
            this.number = number;
            people = request().people();
            speed = request().speed();
        }

        PlannedRequest request() {
            return course.walkers.get(walker).party();
        }

        int choices() {
            return crowd.queuesOnTheWay[step].length;
        }

        @Nullable
        PassageQueue queue(int waypoint) {
            return crowd.queuesOnTheWay[step][waypoint];
        }

        boolean hasAChoice() {
            return choices() > 1;
        }

        double secondsFor(double metres) {
            return metres / speed;
        }
    }

    /** At one moment, those who have a choice come last, so that they count all who have none. */
    private static final int CHOOSING = 1 << 30;

    private final Map<Passage, PassageQueue> queues = new HashMap<>();
    private final List<Party> parties = new ArrayList<>();
    /** An event's ticket is its party's number, plus {@link #CHOOSING} if the party has a choice to make. */
    private final TimeHeap events = new TimeHeap();

    private final long startMillis;

    private WalkToTheStop(List<Course> courses) {
        startMillis = courses.stream()
                .flatMap(course -> course.walkers.stream())
                .mapToLong(walker -> walker.party().time())
                .min()
                .orElse(0);
        List<List<Waypoint>> steps =
                courses.stream().flatMap(course -> course.steps.stream()).toList();
        steps.stream().filter(step -> step.size() > 1).forEach(step -> open(step, true));
        steps.forEach(step -> open(step, false));
    }

    private void open(List<Waypoint> step, boolean isAChoice) {
        for (Waypoint waypoint : step) {
            if (waypoint.passage() != null) {
                queues.computeIfAbsent(waypoint.passage(), passage -> new PassageQueue(passage.rate(), isAChoice));
            }
        }
    }

    /**
     * Each walker's request as it is made at the stop, in the order of the courses and their walkers. Every walker must have a way.
     */
    public static List<PlannedRequest> of(List<Course> courses) {
        return new WalkToTheStop(courses).walk(courses);
    }

    private List<PlannedRequest> walk(List<Course> courses) {
        for (Course course : courses) {
            Crowd crowd = new Crowd(course);
            for (int walker = 0; walker < course.walkers.size(); walker++) {
                Party party = new Party(crowd, walker, parties.size());
                party.time = (party.request().time() - startMillis) / 1000.0;
                parties.add(party);
                goOn(party);
            }
        }
        while (!events.isEmpty()) {
            Party party = parties.get(events.removeFirst() % CHOOSING);
            if (party.isOnTheWay) {
                reach(party);
            } else {
                choose(party);
            }
        }
        return parties.stream().map(this::atTheStop).toList();
    }

    /** From its start, or from the waypoint that it has passed. */
    private void goOn(Party party) {
        party.isOnTheWay = false;
        if (party.step == party.course.steps.size()) {
            party.time += party.secondsFor(party.course.lastLeg(party.walker, party.choice));
        } else if (party.hasAChoice()) {
            events.add(party.time, CHOOSING + party.number);
        } else if (isWatched(party.queue(0))) {
            events.add(party.time, party.number);
        } else {
            choose(party);
        }
    }

    /** If nobody weighs a passage against another, it does not matter when a party sets off for it. */
    private static boolean isWatched(@Nullable PassageQueue queue) {
        return queue != null && queue.isAChoice;
    }

    private void choose(Party party) {
        int choice = party.hasAChoice() ? soonest(party) : 0;
        party.time = arrival(party, choice);
        party.choice = choice;
        party.isOnTheWay = true;
        PassageQueue queue = party.queue(choice);
        if (queue != null) {
            queue.expect(party.time, party.people);
        }
        events.add(party.time, party.number);
    }

    /** The waypoint by which it expects to reach its stop first; of equals, the one that is written first. */
    private static int soonest(Party party) {
        int best = 0;
        double soonest = Double.POSITIVE_INFINITY;
        for (int choice = 0; choice < party.choices(); choice++) {
            double arrival = arrival(party, choice);
            PassageQueue queue = party.queue(choice);
            double through = queue == null ? arrival : queue.expectedTurn(arrival) + queue.secondsFor(party.people);
            double atTheStop = through + party.secondsFor(party.course.onward(party.walker, party.step, choice));
            if (atTheStop < soonest) {
                soonest = atTheStop;
                best = choice;
            }
        }
        return best;
    }

    private static double arrival(Party party, int choice) {
        return party.time + party.secondsFor(party.course.leg(party.walker, party.step, party.choice, choice));
    }

    private void reach(Party party) {
        PassageQueue queue = party.queue(party.choice);
        double reached = party.time;
        double turn = reached;
        if (queue != null) {
            turn = queue.admit(reached, party.people);
            party.time = turn + queue.secondsFor(party.people);
        }
        party.crowd.note(party, reached, turn);
        party.step++;
        goOn(party);
    }

    private PlannedRequest atTheStop(Party party) {
        Walker walker = party.course.walkers.get(party.walker);
        Walk walk = new Walk(
                party.request().time(),
                walker.from(),
                walker.origin(),
                party.crowd.passings(party.walker),
                party.course.freeWalk(party.walker));
        return party.request().after(walk, millis(party.time));
    }

    private long millis(double seconds) {
        return startMillis + Math.round(1000 * seconds);
    }
}
