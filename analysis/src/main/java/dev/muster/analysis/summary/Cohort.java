package dev.muster.analysis.summary;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.muster.events.Json;
import dev.muster.simulator.plan.PlannedRequest;
import java.io.IOException;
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
        this.fates = fates;
        this.members = members.toArray();
    }

    IntStream members() {
        return IntStream.of(members);
    }

    Cohort where(IntPredicate chosen) {
        return new Cohort(fates, members().filter(chosen));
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

    private IntStream served() {
        return members().filter(fates::isServed);
    }

    public long people() {
        return members().mapToLong(fates::heads).sum();
    }

    public long peopleServed() {
        return served().mapToLong(fates::heads).sum();
    }

    /** Those who arrived by their {@code arriveBy}, and all the served who have none. */
    public long peopleInTime() {
        return served().filter(fates::isInTime).mapToLong(fates::heads).sum();
    }

    public double servedShare() {
        return (double) peopleServed() / (double) people();
    }

    public double meanWait() {
        return mean(fates::waited);
    }

    /** The least wait that this share of the served did not exceed. */
    public double waitAt(double share) {
        return percentile(share, fates::waited);
    }

    /** Counting those who gave up. Guests and targets that are left have not waited. */
    public double longestWait() {
        return (fates.act.maxWait() == null ? served() : members())
                .mapToDouble(fates::waited)
                .max()
                .orElse(Double.NaN);
    }

    /** From setting out to arriving. */
    public double meanJourney() {
        return mean(fates::journey);
    }

    public double journeyAt(double share) {
        return percentile(share, fates::journey);
    }

    /** When the last of them got there, in epoch milliseconds. */
    public double lastArrived() {
        return served().mapToDouble(i -> fates.arrived[i]).max().orElse(Double.NaN);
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

    private double mean(IntToDoubleFunction seconds) {
        return served().mapToDouble(i -> fates.heads(i) * seconds.applyAsDouble(i))
                        .sum()
                / (double) peopleServed();
    }

    private double percentile(double share, IntToDoubleFunction seconds) {
        int[] served = served().toArray();
        double[] times = new double[served.length];
        int[] heads = new int[served.length];
        long people = 0;
        for (int i = 0; i < served.length; i++) {
            times[i] = seconds.applyAsDouble(served[i]);
            heads[i] = fates.heads(served[i]);
            people += heads[i];
        }
        return RunningTotal.of(times, heads).reaching(share * (double) people - 1e-9);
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
