package dev.muster.roads.graph;

import java.util.Arrays;

/**
 * The point of a line that is nearest to a place. The globe is taken as flat around the place.
 *
 * @param line as {@link Globe#along} takes it
 * @param segment the point lies between the line's point of this number and the next, {@code within} of the way along
 * @param metres from the place to the point
 * @param along the metres from the line's start to the point, of {@code length} in all
 */
public record LinePoint(int[] line, int segment, double within, double metres, double along, double length) {
    private static final double METRES_PER_UNIT = Globe.METRES_PER_DEGREE / Globe.UNITS_PER_DEGREE;

    /** Measures lines from one place. */
    public static final class From {
        private final double lat;
        private final double lon;
        private final double eastward;

        public From(double latitude, double longitude) {
            lat = latitude * Globe.UNITS_PER_DEGREE;
            lon = longitude * Globe.UNITS_PER_DEGREE;
            eastward = METRES_PER_UNIT * StrictMath.cos(Math.toRadians(latitude));
        }

        private double east(int units) {
            double apart = units - lon;
            return eastward
                    * (Math.abs(apart) > Globe.UNITS_PER_TURN / 2
                            ? apart - Math.copySign(Globe.UNITS_PER_TURN, apart)
                            : apart);
        }

        private double north(int units) {
            return METRES_PER_UNIT * (units - lat);
        }

        /** The line has two points or more. */
        public LinePoint to(int[] line) {
            int segment = 0;
            double within = 0;
            double leastSquare = Double.POSITIVE_INFINITY;
            double along = 0;
            double length = 0;
            for (int i = 0; i + 3 < line.length; i += 2) {
                double x = east(line[i + 1]);
                double y = north(line[i]);
                double dx = east(line[i + 3]) - x;
                double dy = north(line[i + 2]) - y;
                double square = dx * dx + dy * dy;
                double share = square == 0 ? 0 : Math.max(0, Math.min(1, -(x * dx + y * dy) / square));
                x += share * dx;
                y += share * dy;
                double step = Math.sqrt(square);
                if (x * x + y * y < leastSquare) {
                    leastSquare = x * x + y * y;
                    segment = i / 2;
                    within = share;
                    along = length + share * step;
                }
                length += step;
            }
            return new LinePoint(line, segment, within, Math.sqrt(leastSquare), along, length);
        }
    }

    /** How much of the line lies before the point, from 0 to 1. */
    public double share() {
        return length == 0 ? 0 : along / length;
    }

    /** In the units of {@link Globe}, as is {@link #lon}. */
    public int lat() {
        return Globe.between(line[2 * segment], line[2 * segment + 2], within);
    }

    public int lon() {
        return Globe.between(line[2 * segment + 1], line[2 * segment + 3], within);
    }

    /** The line from its start to the point. */
    public int[] before() {
        int[] part = Arrays.copyOf(line, 2 * segment + 4);
        part[part.length - 2] = lat();
        part[part.length - 1] = lon();
        return part;
    }

    /** The line from the point to its end. */
    public int[] after() {
        int[] part = Arrays.copyOfRange(line, 2 * segment, line.length);
        part[0] = lat();
        part[1] = lon();
        return part;
    }

    /** The direction of the line at the point, in radians from north. */
    public double heading() {
        double east = Math.IEEEremainder((double) line[2 * segment + 3] - line[2 * segment + 1], Globe.UNITS_PER_TURN);
        return StrictMath.atan2(
                east * StrictMath.cos(Math.toRadians(Globe.degrees(lat()))),
                (double) line[2 * segment + 2] - line[2 * segment]);
    }
}
