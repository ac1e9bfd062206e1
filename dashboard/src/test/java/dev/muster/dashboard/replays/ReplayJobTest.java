package dev.muster.dashboard.replays;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.dashboard.admission.HeapBudget;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class ReplayJobTest {
    private static final ReplayJob.Work ENDLESS = () -> new CountDownLatch(1).await();

    private final Semaphore freed = new Semaphore(0);
    private final ReplayJob job = new ReplayJob(
            "r",
            10,
            1,
            false,
            new HeapBudget(100, 1, Duration.ZERO, System::nanoTime).open(),
            (ended, state) -> freed.release());

    private ReplayJob.State end() throws InterruptedException {
        job.awaitEnd(Long.MAX_VALUE);
        return job.state();
    }

    @Test
    void aStopAtOnceEndsBothThreadsAndFreesTheSlotFirst() throws InterruptedException {
        job.start(ENDLESS, ENDLESS);
        job.stop();
        assertThat(end()).isEqualTo(ReplayJob.State.STOPPED);
        assertThat(freed.availablePermits()).isOne();
    }

    @Test
    void whateverAStopIsWrappedInItIsAStop() throws InterruptedException {
        ReplayJob.Work wrapping = () -> {
            try {
                ENDLESS.run();
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        };
        job.start(wrapping, wrapping);
        job.stop();
        assertThat(end()).isEqualTo(ReplayJob.State.STOPPED);
        assertThat(job.message()).isEmpty();
    }

    @Test
    void aSecondStopLetsItCloseItsZones() throws InterruptedException {
        CountDownLatch closing = new CountDownLatch(1);
        CountDownLatch mayClose = new CountDownLatch(1);
        job.start(
                () -> {
                    try {
                        ENDLESS.run();
                    } finally {
                        closing.countDown();
                        mayClose.await();
                        job.windowClosed();
                    }
                },
                null);
        job.stop();
        closing.await();
        job.stop();
        mayClose.countDown();
        assertThat(end()).isEqualTo(ReplayJob.State.STOPPED);
        assertThat(job.done()).isOne();
    }

    @Test
    void aRunThatIsReplacedStopsWhileItsFiguresGoOn() throws InterruptedException {
        job.start(ENDLESS, ENDLESS);
        job.stopPlaying();
        assertThat(end()).isEqualTo(ReplayJob.State.STOPPED);
        assertThat(freed.availablePermits()).isZero();
        job.stop();
        freed.acquire();
        assertThat(job.state()).isEqualTo(ReplayJob.State.STOPPED);
    }

    @Test
    void runningOutOfMemoryIsToldAndEndsTheFiguresToo() throws InterruptedException {
        job.start(
                () -> {
                    throw new OutOfMemoryError();
                },
                ENDLESS);
        assertThat(end()).isEqualTo(ReplayJob.State.FAILED);
        assertThat(job.message()).contains("ran out of memory", "-Xmx");
        assertThat(freed.availablePermits()).isOne();
    }

    @Test
    void aFailureKeepsItsCause() throws InterruptedException {
        job.start(
                () -> {
                    throw new IOException("no broker");
                },
                null);
        assertThat(end()).isEqualTo(ReplayJob.State.FAILED);
        job.stop();
        assertThat(job.state() + ": " + job.message()).isEqualTo("failed: no broker");
    }
}
