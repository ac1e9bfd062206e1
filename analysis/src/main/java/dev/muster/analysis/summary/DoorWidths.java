package dev.muster.analysis.summary;

import dev.muster.events.Service;
import dev.muster.formats.Figures;
import dev.muster.simulator.plan.ResourceGroup;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Works out how wide the doors must be of shelters that a plan gives none, for the run's figures to hold. */
record DoorWidths(ActResult result) {
    /** A shelter that takes fewer gets no note. */
    private static final int LEAST_GUESTS = 200;

    /** People a metre a minute on the level and on steps, from the Guide to Safety at Sports Grounds. */
    private static final int LEVEL_FLOW = 82;

    private static final int STEPS_FLOW = 66;
    private static final double MINUTE_MILLIS = 60_000;
    /** Narrower doors are given to a decimal. */
    private static final double WHOLE_METRES_FROM = 5;

    /** One for each group of large shelters with no door. */
    List<String> notes() {
        if (result.act.service() != Service.UMBRELLA) {
            return List.of();
        }
        Map<String, Cohort> guests = result.byResource();
        return result.act.groups().stream()
                .filter(group -> group.door() == null)
                .flatMap(group -> note(group, guests).stream())
                .toList();
    }

    private Optional<String> note(ResourceGroup group, Map<String, Cohort> guests) {
        return group.members().keySet().stream()
                .map(guests::get)
                .filter(Objects::nonNull)
                .filter(own -> own.people() >= LEAST_GUESTS)
                .map(this::busiestMinute)
                .max(Integer::compare)
                .map(people -> "\"" + group.name() + "\" has no door or rate, so "
                        + (group.count() == 1 ? "it" : "one of them") + " admits " + Figures.people(people)
                        + " in its busiest minute. That takes a door of about " + width(people) + ".");
    }

    /** The most who enter within any 60 seconds. */
    private int busiestMinute(Cohort guests) {
        Fates fates = result.fates;
        List<Integer> numbers = guests.members().boxed().toList();
        return Headcount.of(
                        numbers, i -> new Interval(fates.arrived[i], fates.arrived[i] + MINUTE_MILLIS), fates::heads)
                .most();
    }

    private static String width(double peopleAMinute) {
        int decimals = peopleAMinute / LEVEL_FLOW < WHOLE_METRES_FROM ? 1 : 0;
        String least = Figures.fixed(peopleAMinute / LEVEL_FLOW, decimals);
        String most = Figures.fixed(peopleAMinute / STEPS_FLOW, decimals);
        return least.equals(most) ? most + " m" : least + " to " + most + " m";
    }
}
