package dev.muster.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EarliestFinishTest {
    private record Range(Town town, double launch, double reload) {
        static Range of(long seed, int targets, int towers) {
            Town town = new Town(seed, targets, towers, false);
            double unit = town.metric == Town.Metric.GEO ? 70_001 : 1;
            return new Range(town, unit * Math.floorMod(seed >> 3, 3), unit * Math.floorMod(seed >> 7, 4));
        }

        FinishPlan solve() {
            return Dispatch.earliestFinish(town.problem(), launch, reload);
        }

        double landing(int target, int tower, int shot) {
            return shot * launch + (shot - 1) * reload + town.problem().travelTime(target, tower);
        }

        /** How many shots could hit one of the targets in time, and before {@code time}. */
        int shotsBefore(double time, int[] targets) {
            Problem problem = town.problem();
            int shots = 0;
            for (int tower = 0; tower < town.resources; tower++) {
                int most = 0;
                for (int target : targets) {
                    double flight = problem.travelTime(target, tower);
                    while (most < town.requests
                            && (most + 1) * launch + most * reload + flight
                                    < Math.min(time, Math.nextUp(town.deadline[target]))) {
                        most++;
                    }
                }
                shots += most;
            }
            return shots;
        }
    }

    private record Best(int hits, double last) {}

    /** Tries every next shot of this tower, and passing on to the next tower. */
    private static Best bruteForce(Range range, int tower, int shot, int hit) {
        if (tower == range.town.resources) {
            return new Best(0, 0);
        }
        Best best = bruteForce(range, tower + 1, 1, hit);
        for (int target = 0; target < range.town.requests; target++) {
            double landing = range.landing(target, tower, shot);
            if ((hit >> target & 1) == 0 && landing <= range.town.deadline[target]) {
                Best rest = bruteForce(range, tower, shot + 1, hit | 1 << target);
                double last = Math.max(landing, rest.last);
                if (rest.hits + 1 > best.hits || (rest.hits + 1 == best.hits && last < best.last)) {
                    best = new Best(rest.hits + 1, last);
                }
            }
        }
        return best;
    }

    @Property(tries = 800, seed = "6")
    void matchesBruteForceToTheBit(@ForAll long seed) {
        Range range = Range.of(seed, 5, 3);
        Plan plan = range.solve().plan();
        assertThat(new Best(plan.served(), plan.lastEta())).isEqualTo(bruteForce(range, 0, 1, 0));
    }

    @Property(tries = 400, seed = "7")
    void witnessesProveThatNothingHitsMoreOrSooner(@ForAll long seed) {
        Range range = Range.of(seed, 120, 25);
        FinishPlan finish = range.solve();
        Plan plan = finish.plan();
        int targets = range.town.requests;
        Set<List<Integer>> shots = new HashSet<>();
        Map<Shortage, List<Integer>> groups = new HashMap<>();
        int lack = 0;
        for (int target = 0; target < targets; target++) {
            if (plan.resource(target) != Plan.NONE) {
                assertThat(shots.add(List.of(plan.resource(target), plan.order(target))))
                        .isTrue();
                assertThat(plan.eta(target))
                        .isEqualTo(range.landing(target, plan.resource(target), plan.order(target)))
                        .isLessThanOrEqualTo(range.town.deadline[target]);
            }
            if (plan.shortage(target) != null) {
                groups.computeIfAbsent(plan.shortage(target), group -> new ArrayList<>())
                        .add(target);
            } else if (plan.resource(target) == Plan.NONE) {
                assertThat(range.shotsBefore(Double.POSITIVE_INFINITY, new int[] {target}))
                        .isZero();
                lack++;
            }
        }
        for (var group : groups.entrySet()) {
            int[] members = group.getValue().stream().mapToInt(target -> target).toArray();
            assertThat(group.getKey().resources()).isEqualTo(range.shotsBefore(Double.POSITIVE_INFINITY, members));
            lack += members.length - group.getKey().resources();
        }
        assertThat(plan.served()).isEqualTo(targets - lack);
        if (plan.lastEta() > 0) {
            assertThat(finish.bottleneck().length - range.shotsBefore(plan.lastEta(), finish.bottleneck()))
                    .isGreaterThan(lack);
        }
    }
}
