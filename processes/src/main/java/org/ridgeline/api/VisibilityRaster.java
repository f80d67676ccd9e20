// Derived from the definitions of the processes: mvn verify -Dridgeline.rewrite
package org.ridgeline.api;

import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.ridgeline.process.definition.Run;

/** Counts the observers who see each cell centre, or finds how tall a thing must be there to be seen. */
public final class VisibilityRaster extends SightRequest<VisibilityRaster> {
    /** Points to look from. A line stands for points along it. Required. */
    public VisibilityRaster observers(SimpleFeatureCollection value) {
        return with("observers", value);
    }

    /** The values of {@code measure}. */
    public enum Measure {
        COUNT,
        HEIGHT_NEEDED
    }

    /** How many see the cell, or the metres above it from which at least one does. Default: count. */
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
    }
}
