package org.ridgeline.engine.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.visibility.raster.RasterCells;
import org.ridgeline.engine.visibility.raster.RasterObserver;
import org.ridgeline.engine.visibility.raster.VisibilityRaster;
import org.ridgeline.engine.visibility.viewshed.Viewshed;

/** Threads share a large grid's wedges in parts. A refined grid is the same surface as a small one, which is swept whole. */
class LargeGridTest {
    private static final int SIDE = 17;
    private static final int TIMES = 128;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void showsWhatTheSmallOneDoes(int seed) {
        Random random = Terrains.random(seed);
        HeightGrid heights =
                new HeightGrid(SIDE, SIDE, random.doubles(SIDE * SIDE, 0, 8).toArray(), 1);
        GridSurface small = (GridSurface) GridSurface.of(heights, new Placement.Affine(0, 0, 16, 0, 0, -16));
        GridSurface large = small.refined(TIMES);
        Coordinate foot = new Terrains.Sample(small, small.triangles()).innerPoint(random);
        Viewpoint eye = new Viewpoint(
                foot.x,
                foot.y,
                foot.z + 9,
                seed % 3 == 0 ? 90 : Double.POSITIVE_INFINITY,
                0,
                seed > 4 ? new FieldOfView(5, 70 * seed, 250, -90, 90) : FieldOfView.ALL);
        double lift = seed % 2 * 0.5;
        assertThat(large.isLarge()).isTrue();

        MultiPolygon whole = Viewshed.of(small, eye, lift, Progress.NONE);
        MultiPolygon inParts = Viewshed.of(large, eye, lift, Progress.NONE);
        assertThat(inParts.isValid()).isTrue();
        assertThat(whole.getArea()).isPositive();
        // Only the chords of a range's circle may differ.
        double slack = eye.seesEverywhere() ? Tolerances.SNAP : Tolerances.ARC_SAGITTA;
        assertThat(OverlayNGRobust.overlay(whole, inParts, OverlayNG.SYMDIFFERENCE)
                        .getArea())
                .isLessThan(slack * whole.getLength());

        List<RasterObserver> observer = List.of(new RasterObserver(eye, lift));
        int[] few = VisibilityRaster.count(RasterCells.of(small), observer, Progress.NONE);
        int[] many = VisibilityRaster.count(RasterCells.of(large), observer, Progress.NONE);
        int columns = large.heights().columns();
        assertThat(IntStream.range(0, few.length)
                        .map(cell -> many[TIMES * (cell / SIDE * columns + cell % SIDE)])
                        .toArray())
                .isEqualTo(few);
        assertThat(Arrays.stream(many).max()).hasValue(1);
        double cellArea = Math.pow(16.0 / TIMES, 2);
        assertThat(cellArea * Arrays.stream(many).filter(count -> count == 1).count())
                .isCloseTo(whole.getArea(), withinPercentage(1));
    }
}
