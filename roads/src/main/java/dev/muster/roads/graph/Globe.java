package dev.muster.roads.graph;

/** Points on the globe. A map holds them in whole units of a ten-millionth of a degree, which is about a centimetre. */
public final class Globe {
    public static final double RADIUS = 6_371_008.8;
    public static final double UNITS_PER_DEGREE = 1e7;
    static final double UNITS_PER_TURN = 360 * UNITS_PER_DEGREE;
    public static final double METRES_PER_DEGREE = Math.toRadians(RADIUS);

    private Globe() {}

    public static int units(double degrees) {
        return (int) Math.round(degrees * UNITS_PER_DEGREE);
    }

    public static double degrees(int units) {
        return units / UNITS_PER_DEGREE;
    }
    /** Along a great circle. The same bits on every machine. */
    public static double metres(double lat, double lon, double otherLat, double otherLon) {
        double north = StrictMath.sin(Math.toRadians((lat - otherLat) / 2));
        double east = StrictMath.sin(Math.toRadians((lon - otherLon) / 2));
        double narrowing = StrictMath.cos(Math.toRadians(lat)) * StrictMath.cos(Math.toRadians(otherLat));
        return 2 * RADIUS * StrictMath.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
    }
    /** The metres from a line's start to each of its points. A line is latitude, longitude, latitude and so on, in units. */
    public static double[] along(int[] line) {
        double[] metres = new double[line.length / 2];
        for (int i = 1; i < metres.length; i++) {
            metres[i] = metres[i - 1]
                    + metres(
                            degrees(line[2 * i - 2]),
                            degrees(line[2 * i - 1]),
                            degrees(line[2 * i]),
                            degrees(line[2 * i + 1]));
        }
        return metres;
    }

    public static int[] reversed(int[] line) {
        int[] back = new int[line.length];
        for (int i = 0; i < line.length; i += 2) {
            back[line.length - 2 - i] = line[i];
            back[line.length - 1 - i] = line[i + 1];
        }
        return back;
    }

    /** A latitude or longitude that is a share of the way to another. It goes the short way round the 180th meridian. */
    public static int between(int from, int to, double share) {
        return (int) Math.round(Math.IEEEremainder(
                from + share * Math.IEEEremainder((double) to - from, UNITS_PER_TURN), UNITS_PER_TURN));
    }
}
