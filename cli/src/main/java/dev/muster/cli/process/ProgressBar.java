package dev.muster.cli.process;

import dev.muster.events.Outcome;
import dev.muster.events.WindowSummary;
import dev.muster.formats.Figures;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** How far one piece of work has come, for the {@link StatusLine} to show until it is closed. Any thread may tell it. */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 30;
    private static final int STATUSES_A_LOG_LINE = 10;

    private final StatusLine line;
    private final String unit;
    private final long total;
    private final Duration began;
    private final AtomicLong done = new AtomicLong();
    private final StatusLine.Step shown = this::describe;
    private volatile @Nullable String step;

    /** With the unit "%", the share done is shown in place of a count. With no total, nothing is shown until it is told. */
    ProgressBar(StatusLine line, String unit, long total) {
        this.line = line;
        this.unit = unit;
        this.total = total;
        began = line.elapsed();
        if (total > 0) {
            line.begin(shown);
        }
    }

    public void advance(long steps) {
        done.addAndGet(steps);
    }

    /** Advances if the outcome ends a window. */
    public void countWindow(Outcome outcome) {
        if (outcome instanceof WindowSummary) {
            advance(1);
        }
    }

    /** Shows a line in the bar's place, at once. Off a terminal, every tenth is printed. */
    public void status(String text) {
        if (line.isTerminal()) {
            line.draw(text);
        } else if (done.incrementAndGet() % STATUSES_A_LOG_LINE == 0) {
            line.note(text);
        }
    }

    /** Names the step that is under way, and the share of it that is done: 0 if that is not known. */
    public void share(String name, double share) {
        step = name + (share == 0 ? "..." : ": " + (int) (100 * share) + "%");
        line.begin(shown);
    }

    private String describe(Duration elapsed, boolean terminal) {
        String named = step;
        if (named != null) {
            return named;
        }
        long count = Math.min(done.get(), total);
        String amount = unit.equals("%")
                ? 100 * count / total + "%"
                : Figures.count(count) + " of " + Figures.count(total) + " " + unit;
        long secondsLeft =
                count == 0 ? 0 : Math.round(elapsed.minus(began).toMillis() / 1000.0 * (total - count) / count);
        String left = secondsLeft == 0 ? "" : ", about " + secondsLeft + " s left";
        if (!terminal) {
            return amount + " done" + left;
        }
        int filled = (int) (WIDTH * count / total);
        return "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + amount + left;
    }

    /** Prints a line above the bar. */
    public void note(String text) {
        line.note(text);
    }

    @Override
    public void close() {
        line.end(shown);
    }
}
