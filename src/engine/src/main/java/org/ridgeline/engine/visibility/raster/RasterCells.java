package org.ridgeline.engine.visibility.raster;

import java.util.function.IntConsumer;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Viewpoint;

/** A raster's cell centres as points of a surface. Cells are numbered row by row. It is immutable. */
public abstract sealed class RasterCells permits GridCells, TinCells {
    private final int columns;
    private final int rows;
    private final Placement placement;

    /** Hears of cells, each at most once. */
    @FunctionalInterface
    interface Sink {
        /** Takes a cell, and the least height above it at which a thing is seen. */
        void accept(int cell, double heightNeeded);
    }

    RasterCells(int columns, int rows, Placement placement) {
        this.columns = columns;
        this.rows = rows;
        this.placement = placement;
    }

    /** A DEM's own cells. */
    public static RasterCells of(GridSurface grid) {
        return new GridCells(grid);
    }

    /** The cells of a raster laid over a TIN. Those beside it are void. */
    public static RasterCells of(Tin tin, int columns, int rows, Placement placement) {
        return new TinCells(tin, columns, rows, placement);
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    public int count() {
        return columns * rows;
    }

    public double x(int cell) {
        return placement.x(cell % columns, cell / columns);
    }

    public double y(int cell) {
        return placement.y(cell % columns, cell / columns);
    }

    /** NaN for a void. */
    public abstract double z(int cell);

    /** Finds, exactly, the cells where a target at a height above the ground is seen. */
    void findVisible(Viewpoint viewpoint, double targetHeight, Progress progress, IntConsumer visible) {
        sweep(viewpoint, new CellVisibility(targetHeight, (cell, height) -> visible.accept(cell)), progress);
    }

    /** Finds the height needed at every cell where any would do. */
    void findHeightsNeeded(Viewpoint viewpoint, Progress progress, Sink sink) {
        sweep(viewpoint, new CellVisibility(Double.POSITIVE_INFINITY, sink), progress);
    }

    abstract void sweep(Viewpoint viewpoint, CellVisibility visibility, Progress progress);
}
