package org.ridgeline.engine.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geodesic.cost.CostMarching;
import org.ridgeline.engine.geodesic.cost.CostModel;
import org.ridgeline.engine.geodesic.cost.Friction;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geodesic.steiner.CheapestPaths;
import org.ridgeline.engine.geodesic.steiner.SteinerSearch;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.mesh.Surface;

class MarchingTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final int HEADINGS = 30_000;

    static Stream<Arguments> planes() {
        return Stream.of(CostModel.values())
                .flatMap(model ->
                        DoubleStream.of(0, 0.04, 0.1, 0.2, 0.3, 0.5, 0.7).mapToObj(tilt -> Arguments.of(model, tilt)));
    }

    @ParameterizedTest
    @MethodSource("planes")
    void onAPlaneRastersAndPathsFollowTheClosedForm(CostModel model, double tilt) {
        Random random = Terrains.random((int) (100 * tilt) + model.name().length());
        TravelCost travel = new TravelCost(model, NO_LIMIT, Friction.NONE);
        for (int aspects = Math.max(1, Terrains.seeds().toArray().length / 200); aspects > 0; aspects--) {
            double aspect = 2 * Math.PI * random.nextDouble();
            Coordinate gradient = new Coordinate(tilt * Math.cos(aspect), tilt * Math.sin(aspect));
            Surface plane = Paths.grid(61, (x, y) -> gradient.x * x + gradient.y * y);
            Geometry reach = reachOfUnitCost(model, gradient);
            Coordinate from = Paths.on(plane, random.nextInt(2) * 3.3, random.nextInt(2) * -2.1);
            Coordinate[] ring = IntStream.range(0, 72)
                    .mapToObj(i -> Paths.on(
                            plane,
                            10 * Math.rint(21 * Math.cos(i * Math.PI / 36)),
                            10 * Math.rint(21 * Math.sin(i * Math.PI / 36))))
                    .toArray(Coordinate[]::new);
            FrontQuery query = Paths.between(WalkableMesh.of(plane), from, ring);
            CostMarching raster = CostMarching.solve(query, travel, Progress.NONE);
            CheapestPaths paths = new CheapestPaths(query, travel, 4, Progress.NONE);
            for (int i = 0; i < ring.length; i++) {
                double optimum = gauge(reach, ring[i].x - from.x, ring[i].y - from.y);
                assertThat(raster.atTarget(i)).as("raster at %s", ring[i]).isCloseTo(optimum, withinPercentage(1.5));
                if (random.nextInt(6) == 0) {

                    assertThat(paths.to(i).orElseThrow().cost())
                            .as("path to %s", ring[i])
                            .isBetween(optimum * 0.999, optimum * 1.015);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(CostModel.class)
    void onHillsACellCostsWhatThePathToItDoes(CostModel model) {
        Surface hills = Paths.grid((x, y) -> 25 * Math.sin(x / 70) * Math.cos(y / 90) + 6 * Math.sin(x / 23 + y / 31));
        Random random = Terrains.random(1);
        Coordinate from = Paths.on(hills, -170, -160);
        Coordinate[] cells = Stream.generate(
                        () -> Paths.on(hills, 10.0 * random.nextInt(20), 10.0 * random.nextInt(20)))
                .limit(12)
                .toArray(Coordinate[]::new);
        FrontQuery query = Paths.between(WalkableMesh.of(hills), from, cells);
        TravelCost travel = new TravelCost(model, NO_LIMIT, Friction.NONE);
        CostMarching raster = CostMarching.solve(query, travel, Progress.NONE);
        CheapestPaths paths = new CheapestPaths(query, travel, 4, Progress.NONE);
        SteinerSearch oracle = SteinerSearch.solve(query, travel, 16, Progress.NONE);
        double[] costs = IntStream.range(0, cells.length)
                .mapToDouble(i -> paths.to(i).orElseThrow().cost())
                .toArray();

        assertThat(IntStream.range(0, cells.length)
                        .mapToDouble(i -> Math.abs(raster.atTarget(i) / costs[i] - 1))
                        .average()
                        .orElseThrow())
                .isLessThan(0.015);
        assertThat(IntStream.range(0, cells.length)
                        .mapToDouble(i -> costs[i] / oracle.walkTo(i).cost())
                        .average()
                        .orElseThrow())
                .isLessThan(1.002);
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void aFrontGetsWhereverAPathDoesAndNeverBeatsTheStraightLine(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Coordinate from = terrain.anyPoint(random);
        Coordinate to = terrain.anyPoint(random);
        FrontQuery query = Paths.between(WalkableMesh.of(terrain.surface()), from, to);
        double shortest = GeodesicMethod.EXACT.solve(query, Progress.NONE).atTarget(0);
        double marched = CostMarching.solve(
                        query, new TravelCost(CostModel.DISTANCE, NO_LIMIT, Friction.NONE), Progress.NONE)
                .atTarget(0);

        assertThat(Double.isFinite(marched)).isEqualTo(Double.isFinite(shortest));
        assertThat(marched)
                .isGreaterThanOrEqualTo(0.998 * from.distance3D(to) - 1e-6)
                .isLessThanOrEqualTo(
                        GeodesicMethod.DIJKSTRA.solve(query, Progress.NONE).atTarget(0) * 1.01 + 1e-6);
    }

    @Test
    void theCostOfGettingToASourceIsThatOfTheWalkTheOtherWay() {
        Surface plane = Paths.grid((x, y) -> 0.1 * x);
        FrontQuery query = Paths.between(WalkableMesh.of(plane), Paths.on(plane, -100, 0), Paths.on(plane, 100, 0));
        TravelCost travel = new TravelCost(CostModel.TOBLER, NO_LIMIT, Friction.NONE);
        assertThat(CostMarching.solve(query, travel, Progress.NONE).atTarget(0))
                .isCloseTo(120 * Math.exp(3.5 * 0.15), withinPercentage(0.1));
        assertThat(CostMarching.solve(query, travel.reversed(), Progress.NONE).atTarget(0))
                .isCloseTo(120 * Math.exp(3.5 * 0.05), withinPercentage(0.1));
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void aRefinedGridIsTheSameSurface(int seed) {
        Random random = Terrains.random(seed);
        HeightGrid heights = Terrains.heights(random, 12);
        GridSurface coarse = (GridSurface) GridSurface.of(heights, Terrains.placement(random, heights));
        int times = 2 + random.nextInt(3);
        GridSurface fine = coarse.refined(times);
        Coordinate point = new Terrains.Sample(coarse, coarse.triangles()).innerPoint(random);
        assertThat(fine.triangleCount()).isEqualTo(coarse.triangleCount() * times * times);
        assertThat(fine.heightAt(point.x, point.y)).isCloseTo(point.z, within(1e-6));
    }

    /** On a plane, what any mix of headings reaches for a cost of 1 is the hull of what each reaches by itself. */
    private static Geometry reachOfUnitCost(CostModel model, Coordinate gradient) {
        List<Coordinate> ends = new ArrayList<>();
        for (int i = 0; i < 2 * HEADINGS; i++) {
            double x = Math.cos(i * Math.PI / HEADINGS);
            double y = Math.sin(i * Math.PI / HEADINGS);
            double slope = gradient.x * x + gradient.y * y;
            if (model != CostModel.MINETTI || Math.abs(slope) <= 0.45) {
                ends.add(new Coordinate(x / model.cost(1, slope), y / model.cost(1, slope)));
            }
        }
        return new ConvexHull(ends.toArray(Coordinate[]::new), Shapes.FACTORY).getConvexHull();
    }

    /** How many times a convex region must be grown to hold a point. */
    private static double gauge(Geometry region, double x, double y) {
        Coordinate[] ring = region.getCoordinates();
        return IntStream.range(1, ring.length)
                .mapToDouble(i -> (x * (ring[i].y - ring[i - 1].y) - y * (ring[i].x - ring[i - 1].x))
                        / (ring[i - 1].x * ring[i].y - ring[i - 1].y * ring[i].x))
                .max()
                .orElseThrow();
    }
}
