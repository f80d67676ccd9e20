package org.ridgeline.engine.geodesic.cost;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.geodesic.mesh.FlatTriangle;
import org.ridgeline.engine.geometry.Tolerances;

/**
 * The cost of moving over a mesh: a model, a steepest slope and friction.
 *
 * <p>Each model has a <em>best slope</em> up and one down, at which a metre of height costs least. A steeper step is
 * cheaper as a zigzag at that slope, so searches price it as one, and {@link Switchbacks} draws it. That leaves a cost
 * in which a straight line across a triangle is always best.
 */
public final class TravelCost {
    /** A zigzag is priced up to this share too high, so that long legs over the terrain win where they cost the same. */
    private static final double ZIGZAG_SURCHARGE = 0.004;

    /** A zigzag must save this share to be drawn, unless the slope is forbidden. It also stays this far under the limit. */
    private static final double WORTHWHILE = 0.001;

    private static final double SLOPE_STEP = 0.001;
    private static final double STEEPEST_TRIED = 2;

    private final CostModel model;
    private final double steepest;
    private final Friction friction;
    private final double bestUp;
    private final double bestDown;
    private final double perMetreUp;
    private final double perMetreDown;
    private final double leastPerMetre;

    /** The steepest slope is a rise over a run, and may be infinite. */
    public TravelCost(CostModel model, double steepest, Friction friction) {
        this.model = model;
        this.steepest = Math.min(steepest, model.range());
        this.friction = friction;
        bestUp = bestSlope(1);
        bestDown = bestSlope(-1);
        perMetreUp = model.cost(1 / bestUp, 1);
        perMetreDown = model.cost(1 / bestDown, -1);
        leastPerMetre = (1 - 2 * WORTHWHILE)
                * IntStream.rangeClosed(0, (int) (STEEPEST_TRIED / SLOPE_STEP))
                        .mapToDouble(step -> model.cost(1, -step * SLOPE_STEP))
                        .min()
                        .orElseThrow();
    }

    /** No metre in plan costs less. */
    public double leastPerMetre() {
        return leastPerMetre * friction.least();
    }

    /** The price of a step within a triangle, as searches see it. */
    double price(int triangle, double fromX, double fromY, double fromZ, double toX, double toY, double toZ) {
        double run = FlatTriangle.length(toX - fromX, toY - fromY);
        return run == 0
                ? 0
                : eased(run, toZ - fromZ, ZIGZAG_SURCHARGE) * friction.along(triangle, fromX, fromY, toX, toY);
    }

    double price(int triangle, Coordinate from, Coordinate to) {
        return price(triangle, from.x, from.y, from.getZ(), to.x, to.y, to.getZ());
    }

    /** The cost of a step that is taken straight. */
    double cost(int triangle, Coordinate from, Coordinate to) {
        double run = from.distance(to);
        double rise = to.getZ() - from.getZ();
        // So short a step has no slope to speak of.
        return (run < Tolerances.SHORTEST_LEG ? eased(run, rise, 0) : model.cost(run, rise))
                * friction.along(triangle, from.x, from.y, to.x, to.y);
    }

    /** No path between two points that are this far apart costs less. */
    double lowerBound(double run, double rise) {
        return friction.least()
                * (model.isConvex() ? eased(run, rise, 0) : leastPerMetre * run + Math.max(0, rise) * model.cost(0, 1));
    }

    /** Whether a step is forbidden, or clearly dearer than its zigzag. */
    boolean needsZigzag(Coordinate from, Coordinate to) {
        double run = from.distance(to);
        double rise = to.getZ() - from.getZ();
        return Math.abs(rise) > steepest * (1 - WORTHWHILE / 2) * run
                || model.cost(run, rise) > (1 + WORTHWHILE) * eased(run, rise, 0);
    }

    double bestSlopeFor(double rise) {
        return rise > 0 ? bestUp : bestDown;
    }

    private double eased(double run, double rise, double surcharge) {
        double direct = bestSlopeFor(rise) * run;
        double height = Math.abs(rise);
        return height > direct
                ? (rise > 0 ? perMetreUp : perMetreDown) * (height + surcharge * (height - direct))
                : model.cost(run, rise);
    }

    /** Where the cost of a metre of height stops falling, or the limit before that. */
    private double bestSlope(int sign) {
        double most = steepest * (1 - WORTHWHILE);
        for (double slope = SLOPE_STEP; slope < Math.min(most, STEEPEST_TRIED); slope += SLOPE_STEP) {
            if (model.cost(1 / (slope + SLOPE_STEP), sign) > model.cost(1 / slope, sign)) {
                return slope;
            }
        }
        return most;
    }
}
