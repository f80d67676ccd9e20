package org.ridgeline.engine.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geodesic.contour.Catchments;
import org.ridgeline.engine.geodesic.contour.Zones;
import org.ridgeline.engine.geodesic.cost.CostMarching;
import org.ridgeline.engine.geodesic.cost.CostModel;
import org.ridgeline.engine.geodesic.cost.Friction;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.front.Front;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.mesh.Cuts;
import org.ridgeline.engine.geodesic.mesh.MeshCutter;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.Surface;

class ContourTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private static Front spread(String method, FrontQuery query) {
        return method.equals("COST")
                ? CostMarching.solve(query, new TravelCost(CostModel.DISTANCE, NO_LIMIT, Friction.NONE), Progress.NONE)
                : GeodesicMethod.valueOf(method).solve(query, Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"EXACT", "COST", "FAST_MARCHING"})
    void onLevelGroundCatchmentsAreVoronoiCells(String method) {
        Surface flat = Paths.grid(81, (x, y) -> 0);
        Geometry square = Shapes.FACTORY.toGeometry(flat.triangles().bounds());
        for (int seed = 0; seed < 10; seed++) {
            Random random = Terrains.random(seed);
            Coordinate[] sites = Stream.generate(
                            () -> Paths.on(flat, 700 * random.nextDouble() - 350, 700 * random.nextDouble() - 350))
                    .limit(2L + seed)
                    .toArray(Coordinate[]::new);
            Front front = spread(method, FrontQuery.toAllVertices(Paths.points(WalkableMesh.of(flat), sites)));
            List<MultiPolygon> catchments = Catchments.of(front.field(), front::originOf, sites.length, NO_LIMIT);
            VoronoiDiagramBuilder oracle = new VoronoiDiagramBuilder();
            oracle.setSites(List.of(sites));
            oracle.setClipEnvelope(square.getEnvelopeInternal());
            double wrong = Shapes.parts(oracle.getDiagram(Shapes.FACTORY), Polygon.class).stream()
                    .mapToDouble(cell -> catchments
                            .get(List.of(sites).indexOf(cell.getUserData()))
                            .difference(cell)
                            .getArea())
                    .sum();
            double borders =
                    (catchments.stream().mapToDouble(Geometry::getLength).sum() - square.getLength()) / 2;
            // Fast marching is a few percent off, by the heading.
            assertThat(wrong / borders)
                    .as("mean shift of a border in metres, seed %d", seed)
                    .isLessThan(method.equals("FAST_MARCHING") ? 30 : 1);
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void zonesAndCatchmentsAreValidAndTileTheGroundWithinTheLimit(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Supplier<List<Geometry>> line = () -> List.of(Shapes.FACTORY.createLineString(
                Stream.generate(() -> terrain.anyPoint(random)).limit(4).toArray(Coordinate[]::new)));
        WalkableMesh mesh = seed % 2 == 0
                ? WalkableMesh.of(terrain.surface())
                : new MeshCutter(terrain.surface(), Cuts.NONE.withBarriers(line.get()), Progress.NONE).mesh();
        Coordinate[] sites = Stream.generate(() -> terrain.anyPoint(random))
                .limit(1L + random.nextInt(5))
                .toArray(Coordinate[]::new);
        Front front = spread(
                List.of("EXACT", "COST", "DIJKSTRA").get(seed % 3),
                FrontQuery.toAllVertices(Paths.points(mesh, sites)));
        double step = 10 * (1 + random.nextInt(6));
        double[] levels = IntStream.rangeClosed(1, 1 + random.nextInt(6))
                .mapToDouble(i -> i * step)
                .toArray();
        double limit = levels[levels.length - 1];
        List<MultiPolygon> zones = Zones.of(front.field(), levels);

        for (int zone = 0; zone < levels.length; zone++) {
            assertThat(zones.get(zone).isValid()).isTrue();
            assertThat(zones.get(zone).getArea())
                    .isCloseTo(
                            areaUpTo(levels[zone], front) - (zone == 0 ? 0 : areaUpTo(levels[zone - 1], front)),
                            within(0.01));
        }
        List<MultiPolygon> catchments = Catchments.of(front.field(), front::originOf, sites.length, limit);
        assertThat(catchments).allMatch(Geometry::isValid);
        assertThat(catchments.stream().mapToDouble(Geometry::getArea).sum())
                .isCloseTo(areaUpTo(limit, front), within(0.01));
        assertThat(OverlayNGRobust.union(List.<Geometry>copyOf(catchments)).getArea())
                .isCloseTo(areaUpTo(limit, front), within(0.01));
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void anExactFrontKnowsTheNearestSource(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        WalkableMesh mesh = WalkableMesh.of(terrain.surface());
        Coordinate[] sites =
                Stream.generate(() -> terrain.anyPoint(random)).limit(3).toArray(Coordinate[]::new);
        Front all = spread("EXACT", FrontQuery.toAllVertices(Paths.points(mesh, sites)));
        List<Front> each = Stream.of(sites)
                .map(site -> spread("EXACT", FrontQuery.toAllVertices(Paths.points(mesh, site))))
                .toList();
        assertThat(IntStream.range(0, 3 * mesh.triangleLimit())
                        .filter(h -> mesh.isOpen(h / 3))
                        .map(mesh::corner))
                .noneMatch(vertex -> each.get(all.originOf(vertex)).atVertex(vertex) > all.atVertex(vertex) + 1e-4);
    }

    /** The share of each triangle under a level has a closed form in the values at its corners. */
    private static double areaUpTo(double level, Front front) {
        WalkableMesh mesh = front.mesh;
        return IntStream.range(0, mesh.triangleLimit())
                .filter(mesh::isOpen)
                .mapToDouble(t -> {
                    double[] v = IntStream.range(3 * t, 3 * t + 3)
                            .mapToDouble(h -> front.atVertex(mesh.corner(h)))
                            .sorted()
                            .toArray();
                    double share = Double.isInfinite(v[2]) || level <= v[0] && level < v[2]
                            ? 0
                            : level >= v[2]
                                    ? 1
                                    : level <= v[1]
                                            ? Math.pow(level - v[0], 2) / (v[1] - v[0]) / (v[2] - v[0])
                                            : 1 - Math.pow(v[2] - level, 2) / (v[2] - v[1]) / (v[2] - v[0]);
                    return share
                            * Triangle.area(
                                    mesh.vertex(mesh.corner(3 * t)),
                                    mesh.vertex(mesh.corner(3 * t + 1)),
                                    mesh.vertex(mesh.corner(3 * t + 2)));
                })
                .sum();
    }
}
