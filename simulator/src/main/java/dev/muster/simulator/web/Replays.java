package dev.muster.simulator.web;

import dev.muster.events.WindowSummary;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.kafka.Replay;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The replays that run in the background of a service. */
public final class Replays implements AutoCloseable {
    static final int MOST_AT_ONCE = 4;

    private static final int MOST_LISTED = 20;

    private final Cluster cluster;
    private final Semaphore slots = new Semaphore(MOST_AT_ONCE);
    private final Deque<Job> jobs = new ArrayDeque<>();

    /** One replay and how far it has come. */
    static final class Job {
        final String run;
        final long windows;
        final AtomicLong done = new AtomicLong();
        volatile String state = "running";
        volatile String message = "";
        volatile @Nullable Thread thread;

        Job(String run, long windows) {
            this.run = run;
            this.windows = windows;
        }

        void stop() {
            Thread running = thread;
            if (running != null) {
                running.interrupt();
            }
        }
    }

    public Replays(Cluster cluster) {
        this.cluster = cluster;
    }

    /** Null if too many are running. The scenario is read within the slot, since reading takes memory too. */
    @Nullable
    Job start(String stem, double pace, Callable<Scenario> reading) throws Exception {
        if (!slots.tryAcquire()) {
            return null;
        }
        Job job = null;
        try {
            Scenario scenario = reading.call();
            Job started = new Job(Replay.freshRun(stem), scenario.windows());
            Thread thread = new Thread(() -> play(started, scenario, pace), "muster-upload");
            thread.setDaemon(true);
            started.thread = thread;
            list(started);
            thread.start();
            job = started;
            return job;
        } finally {
            if (job == null) {
                slots.release();
            }
        }
    }

    private void play(Job job, Scenario scenario, double pace) {
        String state = "failed";
        try {
            new Replay(cluster, job.run, pace, Replay.USUAL_TIMEOUT)
                    .play(scenario, outcome -> job.done.addAndGet(outcome instanceof WindowSummary ? 1 : 0));
            state = "done";
        } catch (InterruptedException e) {
            state = "stopped";
        } catch (RuntimeException e) {
            job.message = String.valueOf(e.getMessage());
        } finally {
            slots.release();
            job.thread = null;
            job.state = state;
        }
    }

    private synchronized void list(Job job) {
        jobs.addFirst(job);
        if (jobs.size() > MOST_LISTED) {
            jobs.stream()
                    .filter(each -> each.thread == null)
                    .reduce((newer, older) -> older)
                    .ifPresent(jobs::remove);
        }
    }

    /** Newest first. */
    synchronized List<Job> jobs() {
        return List.copyOf(jobs);
    }

    @Override
    public void close() {
        jobs().forEach(Job::stop);
    }
}
