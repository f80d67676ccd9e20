package org.ridgeline.engine.mesh;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.engine.geometry.Tolerances;

/** The point of a surface that stands for a position. Its coordinates are NaN where there is none. */
public record SurfacePoint(Kind kind, double x, double y, double z) {
    static final SurfacePoint VOID = new SurfacePoint(Kind.VOID, Double.NaN, Double.NaN, Double.NaN);
    public static final SurfacePoint OUTSIDE = new SurfacePoint(Kind.OUTSIDE, Double.NaN, Double.NaN, Double.NaN);

    public enum Kind {
        ON_SURFACE,
        /** In a DEM cell with a height, but beyond the last cell centres: the nearest point of the surface. */
        MOVED,
        VOID,
        OUTSIDE
    }

    /** Tells where something placed at a position stands, or why it cannot. */
    @FunctionalInterface
    public interface Finder {
        SurfacePoint pointAt(double x, double y);
    }

    /** Finds the nearest point on the edges that it is shown. */
    static final class Nearest {
        private final Coordinate position;
        private SurfacePoint best = VOID;
        private double distance = Double.POSITIVE_INFINITY;

        Nearest(double x, double y) {
            position = new Coordinate(x, y);
        }

        void consider(Coordinate from, Coordinate to) {
            LineSegment edge = new LineSegment(from, to);
            double fraction = edge.segmentFraction(position);
            Coordinate point = edge.pointAlong(fraction);
            if (point.distance(position) < distance) {
                distance = point.distance(position);
                Kind kind = distance <= Tolerances.ON_SURFACE ? Kind.ON_SURFACE : Kind.MOVED;
                best = new SurfacePoint(kind, point.x, point.y, from.getZ() + fraction * (to.getZ() - from.getZ()));
            }
        }

        SurfacePoint point() {
            return best;
        }
    }
}
