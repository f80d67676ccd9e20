// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Finds the best walking route by slope, friction and cover. */
public final class LeastCostPath extends SightRequest<LeastCostPath> {
    /** Polygons that cannot be entered, and lines that cannot be crossed. */
    public LeastCostPath barriers(SimpleFeatureCollection value) {
        return with("barriers", value);
    }

    /** The values of {@code order}. */
    public enum Order {
        FRONTIER,
        SPIRAL,
        ELLIPSE
    }

    /** The order in which the blocks of a prepared {@code terrain} are read. Default: frontier. */
    public LeastCostPath order(Order value) {
        return with("order", value);
    }

    /** Points, lines or polygons to start from. Required. */
    public LeastCostPath sources(SimpleFeatureCollection value) {
        return with("sources", value);
    }

    /** Points, lines or polygons to go to. Required. */
    public LeastCostPath targets(SimpleFeatureCollection value) {
        return with("targets", value);
    }

    /** The values of {@code pairing}. */
    public enum Pairing {
        ALL,
        ROWS
    }

    /** Every source with every target, or the first with the first and so on. Default: all. */
    public LeastCostPath pairing(Pairing value) {
        return with("pairing", value);
    }

    /** Fields of the points to copy into the result, with commas, or * for all. A target's get t_ before them. */
    public LeastCostPath keepFields(String value) {
        return with("keepFields", value);
    }

    /** The values of {@code model}. */
    public enum Model {
        TOBLER,
        NAISMITH,
        MINETTI,
        DISTANCE
    }

    /** The cost: seconds by Tobler or Naismith, J/kg by Minetti, or metres. Default: tobler. */
    public LeastCostPath model(Model value) {
        return with("model", value);
    }

    /** A raster of positive factors on the cost. Nodata, and all beyond it, cannot be crossed. With no terrain, the ground is level. */
    public LeastCostPath friction(GridCoverage2D value) {
        return with("friction", value);
    }

    /** Polygons with a factor on the cost. Where they overlap, the later one counts. */
    public LeastCostPath frictionAreas(SimpleFeatureCollection value) {
        return with("frictionAreas", value);
    }

    /** The field of {@code frictionAreas} with the factor. Default: friction. */
    public LeastCostPath frictionField(String value) {
        return with("frictionField", value);
    }

    /** Lines, such as rivers and fences, that add a cost each time that they are crossed. */
    public LeastCostPath crossings(SimpleFeatureCollection value) {
        return with("crossings", value);
    }

    /** The field of {@code crossings} with the cost, in the model's unit. Default: cost. */
    public LeastCostPath crossingField(String value) {
        return with("crossingField", value);
    }

    /** Lines along which a factor on the cost applies, in place of the ground's friction. */
    public LeastCostPath trails(SimpleFeatureCollection value) {
        return with("trails", value);
    }

    /** The field of {@code trails} with the factor. Default: friction. */
    public LeastCostPath trailField(String value) {
        return with("trailField", value);
    }

    /** The steepest that a path may climb or descend, in degrees. It zigzags up steeper ground. */
    public LeastCostPath maxSlope(double value) {
        return with("maxSlope", value);
    }

    /** Ground that is steeper, in degrees, cannot be entered, except along {@code trails}. */
    public LeastCostPath maxGroundSlope(double value) {
        return with("maxGroundSlope", value);
    }

    /** The accuracy. Above 4, paths try so many points on every edge, and rasters divide each edge once more for every four. Time grows as its square. Default: 4. */
    public LeastCostPath steinerPoints(int value) {
        return with("steinerPoints", value);
    }

    /** Observers whose view is avoided. The inputs on sight describe them, and {@code targetHeight} the walker. */
    public LeastCostPath hideFrom(SimpleFeatureCollection value) {
        return with("hideFrom", value);
    }

    /** The factor on the cost where any of {@code hideFrom} sees the walker. Default: 10. */
    public LeastCostPath hidePenalty(double value) {
        return with("hidePenalty", value);
    }

    /** The height above the ground of what is looked at, in metres. Default: 0. */
    public LeastCostPath targetHeight(double value) {
        return with("targetHeight", value);
    }

    /** The field with {@code targetHeight}: of the targets if the process has any, else of the observers. */
    public LeastCostPath targetHeightField(String value) {
        return with("targetHeightField", value);
    }

    /** Runs it with the inputs so far. */
    public Result run() {
        return execute(Result::new);
    }

    /** The outputs of a run. */
    public static final class Result extends Outputs {
        private Result(Map<String, Object> values, Run run) {
            super(values, run);
        }

        /** A 3D line per pair, with its cost, its length, ascent and descent in metres, and its steepest grade in degrees. */
        public SimpleFeatureCollection result() {
            return get("result", SimpleFeatureCollection.class);
        }
    }
}
