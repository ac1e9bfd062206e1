package dev.muster.simulator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.muster.events.Assignment;
import dev.muster.events.Json;
import dev.muster.events.Outcome;
import dev.muster.events.Position;
import dev.muster.events.Terms;
import dev.muster.events.Times;
import dev.muster.events.Unserved;
import dev.muster.simulator.Scenario;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One row for each decided request. */
final class RequestCsv implements OutcomeWriter {
    private static final List<String> HEADER = List.of(
            "zone",
            "request",
            "outcome",
            "requested_at",
            "decided_at",
            "window",
            "x",
            "y",
            "lat",
            "lon",
            "resource",
            "wait_seconds",
            "eta_seconds",
            "ride_seconds",
            "empty_distance",
            "occupied_distance",
            "reason",
            "detail");

    private final Agenda agenda;
    private final CsvWriter csv;

    RequestCsv(Scenario scenario, OutputStream out) {
        agenda = new Agenda(scenario);
        csv = CsvWriter.builder().build(out, UTF_8).writeRecord(HEADER);
    }

    @Override
    public void accept(Outcome outcome) {
        Terms terms = agenda.termsOf(outcome);
        if (outcome instanceof Assignment served) {
            List<String> row = start(outcome, served.request(), "served", served.waited(), served.at(), terms);
            Collections.addAll(
                    row,
                    text(served.resource()),
                    number(Rides.waitOf(served, terms)),
                    number(Rides.seconds(served.eta(), terms)),
                    served.rideTime() == null ? "" : number(Rides.seconds(served.rideTime(), terms)),
                    number(Rides.empty(served, terms)),
                    served.to() == null ? "" : number(Rides.occupied(served, terms)),
                    "",
                    "");
            csv.writeRecord(row);
        } else if (outcome instanceof Unserved unserved) {
            List<String> row = start(outcome, unserved.request(), "unserved", unserved.waited(), unserved.at(), terms);
            Collections.addAll(
                    row,
                    "",
                    "",
                    "",
                    "",
                    "",
                    "",
                    unserved.reason().word(),
                    text(unserved.reason().sentence(terms.service(), terms.timeUnit())));
            csv.writeRecord(row);
        }
    }

    private static List<String> start(
            Outcome outcome, String request, String result, double waited, Position at, Terms terms) {
        long requested = outcome.time() - Math.round(waited * terms.timeUnit().millis());
        List<String> row = new ArrayList<>(List.of(
                text(outcome.zone()),
                text(request),
                result,
                Times.format(requested),
                Times.format(outcome.time()),
                text(outcome.window())));
        row.addAll(
                at instanceof Position.Geo
                        ? List.of("", "", Json.number(at.y()), Json.number(at.x()))
                        : List.of(Json.number(at.x()), Json.number(at.y()), "", ""));
        return row;
    }

    private static String number(double value) {
        return Json.number(Math.rint(1000 * value) / 1000);
    }

    /** A spreadsheet would run text that starts like a formula. An apostrophe keeps it text. */
    private static String text(String value) {
        String start = value.stripLeading();
        return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + value : value;
    }

    @Override
    public void close() throws IOException {
        csv.flush();
    }
}
