package dev.muster.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class StatusLineTest {
    private static final String ERASE = "\r\033[K";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private Console console(boolean terminal) {
        return new Console(
                InputStream.nullInputStream(),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                terminal);
    }

    private static void tick(Console console, int fromSecond, int toSecond) {
        for (int second = fromSecond; second <= toSecond; second++) {
            console.status().tick(Duration.ofSeconds(second));
        }
    }

    @Test
    void aShortRunShowsNothing() {
        Console console = console(true);
        try (ProgressBar bar = console.progress("windows", 10)) {
            bar.advance(5);
            console.status().tick(Duration.ofMillis(900));
        }
        tick(console, 1, 20);
        assertThat(err.toString(UTF_8)).isEmpty();
    }

    @Test
    void aLogGetsAPlainLineAfterThreeSecondsAndThenEveryFive() {
        Console console = console(false);
        try (ProgressBar bar = console.progress("windows", 2000)) {
            bar.advance(500);
            tick(console, 0, 7);
            bar.advance(500);
            tick(console, 8, 12);
        }
        // A quarter in 3 s leaves 9 s, and half in 8 s leaves 8 s.
        assertThat(err.toString(UTF_8).lines())
                .containsExactly(
                        "500 of 2,000 windows done, about 9 s left", "1,000 of 2,000 windows done, about 8 s left");
        assertThat(out.size()).isZero();
    }

    @Test
    void anHourOfOneSilentStepIsShownWithoutFillingTheLog() {
        Console console = console(false);
        try (ProgressBar ignored = console.step("Reading trips.csv")) {
            tick(console, 0, 3600);
        }
        // 11 lines up to 53 s. The gaps then grow by a tenth, or a second more: ln(3600 / 53) / ln(1.1) = 44 at most.
        assertThat(err.toString(UTF_8).lines().toList())
                .containsOnly("Reading trips.csv...")
                .hasSizeBetween(45, 55);
    }

    @Test
    void aTerminalShowsTheInnermostStepAndErasesItForANoteAndAtTheEnd() {
        Console console = console(true);
        try (ProgressBar bar = console.progress("%", 300)) {
            bar.advance(100);
            try (ProgressBar map = console.progress("%", 0)) {
                map.share("Preparing the map", 0.5);
                tick(console, 1, 1);
                console.note("a warning");
            }
            tick(console, 2, 2);
        }
        // A third in 2 s leaves 4 s.
        assertThat(err.toString(UTF_8))
                .isEqualTo(ERASE + "Preparing the map: 50%" + ERASE + "a warning" + System.lineSeparator() + ERASE + "["
                        + "#".repeat(10) + "-".repeat(20) + "] 33%, about 4 s left" + ERASE);
    }
}
