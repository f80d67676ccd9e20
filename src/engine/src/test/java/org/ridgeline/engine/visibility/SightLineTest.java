package org.ridgeline.engine.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.visibility.line.SightLine;

class SightLineTest {
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void agreesWithBruteForce(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Viewpoint eye = ViewshedTest.anyViewpoint(terrain, random);
        SightLineOracle oracle = new SightLineOracle(terrain.triangles(), eye);
        for (int i = 0; i < 40; i++) {
            Coordinate target = eye.drop() == 0 ? terrain.anyPoint(random) : terrain.innerPoint(random);
            double lift = random.nextInt(3);
            double east = target.x - eye.x();
            double north = target.y - eye.y();
            double distance = Math.hypot(east, north);
            double steepest = distance < 1e-6
                    ? Double.NEGATIVE_INFINITY
                    : oracle.steepest(east / distance, north / distance, distance - 1e-6);
            double rise = lift + (eye.drop() == 0 ? target.z - eye.z() : oracle.riseAt(east, north));

            SightLine line =
                    new SightLine(terrain.surface(), eye, terrain.surface().pointAt(target.x, target.y), lift);

            assertThat(line.clearance())
                    .as("%s", target)
                    .isCloseTo(Double.isInfinite(steepest) ? lift : rise - steepest * distance, within(1e-5));
            assertThat(line.firstObstruction().isPresent()).isEqualTo(line.clearance() < 0);
            line.firstObstruction()
                    .map(SightLine.Station::distance)
                    .filter(first -> first > 1e-3)
                    .ifPresent(first -> {
                        assertThat(oracle.steepest(east / distance, north / distance, first - 1e-4) * distance)
                                .isLessThan(rise + 1e-5);
                        double beyond = Math.max(
                                oracle.steepest(east / distance, north / distance, first + 1e-6),
                                nanToLowest(oracle.riseAt(east * first / distance, north * first / distance) / first));
                        assertThat(beyond * distance).isGreaterThan(rise - 1e-5);
                    });
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void theProfileFollowsTheGroundAndBoundsTheFresnelClearance(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Coordinate foot = terrain.innerPoint(random);
        Coordinate target = terrain.innerPoint(random);
        SightLine line = new SightLine(
                terrain.surface(),
                new Viewpoint(foot.x, foot.y, foot.z + 5, Double.POSITIVE_INFINITY, 0),
                terrain.surface().pointAt(target.x, target.y),
                5);

        List<SightLine.Station> profile = line.profile();

        assertThat(profile).isSortedAccordingTo(Comparator.comparingDouble(SightLine.Station::distance));
        assertThat(profile.get(0).distance()).isZero();
        assertThat(profile.get(profile.size() - 1).distance()).isCloseTo(line.length(), within(1e-9));
        double sampled = Double.POSITIVE_INFINITY;
        for (SightLine.Station at : profile) {
            if (!Double.isNaN(at.ground())) {
                assertThat(terrain.surface().heightAt(at.x(), at.y())).isCloseTo(at.ground(), within(1e-5));
                sampled = Math.min(sampled, (at.sight() - at.ground()) / line.fresnelRadius(at.distance(), 1e9));
            }
        }
        assertThat(line.fresnelClearance(1e9)).isBetween(sampled - 0.02 * Math.abs(sampled), sampled + 1e-6);
    }

    @Test
    void overAPlainTheFresnelClearanceIsLeastHalfWay() {
        Surface plain =
                GridSurface.of(new HeightGrid(2, 2, new float[4], 1), new Placement.Affine(0, 0, 9000, 0, 0, -9000));

        SightLine line = new SightLine(
                plain, new Viewpoint(3000, -10, 10, Double.POSITIVE_INFINITY, 0), plain.pointAt(7000, -10), 10);

        // At a wavelength of 0.1 m, the zone's radius half way along 4 km is √(0.1 × 4000) / 2 = 10 m.
        assertThat(line.fresnelClearance(2_997_924_580.0)).isCloseTo(1, within(1e-9));
    }

    private static double nanToLowest(double value) {
        return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    }
}
