package dev.muster.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** {@link EventJson} is the reference: the reader must give the same event, or the same refusal. */
class EventReaderTest {
    private static final int RECORDS = 400;
    private static final String MARKS = "{}[]\",:.-+eE019 \t\n\\\0\177xtn";
    private static final String[] ODD_VALUES = {
        "null",
        "true",
        "false",
        "truest",
        "[]",
        "{}",
        "''",
        "'7'",
        "'é'",
        "'a\\'b'",
        "'a\\u0041'",
        "'free'",
        "'taxi'",
        "0",
        "-0",
        "-0.0",
        "00",
        "01",
        "1.",
        ".5",
        "-",
        "+1",
        "1e3",
        "2.5",
        "-1",
        "NaN",
        "2147483648",
        "9007199254740993",
        "253402300800000",
        "18446744073709551616",
        "{'x':1}",
        "{'x':1,'x':2}",
        "{'y':1,'x':2}",
        "{'x':1,'lon':2}",
        "{'x':1,'y':2,'lat':3}",
        "{'lat':91,'lon':0}",
        "'2026-02-30T00:00:00Z'"
    };
    private static final String[] ODD_NAMES = {"id", "at", "line", "until", "capacity", "rate", "note", "ids", "", "zon"
    };

    @Property(tries = 150)
    void aStreamOfRecordsIsReadAsTheCodecReadsEach(@ForAll long seed) {
        Random random = new Random(seed);
        EventReader reader = new EventReader();
        int plain = 0;
        EventType type = EventType.RIDE_REQUEST;
        List<String[]> fields = fields(random, type);
        String space = "";
        for (int i = 0; i < RECORDS; i++) {
            if (random.nextInt(4) == 0) {
                type = pick(random, EventType.values());
                fields = fields(random, type);
                space = pick(random, "", "", " ", "\r\n\t");
            }
            byte[] value = damaged(random, record(varied(random, fields, fields(random, type)), space));
            assertReadAlike(reader, value, type, i);
            plain += new EventReader().readIfPlain(value, type, i) == null ? 0 : 1;
        }
        // A good part are sound and plain. With none, the codec would only be compared with itself.
        assertThat(plain).isGreaterThan(RECORDS / 10);
    }

    private static void assertReadAlike(EventReader reader, byte[] value, EventType type, long timestamp) {
        assertThat(result(() -> reader.read(value, type, timestamp)))
                .as(() -> type + " " + new String(value, UTF_8))
                .isEqualTo(result(() -> EventJson.read(value, type, timestamp)));
    }

    @Test
    void neighboursShareWhatTheyRepeatAndNothingElse() {
        EventReader reader = new EventReader();
        Event first = reader.readIfPlain(
                json("{'zone':'z', 'id':'1', 'at':{'x':1.25,'y':-2}, 'run':'a', 'time':5}"), EventType.TARGET, 77);
        Event second = reader.readIfPlain(
                json("{'zone':'z', 'at': {'lon': 3, 'lat': 4}, 'id': '2' }\n"), EventType.TARGET, 77);

        assertThat(first).isEqualTo(new Target("a", "z", "1", 5, new Position.Planar(1.25, -2)));
        assertThat(second).isEqualTo(new Target("live", "z", "2", 77, new Position.Geo(4, 3)));
        assertThat(second.zone()).isSameAs(first.zone());
    }

    @Test
    void aPlainRecordOverTheLimitIsRefused() {
        byte[] value = json("{'zone':'z','id':'1','at':{'x':1,'y':2}}" + " ".repeat(Limits.RECORD_BYTES));

        assertThat(result(() -> new EventReader().read(value, EventType.TARGET, 0)))
                .isEqualTo("the record has " + value.length + " bytes; the limit is " + Limits.RECORD_BYTES);
    }

    private static Object result(Supplier<Event> reading) {
        try {
            return reading.get();
        } catch (InvalidRecordException e) {
            return e.getMessage();
        }
    }

