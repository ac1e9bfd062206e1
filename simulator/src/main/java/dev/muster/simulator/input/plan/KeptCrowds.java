package dev.muster.simulator.input.plan;

import dev.muster.simulator.plan.Crowd;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The crowds that a plan's acts last drew and walked to their stops. A search reads one plan dozens of times, and mostly varies what
 * no crowd depends on. A crowd is used again only if the plan is the same in all but the keys that are listed here.
 */
final class KeptCrowds {
    private static final Set<String> OF_A_PLACE = Set.of("bays");
    private static final Set<String> OF_AN_ACT = Set.of("maxwait", "maxdelay", "deadline");
    private static final Set<String> OF_A_GROUP = Set.of("count", "seats", "capacity", "door", "rate");
    private static final Set<String> GROUPS = Set.of("fleet", "shelters", "towers");

    private static final int BYTES_A_PARTY = 500;
    private static final long MOST_PARTIES = Runtime.getRuntime().maxMemory() / 8 / BYTES_A_PARTY;

    /** One crowd is kept for each. Whether a line has any vehicles decides where its riders stand. */
    private record Slot(String act, long seed, List<Boolean> linesThatRun) {}

    /** All else that the crowds of an act may depend on. */
    private record Setting(PlanNode plan, PlanNode act, FestivalClock clock, String mapDigest) {}

    private record Kept(Setting setting, ActCrowds crowds) {}

    /** The least recently used comes first. */
    private final Map<Slot, Kept> kept = new LinkedHashMap<>(16, 0.75f, true);

    /** Crowds that are used again give no notes. */
    ActCrowds of(ActReader act) {
        PlanReader plan = act.plan;
        Slot slot = new Slot(act.act.key(), plan.seed, act.lines.thatRun());
        Setting setting = setting(act);
        Kept known = find(slot);
        if (known != null && known.setting.equals(setting)) {
            plan.count(
                    act.act,
                    known.crowds.crowds().stream().mapToLong(Crowd::people).sum(),
                    0);
            return known.crowds;
        }
        int placesWithBays = plan.places.bays.places();
        ActCrowds crowds = CrowdReader.read(act);
        // A place that a crowd writes out may give bays to a line's stop, and must then be read every time.
        if (plan.places.bays.places() == placesWithBays) {
            keep(slot, new Kept(setting, crowds));
        }
        return crowds;
    }

    private static Setting setting(ActReader act) {
        PlanReader plan = act.plan;
        return new Setting(
                withoutInEach(without(plan.root, Set.of("acts")), Set.of("places"), OF_A_PLACE),
                withoutInEach(without(act.act, OF_AN_ACT), GROUPS, OF_A_GROUP),
                plan.clock,
                plan.map == null ? "" : plan.map.digest());
    }

    private static Predicate<PlanNode> isAmong(Set<String> keys) {
        return node -> keys.contains(PlanNode.plain(node.key()));
    }

    private static PlanNode without(PlanNode block, Set<String> keys) {
        return block.holding(
                block.children().stream().filter(isAmong(keys).negate()).toList());
    }

    /** The block, with these keys taken from every entry of the named sections. */
    private static PlanNode withoutInEach(PlanNode block, Set<String> sections, Set<String> keys) {
        return block.holding(block.children().stream()
                .map(section -> isAmong(sections).test(section) ? withoutInEach(section, keys) : section)
                .toList());
    }

    private static PlanNode withoutInEach(PlanNode section, Set<String> keys) {
        return section.holding(
                section.children().stream().map(entry -> without(entry, keys)).toList());
    }

    private synchronized @Nullable Kept find(Slot slot) {
        return kept.get(slot);
    }

    private synchronized void keep(Slot slot, Kept latest) {
        kept.put(slot, latest);
        long parties = kept.values().stream()
                .mapToLong(each -> each.crowds.requests().size())
                .sum();
        for (Iterator<Kept> oldest = kept.values().iterator(); parties > MOST_PARTIES && kept.size() > 1; ) {
            parties -= oldest.next().crowds.requests().size();
            oldest.remove();
        }
    }
}
