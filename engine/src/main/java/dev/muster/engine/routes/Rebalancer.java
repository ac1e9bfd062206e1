package dev.muster.engine.routes;

import dev.muster.engine.ground.Driving;
import dev.muster.engine.ground.Ground;
import dev.muster.engine.ground.Sides;
import dev.muster.engine.ground.Site;
import dev.muster.events.Announcement;
import dev.muster.events.Limits;
import dev.muster.events.Policy;
import dev.muster.events.Position;
import dev.muster.events.Route;
import dev.muster.roads.graph.IntList;
import dev.muster.solver.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves idle vehicles to where they will be needed. Recent requests, evenly thinned to the number of vehicles that are idle or soon
 * will be, stand for the coming ones. As many as can be are first covered by a vehicle that is near enough already. The rest are
 * matched to the idle vehicles that are left, at the least total driving, and each of those drives only until it is near enough.
 * {@link NearEnough} says how near that is.
 */
public record Rebalancer(Ground ground, Announcement window) {
    /** Moves are planned in the first window of each stretch of event time of this length. */
    public static final long EVERY_MILLIS = 120_000;

    /** A busy vehicle that is free within this long counts as supply, at the place where it will stop. */
    private static final long FREE_SOON_MILLIS = 180_000;

    /**
     * How many past requests a rider who has found no room counts as. Busy vehicles serve most requests in passing, while such a
     * rider shows where they do not. It stands for precedence: once one request in 80 is left waiting, the waiting draw half of the
     * vehicles. It orders the places, and has no say in how near a vehicle comes.
     */
    private static final int REQUESTS_PER_WAITING_RIDER = 80;

    /** A request's nearest neighbour is sought among so many. That shows a dozen gates as gates, and bounds the cost. */
    private static final int NEIGHBOURS = 64;

    /** A shorter drive is not worth a route. */
    private static final long SHORTEST_MOVE_MILLIS = 20_000;

    /** Bounds the time that planning takes: the most pairs of places and spare vehicles, unless the floor below asks for more. */
    private static final int MOST_PAIRS = 20_000;

    /** At least one place is weighed for every so many spare vehicles, so that a fleet of any size can be moved. */
    private static final int SPARE_VEHICLES_PER_PLACE = 10;

    /**
     * A vehicle in service.
     *
     * @param at where it is or, if it is busy or moving, where it will stop
     * @param freeAt when its work ends
     */
    public record Supply(Position at, double speed, long freeAt, boolean idle) {}

    /** A move of the vehicle at this place in the list. */
    public record Move(int vehicle, Itinerary route) {}

    /** {@code waiting} are the riders who have found no shared ride. */
    public List<Move> plan(List<Supply> fleet, List<RecentDemand.Ask> recent, List<RecentDemand.Ask> waiting) {
        int[] supply = freeSoon(fleet);
        if (Arrays.stream(supply).noneMatch(i -> fleet.get(i).idle)) {
            return List.of();
        }
        Position anywhere = fleet.get(0).at;
        List<RecentDemand.Ask> demand = onTheMap(thinned(recent, waiting, supply.length), anywhere);
        List<RecentDemand.Ask> sample = onTheMap(thinned(recent, List.of(), NEIGHBOURS), anywhere);
        NearEnough near =
                new NearEnough(sample, ground.driving(), ground.driving().pace(slowest(fleet, supply)));
        double[] longestDrives = new double[demand.size()];
        Arrays.setAll(longestDrives, i -> near.millis(demand.get(i)));
        int[] covered = ground.match(sides(demand, longestDrives, fleet, supply), Policy.MOST_SERVED);
        boolean[] used = new boolean[supply.length];
        List<RecentDemand.Ask> open = new ArrayList<>();
        for (int i = 0; i < covered.length; i++) {
            if (covered[i] == Plan.NONE) {
                open.add(demand.get(i));
            } else {
                used[covered[i]] = true;
            }
        }
        IntList spare = new IntList();
        for (int i = 0; i < supply.length; i++) {
            if (!used[i] && fleet.get(supply[i]).idle) {
                spare.add(supply[i]);
            }
        }
        return spare.size() == 0 || open.isEmpty() ? List.of() : send(fleet, spare.toArray(), open, near);
    }

