package dev.muster.roads.fields;

import dev.muster.roads.graph.Globe;
import java.util.List;

/**
 * A point in the units of {@link Globe}.
 *
 * @param narrowing how long a unit of longitude is here, as a share of a unit of latitude
 */
record Spot(int lat, int lon, double narrowing) {
    static final double CENTIMETRES_PER_UNIT = 100 * Math.toRadians(Globe.RADIUS) / Globe.UNITS_PER_DEGREE;
    /** How far a spot is moved to get it off a line: about 2 cm. */
    static final int NUDGE = 2;

    static Spot at(int lat, int lon) {
        return new Spot(lat, lon, StrictMath.cos(Math.toRadians(Globe.degrees(lat))));
    }

    /** Point {@code index} of a line. */
    static Spot of(int[] line, int index) {
        return at(line[2 * index], line[2 * index + 1]);
    }

    /** A piece of a walk, which is a whole number of centimetres, and the same both ways. */
    int centimetresTo(Spot other) {
        return (int) (CENTIMETRES_PER_UNIT * Math.sqrt(squaredUnitsTo(other)) + 0.5);
    }

    /** False only if {@link #centimetresTo} is at least so many. It takes no square root. */
    boolean mayBeWithin(int centimetres, Spot other) {
        return centimetres > 0
                && CENTIMETRES_PER_UNIT * CENTIMETRES_PER_UNIT * squaredUnitsTo(other)
                        < (double) centimetres * centimetres;
    }

    private double squaredUnitsTo(Spot other) {
        double north = (double) other.lat - lat;
        double east = ((double) other.lon - lon) * (narrowing + other.narrowing) / 2;
        return north * north + east * east;
    }

    /** Moved by so many centimetres. */
    Spot moved(double north, double east) {
        return at(
                lat + (int) Math.round(north / CENTIMETRES_PER_UNIT),
                lon + (int) Math.round(east / CENTIMETRES_PER_UNIT / narrowing));
    }

    /** At this share of the way to the other, which may be above 1. */
    Spot towards(Spot other, double share) {
        return at(
                lat + (int) Math.round(share * ((double) other.lat - lat)),
                lon + (int) Math.round(share * ((double) other.lon - lon)));
    }

    /** The eight spots that are a nudge away, row by row from the south-west. */
    List<Spot> around() {
        return List.of(
                at(lat - NUDGE, lon - NUDGE),
                at(lat - NUDGE, lon),
                at(lat - NUDGE, lon + NUDGE),
                at(lat, lon - NUDGE),
                at(lat, lon + NUDGE),
                at(lat + NUDGE, lon - NUDGE),
                at(lat + NUDGE, lon),
                at(lat + NUDGE, lon + NUDGE));
    }
}
