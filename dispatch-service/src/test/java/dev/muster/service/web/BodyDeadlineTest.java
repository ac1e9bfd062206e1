package dev.muster.service.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micronaut.http.exceptions.HttpStatusException;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class BodyDeadlineTest {
    @Test
    void aBodyThatNeverEndsIsA408AndLeavesTheThreadFitForUse() throws IOException {
        try (PipedInputStream silent = new PipedInputStream(new PipedOutputStream())) {
            assertThatThrownBy(() -> BodyDeadline.within(Duration.ofMillis(1), silent::read))
                    .isInstanceOfSatisfying(
                            HttpStatusException.class,
                            e -> assertThat(e.getStatus().getCode()).isEqualTo(408));
        }
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void anotherFailureKeepsItsCause() {
        assertThatThrownBy(() -> BodyDeadline.within(Duration.ofHours(1), () -> {
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
    }
}
