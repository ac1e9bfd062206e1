package dev.muster.simulator.input.plan;

import dev.muster.simulator.plan.Crowd;
import dev.muster.simulator.plan.Passage;
import dev.muster.simulator.plan.PlannedRequest;
import java.util.List;

/**
 * One act's crowds, drawn and walked to their stops.
 *
 * @param requests in time order
 * @param scattered whether some parties that ride on demand start from different spots of one place
 */
record ActCrowds(List<Crowd> crowds, List<PlannedRequest> requests, List<Passage> passages, boolean scattered) {}
