package dev.muster.analysis.size.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.formats.TimeSpan;
import java.util.List;
import org.junit.jupiter.api.Test;

class DutyTest {
    private static final Duty TWO_SHIFTS =
            new Duty(List.of(new TimeSpan(10_000, 20_000), new TimeSpan(30_000, 40_000)));

    /** A line's stop time need not be whole seconds. 10 s + 2.5 s is widened to 12 s, as in the span that a proof prints. */
    @Test
    void theFirstShiftBeginsAfterTheApproachOnAWholeSecond() {
        assertThat(TWO_SHIFTS.after(2500).shifts().get(0).start()).isEqualTo(12_000);
        assertThat(TWO_SHIFTS.touches(2500, 0, 12_000)).isTrue();
        assertThat(TWO_SHIFTS.touches(2500, 0, 11_999)).isFalse();
    }

    /** 10 s + 10.5 s is past the first shift's end at 20 s, and the second is not put off. */
    @Test
    void anApproachLongerThanTheFirstShiftLeavesOnlyTheOthers() {
        assertThat(TWO_SHIFTS.after(10_500).shifts()).containsExactly(new TimeSpan(30_000, 40_000));
        assertThat(TWO_SHIFTS.touches(10_500, 0, 29_999)).isFalse();
        assertThat(TWO_SHIFTS.touches(10_500, 0, 30_000)).isTrue();
    }
}
