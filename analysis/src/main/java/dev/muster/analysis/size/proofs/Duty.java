package dev.muster.analysis.size.proofs;

import static java.util.Objects.requireNonNullElse;

import dev.muster.formats.TimeSpan;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.ResourceGroup;
import dev.muster.simulator.plan.Shift;
import java.util.ArrayList;
import java.util.List;

/** When a group is at work during an act: its shifts, in order. */
record Duty(List<TimeSpan> shifts) {
    /** Widens each shift to whole seconds. More time never raises a floor, and the span that a proof prints is the one that it used. */
    Duty {
        shifts = shifts.stream()
                .map(shift -> new TimeSpan(Pencil.downToSeconds(shift.start()), Pencil.upToSeconds(shift.end())))
                .toList();
    }

    /** For a group that is first heard of at {@code start}. */
    static Duty of(Act act, ResourceGroup group, long start) {
        Shift shift = group.shift();
        if (shift == null || shift.isUnbroken()) {
            return new Duty(List.of(new TimeSpan(start, Requirement.NO_LIMIT)));
        }
        long end = act.lastRequest()
                + Math.round(1000 * requireNonNullElse(act.maxWait(), 0.0))
                + act.window().toMillis();
        return new Duty(shift.within(start, end).stream()
                .map(each -> new TimeSpan(Math.max(start, each.start()), each.end()))
                .toList());
    }

    /** With the first shift beginning so much later, for the way from the base. A later shift may find a vehicle anywhere. */
    Duty after(long approach) {
        List<TimeSpan> later = new ArrayList<>(shifts);
        if (!later.isEmpty()) {
            TimeSpan first = later.remove(0);
            if (first.start() + approach <= first.end()) {
                later.add(0, new TimeSpan(first.start() + approach, first.end()));
            }
        }
        return new Duty(later);
    }

    /** With each shift ending so much later. */
    Duty lingering(long millis) {
        return new Duty(shifts.stream()
                .map(shift -> new TimeSpan(shift.start(), shift.end() + millis))
                .toList());
    }

    /** Whether it is at work at any time in the span, {@link #after} this approach. */
    boolean touches(long approach, long from, long until) {
        for (int i = 0; i < shifts.size(); i++) {
            TimeSpan shift = shifts.get(i);
            long start = shift.start() + (i == 0 ? approach : 0);
            if (start <= shift.end() && Math.max(from, Pencil.downToSeconds(start)) <= Math.min(until, shift.end())) {
                return true;
            }
        }
        return false;
    }
}
