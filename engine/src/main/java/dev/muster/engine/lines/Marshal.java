package dev.muster.engine.lines;

import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides which vehicles come out of their rest at one moment: for a departure, to load, to carry riders on, or to fetch people. */
final class Marshal {
    /** The vehicles of a line that are ready and have yet to be considered, the longest rested first. There is at least one. */
    private record Spares(RunningLine line, Deque<LineVehicle> ready) {}

    private static final Comparator<Spares> FIRST_FREE =
            (a, b) -> RunningLine.FIRST_FREE.compare(a.ready.getFirst(), b.ready.getFirst());

    private final Traffic traffic;
    private final List<RunningLine> lines;
    private final long now;
    private @Nullable Outlook outlook;

    Marshal(Traffic traffic, List<RunningLine> lines, long now) {
        this.traffic = traffic;
        this.lines = lines;
        this.now = now;
    }

    void callUp() {
        for (RunningLine line : lines) {
            if (line.timetable != null) {
                runDepartures(line, line.timetable);
            }
            carryRidersOn(line, true);
        }
        load();
        fetch();
    }

    /** In a zone that has ended, nobody boards. */
    void deliver() {
        lines.forEach(line -> carryRidersOn(line, false));
    }

    /** A vehicle docks as soon as the hold allows if it has people to take, and otherwise just in time. */
    private void runDepartures(RunningLine line, Timetable timetable) {
        while (timetable.next() != Timetable.OVER) {
            long departure = timetable.next();
            long justInTime = departure - Math.min(line.stopTime, line.hold);
            if (now < departure - line.hold) {
                traffic.setAlarm(departure - line.hold);
                return;
            }
            LineVehicle vehicle = line.firstFree(now, departure);
            if (vehicle == null || (now < justInTime && !traffic.isWanted(line, vehicle, departure))) {
                traffic.setAlarm(justInTime);
                return;
            }
            traffic.rouse(line, vehicle, true);
            vehicle.departure = timetable.take();
            traffic.askForABay(line, vehicle);
        }
    }

    /** Riders who go through the first stop sit out its layover, and wait for a departure if their vehicle may yet run one. */
    private void carryRidersOn(RunningLine line, boolean mayBoard) {
        for (LineVehicle vehicle : List.copyOf(line.restingWithRiders)) {
            boolean works = mayBoard && vehicle.isOnDuty(now);
            Timetable timetable = line.timetable;
            if (vehicle.due > now || (works && timetable != null && vehicle.canRun(timetable.next()))) {
                continue;
            }
            traffic.rouse(line, vehicle, works && timetable == null);
            if (vehicle.boards && traffic.isWanted(line, vehicle, LineVehicle.NONE)) {
                traffic.askForABay(line, vehicle);
            } else {
                traffic.driveOn(line, vehicle);
            }
        }
    }

    private void load() {
        rouseWhile(
                line -> !line.stops.get(0).waiting.isEmpty(),
                (line, vehicle) -> traffic.isWanted(line, vehicle, LineVehicle.NONE),
                traffic::askForABay);
    }

    private void fetch() {
        rouseWhile(
                line -> line.stops.stream().skip(1).anyMatch(stop -> !stop.waiting.isEmpty()),
                (line, vehicle) -> outlook().claimsAnyone(line, vehicle),
                traffic::driveOn);
    }

    private Outlook outlook() {
        if (outlook == null) {
            outlook = new Outlook(lines, now);
        }
        return outlook;
    }

    /** Goes through the empty vehicles that are ready, on the lines that leave when full, the longest rested first. */
    private void rouseWhile(
            Predicate<RunningLine> hasAQueue,
            BiPredicate<RunningLine, LineVehicle> isNeeded,
            BiConsumer<RunningLine, LineVehicle> send) {
        Queue<Spares> byLine = new PriorityQueue<>(FIRST_FREE);
        for (RunningLine line : lines) {
            if (line.timetable == null && !line.resting.isEmpty() && hasAQueue.test(line)) {
                Deque<LineVehicle> ready = line.ready(now);
                if (!ready.isEmpty()) {
                    byLine.add(new Spares(line, ready));
                }
            }
        }
        while (!byLine.isEmpty()) {
            Spares spares = byLine.remove();
            LineVehicle vehicle = spares.ready.removeFirst();
            if (isNeeded.test(spares.line, vehicle)) {
                traffic.rouse(spares.line, vehicle, true);
                send.accept(spares.line, vehicle);
            } else {
                spares.ready.removeIf(vehicle::wouldTakeTheSameAs);
            }
            if (!spares.ready.isEmpty()) {
                byLine.add(spares);
            }
        }
    }
}
