package org.ridgeline.engine.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ridgeline.engine.geodesic.GeodesicMethod.DIJKSTRA;
import static org.ridgeline.engine.geodesic.GeodesicMethod.EXACT;
import static org.ridgeline.engine.geodesic.GeodesicMethod.FAST_MARCHING;
import static org.ridgeline.engine.geodesic.Paths.between;
import static org.ridgeline.engine.geodesic.Paths.points;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geodesic.contour.Isolines;
import org.ridgeline.engine.geodesic.exact.SectorPropagation;
import org.ridgeline.engine.geodesic.exact.WindowPropagation;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geodesic.steiner.CostPath;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Surface;
import org.ridgeline.engine.mesh.Tin;

class GeodesicTest {
    private static final double ROUNDING = 1e-5;

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void exactDistancesEqualBruteForce(int seed) {
        Random random = Terrains.random(seed);
        HeightGrid heights = Terrains.heights(random, 12);
        Surface surface = seed % 4 == 0
                ? Tin.of(Terrains.scattered(random).select(triangle -> triangle < 150))
                : GridSurface.of(heights, Terrains.placement(random, heights));
        WalkableMesh mesh = WalkableMesh.of(surface);
        int[] open =
                IntStream.range(0, mesh.triangleLimit()).filter(mesh::isOpen).toArray();
        MeshPoints source = points(mesh, mesh.vertex(mesh.corner(3 * open[random.nextInt(open.length)])));
        int vertex = IntStream.range(0, 3)
                .map(corner -> mesh.corner(3 * source.triangle(0) + corner))
                .filter(corner -> source.distance(0, corner) == 0)
                .findFirst()
                .orElseThrow();
        Map<Integer, Double> expected = GeodesicOracle.from(mesh, vertex);
        Front front = EXACT.solve(FrontQuery.toAllVertices(source), Progress.NONE);
        Arrays.stream(open)
                .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
                .map(mesh::corner)
                .forEach(corner -> assertThat(front.atVertex(corner))
                        .isCloseTo(expected.getOrDefault(corner, Double.POSITIVE_INFINITY), within(ROUNDING)));
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void sectorsFindWhatOneFrontDoes(int seed) {
        Random random = Terrains.random(seed);
        HeightGrid heights = Terrains.heights(random, 24);
        Surface grid = GridSurface.of(heights, Terrains.placement(random, heights));
        Terrains.Sample terrain = seed % 3 == 0 ? Terrains.any(random) : new Terrains.Sample(grid, grid.triangles());
        WalkableMesh mesh = WalkableMesh.of(terrain.surface());
        FrontQuery query = FrontQuery.toAllVertices(points(
                mesh,
                Stream.generate(() -> terrain.anyPoint(random))
                        .limit(1 + seed % 2 * 2)
                        .toArray(Coordinate[]::new)));
        Front one = new WindowPropagation(query).spread(Progress.NONE);
        Front sectors = SectorPropagation.spread(query, random.nextInt(30), Progress.NONE);
        IntStream.range(0, 3 * mesh.triangleLimit())
                .filter(h -> mesh.isOpen(h / 3))
                .map(mesh::corner)
                .distinct()
                .forEach(vertex ->
                        assertThat(sectors.atVertex(vertex)).isCloseTo(one.atVertex(vertex), within(ROUNDING)));
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void pathsLieOnTheSurfaceAndNoneBeatsTheExactOne(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        WalkableMesh mesh = WalkableMesh.of(terrain.surface());
        Coordinate from = terrain.anyPoint(random);
        Coordinate[] to =
                Stream.generate(() -> terrain.anyPoint(random)).limit(5).toArray(Coordinate[]::new);
        Front exact = EXACT.solve(between(mesh, from, to), Progress.NONE);
        for (int target = 0; target < to.length; target++) {
            double distance = exact.atTarget(target);
            assertThat(EXACT.solve(between(mesh, to[target], from), Progress.NONE)
                            .atTarget(0))
                    .as("the way back")
                    .isCloseTo(distance, within(ROUNDING));
            for (GeodesicMethod method : GeodesicMethod.values()) {
                Front front = method.solve(between(mesh, from, to[target]), Progress.NONE);
                assertThat(Double.isFinite(front.atTarget(0))).isEqualTo(Double.isFinite(distance));
                if (Double.isFinite(distance)) {
                    LineString path = front.pathTo(0);
                    Paths.assertOnSurface(path, terrain);
                    assertThat(List.of(
                                    path.getCoordinateN(0), path.getEndPoint().getCoordinate()))
                            .containsExactly(from, to[target]);
                    assertThat(CostPath.along(path).length()).as("%s", method).isGreaterThan(distance - ROUNDING);
                    if (method != FAST_MARCHING) {
                        assertThat(CostPath.along(path).length())
                                .isCloseTo(method == EXACT ? distance : front.atTarget(0), within(ROUNDING));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void manySourcesAndALimitGiveTheNearest(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        WalkableMesh mesh = WalkableMesh.of(terrain.surface());
        Coordinate[] sources =
                Stream.generate(() -> terrain.anyPoint(random)).limit(3).toArray(Coordinate[]::new);
        Coordinate[] targets =
                Stream.generate(() -> terrain.anyPoint(random)).limit(40).toArray(Coordinate[]::new);
        double limit = 200 * random.nextDouble();
        for (GeodesicMethod method : List.of(EXACT, DIJKSTRA)) {
            Front together = method.solve(
                    new FrontQuery(points(mesh, sources), points(mesh, targets), true, limit), Progress.NONE);
            List<Front> apart = Arrays.stream(sources)
                    .map(source -> method.solve(between(mesh, source, targets), Progress.NONE))
                    .toList();
            IntStream.range(0, targets.length)
                    .forEach(target -> assertThat(Math.min(limit, together.atTarget(target)))
                            .isCloseTo(
                                    apart.stream()
                                            .mapToDouble(front -> front.atTarget(target))
                                            .reduce(limit, Math::min),
                                    within(ROUNDING)));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 2})
    void onAPlaneThePathIsStraightAtEveryBearing(double tilt) {
        Surface plane = Paths.grid((x, y) -> tilt * (x - 0.5 * y));
        WalkableMesh mesh = WalkableMesh.of(plane);
        for (int bearing = 0; bearing < 360; bearing += 3) {
            Coordinate from = Paths.on(plane, 0, 0);
            Coordinate to =
                    Paths.on(plane, 200 * Math.sin(Math.toRadians(bearing)), 200 * Math.cos(Math.toRadians(bearing)));
            LineString path =
                    EXACT.solve(between(mesh, from, to), Progress.NONE).pathTo(0);
            assertThat(CostPath.along(path).length()).isCloseTo(from.distance3D(to), within(1e-8));
            assertThat(path.getCoordinates())
                    .allSatisfy(point -> assertThat(new LineSegment(from, to).distance(point))
                            .isLessThan(ROUNDING));
        }
    }

    @Test
    void fastMarchingIsWithinOnePercentOnHills() {
        Surface hills = Paths.grid((x, y) -> 15 * Math.sin(x / 40) * Math.cos(y / 55));
        Random random = new Random(1);
        FrontQuery query = between(
                WalkableMesh.of(hills),
                Paths.on(hills, -193, 187),
                Stream.generate(() -> Paths.on(hills, 200 * random.nextDouble(), -200 * random.nextDouble()))
                        .limit(30)
                        .toArray(Coordinate[]::new));
        Front exact = EXACT.solve(query, Progress.NONE);
        Front marched = FAST_MARCHING.solve(query, Progress.NONE);
        for (int target = 0; target < 30; target++) {
            assertThat(CostPath.along(marched.pathTo(target)).length())
                    .isCloseTo(exact.atTarget(target), withinPercentage(1));
        }
        assertThat(IntStream.range(0, 30)
                        .mapToDouble(target -> marched.atTarget(target) / exact.atTarget(target))
                        .average()
                        .orElseThrow())
                .isBetween(0.99, 1.01);
    }

    @Test
    void isolinesAreClosedRingsAtTheirDistance() {
        Surface flat = Paths.grid((x, y) -> 7);
        Front front = EXACT.solve(
                FrontQuery.toAllVertices(points(WalkableMesh.of(flat), Paths.on(flat, 0, 0))), Progress.NONE);
        List<Isolines.Isoline> lines = Isolines.of(front.field(), 110, 2, Progress.NONE);
        assertThat(lines).extracting(Isolines.Isoline::level).containsExactly(110.0, 220.0, 220.0, 220.0, 220.0);
        assertThat(lines.get(0).line().isRing()).isTrue();
        assertThat(lines)
                .allSatisfy(line -> assertThat(line.line().getCoordinates())
                        .allSatisfy(point -> assertThat(Math.hypot(point.x, point.y))
                                .isBetween(line.level() - 0.25, line.level() + ROUNDING)));
    }
}
