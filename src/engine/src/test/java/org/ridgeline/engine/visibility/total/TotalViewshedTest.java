package org.ridgeline.engine.visibility.total;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.engine.visibility.sky.GroundCells;
import org.ridgeline.engine.visibility.sky.Towns;
import org.ridgeline.engine.visibility.viewshed.Viewshed;

class TotalViewshedTest {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    static IntStream some() {
        return Terrains.seeds().filter(seed -> seed % 4 == 0);
    }

    @ParameterizedTest
    @MethodSource("some")
    void raysSeeWhatTheViewshedHolds(int seed) {
        Random random = Terrains.random(seed);
        boolean inTown = random.nextInt(3) == 0;
        HeightGrid heights = Terrains.heights(random, 60);
        GridSurface grid = inTown
                ? Towns.hills(21, 10, random)
                : (GridSurface) GridSurface.of(heights, new Placement.Affine(0, 0, 7, 0, 0, -11));
        List<GridSurface> around = random.nextInt(3) > 0
                ? List.of()
                : List.of((GridSurface) GridSurface.of(
                        new HeightGrid(
                                41,
                                41,
                                (column, row) ->
                                        grid.pyramid().highest(grid.pyramid().topLevel(), 0, 0)
                                                - 30
                                                + 25 * Math.sin(column / 2.0) * Math.cos(row / 3.0)),
                        new Placement.Affine(-1500, 1000, 60, 8, 8, -60)));
        Landscape landscape = new Landscape(grid, around, inTown ? Towns.blockers(140, random) : SightBlockers.NONE);
        Sight sight = new Sight(
                0.5 + 20 * random.nextDouble(), random.nextBoolean() ? 0 : 5.5, random.nextBoolean() ? ENDLESS : 77, 0);
        Ceilings ceilings = new Ceilings(grid, landscape.blockers());
        RayCaster caster = new RayCaster(landscape, ceilings, sight);
        GroundCells cells = Towns.cellsOf(landscape);
        int column = random.nextInt(cells.columns);
        int row = random.nextInt(cells.rows);
        if (!grid.heights().isOnSurface(column, row) || cells.cover(column, row) > sight.eyeHeight()) {
            return;
        }
        Coordinate foot = cells.ground(column, row);
        Viewpoint eye = new Viewpoint(foot.x, foot.y, foot.z + sight.eyeHeight(), ENDLESS, 0);
        Geometry seen = Viewshed.of(landscape, eye, sight.targetHeight(), Progress.NONE);
        caster.standOn(column, row);
        for (int sample = 0; sample < 12; sample++) {
            Ray ray = new Ray(2 * Math.PI * random.nextDouble(), 90, ceilings.stride);
            Coordinate far = grid.place(new GridSurface.Position(column + 900 * ray.columns, row + 900 * ray.rows));
            double cell = far.distance(foot) / 900;
            ToDoubleFunction<Point> swept =
                    end -> Math.pow(Math.min(sight.range(), end.getCoordinate().distance(foot)) / cell, 2) / 2;
            Geometry line = Shapes.FACTORY.createLineString(new Coordinate[] {foot, far});
            double expected = Shapes.lines(OverlayNGRobust.overlay(seen, line, OverlayNG.INTERSECTION)).stream()
                    .mapToDouble(run ->
                            Math.abs(swept.applyAsDouble(run.getEndPoint()) - swept.applyAsDouble(run.getStartPoint())))
                    .sum();
            // The rays' heights are floats.
            assertThat(caster.cast(ray)).isCloseTo(expected, within(0.01 + 1e-3 * expected));
        }
    }

    @ParameterizedTest
    @EnumSource(TotalViewshed.Method.class)
    void theCurveOfAPlainEndsTheView(TotalViewshed.Method method) {
        GroundCells plain = Towns.cellsOf(Landscape.of(GridSurface.of(
                new HeightGrid(301, 301, (column, row) -> 0), new Placement.Affine(0, 0, 40, 0, 0, -40))));
        double drop = Viewpoint.earthDrop(0);
        assertThat(new TotalViewshed(plain, new Sight(2, 0, ENDLESS, drop), method).areaFrom(150, 150))
                .isCloseTo(Math.PI * 2 / drop, withinPercentage(0.5));
    }

    @ParameterizedTest
    @EnumSource(TotalViewshed.Method.class)
    void anEyeOnAWallSeesAwayFromIt(TotalViewshed.Method method) {
        TotalViewshed total =
                new TotalViewshed(Towns.cellsOf(Towns.plainWithHouseOnItsCells()), new Sight(2, 0, 30, 0), method);
        assertThat(total.areaFrom(6, 5)).isCloseTo(Math.PI * 30 * 30 / 2, withinPercentage(1));
        assertThat(total.areaFrom(6, 6)).isCloseTo(Math.PI * 30 * 30 * 3 / 4, withinPercentage(1));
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
                GridSurface.of(level, new Placement.Affine(-100, 100, 10, 0, 0, -10)),
                List.of(far),
                SightBlockers.NONE));
        float[] areas = new TotalViewshed(cells, new Sight(2, 0, 45, 0), TotalViewshed.Method.FAST)
                .over(cells.all(), Progress.NONE);
        for (float area : areas) {
            assertThat((double) area).isCloseTo(Math.PI * 45 * 45, withinPercentage(0.1));
        }
    }
}
