// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Counts the observers who see each cell centre, or measures how they are seen from there. */
public final class VisibilityRaster extends SightRequest<VisibilityRaster> {
    /** Points to look from. A line is taken as a row of points, {@code spacing} apart. Required. */
    public VisibilityRaster observers(SimpleFeatureCollection value) {
        return with("observers", value);
    }

    /** The values of {@code measure}. */
    public enum Measure {
        COUNT,
        HEIGHT_NEEDED,
        NEAREST,
        VERTICAL_ANGLE,
        HORIZONTAL_ANGLE,
        PROBABILITY
    }

    /** How many see the cell; the metres above it from which one does; the metres to the nearest seen; the degrees that one mast, or all, span from there; or the chance that one sees it. Default: count. */
    public VisibilityRaster measure(Measure value) {
        return with("measure", value);
    }

    /** Whether to cover only what {@code maxDistance} reaches. Default: for DEMs of over 50 million cells. */
    public VisibilityRaster crop(boolean value) {
        return with("crop", value);
    }

    /** With a {@code tin}, the size of the cells in metres. Default: a thousandth of its longer side. */
    public VisibilityRaster cellSize(double value) {
        return with("cellSize", value);
    }

    /** The height above the ground of what is looked at, in metres. Default: 0. */
    public VisibilityRaster targetHeight(double value) {
        return with("targetHeight", value);
    }

    /** The field with {@code targetHeight}: of the targets if the process has any, else of the observers. */
    public VisibilityRaster targetHeightField(String value) {
        return with("targetHeightField", value);
    }

    /** The field by which {@code zones} tell observers apart, such as their wind farm. Default: each by itself. */
    public VisibilityRaster groupField(String value) {
        return with("groupField", value);
    }

    /** For a probability: the root mean square error of the DEM's heights, in metres. */
    public VisibilityRaster rmse(double value) {
        return with("rmse", value);
    }

    /** The metres over which the correlation of that error falls to 1/e. Default: five cells. */
    public VisibilityRaster correlation(double value) {
        return with("correlation", value);
    }

    /** How many times the DEM is given new errors. Default: 100. */
    public VisibilityRaster runs(int value) {
        return with("runs", value);
    }

    /** The same seed gives the same errors. Default: 1. */
    public VisibilityRaster seed(int value) {
        return with("seed", value);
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

        /** The measure on the DEM's grid. Out of range or view is -1, and voids are nodata, -9999. */
        public GridCoverage2D result() {
            return get("result", GridCoverage2D.class);
        }

        /** Polygons of the cells, by which groups of observers see them. */
        public SimpleFeatureCollection zones() {
            return get("zones", SimpleFeatureCollection.class);
        }
    }
}
