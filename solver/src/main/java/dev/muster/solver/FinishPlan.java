package dev.muster.solver;

/**
 * An earliest-finish plan with its proof.
 *
 * @param bottleneck targets that between them have too few shots landing strictly before {@code plan.lastEta()}: the
 *     lack is greater than the number of targets the plan leaves out. Empty if the plan ends at 0.
 */
public record FinishPlan(Plan plan, int[] bottleneck) {}
