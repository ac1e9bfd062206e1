package dev.muster.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineTest {
    private static final String GATE = "{'name':'gate','at':{'x':0,'y':0}}";
    private static final String STATION = "{'name':'station','at':{'x':0,'y':900}}";

    private static String report(String fields) {
        return ("{'type':'resource-position','zone':'z','id':'bus','time':0,'kind':'taxi','at':{'x':0,'y':0},'speed':8,"
                        + fields + "}")
                .replace("GATE", GATE)
                .replace("STATION", STATION)
                .replace('\'', '"');
    }

    private static ResourcePosition read(String fields) {
        return (ResourcePosition) EventJson.read(report(fields).getBytes(UTF_8));
    }

    private static List<String> warnings(String fields) throws IOException {
        List<String> warnings = new ArrayList<>();
        try (JsonParser json = Json.parser(new StringReader(report(fields)))) {
            json.nextToken();
            EventJson.read(json, null, warnings::add);
        }
        return warnings;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'stops':[GATE]                                                      | line: stops has 1; a line must have from 2 to 100
            'stops':'gate, station'                                             | line: stops is "gate, station"; it must be an array
            'stops':['gate','station']                                          | line: stop 1: it must be like
            'stops':[GATE,STATION,GATE]                                         | goes back to its first stop by itself
            'stops':[GATE,{'name':'s'}]                                         | line: stop 2: at is missing
            'stops':[GATE,{'name':'s','at':{'lat':1,'lon':1}}]                  | must both have x and y, or both have lat and lon
            'stops':[GATE,{'name':'s','at':{'x':1,'y':1},'bays':0}]             | line: stop 2: bays is 0
            'stops':[GATE,{'name':'s','at':{'x':1,'y':1},'drive':60}]           | give it for every stop or none
            'stops':[GATE,STATION],'board':'3s'                                 | line: board is "3s"; it must be a number, without quotes
            'stops':[GATE,STATION],'hold':-1                                    | line: hold is -1
            'stops':[GATE,STATION],'departs':['22:00']                          | line: departs is "22:00"; it must be like
            'stops':[GATE,STATION],'departs':[null]                             | line: departs is "null"
            'stops':[GATE,STATION],'departs':[{'from':0,'until':9000}]          | needs an every above 0
            'stops':[GATE,STATION],'departs':[{'from':9,'until':0,'every':60}]  | not before its from
            """)
    void aLineThatCannotWorkIsRefusedWithTheCause(String line, String message) {
        assertThatThrownBy(() -> read("'seats':50,'line':{'name':'red'," + line + "}"))
                .isInstanceOf(InvalidRecordException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aVehicleOnALineNeedsSeats() {
        assertThatThrownBy(() -> read("'line':{'name':'red','stops':[GATE,STATION]}"))
                .hasMessageContaining("needs seats");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'42'", "42", "['a','b']", "{'colour':'red','via':[1,[2]]}"})
    void aSendersOwnUseOfTheFieldsIsPassedOver(String label) throws IOException {
        String fields = "'line':" + label + ",'until':'tea time'";
        assertThat(read(fields)).isEqualTo(read("'other':1"));
        assertThat(warnings(fields)).singleElement().asString().startsWith("line is ignored");
    }

    @Test
    void aSlipInALinesFieldIsToldOf() throws IOException {
        assertThat(
                        warnings(
                                "'seats':50,'line':{'name':'red','layovr':60,'stops':[GATE,{'name':'s','at':{'x':1,'y':1},'bay':2}]}"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("did you mean \"layover\""),
                        second -> assertThat(second).contains("did you mean \"bays\""));
    }

    @Test
    void thoseWhoGiveUpAreCountedUnderWhatHeldThemBack() {
        CauseFinder finder = new CauseFinder();
        for (Reason.Awaited awaited : Reason.Awaited.values()) {
            finder.accept(new Unserved("r", "z", "w", 0, "p", Samples.HERE, new Reason.GaveUp(awaited), 0, null));
        }
        WindowSummary window = new WindowSummary(
                "r", "z", "w", 0, 0, 6, 0, 0, 0, true, 9, 0, Service.TAXI, Policy.SHARED, Unit.SECONDS, 0, 1, 9, 0);
        assertThat(finder.accept(window).counts())
                .isEqualTo(Map.of(
                        Cause.WINDOW_TOO_LONG, 1L,
                        Cause.NO_BAY, 1L,
                        Cause.NO_DEPARTURE, 2L,
                        Cause.TOO_FAR, 1L,
                        Cause.TOO_FEW, 1L));
    }

    @Test
    void linesJoinTheirOwnStopsAndNotEachOthers() {
        Position gate = new Position.Planar(0, 0);
        Position station = new Position.Planar(0, 900);
        Position quay = new Position.Planar(700, 0);
        JoinedStops joined = new JoinedStops();
        for (String end : List.of("STATION", "{'name':'quay','at':{'x':700,'y':0}}")) {
            String fields = "'seats':9,'line':{'name':'l','stops':[GATE," + end + "]}";
            joined.add(Objects.requireNonNull(read(fields).line()));
        }
        assertThat(joined.joins(gate, station)).isTrue();
        assertThat(joined.joins(quay, new Position.Planar(-0.0, 0))).isTrue();
        assertThat(joined.joins(station, quay)).isFalse();
        assertThat(joined.joins(gate, gate)).isFalse();
        assertThat(joined.joins(gate, null)).isFalse();
        assertThat(joined.joins(new Position.Geo(0, 0), station)).isFalse();
    }
}
