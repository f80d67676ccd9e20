package org.ridgeline.engine.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.Tin;
import org.ridgeline.engine.visibility.viewshed.Viewshed;

class ViewshedTest {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    static Viewpoint anyViewpoint(Terrains.Sample terrain, Random random) {
        Coordinate foot = terrain.anyPoint(random);
        double height = new double[] {0, 1, 2, 1.75, 10, 60}[random.nextInt(6)];
        double range = random.nextInt(3) > 0 ? UNLIMITED : random.nextBoolean() ? 50 : 1 + 300 * random.nextDouble();
        double drop = new double[] {0, 0, 0, Viewpoint.earthDrop(1 / 7.0), 1e-4, -1e-5}[random.nextInt(6)];
        // On a curve that exaggerated, an eye on the ground would be under the straight edges.
        double clearance = drop < 0 ? 1 : Tolerances.EYE_CLEARANCE;
        return new Viewpoint(foot.x, foot.y, foot.z + Math.max(height, clearance), range, drop);
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void agreesWithEverySightLine(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Viewpoint eye = anyViewpoint(terrain, random);
        double targetHeight = new double[] {0, 0, 1, 2.5}[random.nextInt(4)];

        MultiPolygon seen = Viewshed.of(terrain.surface(), eye, targetHeight, Progress.NONE);

        assertThat(seen.isValid()).isTrue();
        SightLineOracle oracle = new SightLineOracle(terrain.triangles(), eye);
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(seen);
        Envelope around = terrain.triangles().bounds();
        around.expandBy(20);
        Coordinate[] corners = seen.getCoordinates();
        for (int i = 0; i < 300; i++) {
            Coordinate target = i % 3 == 0 || corners.length == 0
                    ? terrain.innerPoint(random)
                    : i % 3 == 1 ? anywhere(around, random) : beside(corners[random.nextInt(corners.length)], random);
            double distance = Math.hypot(target.x - eye.x(), target.y - eye.y());
            double clearance = oracle.clearance(target.x - eye.x(), target.y - eye.y(), targetHeight);
            boolean onArc = distance <= eye.range() && distance > eye.range() - Tolerances.ARC_SAGITTA;
            boolean inside = locator.locate(target) != Location.EXTERIOR;
            if (inside != (clearance >= 0 && distance <= eye.range()) && !onArc && !(Math.abs(clearance) < 1e-6)) {
                assertThat(seen.getBoundary().isWithinDistance(Shapes.FACTORY.createPoint(target), 2 * Tolerances.SNAP))
                        .as("%s has clearance %s, and inside is %s", target, clearance, inside)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void raisingTheEyeHidesNothing(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Viewpoint low = anyViewpoint(terrain, random);
        Viewpoint high = new Viewpoint(low.x(), low.y(), low.z() + 1 + random.nextInt(3), low.range(), low.drop());

        MultiPolygon fromLow = Viewshed.of(terrain.surface(), low, 0, Progress.NONE);
        MultiPolygon fromHigh = Viewshed.of(terrain.surface(), high, 0, Progress.NONE);

        assertThat(OverlayNGRobust.overlay(fromLow, fromHigh, OverlayNG.DIFFERENCE)
                        .getArea())
                .isLessThanOrEqualTo(Tolerances.SNAP * fromLow.getLength());
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void aGridAndItsTrianglesGiveOneAnswer(int seed) {
        Random random = Terrains.random(seed);
        HeightGrid heights = Terrains.heights(random, 70);
        GridSurface grid = (GridSurface) GridSurface.of(heights, new Placement.Affine(0, 0, 8, 0, 0, -8));
        Viewpoint any = anyViewpoint(new Terrains.Sample(grid, grid.triangles()), random);
        Viewpoint eye = new Viewpoint(any.x(), any.y(), any.z() + 0.37, any.range(), any.drop());

        MultiPolygon onGrid = Viewshed.of(grid, eye, 0, Progress.NONE);
        MultiPolygon onTin = Viewshed.of(Tin.of(grid.triangles()), eye, 0, Progress.NONE);

        assertThat(onGrid.getArea()).isCloseTo(onTin.getArea(), within(Tolerances.SNAP * onTin.getLength()));
    }

    @Test
    void aWallCastsTheShadowThatSimilarTrianglesGive() {
        Surface surface = strip(0, 0, 5, 0, 0, 0, 0, 0);

        MultiPolygon seen = Viewshed.of(surface, new Viewpoint(0, -5, 9, UNLIMITED, 0), 0, Progress.NONE);

        // The sight line falls 4 m in the 20 m to the crest, and so lands at 45 m, in the middle of a triangle.
        assertThat(seen.getNumGeometries()).isEqualTo(2);
        assertThat(seen.getArea()).isCloseTo(10 * (20 + 25), within(1e-6));
        assertThat(seen.getNumPoints()).isEqualTo(10);
    }

    @Test
    void aPlateauLevelWithTheEyeIsVisible() {
        Surface surface = strip(0, 2, 2, 2, 2);

        MultiPolygon seen = Viewshed.of(surface, new Viewpoint(0, 0, 2, UNLIMITED, 0), 0, Progress.NONE);

        assertThat(seen.getArea()).isCloseTo(400, within(1e-6));
    }

    @Test
    void theSeaEndsAtTheDistanceOfTheHorizon() {
        Surface sea = GridSurface.of(
                new HeightGrid(601, 601, new float[601 * 601], 1), new Placement.Affine(0, 0, 50, 0, 0, -50));
        double drop = Viewpoint.earthDrop(1 / 7.0);

        MultiPolygon seen = Viewshed.of(sea, new Viewpoint(15_007, -15_003, 10, UNLIMITED, drop), 0, Progress.NONE);

        assertThat(Math.sqrt(seen.getArea() / Math.PI)).isCloseTo(Math.sqrt(10 / drop), within(25.0));
    }

    @Test
    void stopsWhenCancelled() {
        Progress cancelled = fraction -> {
            throw new CancellationException();
        };
        assertThatThrownBy(() -> Viewshed.of(strip(0, 1, 0), new Viewpoint(0, 0, 2, UNLIMITED, 0), 0, cancelled))
                .isInstanceOf(CancellationException.class);
    }

    /** Two equal rows of cells 10 m apart. */
    private static Surface strip(double... profile) {
        double[] samples = new double[2 * profile.length];
        System.arraycopy(profile, 0, samples, 0, profile.length);
        System.arraycopy(profile, 0, samples, profile.length, profile.length);
        return GridSurface.of(new HeightGrid(profile.length, 2, samples, 1), new Placement.Affine(0, 0, 10, 0, 0, -10));
    }

    private static Coordinate anywhere(Envelope box, Random random) {
        return new Coordinate(
                box.getMinX() + random.nextDouble() * box.getWidth(),
                box.getMinY() + random.nextDouble() * box.getHeight());
    }

    private static Coordinate beside(Coordinate corner, Random random) {
        return new Coordinate(corner.x + 0.01 * random.nextGaussian(), corner.y + 0.01 * random.nextGaussian());
    }
}
