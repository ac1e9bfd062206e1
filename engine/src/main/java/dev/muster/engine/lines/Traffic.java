package dev.muster.engine.lines;

import static java.util.Objects.requireNonNull;

import dev.muster.engine.lines.LineVehicle.Phase;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Moves the vehicles of a zone's lines through continuous time, as a discrete-event simulation.
 *
 * <p>At each moment, vehicles that are done leave their bays, those that arrive choose whether to ask for one, free bays are given out,
 * and then the {@link Marshal} calls up resting vehicles. A docked vehicle always holds every waiting party that it can take, so a party's boarding is
 * certain from the moment that it is taken. Each step costs about the seats of the vehicles that queue at its stop.
 */
final class Traffic {
    /**
     * A party that a docked vehicle has just taken.
     *
     * @param order how many parties the vehicle has ever taken, with this one
     * @param leavesAt as far as is known
     */
    record Seat(WaitingParty party, RunningLine line, LineVehicle vehicle, int order, long boardsAt, long leavesAt) {}

    /** A vehicle's arrival, or its leaving a bay. The latter is out of date if more have boarded since. */
    private record Step(long time, boolean arrives, LineVehicle vehicle) {}

    private static final Comparator<Step> IN_ORDER = (a, b) -> {
        if (a.time != b.time) {
            return Long.compare(a.time, b.time);
        }
        if (a.arrives != b.arrives) {
            return Boolean.compare(a.arrives, b.arrives);
        }
        return a.vehicle.turn != b.vehicle.turn
                ? Long.compare(a.vehicle.turn, b.vehicle.turn)
                : LineVehicle.BY_ID.compare(a.vehicle, b.vehicle);
    };

    private final List<RunningLine> lines;
    private final Map<String, RunningLine> byName = new HashMap<>();
    private final List<BusStop> stops;
    private final VisitLog log;
    private final Consumer<Seat> seats;
    private final PriorityQueue<Step> steps = new PriorityQueue<>(IN_ORDER);
    /** The times at which a resting vehicle may come to be wanted, though nothing else happens. */
    private final TreeSet<Long> alarms = new TreeSet<>();
    /** By stop, at this moment: those whom the vehicles that queue there will not take. */
    private final Map<BusStop, BitSet> unprovided = new HashMap<>();

    private long now;
    private long turns;
    private boolean ending;

    Traffic(List<RunningLine> lines, List<BusStop> stops, long start, VisitLog log, Consumer<Seat> seats) {
        this.lines = lines;
        this.stops = stops;
        this.log = log;
        this.seats = seats;
        now = start;
        List<LineVehicle> atStops = new ArrayList<>();
        for (RunningLine line : lines) {
            byName.put(line.line.name(), line);
            for (LineVehicle vehicle : line.vehicles) {
                if (vehicle.phase == Phase.QUEUEING || vehicle.phase == Phase.DOCKED) {
                    atStops.add(vehicle);
                } else {
                    resume(line, vehicle);
                }
            }
        }
        atStops.sort(Comparator.comparingLong(vehicle -> vehicle.turn));
        atStops.forEach(vehicle -> resume(lineOf(vehicle), vehicle));
    }

    private void resume(RunningLine line, LineVehicle vehicle) {
        turns = Math.max(turns, vehicle.turn);
        switch (vehicle.phase) {
            case RESTING -> {
                line.addResting(vehicle);
                setAlarm(Math.max(vehicle.due, vehicle.duty.from()));
            }
            case DRIVING -> steps.add(new Step(vehicle.due, true, vehicle));
            case QUEUEING -> line.stops.get(vehicle.stop).queueing.add(vehicle);
            case DOCKED -> {
                line.stops.get(vehicle.stop).docked.add(vehicle);
                steps.add(new Step(leavesAt(line, vehicle), false, vehicle));
            }
        }
    }

    private RunningLine lineOf(LineVehicle vehicle) {
        return requireNonNull(byName.get(vehicle.line));
    }

    void setAlarm(long time) {
        if (time > now) {
            alarms.add(time);
        }
    }

    /** Settles everything from the present to just before the end, which is then the present. */
    void runUntil(long end) {
        while (now < end) {
            settle();
            long nextStep = steps.isEmpty() ? Long.MAX_VALUE : steps.element().time;
            Long nextAlarm = alarms.higher(now);
            now = Math.min(end, Math.min(nextStep, nextAlarm == null ? Long.MAX_VALUE : nextAlarm));
        }
    }

