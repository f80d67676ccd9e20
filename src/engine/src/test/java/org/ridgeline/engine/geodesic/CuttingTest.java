package org.ridgeline.engine.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.engine.geodesic.GeodesicMethod.EXACT;
import static org.ridgeline.engine.geodesic.Paths.between;
import static org.ridgeline.engine.geodesic.Paths.on;
import static org.ridgeline.engine.geodesic.Paths.shape;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.geodesic.mesh.Cuts;
import org.ridgeline.engine.geodesic.mesh.MeshCutter;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geodesic.steiner.CostPath;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.Surface;

class CuttingTest {
    private static final Surface FLAT = Paths.grid((x, y) -> 0);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LINESTRING (0 -33, 0 37)",
                "LINESTRING (0 -33, 0 3, 0 -5, 0 37)",
                "MULTILINESTRING ((0 -33, 0 0), (0 0, 0 37))",
                "MULTILINESTRING ((0 -33, 0 37), (0 -33, 0 37), (-3 0, 3 0))",
                "POLYGON ((0 -33, 0.0001 0, 0 37, 0 -33))",
                "MULTIPOLYGON (((0 -33, 1 -9, 0 0, 0 -33)), ((0 0, 1 9, 0 37, 0 0)))"
            })
    void aPathBendsRoundTheVeryEndOfABarrier(String barrier) {
        WalkableMesh mesh = new MeshCutter(FLAT, Cuts.NONE.withBarriers(List.of(shape(barrier))), Progress.NONE).mesh();
        assertThat(EXACT.solve(between(mesh, on(FLAT, -50, 0), on(FLAT, 50, 0)), Progress.NONE)
                        .atTarget(0))
                .isCloseTo(2 * Math.hypot(50, 33), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LINESTRING (-900 -900, 900 900)",
                "LINESTRING (0 -200, 0 200)",
                "LINESTRING (40 -9, 63 -9, 50 14, 40 -9)"
            })
    void noMethodPassesAWall(String wall) {
        WalkableMesh mesh = new MeshCutter(FLAT, Cuts.NONE.withBarriers(List.of(shape(wall))), Progress.NONE).mesh();
        for (GeodesicMethod method : GeodesicMethod.values()) {
            assertThat(method.solve(between(mesh, on(FLAT, -50, 0), on(FLAT, 50, 0)), Progress.NONE)
                            .atTarget(0))
                    .isInfinite();
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void zonesChangeNoDistanceAndBarriersAreNotEntered(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        List<Geometry> shapes = Stream.generate(() -> Shapes.FACTORY
                        .createMultiPointFromCoords(Stream.generate(() -> terrain.anyPoint(random))
                                .limit(3)
                                .toArray(Coordinate[]::new))
                        .convexHull())
                .limit(2)
                .toList();
        Coordinate from = terrain.innerPoint(random);
        Coordinate to = terrain.innerPoint(random);
        double free = EXACT.solve(between(WalkableMesh.of(terrain.surface()), from, to), Progress.NONE)
                .atTarget(0);
        WalkableMesh zoned = new MeshCutter(terrain.surface(), Paths.zones(shapes), Progress.NONE).mesh();
        assertThat(EXACT.solve(between(zoned, from, to), Progress.NONE).atTarget(0))
                .isCloseTo(free, within(1e-4));

        WalkableMesh barred = new MeshCutter(terrain.surface(), Cuts.NONE.withBarriers(shapes), Progress.NONE).mesh();

        MeshPoints start = new MeshPoints(barred);
        MeshPoints goal = new MeshPoints(barred);
        if (start.add(from.x, from.y, from.getZ()) < 0 || goal.add(to.x, to.y, to.getZ()) < 0) {
            assertThat(shapes)
                    .anyMatch(shape -> shape.isWithinDistance(
                            Shapes.FACTORY.createMultiPointFromCoords(new Coordinate[] {from, to}), 1e-6));
            return;
        }
        for (GeodesicMethod method : GeodesicMethod.values()) {
            Front front = method.solve(FrontQuery.toTargets(start, goal), Progress.NONE);
            if (Double.isFinite(front.atTarget(0))) {
                LineString path = front.pathTo(0);
                Paths.assertOnSurface(path, terrain);
                assertThat(CostPath.along(path).length()).isGreaterThan(free - 1e-4);
                assertThat(shapes).noneMatch(shape -> shape.buffer(-1e-4).intersects(path));
            }
        }
    }
}
