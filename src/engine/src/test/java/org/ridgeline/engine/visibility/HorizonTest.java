package org.ridgeline.engine.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.engine.Cluster;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.horizon.HorizonStrategy;

class HorizonTest {

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void agreesWithEveryRay(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Viewpoint any = ViewshedTest.anyViewpoint(terrain, random);
        // The oracle lowers vertices only, and the ground at the range is lowered exactly.
        Viewpoint eye =
                new Viewpoint(any.x(), any.y(), any.z(), any.range(), Double.isInfinite(any.range()) ? any.drop() : 0);
        SightLineOracle oracle = new SightLineOracle(terrain.triangles(), eye);

        Horizon horizon = Horizon.of(terrain.surface(), eye, Progress.NONE);

        // On grids with exact coordinates, these rays run along edges and through vertices.
        boolean exactGrid = terrain.triangles().x()[0] % 1 == 0 && eye.x() % 0.5 == 0 && eye.y() % 0.5 == 0;
        for (int i = 0; i < 80; i++) {
            double azimuth = exactGrid && i < 8 ? 45 * i : 360 * random.nextDouble();
            double dx = Math.sin(Math.toRadians(azimuth));
            double dy = Math.cos(Math.toRadians(azimuth));
            double slope = oracle.steepest(dx, dy, eye.range());
            double atRange = terrain.surface().heightAt(eye.x() + eye.range() * dx, eye.y() + eye.range() * dy);
            slope = Double.isNaN(atRange) ? slope : Math.max(slope, (atRange - eye.z()) / eye.range());
            Optional<Horizon.Sight> sight = horizon.toward(azimuth, 0);
            assertThat(sight.isPresent()).as("azimuth %s", azimuth).isEqualTo(slope != Double.NEGATIVE_INFINITY);
            if (sight.isPresent()) {
                assertThat(sight.get().angle())
                        .as("azimuth %s", azimuth)
                        .isCloseTo(Math.toDegrees(Math.atan(slope)), within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void ridgesLieOnTheGroundAndOnTheHorizon(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Coordinate foot = terrain.innerPoint(random);
        Viewpoint eye = new Viewpoint(foot.x, foot.y, foot.z + 2, Double.POSITIVE_INFINITY, 0);
        double north = random.nextBoolean() ? 0 : 20 * random.nextGaussian();
        SightLineOracle oracle = new SightLineOracle(terrain.triangles(), eye);

        List<Horizon.Ridge> ridges =
                Horizon.of(terrain.surface(), eye, Progress.NONE).ridges(north);

        double reached = 0;
        for (Horizon.Ridge ridge : ridges) {
            assertThat(ridge.azimuthFrom()).isCloseTo(reached, within(1e-6));
            reached = ridge.azimuthTo();
            Coordinate[] points = ridge.line().getCoordinates();
            int i = 1 + random.nextInt(points.length - 1);
            Coordinate middle = LineSegment.midPoint(points[i - 1], points[i]);
            double height = (points[i - 1].z + points[i].z) / 2;
            double distance = middle.distance(foot);
            double slope = oracle.steepest((middle.x - foot.x) / distance, (middle.y - foot.y) / distance, 1e9);
            assertThat(height).isCloseTo(terrain.surface().heightAt(middle.x, middle.y), within(1e-5));
            assertThat(height).isCloseTo(eye.z() + slope * distance, within(1e-3));
        }
        assertThat(reached).isEqualTo(360);
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void allStrategiesGiveOneHorizon(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Viewpoint eye = Views.limited(ViewshedTest.anyViewpoint(terrain, random), random);
        Horizon expected = Horizon.of(terrain.surface(), eye, Progress.NONE);
        HorizonStrategy strategy = List.of(
                        HorizonStrategy.SEQUENTIAL, HorizonStrategy.INTERVAL, HorizonStrategy.SEPARATOR)
                .get(seed % 3);

        Horizon horizon = strategy.prepare(terrain.surface(), Cluster.THREADS, Progress.NONE)
                .find(eye, Progress.NONE);

        for (int i = 0; i < 100; i++) {
            double azimuth = 360 * random.nextDouble();
            assertThat(horizon.toward(azimuth, 0).map(Horizon.Sight::angle).orElse(-99.0))
                    .as("%s at %s", strategy, azimuth)
                    .isCloseTo(
                            expected.toward(azimuth, 0)
                                    .map(Horizon.Sight::angle)
                                    .orElse(-99.0),
                            within(1e-6));
        }
    }

    @Test
    void aLoneHillToTheEastIsAtAzimuthNinety() {
        float[] samples = new float[21 * 21];
        samples[10 * 21 + 18] = 82;
        Surface surface = GridSurface.of(new HeightGrid(21, 21, samples, 1), new Placement.Affine(0, 0, 10, 0, 0, -10));

        Horizon horizon = Horizon.of(surface, new Viewpoint(100, -100, 2, Double.POSITIVE_INFINITY, 0), Progress.NONE);

        Horizon.Sight hill = horizon.toward(90, 0).orElseThrow();
        assertThat(hill.angle()).isCloseTo(45, within(1e-9));
        assertThat(hill.distance()).isCloseTo(80, within(1e-9));
        assertThat(hill.ground().z).isCloseTo(82, within(1e-9));
        assertThat(horizon.toward(80, 10).orElseThrow().angle()).isCloseTo(45, within(1e-9));
        assertThat(horizon.toward(270, 0).orElseThrow().angle()).isNegative();
    }

    @Test
    void onAPlainTheRangeIsTheHorizon() {
        Surface plain =
                GridSurface.of(new HeightGrid(9, 9, new float[81], 1), new Placement.Affine(0, 0, 100, 0, 0, -100));

        List<Horizon.Ridge> ridges = Horizon.of(plain, new Viewpoint(410, -430, 2, 250, 0), Progress.NONE)
                .ridges(0);

        assertThat(ridges).hasSize(1);
        assertThat(ridges.get(0).line().getLength()).isCloseTo(2 * Math.PI * 250, within(0.05));
    }
}
