package dev.muster.events;

import org.jspecify.annotations.Nullable;

/**
 * The question that an announcement asks.
 *
 * @param scale the length of one coordinate unit; {@code geo} is always in metres
 * @param deadline how long after the announcement travel must end
 * @param launchTime how long each of a tower's shots takes to leave it
 * @param reloadTime the pause between two shots of a tower
 * @param map the name of a road zone's map; only a file may leave it out
 * @param slowdown multiplies the driving times on roads
 * @param stopTime under {@code shared}, how long a halt takes
 * @param rebalance whether idle taxis drive to where they will be needed
 * @param drives on roads, whose rules the vehicles that work on demand follow
 */
public record Terms(
        Service service,
        Metric metric,
        Policy policy,
        double scale,
        Unit timeUnit,
        @Nullable Double deadline,
        double launchTime,
        double reloadTime,
        @Nullable String map,
        double slowdown,
        double stopTime,
        boolean rebalance,
        Drives drives) {
    public Terms {
        if (!service.policies().contains(policy)) {
            throw new InvalidRecordException("policy is \"" + policy + "\"; the " + service + " service takes "
                    + Spelling.either(service.policies()));
        }
        Limits.checkRate("scale", scale);
        if (metric.isOnTheGlobe() && scale != 1) {
            throw new InvalidRecordException(
                    "scale is " + Json.number(scale) + "; " + metric + " is always in metres, so leave it out");
        }
        Limits.checkDuration("deadline", deadline);
        Limits.checkDuration("launchTime", launchTime);
        Limits.checkDuration("reloadTime", reloadTime);
        Limits.checkRate("slowdown", slowdown);
        Limits.checkDuration("stopTime", stopTime);
        if ((stopTime > 0 && policy != Policy.SHARED) || (rebalance && service != Service.TAXI)) {
            throw new InvalidRecordException("stopTime is for the shared policy, and rebalance for the taxi service");
        }
        if (map != null) {
            Limits.checkName("map", map);
        }
        if (metric == Metric.ROAD && service == Service.TOWER) {
            throw new InvalidRecordException("metric is road, but a tower's shots fly; use geo");
        }
        if (metric != Metric.ROAD && (map != null || slowdown != 1)) {
            throw new InvalidRecordException("map and slowdown are for the road metric, and this is " + metric);
        }
        if (drives != Drives.CAR && (metric != Metric.ROAD || service == Service.UMBRELLA)) {
            throw new InvalidRecordException("drives is for vehicles on the road metric");
        }
    }

    /** Terms on which vehicles drive as cars. */
    public Terms(
            Service service,
            Metric metric,
            Policy policy,
            double scale,
            Unit timeUnit,
            @Nullable Double deadline,
            double launchTime,
            double reloadTime,
            @Nullable String map,
            double slowdown,
            double stopTime,
            boolean rebalance) {
        this(
                service,
                metric,
                policy,
                scale,
                timeUnit,
                deadline,
                launchTime,
                reloadTime,
                map,
                slowdown,
                stopTime,
                rebalance,
                Drives.CAR);
    }

    /** Terms with no map, no halts and no rebalancing. */
    public Terms(
            Service service,
            Metric metric,
            Policy policy,
            double scale,
            Unit timeUnit,
            @Nullable Double deadline,
            double launchTime,
            double reloadTime) {
        this(service, metric, policy, scale, timeUnit, deadline, launchTime, reloadTime, null, 1, 0, false);
    }

    /** The service's default policy, in seconds, at scale 1. */
    public static Terms of(Service service, Metric metric, @Nullable Double deadline) {
        return new Terms(service, metric, service.policies().get(0), 1, Unit.SECONDS, deadline, 0, 0);
    }

    public Terms withPolicy(Policy other) {
        Draft draft = new Draft(this);
        draft.policy = other;
        draft.stopTime = other == Policy.SHARED ? stopTime : 0;
        return draft.terms();
    }

    /** The same question, for taxis that halt this long and perhaps rebalance. */
    public Terms withFleetRules(double halt, boolean moves) {
        Draft draft = new Draft(this);
        draft.stopTime = halt;
        draft.rebalance = moves;
        return draft.terms();
    }

    /** The same question on a map's roads. */
    public Terms onRoads(@Nullable String name, double factor) {
        Draft draft = new Draft(this);
        draft.metric = Metric.ROAD;
        draft.map = name;
        draft.slowdown = factor;
        return draft.terms();
    }

    /** The same question on roads, for vehicles that follow these rules. */
    public Terms withDrives(Drives rules) {
        Draft draft = new Draft(this);
        draft.drives = rules;
        return draft.terms();
    }

    /** A copy whose fields can change together before they are checked. */
    private static final class Draft {
        private final Terms original;
        Metric metric;
        Policy policy;

        @Nullable
        String map;

        double slowdown;
        double stopTime;
        boolean rebalance;
        Drives drives;

        Draft(Terms original) {
            this.original = original;
            metric = original.metric;
            policy = original.policy;
            map = original.map;
            slowdown = original.slowdown;
            stopTime = original.stopTime;
            rebalance = original.rebalance;
            drives = original.drives;
        }

        Terms terms() {
            return new Terms(
                    original.service,
                    metric,
                    policy,
                    original.scale,
                    original.timeUnit,
                    original.deadline,
                    original.launchTime,
                    original.reloadTime,
                    map,
                    slowdown,
                    stopTime,
                    rebalance,
                    drives);
        }
    }

    /** Whether a vehicle follows the rules for buses on roads. One on a line always does. */
    public boolean drivesAsABus(boolean onALine) {
        return onALine || drives == Drives.BUS;
    }

    /** Why a request or resource cannot take part in a window on these terms, or null if it can. */
    public @Nullable String misfit(Event event) {
        Position at;
        if (event instanceof Demand demand) {
            if (demand.type() != service.demand()) {
                return "type is \"" + demand.type() + "\"; a zone of the " + service + " service takes "
                        + service.demand();
            }
            at = demand.at();
        } else if (event instanceof ResourcePosition resource) {
            if (resource.kind() != service.resource()) {
                return "kind is \"" + resource.kind() + "\"; a zone of the " + service + " service takes "
                        + service.resource();
            }
            if (resource.needsRoads() && metric != Metric.ROAD) {
                return ResourcePosition.noSpeed(resource.kind());
            }
            at = resource.at();
        } else {
            return null;
        }
        if ((at instanceof Position.Geo) == metric.isOnTheGlobe()) {
            return policy == Policy.SHARED ? unshareable(event) : null;
        }
        return metric.isOnTheGlobe()
                ? "at has x and y; the zone's metric is " + metric + ", which takes lat and lon"
                : "at has lat and lon; the zone's metric is " + metric + ", which takes x and y";
    }

    private static @Nullable String unshareable(Event event) {
        Integer heads = event instanceof RideRequest ride ? ride.passengers() : ((ResourcePosition) event).seats();
        if (heads != null && !Limits.isHeadCount(heads)) {
            return (event instanceof RideRequest ? "passengers" : "seats") + " must be a whole number from 1 to "
                    + Limits.HEADS + ", without quotes";
        }
        return event instanceof RideRequest ride
                        && ride.maxDelay() != null
                        && !(ride.maxDelay() >= 0 && ride.maxDelay() <= Limits.DURATION)
                ? "maxDelay must be a number from 0 to 1e12, without quotes or a unit"
                : null;
    }
}
