package org.ridgeline.engine.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.geodesic.cost.CostMarching;
import org.ridgeline.engine.geodesic.cost.CostModel;
import org.ridgeline.engine.geodesic.cost.Friction;
import org.ridgeline.engine.geodesic.cost.FrictionGrid;
import org.ridgeline.engine.geodesic.cost.LineCosts;
import org.ridgeline.engine.geodesic.cost.TravelCost;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.front.MeshPoints;
import org.ridgeline.engine.geodesic.mesh.Cuts;
import org.ridgeline.engine.geodesic.mesh.MeshCutter;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geodesic.steiner.CheapestPaths;
import org.ridgeline.engine.geodesic.steiner.CostPath;
import org.ridgeline.engine.geometry.Shapes;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.mesh.Surface;

/** Crossings, trails and steep ground. */
class LinesTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final Surface FLAT = Paths.grid((x, y) -> 0);

    private record Ground(WalkableMesh mesh, TravelCost travel) {
        static Ground of(
                Surface surface,
                List<Geometry> crossings,
                double toll,
                List<Geometry> trails,
                double factor,
                double steepest) {
            MeshCutter cutting =
                    new MeshCutter(surface, new Cuts(List.of(), List.of(), crossings, trails, steepest), Progress.NONE);
            double[] factors = new double[cutting.mesh().triangleLimit()];
            double[] tolls = new double[3 * factors.length];
            double[] along = new double[tolls.length];
            Arrays.fill(factors, 1);
            Arrays.fill(along, NO_LIMIT);
            cutting.steepTriangles().forEach(triangle -> factors[triangle] = NO_LIMIT);
            cutting.forEachAlong(crossings, (line, h) -> tolls[h] += toll);
            cutting.forEachAlong(trails, (line, h) -> along[h] = factor);
            return new Ground(
                    cutting.mesh(),
                    new TravelCost(
                            CostModel.DISTANCE, NO_LIMIT, Friction.ofTriangles(factors), new LineCosts(tolls, along)));
        }

        FrontQuery query(Coordinate from, Coordinate to) {
            MeshPoints start = new MeshPoints(mesh);
            start.addOnAllSides(from.x, from.y, from.z);
            return FrontQuery.toTargets(start, Paths.points(mesh, to));
        }

        Optional<CostPath> path(Coordinate from, Coordinate to) {
            return new CheapestPaths(query(from, to), travel, 4, Progress.NONE).to(0);
        }

        void assertCost(Coordinate from, Coordinate to, double optimum) {
            assertThat(path(from, to).orElseThrow().cost()).as("path").isBetween(optimum - 1e-3, optimum * 1.005);
            assertThat(CostMarching.solve(query(from, to), travel, Progress.NONE)
                            .atTarget(0))
                    .as("raster")
                    .isCloseTo(optimum, withinPercentage(1.5));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LINESTRING (3 -900, 3 900)                       | 50  | 350
            LINESTRING (0 -900, 0 900)                       | 50  | 350
            LINESTRING (-900 -900, 900 900)                  | 50  | 350
            LINESTRING (3 -900, 3 900)                       | 0   | 300
            LINESTRING (0 -900, 0 80)                        | 500 | 340
            LINESTRING (-9 -900, -9 90, 14 90, 14 -900)      | 10  | 320
            LINESTRING (-150 -900, -150 900)                 | 50  | 300
            MULTILINESTRING ((3 -900, 3 900), (-90 -900, 96 900)) | 50 | 400
            """)
    void aCrossingIsPaidEachTimeUnlessGoingRoundIsCheaper(String river, double toll, double optimum) {
        Ground.of(FLAT, List.copyOf(Shapes.lines(Paths.shape(river))), toll, List.of(), 1, NO_LIMIT)
                .assertCost(Paths.on(FLAT, -150, 0), Paths.on(FLAT, 150, 0), optimum);
    }

    /** It is joined at the critical angle of Snell's law. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.7854, 1.1, 1.5708, 2.3562})
    void aTrailDrawsThePathsBesideIt(double turn) {
        AffineTransformation turned = AffineTransformation.rotationInstance(turn);
        Coordinate[] ends = turned.transform(Paths.shape("LINESTRING (-170 40, 170 -30, -120 0, 133 0)"))
                .getCoordinates();
        Arrays.setAll(ends, i -> Paths.on(FLAT, ends[i].x, ends[i].y));
        List<Geometry> trail = List.of(turned.transform(Paths.shape("LINESTRING (-900 0, 900 0)")));
        List<Geometry> river = List.of(turned.transform(Paths.shape("LINESTRING (11 -900, 11 900)")));
        double joining = 70 * Math.sqrt(1 - 0.4 * 0.4);

        Ground.of(FLAT, List.of(), 0, trail, 0.4, NO_LIMIT).assertCost(ends[0], ends[1], 0.4 * 340 + joining);
        Ground.of(FLAT, river, 30, trail, 0.4, NO_LIMIT).assertCost(ends[0], ends[1], 0.4 * 340 + joining + 30);
        Ground.of(FLAT, trail, 30, trail, 0.4, NO_LIMIT).assertCost(ends[0], ends[1], 0.4 * 340 + joining + 30);
        Ground.of(FLAT, List.of(), 0, trail, 0.4, NO_LIMIT).assertCost(ends[2], ends[3], 0.4 * 253);
    }

    @Test
    void onlyATrailLeadsOverACliff() {
        Surface cliff = Paths.grid((x, y) -> x > 0 ? 100 : 0);
        Coordinate from = Paths.on(cliff, -100, 3);
        Coordinate to = Paths.on(cliff, 100, 3);
        assertThat(Ground.of(cliff, List.of(), 0, List.of(), 1, 1).path(from, to))
                .isEmpty();
        Ground.of(cliff, List.of(), 0, List.of(Paths.shape("LINESTRING (-20 3, 30 3)")), 1, 1)
                .assertCost(from, to, 190 + Math.hypot(10, 100));
    }

    @Test
    void nodataCellsThatShareOnlyCornersAreAWall() {
        float[] cells = new float[41 * 41];
        IntStream.range(0, cells.length).forEach(cell -> cells[cell] = cell / 41 + cell % 41 == 40 ? Float.NaN : 1);
        Friction wall = new FrictionGrid(
                41,
                cells,
                new Envelope(-200, 200, -200, 200),
                pairs -> Arrays.setAll(pairs, i -> 20 + (i % 2 == 0 ? 1 : -1) * pairs[i] / 10));
        TravelCost travel = new TravelCost(CostModel.DISTANCE, NO_LIMIT, wall);
        for (int times = 1; times <= 2; times++) {
            FrontQuery query = Paths.between(
                    WalkableMesh.of(((GridSurface) FLAT).refined(times)),
                    Paths.on(FLAT, -50, 50),
                    Paths.on(FLAT, 50, -50));
            assertThat(CostMarching.solve(query, travel, Progress.NONE).atTarget(0))
                    .isInfinite();
            assertThat(new CheapestPaths(query, travel, 3, Progress.NONE).to(0)).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void aPathCostsItsLengthAndTheLinesThatItCrosses(int seed) {
        Random random = Terrains.random(seed);
        Terrains.Sample terrain = Terrains.any(random);
        Geometry river = Shapes.FACTORY.createLineString(
                Stream.generate(() -> terrain.anyPoint(random)).limit(2).toArray(Coordinate[]::new));
        Geometry trail = Shapes.FACTORY.createLineString(
                Stream.generate(() -> terrain.anyPoint(random)).limit(3).toArray(Coordinate[]::new));
        Coordinate from = terrain.innerPoint(random);
        Coordinate to = terrain.innerPoint(random);
        double toll = 7;
        double shortest = GeodesicMethod.EXACT
                .solve(Paths.between(WalkableMesh.of(terrain.surface()), from, to), Progress.NONE)
                .atTarget(0);
        Optional<CostPath> path = Ground.of(terrain.surface(), List.of(river), toll, List.of(trail), 1, NO_LIMIT)
                .path(from, to);

        assertThat(path.isPresent()).isEqualTo(Double.isFinite(shortest));
        path.ifPresent(walk -> {
            Paths.assertOnSurface(walk.line(), terrain);
            double crossings = (walk.cost() - walk.length()) / toll;
            assertThat(crossings).isCloseTo(Math.rint(crossings), within(0.002 + 1e-6 * walk.length()));
            assertThat(walk.length()).isGreaterThan(shortest - 1e-5);
            if (walk.line().distance(river) > 1e-3) {
                assertThat(Math.round(crossings)).isZero();
            } else if (walk.line().distance(river.getBoundary()) > 1e-3
                    && sideOf(river, from) != sideOf(river, to)
                    && river.getLength() > 0
                    && walk.line().intersection(river).getNumPoints() == 1) {
                assertThat(Math.round(crossings)).isOne();
            }
        });
    }

    private static int sideOf(Geometry line, Coordinate point) {
        return Orientation.index(line.getCoordinates()[0], line.getCoordinates()[1], point);
    }
}
