package dev.muster.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
    private static Event ride(String fields) {
        return EventJson.read(
                ("{'zone':'z','id':'r'," + fields + "}").replace('\'', '"').getBytes(UTF_8),
                EventType.RIDE_REQUEST,
                77);
    }

    @Test
    void everyRecordReadsBackAsItself() {
        Samples.EVENTS.forEach(
                event -> assertThat(EventJson.read(EventJson.write(event))).isEqualTo(event));
        Samples.OUTCOMES.forEach(outcome ->
                assertThat(OutcomeJson.read(OutcomeJson.write(outcome))).isEqualTo(outcome));
    }

    @Test
    void aTopicSuppliesTheTypeRunAndTime() {
        assertThat(ride("'at':{'x':1,'y':2}"))
                .isEqualTo(new RideRequest("live", "z", "r", 77, new Position.Planar(1, 2)));
    }

    @Test
    void fieldsOfOtherTypesAreIgnoredWhateverTheyHold() {
        assertThat(ride("'at':{'x':1,'y':2},'status':'pending','speed':[1,{}],'to':null"))
                .isEqualTo(ride("'at':{'x':1,'y':2}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1781978400000",
                "'2026-06-20T18:00:00Z'",
                "'2026-06-20T18:00:00.000Z'",
                "'2026-06-20T20:00+02:00'",
                "'2026-06-20T20:00:00+0200'",
                "'2026-06-20 18:00:00'",
                "'2026-06-20T18:00:00.0004Z'"
            })
    void timesAreReadInEveryIsoSpelling(String time) {
        assertThat(ride("'at':{'latitude':1,'lng':2},'time':" + time).time())
                .isEqualTo(Instant.parse("2026-06-20T18:00:00Z").toEpochMilli());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'at':[1,2]                              | at is an array; it must be {"x":2,"y":5} or {"lat":40.7,"lon":-74.0}
            'at':{'x':1}                            | at: y is missing; add it to the record
            'at':{'x':'1','y':2}                    | at: x is "1"; it must be a number, without quotes or a unit
            'at':{'x':NaN,'y':2}                    | at: x is NaN; it must be between -1000000000000 and 1000000000000
            'at':{'lat':91,'lon':2}                 | at: lat is 91; it must be between -90 and 90
            'At':{'x':1,'y':2}                      | at is missing, and "At" is not a field; did you mean "at"?
            'at':{'x':1,'y':2},'maxWait':-3         | maxWait is -3; it must be 0 or more
            'at':{'x':1,'y':2},'maxWait':1e999      | maxWait is Infinity; it must be a number from 0 to 1e12
            'at':{'x':1,'y':2},'id':'again'         | "id" is given twice; keep one
            'at':{'x':1,'y':2},'type':'target'      | type is "target", but this topic takes ride-request; send it to target-events
            'at':{'x':1,'y':2},'type':'ride_reqest' | type is "ride_reqest"; did you mean "ride-request"?
            'at':{'x':1,'y':2},'run':'a\\u001b[2J'  | run is "a\\u001b[2J"; it must be printable text, with no control characters
            'at':{'x':1,'y':2}} {                   | more follows the JSON object; send one object a record
            'at':{'x':1,'y':2                       | the JSON is cut short
            """)
    void refusalsNameTheFieldTheValueAndTheFix(String fields, String message) {
        assertThatThrownBy(() -> ride(fields))
                .isInstanceOf(InvalidRecordException.class)
                .hasMessage(message);
    }

    @Test
    void depthAndSizeAreBounded() {
        assertThatThrownBy(() -> ride("'a':" + "[".repeat(100))).hasMessageContaining("nesting depth");
        assertThatThrownBy(() -> ride("'a':'" + "x".repeat(Limits.RECORD_BYTES) + "'"))
                .hasMessageContaining("the limit is 262144");
    }

    @Property(tries = 3000, seed = "1")
    void damagedBytesGiveAnEventOrARefusal(@ForAll long seed) {
        Random random = new Random(seed);
        Event sample = Samples.EVENTS.get(random.nextInt(Samples.EVENTS.size()));
        byte[] bytes = EventJson.write(sample);
        for (int i = random.nextInt(3); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
        }
        try {
            Event event = EventJson.read(bytes, sample.type(), 0);
            assertThat(EventJson.read(EventJson.write(event))).isEqualTo(event);
        } catch (InvalidRecordException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContainPattern("\\p{Cntrl}");
        }
    }
}
