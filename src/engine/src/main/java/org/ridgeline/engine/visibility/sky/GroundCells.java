package org.ridgeline.engine.visibility.sky;

import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.engine.visibility.raster.RasterCells;

/** The centres of a raster's cells on a landscape: a DEM's own, or those of a raster over a TIN. */
public final class GroundCells {
    public final Landscape landscape;
    public final int columns;
    public final int rows;

    final Placement placement;

    private final RasterCells cells;

    public GroundCells(GridSurface grid, Landscape landscape) {
        this(landscape, grid.heights().columns(), grid.heights().rows(), grid.placement(), RasterCells.of(grid));
    }

    public GroundCells(Tin tin, Landscape landscape, int columns, int rows, Placement placement) {
        this(landscape, columns, rows, placement, RasterCells.of(tin, columns, rows, placement));
    }

    private GroundCells(Landscape landscape, int columns, int rows, Placement placement, RasterCells cells) {
        this.landscape = landscape;
        this.columns = columns;
        this.rows = rows;
        this.placement = placement;
        this.cells = cells;
    }

    public Tile all() {
        return new Tile(0, 0, columns, rows);
    }

    /** Its z is NaN for a void. */
    public Coordinate ground(int column, int row) {
        return new Coordinate(placement.x(column, row), placement.y(column, row), height(column, row));
    }

    /** The height of the roof over a cell; 0 in the open. */
    public double cover(int column, int row) {
        SightBlockers blockers = landscape.blockers();
        return blockers == SightBlockers.NONE
                ? 0
                : blockers.leastCoverAround(placement.x(column, row), placement.y(column, row));
    }

    /** NaN for a void, and off the raster. */
    double height(int column, int row) {
        return column < 0 || row < 0 || column >= columns || row >= rows ? Double.NaN : cells.z(row * columns + column);
    }

    /** The longer side of the first cell. */
    double spacing() {
        return Math.max(ground(0, 0).distance(ground(1, 0)), ground(0, 0).distance(ground(0, 1)));
    }
}
