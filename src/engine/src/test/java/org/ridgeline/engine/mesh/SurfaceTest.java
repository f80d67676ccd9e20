package org.ridgeline.engine.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.Meshes;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.triangulation.Survey;

class SurfaceTest {
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void heightsAreThoseOfTheTrianglesAndHolesHaveNone(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Envelope around = terrain.triangles().bounds();
        around.expandBy(30);

        assertThat(terrain.surface().triangleCount())
                .isEqualTo(terrain.triangles().count());
        for (int i = 0; i < 50; i++) {
            double x = random.nextDouble(around.getMinX(), around.getMaxX());
            double y = random.nextDouble(around.getMinY(), around.getMaxY());
            assertThat(terrain.surface().heightAt(x, y))
                    .isCloseTo(Meshes.heightAt(terrain.triangles(), x, y), within(1e-6));
        }
    }

    @Test
    void squaresAreSplitFromNorthWestToSouthEast() {
        Surface square = GridSurface.of(
                new HeightGrid(2, 2, new float[] {8, 0, 0, 8}, 1), new Placement.Affine(0, 0, 1, 0, 0, -1));

        assertThat(square.heightAt(0.5, -0.5)).isEqualTo(8);
    }

    @Test
    void tellsTheOuterHalfCellFromVoidsAndFromOutside() {
        float[] samples = {1, 2, 3, 4, 5, 6, 7, 8, Float.NaN};
        Surface surface = GridSurface.of(new HeightGrid(3, 3, samples, 1), new Placement.Affine(0, 0, 10, 0, 0, -10));

        assertThat(surface.pointAt(5, 4)).isEqualTo(new SurfacePoint(SurfacePoint.Kind.MOVED, 5, 0, 1.5));
        assertThat(surface.pointAt(5, 6).kind()).isEqualTo(SurfacePoint.Kind.OUTSIDE);
        assertThat(surface.pointAt(19, -19).kind()).isEqualTo(SurfacePoint.Kind.VOID);
        assertThat(surface.pointAt(Double.NaN, 0).kind()).isEqualTo(SurfacePoint.Kind.OUTSIDE);
    }

    @Test
    void aWarpedGridIsWhereItsProjectionPutsIt() {
        Placement placement = WarpedPlacement.fit(200, 50, new WarpedPlacement.Window(0, 0, 200, 50), Terrains::conic);
        for (int column = 0; column < 200; column++) {
            double[] exact = {column, column % 50};
            Terrains.conic(exact);
            assertThat(Math.hypot(
                            placement.x(column, column % 50) - exact[0], placement.y(column, column % 50) - exact[1]))
                    .isLessThan(2 * Tolerances.PLACEMENT);
        }
        assertThat(GridSurface.of(new HeightGrid(200, 50, new float[10_000], 1), placement))
                .isInstanceOf(Tin.class);
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void bisectionShortensEdgesAndKeepsTheSurface(int seed) {
        Random random = Terrains.random(seed);
        Triangles coarse = Terrains.scattered(random);

        Triangles fine = Untangler.untangle(Bisection.refine(coarse, 25));

        Tin tin = Tin.of(fine);
        for (int i = 0; i < 20; i++) {
            double x = 300 * random.nextDouble();
            double y = 300 * random.nextDouble();
            assertThat(tin.heightAt(x, y)).isCloseTo(Meshes.heightAt(coarse, x, y), within(1e-6));
            int h = random.nextInt(fine.corners().length);
            int from = fine.corners()[h];
            int to = fine.corners()[HalfEdges.next(h)];
            assertThat(Math.hypot(fine.x()[from] - fine.x()[to], fine.y()[from] - fine.y()[to]))
                    .isLessThanOrEqualTo(25);
        }
    }

    /** Points on a few lines give rows of slivers, which a reprojection turns over. */
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void untanglesMixedWindingsAndSliversTurnedOver(int seed) {
        Random random = Terrains.random(seed);
        Survey survey = new Survey();
        for (int i = 0; i < 90; i++) {
            double along = 1000 * random.nextDouble();
            survey.addPoint(4e5 + along, 4e6 + along / 3 + 100 * (i % 3), 0);
        }
        Triangles tin = survey.triangulate(1, 1, Progress.NONE).triangles();
        double area = Meshes.area(tin);
        double bend = 1e-7 * random.nextGaussian();
        for (int v = 0; v < tin.vertexCount(); v++) {
            tin.y()[v] += bend * Math.pow(tin.x()[v] - 4e5, 2);
        }
        IntStream.range(0, tin.count()).filter(t -> random.nextBoolean()).forEach(t -> {
            int first = tin.corners()[3 * t];
            tin.corners()[3 * t] = tin.corners()[3 * t + 1];
            tin.corners()[3 * t + 1] = first;
        });

        Triangles untangled = Untangler.untangle(tin);

        assertThat(Meshes.allCounterClockwise(untangled)).isTrue();
        assertThat(Meshes.area(untangled)).isCloseTo(area, within(area / 1000));
        assertThat(Tin.of(untangled).triangleCount()).isEqualTo(untangled.count());
    }

    @Test
    void refusesTrianglesThatAreNoSheet() {
        double[] x = {0, 10, 0, 1, 2, 1, 5, 10, 20};
        double[] y = {0, 0, 10, 1, 1, 2, 5, 10, 3};
        int[][] faults = {
            {0, 1, 2, 3, 4, 5}, {0, 1, 2, 3, 8, 7}, {0, 1, 2, 1, 7, 6}, {0, 1, 2, 0, 1, 5}, {0, 1, 2, 0, 1, 2}
        };
        for (int[] corners : faults) {
            assertThatThrownBy(() -> Tin.of(Untangler.untangle(new Triangles(x, y, new double[9], corners))))
                    .isInstanceOf(OverlapException.class);
        }
    }
}
