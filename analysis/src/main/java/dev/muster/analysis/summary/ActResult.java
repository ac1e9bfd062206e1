package dev.muster.analysis.summary;

import static java.util.Objects.requireNonNull;

import dev.muster.analysis.journeys.Journeys;
import dev.muster.analysis.journeys.Leg;
import dev.muster.analysis.journeys.Ride;
import dev.muster.analysis.journeys.StopVisit;
import dev.muster.events.Assignment;
import dev.muster.events.Causes;
import dev.muster.events.Metric;
import dev.muster.events.Outcome;
import dev.muster.events.Reason;
import dev.muster.events.Terms;
import dev.muster.roads.Walks;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.FestivalPlan;
import dev.muster.simulator.plan.PlannedRequest;
import dev.muster.simulator.plan.ResourceGroup;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What became of one act's people. Unlike a zone's figures, these count heads and not parties. Times are epoch milliseconds, and waits
 * are seconds.
 */
public final class ActResult implements Journeys.Listener {
    private static final int DAY_SECONDS = 86_400;

    /** So many people at one place and time. */
    public record Queue(String place, long people, double time) {}

    public final FestivalPlan plan;
    public final Act act;
    final Fates fates;
    final ActLines lines;
    private final Cohort everyone;

    private final boolean hasArriveBy;
    private final List<Night> nights;
    private final Bill bill;
    final Tally tally = new Tally();
    private final Map<String, Long> taken = new HashMap<>();
    private @Nullable Set<PlannedRequest> fencedIn;
    private @Nullable ActQueues queues;
    private @Nullable List<StopUse> stopUses;

    ActResult(FestivalPlan plan, Act act) {
        this.plan = plan;
        this.act = act;
        fates = new Fates(act);
        lines = new ActLines(fates);
        everyone = new Cohort(fates, IntStream.range(0, fates.size()));
        hasArriveBy = act.requests().stream().anyMatch(request -> request.arriveBy() != PlannedRequest.ANY_TIME);
        nights = Night.of(fates, plan.timezone());
        bill = new Bill(fates, lines);
    }

    @Override
    public void outcome(Outcome outcome, Terms terms) {
        tally.add(outcome);
        fates.add(outcome);
        queues = null;
        stopUses = null;
        if (outcome instanceof Assignment job) {
            taken.merge(job.resource(), (long) fates.heads(fates.number(job.request())), Long::sum);
        }
    }

    @Override
    public void ended(Ride ride) {
        fates.settle(ride);
        bill.add(ride);
    }

    @Override
    public void drove(Leg leg) {
        bill.add(leg);
    }

    @Override
    public void visited(StopVisit visit) {
        lines.add(visit);
        stopUses = null;
    }

    public Cohort everyone() {
        return everyone;
    }

    /** By the place where they ask. */
    public Map<String, Cohort> byStop() {
        return everyone.by(i -> fates.request(i).origin());
    }

    /** Without those who go to no named place. */
    public Map<String, Cohort> byDestination() {
        return everyone.where(i -> !fates.request(i).destination().isEmpty())
                .by(i -> fates.request(i).destination());
    }

    /** The served, by the id of their vehicle, shelter or tower. */
    Map<String, Cohort> byResource() {
        return everyone.where(i -> fates.resources[i] != null).by(i -> requireNonNull(fates.resources[i]));
    }

    /** In time order. There is at least one. */
    public List<Night> nights() {
        return nights;
    }

    public long peopleServed() {
        return everyone.peopleServed();
    }

    public double servedShare() {
        return everyone.servedShare();
    }

    public boolean hasArriveBy() {
        return hasArriveBy;
    }

    /** Those who arrived by their {@code arriveBy}, and all the served who have none. */
    public long peopleInTime() {
        return everyone.peopleInTime();
    }

    public double inTimeShare() {
        return (double) peopleInTime() / (double) act.people();
    }

    /** NaN if nobody is served, as are the other times. */
    public double meanWait() {
        return everyone.meanWait();
    }

    /** The least wait that this share of the served people did not exceed. */
    public double waitAt(double share) {
        return everyone.waitAt(share);
    }

    /** Counting those who gave up. */
    public double longestWait() {
        return everyone.longestWait();
    }

    /** From setting out to arriving. */
    public double meanJourney() {
        return everyone.meanJourney();
    }

    public double journeyAt(double share) {
        return everyone.journeyAt(share);
    }

    /** Seconds from when the first set out to the last drop-off, shelter or hit. */
    public double lastArrival() {
        return (everyone.lastArrived() - (double) act.firstSetOut()) / 1000;
    }

    public boolean hasCost() {
        return act.groups().stream().anyMatch(group -> group.cost() != null);
    }

    /** For each night, one for each group that has a cost. */
    public List<Charge> charges() {
        return bill.charges(nights);
    }

    /** Over all its nights; NaN if no group has a cost. */
    public double cost() {
        return cost(charge -> true);
    }

