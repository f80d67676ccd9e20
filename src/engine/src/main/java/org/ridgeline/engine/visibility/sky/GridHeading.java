package org.ridgeline.engine.visibility.sky;

import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.HeightPyramid;
import org.ridgeline.engine.mesh.Placement;

/**
 * A grid turned to a direction. A <em>rank</em> is a row or a column, whichever the direction crosses more often, and
 * a <em>file</em> is the other.
 */
final class GridHeading {
    final boolean ranksAreColumns;

    /** 1 or -1: the way in which ranks follow the direction. */
    final int step;

    /** The files by which a line moves from one rank to the next, from -1 to 1. */
    final double drift;

    final double metresPerRank;

    private final HeightGrid heights;
    private final HeightPyramid pyramid;
    private final int ranks;
    private final int files;

    /** The direction is a unit vector in the frame, and the axes are the grid's where it is used. */
    GridHeading(GridSurface grid, Placement.Affine axes, double east, double north) {
        heights = grid.heights();
        pyramid = grid.pyramid();
        double area = axes.columnX() * axes.rowY() - axes.columnY() * axes.rowX();
        double columns = (east * axes.rowY() - north * axes.rowX()) / area;
        double rows = (north * axes.columnX() - east * axes.columnY()) / area;
        ranksAreColumns = Math.abs(columns) > Math.abs(rows);
        double ranksPerMetre = ranksAreColumns ? columns : rows;
        step = ranksPerMetre > 0 ? 1 : -1;
        metresPerRank = 1 / Math.abs(ranksPerMetre);
        // Rounded, so that a line along the grid stays on its vertices.
        drift = Math.rint((ranksAreColumns ? rows : columns) * metresPerRank / Tolerances.DIRECTION)
                * Tolerances.DIRECTION;
        ranks = ranksAreColumns ? heights.columns() : heights.rows();
        files = ranksAreColumns ? heights.rows() : heights.columns();
    }

    boolean holds(int rank, double file) {
        return rank >= 0 && rank < ranks && file >= 0 && file <= files - 1;
    }

    /** NaN off the grid. */
    double height(int rank, int file) {
        if (rank < 0 || rank >= ranks || file < 0 || file >= files) {
            return Double.NaN;
        }
        return ranksAreColumns ? heights.height(rank, file) : heights.height(file, rank);
    }

    /**
     * Lists the points of a line, from a place on, that are higher than all before them: the ranks from that place and
     * the height, in turn. No other can be the horizon of an eye behind the place.
     */
    void findRecords(int firstRank, double firstFile, DoubleList records) {
        records.clear();
        double record = Double.NEGATIVE_INFINITY;
        int level = 0;
        for (int ahead = 0; holds(firstRank + step * ahead, firstFile + drift * ahead); ) {
            int rank = firstRank + step * ahead;
            int side = HeightPyramid.side(level);
            int inBlock = step > 0 ? side - (rank & side - 1) : (rank & side - 1) + 1;
            double file = firstFile + drift * ahead;
            if (highest(level, rank, file) <= record && highest(level, rank, file + drift * (inBlock - 1)) <= record) {
                ahead += inBlock;
                level = Math.min(level + 1, pyramid.topLevel());
            } else if (level > 0) {
                level--;
            } else {
                for (int end = ahead + inBlock; ahead < end; ahead++) {
                    double height = between(firstRank + step * ahead, firstFile + drift * ahead);
                    if (height > record) {
                        record = height;
                        records.add(ahead, height);
                    }
                }
            }
        }
    }

    private double between(int rank, double file) {
        int before = (int) Math.floor(file);
        double height = height(rank, before);
        return file == before ? height : height + (file - before) * (height(rank, before + 1) - height);
    }

    private double highest(int level, int rank, double file) {
        int shift = Integer.numberOfTrailingZeros(HeightPyramid.side(level));
        int blockRank = Math.min(rank, ranks - 2) >> shift;
        int blockFile = Math.max(0, Math.min((int) file, files - 2)) >> shift;
        return ranksAreColumns
                ? pyramid.highest(level, blockRank, blockFile)
                : pyramid.highest(level, blockFile, blockRank);
    }
}
