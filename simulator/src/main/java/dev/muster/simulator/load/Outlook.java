package dev.muster.simulator.load;

import dev.muster.formats.Durations;
import dev.muster.formats.Figures;
import java.util.ArrayList;
import java.util.List;

/** What can be told of a load test before it starts. */
public final class Outlook {
    private Outlook() {}

    /** Each names its fix. A test that is too long to hold is refused. */
    public static List<String> warnings(Load load) {
        Timetable timetable = new Timetable(load, "outlook");
        long timed = timetable.windows - timetable.warmupWindows;
        List<String> warnings = new ArrayList<>();
        double seconds = (double) timetable.length() / Timetable.SECOND;
        if (timetable.windows == 1
                && timetable.length() > load.warmup().plus(load.duration()).toNanos()) {
            warnings.add("one window outlasts the test: its " + Figures.count(timetable.schedule.eventsBefore(1))
                    + " events take " + Durations.inWords(seconds)
                    + " at this --rate, and the test will run that long; "
                    + fix(load));
        } else if (timed < Percentile.P99.windowsNeeded) {
            warnings.add("only " + timed + (timed == 1 ? " window" : " windows") + " will be timed, and p99 takes "
                    + Percentile.P99.windowsNeeded + "; " + fix(load));
        }
        List<String> unfinished = timetable.schedule.unfinishedActs();
        if (!unfinished.isEmpty()) {
            warnings.add("no zone will reach the end of " + String.join(", ", unfinished)
                    + ", and an act's first windows may cost less than its later ones; "
                    + (load.workload().zones() > 1 ? "lower --zones, or " : "") + "raise --rate or --duration");
        }
        return warnings;
    }

    private static String fix(Load load) {
        if (!(load.workload() instanceof EvenWindows even)) {
            return "raise --rate or --duration";
        }
        double eventsAWindow = load.rate() * (double) load.duration().toMillis() / 1000 / Percentile.P99.windowsNeeded;
        long side = (long) ((eventsAWindow - 1) / 2);
        if (side >= 1) {
            return "lower --side to " + side + ", or raise --rate or --duration";
        }
        return even.side() > 1 ? "lower --side to 1, and raise --rate or --duration" : "raise --rate or --duration";
    }
}
