package dev.muster.simulator.verify;

import dev.muster.events.Metric;
import dev.muster.events.Position;
import dev.muster.events.Terms;
import dev.muster.simulator.Distances;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/** One window's arithmetic. Whole numbers on a plane are judged exactly; the rest get the benefit of rounding. */
record Rules(Terms terms) {
    static final double ROUNDING = 1e-9;

    static boolean same(double a, double b) {
        return Math.abs(a - b) <= ROUNDING * Math.max(1, Math.abs(b));
    }

    double distance(Position a, Position b) {
        return Distances.between(terms, a, b);
    }

    double time(Asker asker, Provider provider) {
        return distance(asker.at, provider.at) / (asker.speed * provider.speed());
    }

    /** In the zone's unit. */
    double limit(Asker asker) {
        return asker.limitMillis / terms.timeUnit().millis();
    }

    double landing(Asker target, Provider tower, int shot) {
        return shot * terms.launchTime() + (shot - 1) * terms.reloadTime() + time(target, tower);
    }

    /** Whether the pair is in time. Where rounding could decide it either way, the answer is {@code doubtful}. */
    boolean inTime(Asker asker, Provider provider, boolean doubtful) {
        double time = time(asker, provider);
        double limit = limit(asker);
        if (Math.abs(time - limit) > ROUNDING * time) {
            return time < limit;
        }
        double[] values = {
            asker.at.x(),
            provider.at.x(),
            asker.at.y(),
            provider.at.y(),
            terms.scale(),
            asker.speed,
            provider.speed(),
            asker.limitMillis
        };
        if (terms.metric() == Metric.GEO || Arrays.stream(values).anyMatch(value -> value != Math.rint(value))) {
            return time == 0 || doubtful;
        }
        BigInteger[] whole = Arrays.stream(values)
                .mapToObj(value -> new BigDecimal(value).toBigInteger())
                .toArray(BigInteger[]::new);
        BigInteger dx = whole[0].subtract(whole[1]).abs();
        BigInteger dy = whole[2].subtract(whole[3]).abs();
        BigInteger squared = terms.metric() == Metric.MANHATTAN
                ? dx.add(dy).pow(2)
                : dx.pow(2).add(dy.pow(2));
        BigInteger perUnit =
                whole[4].multiply(BigInteger.valueOf(terms.timeUnit().millis()));
        return squared.multiply(perUnit.pow(2))
                        .compareTo(
                                whole[5].multiply(whole[6]).multiply(whole[7]).pow(2))
                <= 0;
    }
}
