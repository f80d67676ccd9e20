package org.ridgeline.engine.visibility.sky;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.viewshed.Viewshed;

/**
 * The ground that the middle of the sun does not reach, as polygons that cut through triangles. It is what a {@link
 * Viewshed} from a very distant eye leaves out. Ground under a roof is in shade.
 */
public final class Shadow {
    /** The eye's distance in radii of the terrain. Its rays then stay within 0.012° of the sun's. */
    private static final double DISTANCE = 5000;

    /** The sweep rounds directions, so its rim is ragged. The shade ends so many of those steps inside it. */
    private static final double RIM_STEPS = 4;

    private Shadow() {}

    /**
     * The shade on a landscape's finest ground. With the sun not above level, that is all of it.
     *
     * @param middle the point of the frame from which the sun's place is given
     * @param drop as in {@link Viewpoint}
     */
    public static MultiPolygon of(Landscape landscape, Sun sun, Coordinate middle, double drop, Progress progress) {
        MultiPolygon ground = Footprint.of(landscape.surface());
        if (sun.altitude() <= 0 || ground.isEmpty()) {
            return ground;
        }
        Envelope bounds = ground.getEnvelopeInternal();
        double radius = bounds.getDiameter() / 2 + bounds.centre().distance(middle);
        double altitude = Math.toRadians(sun.altitude());
        double bearing = Math.toRadians(sun.bearing());
        double away = radius * Math.max(2, DISTANCE * Math.cos(altitude));
        Coordinate corner = ground.getCoordinate();
        // The sweep lowers the ground from the eye. Lifting the eye as much leaves it level in the middle.
        Viewpoint eye = new Viewpoint(
                middle.x + away * Math.sin(bearing),
                middle.y + away * Math.cos(bearing),
                landscape.surface().heightAt(corner.x, corner.y)
                        + radius * DISTANCE * Math.sin(altitude)
                        + drop * away * away,
                Double.POSITIVE_INFINITY,
                drop);
        MultiPolygon lit = Viewshed.onFinest(landscape, eye, progress.step(0, 0.6));
        BufferParameters mitred = new BufferParameters();
        mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
        double inset = RIM_STEPS * Tolerances.DIRECTION * radius * DISTANCE;
        return Shapes.difference(Shapes.valid(BufferOp.bufferOp(ground, -inset, mitred)), lit);
    }
}
