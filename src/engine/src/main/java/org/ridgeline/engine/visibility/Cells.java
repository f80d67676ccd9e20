package org.ridgeline.engine.visibility;

import java.util.function.IntConsumer;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Tin;

/** A raster's cell centres as points of a surface. Cells are numbered row by row. It is immutable. */
public abstract sealed class Cells permits GridCells, TinCells {
    private final int columns;
    private final int rows;
    private final Placement placement;

    /** Hears of cells, each at most once. */
    @FunctionalInterface
    public interface Sink {
        /** Takes a cell, and the least height above it at which a thing is seen. */
        void accept(int cell, double heightNeeded);
    }

    Cells(int columns, int rows, Placement placement) {
        this.columns = columns;
        this.rows = rows;
        this.placement = placement;
    }

    /** A DEM's own cells. */
    public static Cells of(GridSurface grid) {
        return new GridCells(grid);
    }

    /** The cells of a raster laid over a TIN. Those beside it are void. */
    public static Cells of(Tin tin, int columns, int rows, Placement placement) {
        return new TinCells(tin, columns, rows, placement);
    }

    public int columns() {
        return columns;
    }

    public int rows() {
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
    public void findVisible(Viewpoint viewpoint, double targetHeight, Progress progress, IntConsumer visible) {
        sweep(viewpoint, new Sightings(targetHeight, (cell, height) -> visible.accept(cell)), progress);
    }

    /** Finds the height needed at every cell where any would do. */
    public void findHeightsNeeded(Viewpoint viewpoint, Progress progress, Sink sink) {
        sweep(viewpoint, new Sightings(Double.POSITIVE_INFINITY, sink), progress);
    }

    abstract void sweep(Viewpoint viewpoint, Sightings sightings, Progress progress);
}