    public double cost(Night night) {
        return cost(charge -> charge.night().equals(night.date()));
    }

    private double cost(Predicate<Charge> chosen) {
        return hasCost()
                ? charges().stream().filter(chosen).mapToDouble(Charge::total).sum()
                : Double.NaN;
    }

    /** Whether any of its crowds walks to the stop. */
    public boolean hasWalks() {
        return act.requests().stream().anyMatch(request -> request.walk() != null);
    }

    public boolean hasLines() {
        return !lines.isEmpty();
    }

    /** Every stop of its lines, in their order. */
    public List<StopUse> stopUses() {
        if (stopUses == null) {
            stopUses = lines.uses();
        }
        return stopUses;
    }

    /** When the last wait ended. */
    public double end() {
        return Math.max(
                (double) act.lastRequest(), Arrays.stream(fates.waitEnded).max().orElse(0));
    }

    public Causes causes() {
        return tally.causes;
    }

    /** Those who were left, in time order, each with the reason. */
    public Map<PlannedRequest, Reason> unserved() {
        Map<PlannedRequest, Reason> left = new LinkedHashMap<>();
        for (int i = 0; i < fates.reasons.length; i++) {
            if (fates.reasons[i] != null) {
                left.put(act.requests().get(i), fates.reasons[i]);
            }
        }
        return left;
    }

    /** Those who were left because barriers part them from every shelter, or from every one that had room. */
    public Set<PlannedRequest> fencedIn() {
        if (fencedIn == null) {
            NearestShelter nearest = NearestShelter.of(plan, act);
            Map<PlannedRequest, Reason> left = nearest == null ? new LinkedHashMap<>() : unserved();
            // When every shelter is full the reason is no-resource, though more room would not have helped.
            left.entrySet()
                    .removeIf(guest -> !(guest.getValue() instanceof Reason.FencedIn
                            || (guest.getValue() instanceof Reason.NoResource
                                    && Double.isInfinite(requireNonNull(nearest).metres(guest.getKey())))));
            fencedIn = left.keySet();
        }
        return fencedIn;
    }

    /** The people whom one vehicle, shelter or tower took. */
    public long takenBy(String resource) {
        return taken.getOrDefault(resource, 0L);
    }

    public long takenBy(ResourceGroup group) {
        return group.members().keySet().stream().mapToLong(this::takenBy).sum();
    }

    /** By place, the people who have appeared by this time and still wait. */
    public Map<String, Long> queuesAt(double time) {
        Map<String, Long> queues = new TreeMap<>();
        for (int i = 0; i < fates.waitEnded.length; i++) {
            PlannedRequest request = act.requests().get(i);
            queues.merge(
                    request.origin(),
                    (double) request.time() <= time && time < fates.leftTheQueue(i) ? (long) request.people() : 0,
                    Long::sum);
        }
        return queues;
    }

    /** Guests and targets do not wait at a place: they are on their way, or are left at once. */
    public boolean hasQueues() {
        return act.maxWait() != null;
    }

    /** As the engine measures its guests' walks. The caller closes it. */
    Walks walks() {
        return Walks.on(act.terms().metric() == Metric.ROAD ? plan.map() : null);
    }

    /** Those at its passages, doors and stops. */
    public ActQueues queues() {
        if (queues == null) {
            queues = new ActQueues(this);
        }
        return queues;
    }

    /** On what the plan leaves out, and the figures rest on. */
    public List<String> notes() {
        return new DoorWidths(this).notes();
    }

    /** The longest at any stop; of equals, the earliest. */
    public Queue longestQueue() {
        return queues().of(PlaceQueue.Kind.STOP).stream()
                .filter(queue -> queue.longest() > 0)
                .min(Comparator.comparingInt((PlaceQueue queue) -> -queue.longest())
                        .thenComparingDouble(PlaceQueue::longestAt))
                .map(queue -> new Queue(queue.link.name(), queue.longest(), queue.longestAt()))
                .orElse(new Queue(act.requests().get(0).origin(), 0, (double) act.start()));
    }

    /** The mean wait of the served who appeared from one time until before another; NaN if there are none. */
    public double meanWait(double from, double until) {
        return everyone.where(i -> fates.asked(i) >= from && fates.asked(i) < until)
                .meanWait();
    }

    /** How many people waited at most so many seconds. */
    public long peopleWithin(double seconds) {
        return everyone.where(i -> fates.waited(i) <= seconds + 1e-6).peopleServed();
    }

    /** The festival's clock at the last arrival, or a dash. */
    public String lastArrivalClock() {
        double seconds = lastArrival();
        if (Double.isNaN(seconds)) {
            return "-";
        }
        String clock = plan.clock(everyone.lastArrived());
        long days = (long) (seconds / DAY_SECONDS);
        return days == 0 ? clock : clock + " +" + days + "d";
    }

    public String bottleneck() {
        return new Bottleneck(this).sentences();
    }
}
