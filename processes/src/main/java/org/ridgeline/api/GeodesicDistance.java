// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Finds the distance over the surface, or the walking time, from the nearest source to every cell. */
public final class GeodesicDistance extends TerrainRequest<GeodesicDistance> {
    /** Polygons that cannot be entered, and lines that cannot be crossed. */
    public GeodesicDistance barriers(SimpleFeatureCollection value) {
        return with("barriers", value);
    }

    /** The values of {@code order}. */
    public enum Order {
        FRONTIER,
        SPIRAL,
        ELLIPSE
    }

    /** The order in which the blocks of a prepared {@code terrain} are read. Default: frontier. */
    public GeodesicDistance order(Order value) {
        return with("order", value);
    }

    /** Points, lines or polygons to start from. Required. */
    public GeodesicDistance sources(SimpleFeatureCollection value) {
        return with("sources", value);
    }

    /** Fields of the points to copy into the result, with commas, or * for all. A target's get t_ before them. */
    public GeodesicDistance keepFields(String value) {
        return with("keepFields", value);
    }

    /** Stop at this distance, or at this cost in the model's unit. */
    public GeodesicDistance maxDistance(double value) {
        return with("maxDistance", value);
    }

    /** The values of {@code method}. */
    public enum Method {
        EXACT,
        FAST_MARCHING,
        DIJKSTRA
    }

    /** Exact, which is the default; fast marching; or Dijkstra's algorithm along the edges. */
    public GeodesicDistance method(Method value) {
        return with("method", value);
    }

    /** The values of {@code model}. */
    public enum Model {
        TOBLER,
        NAISMITH,
        MINETTI,
        DISTANCE
    }

    /** The cost: seconds by Tobler or Naismith, J/kg by Minetti, or metres. Default: distance. */
    public GeodesicDistance model(Model value) {
        return with("model", value);
    }

    /** The values of {@code direction}. */
    public enum Direction {
        FROM,
        TO
    }

    /** The cost of walking from the sources, or to them. Default: from. */
    public GeodesicDistance direction(Direction value) {
        return with("direction", value);
    }

    /** The step between isolines, and of zones. Default: a round number that gives about ten. */
    public GeodesicDistance interval(double value) {
        return with("interval", value);
    }

    /** A raster of positive factors on the cost. Nodata, and all beyond it, cannot be crossed. With no terrain, the ground is level. */
    public GeodesicDistance friction(GridCoverage2D value) {
        return with("friction", value);
    }

    /** Polygons with a factor on the cost. Where they overlap, the later one counts. */
    public GeodesicDistance frictionAreas(SimpleFeatureCollection value) {
        return with("frictionAreas", value);
    }

    /** The field of {@code frictionAreas} with the factor. Default: friction. */
    public GeodesicDistance frictionField(String value) {
        return with("frictionField", value);
    }

    /** Lines, such as rivers and fences, that add a cost each time that they are crossed. */
    public GeodesicDistance crossings(SimpleFeatureCollection value) {
        return with("crossings", value);
    }

    /** The field of {@code crossings} with the cost, in the model's unit. Default: cost. */
    public GeodesicDistance crossingField(String value) {
        return with("crossingField", value);
    }

    /** Lines along which a factor on the cost applies, in place of the ground's friction. */
    public GeodesicDistance trails(SimpleFeatureCollection value) {
        return with("trails", value);
    }

    /** The field of {@code trails} with the factor. Default: friction. */
    public GeodesicDistance trailField(String value) {
        return with("trailField", value);
    }

    /** The steepest that a path may climb or descend, in degrees. It zigzags up steeper ground. */
    public GeodesicDistance maxSlope(double value) {
        return with("maxSlope", value);
    }

    /** Ground that is steeper, in degrees, cannot be entered, except along {@code trails}. */
    public GeodesicDistance maxGroundSlope(double value) {
        return with("maxGroundSlope", value);
    }

    /** The accuracy. Above 4, paths try so many points on every edge, and rasters divide each edge once more for every four. Time grows as its square. Default: 4. */
    public GeodesicDistance steinerPoints(int value) {
        return with("steinerPoints", value);
    }

    /** The most metres between the points that stand for a line or a polygon's outline. Default: 10. */
    public GeodesicDistance spacing(double value) {
        return with("spacing", value);
    }

    /** With a {@code tin}, the size of the cells in metres. Default: a thousandth of its longer side. */
    public GeodesicDistance cellSize(double value) {
        return with("cellSize", value);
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

        /** Metres, or the model's cost, on the DEM's grid. What is not reached is nodata, -9999. */
        public GridCoverage2D result() {
            return get("result", GridCoverage2D.class);
        }

        /** 3D lines at each multiple of the interval. */
        public SimpleFeatureCollection isolines() {
            return get("isolines", SimpleFeatureCollection.class);
        }

        /** A polygon of the ground between each two isolines. */
        public SimpleFeatureCollection zones() {
            return get("zones", SimpleFeatureCollection.class);
        }

        /** A polygon per source, of the ground that is nearest to it. */
        public SimpleFeatureCollection catchments() {
            return get("catchments", SimpleFeatureCollection.class);
        }
    }
}
