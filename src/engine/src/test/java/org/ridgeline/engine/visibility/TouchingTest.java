package org.ridgeline.engine.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.engine.visibility.BlockTown.CELLS;
import static org.ridgeline.engine.visibility.BlockTown.LAST;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.SurfacePoint;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.line.SightLine;
import org.ridgeline.engine.visibility.raster.RasterCells;
import org.ridgeline.engine.visibility.raster.RasterObserver;
import org.ridgeline.engine.visibility.raster.VisibilityRaster;
import org.ridgeline.engine.visibility.viewshed.Viewshed;

/** One rule holds for lines that touch corners, run along walls, or begin or end on them. */
class TouchingTest {
    /** Heights needed are fractions with small denominators, so any that is less far over a whole number is that number. */
    private static final double ROUNDING = 1e-9;

    private record View(BlockTown town, int across, int down, int height, int lift) {
        static View of(int seed) {
            BlockTown town = new BlockTown(seed);
            Random random = Terrains.random(-seed);
            int step = 1 + random.nextInt(2);
            int across = step * random.nextInt(LAST / step + 1);
            int down = step * random.nextInt(LAST / step + 1);
            int height = Math.max(town.coverAt(across, down), 1 + random.nextInt(5));
            return new View(town, across, down, height, random.nextInt(4));
        }

        Viewpoint eye() {
            Coordinate foot = town.at(across, down);
            return new Viewpoint(foot.x, foot.y, foot.z + height, Double.POSITIVE_INFINITY, 0);
        }

        double heightNeeded(int toAcross, int toDown) {
            double toClear = town.heightToClear(across, down, height, toAcross - across, toDown - down);
            return Math.max(town.coverAt(toAcross, toDown), toClear);
        }

        boolean sees(int toAcross, int toDown) {
            return heightNeeded(toAcross, toDown) <= lift + ROUNDING;
        }

        boolean runsAlongRimTo(int toAcross, int toDown) {
            return toAcross == across && across % LAST == 0 || toDown == down && down % LAST == 0;
        }

