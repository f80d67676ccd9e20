package org.ridgeline.engine.mesh;

import java.util.Arrays;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.ScratchPool;

/**
 * The greatest height in each block of a grid, for blocks of 4, 8, 16... squares a side, up to one block for all. A
 * block includes the vertices on its rim. Heights are rounded up to floats, so it takes a third of a byte per cell.
 */
public final class HeightPyramid {
    private static final int LEAF_SIDE = 4;

    private final int squaresAcross;
    private final int squaresDown;
    private final float[][] highest;

    HeightPyramid(HeightGrid grid) {
        this(grid.columns() - 1, grid.rows() - 1);
        ScratchPool<float[][]> lines = new ScratchPool<>(() -> new float[2][grid.columns()]);
        Parallel.forRows(
                down(0), LEAF_SIDE * grid.columns(), row -> lines.run(two -> fillLeaves(grid, row, two[0], two[1])));
        fillFromLeaves();
    }

    private HeightPyramid(int squaresAcross, int squaresDown) {
        this.squaresAcross = squaresAcross;
        this.squaresDown = squaresDown;
        int top = 0;
        while (across(top) > 1 || down(top) > 1) {
            top++;
        }
        highest = new float[top + 1][];
        for (int level = 0; level <= top; level++) {
            highest[level] = new float[across(level) * down(level)];
        }
    }

    /** A pyramid of the same blocks, with other heights in the smallest. */
    public HeightPyramid like(HeightGrid.Lookup leaves) {
        HeightPyramid other = new HeightPyramid(squaresAcross, squaresDown);
        int across = across(0);
        for (int leaf = 0; leaf < highest[0].length; leaf++) {
            other.highest[0][leaf] = roundedUp(leaves.height(leaf % across, leaf / across));
        }
        other.fillFromLeaves();
        return other;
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

    private void fillLeaves(HeightGrid grid, int leafRow, float[] line, float[] scratch) {
        Arrays.fill(line, Float.NEGATIVE_INFINITY);
        for (int row = leafRow * LEAF_SIDE; row <= Math.min((leafRow + 1) * LEAF_SIDE, squaresDown); row++) {
            grid.raise(line, row, scratch);
        }
        int across = across(0);
        for (int leaf = 0; leaf < across; leaf++) {
            float max = line[leaf * LEAF_SIDE];
            for (int i = 1; i <= LEAF_SIDE; i++) {
                max = Math.max(max, line[Math.min(leaf * LEAF_SIDE + i, squaresAcross)]);
            }
            highest[0][leafRow * across + leaf] = max;
        }
    }

    private void fillFromLeaves() {
        for (int level = 1; level < highest.length; level++) {
            float[] parents = highest[level];
            Arrays.fill(parents, Float.NEGATIVE_INFINITY);
            int across = across(level - 1);
            for (int row = 0; row < down(level - 1); row++) {
                int first = row / 2 * across(level);
                for (int column = 0; column < across; column++) {
                    parents[first + column / 2] =
                            Math.max(parents[first + column / 2], highest[level - 1][row * across + column]);
                }
            }
        }
    }

    static float roundedUp(double height) {
        float rounded = (float) height;
        return rounded < height ? Math.nextUp(rounded) : rounded;
    }
}
