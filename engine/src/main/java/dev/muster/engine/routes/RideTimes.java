package dev.muster.engine.routes;

/** When a vehicle picks a rider up and drops them off, in epoch milliseconds. */
public record RideTimes(long pickup, long dropOff) {}
