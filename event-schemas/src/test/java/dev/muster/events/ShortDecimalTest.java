package dev.muster.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ShortDecimalTest {
    private static void assertWrittenAsJacksonWould(double value) {
        byte[] written = Json.bytes(json -> {
            json.writeStartObject();
            Json.number(json, "n", value);
            json.writeEndObject();
        });
        String due = value == Math.rint(value) ? Long.toString((long) value) : NumberOutput.toString(value, true);
        assertThat(new String(written, UTF_8)).isEqualTo("{\"n\":" + due + "}");
    }

    @Test
    void decimalsOfEveryLengthAndTheirNeighboursHaveTheShortestText() {
        Random random = new Random(1);
        DoubleStream drawn =
                DoubleStream.generate(() -> (double) random.nextLong((long) Math.pow(10, 1 + random.nextInt(14)))
                        / Math.pow(10, random.nextInt(10)));
        DoubleStream.concat(
                        DoubleStream.of(0.001, 0.0009999, 0.002, 1.0000001, 9_999_999.999_999_9, 10_000_000.5),
                        drawn.limit(5000))
                .flatMap(value -> DoubleStream.of(value, -value, Math.nextUp(value), Math.nextDown(value)))
                .forEach(ShortDecimalTest::assertWrittenAsJacksonWould);
    }

    @Test
    void positionsAndTimesAreShort() {
        assertThat(DoubleStream.of(41.1690001, -8.676, 0.001, 2699.999)).allMatch(ShortDecimal::fits);
        assertThat(DoubleStream.of(41.16900001, 3, Double.NaN, 0.1 + 0.2)).noneMatch(ShortDecimal::fits);
    }
}
