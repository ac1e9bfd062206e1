package dev.muster.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DoorsTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** A random storm. Rates are powers of two and promises fall on quarters, so the slots need no tolerance. */
    private static final class Storm {
        final int guests;
        final int[] room;
        final Door[] doors;
        final double deadline;
        final Problem walks;
        final DoorProblem problem;

        Storm(long seed) {
            Random random = new Random(seed);
            guests = random.nextInt(26);
            int shelters = 1 + random.nextInt(5);
            int side = 1 + random.nextInt(20);
            deadline = random.nextInt(6) == 0 ? NEVER : random.nextInt(16);
            room = random.ints(shelters, 1, 2 + random.nextInt(14)).toArray();
            doors = new Door[shelters];
            for (int shelter = 0; shelter < shelters; shelter++) {
                double[] promised = random.ints(random.nextInt(4), -4, 60)
                        .mapToDouble(n -> n / 4.0)
                        .toArray();
                Door door = new Door(Math.scalb(1.0, random.nextInt(4) - 2), random.nextInt(8) / 2.0, promised);
                doors[shelter] = random.nextInt(4) == 0 ? null : door;
            }
            walks = Problem.of(
                            random.nextBoolean() ? Travel.manhattan(1) : Travel.euclidean(1),
                            random.ints(guests, 0, side).asDoubleStream().toArray(),
                            random.ints(guests, 0, side).asDoubleStream().toArray(),
                            random.ints(shelters, 0, side).asDoubleStream().toArray(),
                            random.ints(shelters, 0, side).asDoubleStream().toArray())
                    .withRequestSpeeds(
                            random.ints(guests, 1, 3).asDoubleStream().toArray())
                    .withCapacities(room)
                    .withDeadline(deadline);
            problem = random.nextBoolean()
                    ? DoorProblem.of(walks, doors, deadline)
                    : DoorProblem.of(listed(), doors, deadline);
        }

        private ListedProblem listed() {
            int[] pairs = IntStream.range(0, guests * room.length)
                    .filter(pair -> reaches(pair % guests, pair / guests))
                    .toArray();
            return ListedProblem.of(
                            guests,
                            room.length,
                            Arrays.stream(pairs).map(pair -> pair % guests).toArray(),
                            Arrays.stream(pairs).map(pair -> pair / guests).toArray(),
                            Arrays.stream(pairs)
                                    .mapToDouble(pair -> walks.travelTime(pair % guests, pair / guests))
                                    .toArray())
                    .withCapacities(room);
        }

        boolean reaches(int guest, int shelter) {
            return walks.travelTime(guest, shelter) <= deadline;
        }

        /** The open slots from a time on. With no deadline, enough of them for everyone after the longest walk, of 38. */
        List<Double> slots(int shelter, double from) {
            Door door = doors[shelter];
            List<Double> slots = new ArrayList<>();
            for (int slot = 0, late = 0;
                    slot / door.rate() - door.elapsed() <= deadline && late < guests + room[shelter];
                    slot++) {
                double at = slot / door.rate();
                if (at - door.elapsed() >= from
                        && Arrays.stream(door.promised()).allMatch(entry -> Math.abs(entry - at) >= 1 / door.rate())) {
                    slots.add(at - door.elapsed());
                    late += at - door.elapsed() > 38 ? 1 : 0;
                }
            }
            return slots;
        }

        PlainEntryFlow plainFlow() {
            PlainEntryFlow flow = new PlainEntryFlow();
            int[] guestNode =
                    IntStream.range(0, guests).map(guest -> flow.node()).toArray();
            Arrays.stream(guestNode).forEach(node -> flow.arc(PlainEntryFlow.SOURCE, node, 1, 0));
            for (int shelter = 0; shelter < room.length; shelter++) {
                int hall = flow.node();
                for (int guest = 0; guest < guests && doors[shelter] == null; guest++) {
                    if (reaches(guest, shelter)) {
                        flow.arc(guestNode[guest], hall, 1, walks.travelTime(guest, shelter));
                    }
                }
                for (double time : doors[shelter] == null ? List.<Double>of() : slots(shelter, 0)) {
                    int slot = flow.node();
                    for (int guest = 0; guest < guests; guest++) {
                        if (walks.travelTime(guest, shelter) <= time) {
                            flow.arc(guestNode[guest], slot, 1, time);
                        }
                    }
                    flow.arc(slot, hall, 1, 0);
                }
                flow.arc(hall, PlainEntryFlow.SINK, room[shelter], 0);
            }
            return flow.solve();
        }

        void requireFeasible(Plan plan) {
            int[] left = room.clone();
            Set<String> used = new HashSet<>();
            for (int guest = 0; guest < guests; guest++) {
                int shelter = plan.resource(guest);
                if (shelter == Plan.NONE) {
                    continue;
                }
                double walk = walks.travelTime(guest, shelter);
                assertThat(left[shelter]--).isPositive();
                assertThat(plan.arrival(guest)).isEqualTo(walk);
                if (doors[shelter] == null) {
                    assertThat(plan.eta(guest)).isEqualTo(walk).isLessThanOrEqualTo(deadline);
                } else {
                    assertThat(slots(shelter, walk)).contains(plan.eta(guest));
                    assertThat(used.add(shelter + " at " + plan.eta(guest))).isTrue();
                }
            }
        }

        void requireProof(Plan plan) {
            Map<Shortage, List<Integer>> groups = IntStream.range(0, guests)
                    .boxed()
                    .filter(guest -> plan.shortage(guest) != null)
                    .collect(Collectors.groupingBy(plan::shortage));
            Set<Integer> reached = new HashSet<>();
            groups.forEach((group, members) -> requireCut(plan, group, members, reached));
            for (int guest = 0; guest < guests; guest++) {
                if (plan.resource(guest) == Plan.NONE && plan.shortage(guest) == null) {
                    assertThat(plan.why(guest)).isInstanceOf(Why.OutOfReach.class);
                    for (int shelter = 0; shelter < room.length; shelter++) {
                        assertThat(reaches(guest, shelter)).isFalse();
                    }
                }
            }
        }

        private void requireCut(Plan plan, Shortage group, List<Integer> members, Set<Integer> reached) {
            int places = 0;
            boolean anyDoor = false;
            Set<Shortage.RanOut> limits = new HashSet<>();
            for (int each = 0; each < room.length; each++) {
                int shelter = each;
                double first = members.stream()
                        .mapToDouble(guest -> walks.travelTime(guest, shelter))
                        .min()
                        .orElseThrow();
                if (first <= deadline) {
                    assertThat(reached.add(shelter)).isTrue();
                    int slots = doors[shelter] == null
                            ? room[shelter]
                            : slots(shelter, first).size();
                    places += Math.min(slots, room[shelter]);
                    limits.add(slots < room[shelter] ? Shortage.RanOut.DOORS : Shortage.RanOut.ROOM);
                    anyDoor |= doors[shelter] != null;
                }
            }
            Shortage.RanOut ranOut = limits.size() == 2
                    ? Shortage.RanOut.BOTH
                    : limits.iterator().next();
            assertThat(group).isEqualTo(new Shortage(group.number(), members.size(), places, anyDoor ? ranOut : null));
            assertThat(members)
                    .hasSizeGreaterThan(places)
                    .filteredOn(guest -> plan.resource(guest) != Plan.NONE)
                    .hasSize(places);
        }
    }

    @Property(tries = 1500, seed = "23")
    void servesAsManyAsAPlainFlowOverSlotsAndWithinFivePercentOfItsTime(@ForAll long seed) {
        Storm storm = new Storm(seed);
        PlainEntryFlow plain = storm.plainFlow();
        Plan leastWait = Dispatch.leastWait(storm.problem);
        for (Plan plan : List.of(Dispatch.mostServed(storm.problem), leastWait)) {
            assertThat(plan.served()).isEqualTo(plain.served);
            storm.requireFeasible(plan);
            storm.requireProof(plan);
        }
        assertThat(leastWait.totalEta()).isBetween(plain.totalCost - 1e-6, 1.05 * plain.totalCost + 1e-6);
    }

    @Property(tries = 500, seed = "24")
    void nearestFirstTakesTheFirstSlotAtTheNearestShelterThatHasOne(@ForAll long seed) {
        Storm storm = new Storm(seed);
        Plan plan = Dispatch.nearestFirst(storm.problem);
        int[] left = storm.room.clone();
        Set<String> used = new HashSet<>();
        for (int each = 0; each < storm.guests; each++) {
            int guest = each;
            int expected = Plan.NONE;
            List<Integer> nearest = IntStream.range(0, left.length)
                    .boxed()
                    .filter(shelter -> left[shelter] > 0 && storm.reaches(guest, shelter))
                    .sorted(Comparator.comparingDouble(shelter -> storm.walks.travelTime(guest, shelter)))
                    .toList();
            for (int shelter : nearest) {
                double walk = storm.walks.travelTime(guest, shelter);
                List<Double> entries = storm.doors[shelter] == null
                        ? List.of(walk)
                        : storm.slots(shelter, walk).stream()
                                .filter(time -> !used.contains(shelter + " at " + time))
                                .toList();
                if (!entries.isEmpty()) {
                    expected = shelter;
                    assertThat(plan.eta(guest)).isEqualTo(entries.get(0));
                    used.add(shelter + " at " + entries.get(0));
                    left[shelter]--;
                    break;
                }
            }
            assertThat(plan.resource(guest)).isEqualTo(expected);
        }
    }

    @Test
    void aCrowdRunsPastAJammedDoor() {
        Problem walks = Problem.of(
                        Travel.manhattan(1), new double[1000], new double[1000], new double[] {10, 110}, new double[2])
                .withCapacities(1000, 1000);
        Plan plan = Dispatch.leastWait(DoorProblem.of(walks, new Door[] {Door.of(1), Door.of(1)}, NEVER));
        // The cheapest 1,000 slots are 10 to 559 at the near door, and 110 to 559 at the far one.
        double least = 550 * (10 + 559) / 2.0 + 450 * (110 + 559) / 2.0;
        assertThat(plan.totalEta()).isBetween(least, 1.05 * least);
    }

    @Test
    void aSlotOnTheDeadlineCountsWhateverTheRounding() {
        Problem walks = Problem.of(Travel.manhattan(1), new double[100], new double[100], new double[1], new double[1])
                .withCapacities(100);
        // 0.57 × 100 is 56.99999999999999 in doubles, and slots 0 to 57 are in time.
        assertThat(Dispatch.mostServed(DoorProblem.of(walks, new Door[] {Door.of(0.57)}, 100))
                        .served())
                .isEqualTo(58);
    }

    @Test
    void aRateOfZeroIsRefused() {
        assertThatThrownBy(() -> Door.of(0)).hasMessageContaining("rate is 0.0");
    }

    /** The two policies share no algorithm. A crowd this large needs long chains of moves, and several rounds of them. */
    @Property(tries = 40)
    void bothPoliciesServeAsManyOfALargeCrowd(@ForAll long seed) {
        Random random = new Random(seed);
        int guests = 2000;
        int shelters = 2 + random.nextInt(30);
        double deadline = 20 + random.nextInt(80);
        double rateForAll = (double) guests / shelters / deadline;
        Problem walks = Problem.of(
                        Travel.euclidean(1),
                        random.doubles(guests, 0, 100).toArray(),
                        random.doubles(guests, 0, 100).toArray(),
                        random.doubles(shelters, 0, 100).toArray(),
                        random.doubles(shelters, 0, 100).toArray())
                .withCapacities(random.ints(shelters, 1, 3 * guests / shelters).toArray())
                .withDeadline(deadline);
        Door[] doors = random.doubles(shelters, rateForAll / 2, 3 * rateForAll)
                .mapToObj(Door::of)
                .toArray(Door[]::new);
        DoorProblem problem = DoorProblem.of(walks, doors, deadline);

        assertThat(Dispatch.mostServed(problem).served())
                .isEqualTo(Dispatch.leastWait(problem).served());
    }
}