    /** Each is a name and a value. */
    private static List<String[]> fields(Random random, EventType type) {
        boolean geo = random.nextBoolean();
        List<String[]> fields = new ArrayList<>();
        String[][] usual = {
            {"zone", pick(random, "'z'", "'z1'", "'z '")},
            {"id", "'r" + random.nextInt(100) + "'"},
            {"at", position(random, geo)},
            {"kind", "'" + (random.nextBoolean() ? "taxi" : pick(random, ResourcePosition.Kind.values())) + "'"},
            {"speed", number(random)}
        };
        String[][] optional = {
            {"type", "'" + (random.nextInt(20) == 0 ? pick(random, EventType.values()) : type) + "'"},
            {"run", pick(random, "'a'", "'ab'")},
            {"time", pick(random, "'2026-06-20T18:00:00Z'", "'2026-06-20 18:00:01.5'", "1781978400000", "-5.0")},
            {"to", position(random, geo)},
            {"rideTime", number(random)},
            {"maxWait", number(random)},
            {"cancelled", pick(random, "true", "false")},
            {"passengers", pick(random, "3", "0", "-2", "4.0")},
            {"maxDelay", number(random)},
            {"status", pick(random, "'free'", "'offline'")},
            {"seats", pick(random, "4", "0", "50")}
        };
        Arrays.stream(usual).filter(field -> random.nextInt(20) > 0).forEach(fields::add);
        Arrays.stream(optional).filter(field -> random.nextBoolean()).forEach(fields::add);
        Collections.shuffle(fields, random);
        return fields;
    }

    /** Mostly the same fields in the same order, as one producer writes them, but with some values from the others. */
    private static List<String[]> varied(Random random, List<String[]> usual, List<String[]> others) {
        List<String[]> fields = new ArrayList<>(usual);
        for (String[] other : others) {
            fields.replaceAll(field -> field[0].equals(other[0]) && random.nextInt(4) == 0 ? other : field);
        }
        int place = random.nextInt(fields.size());
        switch (random.nextInt(16)) {
            case 0, 1 -> fields.set(place, new String[] {fields.get(place)[0], pick(random, ODD_VALUES)});
            case 2 -> fields.add(place, new String[] {pick(random, ODD_NAMES), pick(random, ODD_VALUES)});
            case 3 -> fields.set(place, others.get(0));
            case 4 -> fields.remove(place);
            default -> {}
        }
        return fields;
    }

    private static byte[] record(List<String[]> fields, String space) {
        List<String> pairs = fields.stream()
                .map(field -> space + "'" + field[0] + "'" + space + ":" + space + field[1] + space)
                .toList();
        return json(space + "{" + String.join(",", pairs) + "}" + space);
    }

    private static String position(Random random, boolean geo) {
        String form = geo ? pick(random, "{'lat':%s,'lon':-%s}", "{'lon':%s, 'lat':%s}") : "{'x':-%s,'y':%s}";
        return form.formatted(number(random), number(random));
    }

    /** From 1 to 90, with up to 20 places. */
    private static String number(Random random) {
        StringBuilder number = new StringBuilder().append(1 + random.nextInt(89));
        if (random.nextInt(3) > 0) {
            number.append('.');
            random.ints(1 + random.nextInt(20), 0, 10).forEach(number::append);
        }
        return number.toString();
    }

    /** One in four has a byte changed, added or taken out, or is cut short. */
    private static byte[] damaged(Random random, byte[] value) {
        String text = new String(value, UTF_8);
        int at = random.nextInt(text.length() + 1);
        String before = text.substring(0, at);
        String after = text.substring(Math.min(at + 1, text.length()));
        char mark = MARKS.charAt(random.nextInt(MARKS.length()));
        return switch (random.nextInt(16)) {
            case 0 -> (before + mark + after).getBytes(UTF_8);
            case 1 -> (before + mark + text.substring(at)).getBytes(UTF_8);
            case 2 -> (before + after).getBytes(UTF_8);
            case 3 -> before.getBytes(UTF_8);
            default -> value;
        };
    }

    private static byte[] json(String text) {
        return text.replace('\'', '"').getBytes(UTF_8);
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
