package org.ridgeline.engine.visibility.raster;

import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.geometry.Predicates;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.viewshed.Viewshed;

/** A raster's cell centres as points of a surface. Cells are numbered row by row. It is immutable. */
public abstract sealed class RasterCells permits GridCells, TinCells {
    private final Landscape landscape;
    private final int columns;
    private final int rows;
    private final Placement placement;

    /** Hears of cells: once that one is seen, but perhaps twice of a height that would do. */
    @FunctionalInterface
    interface Sink {
        /** Takes a cell, and the least height above it at which a thing is seen. */
        void accept(int cell, double heightNeeded);
    }

    RasterCells(Landscape landscape, int columns, int rows, Placement placement) {
        this.landscape = landscape;
        this.columns = columns;
        this.rows = rows;
        this.placement = placement;
    }

    /** A DEM's own cells. */
    public static RasterCells of(GridSurface grid) {
        return new GridCells(Landscape.of(grid), grid);
    }

    /** The cells of a raster laid over a TIN. Those beside it are void. */
    public static RasterCells of(Tin tin, int columns, int rows, Placement placement) {
        return new TinCells(Landscape.of(tin), tin, columns, rows, placement);
    }

    /** The cells of a landscape's finest ground, if that is a grid; else those of a raster over it. */
    public static RasterCells of(Landscape landscape, int columns, int rows, Supplier<Placement> placement) {
        return landscape.surface() instanceof GridSurface grid
                ? new GridCells(landscape, grid)
                : new TinCells(landscape, (Tin) landscape.surface(), columns, rows, placement.get());
    }

    Landscape landscape() {
        return landscape;
    }

    Ground ground() {
        return landscape.grounds().get(0);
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

    /** The square metres in a cell, which differ from row to row on a grid in degrees. */
    double area(int cell) {
        if (placement instanceof Placement.Affine steps) {
            return Math.abs(Predicates.cross(steps.columnX(), steps.columnY(), steps.rowX(), steps.rowY()));
        }
        int beside = cell % columns > 0 ? cell - 1 : cell + 1;
        int above = cell >= columns ? cell - columns : cell + columns;
        return Math.abs(
                Predicates.cross(x(beside) - x(cell), y(beside) - y(cell), x(above) - x(cell), y(above) - y(cell)));
    }

    /** NaN for a void. */
    public abstract double z(int cell);

    double z(int column, int row) {
        return z(row * columns + column);
    }

    boolean mayHaveVoids() {
        return true;
    }

    /** Finds what an observer sees. Several threads may tell of the cells at once. */
    void findVisibleOnThreads(RasterObserver observer, Progress progress, IntConsumer visible) {
        find(observer.viewpoint(), observer.targetHeight(), true, progress, (cell, height) -> visible.accept(cell));
    }

    /** Finds, exactly, the cells where a target at a height above the ground is seen. */
    void findVisible(Viewpoint viewpoint, double targetHeight, Progress progress, IntConsumer visible) {
        find(viewpoint, targetHeight, false, progress, (cell, height) -> visible.accept(cell));
    }

    BitSet visibleFrom(RasterObserver observer, Progress progress) {
        BitSet seen = new BitSet();
        findVisible(observer.viewpoint(), observer.targetHeight(), progress, seen::set);
        return seen;
    }

    /** Finds, on threads, the height needed at every cell where any would do. */
    void findHeightsNeeded(Viewpoint viewpoint, Progress progress, Sink sink) {
        find(viewpoint, Double.POSITIVE_INFINITY, true, progress, sink);
    }

    private void find(Viewpoint viewpoint, double lift, boolean onThreads, Progress progress, Sink sink) {
        Viewpoint eye = landscape.clear(viewpoint);
        sweep(
                eye,
                new CellVisibility(lift, landscape, Viewshed.foreground(landscape, eye, progress.step(0, 0)), sink),
                onThreads,
                progress);
    }

    abstract void sweep(Viewpoint viewpoint, CellVisibility visibility, boolean onThreads, Progress progress);
}
