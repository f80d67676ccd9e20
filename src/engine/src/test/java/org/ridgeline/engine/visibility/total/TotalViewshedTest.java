package org.ridgeline.engine.visibility.total;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.screen.Screens;
import org.ridgeline.engine.visibility.sky.GroundCells;
import org.ridgeline.engine.visibility.sky.Towns;

class TotalViewshedTest {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    static IntStream some() {
        return Terrains.seeds().filter(seed -> seed % 8 == 0);
    }

    /** All the rays of a fan together come near the polygons' area, so each of them is right. */
    @ParameterizedTest
    @MethodSource("some")
    void raysSeeWhatTheViewshedHolds(int seed) {
        Random random = Terrains.random(seed);
        boolean inTown = random.nextInt(3) == 0;
        HeightGrid heights = Terrains.heights(random, 60);
        GridSurface grid = inTown
                ? Towns.hills(21, 10, random)
                : (GridSurface) GridSurface.of(heights, new Placement.Affine(0, 0, 7, 0, 0, -11));
        Landscape landscape = new Landscape(grid, List.of(), inTown ? Towns.screens(80, random) : Screens.NONE);
        Sight sight = new Sight(
                0.5 + 20 * random.nextDouble(),
                random.nextBoolean() ? 0 : 5.5,
                random.nextBoolean() ? ENDLESS : 77,
                random.nextBoolean() ? 0 : 1e-5);
        TotalViewshed exact = new TotalViewshed(Towns.cellsOf(landscape), sight, TotalViewshed.Method.EXACT);
        Ceilings ceilings = new Ceilings(grid, landscape.screens());
        RayCaster caster = new RayCaster(grid, landscape.screens(), ceilings, sight);
        int column = random.nextInt(grid.heights().columns());
        int row = random.nextInt(grid.heights().rows());
        double expected = exact.areaFrom(column, row);
        int rays = 2000;
        if (expected > 0) {
            double area = caster.standOn(column, row)
                    * IntStream.range(0, rays)
                            .mapToDouble(i -> caster.cast(new Ray(2 * Math.PI * (i + 0.5) / rays, 90, ceilings.stride))
                                    * 2
                                    * Math.PI
                                    / rays)
                            .sum();
            assertThat(area).isCloseTo(expected, withinPercentage(1));
        }
    }

    @Test
    void fastIsNearExact() {
        Random random = Terrains.random(5);
        GroundCells cells = Towns.cellsOf(Landscape.of(Towns.hills(80, 10, random)));
        Sight sight = new Sight(1.75, 0, ENDLESS, Viewpoint.earthDrop(0));
        TotalViewshed fast = new TotalViewshed(cells, sight, TotalViewshed.Method.FAST);
        TotalViewshed exact = new TotalViewshed(cells, sight, TotalViewshed.Method.EXACT);
        double[] errors = random.ints(100, 0, 80 * 80)
                .mapToDouble(cell ->
                        Math.abs(fast.areaFrom(cell % 80, cell / 80) / exact.areaFrom(cell % 80, cell / 80) - 1))
                .sorted()
                .toArray();
        assertThat(errors[50]).isLessThan(0.01);
        assertThat(errors[90]).isLessThan(0.04);
    }

    @Test
    void groundRoundTheDemCountsWhereItIsInRange() {
        HeightGrid level = new HeightGrid(21, 21, (column, row) -> 3);
        GridSurface far = (GridSurface) GridSurface.of(level, new Placement.Affine(-1000, 1000, 100, 0, 0, -100));
        GroundCells cells = Towns.cellsOf(new Landscape(
                GridSurface.of(level, new Placement.Affine(-100, 100, 10, 0, 0, -10)), List.of(far), Screens.NONE));
        float[] areas = new TotalViewshed(cells, new Sight(2, 0, 45, 0), TotalViewshed.Method.FAST)
                .over(cells.all(), Progress.NONE);
        for (float area : areas) {
            assertThat((double) area).isCloseTo(Math.PI * 45 * 45, withinPercentage(0.1));
        }
    }
}
