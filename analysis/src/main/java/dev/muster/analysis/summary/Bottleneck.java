package dev.muster.analysis.summary;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Cause;
import dev.muster.events.Reason;
import dev.muster.events.Service;
import dev.muster.events.Unit;
import dev.muster.formats.Durations;
import dev.muster.formats.Figures;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.FestivalPlan;
import dev.muster.simulator.plan.PlannedRequest;
import dev.muster.simulator.plan.ResourceGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What holds an act back, in an organiser's words. Those who were left are sorted by what would have helped them. */
final class Bottleneck {
    /** A round trip is averaged over about this many of those who were left. */
    private static final int TRIPS_SAMPLED = 50;

    private static final double LEAST_TRIP_SECONDS_TOLD = 30;

    private final ActResult result;
    private final Act act;
    private final FestivalPlan plan;
    private final Map<PlannedRequest, Reason> unserved;
    private final Obstacles obstacles;
    /** The largest first. */
    private final List<Finding> findings;

    Bottleneck(ActResult result) {
        this.result = result;
        act = result.act;
        plan = result.plan;
        unserved = result.unserved();
        obstacles = new Obstacles(result);
        findings = find();
    }

    String sentences() {
        List<String> sentences = new ArrayList<>();
        PassageBottleneck passages = new PassageBottleneck(result);
        HeldVehicles held = new HeldVehicles(result);
        boolean passagesBind = passages.binds() && !held.explainAllLateness();
        if (passagesBind) {
            passages.sentences(true).ifPresent(sentences::add);
        }
        if (unserved.isEmpty()) {
            sentences.add(allServed());
        }
        findings.forEach(finding -> sentences.add(finding.sentence()));
        findings.stream()
                .map(Finding::cure)
                .filter(cure -> !cure.isEmpty())
                .distinct()
                .forEach(sentences::add);
        if (unserved.values().stream().anyMatch(LineBottleneck::explains)) {
            queue().ifPresent(sentences::add);
        } else if (!passagesBind) {
            sentences.addAll(new LineBottleneck(result).ofLongWaits());
        }
        if (!passagesBind) {
            passages.sentences(false).ifPresent(sentences::add);
        }
        passages.ofGivingUp().ifPresent(sentences::add);
        sentences.addAll(new LineBottleneck(result).ofLateDepartures());
        List<String> lateness =
                Stream.concat(tooLate().stream(), held.sentence().stream()).toList();
        sentences.addAll(unserved.isEmpty() ? 0 : sentences.size(), lateness);
        return String.join(" ", sentences);
    }

    /** What would help the most of those who were left; null if there are none, or if the advice for their cause says it. */
    @Nullable
    String advice() {
        return findings.isEmpty() || findings.get(0).cure().isEmpty()
                ? null
                : findings.get(0).cure();
    }

    private List<Finding> find() {
        if (unserved.isEmpty()) {
            return List.of();
        }
        if (obstacles.groups.isEmpty()) {
            String none = switch (act.service()) {
                case UMBRELLA -> "There are no shelters.";
                case TOWER -> "There are no towers.";
                case TAXI, SHUTTLE -> "There are no vehicles.";
            };
            return List.of(new Finding(act.people(), none, ""));
        }
        if (!result.hasLines()
                && act.maxDelay() != null
                && act.maxDelay() < act.terms().stopTime()) {
            String sentence = "A halt takes " + Durations.inWords(act.terms().stopTime()) + " and maxDelay is "
                    + Durations.inWords(act.maxDelay()) + ", so no ride can keep its promise.";
            return List.of(new Finding(act.people(), sentence, ""));
        }
        Map<Obstacles.Kind, List<PlannedRequest>> left = new TreeMap<>();
        unserved.forEach((request, reason) -> {
            if (!LineBottleneck.explains(reason)) {
                left.computeIfAbsent(obstacles.of(request, reason), kind -> new ArrayList<>())
                        .add(request);
            }
        });
        List<Finding> found = new ArrayList<>(new LineBottleneck(result).ofThoseWhoGaveUp());
        left.forEach((kind, some) ->
                found.add(new Finding(heads(some), who(heads(some)) + predicate(kind, some), cure(kind, some))));
        found.sort(Comparator.comparingLong(finding -> -finding.people()));
        return found;
    }

