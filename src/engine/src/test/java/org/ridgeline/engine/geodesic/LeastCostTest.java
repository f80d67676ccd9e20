package org.ridgeline.engine.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ridgeline.engine.geodesic.Paths.between;
import static org.ridgeline.engine.geodesic.Paths.on;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geodesic.cost.CostModel;
import org.ridgeline.engine.geodesic.cost.Friction;
import org.ridgeline.engine.geodesic.cost.FrictionGrid;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.mesh.MeshCutter;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geodesic.steiner.CheapestPaths;
import org.ridgeline.engine.geodesic.steiner.CostPath;
import org.ridgeline.engine.geodesic.steiner.SteinerSearch;
import org.ridgeline.engine.geometry.Tolerances;
import org.ridgeline.engine.mesh.Surface;

class LeastCostTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** A path of any length from the straight one up can keep one slope on a plane, and an even slope is best. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 0.12, 0.28, 0.5, 1.2})
    void toblerOnAPlaneIsWithinHalfAPercentOfTheOptimum(double tilt) {
        Surface plane = Paths.grid((x, y) -> tilt * (0.8 * x + 0.6 * y));
        WalkableMesh mesh = WalkableMesh.of(plane);
        for (int bearing = 0; bearing < 360; bearing += 5) {
            Coordinate from = on(plane, 0, 0);
            Coordinate to = on(plane, 170 * Math.sin(Math.toRadians(bearing)), 170 * Math.cos(Math.toRadians(bearing)));
            CostPath walk = walk(mesh, new TravelCost(CostModel.TOBLER, NO_LIMIT, Friction.NONE), from, to);
            double optimum = tobler(Math.max(170, 3.5 * Math.abs(to.getZ())), to.getZ());
            assertThat(walk.cost()).as("bearing %d", bearing).isBetween(optimum * (1 - 1e-9), optimum * 1.005);
            assertThat(walk.cost()).isCloseTo(sum(walk.line(), LeastCostTest::tobler), withinPercentage(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "NAISMITH, 0.1, 132",
        "NAISMITH, -0.05, 71.428571",
        "NAISMITH, -0.2, 60",
        "MINETTI, 0, 250",
        "MINETTI, 0.1, 492.357",
        "MINETTI, -0.1, 113.2739",
        "TOBLER, -0.05, 60"
    })
    void modelsFollowTheirFormulas(CostModel model, double slope, double perHundredMetres) {
        assertThat(model.cost(100, 100 * slope)).isCloseTo(perHundredMetres, within(1e-3));
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void pathsKeepToTheSurfaceAndTheSlope(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        WalkableMesh mesh = WalkableMesh.of(terrain.surface());
        Coordinate from = terrain.anyPoint(random);
        Coordinate to = terrain.anyPoint(random);
        double shortest = GeodesicMethod.EXACT
                .solve(between(mesh, from, to), Progress.NONE)
                .atTarget(0);
        CostModel model = List.of(CostModel.values()).get(seed % 4);
        double steepest = random.nextBoolean() ? NO_LIMIT : 0.1 + 0.3 * random.nextDouble();
        TravelCost travel = new TravelCost(model, steepest, Friction.NONE);
        SteinerSearch aimed = SteinerSearch.solve(between(mesh, from, to), travel, 3, Progress.NONE);
        assertThat(aimed.atTarget(0))
                .as("A* and Dijkstra")
                .isCloseTo(
                        SteinerSearch.solve(between(mesh, from, to, from), travel, 3, Progress.NONE)
                                .atTarget(0),
                        within(1e-6));
        assertThat(Double.isFinite(aimed.atTarget(0))).isEqualTo(Double.isFinite(shortest));
        if (Double.isFinite(shortest)) {
            CostPath walk = seed % 8 < 4
                    ? aimed.walkTo(0)
                    : new CheapestPaths(between(mesh, from, to), travel, 2, Progress.NONE)
                            .to(0)
                            .orElseThrow();
            Paths.assertOnSurface(walk.line(), terrain);
            assertThat(walk.length()).isGreaterThan(shortest - 1e-5);
            assertThat(walk.ascent() - walk.descent()).isCloseTo(to.getZ() - from.getZ(), within(1e-6));
            assertThat(sum(
                            walk.line(),
                            (run, rise) -> run > Tolerances.SHORTEST_LEG && Math.abs(rise) > steepest * run ? 1 : 0))
                    .isZero();
        }
    }

    @Test
    void frictionBendsAPathBySnellsLaw() {
        Surface flat = Paths.grid((x, y) -> 0);
        Geometry marsh = Paths.shape("POLYGON ((5 -900, 900 -900, 900 900, 5 900, 5 -900))");
        MeshCutter cutting = new MeshCutter(flat, Paths.zones(List.of(marsh)), Progress.NONE);
        double[] factors = new double[cutting.mesh().triangleLimit()];
        Arrays.fill(factors, 1);
        cutting.forEachInside(List.of(marsh), (zone, triangle) -> factors[triangle] = 3);
        Friction raster = new FrictionGrid(
                2,
                new float[] {1, 3},
                new Envelope(-200, 200, -200, 200),
                pairs -> Arrays.setAll(pairs, i -> i % 2 == 0 ? (pairs[i] - 5) / 500 + 0.5 : 0));
        double optimum = IntStream.range(-10_000, 10_000)
                .mapToDouble(cm -> Math.hypot(105, cm / 100.0 + 100) + 3 * Math.hypot(95, 100 - cm / 100.0))
                .min()
                .orElseThrow();
        Coordinate from = on(flat, -100, -100);
        Coordinate to = on(flat, 100, 100);
        assertThat(walk(
                                cutting.mesh(),
                                new TravelCost(CostModel.DISTANCE, NO_LIMIT, Friction.ofTriangles(factors)),
                                from,
                                to)
                        .cost())
                .isCloseTo(optimum, withinPercentage(0.02));
        assertThat(walk(WalkableMesh.of(flat), new TravelCost(CostModel.DISTANCE, NO_LIMIT, raster), from, to)
                        .cost())
                .isBetween(optimum - 1e-6, optimum * 1.005);
    }

    private static CostPath walk(WalkableMesh mesh, TravelCost travel, Coordinate from, Coordinate to) {
        return new CheapestPaths(between(mesh, from, to), travel, 4, Progress.NONE)
                .to(0)
                .orElseThrow();
    }

    private static double tobler(double run, double rise) {
        return run / (6 / 3.6 * Math.exp(-3.5 * Math.abs(rise / run + 0.05)));
    }

    private static double sum(LineString line, DoubleBinaryOperator ofRunAndRise) {
        Coordinate[] points = line.getCoordinates();
        return IntStream.range(1, points.length)
                .mapToDouble(i -> ofRunAndRise.applyAsDouble(
                        points[i].distance(points[i - 1]), points[i].getZ() - points[i - 1].getZ()))
                .sum();
    }
}
