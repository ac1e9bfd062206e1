package dev.muster.simulator.input.plan;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Service;
import dev.muster.formats.Ids;
import dev.muster.simulator.plan.Crowd;
import dev.muster.simulator.plan.PlannedRequest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one act's crowds, each drawn from its keys or copied from a table, into the act's requests. */
final class CrowdReader {
    private static final String EXAMPLE = "[{people: 8000, at: gate, time: \"23:30\"}]";

    private static final double FASTEST_WALK = 2.5;
    private static final Quantities.Range ALONE = new Quantities.Range(1, 1);
    private static final Quantities.Range WALKING = new Quantities.Range(1, 1.6);

    private final List<Crowd> crowds = new ArrayList<>();
    private final WalkReader walks;
    private final ActReader act;
    private final PlanReader plan;
    private final List<PlannedRequest> requests = new ArrayList<>();
    private boolean scattered;
    /** When the crowd above comes. */
    private long previous = Long.MIN_VALUE;

    private CrowdReader(ActReader act) {
        this.act = act;
        plan = act.plan;
        walks = new WalkReader(act);
        PlanNode all = act.act.need("crowds", EXAMPLE);
        if (all.children().isEmpty()) {
            throw all.wrong("is empty; it takes a list, as in crowds: " + EXAMPLE);
        }
        all.items().forEach(crowd -> read(act.fitting(crowd, CrowdReader::keys)));
        if (requests.isEmpty()) {
            throw all.wrong("has nobody in it");
        }
        walks.walk(requests);
    }

    static List<String> keys(Service service) {
        List<String> keys = new ArrayList<>(List.of("people", "at", "time", "over", "file", "arriveBy"));
        keys.addAll(TableOptions.KEYS);
        keys.addAll(
                switch (service) {
                    case TAXI -> List.of("to", "party", "from", "via", "speed");
                    case SHUTTLE -> List.of("to", "party");
                    case UMBRELLA -> List.of("speed");
                    case TOWER -> List.<String>of();
                });
        return keys;
    }

    static ActCrowds read(ActReader act) {
        CrowdReader reader = new CrowdReader(act);
        return new ActCrowds(reader.crowds, reader.requests(), reader.walks.passages(), reader.scattered);
    }

    /** In time order. They keep the ids of a file that gives them all, and are otherwise numbered. */
    private List<PlannedRequest> requests() {
        TimeOrder.sort(requests);
        Set<String> seen = new HashSet<>(Set.of(""));
        if (!requests.stream().allMatch(request -> seen.add(request.id()))) {
            String prefix = switch (act.service) {
                case UMBRELLA -> "guest-";
                case TOWER -> "target-";
                case TAXI, SHUTTLE -> "party-";
            };
            Ids ids = new Ids(prefix, requests.size());
            requests.replaceAll(request -> request.named(ids.next()));
        }
        return requests;
    }

    private void read(PlanNode crowd) {
        Random random = plan.random(act.act.key(), "crowd", crowds.size());
        List<Gazetteer.Share> to = destinations(crowd);
        Quantities.Range party = crowd.get("party", Quantities::parties, ALONE);
        Quantities.Range speed = crowd.get("speed", Measures::speeds, WALKING);
        if (speed.high() > FASTEST_WALK && Measures.hasNoUnit(requireNonNull(crowd.get("speed")))) {
            plan.notes.accept(Measures.doubt(requireNonNull(crowd.get("speed")), speed.high()));
        }
        long over = Math.round(crowd.get("over", node -> Measures.seconds(node, plan.notes), 0.0));
        Draw draw = new Draw(random, party, speed, over);
        int before = requests.size();
        Parties parties = parties(crowd, to, draw);
        previous = parties.time();
        scattered |= parties.scattered();
        requests.addAll(parties.requests());
        List<PlannedRequest> own = requests.subList(before, requests.size());
        PlanNode arriveBy = crowd.get("arriveBy");
        if (arriveBy != null) {
            ArrivalTimes.set(plan, arriveBy, previous, crowd.get("file") != null, own);
        }
        if (act.service == Service.TAXI
                && own.stream().anyMatch(request -> request.to() == null && request.rideTime() == null)) {
            plan.notes.accept(
                    crowd.warning(
                            "has riders with nowhere to go, whose rides take no time, so too few vehicles will seem enough; add to: and a place"));
        }
        String walk = walks.read(crowd, plan.random(act.act.key(), "walk", crowds.size()), requests, before);
        LongSummaryStatistics times =
                own.stream().mapToLong(PlannedRequest::time).summaryStatistics();
        long first = own.isEmpty() ? previous : times.getMin();
        long last = own.isEmpty() ? previous : times.getMax();
        crowds.add(new Crowd(
                own.stream().mapToLong(PlannedRequest::people).sum(),
                parties.origin(),
                Shares.describe(to),
                first,
                last,
                Stream.of(manner(crowd, draw), walk.isEmpty() ? "" : walk + " at " + speed + " m/s")
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining(", ")),
                parties.skippedRows()));
    }

    private Parties parties(PlanNode crowd, List<Gazetteer.Share> to, Draw draw) {
        PlanNode file = crowd.get("file");
        if (file == null) {
            return new DrawnCrowd(act, crowd, to).draw(draw, previous);
        }
        return new TabledCrowd(act, crowd, file, to).copy(draw, previous);
    }

    /** How fast they walk or how large their parties are. Empty where a file says so row by row. */
    private String manner(PlanNode crowd, Draw draw) {
        if (crowd.get("file") != null && crowd.get("speed") == null && crowd.get("party") == null) {
            return "";
        }
        if (act.service == Service.UMBRELLA) {
            return "walking at " + draw.speeds() + " m/s";
        }
        return draw.parties().high() > 1 ? "in parties of " + draw.parties() : "";
    }

    private List<Gazetteer.Share> destinations(PlanNode crowd) {
        List<Gazetteer.Share> to = crowd.get("to", node -> plan.places.shares(node, act.lookUp()), List.of());
        if (act.service == Service.SHUTTLE && !to.isEmpty()) {
            plan.notes.accept(requireNonNull(crowd.get("to"))
                    .warning("is not used, since a shuttle brings everyone to the place where it stands"));
            return List.of();
        }
        return to;
    }
}