    private Optional<String> tooLate() {
        Fates fates = result.fates;
        Cohort late = result.everyone().where(i -> fates.isServed(i) && !fates.isInTime(i));
        if (late.people() == 0) {
            return Optional.empty();
        }
        Set<String> times =
                late.by(i -> plan.clock((double) fates.request(i).arriveBy())).keySet();
        double worst = late.members()
                .mapToDouble(i -> fates.arrived[i] - (double) fates.request(i).arriveBy())
                .max()
                .orElseThrow();
        return Optional.of(who(late.people()) + (late.people() == 1 ? " is" : " are") + " served too late for "
                + (times.size() == 1 ? "the arriveBy of " + times.iterator().next() : "their arriveBy") + ", by up to "
                + Durations.inWords(Math.ceil(worst / 1000)) + ".");
    }

    /** Empty unless they are guests who were fenced in, were kept out by doors, or had shelters in reach and found them full. */
    private String cure(Obstacles.Kind obstacle, List<PlannedRequest> left) {
        if (obstacle == Obstacles.Kind.FENCED_IN) {
            return "Leave a gap in the barriers, or put shelter on their side.";
        }
        if (obstacle == Obstacles.Kind.DOORS) {
            return obstacles.doors.cure(heads(left));
        }
        if (act.service() != Service.UMBRELLA || obstacle != Obstacles.Kind.ROOM) {
            return "";
        }
        long heads = heads(left);
        String needed = Figures.counted(heads, "more place is", "more places are") + " needed";
        Double deadline = act.terms().deadline();
        if (deadline == null) {
            return needed + ".";
        }
        Map<String, Long> byOrigin = left.stream()
                .collect(Collectors.groupingBy(PlannedRequest::origin, Collectors.summingLong(PlannedRequest::people)));
        String places = byOrigin.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .map(place ->
                        place.getKey() + (byOrigin.size() == 1 ? "" : " (" + Figures.count(place.getValue()) + ")"))
                .collect(Collectors.joining(" and "));
        boolean doorsPlayAPart = obstacles.doors.any()
                && left.stream()
                        .anyMatch(guest -> reason(guest) instanceof Reason.Outnumbered group && group.isHeldByDoors());
        return needed + " within " + Durations.inWords(deadline) + " of " + places
                + (doorsPlayAPart ? ", or perhaps fewer if wider doors let others go elsewhere." : ".");
    }

    private String allServed() {
        if (act.service() == Service.TOWER) {
            return "Every target is hit, the last " + Durations.inWords(result.lastArrival())
                    + " after the first appears.";
        }
        if (act.service() == Service.UMBRELLA) {
            return "Everyone reaches cover, the last in " + Durations.inWords(result.waitAt(1)) + ", with "
                    + Figures.counted(places() - act.people(), "place") + " to spare." + andTheDoor();
        }
        String wait = result.hasWalks() ? "wait for a ride" : "wait";
        return andTheQueue(
                "Everyone is served, and the longest " + wait + " is " + Durations.inWords(result.waitAt(1)) + ".");
    }

    /** Empty unless guests wait long at one. */
    private String andTheDoor() {
        return result.queues().of(PlaceQueue.Kind.DOOR).stream()
                .max(Comparator.comparingDouble(PlaceQueue::longestWait))
                .filter(door -> door.longestWait() > PlaceQueue.HELD_UP_SECONDS)
                .map(door -> " They queue for up to " + Durations.inWords(door.longestWait()) + " at the door of "
                        + door.link.name() + ", which admits "
                        + PlaceQueue.aMinute(requireNonNull(door.link.perMinute())) + ".")
                .orElse("");
    }

    private String andTheQueue(String sentence) {
        return queue().map(queue -> sentence + " " + queue).orElse(sentence);
    }

    private Optional<String> queue() {
        ActResult.Queue longest = result.longestQueue();
        String subject = result.hasWalks() ? "The queue for a ride" : "The queue";
        return longest.people() == 0
                ? Optional.empty()
                : Optional.of(subject + " is longest at " + longest.place() + ", with "
                        + Figures.count(longest.people()) + " at " + plan.clock(longest.time()) + ".");
    }

    private long places() {
        return obstacles.groups.stream()
                .mapToLong(group -> (long) group.count() * requireNonNullElse(group.room(), 1))
                .sum();
    }

    private static long heads(List<PlannedRequest> requests) {
        return requests.stream().mapToLong(PlannedRequest::people).sum();
    }

    private String who(long heads) {
        return act.service() == Service.TOWER ? Figures.counted(heads, "target") : Figures.people(heads);
    }

