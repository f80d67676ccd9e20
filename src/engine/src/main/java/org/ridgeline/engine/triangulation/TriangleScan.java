package org.ridgeline.engine.triangulation;

import org.ridgeline.engine.delaunay.Triangulation;
import org.ridgeline.engine.mesh.HeightGrid;

/** Finds the cell, in or on a triangle with corners at cells, that its plane misses by most. */
final class TriangleScan {
    private final HeightGrid grid;
    private final Triangulation mesh;
    private int worstCell;

    TriangleScan(HeightGrid grid, Triangulation mesh) {
        this.grid = grid;
        this.mesh = mesh;
    }

    /** The row-major index of the cell that the last scan found. */
    int worstCell() {
        return worstCell;
    }

    double worstError(int triangle) {
        int a = mesh.corner(3 * triangle);
        int b = mesh.corner(3 * triangle + 1);
        int c = mesh.corner(3 * triangle + 2);
        if (mesh.y(a) >= mesh.y(b) && mesh.y(a) >= mesh.y(c)) {
            return scanDown(a, b, c);
        }
        return mesh.y(b) >= mesh.y(c) ? scanDown(b, c, a) : scanDown(c, a, b);
    }

    /** The corners are counter-clockwise from the northernmost, so the second is on the west side. */
    private double scanDown(int top, int west, int east) {
        int topColumn = (int) mesh.x(top);
        int topRow = (int) -mesh.y(top);
        double topHeight = mesh.z(top);
        double westAcross = mesh.x(west) - topColumn;
        double eastAcross = mesh.x(east) - topColumn;
        int westDown = (int) -mesh.y(west) - topRow;
        int eastDown = (int) -mesh.y(east) - topRow;
        double westRise = mesh.z(west) - topHeight;
        double eastRise = mesh.z(east) - topHeight;
        double inverseArea = 1 / (westAcross * eastDown - eastAcross * westDown);
        double risePerColumn = (westRise * eastDown - eastRise * westDown) * inverseArea;
        double risePerRow = (westAcross * eastRise - eastAcross * westRise) * inverseArea;

        int rows = Math.max(westDown, eastDown);
        double westSlope = westAcross / westDown;
        double eastSlope = eastAcross / eastDown;
        double baseSlope = (eastAcross - westAcross) / (eastDown - westDown);
        // An edge passes a cell by at least 1 / rows, or through it. Half of that settles any rounding.
        double margin = 0.5 / rows;

        double worst = 0;
        int cell = 0;
        for (int down = 0; down <= rows; down++) {
            double from = crossing(down, westDown, westAcross, westSlope, baseSlope);
            double to = crossing(down, eastDown, eastAcross, eastSlope, baseSlope);
            int first = (int) (topColumn + from - margin + 1);
            int last = (int) (topColumn + to + margin);
            double plane = topHeight + down * risePerRow - topColumn * risePerColumn;
            for (int column = first; column <= last; column++) {
                double error = Math.abs(plane + column * risePerColumn - grid.height(column, topRow + down));
                if (error > worst) {
                    worst = error;
                    cell = (topRow + down) * grid.columns() + column;
                }
            }
        }
        worstCell = cell;
        return worst;
    }

    /** Where one side of the triangle crosses a row: above its corner, at it, or below. */
    private static double crossing(int down, int cornerDown, double cornerAcross, double slope, double baseSlope) {
        if (down == cornerDown) {
            return cornerAcross;
        }
        return cornerAcross + (down - cornerDown) * (down < cornerDown ? slope : baseSlope);
    }
}
