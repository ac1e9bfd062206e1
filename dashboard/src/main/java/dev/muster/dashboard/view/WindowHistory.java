package dev.muster.dashboard.view;

import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Assignment;
import dev.muster.events.Causes;
import dev.muster.events.Decision;
import dev.muster.events.Reason;
import dev.muster.events.Unserved;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A zone's closed windows by cursor, and their decisions by request. Its zone's lock guards it. */
final class WindowHistory {
    private static final int MISSED_WINDOWS = 6;

    private final NavigableMap<Long, ClosedWindow> frames = new TreeMap<>();
    private final Map<String, Decided> decisions = new HashMap<>();

    record Decided(Decision outcome, long cursor) {}

    void add(ClosedWindow frame) {
        frames.put(frame.cursor(), frame);
        frame.decisions().forEach(decision -> decisions.put(decision.request(), new Decided(decision, frame.cursor())));
    }

    /** Hands over the id of each request whose decision goes with them. */
    void dropOlderHalf(Consumer<String> forgotten) {
        for (int drop = frames.size() / 2; drop > 0; drop--) {
            for (Decision decision : frames.pollFirstEntry().getValue().decisions()) {
                decisions.remove(decision.request());
                forgotten.accept(decision.request());
            }
        }
    }

    /** Oldest first, and not a copy. */
    Collection<ClosedWindow> all() {
        return frames.values();
    }

    ClosedWindow first() {
        return frames.firstEntry().getValue();
    }

    ClosedWindow last() {
        return frames.lastEntry().getValue();
    }

    @Nullable
    ClosedWindow at(long cursor) {
        return frames.get(cursor);
    }

    /** With this id, if one is given. */
    @Nullable
    ClosedWindow latest(@Nullable String id) {
        return frames.descendingMap().values().stream()
                .filter(frame -> id == null || frame.summary().window().equals(id))
                .findFirst()
                .orElse(null);
    }

    @Nullable
    Decided decisionOf(String request) {
        return decisions.get(request);
    }

    /** The requests that the few windows before this one left unserved. */
    List<Decision> missedBefore(ClosedWindow frame) {
        return frames.headMap(frame.cursor(), false).descendingMap().values().stream()
                .limit(MISSED_WINDOWS)
                .flatMap(earlier -> earlier.decisions().stream())
                .filter(Unserved.class::isInstance)
                .toList();
    }

    Causes causesUpTo(ClosedWindow frame) {
        return frames.headMap(frame.cursor(), true).values().stream()
                .map(ClosedWindow::causes)
                .reduce(Causes.NONE, Causes::plus);
    }

    /** A group's number holds within the window that its reason comes from. */
    List<Decision> group(Decided decision) {
        if (!(decision.outcome instanceof Unserved unserved
                && unserved.reason() instanceof Reason.Outnumbered shortage)) {
            return List.of();
        }
        String window = requireNonNullElse(unserved.asOf(), unserved.window());
        return frames.headMap(decision.cursor, true).descendingMap().values().stream()
                .limit(unserved.asOf() == null ? 1 : 2)
                .flatMap(frame -> frame.decisions().stream())
                .filter(other -> isInGroup(other, window, shortage))
                .toList();
    }

    private static boolean isInGroup(Decision decision, String window, Reason.Outnumbered shortage) {
        if (decision instanceof Assignment job) {
            return job.window().equals(window) && Objects.equals(job.shortage(), shortage.shortage());
        }
        return decision instanceof Unserved left
                && left.reason().equals(shortage)
                && requireNonNullElse(left.asOf(), left.window()).equals(window);
    }
}
