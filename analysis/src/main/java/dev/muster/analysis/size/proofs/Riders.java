package dev.muster.analysis.size.proofs;

import dev.muster.analysis.size.proofs.Refutation.Limit;
import dev.muster.formats.Figures;
import dev.muster.simulator.plan.FreeWalk;
import dev.muster.simulator.plan.Passage;
import dev.muster.simulator.plan.PlannedRequest;
import dev.muster.simulator.plan.Walk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts an act's parties into those that no vehicle could serve even one at a time, and the riders of its lines and its other vehicles. */
final class Riders {
    final List<Rider> onLines = new ArrayList<>();
    final List<Rider> onDemand = new ArrayList<>();
    private final Requirement requirement;
    private final Map<Limit, Long> lost = new EnumMap<>(Limit.class);
    /** Of those whom passages make late, how many people queued longest at each step of a {@code via}. */
    private final Map<List<Passage>, Long> heldUp = new LinkedHashMap<>();

    Riders(Requirement requirement) {
        this.requirement = requirement;
    }

    /** {@code carriers} are all that may take it: lines, or else vehicles on demand. */
    void add(PlannedRequest request, List<? extends Carrier> carriers, long patience) {
        List<Carrier> roomy = new ArrayList<>(carriers);
        roomy.removeIf(each -> !each.hasSeatsFor(request));
        if (roomy.isEmpty()) {
            lose(request, carriers.isEmpty() ? Limit.VEHICLES : Limit.SEATS);
            return;
        }
        long givesUp = requirement.boardBy(request, patience, 0);
        if (givesUp >= request.time() && !anyIsAtWork(roomy, each -> 0, request.time(), givesUp)) {
            lose(request, Limit.SHIFTS);
            return;
        }
        long ride = Long.MAX_VALUE;
        for (Carrier each : roomy) {
            ride = Math.min(ride, each.ride(request));
        }
        long boardBy = requirement.boardBy(request, patience, ride);
        List<Passage> culprit = boardBy < request.time() ? culprit(request, boardBy) : List.of();
        if (!culprit.isEmpty()) {
            heldUp.merge(culprit, (long) request.people(), Long::sum);
            lose(request, Limit.PASSAGE);
            return;
        }
        if (!anyIsAtWork(roomy, each -> each.approach(request), request.time(), boardBy)) {
            lose(request, Limit.DISTANCE);
            return;
        }
        (roomy.get(0) instanceof LineCarrier ? onLines : onDemand).add(new Rider(request, boardBy, ride));
    }

    private static boolean anyIsAtWork(
            List<Carrier> carriers, ToLongFunction<Carrier> approach, long from, long until) {
        for (Carrier each : carriers) {
            if (each.duty().touches(approach.applyAsLong(each), from, until)) {
                return true;
            }
        }
        return false;
    }

    /** Where a party that reaches the stop too late queued longest. Empty if it would be too late even with no queue. */
    private static List<Passage> culprit(PlannedRequest request, long boardBy) {
        Walk walk = request.walk();
        if (walk == null || request.soonestTime() > boardBy) {
            return List.of();
        }
        return walk.passings().stream()
                .filter(passing -> passing.waitMillis() > 0)
                .max(Comparator.comparingLong(Walk.Passing::waitMillis))
                .map(passing -> besides(passing.passage(), walk))
                .orElse(List.of());
    }

    /** The passage, with any that the party could have taken in its place. */
    private static List<Passage> besides(Passage taken, Walk walk) {
        return walk.free().steps().stream()
                .map(FreeWalk.Step::choices)
                .filter(choices -> choices.contains(taken))
                .findFirst()
                .orElse(List.of(taken));
    }

    List<Rider> all() {
        return Stream.concat(onLines.stream(), onDemand.stream()).toList();
    }

    private void lose(PlannedRequest request, Limit limit) {
        lost.merge(limit, (long) request.people(), Long::sum);
    }

    long peopleLost() {
        return lost.values().stream().mapToLong(Long::longValue).sum();
    }

    /** For when more are lost than the goal allows. */
    Refutation refutation() {
        String causes = lost.entrySet().stream()
                .map(cause -> Figures.people(cause.getValue()) + " " + predicate(cause.getKey()))
                .collect(Collectors.joining(", "));
        Limit main =
                Collections.max(lost.entrySet(), Map.Entry.comparingByValue()).getKey();
        String link = main == Limit.PASSAGE
                ? new PassageCapacity(Collections.max(heldUp.entrySet(), Map.Entry.comparingByValue())
                                .getKey())
                        .link()
                : "";
        return new Refutation(main, causes + requirement.conclusion(), link);
    }

    private String predicate(Limit limit) {
        String inTime = requirement.isForWaits() ? "within " + Pencil.time(requirement.longestWait()) : "in time";
        return switch (limit) {
            case SEATS -> "would be in parties that no vehicle can seat";
            case SHIFTS -> "would find no vehicle on its shift " + inTime;
            case DISTANCE ->
                "could not be " + (requirement.isForWaits() ? "reached " : "fetched and carried ") + inTime
                        + " even by a vehicle that drove straight there";
            case PASSAGE -> "would queue so long on the way that they reach the stop too late for their arriveBy";
            default -> "would have no vehicle at all";
        };
    }
}
