package org.ridgeline.process.terrain;

import java.awt.Rectangle;
import java.util.Set;
import java.util.TreeSet;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.raster.RasterBand;

/** Reads a DEM's cells into a grid. Values that can only be nodata are voids, whether or not the DEM says so. */
final class DemSamples {
    /** No ground is this far from sea level, in metres or in feet, save the deepest trenches: 32767 and ±3.4e38 are. */
    private static final double IMPOSSIBLE_HEIGHT = 32_766.5;

    private static final double USUAL_NODATA = -9999;
    private static final int MOST_UNDECLARED = 3;

    private DemSamples() {}

    static HeightGrid read(
            String input, RasterBand pixels, Rectangle window, double scale, Run run, Progress progress) {
        int cells = RasterBand.cellsIn(window);
        float[] singles = new float[pixels.fitsFloats() ? cells : 0];
        double[] doubles = new double[pixels.fitsFloats() ? 0 : cells];
        Set<Double> undeclared = new TreeSet<>();
        pixels.read(window, progress, (firstColumn, row, values) -> {
            int start = (row - window.y) * window.width + firstColumn - window.x;
            for (int i = 0; i < values.length; i++) {
                if (Math.abs(values[i]) > IMPOSSIBLE_HEIGHT || values[i] == USUAL_NODATA) {
                    noteUndeclared(input, undeclared, values[i]);
                    values[i] = Double.NaN;
                }
                if (singles.length > 0) {
                    singles[start + i] = (float) values[i];
                } else {
                    doubles[start + i] = values[i];
                }
            }
        });
        if (!undeclared.isEmpty()) {
            run.assume(
                    Assumption.UNDECLARED_NODATA,
                    input + " has cells of " + undeclared
                            + ", which it does not declare as nodata. They are taken as voids.");
        }
        return singles.length > 0
                ? new HeightGrid(window.width, window.height, singles, scale)
                : new HeightGrid(window.width, window.height, doubles, scale);
    }

    private static void noteUndeclared(String input, Set<Double> values, double value) {
        if (values.size() == MOST_UNDECLARED && !values.contains(value)) {
            throw new BadInputException(input + " has many values beyond ±32,766, such as " + value
                    + ". They cannot be heights in metres or feet; rescale it.");
        }
        values.add(value);
    }
}
