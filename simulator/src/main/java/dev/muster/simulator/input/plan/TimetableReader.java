package dev.muster.simulator.input.plan;

import dev.muster.formats.Figures;
import dev.muster.formats.TimeSpan;
import dev.muster.simulator.plan.Shift;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A group's {@code departs} or {@code every}, as the moments at which its line leaves the first stop during one act. */
final class TimetableReader {
    private static final int MOST_DEPARTURES = 200_000;
    private static final int TIMES_SHOWN = 5;
    /** A timetable's times reach to the end of the day after their own, so a copy this many days away may be the nearest. */
    private static final int DAYS_AROUND = 3;

    /** A departure, and where its time was written. */
    private record Departure(PlanNode source, long time) {}

    private final PlanReader plan;
    private final long firstRequest;
    private final long lastRequest;
    /** When the last party gives up. */
    private final long lastWait;

    /** {@code requests} runs from the act's first request to its last. */
    TimetableReader(PlanReader plan, TimeSpan requests, double maxWait) {
        this.plan = plan;
        firstRequest = requests.start();
        lastRequest = requests.end();
        lastWait = lastRequest + Math.round(1000 * maxWait);
    }

    /** Rising; null for a line that leaves when it is full. */
    @Nullable
    List<Long> departures(PlanNode group, @Nullable Shift shift) {
        PlanNode departs = group.get("departs");
        PlanNode every = group.get("every");
        if (departs != null && every != null) {
            throw every.wrong(
                    "and departs are both given; keep one. To run every so often between two times, add a shift");
        }
        if (departs != null) {
            return listed(departs, shift);
        }
        return every == null ? null : spaced(every, shift);
    }

    private List<Long> spaced(PlanNode every, @Nullable Shift shift) {
        long gap = Math.round(1000 * Measures.seconds(every, plan.notes));
        if (gap < 1000) {
            throw every.notA("at least 1s, such as 10m");
        }
        List<TimeSpan> spans = shift == null
                ? List.of(new TimeSpan(firstRequest, lastWait + 1))
                : shift.within(firstRequest, lastWait);
        List<Long> times = new ArrayList<>();
        for (TimeSpan span : spans) {
            for (long time = span.start(); time < span.end(); time += gap) {
                times.add(time);
                checkSize(every, times.size());
            }
        }
        return times;
    }

    private static void checkSize(PlanNode timetable, int departures) {
        if (departures > MOST_DEPARTURES) {
            throw timetable.wrong("makes over " + Figures.count(MOST_DEPARTURES)
                    + " departures during the act, which is the limit; check the act's times");
        }
    }

    private List<Long> listed(PlanNode departs, @Nullable Shift shift) {
        if (departs.kind() == PlanNode.Kind.BLOCK || departs.listed().isEmpty()) {
            throw departs.wrong("takes a list of times, as in departs: [\"22:00\", \"22:35\"]");
        }
        List<PlanNode> all = departs.listed();
        List<Departure> departures = new ArrayList<>(daily(
                departs,
                all.stream().filter(time -> !FestivalClock.hasDate(time)).toList()));
        all.stream()
                .filter(FestivalClock::hasDate)
                .forEach(time -> departures.add(new Departure(time, plan.clock.dated(time, plan.notes))));
        Set<Long> times = new TreeSet<>();
        Set<PlanNode> run = new HashSet<>();
        for (Departure departure : departures) {
            long time = departure.time;
            if (shift == null || !shift.within(time - 1, time).isEmpty()) {
                if (!times.add(time)) {
                    plan.notes.accept(departure.source.warning("is a time that the list has already, and each is run"
                            + " once; for two vehicles together, give times a second apart"));
                }
                run.add(departure.source);
            }
        }
        if (times.isEmpty()) {
            throw departs.wrong(
                    "has no time in the group's shift, " + shift + ", so nothing would run; change one of them");
        }
        List<String> outside = all.stream()
                .filter(time -> !run.contains(time))
                .map(PlanNode::word)
                .toList();
        if (!outside.isEmpty()) {
            plan.notes.accept(departs.warning("has times outside the group's shift, " + shift + ", which are not run: "
                    + outside.stream().limit(TIMES_SHOWN).collect(Collectors.joining(", "))
                    + (outside.size() > TIMES_SHOWN ? " and " + (outside.size() - TIMES_SHOWN) + " more" : "")));
        }
        return List.copyOf(times);
    }

    /** The copies from the one nearest the first request to the one nearest the last, and any during which people may wait. */
    private List<Departure> daily(PlanNode departs, List<PlanNode> times) {
        if (times.isEmpty()) {
            return List.of();
        }
        times.forEach(BareTimes::refuse);
        long[] written = times.stream().mapToLong(FestivalClock::timeOfDay).toArray();
        FestivalDay night = FestivalDay.of(written);
        List<LocalDate> days = plan.clock
                .shown(firstRequest)
                .toLocalDate()
                .minusDays(DAYS_AROUND)
                .datesUntil(plan.clock.shown(lastWait).toLocalDate().plusDays(DAYS_AROUND))
                .toList();
        Comparator<LocalDate> nearTheFirst =
                Comparator.comparingLong(day -> gap(span(night, day), firstRequest, firstRequest));
        Comparator<LocalDate> nearTheLast =
                Comparator.comparingLong(day -> gap(span(night, day), lastRequest, lastRequest));
        LocalDate first = days.stream().min(nearTheFirst).orElseThrow();
        LocalDate last = days.stream().min(nearTheLast).orElseThrow();
        List<Departure> departures = new ArrayList<>();
        for (LocalDate day : days) {
            if ((!day.isBefore(first) && !day.isAfter(last)) || gap(span(night, day), firstRequest, lastWait) == 0) {
                for (int i = 0; i < written.length; i++) {
                    departures.add(new Departure(
                            times.get(i), plan.clock.moment(night.on(day, written[i]), times.get(i), plan.notes)));
                }
                checkSize(departs, departures.size());
            }
        }
        return departures;
    }

    private TimeSpan span(FestivalDay night, LocalDate day) {
        return new TimeSpan(plan.clock.moment(night.first(day)), plan.clock.moment(night.last(day)));
    }

    /** How far the span is from the time between two moments; 0 if they overlap. */
    private static long gap(TimeSpan span, long from, long until) {
        return Math.max(0, Math.max(span.start() - until, from - span.end()));
    }
}
