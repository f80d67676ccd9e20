package org.ridgeline.engine.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Cluster;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.routing.hierarchy.Hierarchy;
import org.ridgeline.engine.routing.network.Graph;
import org.ridgeline.engine.routing.order.Effort;
import org.ridgeline.engine.routing.search.RouteIndex;
import org.ridgeline.engine.routing.search.Router;
import org.ridgeline.engine.routing.search.RoutingMethod;
import org.ridgeline.engine.routing.search.TripEnd;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/** Hierarchies and labels on towns that are large enough for a crown, and for many blocks of labels. */
class LabelsTest {
    private static final double CLOSED = Double.POSITIVE_INFINITY;

    @TempDir
    Path folder;

    /** One for each way in which labels are kept. */
    private enum Costs {
        SYMMETRIC,
        WHOLE,
        QUARTERS,
        TOO_LONG,
        REAL;

        double[] of(Graph graph, Random random) {
            double[] costs = new double[graph.ends.length];
            Arrays.setAll(costs, arc -> this == SYMMETRIC && arc % 2 == 1 ? costs[arc - 1] : any(random));
            return costs;
        }

        private double any(Random random) {
            return random.nextInt(12) == 0
                    ? CLOSED
                    : switch (this) {
                        case SYMMETRIC, WHOLE -> random.nextInt(9);
                        case QUARTERS -> random.nextInt(99) / 4.0;
                        case TOO_LONG -> random.nextInt(1 << 27);
                        case REAL -> random.nextDouble();
                    };
        }

        double rounding() {
            return this == REAL ? 1e-12 : 0;
        }
    }

    @ParameterizedTest
    @MethodSource(RandomRoads.SEEDS)
    void costsAndPathsEqualBellmanFordsFromTheFileAndAfterChanges(int seed) throws IOException {
        Random random = Terrains.random(seed);
        Graph graph = town(2 + random.nextInt(38), random);
        Costs before = Costs.values()[seed % Costs.values().length];
        Costs after = Costs.values()[random.nextInt(Costs.values().length)];
        Effort effort = random.nextBoolean() ? Effort.QUICK : Effort.THOROUGH;
        double[] costs = before.of(graph, random);
        for (RoutingMethod method : List.of(RoutingMethod.CCH, RoutingMethod.LABELS)) {
            Path file = written(RouteIndexes.prepare(method, graph, costs, effort, Cluster.THREADS, Progress.NONE));
            RouteIndex index = read(file, method, graph, costs);
            RouteIndex changed = index.withCosts(after.of(graph, random));

            assertThat(changed.method()).isEqualTo(method);
            check(changed, after.rounding(), random);
            check(index, before.rounding(), random);
        }
    }

    @Test
    void wholeCostsTakeFourBytesAndSymmetricOnesOneDirection() throws IOException {
        Random random = Terrains.random(1);
        Graph graph = town(20, random);
        long symmetric = Files.size(labels(graph, Costs.SYMMETRIC.of(graph, random)));
        long whole = Files.size(labels(graph, Costs.WHOLE.of(graph, random)));
        double entries = graph.nodeCount()
                * Hierarchy.prepare(graph, Effort.THOROUGH, Progress.NONE).meanAncestors();

        assertThat((double) (whole - symmetric)).isCloseTo(4 * entries, within(99.0));
        assertThat(labels(graph, Costs.QUARTERS.of(graph, random))).hasSize(whole);
        assertThat(labels(graph, Costs.REAL.of(graph, random))).hasSize(whole + Math.round(8 * entries));
    }

