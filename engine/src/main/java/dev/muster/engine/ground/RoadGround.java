package dev.muster.engine.ground;

import dev.muster.events.Policy;
import dev.muster.events.Position;
import dev.muster.events.Service;
import dev.muster.events.Terms;
import dev.muster.roads.RoadMap;
import dev.muster.roads.fields.WalkingGround;
import dev.muster.roads.graph.Cost;
import dev.muster.roads.graph.Mode;
import dev.muster.roads.search.DrivingRouter;
import dev.muster.roads.search.Router;
import dev.muster.solver.Dispatch;
import dev.muster.solver.ListedProblem;
import dev.muster.solver.Plan;
import dev.muster.solver.Problem;
import dev.muster.solver.Travel;
import dev.muster.solver.Why;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A street map. A vehicle drives from node to node, and a guest also walks to the first node and from the last. */
public final class RoadGround implements Ground {
    private final Terms terms;
    private final RoadMap map;
    private final Mode mode;
    private final Router router;
    /** Null unless guests walk on a map that has open ground or barriers. */
    private final @Nullable WalkingGround fields;

    private @Nullable RoadGround forLines;
    private @Nullable Router secondRouter;

    RoadGround(Terms terms, RoadMap map) {
        this(terms, map, terms.service() == Service.UMBRELLA ? Mode.FOOT : Mode.driving(terms.drivesAsABus(false)));
    }

    private RoadGround(Terms terms, RoadMap map, Mode mode) {
        this.terms = terms;
        fields = terms.service() == Service.UMBRELLA ? map.walkingGround() : null;
        this.map = map;
        this.mode = mode;
        router = map.router(mode);
    }

    @Override
    public Ground forLines() {
        if (forLines == null) {
            forLines = new RoadGround(terms, map, Mode.BUS);
        }
        return forLines;
    }

    private int node(Position at) {
        return router.node(at.y(), at.x());
    }

    @Override
    public boolean covers(double x, double y) {
        return fields == null ? router.node(y, x) >= 0 : fields.covers(y, x);
    }

    @Override
    public Leg drive(Position from, Position to, double speed) {
        long cost = router.cost(node(from), node(to));
        return new Leg(
                Cost.weight(cost) * terms.slowdown() / terms.timeUnit().millis(), Cost.centimetres(cost) / 100.0);
    }

    @Override
    public Solution pair(Sides sides, Policy policy) {
        Pairs pairs = fields == null ? new RoadPairs(terms, router, sides) : new FieldPairs(terms, fields, sides);
        ListedProblem problem = pairs.list();
        Plan plan = SolverTerms.pair(policy, problem, sides.doors());
        return new Solution(plan, request -> {
            Why why = plan.why(request);
            return why instanceof Why.OutOfReach ? pairs.outOfReach(request) : why;
        });
    }

    @Override
    public int[] match(Sides sides, Policy policy) {
        Crowds crowds = router instanceof DrivingRouter ? Crowds.of(router, sides) : null;
        return crowds == null ? Ground.super.match(sides, policy) : crowds.match(terms, policy);
    }

    /** Only a round trip's length matters, so each rider is put on a line, half of it away, with milliseconds for lengths. */
    @Override
    public Solution roundTrips(Sides sides) {
        double[] half = new double[sides.requests().size()];
        int shuttles = sides.resources().size();
        for (int rider = 0; rider < half.length && shuttles > 0; rider++) {
            int venue = router.node(sides.resources().y()[0], sides.resources().x()[0]);
            int node = router.node(sides.requests().y()[rider], sides.requests().x()[rider]);
            half[rider] = ((double) Cost.weight(router.cost(venue, node)) + Cost.weight(router.cost(node, venue)))
                    * terms.slowdown()
                    / 2;
        }
        int millis = terms.timeUnit().millis();
        return Solution.of(Dispatch.mostTrips(Problem.of(
                        Travel.manhattan(1), half, new double[half.length], new double[shuttles], new double[shuttles])
                .withDeadlines(sides.deadlines(), millis)
                .withResourceSpeeds(
                        DoubleStream.generate(() -> millis).limit(shuttles).toArray())));
    }

    @Override
    public Driving driving() {
        return new RoadDriving(this, (DrivingRouter) router, terms.slowdown());
    }

    Router secondRouter() {
        if (secondRouter == null) {
            secondRouter = map.router(mode);
        }
        return secondRouter;
    }

    @Override
    public void close() {
        router.close();
        if (secondRouter != null) {
            secondRouter.close();
        }
        if (forLines != null) {
            forLines.close();
        }
    }
}
