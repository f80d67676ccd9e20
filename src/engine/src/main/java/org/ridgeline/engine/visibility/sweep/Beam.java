package org.ridgeline.engine.visibility.sweep;

import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.Viewpoint;

/**
 * Parallel rays, as the wedge of an eye at infinity.
 *
 * <p>Here u is the way across the rays, s the height square to them, and w falls evenly along them. Depth, side and rise
 * are those that would give the same u, s and w from an eye nearby. That map is projective: edges stay straight and
 * triangles flat, so all that works in a wedge works here. Only the height of a blocker must be asked for.
 */
public final class Beam extends Wedge {
    private final double radius;
    private final double awayEast;
    private final double awayNorth;
    private final double sinAltitude;
    private final double cosAltitude;

    /**
     * @param middle where the rays come from a bearing and an altitude, in degrees, and from where the ground curves
     * @param radius all the ground is nearer than this to the middle
     */
    public Beam(Viewpoint middle, double radius, double bearing, double altitude) {
        super(middle, 0);
        this.radius = radius;
        awayEast = -Math.sin(Math.toRadians(bearing));
        awayNorth = -Math.cos(Math.toRadians(bearing));
        sinAltitude = Math.sin(Math.toRadians(altitude));
        cosAltitude = Math.cos(Math.toRadians(altitude));
    }

    @Override
    public double east(double depth, double side) {
        return along(depth) * awayEast - radius * side / depth * awayNorth;
    }

    @Override
    public double north(double depth, double side) {
        return along(depth) * awayNorth + radius * side / depth * awayEast;
    }

    @Override
    public double depth(double east, double north) {
        return 1 / nearness(east * awayEast + north * awayNorth);
    }

    @Override
    public double side(double east, double north) {
        return across(east, north) * depth(east, north);
    }

    @Override
    public double metresPerDepth(double u) {
        return 2 * radius;
    }

    @Override
    ProjectedEdge lift(ProjectedEdge edge, double height) {
        edge.s += height * cosAltitude;
        return edge;
    }

    @Override
    boolean passesEye(ProjectedVertex start, ProjectedVertex end) {
        return Math.abs(end.u - start.u) * radius <= Tolerances.ON_SURFACE;
    }

    /** The point of the frame that lies some metres from the middle toward where the rays come from, and at some u across them. */
    public Coordinate upstream(double metres, double u) {
        return new Coordinate(
                eye.x() - metres * awayEast - radius * u * awayNorth,
                eye.y() - metres * awayNorth + radius * u * awayEast);
    }

    /** The s of the ray through a point of the frame, with its true height. */
    public double rayThrough(Coordinate point, double z) {
        return place(new ProjectedVertex(), point.x, point.y, z).s;
    }

    /** Projects a point of the frame, with its true height. */
    ProjectedVertex place(ProjectedVertex corner, double x, double y, double z) {
        double east = x - eye.x();
        double north = y - eye.y();
        double along = east * awayEast + north * awayNorth;
        corner.inside = true;
        corner.u = across(east, north);
        corner.s = (z - eye.z() - eye.drop() * (east * east + north * north)) * cosAltitude + along * sinAltitude;
        corner.w = nearness(along);
        corner.depth = 1 / corner.w;
        corner.side = corner.u * corner.depth;
        corner.rise = corner.s * corner.depth;
        return corner;
    }

    private double across(double east, double north) {
        return (north * awayEast - east * awayNorth) / radius;
    }

    private double nearness(double along) {
        return 1 - along / (2 * radius);
    }

    private double along(double depth) {
        return 2 * radius * (1 - 1 / depth);
    }
}