    /** The parties that the window has heard of join their queues, and the vehicles in the bays take whom they can. */
    void letNewPartiesJoin() {
        for (BusStop stop : stops) {
            stop.letNewPartiesJoin();
            stop.docked.forEach(this::load);
        }
    }

    /** Nobody more boards, and each vehicle goes on only until it has set everyone down. */
    void finish() {
        ending = true;
        stops.forEach(stop -> stop.waiting.clear());
        runUntil(Long.MAX_VALUE);
    }

    private void settle() {
        unprovided.clear();
        do {
            while (!steps.isEmpty() && steps.element().time <= now) {
                Step step = steps.remove();
                LineVehicle vehicle = step.vehicle;
                if (step.arrives) {
                    arrive(lineOf(vehicle), vehicle);
                } else if (vehicle.phase == Phase.DOCKED && leavesAt(lineOf(vehicle), vehicle) <= now) {
                    leaveBay(lineOf(vehicle), vehicle);
                }
            }
            stops.forEach(this::giveOutBays);
            Marshal marshal = new Marshal(this, lines, now);
            if (ending) {
                marshal.deliver();
            } else {
                marshal.callUp();
            }
        } while (!steps.isEmpty() && steps.element().time <= now);
    }

    private void arrive(RunningLine line, LineVehicle vehicle) {
        if (ending && vehicle.aboard() == 0) {
            return;
        }
        beginVisit(vehicle);
        boolean setsDown = vehicle.riders[vehicle.stop] > 0;
        if (vehicle.stop == 0) {
            vehicle.boards = setsDown && goesStraightOn(line, vehicle);
        }
        if (setsDown || (vehicle.boards && isWanted(line, vehicle, LineVehicle.NONE))) {
            askForABay(line, vehicle);
        } else {
            moveOn(line, vehicle);
        }
    }

    /** Whether a vehicle that sets people down at the first stop may load in the same call. If so, it takes on the departure. */
    private boolean goesStraightOn(RunningLine line, LineVehicle vehicle) {
        Timetable timetable = line.timetable;
        if (line.layover > 0 || !vehicle.isOnDuty(now) || ending) {
            return false;
        }
        if (timetable == null) {
            return true;
        }
        boolean isFirstFree = vehicle.aboard() > vehicle.riders[0] || line.firstFree(now, timetable.next()) == null;
        if (!isFirstFree || timetable.next() - line.hold > now || !vehicle.canRun(timetable.next())) {
            return false;
        }
        vehicle.departure = timetable.take();
        return true;
    }

    /** Takes a vehicle out of its rest. It must then ask for a bay, or drive on. */
    void rouse(RunningLine line, LineVehicle vehicle, boolean boards) {
        line.removeResting(vehicle);
        vehicle.boards = boards;
        beginVisit(vehicle);
    }

    private void beginVisit(LineVehicle vehicle) {
        vehicle.visits++;
        vehicle.arrivedAt = now;
    }

    /** Whether it would take someone for whom the vehicles that are there or queueing have no room. */
    boolean isWanted(RunningLine line, LineVehicle vehicle, long departure) {
        BusStop stop = line.stops.get(vehicle.stop);
        return !stop.waiting.isEmpty()
                && Loading.trial(line, vehicle, departure, now, (BitSet)
                                unprovided(stop).clone())
                        > 0;
    }

    private BitSet unprovided(BusStop stop) {
        return unprovided.computeIfAbsent(stop, key -> {
            BitSet pool = (BitSet) stop.waiting.clone();
            stop.queueing.forEach(ahead -> provide(ahead, pool));
            return pool;
        });
    }

    private int provide(LineVehicle queueing, BitSet pool) {
        return queueing.boards ? Loading.trial(lineOf(queueing), queueing, queueing.departure, now, pool) : 0;
    }

    void askForABay(RunningLine line, LineVehicle vehicle) {
        BusStop stop = line.stops.get(vehicle.stop);
        vehicle.phase = Phase.QUEUEING;
        vehicle.turn = ++turns;
        stop.queueing.add(vehicle);
        BitSet pool = unprovided.get(stop);
        if (pool != null) {
            provide(vehicle, pool);
        }
        log.stays(line, vehicle);
        giveOutBays(stop);
    }

