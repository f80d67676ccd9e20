package org.ridgeline.engine.visibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.viewshed.Viewshed;

class FieldOfViewTest {
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void limitsTheViewshed(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Viewpoint eye = Views.limited(ViewshedTest.anyViewpoint(terrain, random), random);
        double targetHeight = random.nextInt(2) * 2.5;

        MultiPolygon seen = Viewshed.of(terrain.surface(), eye, targetHeight, Progress.NONE);

        assertThat(seen.isValid()).isTrue();
        SightLineOracle oracle = new SightLineOracle(terrain.triangles(), eye);
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(seen);
        for (int i = 0; i < 200; i++) {
            Coordinate target = terrain.innerPoint(random);
            double east = target.x - eye.x();
            double north = target.y - eye.y();
            double clearance = oracle.clearance(east, north, targetHeight);
            double margin = Views.margin(eye, east, north, oracle.riseAt(east, north) + targetHeight);
            if (Math.abs(clearance) > 1e-6 && Math.abs(margin) > Tolerances.ARC_SAGITTA) {
                assertThat(locator.locate(target) != Location.EXTERIOR)
                        .as("%s has clearance %s and margin %s", target, clearance, margin)
                        .isEqualTo(clearance > 0 && margin > 0);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void theHorizonIgnoresWhatIsWithinTheInnerRadius(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Coordinate foot = terrain.anyPoint(random);
        double nearest = 1 + 60 * random.nextDouble();
        Viewpoint eye = new Viewpoint(
                foot.x, foot.y, foot.z + 2, Double.POSITIVE_INFINITY, 0, new FieldOfView(nearest, 0, 360, -90, 90));
        SightLineOracle oracle = new SightLineOracle(terrain.triangles(), eye);

        Horizon horizon = Horizon.of(terrain.surface(), eye, Progress.NONE);

        for (int i = 0; i < 40; i++) {
            double azimuth = 360 * random.nextDouble();
            double dx = Math.sin(Math.toRadians(azimuth));
            double dy = Math.cos(Math.toRadians(azimuth));
            double found = horizon.toward(azimuth, 0).map(Horizon.Sight::angle).orElse(-90.0);
            assertThat(found)
                    .isBetween(
                            angleBeyond(oracle, dx, dy, nearest + 1.01 * Tolerances.ARC_SAGITTA) - 1e-6,
                            angleBeyond(oracle, dx, dy, nearest) + 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void ridgesCoverJustTheDirectionsInView(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Coordinate foot = terrain.innerPoint(random);
        Viewpoint eye = Views.limited(new Viewpoint(foot.x, foot.y, foot.z + 2.1, Double.POSITIVE_INFINITY, 0), random);
        Horizon horizon = Horizon.of(terrain.surface(), eye, Progress.NONE);

        List<Horizon.Ridge> ridges = horizon.ridges(0);

        for (int i = 0; i < 60; i++) {
            double azimuth = 360 * random.nextDouble();
            Horizon.Sight sight = horizon.toward(azimuth, 0).orElse(null);
            double margin = sight == null
                    ? -1
                    : Views.margin(
                            eye, sight.ground().x - eye.x(), sight.ground().y - eye.y(), sight.ground().z - eye.z());
            if (Math.abs(margin) > 2 * Tolerances.ARC_SAGITTA) {
                assertThat(ridges.stream()
                                .anyMatch(ridge -> ridge.azimuthFrom() <= azimuth && azimuth <= ridge.azimuthTo()))
                        .as("azimuth %s", azimuth)
                        .isEqualTo(margin > 0);
            }
        }
    }

    private static double angleBeyond(SightLineOracle oracle, double dx, double dy, double nearest) {
        double atCircle = oracle.riseAt(nearest * dx, nearest * dy) / nearest;
        double beyond = oracle.steepest(dx, dy, nearest, 1e9);
        return Math.toDegrees(Math.atan(atCircle > beyond ? atCircle : beyond));
    }
}
