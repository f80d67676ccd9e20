package org.ridgeline.server.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.mesh.HeightGrid;

/** A grid, and its means over 2, 4, 8 and more cells a side, so that a tile costs the same at every zoom. */
final class Overviews {
    private static final int SMALLEST_SIDE = 32;
    private static final int CELLS_IN_A_SURVEY = 300_000;

    private final List<HeightGrid> levels = new ArrayList<>();

    Overviews(HeightGrid cells) {
        HeightGrid level = cells;
        levels.add(level);
        while (Math.max(level.columns(), level.rows()) > SMALLEST_SIDE && Math.min(level.columns(), level.rows()) > 2) {
            level = halved(level);
            levels.add(level);
        }
    }

    /** The level whose cells are about as large as a pixel. */
    int levelFor(double cellsPerPixel) {
        return (int) Math.max(0, Math.min(levels.size() - 1, Math.log(cellsPerPixel) / Math.log(2) + 0.25));
    }

    /** The finest level that is quick to look through. */
    int surveyLevel() {
        return IntStream.range(0, levels.size())
                .filter(i -> (long) level(i).columns() * level(i).rows() <= CELLS_IN_A_SURVEY)
                .findFirst()
                .orElse(levels.size() - 1);
    }

    HeightGrid level(int number) {
        return levels.get(number);
    }

    /** The value of the cell that holds a place, which is in the columns and rows of level 0. NaN if it has none. */
    double nearest(int level, double column, double row) {
        HeightGrid finest = level(0);
        boolean isInside = column > -0.5 && row > -0.5 && column < finest.columns() - 0.5 && row < finest.rows() - 0.5;
        return isInside ? level(level).height((int) (column + 0.5) >> level, (int) (row + 0.5) >> level) : Double.NaN;
    }

    /** The same on a cubic spline, whose slope has no steps. The rim and voids repeat the nearest value. */
    double smooth(int level, double column, double row) {
        double nearest = nearest(level, column, row);
        if (Double.isNaN(nearest)) {
            return nearest;
        }
        HeightGrid grid = level(level);
        double x = (column + 0.5) / (1 << level) - 0.5;
        double y = (row + 0.5) / (1 << level) - 0.5;
        int west = (int) Math.floor(x);
        int north = (int) Math.floor(y);
        return spline(
                alongRow(grid, west, north - 1, x - west, nearest),
                alongRow(grid, west, north, x - west, nearest),
                alongRow(grid, west, north + 1, x - west, nearest),
                alongRow(grid, west, north + 2, x - west, nearest),
                y - north);
    }

    private static double alongRow(HeightGrid grid, int west, int row, double share, double filler) {
        int inside = Math.max(0, Math.min(grid.rows() - 1, row));
        return spline(
                valueOr(filler, grid, west - 1, inside),
                valueOr(filler, grid, west, inside),
                valueOr(filler, grid, west + 1, inside),
                valueOr(filler, grid, west + 2, inside),
                share);
    }

    private static double valueOr(double filler, HeightGrid grid, int column, int row) {
        double value = grid.height(Math.max(0, Math.min(grid.columns() - 1, column)), row);
        return Double.isNaN(value) ? filler : value;
    }

    /** Catmull and Rom's, between the middle two. */
    private static double spline(double a, double b, double c, double d, double t) {
        return b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }

    private static HeightGrid halved(HeightGrid fine) {
        int columns = (fine.columns() + 1) / 2;
        int rows = (fine.rows() + 1) / 2;
        float[] means = new float[columns * rows];
        Parallel.forRows(rows, columns, row -> {
            for (int column = 0; column < columns; column++) {
                double sum = 0;
                int count = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int x = 2 * column + (corner & 1);
                    int y = 2 * row + (corner >> 1);
                    if (fine.has(x, y)) {
                        sum += fine.height(x, y);
                        count++;
                    }
                }
                means[row * columns + column] = (float) (sum / count);
            }
        });
        return new HeightGrid(columns, rows, means, 1);
    }
}
