package dev.muster.cli.process;

import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Standard error: notes, and below them how far the work has come. A short run shows no progress. After that, a terminal
 * has one line that is redrawn, and a log gets a plain line now and then. A clock drives it, so a step that is silent for
 * long is still shown.
 */
public final class StatusLine {
    private static final Duration TICK = Duration.ofMillis(200);
    private static final Duration QUIET_ON_A_TERMINAL = Duration.ofSeconds(1);
    private static final Duration QUIET_IN_A_LOG = Duration.ofSeconds(3);
    private static final Duration LEAST_LOG_GAP = Duration.ofSeconds(5);
    /** The gaps grow to this part of the time so far, so that a run of hours does not fill its log. */
    private static final int LOG_GAP_DIVISOR = 10;

    private static final String ERASE = "\r\033[K";

    /** A step that is under way. */
    interface Step {
        /** Its line, when the command has run for so long. */
        String describe(Duration elapsed, boolean terminal);
    }

    private final PrintStream out;
    private final boolean terminal;
    /** The last to begin is first, and is the one shown. */
    private final Deque<Step> steps = new ArrayDeque<>();

    private Duration elapsed = Duration.ZERO;
    private Duration due;
    private boolean drawn;

    public StatusLine(PrintStream out, boolean terminal) {
        this.out = out;
        this.terminal = terminal;
        due = terminal ? QUIET_ON_A_TERMINAL : QUIET_IN_A_LOG;
    }

    /** Ticks on the wall clock from now on. */
    void startTheClock() {
        long started = System.nanoTime();
        Thread clock = new Thread(
                () -> {
                    try {
                        while (true) {
                            Thread.sleep(TICK.toMillis());
                            tick(Duration.ofNanos(System.nanoTime() - started));
                        }
                    } catch (InterruptedException | OutOfMemoryError e) {
                        // The command goes on with no progress shown, and reports a full heap itself.
                    }
                },
                "muster-progress");
        clock.setDaemon(true);
        clock.start();
    }

    synchronized void tick(Duration sinceTheStart) {
        elapsed = sinceTheStart;
        Step step = steps.peek();
        if (step == null || elapsed.compareTo(due) < 0) {
            return;
        }
        if (terminal) {
            draw(step.describe(elapsed, true));
        } else {
            out.println(step.describe(elapsed, false));
            Duration gap = elapsed.dividedBy(LOG_GAP_DIVISOR);
            due = elapsed.plus(gap.compareTo(LEAST_LOG_GAP) > 0 ? gap : LEAST_LOG_GAP);
        }
    }

    /** As of the last tick. */
    synchronized Duration elapsed() {
        return elapsed;
    }

    boolean isTerminal() {
        return terminal;
    }

    synchronized void begin(Step step) {
        if (!steps.contains(step)) {
            steps.push(step);
        }
    }

    synchronized void end(Step step) {
        steps.remove(step);
        erase();
    }

    /** Prints a line that stays. */
    synchronized void note(String line) {
        erase();
        out.println(line);
    }

    /** For a terminal only. */
    synchronized void draw(String line) {
        out.print(ERASE + line);
        out.flush();
        drawn = true;
    }

    private void erase() {
        if (drawn) {
            out.print(ERASE);
            out.flush();
            drawn = false;
        }
    }
}
