package org.ridgeline.engine.visibility.sky;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;

/** The share of the sky that each cell sees, as a mean over evenly spaced directions. */
public record SkyView(CellHorizons horizons, Measure measure, int directions) implements CellMeasure {
    private static final SlopeTable ABOVE = SlopeTable.ofAngle(h -> 1 - Math.sin(h));
    private static final SlopeTable ON_LEVEL = SlopeTable.ofAngle(h -> Math.cos(h) * Math.cos(h));
    private static final SlopeTable ON_UPRIGHT = SlopeTable.ofAngle(h -> Math.PI / 2 - h - Math.sin(h) * Math.cos(h));

    public enum Measure {
        /** The share of the hemisphere. */
        SOLID_ANGLE,
        /** The light from an even sky on a level plane, as a share of that in the open. */
        LEVEL,
        /** The same on the ground's own slope (Dozier and Frew, 1990). */
        TILTED
    }

    @Override
    public int tileSide() {
        return horizons.tileSide();
    }

    @Override
    public float[] of(Tile tile, Progress progress) {
        CellHorizons.OfTile sweeps = horizons.of(tile);
        double[] sums = new double[tile.count()];
        double[] gradients = measure == Measure.TILTED ? gradients(tile) : new double[0];
        SlopeTable term = measure == Measure.LEVEL ? ON_LEVEL : ABOVE;
        for (int direction = 0; direction < directions && sweeps.ground.hasOpenCells(); direction++) {
            progress.reached((double) direction / directions);
            // Half a step off north, as rays along the grid's lines and along walls are the least typical.
            double bearing = 2 * Math.PI * (direction + 0.5) / directions;
            double east = Math.sin(bearing);
            double north = Math.cos(bearing);
            float[] slopes = sweeps.toward(east, north);
            if (measure == Measure.TILTED) {
                addTilted(slopes, gradients, east, north, sums);
            } else {
                for (int cell = 0; cell < sums.length; cell++) {
                    sums[cell] += term.at(slopes[cell]);
                }
            }
        }
        Arrays.setAll(sums, cell -> Math.max(0, Math.min(1, sums[cell] / directions)));
        return sweeps.ground.finish(sums);
    }

    private static void addTilted(float[] slopes, double[] gradients, double east, double north, double[] sums) {
        for (int cell = 0; cell < sums.length; cell++) {
            double dx = gradients[2 * cell];
            double dy = gradients[2 * cell + 1];
            double own = dx * east + dy * north;
            double slope = Math.max(slopes[cell], own);
            sums[cell] += (ON_LEVEL.at(slope) - own * ON_UPRIGHT.at(slope)) / Math.sqrt(1 + dx * dx + dy * dy);
        }
    }

    /** The ground's rise to the east and to the north at each cell, from its neighbours on both sides if it has them. */
    private double[] gradients(Tile tile) {
        double[] gradients = new double[2 * tile.count()];
        for (int cell = 0; cell < tile.count(); cell++) {
            int column = tile.column() + cell % tile.columns();
            int row = tile.row() + cell / tile.columns();
            Coordinate across = chord(column, row, 1, 0);
            Coordinate down = chord(column, row, 0, 1);
            double area = across.x * down.y - across.y * down.x;
            gradients[2 * cell] = (across.z * down.y - down.z * across.y) / area;
            gradients[2 * cell + 1] = (down.z * across.x - across.z * down.x) / area;
        }
        return gradients;
    }

    private Coordinate chord(int column, int row, int across, int down) {
        int back = Double.isNaN(horizons.cells.height(column - across, row - down)) ? 0 : 1;
        int on = Double.isNaN(horizons.cells.height(column + across, row + down)) ? 0 : 1;
        if (back + on == 0) {
            return new Coordinate(across, -down, 0);
        }
        Coordinate from = horizons.cells.ground(column - back * across, row - back * down);
        Coordinate to = horizons.cells.ground(column + on * across, row + on * down);
        return new Coordinate(to.x - from.x, to.y - from.y, to.z - from.z);
    }
}
