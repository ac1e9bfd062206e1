package dev.muster.events;

import org.jspecify.annotations.Nullable;

/**
 * A place, on a plane or on the globe. Its kinds spell out {@code equals} and {@code hashCode}, since those that Java makes for a record
 * are slow until they are optimised, and every party of a crowd is looked up by its places.
 */
public sealed interface Position {
    /** Eastward: x, or the longitude. */
    double x();

    /** Northward: y, or the latitude. */
    double y();

    /** A point on the plane, in coordinate units. */
    record Planar(double x, double y) implements Position {
        public Planar {
            Limits.checkSize("x", x, Limits.COORDINATE);
            Limits.checkSize("y", y, Limits.COORDINATE);
            // Adding zero turns -0.0 into 0.0, so that equal places are equal records.
            x += 0.0;
            y += 0.0;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Planar place && x == place.x && y == place.y;
        }

        @Override
        public int hashCode() {
            return 31 * Double.hashCode(x) + Double.hashCode(y);
        }
    }

    /** A point on the globe, in degrees. */
    record Geo(double lat, double lon) implements Position {
        public Geo {
            Limits.checkSize("lat", lat, 90);
            Limits.checkSize("lon", lon, 180);
            lat += 0.0;
            lon += 0.0;
        }

        @Override
        public double x() {
            return lon;
        }

        @Override
        public double y() {
            return lat;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Geo place && lat == place.lat && lon == place.lon;
        }

        @Override
        public int hashCode() {
            return 31 * Double.hashCode(lat) + Double.hashCode(lon);
        }
    }
}
