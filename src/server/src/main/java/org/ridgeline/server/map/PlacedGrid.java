package org.ridgeline.server.map;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.crs.Mapping;
import org.ridgeline.process.frame.CellLayout;
import org.ridgeline.process.frame.Frame;

/** A raster's values with their place on the Earth, to be sampled at the pixels of windows. Threads share it. */
final class PlacedGrid {
    /** Only every so many pixels are projected. In between, a projection is as good as straight. */
    private static final int MESH_STEP = 16;

    private final Overviews overviews;
    private final Mapping degreesToCells;
    private final Envelope degrees;
    private final double cellMetres;

    @FunctionalInterface
    private interface Sampler {
        double at(double column, double row);
    }

    PlacedGrid(HeightGrid cells, CellLayout layout, Frame frame) {
        overviews = new Overviews(cells);
        degreesToCells = frame.sourceFrom(Crs.lonLat(), warning -> {}).then(layout.fromSource());
        degrees = boundsOf(frame);
        cellMetres = layout.cellSize(frame);
    }

    static void requirePlace(Frame frame) {
        if (!Crs.isOnEarth(frame.crs())) {
            throw new BadInputException("This raster names no CRS, so it has no place on the map.");
        }
    }

    /** In longitude and latitude. */
    static Envelope boundsOf(Frame frame) {
        requirePlace(frame);
        return Window.unbroken(frame.sourceTo(Crs.lonLat(), warning -> {}), frame.bounds())
                .bounds(frame.bounds());
    }

    /** As Leaflet takes them. */
    static List<List<Double>> corners(Envelope degrees) {
        return degrees.isNull()
                ? List.of()
                : List.of(List.of(degrees.getMinY(), degrees.getMinX()), List.of(degrees.getMaxY(), degrees.getMaxX()));
    }

    Envelope degrees() {
        return degrees;
    }

    double cellMetres() {
        return cellMetres;
    }

    DoubleSummaryStatistics range() {
        HeightGrid cells = overviews.level(0);
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < cells.rows(); row++) {
            for (int column = 0; column < cells.columns(); column++) {
                double value = cells.height(column, row);
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
        }
        return Arrays.stream(least <= most ? new double[] {least, most} : new double[] {0})
                .summaryStatistics();
    }

    /** The mean rise per metre from west to east, leaving out water. */
    double meanSlope() {
        int level = overviews.surveyLevel();
        HeightGrid cells = overviews.level(level);
        DoubleSummaryStatistics rises = new DoubleSummaryStatistics();
        for (int row = 0; row < cells.rows(); row++) {
            for (int column = 1; column < cells.columns(); column++) {
                double rise = Math.abs(cells.height(column, row) - cells.height(column - 1, row));
                if (rise > 0) {
                    rises.accept(rise);
                }
            }
        }
        return rises.getAverage() / (cellMetres * (1 << level));
    }

    double valueAt(Coordinate place) {
        Coordinate cell = degreesToCells.map(place);
        return overviews.nearest(0, cell.x, cell.y);
    }

    /** Row by row, and NaN off the raster. */
    float[] smooth(Window window) {
        int level = overviews.levelFor(window.metresPerPixel(window.height() / 2.0) / cellMetres);
        return sample(window, (column, row) -> overviews.smooth(level, column, row));
    }

    /** The same with the cells' own values, for those that are classes or have steps. */
    float[] nearest(Window window) {
        return sample(window, (column, row) -> overviews.nearest(0, column, row));
    }

    private float[] sample(Window window, Sampler sampler) {
        float[] values = new float[window.width() * window.height()];
        Coordinate[] above = meshRow(window, 0);
        for (int top = 0; top < window.height(); top += MESH_STEP) {
            Coordinate[] below = meshRow(window, top + MESH_STEP);
            for (int row = top; row < Math.min(window.height(), top + MESH_STEP); row++) {
                double down = (double) (row - top) / MESH_STEP;
                for (int column = 0; column < window.width(); column++) {
                    int i = column / MESH_STEP;
                    double across = (double) (column % MESH_STEP) / MESH_STEP;
                    values[row * window.width() + column] = (float) sampler.at(
                            mix(mix(above[i].x, above[i + 1].x, across), mix(below[i].x, below[i + 1].x, across), down),
                            mix(
                                    mix(above[i].y, above[i + 1].y, across),
                                    mix(below[i].y, below[i + 1].y, across),
                                    down));
                }
            }
            above = below;
        }
        return values;
    }

    private Coordinate[] meshRow(Window window, int row) {
        Coordinate[] cells = new Coordinate[window.width() / MESH_STEP + 2];
        Arrays.setAll(cells, i -> degreesToCells.map(window.degreesAt((double) i * MESH_STEP, row)));
        return cells;
    }

    private static double mix(double from, double to, double share) {
        return from + share * (to - from);
    }
}
