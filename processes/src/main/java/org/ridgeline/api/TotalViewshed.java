// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Finds the area that is seen from each cell. */
public final class TotalViewshed extends TerrainRequest<TotalViewshed> {
    /** Polygons and lines that block sight, such as buildings, woods and walls. */
    public TotalViewshed obstacles(SimpleFeatureCollection value) {
        return with("obstacles", value);
    }

    /** The height of {@code obstacles} above the ground, in metres. */
    public TotalViewshed obstacleHeight(double value) {
        return with("obstacleHeight", value);
    }

    /** The field with each obstacle's {@code obstacleHeight}. */
    public TotalViewshed obstacleHeightField(String value) {
        return with("obstacleHeightField", value);
    }

    /** A raster, on any grid, of the heights of trees and buildings above the ground. */
    public TotalViewshed canopy(GridCoverage2D value) {
        return with("canopy", value);
    }

    /** A raster, on any grid, of the absolute heights of trees and buildings. */
    public TotalViewshed dsm(GridCoverage2D value) {
        return with("dsm", value);
    }

    /** The ground wherever the DEM has none, on any grid and in any CRS. */
    public TotalViewshed farDem(GridCoverage2D value) {
        return with("farDem", value);
    }

    /** Voids, all beyond the terrain, and lower ground are water at this height. */
    public TotalViewshed seaLevel(double value) {
        return with("seaLevel", value);
    }

    /** Whether to allow for the Earth's curvature. Default: true. */
    public TotalViewshed curvature(boolean value) {
        return with("curvature", value);
    }

    /** The refraction coefficient: 1/7 for light, 0.25 for radio (the 4/3 Earth), and 0 for none. Default: 0.142857. */
    public TotalViewshed refraction(double value) {
        return with("refraction", value);
    }

    /** The eye's height above the ground, in metres. Default: 1.75. */
    public TotalViewshed observerHeight(double value) {
        return with("observerHeight", value);
    }

    /** Nothing beyond this many metres is seen. */
    public TotalViewshed maxDistance(double value) {
        return with("maxDistance", value);
    }

    /** The height above the ground of what is looked for, in metres. Default: 0. */
    public TotalViewshed targetHeight(double value) {
        return with("targetHeight", value);
    }

    /** The values of {@code method}. */
    public enum Method {
        FAST,
        EXACT
    }

    /** A fan of rays, mostly within 1% of the truth, or each cell's exact viewshed. Default: fast. */
    public TotalViewshed method(Method value) {
        return with("method", value);
    }

    /** With a {@code tin}, the size of the cells in metres. Default: a thousandth of its longer side. */
    public TotalViewshed cellSize(double value) {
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

        /** The square metres in plan, on the DEM's grid; 0 under a roof. Voids are nodata, -9999. */
        public GridCoverage2D result() {
            return get("result", GridCoverage2D.class);
        }
    }
}
