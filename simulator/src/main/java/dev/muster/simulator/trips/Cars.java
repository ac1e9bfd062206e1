package dev.muster.simulator.trips;

import dev.muster.events.Position;
import dev.muster.simulator.BadInputException;
import dev.muster.simulator.read.Source;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A fleet for a trip file: so many cars at a sample of its pickups, or cars at given places. */
public record Cars(int size, @Nullable Map<String, Position> places) {
    public static final int MOST = 1_000_000;

    public static Cars sampled(long size) {
        if (size < 1 || size > MOST) {
            throw new BadInputException("--fleet is " + size + "; it must be from 1 to " + MOST + " cars");
        }
        return new Cars((int) size, null);
    }

    public static Cars from(Source source) {
        Map<String, Position> places = Places.read(source, true);
        return new Cars(places.size(), places);
    }
}
