package org.ridgeline.process.frame;

import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.crs.projection.Ellipsoid;
import org.ridgeline.process.crs.projection.Method;
import org.ridgeline.process.crs.projection.Parameter;
import org.ridgeline.process.crs.projection.Projection;
import org.ridgeline.process.crs.projection.Projector;

/** A conformal plane that touches an ellipsoid at a place, with the ways from degrees and back. */
record Stereographic(Mapping toPlane, Mapping toDegrees) {
    /** The oblique formulas fail at the pole itself. */
    private static final double HIGHEST_ORIGIN = 89.9;

    static Stereographic at(Ellipsoid figure, Coordinate place) {
        Projector projector = new Projector(
                Projection.of(
                        Method.DOUBLE_STEREOGRAPHIC,
                        Map.of(
                                Parameter.LONGITUDE,
                                place.x,
                                Parameter.LATITUDE,
                                Math.max(-HIGHEST_ORIGIN, Math.min(HIGHEST_ORIGIN, place.y)))),
                figure);
        return new Stereographic(projector::project, projector::unproject);
    }
}
