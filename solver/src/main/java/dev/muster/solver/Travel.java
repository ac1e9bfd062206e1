package dev.muster.solver;

/** How far it is from one place to another. This is all that the solver and its callers know about the map. */
public final class Travel {
    /** The mean radius of the Earth, in metres. */
    static final double EARTH_RADIUS = 6_371_008.8;

    enum Shape {
        GRID,
        PLANE,
        GLOBE
    }

    final Shape shape;
    final double scale;

    private Travel(Shape shape, double scale) {
        if (!(scale >= 1 / Problem.LARGEST && scale <= Problem.LARGEST)) {
            throw new IllegalArgumentException("scale is " + scale + "; it must be from 1e-15 to 1e15");
        }
        this.shape = shape;
        this.scale = scale;
    }

    /** Along a street grid whose blocks are {@code scale} long. */
    public static Travel manhattan(double scale) {
        return new Travel(Shape.GRID, scale);
    }

    /** In a straight line, where one coordinate unit is {@code scale} long. */
    public static Travel euclidean(double scale) {
        return new Travel(Shape.PLANE, scale);
    }

    /** Along a great circle, in metres; x is the longitude and y the latitude, in degrees. */
    public static Travel geo() {
        return new Travel(Shape.GLOBE, 1);
    }

    public double distance(double x1, double y1, double x2, double y2) {
        double dx = x1 - x2;
        double dy = y1 - y2;
        if (shape == Shape.GRID) {
            return scale * (Math.abs(dx) + Math.abs(dy));
        }
        if (shape == Shape.PLANE) {
            return scale * Math.sqrt(dx * dx + dy * dy);
        }
        double north = Trig.sin(dy / 2);
        double east = Trig.sin(dx / 2);
        return 2 * EARTH_RADIUS * Trig.asin(Math.sqrt(north * north + Trig.cos(y1) * Trig.cos(y2) * east * east));
    }
}
