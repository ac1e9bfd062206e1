package dev.muster.benchmarks;

import dev.muster.events.Metric;
import dev.muster.solver.Problem;
import dev.muster.solver.Travel;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A seeded problem in whole coordinates within ±9,999.
 *
 * @param reach how far each request may be from its resource
 */
record Workload(
        Metric metric, double[] requestX, double[] requestY, double[] resourceX, double[] resourceY, double[] reach) {
    private static final int EDGE = 9999;
    private static final double METRES_PER_DEGREE = 111_195;

    static Workload named(String name) {
        Random random = new Random(20_260_620);
        return switch (name) {
            case "dense-3k" -> uniform(random, 3000, 3000, 3, 9000);
            case "tight-3k" -> uniform(random, 3000, 3000, 1, 999);
            case "sparse-100k" -> uniform(random, 100_000, 100_000, 100, 100);
            case "uniform-100k" -> uniform(random, 100_000, 100_000, 500, 500);
            case "live" -> uniform(random, 200, 5000, 1500, 1500);
            case "towers" -> uniform(random, 5000, 200, 0, 0);
            case "city-20k" -> city(random, 20_000, 1100);
            case "city-100k" -> city(random, 100_000, 500);
            case "city-100k-manhattan" -> city(random, 100_000, 500).in(Metric.MANHATTAN);
            case "city-100k-geo" -> city(random, 100_000, 500).in(Metric.GEO);
            case "city-1m" -> city(random, 1_000_000, 158);
            case "one-point" -> box(random, 2000, 0, 0, 1);
            case "one-line" -> box(random, 10_000, EDGE, 0, 100);
            case "lattice" -> box(random, 3000, 5, 5, 2);
            case "chain" -> chain(2 * EDGE);
            default -> throw new IllegalArgumentException("no workload is called " + name);
        };
    }

    private static Workload uniform(Random random, int requests, int resources, int least, int most) {
        return new Workload(
                Metric.EUCLIDEAN,
                draw(random, requests, -EDGE, EDGE),
                draw(random, requests, -EDGE, EDGE),
                draw(random, resources, -EDGE, EDGE),
                draw(random, resources, -EDGE, EDGE),
                draw(random, requests, least, most));
    }

    private static Workload box(Random random, int size, int halfWidth, int halfHeight, int reach) {
        return new Workload(
                Metric.EUCLIDEAN,
                draw(random, size, -halfWidth, halfWidth),
                draw(random, size, -halfHeight, halfHeight),
                draw(random, size, -halfWidth, halfWidth),
                draw(random, size, -halfHeight, halfHeight),
                draw(random, size, reach, reach));
    }

    /** Demand in 12 crowds with a σ of 1,500; supply anywhere. */
    private static Workload city(Random random, int size, int reach) {
        double[] centreX = draw(random, 12, -EDGE, EDGE);
        double[] centreY = draw(random, 12, -EDGE, EDGE);
        Workload city = uniform(random, size, size, reach, reach);
        for (int i = 0; i < size; i++) {
            do {
                city.requestX[i] = Math.rint(centreX[i % 12] + 1500 * random.nextGaussian());
                city.requestY[i] = Math.rint(centreY[i % 12] + 1500 * random.nextGaussian());
            } while (Math.abs(city.requestX[i]) > EDGE || Math.abs(city.requestY[i]) > EDGE);
        }
        return city;
    }

    /** Every request but the first stands on a resource, and all must give it up for the next one along. */
    private static Workload chain(int size) {
        double[] reach = new double[size];
        Arrays.fill(reach, 1);
        return new Workload(
                Metric.EUCLIDEAN,
                IntStream.range(-EDGE, size - EDGE).asDoubleStream().toArray(),
                new double[size],
                IntStream.rangeClosed(1 - EDGE, size - EDGE).asDoubleStream().toArray(),
                new double[size],
                reach);
    }

    private static double[] draw(Random random, int count, int least, int most) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> least + random.nextInt(most - least + 1));
        return values;
    }

    /** On the globe, a unit becomes a metre around New York. */
    private Workload in(Metric other) {
        if (other != Metric.GEO) {
            return new Workload(other, requestX, requestY, resourceX, resourceY, reach);
        }
        UnaryOperator<double[]> lon = x ->
                Arrays.stream(x).map(v -> -74 + v / METRES_PER_DEGREE / 0.758).toArray();
        UnaryOperator<double[]> lat =
                y -> Arrays.stream(y).map(v -> 40.7 + v / METRES_PER_DEGREE).toArray();
        return new Workload(
                other, lon.apply(requestX), lat.apply(requestY), lon.apply(resourceX), lat.apply(resourceY), reach);
    }

    /** Each guest runs its reach in the one unit of time there is. */
    Problem problem() {
        Travel travel = switch (metric) {
            case MANHATTAN -> Travel.manhattan(1);
            case EUCLIDEAN -> Travel.euclidean(1);
            case GEO -> Travel.geo();
        };
        return Problem.of(travel, requestX, requestY, resourceX, resourceY)
                .withRequestSpeeds(reach)
                .withDeadline(1);
    }
}
