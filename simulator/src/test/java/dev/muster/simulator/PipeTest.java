package dev.muster.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.muster.events.Outcome;
import dev.muster.events.Position;
import dev.muster.events.Reason;
import dev.muster.events.Unserved;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class PipeTest {
    private static final int AHEAD = 4 * Pipe.BATCH;
    private static final int MOST_AHEAD = AHEAD + Pipe.BATCH;

    private static Outcome outcome(int number) {
        return new Unserved(
                "run", "zone", "w1", 0, "r" + number, new Position.Planar(0, 0), new Reason.NoResource(), 0, null);
    }

    @Test
    void theReaderGetsEveryOutcomeInOrder() {
        List<Outcome> sent = IntStream.range(0, 2 * MOST_AHEAD + 7)
                .mapToObj(PipeTest::outcome)
                .toList();
        List<Outcome> read = new ArrayList<>();
        try (Pipe<Outcome> pipe = new Pipe<>(AHEAD, read::add)) {
            sent.forEach(pipe);
            pipe.finish();
            assertThat(read).isEqualTo(sent);
        }
    }

    @Test
    void aReadersFailureStopsTheWriterAndNothingMoreIsRead() {
        UncheckedIOException full = new UncheckedIOException(new IOException("no space left"));
        for (int count : List.of(1, 2 * MOST_AHEAD)) {
            AtomicInteger sent = new AtomicInteger();
            AtomicInteger read = new AtomicInteger();
            assertThatThrownBy(() -> {
                        try (Pipe<Outcome> pipe = new Pipe<>(AHEAD, outcome -> {
                            read.incrementAndGet();
                            throw full;
                        })) {
                            while (sent.get() < count) {
                                pipe.accept(outcome(sent.incrementAndGet()));
                            }
                            pipe.finish();
                        }
                    })
                    .isSameAs(full);
            assertThat(read).hasValue(1);
            assertThat(sent).hasValueLessThanOrEqualTo(MOST_AHEAD);
        }
    }

    /** As in a full heap, nothing can be made of this error: not even a wrapper, which would ask for its words. */
    private static final class FullHeap extends OutOfMemoryError {
        private static final long serialVersionUID = 1;

        @Override
        public String getMessage() {
            throw new OutOfMemoryError();
        }
    }

    @Test
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aReaderThatRunsOutOfMemoryDoesNotLeaveTheWriterWaiting() {
        try (Pipe<Outcome> pipe = new Pipe<>(AHEAD, outcome -> {
            throw new FullHeap();
        })) {
            pipe.accept(outcome(1));
            assertThat(catchThrowable(pipe::finish).getClass()).isEqualTo(FullHeap.class);
        }
    }
}
