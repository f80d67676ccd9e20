package org.ridgeline.engine.geodesic.mesh;

import java.util.Arrays;
import org.ridgeline.engine.mesh.HeightGrid;

/**
 * 32 × 32 cells of a DEM, with all that a {@link GridMesh} needs to know of them and their squares.
 *
 * @param flags per cell: whether its square's two triangles are solid; then, for each of its six half-edges, whether it
 *     has a twin; then whether it starts from the second fan of its cell; then whether the cell has all six triangles
 */
public record GridBlock(int column, int row, double[] heights, short[] flags) {
    public static final int SIDE = 32;
    static final int CELLS = SIDE * SIDE;
    static final int BYTES = CELLS * (Double.BYTES + Short.BYTES);
    static final int TWINS = 2;
    static final int SECOND_FANS = 8;
    static final int WHOLE_FAN = 14;

    /** The cells beyond each side on which the flags depend. */
    public static final int MARGIN = 2;

    public static final int SPAN = SIDE + 2 * MARGIN;

    /**
     * For each half-edge of a square, the columns and rows from the square's cell to its corner. Triangle 0 is
     * north-west, south-east, north-east; triangle 1 is north-west, south-west, south-east.
     */
    static final int[] EAST = {0, 1, 1, 0, 0, 1};

    static final int[] SOUTH = {0, 1, 0, 0, 1, 1};

    /** The block whose north-west cell is given, from the heights of itself and its margin, row by row. */
    static GridBlock of(int column, int row, double[] span) {
        HeightGrid around = new HeightGrid(SPAN, SPAN, span, 1);
        GridBlock block = new GridBlock(column, row, new double[CELLS], new short[CELLS]);
        boolean whole = Arrays.stream(span).noneMatch(Double::isNaN);
        for (int cell = 0; cell < CELLS; cell++) {
            int x = cell % SIDE + MARGIN;
            int y = cell / SIDE + MARGIN;
            block.heights[cell] = span[y * SPAN + x];
            block.flags[cell] = (short) (whole ? (1 << SECOND_FANS) - 1 | 1 << WHOLE_FAN : flagsOf(around, x, y));
        }
        return block;
    }

    /** Whether all a cell's neighbours are in its block. */
    static boolean isInner(int cell) {
        return cell % SIDE > 0 && cell % SIDE < SIDE - 1 && cell > SIDE && cell < CELLS - SIDE;
    }

    /** The number of cells that are corners of solid triangles, or more. */
    int vertexCount() {
        return (int) Arrays.stream(heights).filter(Double::isFinite).count();
    }

    private static int flagsOf(HeightGrid grid, int x, int y) {
        boolean northEast = grid.northEastIsSolid(x, y);
        boolean southWest = grid.southWestIsSolid(x, y);
        boolean[] flags = {
            northEast,
            southWest,
            southWest,
            grid.southWestIsSolid(x + 1, y),
            grid.southWestIsSolid(x, y - 1),
            grid.northEastIsSolid(x - 1, y),
            grid.northEastIsSolid(x, y + 1),
            northEast
        };
        int bits = 0;
        for (int bit = 0; bit < flags.length; bit++) {
            bits |= flags[bit] ? 1 << bit : 0;
        }
        for (int slot = 0; slot < 6; slot++) {
            bits |= flags[slot / 3] && isInSecondFan(grid, x + EAST[slot], y + SOUTH[slot], slot)
                    ? 1 << SECOND_FANS + slot
                    : 0;
        }
        boolean isWhole = northEast && southWest && grid.has(x - 1, y) && grid.has(x - 1, y - 1) && grid.has(x, y - 1);
        return bits | (isWhole ? 1 << WHOLE_FAN : 0);
    }

    /** A cell has two fans only when voids on opposite sides leave it two lone triangles. The later is the second. */
    private static boolean isInSecondFan(HeightGrid grid, int x, int y, int slot) {
        int solid = 0;
        for (int other = 0; other < 6; other++) {
            boolean isSolid = other < 3
                    ? grid.northEastIsSolid(x - EAST[other], y - SOUTH[other])
                    : grid.southWestIsSolid(x - EAST[other], y - SOUTH[other]);
            solid |= isSolid ? 1 << other : 0;
        }
        return (solid == 0b100001 || solid == 0b001010 || solid == 0b010100)
                && 1 << slot == Integer.highestOneBit(solid);
    }

    public static int blocksAlong(int cells) {
        return (cells + SIDE - 1) / SIDE;
    }

    /** The heights of the block with a north-west cell, and of its margin. */
    public static double[] span(HeightGrid grid, int column, int row) {
        double[] span = new double[SPAN * SPAN];
        Arrays.fill(span, Double.NaN);
        for (int y = Math.max(0, row - MARGIN); y < Math.min(grid.rows(), row + SIDE + MARGIN); y++) {
            for (int x = Math.max(0, column - MARGIN); x < Math.min(grid.columns(), column + SIDE + MARGIN); x++) {
                span[(y - row + MARGIN) * SPAN + x - column + MARGIN] = grid.height(x, y);
            }
        }
        return span;
    }
}
