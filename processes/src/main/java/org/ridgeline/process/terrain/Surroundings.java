package org.ridgeline.process.terrain;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.blocker.Canopy;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.process.definition.Numbers;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.frame.Frame;
import org.ridgeline.process.workspace.HeapBudget;

/** Lays coarser ground, the sea and a canopy round and over a DEM. */
public final class Surroundings {
    /** Nothing farther from the terrain is read or laid out, in metres. */
    public static final double FARTHEST = 500_000;

    private static final int MOST_SEA_CELLS = 2048;

    /** The seam gets a warning if it is off by so many metres on average, or anywhere by twice that and a quarter of a coarse cell. */
    private static final double SEAM_TOLERANCE = 1;

    /** A `dsm` that is higher than the ground by fewer metres is the ground, rounded otherwise. */
    private static final double ROUNDING = 1e-3;

    private Surroundings() {}

    /** The part of a coarse DEM that is within some reach, grown with voids until it holds a fine one. */
    public static GridSurface farGround(FramedRaster far, GridSurface near, Envelope reach) {
        Rectangle under = far.around(near.rim().getEnvelopeInternal());
        if (!under.intersects(far.pixels().all())) {
            throw far.elsewhere();
        }
        Rectangle window = reach.isNull()
                ? under
                : far.around(reach).intersection(far.pixels().all());
        window = window.isEmpty() ? under : window.union(under);
        return far.grid(new HeightGrid(window.width, window.height, far.metres(window), 1), window.x, window.y);
    }

    /** Warns where the rim of a fine grid and the coarse one under it differ in height. */
    public static void checkSeam(GridSurface near, GridSurface far, Frame frame, Run run) {
        Coordinate[] rim =
                Shapes.densify(near.rim(), near.rim().getLength() / 2000).getCoordinates();
        List<Coordinate> steps = Arrays.stream(rim)
                .map(at -> new Coordinate(at.x, at.y, far.heightAt(at.x, at.y) - near.heightAt(at.x, at.y)))
                .filter(step -> !Double.isNaN(step.z))
                .toList();
        double mean = steps.stream().mapToDouble(step -> step.z).average().orElse(0);
        Coordinate worst = steps.stream()
                .max(Comparator.comparingDouble(step -> Math.abs(step.z)))
                .orElse(new Coordinate(0, 0, 0));
        double cell = Math.sqrt(
                far.rim().getArea() / far.heights().columns() / far.heights().rows());
        run.report("meanSeamStep", mean);
        if (Math.abs(mean) > SEAM_TOLERANCE || Math.abs(worst.z) > Math.max(2 * SEAM_TOLERANCE, cell / 4)) {
            run.warn("At the rim of `dem`, `farDem` is " + Numbers.metres(Math.abs(mean))
                    + (mean > 0 ? " higher" : " lower") + " on average, and differs by "
                    + Numbers.metres(Math.abs(worst.z)) + " at " + frame.place(worst.x, worst.y)
                    + ". That step can hide or show things. Check that both have one vertical datum.");
        }
    }

    /** A grid whose voids have the heights of another, if that is given, and which is nowhere below the sea, if that has a level. */
    public static GridSurface filled(GridSurface grid, @Nullable GridSurface far, double seaLevel) {
        HeightGrid own = grid.heights();
        if (Double.isNaN(seaLevel) && (far == null || own.voidCount() == 0)) {
            return grid;
        }
        double[] heights = new double[own.columns() * own.rows()];
        HeapBudget.check((double) Double.BYTES * heights.length, heights.length);
        for (int row = 0; row < own.rows(); row++) {
            for (int column = 0; column < own.columns(); column++) {
                double height = own.height(column, row);
                height = Double.isNaN(height) && far != null
                        ? far.heightAt(
                                grid.placement().x(column, row),
                                grid.placement().y(column, row))
                        : height;
                heights[row * own.columns() + column] = Double.isNaN(height) || height < seaLevel ? seaLevel : height;
            }
        }
        return (GridSurface) GridSurface.of(new HeightGrid(own.columns(), own.rows(), heights, 1), grid.placement());
    }

    /** Water over a part of the frame, in cells that follow the curve of the Earth to a millimetre unless they would be too many. */
    public static GridSurface sea(double level, Envelope part, double drop) {
        double cell = Math.max(
                part.maxExtent() / MOST_SEA_CELLS,
                Math.min(part.maxExtent() / 16, Viewpoint.longestStraightEdge(drop) / Math.sqrt(2)));
        double west = cell * (Math.floor(part.getMinX() / cell) - 1);
        double north = cell * (Math.ceil(part.getMaxY() / cell) + 1);
        HeightGrid water = new HeightGrid(
                (int) (part.getWidth() / cell) + 5, (int) (part.getHeight() / cell) + 5, (column, row) -> level);
        return (GridSurface) GridSurface.of(water, new Placement.Affine(west, north, cell, 0, 0, -cell));
    }

    /**
     * The cells of a raster within some reach, as blockers. Nodata is open ground.
     *
     * @param ground if the raster has absolute heights, what they stand on
     */
    public static SightBlockers canopy(FramedRaster raster, @Nullable Landscape ground, Envelope reach, Envelope all) {
        if (!raster.around(all).intersects(raster.pixels().all())) {
            throw raster.elsewhere();
        }
        Rectangle window = reach.isNull()
                ? new Rectangle()
                : raster.around(reach).intersection(raster.pixels().all());
        if (window.isEmpty()) {
            return SightBlockers.NONE;
        }
        float[] heights = raster.metres(window);
        GridSurface corners = raster.grid(
                new HeightGrid(window.width + 1, window.height + 1, (column, row) -> 0),
                window.x - 0.5,
                window.y - 0.5);
        for (int cell = 0; cell < heights.length; cell++) {
            double height = heights[cell];
            if (ground != null && !Double.isNaN(height)) {
                Coordinate centre = corners.place(
                        new GridSurface.Position(cell % window.width + 0.5, Math.floorDiv(cell, window.width) + 0.5));
                height -= ground.pointAt(centre.x, centre.y).z();
            }
            heights[cell] = height > ROUNDING ? (float) height : 0;
        }
        return new Canopy(heights, corners);
    }
}
