package org.ridgeline.engine.visibility.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.BlockTown;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.engine.visibility.horizon.Horizon;

class CellHorizonsTest {
    private static final double DROP = 1e-5;

    static IntStream few() {
        return Terrains.seeds().filter(seed -> seed % 10 == 0);
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void isExactWithinTheNearRanks(int seed) {
        Random random = Terrains.random(seed);
        HeightGrid heights = Terrains.heights(random, HullSweep.NEAR);
        Placement placement = Terrains.placement(random, heights);
        HeightGrid whole = new HeightGrid(
                heights.columns(),
                heights.rows(),
                (column, row) -> heights.has(column, row) ? heights.height(column, row) : 0);
        GridSurface grid = (GridSurface) GridSurface.of(
                whole, placement instanceof Placement.Affine ? placement : new Placement.Affine(0, 0, 3, 0, 0, -2));
        assertAgrees(Towns.cellsOf(Landscape.of(grid)), random, 1e-4);
    }

    @ParameterizedTest
    @MethodSource("few")
    void isExactOnATin(int seed) {
        Random random = Terrains.random(seed);
        Tin tin = Tin.of(Terrains.scattered(random));
        assertAgrees(
                new GroundCells(tin, Landscape.of(tin), 9, 9, new Placement.Affine(10, 290, 33, 0, 0, -33)),
                random,
                1e-5);
    }

    @ParameterizedTest
    @MethodSource("few")
    void isExactForCoarserGround(int seed) {
        Random random = Terrains.random(seed);
        GridSurface near = Towns.hills(HullSweep.NEAR, 1, random);
        GridSurface far = Towns.hills(12, 70, random);
        assertAgrees(Towns.cellsOf(new Landscape(near, List.of(far), SightBlockers.NONE)), random, 1e-4);
    }

    @ParameterizedTest
    @MethodSource("few")
    void isExactForWallsOnAPlane(int seed) {
        Random random = Terrains.random(seed);
        GridSurface slope = (GridSurface) GridSurface.of(
                new HeightGrid(HullSweep.NEAR, HullSweep.NEAR, (column, row) -> 2.0 * column - row),
                new Placement.Affine(-80, 80, 23, 0, 0, -23));
        assertAgrees(Towns.cellsOf(new Landscape(slope, List.of(), Towns.blockers(45, random))), random, 1e-4);
    }

    /** A line that drifts by a whole file, or by none, passes through every cell that asks it. */
    @ParameterizedTest
    @MethodSource("few")
    void isExactAtAnyDistanceAlongTheEdges(int seed) {
        Random random = Terrains.random(seed);
        HeightGrid heights = Terrains.heights(random, 70);
        GroundCells cells =
                Towns.cellsOf(Landscape.of(GridSurface.of(heights, new Placement.Affine(0, 0, 10, 0, 0, -10))));
        List<Tile> tiles = cells.all().split(16);
        Tile tile = tiles.get(random.nextInt(tiles.size()));
        CellHorizons.OfTile sweeps = horizons(cells).of(tile);
        for (int[] step : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}}) {
            double length = Math.hypot(step[0], step[1]);
            float[] slopes = sweeps.toward(step[0] / length, -step[1] / length);
            for (int cell = 0; cell < tile.count(); cell++) {
                int column = tile.column() + cell % tile.columns();
                int row = tile.row() + cell / tile.columns();
                double expected = 0;
                for (int k = 1; k < 70 && heights.has(column, row); k++) {
                    double metres = 10 * k * length;
                    double slope = (cells.height(column + k * step[0], row + k * step[1]) - heights.height(column, row))
                                    / metres
                            - DROP * metres;
                    expected = slope > expected ? slope : expected;
                }
                assertThat(heights.has(column, row) ? slopes[cell] : 0.0).isCloseTo(expected, within(1e-4));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void skyViewIsNearTheExactHorizons(boolean inTown) {
        Random random = Terrains.random(3);
        Landscape landscape = new Landscape(
                Towns.hills(inTown ? 41 : 300, 10, random),
                List.of(),
                inTown ? Towns.blockers(150, random) : SightBlockers.NONE);
        GroundCells cells = Towns.cellsOf(landscape);
        float[] sky = new SkyView(horizons(cells), SkyView.Measure.SOLID_ANGLE, 64).over(cells.all(), Progress.NONE);
        for (int sample = 0; sample < 40; sample++) {
            int column = random.nextInt(cells.columns);
            int row = random.nextInt(cells.rows);
            Coordinate eye = cells.ground(column, row);
            Horizon horizon = Horizon.of(
                    landscape, new Viewpoint(eye.x, eye.y, eye.z, Double.POSITIVE_INFINITY, DROP), Progress.NONE);
            double exact = IntStream.range(0, 720)
                    .mapToDouble(step -> horizon.toward(step / 2.0 + 0.25, 0)
                            .map(Horizon.Sight::angle)
                            .orElse(0.0))
                    .map(angle -> 1 - Math.sin(Math.toRadians(Math.max(0, angle))))
                    .average()
                    .orElseThrow();
            assertThat((double) sky[row * cells.columns + column])
                    .isCloseTo(cells.cover(column, row) > 0 ? 0 : exact, within(0.01));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 10, 45, 70})
    void measuresOfAnEndlessSlopeHaveClosedForms(double degrees) {
        double slope = Math.toRadians(degrees);
        GroundCells cells = Towns.cellsOf(Landscape.of(GridSurface.of(
                new HeightGrid(15, 15, (column, row) -> Math.tan(slope) * (0.6 * column + 0.8 * row)),
                new Placement.Affine(0, 0, 1, 0, 0, -1))));
        Map<SkyView.Measure, Double> expected = Map.of(
                SkyView.Measure.SOLID_ANGLE, 1 - degrees / 180,
                SkyView.Measure.LEVEL, (1 + Math.cos(slope)) / 2,
                SkyView.Measure.TILTED, (1 + Math.cos(slope)) / 2);
        CellHorizons horizons = new CellHorizons(cells, 0, 1e9, Progress.NONE);
        expected.forEach((measure, share) -> assertThat(
                        (double) new SkyView(horizons, measure, 360).over(cells.all(), Progress.NONE)[7 * 15 + 7])
                .as(measure.name())
                .isCloseTo(share, within(1e-3)));
    }

    /** Rays along the lattice's lines and diagonals touch corners, run along walls, and begin on them. */
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void whatARayOnlyTouchesHidesNoSky(int seed) {
        BlockTown town = new BlockTown(seed);
        GroundCells cells = town.landscape.surface() instanceof Tin tin
                ? new GroundCells(tin, town.landscape, BlockTown.CELLS, BlockTown.CELLS, town.placement)
                : Towns.cellsOf(town.landscape);
        CellHorizons.OfTile sweeps = new CellHorizons(cells, 0, 1e9, Progress.NONE).of(cells.all());
        for (int[] step : new int[][] {{1, 0}, {0, -1}, {1, 1}, {-1, 1}, {-1, -1}}) {
            Coordinate from = town.at(0, 0);
            Coordinate to = town.at(1000 * step[0], 1000 * step[1]);
            double run = from.distance(to);
            float[] slopes = sweeps.toward((to.x - from.x) / run, (to.y - from.y) / run);
            for (int cell = 0; cell < slopes.length; cell++) {
                int across = 2 * (cell % BlockTown.CELLS);
                int down = 2 * (cell / BlockTown.CELLS);
                assertThat(sweeps.ground.isOpen(cell)).isEqualTo(town.coverAt(across, down) == 0);
                int steps = BlockTown.stepsToRim(across, down, step[0], step[1]);
                if (sweeps.ground.isOpen(cell)
                        && across % BlockTown.LAST * (down % BlockTown.LAST) > 0
                        && !town.touchesBlock(across + steps * step[0], down + steps * step[1])) {
                    double toClear = Math.max(0, town.heightToClear(across, down, 0, steps * step[0], steps * step[1]));
                    double expected = Math.max(0, (to.z - from.z + toClear * 1000 / steps) / run);
                    assertThat(Math.atan(slopes[cell]))
                            .as("%s from %d, %d by %d, %d", town, across, down, step[0], step[1])
                            .isCloseTo(Math.atan(expected), within(1e-4));
                }
            }
        }
    }

    @Test
    void anEyeAtTheFootOfAWallSeesHalfTheSky() {
        GroundCells cells = Towns.cellsOf(Towns.plainWithHouseOnItsCells());
        float[] sky = new SkyView(horizons(cells), SkyView.Measure.SOLID_ANGLE, 64).over(cells.all(), Progress.NONE);
        assertThat(new float[] {sky[5 * 11 + 4], sky[5 * 11 + 6], sky[4 * 11 + 5], sky[6 * 11 + 5]})
                .containsExactly(new float[] {0.5f, 0.5f, 0.5f, 0.5f}, within(1e-6f));
        assertThat(sky[6 * 11 + 6]).isCloseTo(0.75f, within(1e-6f));
    }

    @Test
    void tooManyWallsAreRefused() {
        Random random = Terrains.random(1);
        GroundCells cells =
                Towns.cellsOf(new Landscape(Towns.hills(20, 10, random), List.of(), Towns.blockers(50, random)));
        assertThatThrownBy(() -> new CellHorizons(cells, 0, 1000, Progress.NONE))
                .hasMessageContaining("walls and ridges");
    }

    private static CellHorizons horizons(GroundCells cells) {
        return new CellHorizons(cells, DROP, 1e9, Progress.NONE);
    }

    /** There the eye stands at the very foot, or on the very top, of the step between two grounds. */
    private static boolean isOnSeam(Landscape landscape, Coordinate eye) {
        return !landscape.around().isEmpty()
                && ((GridSurface) landscape.surface()).rim().getBoundary().distance(Shapes.FACTORY.createPoint(eye))
                        < 1e-6;
    }

    private static void assertAgrees(GroundCells cells, Random random, double tolerance) {
        RayOracle oracle = RayOracle.of(cells.landscape, DROP);
        CellHorizons.OfTile sweeps = horizons(cells).of(cells.all());
        for (int direction = 0; direction < 3; direction++) {
            double bearing = 2 * Math.PI * random.nextDouble();
            float[] slopes = sweeps.toward(Math.sin(bearing), Math.cos(bearing));
            for (int sample = 0; sample < 10; sample++) {
                int cell = random.nextInt(slopes.length);
                Coordinate eye = cells.ground(cell % cells.columns, cell / cells.columns);
                if (sweeps.ground.isOpen(cell) && !isOnSeam(cells.landscape, eye)) {
                    double expected = Math.max(0, oracle.steepest(eye, Math.sin(bearing), Math.cos(bearing)));
                    assertThat(Math.atan(slopes[cell])).isCloseTo(Math.atan(expected), within(tolerance));
                }
            }
        }
    }
}
