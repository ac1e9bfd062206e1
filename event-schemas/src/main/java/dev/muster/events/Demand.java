package dev.muster.events;

/** An event that asks for a resource: a rider, a guest or a target. */
public sealed interface Demand extends Event permits RideRequest, GuestPosition, Target {
    Position at();
}
