package dev.muster.simulator.input.plan;

import java.util.Random;

/** What varies within one crowd. {@code over} is in seconds. */
record Draw(Random random, Quantities.Range parties, Quantities.Range speeds, long over) {
    int party() {
        return (int) parties.low() + random.nextInt((int) (parties.high() - parties.low()) + 1);
    }

    double speed() {
        return Math.max(
                speeds.low(),
                Math.floor(100 * (speeds.low() + (speeds.high() - speeds.low()) * random.nextDouble())) / 100);
    }

    Draw lasting(long seconds) {
        return new Draw(random, parties, speeds, seconds);
    }

    long delay() {
        return 1000 * (long) (over * random.nextDouble());
    }
}
