package dev.muster.engine.routes;

import dev.muster.roads.graph.IntList;
import dev.muster.solver.Dispatch;
import dev.muster.solver.ListedProblem;
import dev.muster.solver.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The vehicles that the trips of one round find worth taking, and what each would cost. */
final class Bids {
    /** The highest cost that the solver takes. */
    private static final double MOST_COST = 1e15;

    private final List<Vehicle> vehicles = new ArrayList<>();
    private final IntList trips = new IntList();
    private final IntList columns = new IntList();
    private double[] costs = {};

    void add(int trip, Vehicle vehicle, double cost) {
        if (vehicle.column == 0) {
            vehicles.add(vehicle);
            vehicle.column = vehicles.size();
        }
        if (trips.size() == costs.length) {
            costs = Arrays.copyOf(costs, 2 * costs.length + 1);
        }
        costs[trips.size()] = Math.max(0, Math.min(MOST_COST, cost));
        trips.add(trip);
        columns.add(vehicle.column - 1);
    }

    /** Ends the round. As many trips as can be get a vehicle each, at the least total cost; the others get null. */
    @Nullable
    Vehicle[] match(int tripCount) {
        for (Vehicle vehicle : vehicles) {
            vehicle.column = 0;
        }
        Plan plan = Dispatch.leastWait(ListedProblem.of(
                        tripCount,
                        vehicles.size(),
                        trips.toArray(),
                        columns.toArray(),
                        Arrays.copyOf(costs, trips.size())))
                .plan();
        @Nullable Vehicle[] won = new Vehicle[tripCount];
        for (int trip = 0; trip < tripCount; trip++) {
            won[trip] = plan.resource(trip) == Plan.NONE ? null : vehicles.get(plan.resource(trip));
        }
        return won;
    }
}
