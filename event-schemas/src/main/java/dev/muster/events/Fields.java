package dev.muster.events;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one JSON object. A value is judged only when it is asked for, because the contract ignores a
 * field that the record's type does not have, whatever it holds. A null counts as absent.
 */
final class Fields {
    private static final int MOST_FIELDS = 1024;

    /** What an unchecked field is read as if it holds no number of its kind. Every zone that uses the field refuses it. */
    private static final int UNUSABLE = -1;

    /** Stands for a value that was passed over unread. */
    private enum Skipped {
        ARRAY
    }

    /** An array that was read. */
    private record Items(List<Object> items) {}

    private String[] names = new String[8];
    private @Nullable Object[] values = new Object[8];
    private int size;
    /** A bit for each name, by its hash. Most fields that are asked for are absent, and this says so without a search. */
    private long hashBits;

    private Fields() {}

    /** Reads a record's value, which must be exactly one object. */
    static Fields parse(byte[] value) {
        return parse(value, "");
    }

    static Fields parse(byte[] value, String withArrays) {
        try (JsonParser json = Json.parser(value)) {
            if (json.nextToken() == null) {
                throw new InvalidRecordException("the record is empty; it must be one JSON object");
            }
            Fields fields = read(json, withArrays);
            if (json.nextToken() != null) {
                throw new InvalidRecordException("more follows the JSON object; send one object a record");
            }
            return fields;
        } catch (JsonProcessingException e) {
            throw new InvalidRecordException(Json.complaint(e));
        } catch (IOException e) {
            throw new InvalidRecordException("not valid JSON: the bytes are not UTF-8 text");
        }
    }

    /** Reads the object that starts at the parser's current token. */
    static Fields read(JsonParser json) throws IOException {
        return read(json, "");
    }

    /** Every array is skipped, except those at or under the field that is named. */
    static Fields read(JsonParser json, String withArrays) throws IOException {
        return read(json, withArrays, false);
    }

