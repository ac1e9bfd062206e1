package dev.muster.dashboard.replays;

import static java.util.Objects.requireNonNullElse;

import dev.muster.dashboard.admission.HeapBudget;
import dev.muster.simulator.kafka.Lead;
import dev.muster.simulator.kafka.Pace;
import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One replay in the background, and how far it has come. One thread plays it, and for a plan a second works out the figures. Both wait
 * for its ticket's turn. It holds that until both have ended, and gives it back before its state says so.
 */
public final class ReplayJob {
    /** Its name in the API is in lower case. */
    public enum State {
        RUNNING,
        DONE,
        STOPPED,
        FAILED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Ends early if its thread is interrupted. */
    interface Work {
        void run() throws IOException, InterruptedException;
    }

    final String run;
    final double firstPace;
    final Pace pace;
    /** Whether a command started it, and not a request. */
    final boolean own;

    volatile @Nullable PlanRun plan;

    private final long windows;
    private final AtomicLong done = new AtomicLong();
    private final HeapBudget.Ticket ticket;
    private final BiConsumer<ReplayJob, State> onEnd;
    private final Set<Thread> working = new HashSet<>();
    private @Nullable Thread player;
    private State ending = State.RUNNING;
    private String message = "";
    private boolean stopAsked;
    private boolean figuresWanted;

    /** {@code onEnd} must not block. */
    ReplayJob(
            String run,
            long windows,
            double pace,
            boolean own,
            HeapBudget.Ticket ticket,
            BiConsumer<ReplayJob, State> onEnd) {
        this.run = run;
        this.windows = windows;
        firstPace = pace;
        this.pace = new Pace(pace, own ? Lead.LONG : Lead.SHORT);
        this.own = own;
        this.ticket = ticket;
        this.onEnd = onEnd;
    }

    /** Comes before anyone else can see the job, so that a stop always finds its threads. */
    synchronized void start(Work playing, @Nullable Work figures) {
        player = begin(playing, state -> ending = state);
        if (figures != null) {
            begin(figures, state -> {});
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only the latency of live windows rests on it.
    private Thread begin(Work work, Consumer<State> ended) {
        Thread thread = new Thread(
                () -> {
                    State state = State.FAILED;
                    try {
                        state = attempt(work);
                    } finally {
                        finish(state, ended);
                    }
                },
                "muster-upload");
        thread.setDaemon(true);
        thread.setPriority(own ? Thread.NORM_PRIORITY : Thread.MIN_PRIORITY);
        working.add(thread);
        thread.start();
        return thread;
    }

    private State attempt(Work work) {
        try {
            ticket.awaitTurn();
            work.run();
            return State.DONE;
        } catch (InterruptedException | CancellationException e) {
            return State.STOPPED;
        } catch (IOException | RuntimeException e) {
            return failed(requireNonNullElse(e.getMessage(), e.toString()));
        } catch (OutOfMemoryError e) {
            return failed(
                    "the service ran out of memory; run it with muster solve, or give the service more with -Xmx");
        }
    }

    /** An interrupt comes out of Kafka's clients and of files as many kinds of failure. */
    private synchronized State failed(String cause) {
        if (stopAsked || ending == State.FAILED) {
            return State.STOPPED;
        }
        message = cause;
        return State.FAILED;
    }

    private synchronized void finish(State state, Consumer<State> ended) {
        working.remove(Thread.currentThread());
        ended.accept(state);
        if (ending == State.FAILED) {
            plan = null;
            working.forEach(Thread::interrupt);
        }
        if (working.isEmpty()) {
            // A thread that has ended may still hold its work, and so the scenario.
            player = null;
            giveBackTheTicket();
            onEnd.accept(this, ending);
        }
        notifyAll();
    }

    private void giveBackTheTicket() {
        PlanRun kept = plan;
        if (kept == null) {
            ticket.close();
        } else {
            ticket.closeKeeping(kept::dropInput);
        }
    }

    /** For one that has ended. */
    void dropPlan() {
        plan = null;
        ticket.close();
    }

    synchronized void stop() {
        stopPlaying();
        figuresWanted = false;
        working.stream().filter(thread -> !thread.equals(player)).forEach(Thread::interrupt);
    }

    /** A plan's figures are still worked out, to stand beside the next run's. */
    synchronized void stopPlaying() {
        // A second interrupt would cut short the closing of its zones.
        if (!stopAsked) {
            stopAsked = true;
            figuresWanted = true;
            if (player != null) {
                player.interrupt();
            }
        }
    }

    synchronized boolean isWorking() {
        return !working.isEmpty();
    }

    /** Returns when it is no longer running, or after so long. */
    synchronized void awaitEnd(long mostNanos) throws InterruptedException {
        long began = System.nanoTime();
        for (long left = mostNanos; left > 0 && state() == State.RUNNING; ) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
            left = mostNanos - (System.nanoTime() - began);
        }
    }

    void windowClosed() {
        done.incrementAndGet();
    }

    public synchronized State state() {
        return isWorking() && !figuresWanted ? State.RUNNING : ending;
    }

    /** One that waits for its turn counts as running. */
    boolean isQueued() {
        return state() == State.RUNNING && ticket.isQueued();
    }

    /** Only the first warning is kept. */
    synchronized void warn(String warning) {
        message = message.isEmpty() ? warning : message;
    }

    /** Why it, one of its windows, or the working out of its figures failed. */
    synchronized String message() {
        return message;
    }

    public long windows() {
        return windows;
    }

    /** How many of its windows have been decided. */
    public long done() {
        return done.get();
    }
}
