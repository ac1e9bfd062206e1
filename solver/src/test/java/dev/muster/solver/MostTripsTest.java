package dev.muster.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MostTripsTest {
    /** Tries every sequence of the riders not yet fetched. */
    private static int bruteForce(Town town, int fetched, double driven) {
        int most = 0;
        for (int rider = 0; rider < town.requests && town.resources > 0; rider++) {
            double after = driven + 2 * town.distance(rider, 0);
            if ((fetched >> rider & 1) == 0 && after <= town.resourceSpeed[0] * town.deadline[rider]) {
                most = Math.max(most, 1 + bruteForce(town, fetched | 1 << rider, after));
            }
        }
        return most;
    }

    @Property(tries = 2000, seed = "5")
    void matchesBruteForce(@ForAll long seed) {
        Town town = new Town(seed, 7, 1, false);
        Plan plan = Dispatch.mostTrips(town.problem());
        assertThat(plan.served()).isEqualTo(bruteForce(town, 0, 0));
        double clock = 0;
        int trips = 0;
        for (int rider : IntStream.range(0, town.requests)
                .boxed()
                .sorted(Comparator.comparing(plan::order))
                .toList()) {
            if (plan.resource(rider) != Plan.NONE) {
                clock += 2 * town.time(rider, 0);
                assertThat(plan.order(rider)).isEqualTo(++trips);
                assertThat(plan.eta(rider))
                        .isCloseTo(clock, within(Town.tolerance(clock)))
                        .isLessThanOrEqualTo(town.deadline[rider]);
            } else if (plan.why(rider) instanceof Why.OutOfTime why && town.deadline[rider] >= 0) {
                assertThat(why.tripTime()).isGreaterThan(why.timeLeft());
            }
        }
    }

    @Test
    void aSecondShuttleIsRefused() {
        Problem problem = Problem.of(Travel.manhattan(1), new double[1], new double[1], new double[2], new double[2]);
        assertThatThrownBy(() -> Dispatch.mostTrips(problem)).hasMessage("most-trips takes one shuttle, not 2");
    }
}
