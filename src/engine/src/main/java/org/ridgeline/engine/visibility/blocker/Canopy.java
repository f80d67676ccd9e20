package org.ridgeline.engine.visibility.blocker;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Placement;

/** A raster of heights above the ground, each cell a box. Its walls are where two cells differ. */
public final class Canopy implements SightBlockers {
    private final float[] heights;
    private final int columns;
    private final int rows;
    private final GridSurface corners;

    /**
     * @param heights row by row; 0 in the open
     * @param corners a grid with a vertex at each corner of a cell, whose heights do not count
     */
    public Canopy(float[] heights, GridSurface corners) {
        this.heights = heights;
        this.corners = corners;
        columns = corners.heights().columns() - 1;
        rows = corners.heights().rows() - 1;
    }

    @Override
    public double coverAt(double x, double y) {
        GridSurface.Position at = corners.locateRoughly(x, y);
        return height((int) Math.floor(at.column()), (int) Math.floor(at.row()));
    }

    @Override
    public double highestIn(Envelope box) {
        Envelope cells = cellsUnder(box);
        float highest = 0;
        for (int row = (int) cells.getMinY(); row <= cells.getMaxY(); row++) {
            for (int column = (int) cells.getMinX(); column <= cells.getMaxX(); column++) {
                highest = Math.max(highest, height(column, row));
            }
        }
        return highest;
    }

    @Override
    public void wallsIn(Envelope box, DoubleList walls) {
        Envelope cells = cellsUnder(box);
        for (int row = (int) cells.getMinY(); row <= cells.getMaxY(); row++) {
            for (int column = (int) cells.getMinX(); column <= cells.getMaxX(); column++) {
                if (column > cells.getMinX()) {
                    addWall(column, row, column, row + 1, height(column - 1, row), walls);
                }
                if (row > cells.getMinY()) {
                    addWall(column, row, column + 1, row, height(column, row - 1), walls);
                }
            }
        }
    }

    private void addWall(int column, int row, int toColumn, int toRow, float beside, DoubleList walls) {
        if (height(column, row) != beside) {
            Placement placement = corners.placement();
            walls.add(placement.x(column, row), placement.y(column, row));
            walls.add(placement.x(toColumn, toRow), placement.y(toColumn, toRow));
            walls.add(Math.max(height(column, row), beside));
        }
    }

    /** Their columns and rows, which go one beyond the raster at most. */
    private Envelope cellsUnder(Envelope box) {
        Envelope cells = new Envelope();
        for (int corner = 0; corner < 4; corner++) {
            GridSurface.Position at = corners.locateRoughly(
                    corner % 2 == 0 ? box.getMinX() : box.getMaxX(), corner < 2 ? box.getMinY() : box.getMaxY());
            cells.expandToInclude(
                    Math.max(-1, Math.min(columns, Math.floor(at.column()))),
                    Math.max(-1, Math.min(rows, Math.floor(at.row()))));
        }
        return cells;
    }

    private float height(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && row < rows ? heights[row * columns + column] : 0;
    }
}