    private List<Move> send(List<Supply> fleet, int[] spare, List<RecentDemand.Ask> open, NearEnough near) {
        int places = Math.max(spare.length / SPARE_VEHICLES_PER_PLACE, MOST_PAIRS / spare.length);
        List<RecentDemand.Ask> wanted = thinned(open, List.of(), places);
        double[] anyDrive = new double[wanted.size()];
        Arrays.fill(anyDrive, Double.POSITIVE_INFINITY);
        int[] sent = ground.match(sides(wanted, anyDrive, fleet, spare), Policy.LEAST_WAIT);
        List<Move> moves = new ArrayList<>();
        for (int i = 0; i < sent.length; i++) {
            Itinerary route = sent[i] == Plan.NONE ? null : towards(fleet.get(spare[sent[i]]), wanted.get(i), near);
            if (route != null) {
                moves.add(new Move(spare[sent[i]], route));
            }
        }
        return moves;
    }

    private int[] freeSoon(List<Supply> fleet) {
        IntList soon = new IntList();
        for (int i = 0; i < fleet.size(); i++) {
            Supply vehicle = fleet.get(i);
            if (vehicle.freeAt <= window.time() + FREE_SOON_MILLIS && ground.covers(vehicle.at.x(), vehicle.at.y())) {
                soon.add(i);
            }
        }
        return soon.toArray();
    }

    /** At most so many, evenly spaced, the latest first. Those that wait come after the recent ones, and count for more. */
    private static List<RecentDemand.Ask> thinned(
            List<RecentDemand.Ask> recent, List<RecentDemand.Ask> waiting, int most) {
        long count = recent.size() + (long) REQUESTS_PER_WAITING_RIDER * waiting.size();
        int kept = (int) Math.min(count, most);
        List<RecentDemand.Ask> some = new ArrayList<>(kept);
        for (int i = 0; i < kept; i++) {
            long place = count - 1 - i * count / kept;
            if (place < recent.size()) {
                some.add(recent.get((int) place));
            } else {
                some.add(waiting.get((int) ((place - recent.size()) / REQUESTS_PER_WAITING_RIDER)));
            }
        }
        return some;
    }

    /** Drops those that are off the map, or whose position is of another kind than the fleet's. */
    private List<RecentDemand.Ask> onTheMap(List<RecentDemand.Ask> asks, Position ofTheFleet) {
        asks.removeIf(ask -> ask.at().getClass() != ofTheFleet.getClass()
                || !ground.covers(ask.at().x(), ask.at().y()));
        return asks;
    }

    private static double slowest(List<Supply> fleet, int[] vehicles) {
        double speed = Double.POSITIVE_INFINITY;
        for (int vehicle : vehicles) {
            speed = Math.min(speed, fleet.get(vehicle).speed);
        }
        return speed;
    }

    private static Sides sides(
            List<RecentDemand.Ask> demand, double[] longestDrives, List<Supply> fleet, int[] vehicles) {
        Sides.Places asks = places(demand.size());
        for (int i = 0; i < demand.size(); i++) {
            put(asks, i, demand.get(i).at(), 1);
        }
        Sides.Places cars = places(vehicles.length);
        for (int i = 0; i < vehicles.length; i++) {
            put(cars, i, fleet.get(vehicles[i]).at, fleet.get(vehicles[i]).speed);
        }
        return new Sides(asks, longestDrives, cars, new int[vehicles.length], new double[vehicles.length], null);
    }

    private static Sides.Places places(int count) {
        return new Sides.Places(new double[count], new double[count], new double[count]);
    }

    private static void put(Sides.Places places, int index, Position at, double speed) {
        places.x()[index] = at.x();
        places.y()[index] = at.y();
        places.speed()[index] = speed;
    }

    /** Null if it is all but near enough. */
    private @Nullable Itinerary towards(Supply vehicle, RecentDemand.Ask ask, NearEnough near) {
        Driving driving = ground.driving();
        Site from = driving.site(vehicle.at);
        Site to = driving.site(ask.at());
        double pace = driving.pace(vehicle.speed);
        double distance = driving.distance(from, to) - near.millis(ask) / pace;
        if (pace * distance < SHORTEST_MOVE_MILLIS || pace * distance > (double) (Limits.LAST_TIME - window.time())) {
            return null;
        }
        Site stand = driving.advance(from, to, new Driving.Progress(from, 0), distance)
                .at();
        long eta = window.time() + (long) Vehicle.millis(pace, driving.distance(from, stand));
        return new Itinerary(
                vehicle.at,
                window.time(),
                List.of(new Itinerary.Stop(Route.Action.STAND, null, stand.at(), eta, Limits.LAST_TIME, 1)),
                pace,
                0);
    }
}
