package dev.muster.benchmarks;

import dev.muster.solver.Dispatch;
import dev.muster.solver.Plan;
import dev.muster.solver.Problem;
import dev.muster.solver.Travel;
import java.util.Arrays;
import java.util.function.Supplier;

/** What each name in a race does, from coordinates to answer. */
final class Contenders {
    static final String MUSTER = "Muster";
    static final String OR_TOOLS = "OR-Tools";
    static final String JGRAPHT = "JGraphT";

    private static final double LAUNCH = 0.5;
    private static final double RELOAD = 2;
    private static final double SHOT_SPEED = 200;

    private Contenders() {}

    static Supplier<Answer> of(String workload, String policy, String contender) {
        if (contender.equals(OR_TOOLS)) {
            OrTools.load();
        }
        if (policy.equals(TripsSuite.POLICY)) {
            return TripsSuite.contender(workload, contender);
        }
        Workload w = Workload.named(workload);
        return switch (policy + " " + contender) {
            case "most-served Muster" ->
                () -> new Answer(Dispatch.mostServed(w.problem()).served(), 0, 0);
            case "most-served OR-Tools" -> () -> OrTools.mostServed(w);
            case "most-served JGraphT" -> () -> JGraphT.mostServed(w);
            case "least-wait Muster" ->
                () -> {
                    Plan plan = Dispatch.leastWait(w.problem()).plan();
                    return new Answer(plan.served(), plan.totalEta(), 0);
                };
            case "least-wait OR-Tools" -> () -> OrTools.leastWait(w);
            case "least-wait JGraphT" -> () -> JGraphT.leastWait(w);
            case "earliest-finish Muster" -> () -> earliestFinish(w);
            case "earliest-finish OR-Tools" -> () -> OrTools.earliestFinish(w, LAUNCH, RELOAD, SHOT_SPEED);
            default -> throw new IllegalArgumentException(contender + " does not run " + policy);
        };
    }

    private static Answer earliestFinish(Workload w) {
        double[] speeds = new double[w.resourceX().length];
        Arrays.fill(speeds, SHOT_SPEED);
        Problem problem = Problem.of(Travel.euclidean(1), w.requestX(), w.requestY(), w.resourceX(), w.resourceY())
                .withResourceSpeeds(speeds);
        Plan plan = Dispatch.earliestFinish(problem, LAUNCH, RELOAD).plan();
        return new Answer(plan.served(), plan.lastEta(), 0);
    }
}
