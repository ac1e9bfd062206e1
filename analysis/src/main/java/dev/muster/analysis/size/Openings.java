package dev.muster.analysis.size;

import dev.muster.analysis.size.Dial.Kind;
import dev.muster.events.Service;
import dev.muster.events.Spelling;
import dev.muster.formats.BadInputException;
import dev.muster.simulator.input.plan.PlanDocument;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.Passage;
import dev.muster.simulator.plan.PlannedRequest;
import dev.muster.simulator.plan.ResourceGroup;
import dev.muster.simulator.plan.Throughput;
import dev.muster.simulator.plan.Walk;
import org.jspecify.annotations.Nullable;

/** The dials of passages and doors. */
final class Openings {
    /** Where the search starts for a shelter that has no door yet. */
    private static final Throughput DOUBLE_DOOR = Throughput.ofWidth(2, Throughput.USUAL_FLOW);

    private Openings() {}

    static Dial ofPassage(Kind kind, PlanDocument.Value value, Act act, Passage passage) {
        if (!hasAnEnd(act, passage)) {
            throw new BadInputException("--vary is " + Spelling.quote(value.path())
                    + ", but nobody gives up on the way to the stop, so the narrowest passage would serve everyone in the end; give the crowds that pass it an arriveBy, as in --set "
                    + Spelling.printable(act.name()) + ".crowds.1.arriveBy=00:45");
        }
        return dial(
                kind, value, act, passage.name(), new Throughput(passage.peopleAMinute(), passage.width()), "width");
    }

    static Dial ofDoor(Kind kind, PlanDocument.Value value, Act act, ResourceGroup group) {
        if (act.service() != Service.UMBRELLA) {
            throw new BadInputException("--vary is " + Spelling.quote(value.path())
                    + ", but only shelters have a door or a rate; for vehicles, vary count or seats");
        }
        return dial(kind, value, act, group.name(), group.door(), "door");
    }

    /** Whether those who may take the passage can come too late for anything. */
    private static boolean hasAnEnd(Act act, Passage passage) {
        return act.requests().stream()
                        .anyMatch(party -> party.arriveBy() != PlannedRequest.ANY_TIME && mayTake(party, passage))
                || act.groups().stream().anyMatch(Openings::stopsRunning);
    }

    private static boolean mayTake(PlannedRequest party, Passage passage) {
        Walk walk = party.walk();
        return walk != null
                && (walk.free().steps().stream().anyMatch(step -> step.choices().contains(passage))
                        || walk.passings().stream()
                                .anyMatch(passing -> passing.passage().equals(passage)));
    }

    private static boolean stopsRunning(ResourceGroup group) {
        return (group.shift() != null && !group.shift().isUnbroken())
                || (group.line() != null && group.line().hasListedTimes());
    }

    private static Dial dial(
            Kind kind, PlanDocument.Value value, Act act, String owner, @Nullable Throughput given, String widthKey) {
        boolean isAWidth = kind.unit == Unit.TENTH_OF_A_METRE;
        if (given != null && isAWidth == (given.width() == null)) {
            String key = isAWidth ? "rate" : widthKey;
            String path = value.path().substring(0, value.path().lastIndexOf('.') + 1) + key;
            throw new BadInputException("--vary is " + Spelling.quote(value.path()) + ", but the plan gives "
                    + Spelling.quote(owner) + " a " + key + "; vary " + Spelling.printable(path));
        }
        Throughput now = given == null ? DOUBLE_DOOR : given;
        Double width = now.width();
        long start = isAWidth && width != null ? Unit.ofWidth(width) : Unit.ofRate(now.perMinute());
        long most = isAWidth ? Unit.ofWidth(Throughput.WIDEST) : Unit.ofRate(Throughput.FASTEST);
        return new Dial(kind, value.path(), owner, act.name(), start, most);
    }
}
