package dev.muster.checker.proofs;

import static dev.muster.checker.proofs.ReachReasons.NO_COLOUR;

import dev.muster.checker.ledger.TrackedRequest;
import dev.muster.checker.ledger.TrackedResource;
import dev.muster.checker.travel.Reach;
import dev.muster.checker.travel.TravelArithmetic;
import dev.muster.events.Policy;
import dev.muster.events.Reason;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Taxis and umbrellas. A matching is maximum if no chain of reassignments leads from a request left out to an unused
 * place (Berge). Its marks are a witness if nobody left out or marked can reach outside their own group (König).
 */
public final class PairingProof implements Proof {
    private final TravelArithmetic arithmetic;
    private final List<TrackedRequest> requests;
    private final Reach reach;
    private final ShortageSizes groups = new ShortageSizes();
    private final boolean greedy;
    private final ReachReasons reasons;

    public PairingProof(TravelArithmetic arithmetic, List<TrackedRequest> requests, List<TrackedResource> resources) {
        this.arithmetic = arithmetic;
        this.requests = requests;
        reach = Reach.of(arithmetic, requests, resources);
        reasons = new ReachReasons(arithmetic, reach, resources);
        greedy = arithmetic.terms().policy() == Policy.NEAREST_FIRST;
    }

    @Override
    public void checkJobs(TrackedResource resource) {
        checkRoom(resource);
        for (TrackedRequest job : resource.jobs) {
            if (job.shortage() != resource.jobs.get(0).shortage()) {
                throw job.wrong("is not marked like " + resource.jobs.get(0).id + ", which has " + resource.id()
                        + " too, so the marks prove nothing");
            }
        }
        checkTravel(resource, arithmetic);
    }

    static void checkRoom(TrackedResource resource) {
        if (resource.jobs.size() > resource.room()) {
            throw resource.jobs
                    .get(resource.room())
                    .wrong("is given " + resource.id()
                            + (resource.capacity > 1
                                    ? ", which is full: it takes " + resource.capacity
                                    : ", which is double-booked: " + resource.jobs.get(0).id + " has it too"));
        }
    }

    /** For a resource at which nobody queues. */
    static void checkTravel(TrackedResource resource, TravelArithmetic arithmetic) {
        int order = resource.guests;
        for (TrackedRequest job : resource.jobs) {
            if (!arithmetic.inTime(job, resource, true)) {
                throw Proof.late(job, arithmetic);
            }
            Proof.requireEta(job, arithmetic.time(job, resource), ++order);
        }
    }

    @Override
    public void checkOptimum() {
        Deque<TrackedRequest> movable = new ArrayDeque<>();
        for (TrackedRequest left : requests) {
            if (left.assignment != null) {
                continue;
            }
            for (TrackedRequest next = left; next != null; next = movable.poll()) {
                boolean direct = next.equals(left);
                reach.spread(next, 1, resource -> {
                    if (resource.roomLeft() > 0) {
                        String spare = resource.jobs.isEmpty() ? " is unused, and " : " has room, and ";
                        String way = direct ? "in reach" : "a chain of reassignments leads to it";
                        throw left.wrong("could have been served: " + resource.id() + spare + way);
                    }
                    if (!greedy) {
                        movable.addAll(resource.jobs);
                    }
                });
            }
        }
        if (!greedy) {
            checkMarks();
        }
    }

    private static int group(TrackedResource resource) {
        return resource.roomLeft() > 0 ? 0 : Math.max(0, resource.jobs.get(0).shortage());
    }

    private void checkMarks() {
        reach.paint(PairingProof::group);
        for (TrackedRequest request : requests) {
            int group = request.shortage();
            if (request.assignment == null && request.refusal == null) {
                // A waiting request has no outcome to carry a mark, so it is in the group of whatever it reaches.
                TrackedResource reached = reach.other(request, NO_COLOUR, false);
                reached = reached != null ? reached : reach.other(request, 0, true);
                group = reached == null ? 0 : group(reached);
            }
            if (request.assignment != null && group == 0) {
                continue;
            }
            TrackedResource outside = reach.other(request, group > 0 ? group : NO_COLOUR, false);
            if (outside != null) {
                throw request.wrong("can reach " + outside.id()
                        + ", which is not marked as in its shortage group, so the marks prove nothing");
            }
            groups.add(group, request.assignment != null);
        }
    }

    @Override
    public String reason(TrackedRequest request) {
        return reasons.reason(request);
    }

    @Override
    public void checkFacts(TrackedRequest request, Reason reason) {
        if (reason instanceof Reason.Outnumbered facts) {
            groups.check(request, facts);
        } else if (reason instanceof Reason.OutOfReach facts) {
            reasons.checkQuickest(request, facts);
        } else if (reason instanceof Reason.Taken facts) {
            request.require("ranOut", facts.ranOut(), null);
        }
    }
}
