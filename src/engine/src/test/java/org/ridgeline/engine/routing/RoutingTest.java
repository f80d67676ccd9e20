package org.ridgeline.engine.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.routing.network.EdgeFinder;
import org.ridgeline.engine.routing.network.EdgePart;
import org.ridgeline.engine.routing.network.EdgePoint;
import org.ridgeline.engine.routing.network.EdgeShapes;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.search.ReachableEdges;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.routing.search.Snapper;
import org.ridgeline.engine.routing.search.TripEnd;
import org.ridgeline.engine.routing.search.Trips;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

class RoutingTest {
    private static final double ROUNDING = 1e-9;

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void everyMethodEqualsTheOracleBeforeAndAfterChanges(int seed) {
        Random random = Terrains.random(seed);
        RandomRoads roads = RandomRoads.of(random);
        RandomRoads changed = roads.changed(random);
        for (RoutingMethod method : RoutingMethod.values()) {
            RouteIndex index = RouteIndexes.prepare(method, roads.graph(), roads.costs(), Progress.NONE);
            check(index.withCosts(changed.costs()), changed, random);
            check(index, roads, random);
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void aServiceAreaHoldsJustWhatIsWithinItsLimit(int seed) {
        Random random = Terrains.random(seed);
        RandomRoads roads = RandomRoads.of(random);
        EdgePoint source = roads.anyPlace(random);
        double limit = 0.1 + 40 * Math.pow(random.nextDouble(), 2);
        List<EdgePart> reached = new ReachableEdges(
                        RouteIndexes.prepare(RoutingMethod.DIJKSTRA, roads.graph(), roads.costs(), Progress.NONE),
                        roads.shapes())
                .from(source, new double[] {limit / 2, limit})
                .get(1);
        double[][] expected = roads.costsFrom(source);
        for (int edge = 0; edge < expected.length; edge++) {
            for (int quarter = 1; quarter < 4; quarter++) {
                EdgePoint place = roads.shapes().place(edge, quarter / 4.0);
                if (!place.equals(source)) {
                    assertThat(reached)
                            .filteredOn(part -> part.edge() == place.edge()
                                    && part.from() <= place.position()
                                    && place.position() <= part.to())
                            .hasSize(expected[edge][quarter] <= limit ? 1 : 0);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStoredIndexServesManyThreads(RoutingMethod method, @TempDir Path folder) throws IOException {
        RandomRoads roads = RandomRoads.of(Terrains.random(5));
        SectionWriter.write(
                folder.resolve("index"),
                SectionFile.Kind.ROUTE_INDEX,
                RouteIndexes.prepare(method, roads.graph(), roads.costs(), Progress.NONE)::write);
        try (SectionFile file = SectionFile.open(folder.resolve("index"), SectionFile.Kind.ROUTE_INDEX, "It")) {
            RouteIndex index = RouteIndexes.read(method, roads.graph(), roads.costs(), file);
            Parallel.forEach(40, Progress.NONE, (seed, progress) -> check(index, roads, Terrains.random(seed)));
        }
    }

    @Test
    void aPointBesideAFragmentGetsASecondChance() {
        double[] x = {0, 100, 200, 40, 60};
        double[] y = {0, 0, 0, 30, 30};
        int[] ends = {0, 1, 1, 2, 3, 4};
        double[] along = {0, 1, 0, 1, 0, 1};
        EdgeShapes shapes = new EdgeShapes(
                new int[] {0, 2, 4, 6},
                Arrays.stream(ends).mapToDouble(node -> x[node]).toArray(),
                Arrays.stream(ends).mapToDouble(node -> y[node]).toArray(),
                along,
                along,
                along);
        Snapper snapper = new Snapper(
                RouteIndexes.prepare(RoutingMethod.DIJKSTRA, new Graph(x, y, ends), new double[6], Progress.NONE),
                shapes,
                new EdgeFinder(shapes));
        assertThat(snapper.snap(new Coordinate(50, 25), 1000, 100))
                .extracting(Snapper.Snap::distance)
                .containsExactly(5.0, 25.0);
        assertThat(snapper.snap(new Coordinate(50, 25), 1000, 10)).hasSize(1);
        assertThat(snapper.snap(new Coordinate(50, 30), 1000, 100)).hasSize(1);
        assertThat(snapper.snap(new Coordinate(50, 2000), 1000, 100)).isEmpty();
    }

    private static void check(RouteIndex index, RandomRoads roads, Random random) {
        Trips trips = new Trips(index, roads.shapes());
        List<EdgePoint> places =
                Stream.generate(() -> roads.anyPlace(random)).limit(5).toList();
        Function<TripEnd, double[]> rows = index.matrixTo(
                        places.stream().map(place -> index.entering(place)).toList())
                .rows();
        for (EdgePoint from : places) {
            double[][] oracle = roads.costsFrom(from);
            double[] row = rows.apply(index.leaving(from));
            for (int i = 0; i < places.size(); i++) {
                EdgePoint to = places.get(i);
                double expected = oracle[to.edge()][(int) (4 * to.position())];
                Trips.Trip trip = trips.between(from, to);
                assertThat(trip.cost()).as("%s", index.method()).isCloseTo(expected, within(ROUNDING));
                assertThat(Math.min(row[i], index.alongEdge(from, to))).isCloseTo(expected, within(ROUNDING));
                if (Double.isFinite(expected)) {
                    assertThat(costOf(trip.parts(), from, to, roads)).isCloseTo(expected, within(ROUNDING));
                }
            }
        }
    }

    /** Adds up parts, which must lead from one place to the other with no gap. */
    private static double costOf(List<EdgePart> parts, EdgePoint from, EdgePoint to, RandomRoads roads) {
        Object at = pointOf(from.edge(), from.position(), roads);
        double cost = 0;
        for (EdgePart part : parts) {
            assertThat(pointOf(part.edge(), part.from(), roads)).isEqualTo(at);
            at = pointOf(part.edge(), part.to(), roads);
            double share = part.to() - part.from();
            cost += share == 0 ? 0 : Math.abs(share) * roads.costs()[2 * part.edge() + (share > 0 ? 0 : 1)];
        }
        assertThat(at).isEqualTo(pointOf(to.edge(), to.position(), roads));
        return cost;
    }

    private static Object pointOf(int edge, double position, RandomRoads roads) {
        return position % 1 == 0 ? roads.graph().tail(2 * edge + (int) position) : List.of(edge, position);
    }
}
