package org.ridgeline.engine.visibility.sky;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.blocker.Canopy;
import org.ridgeline.engine.visibility.blocker.Obstacles;
import org.ridgeline.engine.visibility.blocker.SightBlockers;

/** Seeded landscapes of hills, with buildings, a canopy and coarser ground. */
public final class Towns {
    private Towns() {}

    /** Smooth hills on a square grid about the origin. */
    public static GridSurface hills(int side, double cell, Random random) {
        double phase = 10 * random.nextDouble();
        double half = cell * (side - 1) / 2;
        double[] heights = new double[side * side];
        Arrays.setAll(heights, i -> {
            double x = i % side * cell - half;
            double y = Math.floorDiv(i, side) * cell - half;
            return 500 + 40 * Math.sin(x / 110 + phase) * Math.cos(y / 90) + 6 * Math.sin((x + 2 * y) / 47);
        });
        return (GridSurface) GridSurface.of(
                new HeightGrid(side, side, heights, 1), new Placement.Affine(-half, half, cell, 0, 0, -cell));
    }

    /** Turned boxes, which may overlap, and a canopy on a grid of its own, within a distance of the origin. */
    public static SightBlockers blockers(double reach, Random random) {
        List<Geometry> houses = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            houses.add(AffineTransformation.rotationInstance(6 * random.nextDouble())
                    .translate(reach * (2 * random.nextDouble() - 1), reach * (2 * random.nextDouble() - 1))
                    .transform(Shapes.FACTORY.toGeometry(new Envelope(0, 5 + 25 * random.nextDouble(), 0, 12))));
        }
        int side = 12;
        float[] trees = new float[side * side];
        for (int i = 0; i < trees.length; i++) {
            trees[i] = random.nextInt(8) == 0 ? 3 + random.nextInt(10) : 0;
        }
        GridSurface corners = (GridSurface) GridSurface.of(
                new HeightGrid(side + 1, side + 1, (column, row) -> 0),
                new Placement.Affine(-31.7, 28.4, reach / 11, 0, 0, -reach / 11));
        return new Obstacles(houses, random.doubles(houses.size(), 4, 30).toArray()).and(new Canopy(trees, corners));
    }

    /** A plain of 11 × 11 cells of 10 m, and a canopy whose sides pass through their centres. */
    public static Landscape plainWithHouseOnItsCells() {
        GridSurface corners = (GridSurface)
                GridSurface.of(new HeightGrid(2, 2, (column, row) -> 0), new Placement.Affine(40, -40, 20, 0, 0, -20));
        return new Landscape(
                GridSurface.of(new HeightGrid(11, 11, (column, row) -> 0), new Placement.Affine(0, 0, 10, 0, 0, -10)),
                List.of(),
                new Canopy(new float[] {9}, corners));
    }

    public static GroundCells cellsOf(Landscape landscape) {
        return new GroundCells((GridSurface) landscape.surface(), landscape);
    }
}
