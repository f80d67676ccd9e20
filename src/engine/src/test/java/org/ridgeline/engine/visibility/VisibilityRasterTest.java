package org.ridgeline.engine.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.raster.AreaSamples;
import org.ridgeline.engine.visibility.raster.ObserverSiting;
import org.ridgeline.engine.visibility.raster.RasterCells;
import org.ridgeline.engine.visibility.raster.RasterObserver;
import org.ridgeline.engine.visibility.raster.TinCells;
import org.ridgeline.engine.visibility.raster.VisibilityRaster;

class VisibilityRasterTest {
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void everyCellAgreesWithItsSightLine(int seed) {
        Random random = Terrains.random(seed);
        HeightGrid heights = Terrains.heights(random, 26);
        GridSurface grid = (GridSurface) GridSurface.of(heights, Terrains.placement(random, heights));
        Terrains.Sample terrain = new Terrains.Sample(grid, grid.triangles());
        Viewpoint any = ViewshedTest.anyViewpoint(terrain, random);
        Viewpoint eye = random.nextBoolean() ? any : Views.limited(any, random);
        double lift = new double[] {0, 0, 1, 2.5}[random.nextInt(4)];
        RasterCells cells = RasterCells.of(grid);

        int[] counts = VisibilityRaster.count(cells, List.of(new RasterObserver(eye, lift)), Progress.NONE);
        float[] needed = VisibilityRaster.heightNeeded(cells, List.of(new RasterObserver(eye, 0)), Progress.NONE);

        check(cells, terrain.triangles(), eye, lift, counts, needed);
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void soDoesEveryCellOverATin(int seed) {
        Random random = Terrains.random(seed);
        Triangles triangles = Terrains.scattered(random);
        Tin tin = Tin.of(triangles);
        Viewpoint any = ViewshedTest.anyViewpoint(new Terrains.Sample(tin, triangles), random);
        Viewpoint eye = random.nextBoolean() ? any : Views.limited(any, random);
        RasterCells cells = RasterCells.of(tin, 22, 20, new Placement.Affine(-10, 305, 15, 0, 0, -16));

        int[] counts = VisibilityRaster.count(cells, List.of(new RasterObserver(eye, 1)), Progress.NONE);
        float[] needed = VisibilityRaster.heightNeeded(cells, List.of(new RasterObserver(eye, 0)), Progress.NONE);

        check(cells, triangles, eye, 1, counts, needed);
        for (int cell = 0; cell < cells.count(); cell++) {
            assertThat(counts[cell] == VisibilityRaster.VOID)
                    .isEqualTo(Double.isNaN(tin.heightAt(cells.x(cell), cells.y(cell))));
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void aGridAndItsTrianglesGiveOneRaster(int seed) {
        Random random = Terrains.random(seed);
        HeightGrid heights = Terrains.heights(random, 60);
        Placement placement = new Placement.Affine(0, 0, 8, 0, 0, -8);
        GridSurface grid = (GridSurface) GridSurface.of(heights, placement);
        Coordinate foot = new Terrains.Sample(grid, grid.triangles()).innerPoint(random);
        List<RasterObserver> observers = List.of(
                new RasterObserver(new Viewpoint(foot.x, foot.y, foot.z + 1.7, Double.POSITIVE_INFINITY, 0), 0.01));

        int[] onGrid = VisibilityRaster.count(RasterCells.of(grid), observers, Progress.NONE);
        int[] onTin = VisibilityRaster.count(
                RasterCells.of(Tin.of(grid.triangles()), heights.columns(), heights.rows(), placement),
                observers,
                Progress.NONE);

        Arrays.setAll(
                onGrid,
                cell -> heights.isOnSurface(cell % heights.columns(), cell / heights.columns())
                        ? onGrid[cell]
                        : VisibilityRaster.VOID);
        assertThat(onTin).isEqualTo(onGrid);
    }

    @Test
    void countsHaveNoCapAndThreeKindsOfUnseenStayDistinct() {
        double[] row = {0, 5, 0, Double.NaN, 0, 0};
        double[] samples =
                DoubleStream.concat(Arrays.stream(row), Arrays.stream(row)).toArray();
        RasterCells cells = RasterCells.of((GridSurface)
                GridSurface.of(new HeightGrid(6, 2, samples, 1), new Placement.Affine(0, 0, 10, 0, 0, -10)));
        List<RasterObserver> crowd = Collections.nCopies(70_000, new RasterObserver(new Viewpoint(0, 0, 2, 45, 0), 0));

        assertThat(VisibilityRaster.count(cells, crowd, Progress.NONE))
                .startsWith(70_000, 70_000, 0, VisibilityRaster.VOID, 0, VisibilityRaster.OUT_OF_RANGE);
        assertThat(VisibilityRaster.heightNeeded(cells, crowd.subList(0, 3), Progress.NONE))
                .startsWith(0, 0, 8, VisibilityRaster.VOID, 14, VisibilityRaster.OUT_OF_RANGE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void lazySitingChoosesAsPlainGreedDoes(int seed) {
        Random random = Terrains.random(seed);
        HeightGrid heights = Terrains.heights(random, 40);
        GridSurface grid = (GridSurface) GridSurface.of(heights, new Placement.Affine(0, 0, 10, 0, 0, -10));
        Terrains.Sample terrain = new Terrains.Sample(grid, grid.triangles());
        RasterCells cells = RasterCells.of(grid);
        List<RasterObserver> candidates = Stream.generate(
                        () -> new RasterObserver(ViewshedTest.anyViewpoint(terrain, random), 0))
                .limit(30)
                .toList();
        AreaSamples samples = AreaSamples.ofAll(cells);
        BitSet area = samples.cells();
        List<int[]> views = candidates.stream()
                .map(one -> VisibilityRaster.count(cells, List.of(one), Progress.NONE))
                .toList();

        List<ObserverSiting.Choice> chosen = ObserverSiting.choose(samples, candidates, 30, 1, Progress.NONE);

        BitSet left = (BitSet) area.clone();
        for (ObserverSiting.Choice choice : chosen) {
            List<Long> gains = views.stream()
                    .map(view -> left.stream().filter(cell -> view[cell] > 0).count())
                    .toList();
            assertThat(choice.candidate()).isEqualTo(gains.indexOf(Collections.max(gains)));
            assertThat(choice.gain() * area.cardinality()).isCloseTo((double) Collections.max(gains), within(1e-9));
            area.stream()
                    .filter(cell -> views.get(choice.candidate())[cell] > 0)
                    .forEach(left::clear);
        }
        assertThat(left.stream().filter(cell -> views.stream().anyMatch(view -> view[cell] > 0)))
                .isEmpty();
    }

    @Test
    void aTileOffersItsSummitRatherThanTheSlopeOfAHigherNeighbour() {
        double[] samples = new double[8 * 4];
        Arrays.setAll(samples, cell -> cell % 8);
        samples[8 + 1] = 2.5;
        RasterCells cells = RasterCells.of((GridSurface)
                GridSurface.of(new HeightGrid(8, 4, samples, 1), new Placement.Affine(0, 0, 10, 0, 0, -10)));
        BitSet all = new BitSet();
        all.set(0, samples.length);

        assertThat(ObserverSiting.peaks(cells, all, 2)).containsExactly(8 + 1, 7);
    }

    @Test
    void aScatteredAreaOffersNoMoreCandidatesThanAWholeOne() {
        RasterCells cells = RasterCells.of((GridSurface) GridSurface.of(
                new HeightGrid(100, 100, (column, row) -> 0), new Placement.Affine(0, 0, 10, 0, 0, -10)));
        BitSet homes = new BitSet();
        IntStream.range(0, 270).forEach(home -> homes.set(37 * home));
        assertThat(ObserverSiting.peaks(cells, homes, 20)).hasSizeBetween(15, 30);
    }

    private static void check(
            RasterCells cells, Triangles triangles, Viewpoint eye, double lift, int[] counts, float[] needed) {
        SightLineOracle oracle = new SightLineOracle(triangles, eye);
        for (int cell = 0; cell < cells.count(); cell++) {
            double east = cells.x(cell) - eye.x();
            double north = cells.y(cell) - eye.y();
            double distance = Math.hypot(east, north);
            if (Double.isNaN(cells.z(cell))) {
                assertThat(counts[cell]).isEqualTo(VisibilityRaster.VOID);
                assertThat(needed[cell]).isEqualTo(VisibilityRaster.VOID);
                continue;
            }
            double rise = cells instanceof TinCells
                    ? oracle.riseAt(east, north)
                    : cells.z(cell) - eye.z() - eye.drop() * distance * distance;
            double shadow = distance < 1e-6
                    ? -1
                    : distance * oracle.steepest(east / distance, north / distance, distance - 1e-6) - rise;
            double margin = Views.margin(eye, east, north, rise + lift);
            // Over a TIN, the cells that are not seen are judged against the true curve.
            double slack = 1e-5 + (cells instanceof TinCells ? Math.abs(eye.drop()) * 1e5 : 0);
            if (Math.abs(shadow - lift) > 1e-6 && Math.abs(margin) > slack) {
                assertThat(counts[cell])
                        .as("cell %s, shadow %s", cell, shadow)
                        .isEqualTo(margin < 0 ? VisibilityRaster.OUT_OF_RANGE : shadow < lift ? 1 : 0);
            }
            double least = Math.max(
                    Math.max(0, shadow),
                    eye.field().pitchMin() == -90
                            ? 0
                            : distance * Math.tan(Math.toRadians(eye.field().pitchMin())) - rise);
            double reachable = Views.margin(eye, east, north, rise + least + 1e-4);
            if (Math.abs(reachable) > 9e-5 && (reachable > 0 || reachable < -2e-4) && distance > 1e-6) {
                assertThat((double) needed[cell])
                        .as("cell %s", cell)
                        .isCloseTo(reachable < 0 ? VisibilityRaster.OUT_OF_RANGE : least, within(1e-6 * (1 + least)));
            }
        }
    }
}
