package dev.muster.analysis.summary;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.muster.events.Json;
import dev.muster.simulator.plan.PlannedRequest;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The figures of some of an act's people, such as those at one stop or on one night. They count heads and not parties. Durations are
 * in seconds, and are NaN if nobody is served.
 */
public final class Cohort {
    private final Fates fates;
    /** The numbers of their requests, rising. */
    private final int[] members;

    Cohort(Fates fates, IntStream members) {
        this(fates, members.toArray());
    }

    private Cohort(Fates fates, int[] members) {
        this.fates = fates;
        this.members = members;
    }

    IntStream members() {
        return IntStream.of(members);
    }

    Cohort where(IntPredicate chosen) {
        int[] some = new int[members.length];
        int count = 0;
        for (int member : members) {
            if (chosen.test(member)) {
                some[count++] = member;
            }
        }
        return count == members.length ? this : new Cohort(fates, Arrays.copyOf(some, count));
    }

    /** In the order in which the keys first occur. */
    <K> Map<K, Cohort> by(IntFunction<K> key) {
        Map<K, IntStream.Builder> numbers = new LinkedHashMap<>();
        for (int member : members) {
            numbers.computeIfAbsent(key.apply(member), name -> IntStream.builder())
                    .add(member);
        }
        Map<K, Cohort> parts = new LinkedHashMap<>();
        numbers.forEach((name, part) -> parts.put(name, new Cohort(fates, part.build())));
        return parts;
    }

    /** The request that came first. There must be one. */
    PlannedRequest first() {
        return fates.request(members[0]);
    }

    PlannedRequest last() {
        return fates.request(members[members.length - 1]);
    }

    private Cohort served() {
        return where(fates::isServed);
    }

    public long people() {
        long people = 0;
        for (int member : members) {
            people += fates.heads(member);
        }
        return people;
    }

    public long peopleServed() {
        return served().people();
    }

    /** Those who arrived by their {@code arriveBy}, and all the served who have none. */
    public long peopleInTime() {
        return served().where(fates::isInTime).people();
    }

    public double servedShare() {
        return (double) peopleServed() / (double) people();
    }

    public double meanWait() {
        return served().mean(fates::waited);
    }

    /** The least wait that this share of the served did not exceed. */
    public double waitAt(double share) {
        return served().percentile(share, fates::waited);
    }

    /** Counting those who gave up. Guests and targets that are left have not waited. */
    public double longestWait() {
        return (fates.act.maxWait() == null ? served() : this).most(fates::waited);
    }

    /** From setting out to arriving. */
    public double meanJourney() {
        return served().mean(fates::journey);
    }

    public double journeyAt(double share) {
        return served().percentile(share, fates::journey);
    }

    /** When the last of them got there, in epoch milliseconds. */
    public double lastArrived() {
        return served().most(i -> fates.arrived[i]);
    }

    /** When the first of them set out. There must be some. */
    public double firstSetOut() {
        return (double)
                members().mapToLong(i -> fates.request(i).setOut()).min().orElseThrow();
    }

    /** From their first request until the last of them has arrived or given up. There must be some. */
    public Interval span() {
        double end = members()
                .mapToDouble(i -> fates.isServed(i) ? fates.arrived[i] : fates.waitEnded[i])
                .reduce((double) last().time(), Math::max);
        return new Interval((double) first().time(), end);
    }

    private double most(IntToDoubleFunction value) {
        double most = Double.NEGATIVE_INFINITY;
        for (int member : members) {
            most = Math.max(most, value.applyAsDouble(member));
        }
        return members.length == 0 ? Double.NaN : most;
    }

    private double mean(IntToDoubleFunction seconds) {
        DoubleSummaryStatistics total = new DoubleSummaryStatistics();
        for (int member : members) {
            total.accept(fates.heads(member) * seconds.applyAsDouble(member));
        }
        return total.getSum() / (double) people();
    }

    private double percentile(double share, IntToDoubleFunction seconds) {
        if (share == 1) {
            return most(seconds);
        }
        double[] times = new double[members.length];
        int[] heads = new int[members.length];
        for (int i = 0; i < members.length; i++) {
            times[i] = seconds.applyAsDouble(members[i]);
            heads[i] = fates.heads(members[i]);
        }
        return RunningTotal.of(times, heads).reaching(share * (double) people() - 1e-9);
    }

    void write(JsonGenerator json) throws IOException {
        json.writeNumberField("people", people());
        json.writeNumberField("peopleServed", peopleServed());
        writeIfKnown(json, "peopleServedShare", servedShare());
        json.writeNumberField("peopleInTime", peopleInTime());
        if (peopleServed() > 0) {
            Json.number(json, "meanWait", meanWait());
            Json.number(json, "medianWait", waitAt(0.5));
            Json.number(json, "p90Wait", waitAt(0.9));
            Json.number(json, "p99Wait", waitAt(0.99));
            Json.number(json, "meanJourney", meanJourney());
            Json.number(json, "p90Journey", journeyAt(0.9));
            Json.number(json, "lastArrival", (lastArrived() - firstSetOut()) / 1000);
        }
        writeIfKnown(json, "longestWait", longestWait());
    }

    static void writeIfKnown(JsonGenerator json, String field, double value) throws IOException {
        Json.number(json, field, Double.isNaN(value) ? null : value);
    }
}
