package org.ridgeline.engine.mesh;

import java.util.Arrays;

/**
 * The greatest height in each block of a grid, for blocks of 4, 8, 16... squares a side, up to one block for all. A
 * block includes the vertices on its rim. It takes less than a byte per cell.
 */
public final class HeightPyramid {
    private static final int LEAF_SIDE = 4;

    private final int squaresAcross;
    private final int squaresDown;
    private final double[][] highest;

    HeightPyramid(HeightGrid grid) {
        this(grid.columns() - 1, grid.rows() - 1, (column, row) -> highestInLeaf(grid, column, row));
    }

    private HeightPyramid(int squaresAcross, int squaresDown, HeightGrid.Lookup leaves) {
        this.squaresAcross = squaresAcross;
        this.squaresDown = squaresDown;
        int top = 0;
        while (across(top) > 1 || down(top) > 1) {
            top++;
        }
        highest = new double[top + 1][];
        for (int level = 0; level <= top; level++) {
            highest[level] = new double[across(level) * down(level)];
            Arrays.fill(highest[level], Double.NEGATIVE_INFINITY);
        }
        int across = across(0);
        Arrays.setAll(highest[0], leaf -> leaves.height(leaf % across, leaf / across));
        for (int level = 1; level <= top; level++) {
            fillFromBelow(level);
        }
    }

    /** A pyramid of the same blocks, with other heights in the smallest. */
    public HeightPyramid like(HeightGrid.Lookup leaves) {
        return new HeightPyramid(squaresAcross, squaresDown, leaves);
    }

    public int topLevel() {
        return highest.length - 1;
    }

    /** The number of squares along a block's side. */
    public static int side(int level) {
        return LEAF_SIDE << level;
    }

    public int across(int level) {
        return (squaresAcross + side(level) - 1) / side(level);
    }

    public int down(int level) {
        return (squaresDown + side(level) - 1) / side(level);
    }

    /** Negative infinity for a block that is all void or off the grid. */
    public double highest(int level, int blockColumn, int blockRow) {
        int across = across(level);
        int index = blockRow * across + blockColumn;
        return blockColumn < across && index < highest[level].length ? highest[level][index] : Double.NEGATIVE_INFINITY;
    }

    private static double highestInLeaf(HeightGrid grid, int leafColumn, int leafRow) {
        int west = leafColumn * LEAF_SIDE;
        int north = leafRow * LEAF_SIDE;
        double max = Double.NEGATIVE_INFINITY;
        for (int row = north; row <= Math.min(north + LEAF_SIDE, grid.rows() - 1); row++) {
            for (int column = west; column <= Math.min(west + LEAF_SIDE, grid.columns() - 1); column++) {
                double height = grid.height(column, row);
                max = height > max ? height : max;
            }
        }
        return max;
    }

    private void fillFromBelow(int level) {
        int across = across(level);
        int acrossBelow = across(level - 1);
        for (int child = 0; child < highest[level - 1].length; child++) {
            int parent = child / acrossBelow / 2 * across + child % acrossBelow / 2;
            highest[level][parent] = Math.max(highest[level][parent], highest[level - 1][child]);
        }
    }
}
