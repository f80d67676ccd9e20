package org.ridgeline.engine.visibility.total;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.HeightPyramid;
import org.ridgeline.engine.visibility.Ground;
import org.ridgeline.engine.visibility.blocker.SightBlockers;

/**
 * Follows rays over one of the coarser grids round a DEM, which they enter anywhere. A stretch is halved until the grid's
 * pyramid shows it hidden, or it is short. It is scratch space for one thread.
 */
final class FarWalk {
    /** In squares: a stretch that is walked, and one that is straight on a grid in degrees. */
    private static final double SHORT = 8;

    private static final double STRAIGHT = 64;

    private final GridSurface grid;
    private final HeightGrid heights;
    private final SightBlockers blockers;
    private final RayTally tally;
    private final HeightPyramid bare;
    private final @Nullable HeightPyramid withBlockers;

    private Coordinate eye = new Coordinate();
    private double east;
    private double north;

    FarWalk(Ground ground, RayTally tally) {
        this.tally = tally;
        grid = (GridSurface) ground.surface;
        heights = grid.heights();
        blockers = ground.blockers;
        bare = grid.pyramid();
        withBlockers = blockers == SightBlockers.NONE ? null : ground.tops();
    }

    /** Follows a ray, whose unit is so many metres east and north, from a distance to the grid's rim or out of range. */
    double follow(Coordinate from, double unitEast, double unitNorth, double near) {
        eye = from;
        east = unitEast;
        north = unitNorth;
        GridSurface.Position start = locate(near);
        double guess = near + toRim(start, locate(near + 1));
        double far = Math.min(tally.range, guess + toRim(locate(guess), locate(guess + 1)));
        tally.leap();
        if (far > near) {
            halve(near, start, far, locate(far));
        }
        return Math.max(near, far);
    }

    /** In steps such as that between two positions. */
    private double toRim(GridSurface.Position at, GridSurface.Position next) {
        return Math.min(
                toEnd(at.column(), next.column() - at.column(), heights.columns()),
                toEnd(at.row(), next.row() - at.row(), heights.rows()));
    }

    private static double toEnd(double at, double step, int count) {
        return step == 0 ? Double.POSITIVE_INFINITY : ((step > 0 ? count - 1 : 0) - at) / step;
    }

    private void halve(double near, GridSurface.Position from, double far, GridSurface.Position to) {
        double span = Math.max(Math.abs(to.column() - from.column()), Math.abs(to.row() - from.row()));
        double blocker = withBlockers == null ? Double.NEGATIVE_INFINITY : highest(withBlockers, from, to, span);
        if (tally.passesOver(near, far, Math.max(blocker, highest(bare, from, to, span)) - eye.z)) {
            return;
        }
        if (span <= SHORT) {
            walk(near, from, far, to, blocker > Double.NEGATIVE_INFINITY);
            return;
        }
        double half = (near + far) / 2;
        GridSurface.Position middle = span > STRAIGHT
                ? locate(half)
                : new GridSurface.Position((from.column() + to.column()) / 2, (from.row() + to.row()) / 2);
        halve(near, from, half, middle);
        halve(half, middle, far, to);
    }

    /** Over the four blocks at most that a stretch may touch. */
    private double highest(HeightPyramid blocks, GridSurface.Position from, GridSurface.Position to, double span) {
        int level = 0;
        while (level < blocks.topLevel() && HeightPyramid.side(level) < span) {
            level++;
        }
        int shift = Integer.numberOfTrailingZeros(HeightPyramid.side(level));
        double top = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            int column = square((corner % 2 == 0 ? from : to).column(), heights.columns());
            int row = square((corner < 2 ? from : to).row(), heights.rows());
            top = Math.max(top, blocks.highest(level, column >> shift, row >> shift));
        }
        return top;
    }

    /** Goes from edge to edge. They lie where the column, the row or their difference is whole. */
    private void walk(
            double near, GridSurface.Position from, double far, GridSurface.Position to, boolean hasBlockers) {
        double columns = to.column() - from.column();
        double rows = to.row() - from.row();
        double nextColumn = firstWhole(from.column(), columns);
        double nextRow = firstWhole(from.row(), rows);
        double nextDiagonal = firstWhole(from.column() - from.row(), columns - rows);
        for (double begin = 0, end; begin < 1; begin = end) {
            end = Math.min(Math.min(1, nextDiagonal), Math.min(nextColumn, nextRow));
            nextColumn += nextColumn == end ? 1 / Math.abs(columns) : 0;
            nextRow += nextRow == end ? 1 / Math.abs(rows) : 0;
            nextDiagonal += nextDiagonal == end ? 1 / Math.abs(columns - rows) : 0;
            double across = from.column() + (begin + end) / 2 * columns;
            double down = from.row() + (begin + end) / 2 * rows;
            int column = square(across, heights.columns());
            int row = square(down, heights.rows());
            double northWest = heights.height(column, row);
            double southEast = heights.height(column + 1, row + 1);
            double perColumn = across - column >= down - row
                    ? heights.height(column + 1, row) - northWest
                    : southEast - heights.height(column, row + 1);
            double perRow = southEast - northWest - perColumn;
            double middle = northWest + (across - column) * perColumn + (down - row) * perRow - eye.z;
            double climb = (end - begin) / 2 * (columns * perColumn + rows * perRow);
            cross(near + begin * (far - near), middle - climb, near + end * (far - near), middle + climb, hasBlockers);
        }
    }

    private void cross(double near, double nearHeight, double far, double farHeight, boolean hasBlockers) {
        double nearRise = nearHeight - tally.sag * near * near;
        double farRise = farHeight - tally.sag * far * far;
        double blocker = hasBlockers ? blockers.highestIn(new Envelope(place(near), place(far))) : 0;
        if (blocker == 0) {
            tally.crossOpen(near, nearRise, far, farRise);
        } else if (tally.mayShow(near, nearRise, far, farRise, blocker)) {
            tally.crossBlockers(place(near), place(far), near, nearRise, far, farRise);
        }
    }

    /** The share of a change after which a number is first whole. */
    private static double firstWhole(double start, double change) {
        return (change > 0 ? Math.floor(start) + 1 - start : start + 1 - Math.ceil(start)) / Math.abs(change);
    }

    private static int square(double position, int vertices) {
        return Math.max(0, Math.min((int) position, vertices - 2));
    }

    private Coordinate place(double distance) {
        return new Coordinate(eye.x + distance * east, eye.y + distance * north);
    }

    private GridSurface.Position locate(double distance) {
        return grid.locateRoughly(eye.x + distance * east, eye.y + distance * north);
    }
}
