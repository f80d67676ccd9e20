package org.ridgeline.engine.geodesic.cost;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;
import org.ridgeline.engine.geometry.Predicates;

/** Naismith's bonus begins at a descent of 5°, so a gentler one is quicker as a ramp at that slope and a more level rest. */
final class Terraces {
    /** Rounding must not cost a ramp its bonus. */
    private static final double RAMP_SLOPE = CostModel.FIVE_DEGREES * (1 + 1e-4);
    /** A rest that turns farther from the ramp than this adds more length than the bonus is worth. */
    private static final double WIDEST_TURN =
            Math.acos(CostModel.NAISMITH.cost(1, -RAMP_SLOPE) / CostModel.NAISMITH.cost(1, 0));

    private Terraces() {}

    /** The ramp of a step on a plane, as an offset, or null if it has none. A sense of -1 walks the step backwards. */
    static @Nullable Coordinate ramp(int sense, Coordinate gradient, double east, double north) {
        double steepness = FlatTriangle.length(gradient.x, gradient.y);
        if (steepness <= RAMP_SLOPE) {
            return null;
        }
        double downX = -sense * gradient.x / steepness;
        double downY = -sense * gradient.y / steepness;
        // Headings are angles from the fall line, on the step's side of it.
        double heading = Math.atan2(Predicates.cross(downX, downY, east, north), downX * east + downY * north);
        double ofRamp = Math.acos(RAMP_SLOPE / steepness);
        double ofRest = Math.min(Math.PI / 2 - 1e-6, ofRamp + WIDEST_TURN);
        if (Math.abs(heading) <= Math.acos(CostModel.FIVE_DEGREES / steepness) || Math.abs(heading) >= ofRest) {
            return null;
        }
        double run =
                FlatTriangle.length(east, north) * Math.sin(ofRest - Math.abs(heading)) / Math.sin(ofRest - ofRamp);
        double along = run * Math.cos(ofRamp);
        double across = Math.copySign(run * Math.sin(ofRamp), heading);
        return new Coordinate(
                along * downX - across * downY, along * downY + across * downX, -sense * run * RAMP_SLOPE);
    }
}
