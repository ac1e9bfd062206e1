package dev.muster.dashboard.replays;

import dev.muster.dashboard.admission.Cores;
import dev.muster.dashboard.admission.Cost;
import dev.muster.dashboard.admission.HeapBudget;
import dev.muster.dashboard.admission.NoRoomException;
import dev.muster.events.Limits;
import dev.muster.events.Reason;
import dev.muster.events.Spelling;
import dev.muster.events.Unserved;
import dev.muster.events.WindowSummary;
import dev.muster.formats.HeapMeter;
import dev.muster.simulator.FailureException;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.Simulator;
import dev.muster.simulator.kafka.Cluster;
import dev.muster.simulator.kafka.Replay;
import dev.muster.simulator.kafka.RunName;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.exceptions.HttpStatusException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;

/** The replays that run in the background of a service. */
public final class Replays implements AutoCloseable {
    private static final int MOST_AT_ONCE = 4;
    private static final int MOST_LISTED = 20;
    /** Only the latest keep their plans once they have ended. */
    private static final int MOST_PLANS = 4;

    private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);

    private final Cluster cluster;
    private final Simulator engine;
    private final HeapBudget budget;
    private final Cores cores = Cores.ofThisMachine();
    private final UploadedMaps maps;
    private final Deque<ReplayJob> jobs = new ArrayDeque<>();
    private volatile boolean closed;

    /** No other instance on the cluster may have this {@code instance} id. */
    public Replays(Cluster cluster, String instance, Simulator engine) {
        this(cluster, instance, engine, HeapBudget.ofThisHeap(MOST_AT_ONCE, Duration.ofMillis(Limits.LINGER_MILLIS)));
    }

    /** Its replays share the budget with whatever else is given it. */
    public Replays(Cluster cluster, String instance, Simulator engine, HeapBudget budget) {
        this.cluster = cluster;
        this.engine = engine;
        this.budget = budget;
        maps = new UploadedMaps(cluster, instance);
    }

    /** Plays until it ends or a viewer stops it, and is listed like an upload. */
    public ReplayJob play(String stem, double pace, Playable playable) throws InterruptedException {
        Cost cost = ReplayCost.of(playable.scenario()).forRuns(playable.runsAtOnce(), 0);
        ReplayJob job = launch(stem, pace, playable, budget.impose(cost), true);
        job.awaitEnd(Long.MAX_VALUE);
        if (job.state() == ReplayJob.State.FAILED) {
            throw new FailureException(job.message());
        }
        return job;
    }

    /**
     * Reads a scenario, and plays or queues it. The reading is admitted too, piece by piece.
     *
     * @throws NoRoomException if it is refused
     */
    ReplayJob start(String stem, double pace, Callable<Playable> reading) throws Exception {
        HeapBudget.Ticket ticket = budget.open();
        ReplayJob job = null;
        try (Cores.Turn unused = cores.take()) {
            ReadingCost read = new ReadingCost(ticket);
            Playable playable = HeapMeter.metered(read, reading).holding(read.inputBytes());
            ReplayCost cost = ReplayCost.of(playable.scenario());
            ticket.accept(cost.forRuns(playable.runsAtOnce(), playable.inputBytes()), cost.describe());
            job = launch(stem, pace, playable, ticket, false);
            return job;
        } finally {
            if (job == null) {
                ticket.close();
            }
        }
    }

    private ReplayJob launch(String stem, double pace, Playable playable, HeapBudget.Ticket ticket, boolean own) {
        Scenario scenario = playable.scenario();
        ReplayJob job = new ReplayJob(RunName.fresh(stem).text(), scenario.windows(), pace, own, ticket, this::ended);
        PlanRun plan = playable.plan() == null ? null : new PlanRun(job.run, playable);
        job.plan = plan;
        job.start(() -> replay(job, scenario), plan == null ? null : () -> plan.solve(scenario, engine, cores));
        list(job);
        return job;
    }

    private void replay(ReplayJob job, Scenario scenario) throws InterruptedException {
        new Replay(cluster, new RunName(job.run, false), job.pace, Replay.USUAL_TIMEOUT, engine)
                .play(job.own ? scenario : maps.claim(job.run, scenario), outcome -> {
                    if (outcome instanceof WindowSummary) {
                        job.windowClosed();
                    } else if (outcome instanceof Unserved left && left.reason() instanceof Reason.WindowFailed why) {
                        job.warn("window " + left.window() + " of zone " + left.zone() + " failed: " + why.message());
                    }
                });
    }

    private void ended(ReplayJob job, ReplayJob.State state) {
        if (state == ReplayJob.State.FAILED) {
            maps.release(job.run);
        }
    }

    private synchronized void list(ReplayJob job) {
        if (closed) {
            job.stop();
        }
        jobs.addFirst(job);
        if (jobs.size() > MOST_LISTED) {
            jobs.stream()
                    .filter(each -> !each.isWorking())
                    .reduce((newer, older) -> older)
                    .ifPresent(this::unlist);
        }
        jobs.stream()
                .filter(each -> each.plan != null)
                .skip(MOST_PLANS)
                .filter(each -> !each.isWorking())
                .toList()
                .forEach(ReplayJob::dropPlan);
    }

    private void unlist(ReplayJob job) {
        jobs.remove(job);
        job.dropPlan();
        maps.release(job.run);
    }

    /** Newest first. */
    synchronized List<ReplayJob> jobs() {
        return List.copyOf(jobs);
    }

    ReplayJob job(String run) {
        return jobs().stream()
                .filter(job -> job.run.equals(run))
                .findFirst()
                .orElseThrow(() -> new HttpStatusException(
                        HttpStatus.NOT_FOUND, "this instance has no replay " + Spelling.quote(run)));
    }

    PlanRun plan(String run) {
        PlanRun plan = job(run).plan;
        if (plan == null) {
            throw new HttpStatusException(
                    HttpStatus.NOT_FOUND,
                    "the replay " + Spelling.quote(run) + " has no plan, or is not among the last " + MOST_PLANS
                            + " that have");
        }
        return plan;
    }

    /** Stops them all, and gives them a moment to close their zones. */
    @Override
    public void close() {
        closed = true;
        jobs().forEach(ReplayJob::stop);
        long deadline = System.nanoTime() + TIME_TO_STOP.toNanos();
        try {
            for (ReplayJob job : jobs()) {
                job.awaitEnd(deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
