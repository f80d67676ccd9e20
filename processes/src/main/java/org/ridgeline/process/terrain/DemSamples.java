package org.ridgeline.process.terrain;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.storage.MappedGrid;
import org.ridgeline.process.definition.Assumption;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.raster.RasterBand;

/** Reads a DEM's cells into a grid. Values that can only be nodata are voids, whether or not the DEM says so. */
final class DemSamples {
    /** No ground is this far from sea level, in metres or in feet, save the deepest trenches: 32767 and ±3.4e38 are. */
    private static final double IMPOSSIBLE_HEIGHT = 32_766.5;

    private static final double USUAL_NODATA = -9999;
    private static final int MOST_UNDECLARED = 3;

    private final String input;
    private final Set<Double> undeclared = new TreeSet<>();
    private final AtomicInteger voids = new AtomicInteger();

    private DemSamples(String input) {
        this.input = input;
    }

    static HeightGrid read(
            String input, RasterBand pixels, Rectangle window, double scale, Run run, Progress progress) {
        int cells = RasterBand.cellsIn(window);
        float[] singles = new float[pixels.fitsFloats() ? cells : 0];
        double[] doubles = new double[pixels.fitsFloats() ? 0 : cells];
        int voids = new DemSamples(input).copy(pixels, window, run, progress, new RasterBand.RowReader() {
            @Override
            public void read(int column, int row, double[] values) {
                int start = row * window.width + column;
                if (singles.length == 0) {
                    System.arraycopy(values, 0, doubles, start, values.length);
                    return;
                }
                for (int i = 0; i < values.length; i++) {
                    singles[start + i] = (float) values[i];
                }
            }

            @Override
            public boolean take(int column, int row, float[] run, int first, int count) {
                System.arraycopy(run, first, singles, row * window.width + column, count);
                return true;
            }
        });
        return (singles.length > 0
                        ? new HeightGrid(window.width, window.height, singles, scale)
                        : new HeightGrid(window.width, window.height, doubles, scale))
                .withVoids(voids);
    }

    /** The same into a temporary file, for more cells than the heap holds. */
    static HeightGrid readToFile(
            String input, RasterBand pixels, Rectangle window, double scale, Run run, Progress progress) {
        try {
            MappedGrid file = new MappedGrid(window.width, window.height, pixels.fitsFloats());
            int voids = new DemSamples(input).copy(pixels, window, run, progress, file::set);
            return new HeightGrid(window.width, window.height, (column, row) -> scale * file.get(column, row))
                    .withVoids(voids);
        } catch (IOException e) {
            throw new BadInputException(
                    "The DEM does not fit in memory, nor in the folder for temporary files: " + e.getMessage() + ".",
                    e);
        }
    }

    /** Hands on the cells, by their columns and rows in the window, and returns the number of voids. */
    private int copy(RasterBand pixels, Rectangle window, Run run, Progress progress, RasterBand.RowReader into) {
        pixels.readOnThreads(window, progress, new RasterBand.RowReader() {
            @Override
            public void read(int column, int row, double[] values) {
                clean(values);
                into.read(column - window.x, row - window.y, values);
            }

            @Override
            public boolean take(int column, int row, float[] cells, int first, int count) {
                return areHeights(cells, first, count)
                        && into.take(column - window.x, row - window.y, cells, first, count);
            }
        });
        if (!undeclared.isEmpty()) {
            run.assume(
                    Assumption.UNDECLARED_NODATA,
                    input + " has cells of " + undeclared
                            + ", which it does not declare as nodata. They are taken as voids.");
        }
        return voids.get();
    }

    private static boolean areHeights(float[] cells, int first, int count) {
        for (int i = first; i < first + count; i++) {
            if (!isHeight(cells[i])) {
                return false;
            }
        }
        return true;
    }

    private static boolean isHeight(double value) {
        return Math.abs(value) <= IMPOSSIBLE_HEIGHT && value != USUAL_NODATA;
    }

    private void clean(double[] values) {
        int count = 0;
        double noted = Double.NaN;
        for (int i = 0; i < values.length; i++) {
            if (!isHeight(values[i])) {
                if (!Double.isNaN(values[i]) && values[i] != noted) {
                    noted = values[i];
                    noteUndeclared(noted);
                }
                values[i] = Double.NaN;
                count++;
            }
        }
        if (count > 0) {
            voids.addAndGet(count);
        }
    }

    private synchronized void noteUndeclared(double value) {
        if (undeclared.size() == MOST_UNDECLARED && !undeclared.contains(value)) {
            throw new BadInputException(input + " has many values beyond ±32,766, such as " + value
                    + ". They cannot be heights in metres or feet; rescale it.");
        }
        undeclared.add(value);
    }
}
