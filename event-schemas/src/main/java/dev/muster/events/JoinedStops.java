package dev.muster.events;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pairs of places that some lines join. A party that goes between two of them queues for a line, and takes no cab. */
public final class JoinedStops {
    /** For each stop, the stops of all the lines that it is on. */
    private final Map<Position, Set<Position>> joined = new HashMap<>();

    /** Joins each of the line's stops to all its others. */
    public void add(Line line) {
        List<Position> places = line.stops().stream().map(Line.Stop::at).toList();
        for (Position place : places) {
            joined.computeIfAbsent(place, first -> new HashSet<>()).addAll(places);
        }
    }

    /** Whether these are two different stops of one line. */
    public boolean joins(Position from, @Nullable Position to) {
        Set<Position> others = joined.get(from);
        return others != null && others.contains(to) && !from.equals(to);
    }
}
