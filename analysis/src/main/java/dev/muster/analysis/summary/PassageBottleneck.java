package dev.muster.analysis.summary;

import dev.muster.formats.Durations;
import dev.muster.simulator.plan.Passage;
import dev.muster.simulator.plan.PlannedRequest;
import dev.muster.simulator.plan.ResourceGroup;
import dev.muster.simulator.plan.Walk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Finds the passages that hold a crowd back on its way to the stop.
 *
 * <p>The longest queue need not be at the link that binds. A gate that passes 400 a minute has most of the crowd before it, and yet
 * widening it gains nothing if a bridge behind it passes 264. So each party is put down to the last passage that held it up.
 */
final class PassageBottleneck {
    /** A passage is named if it is the last to hold up this share of those whom any does. */
    private static final double LEAST_SHARE_NAMED = 0.1;

    /** A wait at the stop is slight if it is at most this share of that at the passages. */
    private static final double SLIGHT_SHARE = 0.1;

    private final ActResult result;
    /** In the plan's order. Empty if nobody is held up. */
    private final List<Passage> narrowest;

    // Of the waits at all the passages of a party's way.
    private long totalMillis;
    private long longestMillis;

    PassageBottleneck(ActResult result) {
        this.result = result;
        Map<String, Long> heldUp = new HashMap<>();
        result.act.requests().forEach(party -> count(party, heldUp));
        long all = heldUp.values().stream().mapToLong(Long::longValue).sum();
        long most = heldUp.values().stream().mapToLong(Long::longValue).max().orElse(1);
        double least = Math.min((double) most, Math.max(1, LEAST_SHARE_NAMED * (double) all));
        List<Passage> holding = result.act.passages().stream()
                .filter(passage -> (double) heldUp.getOrDefault(passage.name(), 0L) >= least)
                .toList();
        narrowest = holding.stream()
                .filter(passage -> holding.stream().noneMatch(other -> onlyFeeds(passage, other)))
                .toList();
    }

    /** Whether all who pass the first go on through the second, which is slower. Then widening the first gains nothing. */
    private boolean onlyFeeds(Passage first, Passage second) {
        return second.rate() < first.rate()
                && result.act.requests().stream()
                        .map(party -> ActQueues.passings(party).stream()
                                .map(Walk.Passing::passage)
                                .toList())
                        .allMatch(way -> !way.contains(first) || way.lastIndexOf(first) < way.lastIndexOf(second));
    }

    /** Adds the party's waits to the sums, and its people to those of the last passage that held it up. */
    private void count(PlannedRequest party, Map<String, Long> heldUp) {
        long millis = 0;
        Passage last = null;
        for (Walk.Passing passing : ActQueues.passings(party)) {
            millis += passing.waitMillis();
            if (passing.waitMillis() > 1000 * PlaceQueue.HELD_UP_SECONDS) {
                last = passing.passage();
            }
        }
        totalMillis += party.people() * millis;
        longestMillis = Math.max(longestMillis, millis);
        if (last != null) {
            heldUp.merge(last.name(), (long) party.people(), Long::sum);
        }
    }

    /**
     * Whether the passages, and not the vehicles, set the pace. More vehicles could save at most the wait at the stop, so that must be
     * short, and shorter than the wait at the passages.
     */
    boolean binds() {
        return !narrowest.isEmpty()
                && result.peopleServed() == result.act.people()
                && result.waitAt(1) <= Math.max(LineBottleneck.LONG_WAIT_SECONDS, SLIGHT_SHARE * longestWait())
                && result.meanWait() < meanWaitOnTheWay()
                && (hasVehiclesToSpare() || !anyoneIsMadeLateAtTheStop());
    }

    private boolean hasVehiclesToSpare() {
        return result.act.groups().stream()
                .allMatch(group -> group.members().keySet().stream().anyMatch(id -> result.takenBy(id) == 0));
    }

    /** However short the wait for a ride, it matters to one who would be in time without it. */
    private boolean anyoneIsMadeLateAtTheStop() {
        Fates fates = result.fates;
        return result.everyone()
                .members()
                .filter(i -> !fates.isInTime(i))
                .anyMatch(i -> fates.arrived[i] - 1000 * fates.waited(i)
                        <= (double) fates.request(i).arriveBy());
    }

    private double meanWaitOnTheWay() {
        return (double) totalMillis / 1000 / (double) result.act.people();
    }

    private double longestWait() {
        return (double) longestMillis / 1000;
    }

    /** Empty if nobody is held up. {@code binding} is whether to say that the passages set the pace. */
    Optional<String> sentences(boolean binding) {
        if (narrowest.isEmpty()) {
            return Optional.empty();
        }
        String rates = narrowest.stream()
                .map(passage -> PlaceQueue.withArticle(passage.name()) + " passes "
                        + PlaceQueue.aMinute(passage.peopleAMinute()))
                .collect(Collectors.joining(", and "));
        String queueing = "queue for up to " + Durations.inWords(longestWait());
        return Optional.of(
                binding
                        ? "More " + vehicles() + " will not help: " + rates + ". People " + queueing
                                + " on the way to the stop."
                        : "On the way to the stop, people " + queueing + ": " + rates + ".");
    }

    /** Empty unless someone who came through a passage then waited for a ride in vain. */
    Optional<String> ofGivingUp() {
        Fates fates = result.fates;
        boolean anyGaveUp = result.everyone()
                .members()
                .anyMatch(i ->
                        fates.gaveUp(i) && !ActQueues.passings(fates.request(i)).isEmpty());
        return anyGaveUp
                ? Optional.of(
                        "People give up at a stop but never at a passage, so a wider passage can lower the number served.")
                : Optional.empty();
    }

    /** The plan's own word for them, if it has one group whose name is a plural. */
    private String vehicles() {
        List<ResourceGroup> groups = result.act.groups();
        String name = groups.get(0).name();
        return groups.size() == 1 && name.endsWith("s") && !name.endsWith("bus") ? name : "vehicles";
    }
}
