package org.ridgeline.engine.visibility;

import java.io.Serializable;
import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * Where an eye looks. What lies outside is not seen, but still hides what is behind it. All angles are degrees.
 *
 * @param minDistance the inner radius, in plan
 * @param bearing where the sector begins, clockwise from the y axis
 * @param sweep the sector's width, clockwise, above 0 and up to 360
 * @param pitchMin the least elevation angle, after curvature
 */
public record FieldOfView(double minDistance, double bearing, double sweep, double pitchMin, double pitchMax)
        implements Serializable {
    static final FieldOfView ALL = new FieldOfView(0, 0, 360, -90, 90);

    /** Whether it takes in an offset from the eye. */
    public boolean contains(double east, double north, double rise) {
        double distance = Math.sqrt(east * east + north * north);
        return covers(east, north, distance)
                && (!limitsPitch() || allowsPitch(Math.toDegrees(Math.atan2(rise, distance))));
    }

    public boolean allowsPitch(double angle) {
        return angle >= pitchMin - Tolerances.AZIMUTH && angle <= pitchMax + Tolerances.AZIMUTH;
    }

    /** Whether a bearing from the y axis is in the sector. */
    public boolean allowsBearing(double direction) {
        double turn = direction - bearing + Tolerances.AZIMUTH;
        return turn - 360 * Math.floor(turn / 360) <= sweep + 2 * Tolerances.AZIMUTH;
    }

    /** Whether it takes in an offset in plan, at some height. */
    private boolean covers(double east, double north, double distance) {
        return distance >= minDistance - Tolerances.SNAP
                && (sweep == 360
                        || distance <= Tolerances.SNAP
                        || allowsBearing(Math.toDegrees(Math.atan2(east, north))));
    }

    boolean isAll() {
        return minDistance == 0 && sweep == 360 && !limitsPitch();
    }

    private boolean limitsPitch() {
        return pitchMin > -90 || pitchMax < 90;
    }

    /** The shares of the way between two offsets at which the sector or the pitch limits may cut, sorted, with 0 and 1. */
    public double[] cuts(Coordinate from, Coordinate to) {
        DoubleList cuts = new DoubleList();
        cuts.add(0, 1);
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double dz = to.z - from.z;
        for (int side = 0; side < 2 && sweep < 360; side++) {
            double east = Math.sin(Math.toRadians(bearing + side * sweep));
            double north = Math.cos(Math.toRadians(bearing + side * sweep));
            cuts.add((north * from.x - east * from.y) / (east * dy - north * dx));
        }
        for (double pitch : new double[] {pitchMin, pitchMax}) {
            double squared = Math.pow(Math.tan(Math.toRadians(pitch)), 2);
            double a = dz * dz - squared * (dx * dx + dy * dy);
            double b = from.z * dz - squared * (from.x * dx + from.y * dy);
            double c = from.z * from.z - squared * (from.x * from.x + from.y * from.y);
            double q = -b - Math.copySign(Math.sqrt(Math.max(0, b * b - a * c)), b);
            if (Math.abs(pitch) < 90) {
                cuts.add(q / a, c / q);
            }
        }
        return Arrays.stream(cuts.toArray())
                .filter(share -> share >= 0 && share <= 1)
                .sorted()
                .toArray();
    }
}