    /** The rest of a sentence that begins with who they are. */
    private String predicate(Obstacles.Kind obstacle, List<PlannedRequest> left) {
        PlannedRequest first = left.get(0);
        PlannedRequest last = left.get(left.size() - 1);
        return switch (obstacle) {
            case FAILED -> " could not be dispatched: " + reason(first).sentence(act.service(), Unit.SECONDS) + ".";
            case FENCED_IN ->
                ", most at " + commonest(left) + ", " + (heads(left) == 1 ? "is" : "are")
                        + " fenced in: barriers leave no way to any shelter with room.";
            case WINDOW ->
                " gave up before the next decision: the window is "
                        + Durations.inWords(act.window().toMillis() / 1000.0) + ", and " + patience() + ".";
            case PARTY ->
                " came in parties that no vehicle can seat: the largest has "
                        + Figures.counted(mostSeats(first), "seat") + ", and a party is never split.";
            case NO_VEHICLE ->
                " had no vehicle to take them: no line with vehicles joins their places, and none work on demand.";
            case SHIFT ->
                " came from " + plan.clock((double) first.time()) + " to " + plan.clock((double) last.time())
                        + ", outside the shifts of all that could have taken them.";
            case DOORS -> obstacles.doors.predicate();
            case DISTANCE -> result.hasQueues() ? tooFarToDrive(first) : outOfReach(left);
            case ROOM ->
                switch (act.service()) {
                    case TOWER ->
                        " found every tower still firing. More towers, a shorter reloadTime or a longer window would help.";
                    case UMBRELLA -> sheltersFull(left);
                    case TAXI, SHUTTLE -> result.hasLines() ? vehiclesBusy(left) : andTheQueue(vehiclesBusy(left));
                };
        };
    }

    private Reason reason(PlannedRequest request) {
        return requireNonNull(unserved.get(request));
    }

    private int mostSeats(PlannedRequest request) {
        return obstacles.open(request).stream()
                .mapToInt(group -> requireNonNullElse(group.room(), 0))
                .max()
                .orElse(0);
    }

    private String patience() {
        return obstacles.patience.rule() + " is " + Durations.inWords(obstacles.patience.seconds());
    }

    private String tooFarToDrive(PlannedRequest request) {
        ResourceGroup group = obstacles.nearest(request);
        String drive = Durations.inWords(obstacles.approach(group, request))
                + (act.service() == Service.SHUTTLE ? " there and back" : "");
        return " could not be reached in time: the nearest vehicles (" + group.name() + ") start at "
                + group.place().name + ", which is " + drive + " from " + request.origin() + ", and " + patience()
                + ".";
    }

    private String outOfReach(List<PlannedRequest> left) {
        double latest = left.stream()
                .mapToDouble(request -> ((Reason.OutOfReach) reason(request)).lateBy())
                .max()
                .orElse(0);
        String failed =
                act.service() == Service.TOWER ? "could be hit by no free tower" : "could reach no shelter with room";
        return ", most at " + commonest(left) + ", " + failed + " in time: " + patience() + ", and the furthest needed "
                + Durations.inWords(Math.ceil(latest)) + " more.";
    }

    private String sheltersFull(List<PlannedRequest> left) {
        Double deadline = act.terms().deadline();
        String inReach = deadline == null ? "" : " that they can walk to in " + Durations.inWords(deadline);
        String full = " found every shelter" + inReach + " full. The shelters hold " + Figures.count(places()) + " for "
                + Figures.counted(act.people(), "guest");
        long spare = places() - result.peopleServed();
        if (spare <= 0) {
            return full + ".";
        }
        return full + ", and " + Figures.counted(spare, "place stays", "places stay") + " empty, too far from those at "
                + commonest(left) + ".";
    }

    private String vehiclesBusy(List<PlannedRequest> left) {
        if (!act.terms().rebalance() && result.causes().main() == Cause.MISPLACED) {
            return " gave up while vehicles stood idle elsewhere; rebalance: true brings them back.";
        }
        int stride = 1 + left.size() / TRIPS_SAMPLED;
        double round = IntStream.range(0, left.size())
                .filter(i -> i % stride == 0)
                .mapToDouble(i -> obstacles.roundTrip(left.get(i)))
                .average()
                .orElse(0);
        String trip = round >= LEAST_TRIP_SECONDS_TOLD
                ? "a trip there and back takes about " + Durations.inWords(round) + ", and "
                : "";
        return " found every vehicle busy or too far away: " + trip + patience() + ".";
    }

    private static String commonest(List<PlannedRequest> requests) {
        Map<String, Long> byOrigin = requests.stream()
                .collect(Collectors.groupingBy(PlannedRequest::origin, TreeMap::new, Collectors.counting()));
        return Collections.max(byOrigin.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }
}
