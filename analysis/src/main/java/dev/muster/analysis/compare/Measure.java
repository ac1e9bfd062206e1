package dev.muster.analysis.compare;

import dev.muster.analysis.summary.ActResult;
import dev.muster.analysis.summary.RideStatistics;
import dev.muster.analysis.summary.Summary;
import dev.muster.formats.Figures;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Set;

/** A figure that runs are compared by. It is NaN for a run that does not give it. */
enum Measure {
    SERVED("served", "servedShare"),
    PEOPLE_SERVED("people served", "peopleServedShare"),
    IN_TIME("in time", "peopleInTime"),
    MEAN_WAIT("mean wait", "meanWait"),
    MEDIAN_WAIT("median", "medianWait"),
    P90_WAIT("90th", "p90Wait"),
    P99_WAIT("99th", "p99Wait"),
    MEAN_JOURNEY("mean journey", "meanJourney"),
    MEAN_DELAY("mean delay", "meanDelay"),
    OCCUPANCY("aboard", "occupancy"),
    EMPTY("driven empty", "emptyShare"),
    UTILISATION("utilisation", "utilisation"),
    LONGEST_QUEUE("longest queue", "longestQueue"),
    PASSAGE_QUEUE("at a passage", "longestPassageQueue"),
    LAST_ARRIVAL("all done after", "lastArrival"),
    COST("cost", "cost");

    /** Those that an act of a plan is compared by. */
    static final Set<Measure> OF_ACTS =
            EnumSet.of(PEOPLE_SERVED, MEAN_WAIT, MEDIAN_WAIT, P90_WAIT, LONGEST_QUEUE, LAST_ARRIVAL);

    /** Those that only some acts give, and a table shows if one of its acts does. */
    static final Set<Measure> OF_SOME_ACTS = EnumSet.of(IN_TIME, MEAN_JOURNEY, PASSAGE_QUEUE, COST);

    final String heading;
    final String field;

    Measure(String heading, String field) {
        this.heading = heading;
        this.field = field;
    }

    double of(Summary summary) {
        RideStatistics rides = summary.rides();
        if (this != SERVED && summary.total().served() == 0) {
            return Double.NaN;
        }
        return switch (this) {
            case SERVED -> summary.total().servedShare();
            case MEAN_WAIT -> rides.meanWait();
            case MEDIAN_WAIT -> rides.waitAt(0.5);
            case P90_WAIT -> rides.waitAt(0.9);
            case P99_WAIT -> rides.waitAt(0.99);
            case MEAN_DELAY -> rides.meanDelay();
            case OCCUPANCY -> rides.occupancy();
            case EMPTY -> rides.emptyShare();
            case UTILISATION -> rides.utilisation();
            case PEOPLE_SERVED, IN_TIME, MEAN_JOURNEY, LONGEST_QUEUE, PASSAGE_QUEUE, LAST_ARRIVAL, COST -> Double.NaN;
        };
    }

    double of(ActResult act) {
        return switch (this) {
            case PEOPLE_SERVED -> act.servedShare();
            case MEAN_WAIT -> act.meanWait();
            case MEDIAN_WAIT -> act.waitAt(0.5);
            case P90_WAIT -> act.waitAt(0.9);
            case LONGEST_QUEUE -> orNaN(act.queues().longestForService());
            case PASSAGE_QUEUE -> orNaN(act.queues().longestAtAPassage());
            case LAST_ARRIVAL -> act.lastArrival();
            case IN_TIME -> act.hasArriveBy() ? (double) act.peopleInTime() : Double.NaN;
            case MEAN_JOURNEY -> act.hasArriveBy() || act.hasLines() || act.hasWalks() ? act.meanJourney() : Double.NaN;
            case COST -> act.cost();
            default -> Double.NaN;
        };
    }

    private static double orNaN(OptionalInt people) {
        return people.isPresent() ? people.getAsInt() : Double.NaN;
    }

    /** Whether it is a figure of plans alone. */
    boolean isAboutActs() {
        return this == PEOPLE_SERVED || this == LONGEST_QUEUE || this == LAST_ARRIVAL || OF_SOME_ACTS.contains(this);
    }

    /** Whether a table shows it only where rides are shared. */
    boolean isAboutSharing() {
        return this == MEAN_DELAY || this == OCCUPANCY;
    }

    /** The mean over the seeds and, for the share served and the mean wait if {@code ranged}, the least and the greatest. */
    String text(DoubleSummaryStatistics seeds, boolean ranged, boolean minutes) {
        if (seeds.getCount() == 0) {
            return "-";
        }
        String mean = number(seeds.getAverage(), minutes) + unit(minutes);
        if (ranged && (this == SERVED || this == PEOPLE_SERVED || this == MEAN_WAIT)) {
            return mean + " (" + number(seeds.getMin(), minutes) + "-" + number(seeds.getMax(), minutes) + ")";
        }
        return mean;
    }

    private String number(double value, boolean minutes) {
        return switch (this) {
            // Rounded down, so that 100 means everyone.
            case PEOPLE_SERVED -> Figures.fixed(Math.floor(1000 * value + 1e-9) / 10, 1);
            case SERVED, EMPTY, UTILISATION -> Figures.fixed(100 * value, 1);
            case IN_TIME, LONGEST_QUEUE, PASSAGE_QUEUE, COST -> Figures.count(Math.round(value));
            case OCCUPANCY -> Figures.fixed(value, 2);
            case MEAN_WAIT, MEDIAN_WAIT, P90_WAIT, P99_WAIT, MEAN_JOURNEY, MEAN_DELAY, LAST_ARRIVAL ->
                minutes ? Figures.fixed(value / 60, 1) : Figures.fixed(value, 0);
        };
    }

    private String unit(boolean minutes) {
        return switch (this) {
            case PEOPLE_SERVED, SERVED, EMPTY, UTILISATION -> "%";
            case IN_TIME, LONGEST_QUEUE, PASSAGE_QUEUE, OCCUPANCY, COST -> "";
            case MEAN_WAIT, MEDIAN_WAIT, P90_WAIT, P99_WAIT, MEAN_JOURNEY, MEAN_DELAY, LAST_ARRIVAL ->
                minutes ? " min" : " s";
        };
    }
}
