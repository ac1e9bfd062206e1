package dev.muster.analysis.size;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BracketTest {
    @Example
    void aFleetThatServesInProportionIsFoundInOneRoundAfterTheOpening() {
        // Each vehicle serves 1 in 1,150.5, so 98% takes 0.98 × 1,150.5 = 1,127.49.
        Dial dial = new Dial(Dial.Kind.COUNT, "n", "", "", 2000, 50_000);
        Bracket bracket = Bracket.from(new Floor(dial, 1000, null, null, false));
        for (long value : bracket.next()) {
            double margin = Math.min(1, (double) value / 1150.5) - 0.98;
            bracket.record(value, margin >= 0, margin);
        }
        assertThat(bracket.next()).containsExactly(1127L, 1128L);
    }

    @Property(tries = 2000, seed = "1")
    void itEndsOnAPassWithAFailJustBelowOrHasTriedTheMost(@ForAll long seed) {
        Random random = new Random(seed);
        Dial.Kind kind = Dial.Kind.values()[random.nextInt(Dial.Kind.values().length)];
        Dial dial = new Dial(kind, "n", "", "", 1 + random.nextInt(60), 60 + random.nextInt(5000));
        int enough = random.nextInt(1 + random.nextInt(7000));
        int luck = random.nextInt(3) * 4;
        Map<Long, Boolean> tried = new HashMap<>();
        // The floor or the guess may be on either side of the answer.
        long hint = dial.within(random.nextInt(1 + random.nextInt(3000)));
        Bracket bracket = random.nextBoolean()
                ? Bracket.from(new Floor(dial, hint, null, null, false))
                : Bracket.around(dial, List.of(hint));
        for (List<Long> round = bracket.next(); !round.isEmpty(); round = bracket.next()) {
            for (long value : round) {
                assertThat(value).isBetween(dial.least(), dial.most());
                assertThat(tried.put(value, value >= enough + random.nextInt(1 + luck)))
                        .isNull();
                // The margins may mislead by any amount.
                double margin = (tried.get(value) ? 1 : -1) * random.nextDouble();
                bracket.record(value, tried.get(value), margin);
            }
        }
        Long least = bracket.least();
        assertThat(tried).hasSizeLessThan(50);
        if (least == null) {
            assertThat(tried).containsKey(dial.most()).doesNotContainValue(true);
        } else {
            assertThat(least).isBetween(Math.max(dial.least(), enough), Math.max(dial.least(), enough + luck));
            assertThat(least == dial.least() || !tried.get(least - 1)).isTrue();
        }
    }
}
