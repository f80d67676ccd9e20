package org.ridgeline.engine.visibility;

import java.io.Serializable;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.Surface;

/**
 * An eye, over the ground or not.
 *
 * @param z the eye's height, in the surface's datum
 * @param range how far it sees, in plan; may be infinite
 * @param drop a point at distance d is lowered by this times d²; 0 on a flat Earth
 */
public record Viewpoint(double x, double y, double z, double range, double drop, FieldOfView field)
        implements Serializable {
    public static final double EARTH_RADIUS = 6_371_000;

    /** An eye that looks everywhere. */
    public Viewpoint(double x, double y, double z, double range, double drop) {
        this(x, y, z, range, drop, FieldOfView.ALL);
    }

    /** The drop on the Earth, where light bends by a share {@code refraction} of its curvature. */
    public static double earthDrop(double refraction) {
        return dropOn(EARTH_RADIUS, refraction);
    }

    /** The same on a body of any radius. */
    public static double dropOn(double radius, double refraction) {
        return (1 - refraction) / (2 * radius);
    }

    /** The longest edge that follows the curve of a drop closely enough while it stays straight. */
    public static double longestStraightEdge(double drop) {
        return 2 * Math.sqrt(Tolerances.CURVATURE_SAG / Math.abs(drop));
    }

    public boolean seesEverywhere() {
        return range == Double.POSITIVE_INFINITY && field.isAll();
    }

    /** Whether an offset, after curvature, is in range and in the field of view. */
    public boolean takesIn(double east, double north, double rise) {
        return east * east + north * north <= (range + Tolerances.SNAP) * (range + Tolerances.SNAP)
                && field.contains(east, north, rise);
    }

    /** The same for a point with its true height. */
    public boolean takesInPoint(double px, double py, double pz) {
        return takesIn(px - x, py - y, pz - z - drop * ((px - x) * (px - x) + (py - y) * (py - y)));
    }

    /** The same eye with another range, and no limits to its field of view. */
    public Viewpoint lookingEverywhere(double newRange) {
        return new Viewpoint(x, y, z, newRange, drop);
    }

    public Viewpoint atHeight(double newZ) {
        return new Viewpoint(x, y, newZ, range, drop, field);
    }

    /** This viewpoint moved in plan, and lifted clear of the ground if it touches it. */
    public Viewpoint standingAt(Surface surface, double newX, double newY) {
        return clearOf(surface.heightAt(newX, newY), newX, newY);
    }

    Viewpoint clearOf(double top, double newX, double newY) {
        boolean touches = z >= top - 10 * Tolerances.SNAP;
        return new Viewpoint(newX, newY, touches ? Math.max(z, top + Tolerances.EYE_CLEARANCE) : z, range, drop, field);
    }
}
