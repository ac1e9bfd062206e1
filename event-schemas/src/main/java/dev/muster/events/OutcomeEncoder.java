package dev.muster.events;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes outcomes for the topic one after another, for one thread. The bytes are those of {@link OutcomeJson#write(Outcome)}.
 *
 * <p>Most outcomes are assignments, and those of one window all start alike. So that start is kept, and the rest is put straight after it.
 * Any other outcome is left to {@link OutcomeJson}, and so is an assignment with a name that needs an escape.
 */
public final class OutcomeEncoder {
    private static final byte[] REQUEST = field("request");
    private static final byte[] RESOURCE = field("resource");
    private static final byte[] ETA = field("eta");
    private static final byte[] ORDER = field("order");
    private static final byte[] AT = field("at");
    private static final byte[] FROM = field("from");
    private static final byte[] WAITED = field("waited");
    private static final byte[] TO = field("to");
    private static final byte[] RIDE_TIME = field("rideTime");
    private static final byte[] DISTANCE = field("distance");
    private static final byte[] RIDE_DISTANCE = field("rideDistance");
    private static final byte[] DIRECT_TIME = field("directTime");
    private static final byte[] SHORTAGE = field("shortage");
    private static final byte[] LINE = field("line");
    private static final byte[] PASSENGERS = field("passengers");
    private static final byte[] X = "{\"x\":".getBytes(US_ASCII);
    private static final byte[] Y = field("y");
    private static final byte[] LAT = "{\"lat\":".getBytes(US_ASCII);
    private static final byte[] LON = field("lon");

    /** For all that follows the start: three names, and fifteen numbers of up to 25 characters with their fields. */
    private static final int ROOM = 3 * Limits.NAME_LENGTH + 1024;

    private final char[] decimal = new char[ShortDecimal.MOST_CHARACTERS];
    private @Nullable Outcome started;
    private int startLength;
    private byte[] bytes = {};
    private int length;
    private boolean isPlain;

    private static byte[] field(String name) {
        return (",\"" + name + "\":").getBytes(US_ASCII);
    }

    public byte[] write(Outcome outcome) {
        byte[] plain = outcome instanceof Assignment assignment ? writeIfPlain(assignment) : null;
        return plain != null ? plain : OutcomeJson.write(outcome);
    }

    byte @Nullable [] writeIfPlain(Assignment assignment) {
        start(assignment);
        text(REQUEST, assignment.request());
        text(RESOURCE, assignment.resource());
        number(ETA, assignment.eta());
        number(ORDER, assignment.order());
        position(AT, assignment.at());
        position(FROM, assignment.from());
        number(WAITED, assignment.waited());
        position(TO, assignment.to());
        optionalNumber(RIDE_TIME, assignment.rideTime());
        optionalNumber(DISTANCE, assignment.distance());
        optionalNumber(RIDE_DISTANCE, assignment.rideDistance());
        optionalNumber(DIRECT_TIME, assignment.directTime());
        optionalNumber(SHORTAGE, assignment.shortage());
        if (assignment.boarding() != null) {
            text(LINE, assignment.boarding().line());
            number(PASSENGERS, assignment.boarding().passengers());
        }
        bytes[length++] = '}';
        return isPlain ? Arrays.copyOf(bytes, length) : null;
    }

    private void start(Assignment assignment) {
        if (started == null
                || started.time() != assignment.time()
                || !started.window().equals(assignment.window())
                || !started.zone().equals(assignment.zone())
                || !started.run().equals(assignment.run())) {
            byte[] closed = Json.bytes(json -> {
                OutcomeJson.writeStart(json, assignment, true);
                json.writeEndObject();
            });
            started = assignment;
            startLength = closed.length - 1;
            if (bytes.length < startLength + ROOM) {
                bytes = new byte[startLength + ROOM];
            }
            System.arraycopy(closed, 0, bytes, 0, startLength);
        }
        length = startLength;
        isPlain = true;
    }

    private void text(byte[] field, String text) {
        if (text.length() > Limits.NAME_LENGTH) {
            isPlain = false;
            return;
        }
        append(field);
        bytes[length++] = '"';
        append(text);
        bytes[length++] = '"';
    }

    private void position(byte[] field, @Nullable Position at) {
        if (at == null) {
            return;
        }
        append(field);
        if (at instanceof Position.Geo geo) {
            number(LAT, geo.lat());
            number(LON, geo.lon());
        } else {
            number(X, at.x());
            number(Y, at.y());
        }
        bytes[length++] = '}';
    }

    private void optionalNumber(byte[] field, @Nullable Number value) {
        if (value != null) {
            number(field, value.doubleValue());
        }
    }

    private void number(byte[] field, double value) {
        append(field);
        if (value == (int) value) {
            length = NumberOutput.outputInt((int) value, bytes, length);
        } else if (ShortDecimal.fits(value)) {
            for (int at = ShortDecimal.spell(value, decimal); at < decimal.length; at++) {
                bytes[length++] = (byte) decimal[at];
            }
        } else {
            isPlain &= Double.isFinite(value);
            append(Json.number(value));
        }
    }

    private void append(byte[] part) {
        System.arraycopy(part, 0, bytes, length, part.length);
        length += part.length;
    }

    private void append(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                isPlain = false;
            }
            bytes[length + i] = (byte) c;
        }
        length += text.length();
    }
}