    @Test
    void aDamagedLabelIsRefusedWhenItIsRead() throws IOException {
        Random random = Terrains.random(1);
        Graph graph = town(20, random);
        double[] costs = Costs.REAL.of(graph, random);
        Path file = labels(graph, costs);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Router router = read(Files.write(file, bytes), RoutingMethod.LABELS, graph, costs)
                .router();

        assertThatThrownBy(() -> IntStream.range(0, graph.nodeCount())
                        .forEach(node -> router.cost(TripEnd.at(node), TripEnd.at(node))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void theThoroughOrderIsTheSmaller() {
        Graph graph = town(60, Terrains.random(1));
        Hierarchy quick = Hierarchy.prepare(graph, Effort.QUICK, Progress.NONE);
        Hierarchy thorough = Hierarchy.prepare(graph, Effort.THOROUGH, Progress.NONE);

        assertThat(thorough.linkCount()).isLessThan(quick.linkCount());
        assertThat(thorough.meanAncestors()).isLessThan(quick.meanAncestors());
    }

    private static void check(RouteIndex index, double rounding, Random random) {
        Graph graph = index.graph();
        int source = random.nextInt(graph.nodeCount());
        double[] expected = bellmanFord(graph, index.costs(), source);
        List<TripEnd> all =
                IntStream.range(0, expected.length).mapToObj(TripEnd::at).toList();
        Router router = index.router();
        assertThat(all.stream()
                        .mapToDouble(to -> router.cost(all.get(source), to))
                        .toArray())
                .containsExactly(expected, within(rounding));
        assertThat(index.matrix(all, true).rows().apply(all.get(source))).containsExactly(expected, within(rounding));
        for (int target : random.ints(20, 0, expected.length).toArray()) {
            if (router.cost(all.get(source), all.get(target)) < CLOSED) {
                IntList arcs = new IntList();
                int at = router.trace(arcs);
                assertThat(at).isEqualTo(source);
                double cost = 0;
                for (int arc : arcs.toArray()) {
                    cost += graph.tail(arc) == at ? index.costs()[arc] : CLOSED;
                    at = graph.head(arc);
                }
                assertThat(at).isEqualTo(target);
                assertThat(cost).isCloseTo(expected[target], within(rounding));
            }
        }
    }

    private static double[] bellmanFord(Graph graph, double[] costs, int source) {
        double[] least = new double[graph.nodeCount()];
        Arrays.fill(least, CLOSED);
        least[source] = 0;
        for (double[] last = {}; !Arrays.equals(last, least); ) {
            last = least.clone();
            for (int arc = 0; arc < costs.length; arc++) {
                least[graph.head(arc)] = Math.min(least[graph.head(arc)], least[graph.tail(arc)] + costs[arc]);
            }
        }
        return least;
    }

    /** A grid with gaps, islands, diagonals, loops, parallel edges and a few long ones. */
    private static Graph town(int side, Random random) {
        int count = side * side;
        IntList ends = new IntList();
        for (int node = 0; node < count; node++) {
            for (int step : new int[] {1, side, random.nextInt(9) == 0 ? side + 1 : random.nextInt(2)}) {
                if (node + step < count && node % side + step % side < side && random.nextInt(4) > 0) {
                    ends.add(node, random.nextInt(500) == 0 ? random.nextInt(count) : node + step);
                }
            }
        }
        return new Graph(
                IntStream.range(0, count)
                        .map(node -> node % side)
                        .asDoubleStream()
                        .toArray(),
                IntStream.range(0, count)
                        .map(node -> node / side)
                        .asDoubleStream()
                        .toArray(),
                ends.toArray());
    }

    private Path labels(Graph graph, double[] costs) throws IOException {
        return written(RouteIndexes.prepare(RoutingMethod.LABELS, graph, costs, Progress.NONE));
    }

    private Path written(RouteIndex index) throws IOException {
        Path file = folder.resolve(index.method().name());
        SectionWriter.write(file, SectionFile.Kind.ROUTE_INDEX, index::write);
        return file;
    }

    private static RouteIndex read(Path path, RoutingMethod method, Graph graph, double[] costs) {
        try (SectionFile file = SectionFile.open(path, SectionFile.Kind.ROUTE_INDEX, "It")) {
            return RouteIndexes.read(method, graph, costs, file);
        }
    }
}
