package org.ridgeline.engine.visibility;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.mesh.SurfacePoint;

/**
 * Tells which rays below level are known to reach the sky. Over a curved Earth such a ray sinks to a lowest point, and then
 * climbs. One that is still sinking where the data ends is taken to hit the ground beyond. One that is climbing there is as
 * free as a level ray is.
 */
public final class HorizonDip {
    /** In so many steps across the landscape, ground is looked for beyond a void. */
    private static final int STEPS = 256;

    private final Landscape landscape;
    private final Envelope bounds;

    public HorizonDip(Landscape landscape) {
        this.landscape = landscape;
        bounds = landscape.grounds().get(landscape.grounds().size() - 1).bounds();
    }

    /** The metres to the lowest point of a ray that sets out at some degrees; infinite on a flat Earth. */
    public static double toLowestPoint(double altitude, double drop) {
        return drop > 0 ? -Math.tan(Math.toRadians(altitude)) / (2 * drop) : Double.POSITIVE_INFINITY;
    }

    /**
     * Whether a ray from an eye, at a bearing and an altitude in degrees, has begun to climb before the data or the range ends.
     * If its lowest point is over a void, that is taken to be as high as the ground after it.
     */
    public boolean climbsWithinData(Viewpoint eye, double bearing, double altitude) {
        if (altitude > 0) {
            return true;
        }
        double distance = toLowestPoint(altitude, eye.drop());
        double lowest = eye.z() - eye.drop() * distance * distance;
        double east = Math.sin(Math.toRadians(bearing));
        double north = Math.cos(Math.toRadians(bearing));
        return distance < eye.range()
                && lowest >= firstGround(eye.x() + distance * east, eye.y() + distance * north, east, north);
    }

    /** The height of the first ground at a place or beyond it along a unit vector; NaN if there is none. */
    public double firstGround(double x, double y, double east, double north) {
        double step = bounds.getDiameter() / STEPS;
        double toMiddle = (bounds.centre().x - x) * east + (bounds.centre().y - y) * north;
        double first = Math.max(0, toMiddle - bounds.getDiameter() / 2);
        for (int i = 0; i <= STEPS && first + i * step <= toMiddle + bounds.getDiameter() / 2; i++) {
            double atX = x + (first + i * step) * east;
            double atY = y + (first + i * step) * north;
            if (bounds.contains(atX, atY)) {
                SurfacePoint ground = landscape.pointAt(atX, atY);
                if (ground.kind() == SurfacePoint.Kind.ON_SURFACE) {
                    return ground.z();
                }
            }
        }
        return Double.NaN;
    }
}
