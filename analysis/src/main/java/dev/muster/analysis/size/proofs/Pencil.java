package dev.muster.analysis.size.proofs;

import dev.muster.analysis.summary.PlaceQueue;
import dev.muster.events.Json;
import dev.muster.formats.Figures;
import java.time.Duration;
import java.util.StringJoiner;

/** Writes the figures of a proof exactly, so that a reader can redo the sums. */
final class Pencil {
    private static final double ROUNDING = 1e-9;

    private Pencil() {}

    /** As in "6.5 s" or "85 min 46 s". */
    static String time(long millis) {
        long minutes = Duration.ofMillis(millis).toMinutes();
        long rest = millis - Duration.ofMinutes(minutes).toMillis();
        StringJoiner parts = new StringJoiner(" ");
        if (minutes > 0) {
            parts.add(Figures.count(minutes) + " min");
        }
        if (rest > 0 || minutes == 0) {
            parts.add(Json.number((double) rest / 1000) + " s");
        }
        return parts.toString();
    }

    /** As in "97 × 200 = 19,400". */
    static String product(long count, long each) {
        return Figures.count(count) + " × " + Figures.count(each) + " = " + Figures.count(count * each);
    }

    /** As in "264 people a minute". */
    static String aMinute(double peopleASecond) {
        return PlaceQueue.aMinute(60 * peopleASecond);
    }

    /** How many pass at a rate in so long, rounded up. */
    static long passing(double peopleASecond, long millis) {
        return (long) Math.ceil(peopleASecond * (double) millis / 1000 - ROUNDING);
    }

    static long downToSeconds(long millis) {
        return millis - Math.floorMod(millis, 1000);
    }

    static long upToSeconds(long millis) {
        return -downToSeconds(-millis);
    }
}
