package org.ridgeline.engine.visibility.sky;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.visibility.blocker.SightBlockers;

/** The centres of a tile's cells on the ground, as offsets from its middle. */
final class TileGround {
    /** An edge that is nearer than this to an eye may be passed over. */
    private static final double BESIDE = 2 * Tolerances.SNAP;

    /** How far ahead a cell on a wall looks for a roof. Only a direction within 0.01° of the wall is taken to run along it. */
    private static final double AHEAD = 1e-3;

    final double x;
    final double y;

    /** The steps between cells in the middle. */
    final Placement.Affine axes;

    final double spacing;

    /** Of a circle about the middle that holds all the cells. */
    final double radius;

    /** The least height of an open cell; infinite if none is. */
    final double lowest;

    /** The mean change of slope from one cell to the next along the rows. Mountains have about 0.1, and roofs about 1. */
    final double roughness;

    final double[] east;
    final double[] north;

    /** NaN for a void. */
    final double[] z;

    private final boolean[] open;
    private final SightBlockers blockers;

    /** Whether an open cell's centre is on a wall, as where a canopy's grid divides the DEM's. */
    private final boolean[] onWall;

    TileGround(GroundCells cells, Tile tile) {
        Placement placement = cells.placement;
        int column = Math.min(tile.column() + tile.columns() / 2, cells.columns - 2);
        int row = Math.min(tile.row() + tile.rows() / 2, cells.rows - 2);
        x = placement.x(column, row);
        y = placement.y(column, row);
        axes = placement instanceof Placement.Affine steps
                ? steps
                : new Placement.Affine(
                        x,
                        y,
                        placement.x(column + 1, row) - x,
                        placement.y(column + 1, row) - y,
                        placement.x(column, row + 1) - x,
                        placement.y(column, row + 1) - y);
        spacing = Math.sqrt(Math.abs(axes.columnX() * axes.rowY() - axes.columnY() * axes.rowX()));
        blockers = cells.landscape.blockers();
        east = new double[tile.count()];
        north = new double[tile.count()];
        z = new double[tile.count()];
        open = new boolean[tile.count()];
        onWall = new boolean[tile.count()];
        double farthest = spacing * spacing;
        double least = Double.POSITIVE_INFINITY;
        for (int cell = 0; cell < z.length; cell++) {
            column = tile.column() + cell % tile.columns();
            row = tile.row() + cell / tile.columns();
            east[cell] = placement.x(column, row) - x;
            north[cell] = placement.y(column, row) - y;
            z[cell] = cells.height(column, row);
            open[cell] = !Double.isNaN(z[cell]) && cells.cover(column, row) == 0;
            onWall[cell] = open[cell] && hasBlockers() && blockers.highestIn(round(cell)) > 0;
            farthest = Math.max(farthest, east[cell] * east[cell] + north[cell] * north[cell]);
            least = open[cell] ? Math.min(least, z[cell]) : least;
        }
        radius = Math.sqrt(farthest);
        lowest = least;
        roughness = IntStream.range(0, z.length)
                .filter(cell -> cell % tile.columns() >= 2)
                .mapToDouble(cell -> Math.abs(z[cell] - 2 * z[cell - 1] + z[cell - 2]) / spacing)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    boolean hasBlockers() {
        return blockers != SightBlockers.NONE;
    }

    /** Whether a cell has ground, and nothing over it. */
    boolean isOpen(int cell) {
        return open[cell];
    }

    boolean isOnWall(int cell) {
        return onWall[cell];
    }

    /** Whether a ray from a cell on a wall sets out under a roof, if it is moved some way to the left of a unit vector. */
    boolean setsOutUnderRoof(int cell, double towardEast, double towardNorth, double aside) {
        return blockers.coverAt(
                        x + east[cell] + AHEAD * towardEast - aside * towardNorth,
                        y + north[cell] + AHEAD * towardNorth + aside * towardEast)
                > 0;
    }

    private Envelope round(int cell) {
        Envelope box = new Envelope(new Coordinate(x + east[cell], y + north[cell]));
        box.expandBy(BESIDE);
        return box;
    }

    boolean hasOpenCells() {
        return lowest < Double.POSITIVE_INFINITY;
    }

    /** Sums as a measure's values: 0 under a roof, and NaN for a void. */
    float[] finish(double[] sums) {
        float[] values = new float[sums.length];
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = open[cell] ? (float) sums[cell] : Double.isNaN(z[cell]) ? Float.NaN : 0;
        }
        return values;
    }
}