    private static Fields read(JsonParser json, String withArrays, boolean allArrays) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw notAnObject(json.getText());
        }
        Fields fields = new Fields();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            fields.add(name, value(json, allArrays || (!withArrays.isEmpty() && name.equals(withArrays))));
        }
        return fields;
    }

    private static InvalidRecordException notAnObject(String found) {
        return new InvalidRecordException("expected a JSON object, found " + Spelling.quote(found));
    }

    private static @Nullable Object value(JsonParser json, boolean withArrays) throws IOException {
        return switch (json.currentToken()) {
            case VALUE_STRING -> json.getText();
            case VALUE_NUMBER_INT -> json.getNumberValue();
            case VALUE_NUMBER_FLOAT -> Double.valueOf(json.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(json.getBooleanValue());
            case START_OBJECT -> read(json, "", withArrays);
            case START_ARRAY -> withArrays ? array(json) : skip(json);
            default -> null;
        };
    }

    private static Skipped skip(JsonParser json) throws IOException {
        json.skipChildren();
        return Skipped.ARRAY;
    }

    private static Items array(JsonParser json) throws IOException {
        List<Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(requireNonNullElse(value(json, true), "null"));
        }
        return new Items(items);
    }

    List<Object> items(String name) {
        Object value = require(name);
        if (value instanceof Items array) {
            return array.items;
        }
        throw wrong(name, value, "an array");
    }

    Fields[] objects(String name) {
        List<Object> items = items(name);
        Fields[] objects = new Fields[items.size()];
        for (int i = 0; i < objects.length; i++) {
            if (!(items.get(i) instanceof Fields object)) {
                throw notAnObject(String.valueOf(items.get(i)));
            }
            objects[i] = object;
        }
        return objects;
    }

    /** Tells of each unknown field that looks like a slip for a known one. */
    void warnOfSlips(List<String> known, Consumer<String> warnings) {
        warnOfSlips(known, List.of(), warnings);
    }

    /** {@code common} are known too, but are never suggested. */
    void warnOfSlips(List<String> known, List<String> common, Consumer<String> warnings) {
        for (String name : names()) {
            String near = known.contains(name) || common.contains(name) ? null : Spelling.nearest(name, known);
            if (near != null && !has(near)) {
                warnings.accept(
                        Spelling.quote(name) + " is not a field and is ignored; did you mean \"" + near + "\"?");
            }
        }
    }

    /** Null for anything but an object. */
    @Nullable
    Fields optionalObject(String name) {
        return get(name) instanceof Fields object ? object : null;
    }

    /** For a field that only some zones check: what is no number is read as {@link #UNUSABLE}. */
    @Nullable
    Double uncheckedNumber(String name) {
        if (!has(name)) {
            return null;
        }
        return isNumber(name) && Double.isFinite(number(name)) ? number(name) : UNUSABLE;
    }

    @Nullable
    Integer uncheckedCount(String name) {
        Double value = uncheckedNumber(name);
        if (value == null) {
            return null;
        }
        return value == value.intValue() ? value.intValue() : UNUSABLE;
    }

    private void add(String name, @Nullable Object value) {
        if (value == null) {
            return;
        }
        if (has(name)) {
            throw new InvalidRecordException(Spelling.quote(name) + " is given twice; keep one");
        }
        if (size == names.length) {
            if (size == MOST_FIELDS) {
                throw new InvalidRecordException("an object has more than " + MOST_FIELDS + " fields");
            }
            names = Arrays.copyOf(names, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        hashBits |= 1L << name.hashCode();
        names[size] = name;
        values[size++] = value;
    }

    private @Nullable Object get(String name) {
        int hash = name.hashCode();
        if ((hashBits & (1L << hash)) == 0) {
            return null;
        }
        for (int i = 0; i < size; i++) {
            if (names[i].hashCode() == hash && names[i].equals(name)) {
                return values[i];
            }
        }
        return null;
    }

    boolean has(String name) {
        return get(name) != null;
    }

    boolean isNumber(String name) {
        return get(name) instanceof Number;
    }

    List<String> names() {
        return Arrays.asList(names).subList(0, size);
    }

    private Object require(String name) {
        Object value = get(name);
        if (value != null) {
            return value;
        }
        for (String given : names()) {
            if (Spelling.nearest(given, List.of(name)) != null) {
                throw new InvalidRecordException(name + " is missing, and " + Spelling.quote(given)
                        + " is not a field; did you mean \"" + name + "\"?");
            }
        }
        throw new InvalidRecordException(name + " is missing; add it to the record");
    }

    /** Text; a whole number counts, since ids are often numeric. */
    String text(String name) {
        Object value = require(name);
        if (value instanceof String || (value instanceof Number && !(value instanceof Double))) {
            return value.toString();
        }
        throw wrong(name, value, "text in quotes");
    }

    double number(String name) {
        Object value = require(name);
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw wrong(name, value, value instanceof String ? "a number, without quotes or a unit" : "a number");
    }

    @Nullable
    Double optionalNumber(String name) {
        return has(name) ? number(name) : null;
    }

    double number(String name, double absent) {
        return has(name) ? number(name) : absent;
    }

    int count(String name) {
        double value = number(name);
        if (value != (int) value) {
            throw wrong(name, value, "a whole number up to " + Integer.MAX_VALUE);
        }
        return (int) value;
    }

    @Nullable
    Integer optionalCount(String name) {
        return has(name) ? count(name) : null;
    }

    boolean flag(String name) {
        Object value = get(name);
        if (value == null || value instanceof Boolean) {
            return Boolean.TRUE.equals(value);
        }
        throw wrong(name, value, "true or false, without quotes");
    }

    <T> T word(String name, T[] choices) {
        return Spelling.choose(name, text(name), choices);
    }

    long time() {
        return time("time");
    }

    long time(String name) {
        return time(name, require(name));
    }

    static long time(String name, Object value) {
        if (value instanceof String text) {
            return Times.parse(name, text);
        }
        if (value instanceof Number number && number.doubleValue() == Math.rint(number.doubleValue())) {
            return (long) number.doubleValue();
        }
        throw wrong(name, value, "like \"2026-06-20T18:00:00Z\", or whole epoch milliseconds");
    }

    Position position(String name) {
        Object value = require(name);
        if (!(value instanceof Fields at)) {
            throw wrong(name, value, "{\"x\":2,\"y\":5} or {\"lat\":40.7,\"lon\":-74.0}");
        }
        boolean planar = at.has("x") || at.has("y");
        try {
            String lat = at.spelling("lat", "latitude");
            String lon = at.spelling("lon", "lng", "longitude", "long");
            if (planar == (at.has(lat) || at.has(lon))) {
                throw new InvalidRecordException("it must have either x and y, or lat and lon");
            }
            return planar
                    ? new Position.Planar(at.number("x"), at.number("y"))
                    : new Position.Geo(at.number(lat), at.number(lon));
        } catch (InvalidRecordException e) {
            throw new InvalidRecordException(name + ": " + e.getMessage());
        }
    }

    @Nullable
    Position optionalPosition(String name) {
        return has(name) ? position(name) : null;
    }

    private String spelling(String... spellings) {
        for (String spelling : spellings) {
            if (has(spelling)) {
                return spelling;
            }
        }
        return spellings[0];
    }

    private static InvalidRecordException wrong(String name, Object value, String expected) {
        return new InvalidRecordException(name + " is " + described(value) + "; it must be " + expected);
    }

    private static String described(Object value) {
        if (value instanceof String text) {
            return Spelling.quote(text);
        }
        if (value instanceof Fields) {
            return "an object";
        }
        if (value instanceof Skipped || value instanceof Items) {
            return "an array";
        }
        return value instanceof Double number ? Json.number(number) : value.toString();
    }
}
