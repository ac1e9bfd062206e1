package dev.muster.solver;

/**
 * One side of a problem, moved into a space where one cheap squared length serves all three metrics.
 *
 * <p>A grid is turned by 45°, which makes its distance the larger coordinate difference and its reach an upright
 * square. The globe becomes points in space, turned so that x and y lie along the ground; lengths there are chords.
 *
 * @param z empty off the globe
 * @param reach a pair can only be feasible if its squared length is at most the product of its two reaches
 * @param pace a pair's travel time is its length times the product of its two paces
 */
record Cloud(double[] x, double[] y, double[] z, double[] reach, double[] pace) {
    /** Reaches are this much too generous, so that rounding never hides a feasible pair. */
    static final double MARGIN = 1e-9;

    /** Stands in for no limit, and is small enough to be multiplied by another reach. */
    private static final double UNLIMITED = 1e200;

    static Cloud ofRequests(Problem problem) {
        Cloud cloud = placed(problem, problem.requests);
        double[] speed = problem.requests.speed();
        for (int i = 0; i < speed.length; i++) {
            cloud.pace[i] = problem.travel.scale / speed[i];
            double range = problem.deadline(i) / cloud.pace[i];
            cloud.reach[i] = range < 0 ? -1 : Math.min(UNLIMITED, range * range * (1 + MARGIN));
        }
        return cloud;
    }

    static Cloud ofResources(Problem problem) {
        Cloud cloud = placed(problem, problem.resources);
        double[] speed = problem.resources.speed();
        for (int i = 0; i < speed.length; i++) {
            cloud.pace[i] = 1 / speed[i];
            cloud.reach[i] = speed[i] * speed[i];
        }
        return cloud;
    }

    private static Cloud placed(Problem problem, Problem.Points points) {
        int size = points.size();
        Travel.Shape shape = problem.travel.shape;
        if (shape == Travel.Shape.PLANE) {
            return new Cloud(points.x(), points.y(), new double[0], new double[size], new double[size]);
        }
        Cloud cloud = new Cloud(
                new double[size],
                new double[size],
                new double[shape == Travel.Shape.GLOBE ? size : 0],
                new double[size],
                new double[size]);
        if (shape == Travel.Shape.GRID) {
            for (int i = 0; i < size; i++) {
                cloud.x[i] = points.x()[i] + points.y()[i];
                cloud.y[i] = points.x()[i] - points.y()[i];
            }
        } else if (size > 0) {
            Problem.Points pole = problem.resourceCount() > 0 ? problem.resources : problem.requests;
            cloud.placeOnGlobe(points, pole.x()[0], pole.y()[0]);
        }
        return cloud;
    }

    private void placeOnGlobe(Problem.Points points, double poleLon, double poleLat) {
        double poleSin = Trig.sin(poleLat);
        double poleCos = Trig.cos(poleLat);
        for (int i = 0; i < x.length; i++) {
            // Angles are taken from the pole, so that across a city they are tiny and their series short.
            double north = points.y()[i] - poleLat;
            double east = points.x()[i] - poleLon;
            double northSin = Trig.sin(north);
            double northCos = Trig.cos(north);
            double ring = northCos * poleCos - northSin * poleSin;
            double sag = ring * (1 - Trig.cos(east));
            x[i] = Travel.EARTH_RADIUS * ring * Trig.sin(east);
            y[i] = Travel.EARTH_RADIUS * (northSin + sag * poleSin);
            z[i] = Travel.EARTH_RADIUS * (northCos - sag * poleCos);
        }
    }
}
