package org.ridgeline.engine.visibility.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Placement;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.visibility.Landscape;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.blocker.Obstacles;
import org.ridgeline.engine.visibility.blocker.SightBlockers;
import org.ridgeline.engine.visibility.viewshed.Shadow;

class ShadowTest {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;
    private static final double LONGEST_EDGE = 425;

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
    void countsBlockersAndCoarserGround(int seed) {
        Random random = Terrains.random(seed);
        GridSurface near = Towns.hills(15, 10, random);
        List<GridSurface> around = random.nextBoolean() ? List.of() : List.of(Towns.hills(10, 70, random));
        assertAgrees(
                new Landscape(near, around, Towns.blockers(80, random)),
                new Terrains.Sample(near, near.triangles()),
                random);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 45, 90, 180, 270})
    void aBoxOnAPlainShadesItsSweep(double bearing) {
        Surface plain = GridSurface.of(
                new HeightGrid(21, 21, (column, row) -> 7), new Placement.Affine(-100, 100, 10, 0, 0, -10));
        SightBlockers box =
                new Obstacles(List.of(Shapes.FACTORY.toGeometry(new Envelope(-10, 10, -10, 10))), new double[] {30});
        List<Polygon> shade = Shadow.of(
                new Landscape(plain, List.of(), box), new Viewpoint(0, 0, 0, ENDLESS, 0), bearing, 45, Progress.NONE);
        double width = bearing == 45 ? 20 * Math.sqrt(2) : 20;
        assertThat(shade).hasSize(1);
        assertThat(shade.get(0).getArea()).isCloseTo(400 + 30 * width, within(1e-5));
    }

    @ParameterizedTest
    @MethodSource("some")
    void theNightCoversJustTheGround(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Triangles mesh = terrain.triangles();
        double ground = IntStream.range(0, mesh.count())
                .mapToDouble(t -> Triangle.area(
                        mesh.vertex(mesh.corners()[3 * t]),
                        mesh.vertex(mesh.corners()[3 * t + 1]),
                        mesh.vertex(mesh.corners()[3 * t + 2])))
                .sum();
        MultiPolygon shade =
                shade(Landscape.of(terrain.surface()), over(terrain.innerPoint(random), 0), anyBearing(random), -5);
        assertThat(shade.getArea()).isCloseTo(ground, withinPercentage(1e-4));
    }

    private static void assertAgrees(Landscape landscape, Terrains.Sample terrain, Random random) {
        double bearing = anyBearing(random);
        double altitude = random.nextInt(8) == 0 ? 90 : 1 + 50 * random.nextDouble();
        double drop = random.nextBoolean() ? 0 : Viewpoint.earthDrop(0);
        Coordinate middle = terrain.innerPoint(random);
        MultiPolygon shade = shade(landscape, over(middle, drop), bearing, altitude);
        PointOnGeometryLocator locator = new IndexedPointInAreaLocator(shade);
        RayOracle oracle = RayOracle.of(landscape, drop);
        double east = Math.sin(Math.toRadians(bearing));
        double north = Math.cos(Math.toRadians(bearing));
        for (int sample = 0; sample < 25; sample++) {
            Coordinate point = terrain.innerPoint(random);
            double sun = Math.tan(Math.toRadians(altitude))
                    + 2 * drop * ((point.x - middle.x) * east + (point.y - middle.y) * north);
            double horizon =
                    landscape.blockers().coverAt(point.x, point.y) > 0 ? ENDLESS : oracle.steepest(point, east, north);
            // Flat triangles leave the oracle's curve by this slope at most.
            if (Math.abs(horizon - sun) > 1e-6 + drop * LONGEST_EDGE) {
                assertThat(locator.locate(point) == Location.INTERIOR)
                        .as("shade at %s", point)
                        .isEqualTo(horizon > sun);
            }
        }
    }

    private static MultiPolygon shade(Landscape landscape, Viewpoint middle, double bearing, double altitude) {
        MultiPolygon shade = Shapes.FACTORY.createMultiPolygon(
                Shadow.of(landscape, middle, bearing, altitude, Progress.NONE).toArray(Polygon[]::new));
        assertThat(new IsValidOp(shade).getValidationError()).isNull();
        return shade;
    }

    /** Half of them run along a grid's lines. */
    private static double anyBearing(Random random) {
        return random.nextBoolean() ? 45 * random.nextInt(8) : 360 * random.nextDouble();
    }

    private static Viewpoint over(Coordinate point, double drop) {
        return new Viewpoint(point.x, point.y, point.z, ENDLESS, drop);
    }
}
