package org.ridgeline.engine.visibility.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.screen.Obstacles;
import org.ridgeline.engine.visibility.screen.Screens;

class ShadowTest {
    static IntStream some() {
        return Terrains.seeds().filter(seed -> seed % 3 == 0);
    }

    @ParameterizedTest
    @MethodSource("some")
    void holdsThePointsFromWhichTheGroundHidesTheSun(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        assertAgrees(Landscape.of(terrain.surface()), terrain, random);
    }

    @ParameterizedTest
    @MethodSource("org.ridgeline.engine.visibility.sky.CellHorizonsTest#few")
    void countsScreensAndCoarserGround(int seed) {
        Random random = Terrains.random(seed);
        GridSurface near = Towns.hills(15, 10, random);
        List<GridSurface> around = random.nextBoolean() ? List.of() : List.of(Towns.hills(10, 70, random));
        assertAgrees(
                new Landscape(near, around, Towns.screens(80, random)),
                new Terrains.Sample(near, near.triangles()),
                random);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 45, 90, 180, 270})
    void aBoxOnAPlainShadesItsSweep(double bearing) {
        Surface plain = GridSurface.of(
                new HeightGrid(21, 21, (column, row) -> 7), new Placement.Affine(-100, 100, 10, 0, 0, -10));
        Screens box =
                new Obstacles(List.of(Shapes.FACTORY.toGeometry(new Envelope(-10, 10, -10, 10))), new double[] {30});
        MultiPolygon shade = Shadow.of(
                new Landscape(plain, List.of(), box), new Sun(bearing, 45), new Coordinate(0, 0), 0, Progress.NONE);
        double width = bearing == 45 ? 20 * Math.sqrt(2) : 20;
        assertThat(shade.getNumGeometries()).isOne();
        assertThat(shade.getArea()).isCloseTo(400 + 30 * width, within(0.1));
    }

    private static void assertAgrees(Landscape landscape, Terrains.Sample terrain, Random random) {
        Sun sun = new Sun(
                random.nextBoolean() ? 45 * random.nextInt(8) : 360 * random.nextDouble(),
                random.nextInt(8) == 0 ? 90 : 1 + 50 * random.nextDouble());
        double drop = random.nextBoolean() ? 0 : Viewpoint.earthDrop(0);
        Coordinate middle =
                Footprint.of(terrain.surface()).getEnvelopeInternal().centre();
        MultiPolygon shade = Shadow.of(landscape, sun, middle, drop, Progress.NONE);
        assertThat(shade.isValid()).isTrue();
        RayOracle oracle = RayOracle.of(landscape, drop);
        double bearing = Math.toRadians(sun.bearing());
        for (int sample = 0; sample < 25; sample++) {
            Coordinate point = terrain.innerPoint(random);
            double horizon = landscape.screens().coverAt(point.x, point.y) > 0
                    ? 91
                    : Math.toDegrees(Math.atan(oracle.steepest(point, Math.sin(bearing), Math.cos(bearing))));
            Point place = Shapes.FACTORY.createPoint(point);
            if (Math.abs(horizon - sun.altitude()) > 0.04 && shade.intersects(place) != horizon > sun.altitude()) {
                // The rays' spread moves a shadow's side by this much at most.
                assertThat(shade.getBoundary().distance(place))
                        .as("%s at %s", sun, point)
                        .isStrictlyBetween(0.0, 0.05);
            }
        }
    }
}