        boolean isAt(int toAcross, int toDown) {
            return toAcross == across && toDown == down;
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void sightLinesAgreeWithTheOracleFromBothEnds(int seed) {
        View view = View.of(seed);
        Landscape landscape = view.town.landscape;
        Viewpoint eye = view.eye();
        for (int place = seed % 3; place < (LAST + 1) * (LAST + 1); place += 3) {
            int across = place % (LAST + 1);
            int down = place / (LAST + 1);
            Coordinate foot = view.town.at(across, down);
            if (view.isAt(across, down)) {
                continue;
            }
            SightLine there = new SightLine(landscape, eye, onGround(foot), view.lift);
            Viewpoint target = new Viewpoint(foot.x, foot.y, foot.z + view.lift, Double.POSITIVE_INFINITY, 0);
            SightLine back =
                    new SightLine(landscape, target, onGround(view.town.at(view.across, view.down)), view.height);
            boolean sees = view.sees(across, down);
            assertThat(List.of(there.clearance() >= 0, back.clearance() >= 0, there.fresnelClearance(1e9) > -1e-4))
                    .as("%s to %d, %d", view, across, down)
                    .containsOnly(sees);
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void soDoRasters(int seed) {
        View view = View.of(seed);
        RasterCells cells = RasterCells.of(view.town.landscape, CELLS, CELLS, () -> view.town.placement);
        List<RasterObserver> observers = List.of(new RasterObserver(view.eye(), view.lift));
        int[] counts = VisibilityRaster.count(cells, observers, Progress.NONE);
        float[] needed = VisibilityRaster.heightNeeded(cells, observers, Progress.NONE);
        for (int cell = 0; cell < counts.length; cell++) {
            int across = 2 * (cell % CELLS);
            int down = 2 * (cell / CELLS);
            if (!view.isAt(across, down)) {
                assertThat(counts[cell])
                        .as("%s to %d, %d", view, across, down)
                        .isEqualTo(view.sees(across, down) ? 1 : 0);
                assertThat(Math.min(1000.0, needed[cell]))
                        .as("%s to %d, %d", view, across, down)
                        .isCloseTo(Math.min(1000, view.heightNeeded(across, down)), within(1e-4));
            }
        }
    }

    /** The oracle knows no voids, but a line along the edge of one must still be judged alike. The canopy is on the DEM's cells. */
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void rastersAndSightLinesAgreeOnRoughGroundWithVoids(int seed) {
        View view = View.of(seed);
        Random random = Terrains.random(seed);
        double[] heights = random.ints((long) CELLS * CELLS, 0, 12)
                .mapToDouble(draw -> draw == 0 ? Double.NaN : 99 + draw % 2)
                .toArray();
        GridSurface grid = (GridSurface) GridSurface.of(new HeightGrid(CELLS, CELLS, heights, 1), view.town.placement);
        Landscape landscape = new Landscape(grid, List.of(), view.town.canopy(2, -1, random));
        RasterCells cells = RasterCells.of(landscape, CELLS, CELLS, () -> view.town.placement);
        double cover =
                landscape.blockers().leastCoverAround(view.eye().x(), view.eye().y());
        Viewpoint eye = view.eye().atHeight(100 + Math.max(view.height, cover));
        int[] counts = VisibilityRaster.count(cells, List.of(new RasterObserver(eye, view.lift)), Progress.NONE);
        for (int cell = 0; cell < counts.length; cell++) {
            SurfacePoint ground = landscape.pointAt(cells.x(cell), cells.y(cell));
            if (ground.kind() == SurfacePoint.Kind.ON_SURFACE) {
                assertThat(counts[cell])
                        .as("%s to %d, %d", view, 2 * (cell % CELLS), 2 * (cell / CELLS))
                        .isEqualTo(new SightLine(landscape, eye, ground, view.lift).clearance() >= 0 ? 1 : 0);
            }
        }
    }

    /** The target is lifted a little more, as a point that just grazes a roof may be all that is seen there. */
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void aViewshedWithItsOutlineHoldsWhatIsSeen(int seed) {
        View view = View.of(seed);
        MultiPolygon seen = Viewshed.of(view.town.landscape, view.eye(), view.lift + 0.01, Progress.NONE);
        for (int across = 1; across < LAST; across++) {
            for (int down = 1 + across % 2; down < LAST; down += 2) {
                if (!view.isAt(across, down)) {
                    assertThat(!seen.isEmpty()
                                    && seen.isWithinDistance(
                                            Shapes.FACTORY.createPoint(view.town.at(across, down)), 1e-5))
                            .as("%s to %d, %d", view, across, down)
                            .isEqualTo(view.sees(across, down));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void soDoHorizons(int seed) {
        View view = View.of(seed);
        Horizon horizon = Horizon.of(view.town.landscape, view.eye(), Progress.NONE);
        Coordinate foot = view.town.at(view.across, view.down);
        // The places on the rim, where the ground ends. A block that touches it there from outside has no ground to
        // stand on.
        for (int place = 0; place < 4 * LAST; place++) {
            int across = place < 2 * LAST ? place / 2 : place % 2 * LAST;
            int down = place < 2 * LAST ? place % 2 * LAST : place / 2 - LAST;
            if (view.isAt(across, down) || view.runsAlongRimTo(across, down) || view.town.touchesBlock(across, down)) {
                continue;
            }
            Coordinate rim = view.town.at(across, down);
            double toClear = view.town.heightToClear(
                    view.across, view.down, view.height, across - view.across, down - view.down);
            double angle = Math.toDegrees(
                    Math.atan2(rim.z + Math.max(0, toClear) - view.eye().z(), rim.distance(foot)));
            double azimuth = Math.toDegrees(Math.atan2(rim.x - foot.x, rim.y - foot.y));
            assertThat(horizon.toward(azimuth, 0).orElseThrow().angle())
                    .as("%s to %d, %d", view, across, down)
                    .isCloseTo(angle, within(1e-3));
        }
    }

    private static SurfacePoint onGround(Coordinate point) {
        return new SurfacePoint(SurfacePoint.Kind.ON_SURFACE, point.x, point.y, point.z);
    }
}
