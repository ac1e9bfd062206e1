package dev.muster.analysis.summary;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.muster.analysis.journeys.Journeys;
import dev.muster.analysis.journeys.Leg;
import dev.muster.analysis.journeys.Ride;
import dev.muster.analysis.journeys.StopVisit;
import dev.muster.events.Outcome;
import dev.muster.events.Spelling;
import dev.muster.events.Terms;
import dev.muster.formats.Durations;
import dev.muster.formats.Figures;
import dev.muster.simulator.plan.Act;
import dev.muster.simulator.plan.FestivalPlan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plan's acts side by side. It takes their outcomes in any order of zones. */
public final class PlanResult implements Journeys.Listener {
    public final FestivalPlan plan;
    private final Map<String, ActResult> acts = new LinkedHashMap<>();

    PlanResult(FestivalPlan plan) {
        this.plan = plan;
        plan.acts().forEach(act -> acts.put(act.name(), new ActResult(plan, act)));
    }

    @Override
    public void outcome(Outcome outcome, Terms terms) {
        act(outcome.zone()).outcome(outcome, terms);
    }

    @Override
    public void ended(Ride ride) {
        act(ride.assignment.zone()).ended(ride);
    }

    @Override
    public void drove(Leg leg) {
        act(leg.zone()).drove(leg);
    }

    @Override
    public void visited(StopVisit visit) {
        act(visit.zone()).visited(visit);
    }

    public ActResult act(String name) {
        return requireNonNull(acts.get(name));
    }

    /** In the plan's order. */
    public List<ActResult> acts() {
        return List.copyOf(acts.values());
    }

    private record Column(String heading, Function<ActResult, String> cell) {}

    /** With a header. Arrival times, journeys and costs have columns only in a plan that has a use for them. */
    public List<List<String>> rows() {
        List<Column> columns = columns();
        List<List<String>> rows = new ArrayList<>();
        rows.add(columns.stream().map(Column::heading).toList());
        acts().forEach(act ->
                rows.add(columns.stream().map(column -> column.cell.apply(act)).toList()));
        return rows;
    }

    private List<Column> columns() {
        boolean anyArriveBy = acts().stream().anyMatch(ActResult::hasArriveBy);
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("act", act -> Spelling.printable(act.act.name())));
        columns.add(new Column("people", act -> Figures.count(act.act.people())));
        columns.add(new Column("served", act -> Figures.count(act.peopleServed())));
        columns.add(new Column("share", act -> Figures.percentDown(act.servedShare())));
        if (anyArriveBy) {
            columns.add(new Column("in time", act -> act.hasArriveBy() ? Figures.count(act.peopleInTime()) : "-"));
        }
        columns.add(new Column("mean wait", act -> Durations.brief(act.meanWait())));
        columns.add(new Column("9 in 10 within", act -> Durations.brief(act.waitAt(0.9))));
        if (anyArriveBy || acts().stream().anyMatch(act -> act.hasLines() || act.hasWalks())) {
            columns.add(new Column("mean journey", act -> Durations.brief(act.meanJourney())));
        }
        columns.add(new Column("longest queue", PlanResult::longestQueue));
        if (plan.acts().stream().anyMatch(act -> !act.passages().isEmpty())) {
            columns.add(new Column("at a passage", PlanResult::longestAtAPassage));
        }
        columns.add(new Column("last arrival", ActResult::lastArrivalClock));
        if (acts().stream().anyMatch(ActResult::hasCost)) {
            columns.add(new Column("cost", act -> act.hasCost() ? Figures.money(act.cost()) : "-"));
        }
        return columns;
    }

    private static String longestQueue(ActResult act) {
        return countOrDash(act.queues().longestForService());
    }

    private static String longestAtAPassage(ActResult act) {
        return countOrDash(act.queues().longestAtAPassage());
    }

    private static String countOrDash(OptionalInt people) {
        return people.isPresent() ? Figures.count(people.getAsInt()) : "-";
    }

    String text() {
        StringBuilder text = new StringBuilder(Figures.table(rows(), 1)).append('\n');
        for (ActResult act : acts()) {
            List<String> remarks = new ArrayList<>(List.of(act.bottleneck()));
            act.queues().warnings().forEach(warning -> remarks.add("Warning: " + warning));
            act.notes().forEach(note -> remarks.add("Note: " + note));
            remarks.forEach(remark -> text.append(Spelling.printable(act.act.name() + ": " + remark))
                    .append('\n'));
        }
        for (ActResult act : acts()) {
            String tables = new ActTables(act)
                    .all().stream()
                            .map(table -> Figures.table(table, 1).indent(2))
                            .collect(Collectors.joining("\n"));
            if (!tables.isEmpty()) {
                text.append('\n')
                        .append(Spelling.printable(act.act.name()))
                        .append(":\n")
                        .append(tables);
            }
        }
        return text.toString();
    }

    /** That of the act that left the most people, if it knows better than their causes do. */
    @Nullable
    String advice() {
        return acts().stream()
                .max(Comparator.comparingLong(act -> act.act.people() - act.peopleServed()))
                .map(act -> new Bottleneck(act).advice())
                .orElse(null);
    }

    void write(JsonGenerator json) throws IOException {
        json.writeNumberField(
                "people", plan.acts().stream().mapToLong(Act::people).sum());
        json.writeNumberField(
                "peopleServed",
                acts().stream().mapToLong(ActResult::peopleServed).sum());
        json.writeObjectFieldStart("acts");
        for (ActResult act : acts()) {
            json.writeObjectFieldStart(act.act.name());
            new ActJson(act).write(json);
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