    private void giveOutBays(BusStop stop) {
        while (stop.hasAFreeBay() && !stop.queueing.isEmpty()) {
            LineVehicle vehicle = stop.queueing.removeFirst();
            boolean stillNeedsIt = vehicle.riders[vehicle.stop] > 0
                    || vehicle.departure != LineVehicle.NONE
                    || provide(vehicle, (BitSet) stop.waiting.clone()) > 0;
            if (stillNeedsIt) {
                dock(lineOf(vehicle), vehicle, stop);
            } else {
                moveOn(lineOf(vehicle), vehicle);
            }
        }
    }

    private void dock(RunningLine line, LineVehicle vehicle, BusStop stop) {
        stop.docked.add(vehicle);
        vehicle.phase = Phase.DOCKED;
        vehicle.dockedAt = now;
        vehicle.alighted = vehicle.riders[vehicle.stop];
        vehicle.riders[vehicle.stop] = 0;
        vehicle.boarded = 0;
        vehicle.alightStart = now + line.stopTime;
        vehicle.alightEnd = vehicle.alightStart + line.alight * vehicle.alighted;
        vehicle.due = vehicle.alightEnd;
        if (!load(vehicle)) {
            planToLeave(line, vehicle);
        }
    }

    /** Returns whether it took anyone. */
    private boolean load(LineVehicle vehicle) {
        if (!vehicle.boards) {
            return false;
        }
        RunningLine line = lineOf(vehicle);
        List<Loading.Taken> taken = Loading.load(line, vehicle, now);
        if (taken.isEmpty()) {
            return false;
        }
        for (Loading.Taken each : taken) {
            int size = each.party().size();
            vehicle.riders[line.exit(vehicle.stop, each.party().to())] += size;
            vehicle.boarded += size;
            vehicle.due = each.boardsAt() + line.board * size;
        }
        long leaves = leavesAt(line, vehicle);
        for (Loading.Taken each : taken) {
            vehicle.parties++;
            seats.accept(new Seat(each.party(), line, vehicle, vehicle.parties, each.boardsAt(), leaves));
        }
        planToLeave(line, vehicle);
        return true;
    }

    private void planToLeave(RunningLine line, LineVehicle vehicle) {
        log.stays(line, vehicle);
        steps.add(new Step(leavesAt(line, vehicle), false, vehicle));
    }

    /** When a docked vehicle leaves, unless more come for it. */
    private static long leavesAt(RunningLine line, LineVehicle vehicle) {
        if (vehicle.departure != LineVehicle.NONE) {
            return Math.max(vehicle.due, vehicle.departure);
        }
        int aboard = vehicle.aboard();
        boolean holds = vehicle.stop == 0 && vehicle.boards && aboard > 0 && aboard < vehicle.duty.seats();
        return holds
                ? Math.max(vehicle.due, Math.min(vehicle.dockedAt + line.hold, vehicle.duty.until()))
                : vehicle.due;
    }

    private void leaveBay(RunningLine line, LineVehicle vehicle) {
        line.stops.get(vehicle.stop).docked.remove(vehicle);
        moveOn(line, vehicle);
    }

    /** Ends a visit. Only a vehicle that has begun a round goes on from the first stop. */
    private void moveOn(RunningLine line, LineVehicle vehicle) {
        boolean hasBegunARound = vehicle.departure != LineVehicle.NONE || (vehicle.boards && vehicle.aboard() > 0);
        if (vehicle.stop > 0 || hasBegunARound) {
            driveOn(line, vehicle);
        } else {
            // One that was to load has had its layover.
            rest(line, vehicle, vehicle.boards ? now : now + line.layover);
        }
    }

    private void rest(RunningLine line, LineVehicle vehicle, long until) {
        log.rests(line, vehicle, now);
        vehicle.phase = Phase.RESTING;
        vehicle.due = until;
        line.addResting(vehicle);
        setAlarm(Math.max(until, vehicle.duty.from()));
    }

    void driveOn(RunningLine line, LineVehicle vehicle) {
        long arrives = now + line.legMillis(vehicle.stop, vehicle);
        log.leaves(line, vehicle, now, arrives);
        vehicle.phase = Phase.DRIVING;
        vehicle.stop = line.after(vehicle.stop);
        vehicle.due = arrives;
        vehicle.departure = LineVehicle.NONE;
        steps.add(new Step(arrives, true, vehicle));
    }
}
