package dev.muster.service.stream;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * The zones of a task that have a window to watch, and the order in which they get its thread. At each turn every zone that keeps up takes
 * its step first. Those that are behind then take one step each, round and round, for as long as {@link ThreadShare} allows.
 */
final class ActiveZones {
    /** Nothing commits during a pass over the zones, so it must stay far below the transaction timeout. */
    static final Duration LONGEST_PASS = Duration.ofMillis(200);

    /** A window that has just been handed over is mostly solved in this time. Waiting for it saves an idle poll for each window. */
    private static final Duration BRIEF_WAIT = Duration.ofMillis(15);

    private final ThreadShare share;
    /** Whoever has waited longest for a step is first. */
    private final Set<RunningZone> zones = new LinkedHashSet<>();

    private long readAhead;
    private boolean changed;

    ActiveZones(ThreadShare share) {
        this.share = share;
    }

    void add(RunningZone zone) {
        zones.add(zone);
    }

    void clear() {
        zones.clear();
        countReadAhead(List.of());
    }

    /** Returns whether any zone has something to commit. */
    boolean turn(long now) {
        changed = false;
        long start = share.nanos();
        boolean mayCatchUp = share.mayCatchUp(start);
        List<RunningZone> behind = new ArrayList<>();
        for (RunningZone zone : List.copyOf(zones)) {
            if (zone.isBehind()) {
                behind.add(zone);
            } else if (share.nanos() - start < LONGEST_PASS.toNanos()) {
                step(zone, now);
            }
        }
        countReadAhead(behind);
        if (mayCatchUp && !behind.isEmpty()) {
            catchUp(behind, now);
        }
        return changed;
    }

    /** Whether a zone has more than one step's work waiting, while there is no live traffic. */
    boolean isBehindWithReplays() {
        return !share.isLive(share.nanos()) && zones.stream().anyMatch(RunningZone::isBehind);
    }

    private void catchUp(List<RunningZone> behind, long now) {
        long start = share.nanos();
        List<RunningZone> round = behind;
        while (!round.isEmpty()) {
            round = stepEach(round, now, start);
            if (!round.isEmpty() && !awaitAny(round, share.nanosLeft(start))) {
                break;
            }
        }
        share.caughtUp(start);
    }

    /** Returns the zones that may have more to do in this spell: none once its time is up. */
    private List<RunningZone> stepEach(List<RunningZone> round, long now, long start) {
        List<RunningZone> next = new ArrayList<>();
        for (RunningZone zone : round) {
            RunningZone.Step step = step(zone, now);
            if (share.nanosLeft(start) <= 0) {
                return List.of();
            }
            if (step == RunningZone.Step.CLOSED || (step == RunningZone.Step.SOLVING && zone.isWorthAwaiting(start))) {
                next.add(zone);
            }
        }
        return next;
    }

    private RunningZone.Step step(RunningZone zone, long now) {
        RunningZone.Step step = zone.step(now);
        changed |= step.published();
        zones.remove(zone);
        if (zone.isActive()) {
            zones.add(zone);
        }
        return step;
    }

    /** Returns whether one of the zones can take a step, at once or after a brief wait for its solve. */
    private static boolean awaitAny(List<RunningZone> round, long nanosLeft) {
        CompletableFuture<?>[] solves = round.stream()
                .map(RunningZone::unfinishedSolve)
                .filter(Objects::nonNull)
                .toArray(CompletableFuture<?>[]::new);
        if (solves.length < round.size()) {
            return true;
        }
        try {
            CompletableFuture.anyOf(solves).get(Math.min(nanosLeft, BRIEF_WAIT.toNanos()), TimeUnit.NANOSECONDS);
            return true;
        } catch (ExecutionException thrownAgainByItsStep) {
            return true;
        } catch (TimeoutException stillSolving) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void countReadAhead(List<RunningZone> behind) {
        long events = 0;
        for (RunningZone zone : behind) {
            events += zone.eventsHeld();
        }
        share.addReadAhead(events - readAhead);
        readAhead = events;
    }
}
