package dev.muster.events;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.UTF8JsonGenerator;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Muster's dialect of JSON: bounded on the way in, and the same bytes on every JDK on the way out. */
public final class Json {
    private static final double LARGEST_WHOLE = 1e15;

    private Json() {}

    /** Something that writes JSON. */
    @FunctionalInterface
    public interface Content {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /** A parser that keeps to {@link Limits}. */
    public static JsonParser parser(Reader text) throws IOException {
        return Factory.INSTANCE.createParser(text);
    }

    static JsonParser parser(byte[] value) throws IOException {
        return Factory.INSTANCE.createParser(value);
    }

    /** A generator that puts nothing between values and leaves {@code out} open. */
    public static JsonGenerator generator(OutputStream out) throws IOException {
        return Factory.INSTANCE.createGenerator(out);
    }

    public static byte[] bytes(Content content) {
        ByteArrayBuilder out = new ByteArrayBuilder(320);
        try (JsonGenerator json = generator(out)) {
            content.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The shortest text that reads back as {@code value}, with no ".0" on a whole number. */
    public static String number(double value) {
        return isWhole(value) ? Long.toString((long) value) : NumberOutput.toString(value, true);
    }

    /** Writes a numeric field, or nothing for null. */
    public static void number(JsonGenerator json, String name, @Nullable Double value) throws IOException {
        if (value != null) {
            number(json, name, value.doubleValue());
        }
    }

    public static void number(JsonGenerator json, String name, double value) throws IOException {
        // A caller's own generator may be for a binary format, which would take the digits for text.
        if (ShortDecimal.fits(value) && json instanceof UTF8JsonGenerator) {
            char[] text = new char[ShortDecimal.MOST_CHARACTERS];
            int start = ShortDecimal.spell(value, text);
            json.writeFieldName(name);
            json.writeNumber(text, start, text.length - start);
        } else if (isWhole(value)) {
            json.writeNumberField(name, (long) value);
        } else {
            json.writeNumberField(name, value);
        }
    }

    /** Writes a position field, or nothing for null. */
    public static void position(JsonGenerator json, String name, @Nullable Position at) throws IOException {
        if (at == null) {
            return;
        }
        json.writeObjectFieldStart(name);
        if (at instanceof Position.Geo geo) {
            number(json, "lat", geo.lat());
            number(json, "lon", geo.lon());
        } else {
            number(json, "x", at.x());
            number(json, "y", at.y());
        }
        json.writeEndObject();
    }

    /** What is wrong with the text, without the parser's advice on its own settings. */
    public static String complaint(JsonProcessingException e) {
        String message = String.valueOf(e.getOriginalMessage());
        if (message.startsWith("Unexpected end-of-input")) {
            return "the JSON is cut short";
        }
        return "not valid JSON: "
                + Spelling.printable(message.replaceAll(
                        "(?s), from `[^`]*`| \\((for|start marker at|not recognized as) .*|: enable .*", ""));
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE;
    }

    /** Apart, so that formatting a number does not load the parser. */
    private static final class Factory {
        static final JsonFactory INSTANCE = new JsonFactoryBuilder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Limits.JSON_DEPTH)
                        .maxStringLength(4 * Limits.RECORD_BYTES)
                        .maxNameLength(1024)
                        .build())
                // Read only so that validation can refuse them by field name.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .rootValueSeparator("")
                .build();
    }

    /** Leaves the field out if it is false. */
    static void flag(JsonGenerator json, String name, boolean value) throws IOException {
        if (value) {
            json.writeBooleanField(name, true);
        }
    }

    /** Leaves the field out if it is null. */
    static void text(JsonGenerator json, String name, @Nullable String value) throws IOException {
        if (value != null) {
            json.writeStringField(name, value);
        }
    }
}
