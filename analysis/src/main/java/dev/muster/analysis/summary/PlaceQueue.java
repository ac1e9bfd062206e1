package dev.muster.analysis.summary;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.muster.events.Json;
import dev.muster.events.Position;
import dev.muster.formats.Figures;
import dev.muster.simulator.plan.Place;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The queue at one passage, at one shelter's door, or at one stop. It counts heads. Times are epoch milliseconds, and waits are
 * seconds.
 */
public final class PlaceQueue {
    /** A shorter wait comes of people arriving in bunches, and not of a standing queue. */
    static final int HELD_UP_SECONDS = 60;

    /** What people queue for. */
    public enum Kind {
        PASSAGE,
        DOOR,
        STOP
    }

    /**
     * What a queue forms in front of.
     *
     * @param name that of a passage or a stop, or a shelter's id
     * @param place null for a crowd from a table, which has no named place
     * @param perMinute the people that it can pass in a minute; null for a stop
     */
    public record Link(
            Kind kind,
            String name,
            @Nullable Place place,
            Position at,
            @Nullable Double perMinute) {}

    /** One party's time in a queue. */
    record Wait(int people, Interval span) {
        double seconds() {
            return span.length() / 1000;
        }
    }

    public final Link link;
    final List<Wait> waits;
    private final Headcount queueing;
    private long people;
    private double longestWait;

    PlaceQueue(Link link, List<Wait> waits) {
        this.link = link;
        this.waits = waits;
        queueing = headcount(waits);
        for (Wait wait : waits) {
            people += wait.people();
            longestWait = Math.max(longestWait, wait.seconds());
        }
    }

    static Headcount headcount(List<Wait> waits) {
        return Headcount.of(waits, Wait::span, Wait::people);
    }

    /** All who came to it, whether they had to wait or not. */
    public long people() {
        return people;
    }

    /** Those who have come by this time, and still wait. */
    public int peopleAt(double time) {
        return queueing.at(time);
    }

    public int longest() {
        return queueing.most();
    }

    /** When it was first that long; NaN if nobody queued. */
    public double longestAt() {
        return queueing.firstAtItsMost();
    }

    /** Counting those who gave up. */
    public double longestWait() {
        return longestWait;
    }

    /** Counting those who gave up; NaN if nobody came. */
    public double meanWait() {
        return queueing.total() / 1000 / (double) people();
    }

    /** A rate, as in "264" or "7.5". */
    static String figure(double perMinute) {
        return Figures.fixed(perMinute, 2).replaceFirst("\\.?0*$", "");
    }

    /** As in "264 people a minute". */
    public static String aMinute(double perMinute) {
        String figure = figure(perMinute);
        return figure + (figure.equals("1") ? " person" : " people") + " a minute";
    }

    /** As in "the footbridge", but "Gate B" and "the hall" stay as they are. */
    public static String withArticle(String name) {
        return name.matches("(the |\\P{Ll}).*") ? name : "the " + name;
    }

    /** A stop has these from its {@link Cohort}. */
    void writeWaits(JsonGenerator json) throws IOException {
        json.writeNumberField("people", people());
        Json.number(json, "peoplePerMinute", link.perMinute);
        Cohort.writeIfKnown(json, "meanWait", meanWait());
        Json.number(json, "longestWait", longestWait());
    }
}
