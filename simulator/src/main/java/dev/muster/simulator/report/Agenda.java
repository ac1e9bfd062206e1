package dev.muster.simulator.report;

import static java.util.Objects.requireNonNull;

import dev.muster.events.Announcement;
import dev.muster.events.Outcome;
import dev.muster.events.Terms;
import dev.muster.events.WindowSummary;
import dev.muster.simulator.Scenario;
import dev.muster.simulator.Script;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Knows the terms of the window that each zone's outcomes have reached. */
final class Agenda {
    private final Map<String, Deque<Announcement>> windows = new HashMap<>();

    Agenda(Scenario scenario) {
        for (Script script : scenario.scripts()) {
            windows.put(script.zone(), new ArrayDeque<>(script.announcements()));
        }
    }

    /** Must be shown every outcome once, in order. */
    Terms termsOf(Outcome outcome) {
        Deque<Announcement> left = requireNonNull(windows.get(outcome.zone()));
        return (outcome instanceof WindowSummary ? left.remove() : left.element()).terms();
    }
}
