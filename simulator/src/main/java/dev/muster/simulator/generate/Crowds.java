package dev.muster.simulator.generate;

import dev.muster.events.Position;
import java.util.Random;

/**
 * Where people gather: around a few attractions, the first drawing the most (Zipf's law), each with a dense core and
 * a thin fringe, and a few strollers everywhere.
 */
final class Crowds {
    private static final double STROLLERS = 0.12;
    private static final double FRINGE = 0.25;

    private final Random random;
    private final double width;
    private final double height;
    private final double spread;
    private final double[][] centres;
    private final double pull;

    /** The area is centred on 0,0. */
    Crowds(Random random, int attractions, double width, double height, double spread) {
        this.random = random;
        this.width = width;
        this.height = height;
        this.spread = spread;
        centres = new double[attractions][];
        double total = 0;
        for (int i = 0; i < attractions; i++) {
            centres[i] = new double[] {0.75 * within(width), 0.75 * within(height)};
            total += 1.0 / (i + 1);
        }
        pull = total;
    }

    /** A whole-numbered place in a crowd. */
    Position someone() {
        if (random.nextDouble() < STROLLERS) {
            return anywhere();
        }
        int attraction = 0;
        for (double draw = random.nextDouble() * pull - 1;
                draw > 0 && attraction < centres.length - 1;
                draw -= 1.0 / (attraction + 1)) {
            attraction++;
        }
        double sigma = random.nextDouble() < FRINGE ? 2.5 * spread : spread;
        return near(new Position.Planar(centres[attraction][0], centres[attraction][1]), sigma);
    }

    Position anywhere() {
        return new Position.Planar(Math.rint(within(width)), Math.rint(within(height)));
    }

    Position near(Position place, double sigma) {
        while (true) {
            double x = Math.rint(place.x() + sigma * random.nextGaussian());
            double y = Math.rint(place.y() + sigma * random.nextGaussian());
            if (Math.abs(x) <= Math.ceil(width / 2) && Math.abs(y) <= Math.ceil(height / 2)) {
                return new Position.Planar(x, y);
            }
        }
    }

    private double within(double span) {
        return (random.nextDouble() - 0.5) * span;
    }
}
