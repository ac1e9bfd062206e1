package dev.muster.service.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.engine.lines.LineVehicle;
import dev.muster.events.Announcement;
import dev.muster.events.Assignment;
import dev.muster.events.EventJson;
import dev.muster.events.EventType;
import dev.muster.events.GuestPosition;
import dev.muster.events.Intake;
import dev.muster.events.Metric;
import dev.muster.events.Outcome;
import dev.muster.events.OutcomeJson;
import dev.muster.events.Position;
import dev.muster.events.ResourcePosition;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.events.Topics;
import dev.muster.service.store.EntryTag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What each format stored must go on working. Format 1 is meant unless a name says otherwise. The files are never rewritten: a new format gets a new folder. The state is
 * what the service held after events-before.jsonl, as hexadecimal keys and values.
 */
class ReleasedStateTest {
    private static List<String> lines(String name) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/released", name.contains("/") ? name : "1/" + name));
    }

    private static void send(TaskRig rig, String name) throws IOException {
        lines(name).forEach(line -> rig.send(EventJson.read(line.getBytes(UTF_8))));
    }

    private static List<Outcome> released(String name) throws IOException {
        return lines(name).stream()
                .map(line -> OutcomeJson.read(line.getBytes(UTF_8)))
                .toList();
    }

    /** Without the one field that has been added since, and that these events give a value. */
    private static List<Outcome> asReleased(List<Outcome> outcomes) {
        return outcomes.stream()
                .map(outcome -> OutcomeJson.read(new String(OutcomeJson.write(outcome), UTF_8)
                        .replace(",\"ignored\":1", "")
                        .getBytes(UTF_8)))
                .toList();
    }

    @Test
    void releasedEventsGiveTheReleasedOutcomes() throws IOException {
        TaskRig rig = new TaskRig();
        send(rig, "events-before.jsonl");
        send(rig, "events-after.jsonl");
        assertThat(asReleased(rig.outcomes))
                .isEqualTo(Stream.concat(
                                released("outcomes-before.jsonl").stream(), released("outcomes-after.jsonl").stream())
                        .toList());
    }

    private static TaskRig restored(String name) throws IOException {
        TaskRig rig = new TaskRig();
        rig.restore(lines(name).stream()
                .collect(Collectors.toMap(
                        line -> HexFormat.of().parseHex(line.split(" ", 2)[0]),
                        line -> HexFormat.of().parseHex(line.split(" ", 2)[1]))));
        return rig;
    }

    /** The state is that of zone z once guest a has taken umbrella u. */
    @Test
    void anUmbrellaThatWasTakenHasOneGuest() throws IOException {
        Position here = new Position.Planar(0, 0);
        TaskRig rig = restored("umbrella-state.hex")
                .send(new ResourcePosition("live", "z", "u", 2000, ResourcePosition.Kind.UMBRELLA, here, null, null, 2))
                .send(new GuestPosition("live", "z", "b", 2000, here, 1))
                .send(new GuestPosition("live", "z", "c", 2000, here, 1))
                .send(new Announcement(
                        "live", "z", "w2", 2000, Terms.of(Service.UMBRELLA, Metric.MANHATTAN, null), 3, null, false));
        assertThat(rig.outcomes)
                .filteredOn(Assignment.class::isInstance)
                .singleElement()
                .matches(guest -> ((Assignment) guest).order() == 2);
    }

    @Test
    void releasedStateCarriesOnWhereItStopped() throws IOException {
        TaskRig rig = restored("state.hex");
        send(rig, "events-after.jsonl");
        send(rig, "events-before.jsonl");
        assertThat(asReleased(rig.outcomes)).isEqualTo(released("outcomes-after.jsonl"));
    }

    /** The state has shared routes, recent demand, a shelter with guests, and read positions. */
    @Test
    void formatTwoCarriesOnAndKnowsWhatItHasRead() throws IOException {
        TaskRig rig = restored("2/state.hex");
        rig.read(
                Topics.STANDARD.of(EventType.RIDE_REQUEST),
                0,
                new org.apache.kafka.streams.processor.api.Record<>(null, new byte[] {1}, 0));
        rig.offset = 10_000;
        send(rig, "2/events-after.jsonl");
        assertThat(rig.outcomes).isEqualTo(released("2/outcomes-after.jsonl"));
        assertThat(rig.letters).isEmpty();
        assertThat(rig.intakes).isNotEmpty().noneMatch(Intake::first);
    }

    /** Sender "try" has sent rider a at offset 7, and then someone else rider b at offset 8. */
    @Test
    void formatThreeKnowsWhoSentWhat() throws IOException {
        TaskRig rig = restored("3/state.hex");
        rig.offset = 9;
        Announcement window = new Announcement(
                "live", "z", "w1", 1000, Terms.of(Service.TAXI, Metric.MANHATTAN, null), 2, null, false);
        assertThat(rig.sendAs("try", window).intakes)
                .containsExactly(new Intake(
                        window,
                        false,
                        true,
                        List.of(new Intake.Stretch(EventType.RIDE_REQUEST, 0, 7, 8)),
                        "try",
                        true,
                        null));
    }

    /**
     * The state is that after lines-before.jsonl. One bus drives, one loads, one queues for the bay and one rests. A ferry waits for its
     * time, a party queues, and a fifth bus has reported since the last window.
     */
    @Test
    void formatThreeCarriesLinesOn() throws IOException {
        TaskRig unbroken = new TaskRig();
        send(unbroken, "3/lines-before.jsonl");
        unbroken.outcomes.clear();
        send(unbroken, "3/lines-after.jsonl");
        TaskRig rig = restored("3/lines-state.hex");
        rig.offset = 10_000;
        send(rig, "3/lines-after.jsonl");
        assertThat(rig.outcomes).isEqualTo(unbroken.outcomes);
        assertThat(rig.outcomes)
                .filteredOn(Assignment.class::isInstance)
                .map(outcome -> ((Assignment) outcome).request())
                .containsExactlyInAnyOrder("c", "e", "f", "g", "h");
    }

    @Test
    void storedNumbersKeepTheirMeaning() {
        assertThat(Arrays.toString(EntryTag.values()))
                .startsWith(
                        "[ARRIVED, ANNOUNCED, OPENED, WAITING, CHANGED, REMEMBERED, CLOSED, SENT, ASKED, INTAKE, "
                                + "ARRIVED_AS_JSON, LINE, LINE_VEHICLE, LINES_PLANNED, CHANGED_WITH_DOORS, PROMISED, WAITING_STRETCH");
        assertThat(Arrays.toString(LineVehicle.Phase.values())).startsWith("[RESTING, DRIVING, QUEUEING, DOCKED");
        byte[] routed =
                HexFormat.of().parseHex("00000003" + "04" + "00000001" + "0000000000000007" + "00000000000003e8");
        assertThat(RecordOrigin.fromKey(routed)).isEqualTo(new RecordOrigin(EventType.ANNOUNCEMENT, 1, 7, 1000));
        assertThat(RecordOrigin.homeOf(routed)).isEqualTo(3);
        assertThat(Stream.of("a", "b", "old-harbour", "city").map(zone -> Topics.home("live", zone, 1000)))
                .containsExactly(811, 429, 213, 19);
    }
}
