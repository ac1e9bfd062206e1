package dev.muster.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** {@link OutcomeJson} is the reference: the writer must give the same bytes. */
class OutcomeEncoderTest {
    private static final int ASSIGNMENTS = 200;
    private static final String LONGEST_NAME = "n".repeat(Limits.NAME_LENGTH);
    private static final String[] ODD_NAMES = {
        "a\"b", "a\\b", "a/b", "é", "\n", "\177", "🚕", "", LONGEST_NAME, LONGEST_NAME.repeat(9)
    };
    private static final double[] ODD_NUMBERS = {
        -0.0,
        1e-3,
        9e-4,
        1e7,
        1e7 + 0.5,
        Integer.MIN_VALUE,
        0x1p31,
        1e15,
        -Double.MAX_VALUE,
        Double.NaN,
        Double.POSITIVE_INFINITY
    };

    @Property(tries = 100)
    void aStreamOfAssignmentsIsWrittenAsTheCodecWritesEach(@ForAll long seed) {
        Random random = new Random(seed);
        OutcomeEncoder writer = new OutcomeEncoder();
        int plain = 0;
        for (int i = 0; i < ASSIGNMENTS; i++) {
            Assignment assignment = assignment(random);
            assertThat(new String(writer.write(assignment), UTF_8))
                    .isEqualTo(new String(OutcomeJson.write(assignment), UTF_8));
            plain += writer.writeIfPlain(assignment) == null ? 0 : 1;
        }
        // Most are plain. With none, the codec would only be compared with itself.
        assertThat(plain).isGreaterThan(ASSIGNMENTS / 2);
    }

    @Test
    void everyKindOfOutcomeIsWritten() {
        OutcomeEncoder writer = new OutcomeEncoder();
        Samples.OUTCOMES.forEach(outcome -> assertThat(writer.write(outcome)).isEqualTo(OutcomeJson.write(outcome)));
    }

    @Test
    void theLongestPlainAssignmentHasRoom() {
        double number = -Double.MIN_NORMAL;
        Position at = new Position.Geo(number, number);
        String name = LONGEST_NAME;
        int count = Integer.MIN_VALUE;
        Assignment longest = new Assignment(
                name,
                name,
                name,
                1,
                name,
                name,
                number,
                count,
                at,
                at,
                number,
                at,
                number,
                count,
                number,
                number,
                number,
                new Assignment.Boarding(name, count));

        assertThat(new OutcomeEncoder().writeIfPlain(longest)).isEqualTo(OutcomeJson.write(longest));
    }

    private static Assignment assignment(Random random) {
        return new Assignment(
                name(random, 1),
                name(random, 1),
                name(random, 1),
                random.nextInt(10) == 0 ? random.nextInt() : 0,
                name(random, 1000),
                name(random, 1000),
                number(random),
                random.nextInt(5),
                position(random),
                position(random),
                number(random),
                random.nextBoolean() ? null : position(random),
                random.nextBoolean() ? null : number(random),
                random.nextBoolean() ? null : random.nextInt(),
                random.nextBoolean() ? null : number(random),
                random.nextBoolean() ? null : number(random),
                random.nextBoolean() ? null : number(random),
                random.nextBoolean() ? null : new Assignment.Boarding(name(random, 3), random.nextInt(9)));
    }

    private static String name(Random random, int choices) {
        return random.nextInt(20) == 0 ? ODD_NAMES[random.nextInt(ODD_NAMES.length)] : "n-" + random.nextInt(choices);
    }

    private static Position position(Random random) {
        return random.nextBoolean()
                ? new Position.Geo(ordinary(random), ordinary(random))
                : new Position.Planar(ordinary(random), ordinary(random));
    }

    private static double number(Random random) {
        return random.nextInt(10) == 0 ? ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)] : ordinary(random);
    }

    /** From -90 to 90, with up to 16 places. */
    private static double ordinary(Random random) {
        double scale = Math.pow(10, random.nextInt(17));
        return Math.rint(random.nextDouble(-90, 90) * scale) / scale;
    }
}
