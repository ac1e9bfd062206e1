package dev.muster.simulator.input.plan;

import dev.muster.simulator.plan.PlannedRequest;
import java.util.List;

/**
 * One crowd's parties, before any walk to the stop.
 *
 * @param time the crowd's own time, or that of its table's earliest row
 * @param origin where they are, in words
 * @param scattered whether some were drawn at different spots of one place, and ride on demand
 * @param skippedRows those of its table that could not be used
 */
record Parties(List<PlannedRequest> requests, long time, String origin, boolean scattered, long skippedRows) {}
