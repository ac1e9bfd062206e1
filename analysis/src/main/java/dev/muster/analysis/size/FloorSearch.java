package dev.muster.analysis.size;

import dev.muster.analysis.size.proofs.Proofs;
import dev.muster.analysis.size.proofs.Refutation;
import dev.muster.simulator.input.Input;
import dev.muster.simulator.input.Variant;
import dev.muster.simulator.input.plan.PlanDocument;
import dev.muster.simulator.plan.FestivalPlan;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a dial's floor by bisection over the plans that it makes. A proof against one value holds for all below it. The proofs read
 * whole plans and know nothing of dials, so any kind of dial gets a floor from every proof that its value enters.
 */
public final class FloorSearch {
    private final Input input;
    private final Variant base;
    private final Dial dial;
    private final Proofs proofs;

    private FloorSearch(Input input, Variant base, Dial dial, List<Dial> varied, Goal goal) {
        this.input = input;
        this.base = base;
        this.dial = dial;
        Set<String> groups = varied.stream()
                .filter(each -> each.kind() == Dial.Kind.COUNT)
                .map(Dial::owner)
                .collect(Collectors.toSet());
        boolean bays = varied.stream().anyMatch(each -> each.kind() == Dial.Kind.BAYS);
        boolean passages = varied.stream().anyMatch(each -> each.kind().isOfAPassage());
        proofs = new Proofs(goal.served(), goal.p90Wait(), new Proofs.Varied(groups, bays, passages));
    }

    public static Floor of(Input input, Variant base, Dial dial, Goal goal) {
        return new FloorSearch(input, base, dial, List.of(dial), goal).find();
    }

    /** The same as asking the floor, without finding its value. */
    static boolean rulesOutAll(Input input, Variant base, Dial dial, Goal goal) {
        FloorSearch search = new FloorSearch(input, base, dial, List.of(dial), goal);
        return search.refutation(dial.most(), Set.of()) != null && search.refutation(dial.least(), Set.of()) != null;
    }

    /** The floor of one dial, whatever the other is above 0. */
    static Floor withAny(Input input, Variant base, Dial dial, Dial other, Goal goal) {
        return other.hasProofs()
                ? new FloorSearch(input, other.set(base, other.most()), dial, List.of(dial, other), goal).find()
                : Floor.unproven(dial);
    }

    private Floor find() {
        if (!dial.hasProofs()) {
            return Floor.unproven(dial);
        }
        long open = dial.start();
        boolean isShort = refutation(open, Set.of()) != null;
        List<Refutation> obstacles = isShort ? against(dial.most()).toList() : List.of();
        Refutation obstacle = obstacles.isEmpty() ? null : obstacles.get(0);
        // What no value overcomes is set aside, to leave the floor that the rest imposes.
        Set<Refutation.Limit> lasting =
                obstacles.stream().map(Refutation::limit).collect(Collectors.toSet());
        while (isShort && open < dial.most() && refutation(open, lasting) != null) {
            open = dial.within(2 * open);
        }
        long refuted = Math.max(1, dial.least()) - 1;
        Refutation proof = null;
        while (open - refuted > 1) {
            long middle = (refuted + open) / 2;
            Refutation found = refutation(middle, lasting);
            if (found == null) {
                open = middle;
            } else {
                refuted = middle;
                proof = found;
            }
        }
        return dial.least() > 0 ? new Floor(dial, open, proof, obstacle, false) : withZero(open, proof, obstacle);
    }

    /** Zero needs a proof of its own, since with no line its riders may take cabs. */
    private Floor withZero(long open, @Nullable Refutation proof, @Nullable Refutation obstacle) {
        Refutation ofZero = refutation(0, Set.of());
        boolean escapes = ofZero == null && dial.kind() == Dial.Kind.COUNT;
        if (proof != null) {
            return new Floor(dial, open, proof, obstacle, escapes);
        }
        return ofZero == null
                ? new Floor(dial, 0, null, obstacle, escapes && obstacle != null)
                : new Floor(dial, 1, ofZero, obstacle, false);
    }

    private @Nullable Refutation refutation(long value, Set<Refutation.Limit> setAside) {
        return against(value)
                .filter(refutation -> !setAside.contains(refutation.limit()))
                .findFirst()
                .orElse(null);
    }

    private Stream<Refutation> against(long value) {
        Variant variant = dial.set(base, value);
        PlanDocument document = input.plan();
        FestivalPlan plan = document == null
                ? TripPlan.of(input.quietScenario(variant))
                : document.quietPlan(variant.values(), variant.seed(), variant.policy());
        return proofs.against(plan, plan.act(dial.act()));
    }
}
