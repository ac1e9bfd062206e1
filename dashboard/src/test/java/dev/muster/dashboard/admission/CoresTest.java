package dev.muster.dashboard.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class CoresTest {
    private final Cores cores = new Cores(1);

    @Test
    void anotherJobGetsTheCoreOnlyWhenTheFirstGivesWay() throws Exception {
        AtomicBoolean givingWay = new AtomicBoolean();
        FutureTask<Boolean> other = new FutureTask<>(() -> {
            try (Cores.Turn unused = cores.take()) {
                return givingWay.get();
            }
        });
        try (Cores.Turn turn = cores.take()) {
            Thread thread = new Thread(other);
            thread.start();
            while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
                Thread.yield();
            }
            givingWay.set(true);
            turn.giveWay();
            assertThat(other.get()).isTrue();
        }
    }

    @Test
    void aCancelledJobEndsAtItsNextStepAndFreesItsCore() throws InterruptedException {
        try (Cores.Turn turn = cores.take()) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(turn::giveWay).isInstanceOf(CancellationException.class);
        }
        assertThat(Thread.interrupted()).isTrue();
        cores.take().close();
    }
}
