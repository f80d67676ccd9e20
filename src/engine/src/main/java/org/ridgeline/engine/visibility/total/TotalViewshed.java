package org.ridgeline.engine.visibility.total;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.sky.CellMeasure;
import org.ridgeline.engine.visibility.sky.GroundCells;
import org.ridgeline.engine.visibility.sky.Tile;
import org.ridgeline.engine.visibility.viewshed.Viewshed;

/** The square metres that are seen from each cell, in plan. */
public final class TotalViewshed implements CellMeasure {
    /** What {@link Method#FAST} takes beside the grid: per cell, and per cell of the range. */
    public static final int BYTES_PER_CELL = 16;

    public static final int BYTES_PER_CELL_OF_RANGE = 64 * RayFan.DIRECTIONS;

    private static final int TILE_SIDE = 16;

    private final GroundCells cells;
    private final Sight sight;
    private final @Nullable RayFan fan;

    public enum Method {
        /** A {@link RayFan} on a DEM, and on a TIN as {@link #EXACT}. */
        FAST,
        /** The area of each cell's {@link Viewshed}. */
        EXACT
    }

    public TotalViewshed(GroundCells cells, Sight sight, Method method) {
        this.cells = cells;
        this.sight = sight;
        fan = method == Method.FAST && cells.landscape.surface() instanceof GridSurface
                ? new RayFan(cells.landscape, sight)
                : null;
    }

    @Override
    public int tileSide() {
        return TILE_SIDE;
    }

    @Override
    public float[] of(Tile tile, Progress progress) {
        float[] areas = new float[tile.count()];
        for (int cell = 0; cell < areas.length; cell++) {
            progress.reached((double) cell / areas.length);
            areas[cell] = (float) areaFrom(tile.column() + cell % tile.columns(), tile.row() + cell / tile.columns());
        }
        return areas;
    }

    /** NaN for a void, and 0 for an eye under a roof. */
    public double areaFrom(int column, int row) {
        Coordinate ground = cells.ground(column, row);
        if (Double.isNaN(ground.z)
                || cells.landscape.surface() instanceof GridSurface grid
                        && !grid.heights().isOnSurface(column, row)) {
            return Double.NaN;
        }
        if (cells.cover(column, row) > sight.eyeHeight()) {
            return 0;
        }
        if (fan != null) {
            return fan.areaFrom(column, row);
        }
        Viewpoint eye = new Viewpoint(ground.x, ground.y, ground.z + sight.eyeHeight(), sight.range(), sight.drop());
        return Viewshed.of(cells.landscape, eye, sight.targetHeight(), Progress.NONE)
                .getArea();
    }
}
