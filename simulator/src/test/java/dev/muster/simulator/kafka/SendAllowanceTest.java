package dev.muster.simulator.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SendAllowanceTest {
    private static final long SECOND = 1_000_000_000;

    private SendAllowance allowance = new SendAllowance(Lead.LONG);

    private int sendAllThatIsAllowed() {
        int sent = 0;
        for (; !allowance.isUsedUp(); sent++) {
            allowance.announced(1);
        }
        return sent;
    }

    @Test
    void promptAnswersDoubleItUpToItsLimit() {
        for (int expected : new int[] {5_000, 10_000, 20_000, 40_000, 80_000, 160_000, 200_000, 200_000}) {
            assertThat(sendAllThatIsAllowed()).isEqualTo(expected);
            allowance.answered(expected, 0);
        }
    }

    @Test
    void aShortLeadCountsOnlyTheLastFifthOfASecond() {
        allowance = new SendAllowance(Lead.SHORT);
        assertThat(sendAllThatIsAllowed()).isEqualTo(500);
        allowance.answered(400, 0);
        allowance.answered(100, SECOND / 4);
        assertThat(sendAllThatIsAllowed()).isEqualTo(500 + 100);
    }

    @Test
    void itShrinksWhenAnswersSlowDown() {
        allowance.answered(sendAllThatIsAllowed(), 0);
        assertThat(sendAllThatIsAllowed()).isEqualTo(10_000);
        // 9,000 are unanswered, and 5,000 + 1,000 may be.
        allowance.answered(1_000, 3 * SECOND);
        assertThat(sendAllThatIsAllowed()).isZero();
        // 6,000 are unanswered, and 5,000 + 4,000 may be.
        allowance.answered(3_000, 4 * SECOND);
        assertThat(sendAllThatIsAllowed()).isEqualTo(3_000);
    }
}
