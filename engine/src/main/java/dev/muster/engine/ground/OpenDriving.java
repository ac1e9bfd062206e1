package dev.muster.engine.ground;

import dev.muster.events.Metric;
import dev.muster.events.Position;
import dev.muster.roads.graph.Globe;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Driving in a straight line, along a great circle, or on a grid, where a vehicle goes east or west first. */
record OpenDriving(Metric metric, double scale, int unitMillis) implements Driving {
    @Override
    public Layout layout() {
        return new Layout.Open(metric, scale, unitMillis);
    }

    @Override
    public Driving twin() {
        return this;
    }

    @Override
    public Site site(Position at) {
        if (metric != Metric.GEO) {
            return new Site(at, 0, at.x(), at.y(), 0);
        }
        double ring = Globe.RADIUS * StrictMath.cos(Math.toRadians(at.y()));
        return new Site(
                at,
                0,
                ring * StrictMath.cos(Math.toRadians(at.x())),
                Globe.RADIUS * StrictMath.sin(Math.toRadians(at.y())),
                ring * StrictMath.sin(Math.toRadians(at.x())));
    }

    @Override
    public double distance(Site from, Site to) {
        double dx = from.x() - to.x();
        double dy = from.y() - to.y();
        double dz = from.z() - to.z();
        if (metric == Metric.MANHATTAN) {
            return scale * (Math.abs(dx) + Math.abs(dy));
        }
        double chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
        if (metric == Metric.EUCLIDEAN) {
            return scale * chord;
        }
        double sine = chord / (2 * Globe.RADIUS);
        // Up to 60 km, the series is the arcsine to the last bit.
        return sine < 0.005
                ? chord * (1 + sine * sine * (1.0 / 6 + 0.075 * sine * sine))
                : 2 * Globe.RADIUS * StrictMath.asin(Math.min(1, sine));
    }

    @Override
    public @Nullable Double metres(Site from, Site to) {
        return null;
    }

    @Override
    public Place place(Site site) {
        return new Place.Point(site.at());
    }

    @Override
    public double pace(double speed) {
        return unitMillis / speed;
    }

    @Override
    public Spokes spokes(Site hub) {
        return new Measured(this, hub);
    }

    private record Measured(OpenDriving driving, Site hub) implements Spokes {
        @Override
        public double to(int node, Site other) {
            return driving.distance(hub, other);
        }

        @Override
        public double from(int node, Site other) {
            return driving.distance(other, hub);
        }
    }

    @Override
    public Progress advance(Site from, Site to, Progress earlier, double distance) {
        double whole = distance(from, to);
        if (distance >= whole) {
            return new Progress(to, whole);
        }
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        if (metric == Metric.MANHATTAN) {
            double across = Math.min(Math.abs(dx), distance / scale);
            return new Progress(
                    site(new Position.Planar(
                            across == Math.abs(dx) ? to.x() : from.x() + Math.copySign(across, dx),
                            from.y() + Math.copySign(distance / scale - across, dy))),
                    distance);
        }
        if (metric == Metric.EUCLIDEAN) {
            return new Progress(
                    site(new Position.Planar(from.x() + dx * distance / whole, from.y() + dy * distance / whole)),
                    distance);
        }
        double ahead = StrictMath.sin(distance / Globe.RADIUS);
        double behind = StrictMath.sin((whole - distance) / Globe.RADIUS);
        double x = behind * from.x() + ahead * to.x();
        double y = behind * from.y() + ahead * to.y();
        double z = behind * from.z() + ahead * to.z();
        return new Progress(
                site(new Position.Geo(
                        Math.toDegrees(StrictMath.atan2(y, Math.sqrt(x * x + z * z))),
                        Math.toDegrees(StrictMath.atan2(z, x)))),
                distance);
    }

    /** The origins are sorted from south to north, and each target looks only at its own band of them. */
    @Override
    public IntFunction<int[]> within(Site[] origins, Site[] targets, double[] distances) {
        int[] order = IntStream.range(0, origins.length)
                .boxed()
                .sorted(Comparator.comparingDouble(origin -> origins[origin].y()))
                .mapToInt(origin -> origin)
                .toArray();
        double[] north =
                Arrays.stream(order).mapToDouble(origin -> origins[origin].y()).toArray();
        return target -> {
            int[] found = new int[origins.length];
            double reach = distances[target] / scale;
            int at = Arrays.binarySearch(north, targets[target].y() - reach);
            for (at = at < 0 ? ~at : at; at > 0 && north[at - 1] >= targets[target].y() - reach; ) {
                at--;
            }
            int count = 0;
            for (; at < north.length && north[at] <= targets[target].y() + reach; at++) {
                if (distance(origins[order[at]], targets[target]) <= distances[target]) {
                    found[count++] = order[at];
                }
            }
            return Arrays.copyOf(found, count);
        };
    }
}
