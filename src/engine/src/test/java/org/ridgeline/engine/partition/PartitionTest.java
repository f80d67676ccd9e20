package org.ridgeline.engine.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.MultiPolygon;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.collections.DisjointSets;
import org.ridgeline.engine.collections.Incidence;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.HalfEdges;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.triangulation.Survey;

class PartitionTest {
    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void everyMethodGivesExactlyThePartsAndATrueSeparator(int seed) {
        Random random = Terrains.random(seed);
        Triangles mesh = Terrains.any(random).triangles();
        double[] weights = random.nextInt(4) == 0
                ? random.doubles(mesh.count())
                        .map(value -> value < 0.1 ? 0 : value > 0.99 ? 50 : value)
                        .map(value -> value + 1e-3)
                        .toArray()
                : null;
        Elements elements = Elements.of(mesh, weights);
        int parts = 1 + random.nextInt(random.nextInt(8) == 0 ? mesh.count() : Math.min(mesh.count(), 12));
        PartitionGoal goal = PartitionGoal.ofParts(elements, parts, 0.03).rootedAt(random.nextInt(mesh.vertexCount()));
        for (Partitioner method : Partitioner.values()) {
            Partition partition = method.partition(elements, goal, Progress.NONE);

            assertThat(partition.count()).as("%s", method).isEqualTo(parts);
            assertThat(partition.separator()).isEqualTo(sharedNodes(mesh.corners(), 3, partition));
            if (method == Partitioner.SEPARATOR) {
                assertThat((double) partition.separator().length)
                        .isLessThanOrEqualTo(4 * Math.sqrt((double) parts * mesh.vertexCount()));
            } else if (weights == null) {
                assertThat(partition.heaviest())
                        .as("%s", method)
                        .isLessThanOrEqualTo(
                                Math.max(Math.ceil((double) mesh.count() / parts), 1.03 * mesh.count() / parts));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void autoKeepsThePartsOfAConnectedTerrainConnected(int seed) {
        Random random = Terrains.random(seed);
        Triangles mesh = Stream.generate(() -> Terrains.any(random).triangles())
                .filter(sample -> sample.count() >= 100 && pieces(sample, triangle -> 0) == 1)
                .findFirst()
                .orElseThrow();
        Elements elements = Elements.of(mesh, null);
        int parts = 2 + random.nextInt(Math.min(30, mesh.count() / 50));

        Partition partition =
                Partitioner.AUTO.partition(elements, PartitionGoal.ofParts(elements, parts, 0.03), Progress.NONE);

        assertThat(pieces(mesh, partition::partOf)).isEqualTo(parts);
        assertThat(partition.heaviest()).isLessThanOrEqualTo(1.03 * mesh.count() / parts);
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void anRDivisionKeepsToItsSizeAndItsPolygonsTile(int seed) {
        Random random = Terrains.random(seed);
        Triangles mesh = Terrains.any(random).triangles();
        Elements elements = Elements.of(
                mesh,
                random.nextBoolean() ? null : random.doubles(mesh.count(), 0, 5).toArray());
        int size = 5 + random.nextInt(300);
        Partitioner method = anyMethod(random);

        Partition partition = method.partition(elements, PartitionGoal.ofSize(elements, size, 0.03), Progress.NONE);
        List<MultiPolygon> districts = PartPolygons.of(mesh, partition, Progress.NONE);

        assertThat(partition.heaviest()).isLessThanOrEqualTo(size + 1e-9);
        for (int part = 0; part < partition.count(); part++) {
            double area = Arrays.stream(partition.members(part))
                    .mapToDouble(triangle -> mesh.polygon(triangle).getArea())
                    .sum();
            assertThat(districts.get(part).isValid()).isTrue();
            assertThat(districts.get(part).getArea()).isCloseTo(area, within(1e-5));
            assertThat(districts.get(part).covers(mesh.polygon(partition.members(part)[0])))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void flowFindsTheMinimumVertexCut(int seed) {
        Random random = Terrains.random(seed);
        int nodes = 2 + random.nextInt(10);
        int[] adjacent = new int[nodes];
        for (int edge = random.nextInt(3 * nodes); edge > 0; edge--) {
            int one = random.nextInt(nodes);
            int other = (one + 1 + random.nextInt(nodes - 1)) % nodes;
            adjacent[one] |= 1 << other;
            adjacent[other] |= 1 << one;
        }
        int[] first = new int[nodes + 1];
        Arrays.setAll(first, node -> node == 0 ? 0 : first[node - 1] + Integer.bitCount(adjacent[node - 1]));
        DisjointPaths paths = new DisjointPaths(new Incidence(
                first, Arrays.stream(adjacent).flatMap(PartitionTest::bits).toArray()));
        int[] terminals = new int[2];
        for (int step = 0; step < 8; step++) {
            int node = random.nextInt(nodes);
            terminals[step % 2] |= 1 << node;
            paths.addTerminal(node, step % 2 == 0);

            int smallest = IntStream.range(0, 1 << nodes)
                    .filter(cut -> (reach(adjacent, terminals[0], cut) & terminals[1]) == 0)
                    .map(Integer::bitCount)
                    .min()
                    .orElseThrow();
            assertThat(paths.maximise(nodes)).isEqualTo(smallest);
            for (int side = 0; side < 2; side++) {
                boolean[] inside = paths.side(side == 0);
                int within = IntStream.range(0, nodes)
                        .filter(v -> inside[v])
                        .map(v -> 1 << v)
                        .sum();
                int cut = bits(within).map(v -> adjacent[v]).reduce(terminals[side], (a, b) -> a | b) & ~within;
                assertThat(Integer.bitCount(cut)).isEqualTo(smallest);
                assertThat(within & terminals[1 - side]).isZero();
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void noElementJoinsTwoBranchesOfTheSeparatorTree(int seed) {
        Random random = Terrains.random(seed);
        Triangles mesh = Terrains.any(random).triangles();
        SeparatorTree tree = SeparatorTree.of(Elements.of(mesh, null), anyMethod(random), 40, 0.2, Progress.NONE);
        List<Integer> triangles = new ArrayList<>();
        List<Integer> vertices = new ArrayList<>();

        visit(tree, Set.of(), mesh, triangles, vertices);

        assertThat(triangles.stream().sorted())
                .isEqualTo(IntStream.range(0, mesh.count()).boxed().toList());
        assertThat(vertices.stream().sorted())
                .isEqualTo(IntStream.range(0, mesh.vertexCount()).boxed().toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FLOW"})
    void twoTangledTownsPartAtTheirBridges(Partitioner method) {
        Random random = Terrains.random(1);
        double[] x = IntStream.range(0, 400)
                .mapToDouble(node -> random.nextDouble() + (node < 200 ? 0 : 0.9))
                .toArray();
        int[] ends = new int[2 * 3003];
        Arrays.setAll(
                ends,
                i -> i >= 6000
                        ? (i % 2) * 200 + i % 200
                        : (i < 3000 ? 0 : 200) + (i % 2 == 0 ? 2 * random.nextInt(100) : 2 * random.nextInt(100) + 1));
        Elements roads =
                new Elements(2, ends, new double[][] {x, random.doubles(400).toArray()}, null);

        Partition partition = method.partition(roads, PartitionGoal.ofParts(roads, 2, 0.03), Progress.NONE);

        assertThat(partition.separator()).hasSize(3).isEqualTo(sharedNodes(ends, 2, partition));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FLOW", "GEOMETRIC", "KD"})
    void aBlockOfTetrahedraIsCutAcross(Partitioner method) {
        int side = 13;
        int[] steps = {1, side, side * side};
        IntList corners = new IntList();
        IntStream.range(0, side * side * side)
                .filter(node -> Arrays.stream(steps).allMatch(step -> node / step % side < side - 1))
                .forEach(node -> {
                    for (int order = 0; order < 6; order++) {
                        int second = node + steps[order % 3];
                        corners.add(node, second);
                        corners.add(second + steps[(order + 1 + order / 3) % 3], node + 1 + side + side * side);
                    }
                });
        double[][] positions = Arrays.stream(steps)
                .mapToObj(step -> IntStream.range(0, side * side * side)
                        .mapToDouble(node -> node / step % side)
                        .toArray())
                .toArray(double[][]::new);
        Elements block = new Elements(4, corners.toArray(), positions, null);

        Partition partition = method.partition(block, PartitionGoal.ofParts(block, 2, 0.03), Progress.NONE);

        assertThat(partition.balance()).isLessThanOrEqualTo(1.03);
        assertThat(partition.separator().length)
                .isLessThanOrEqualTo(method == Partitioner.GEOMETRIC ? 2 * side * side : side * side);
    }

    @Test
    void aSphereCutsAGradedMeshWhereNoPlaneCan() {
        Survey rings = new Survey();
        for (int ring = 0; ring < 60; ring++) {
            for (int spoke = 0; spoke < 30; spoke++) {
                double angle = 2 * Math.PI * (spoke + ring / 2.0) / 30;
                rings.addPoint(Math.pow(1.2, ring) * Math.cos(angle), Math.pow(1.2, ring) * Math.sin(angle), 0);
            }
        }
        Elements mesh = Elements.of(rings.triangulate(1, 1, Progress.NONE).triangles(), null);
        PartitionGoal halves = PartitionGoal.ofParts(mesh, 2, 0.03);

        assertThat(Partitioner.KD.partition(mesh, halves, Progress.NONE).separator().length)
                .isGreaterThan(110);
        assertThat(Partitioner.GEOMETRIC.partition(mesh, halves, Progress.NONE).separator().length)
                .isLessThan(60);
    }

    @Test
    void refusesImpossibleGoals() {
        Elements square = Elements.of(new HeightGrid(2, 2, new float[4], 1).triangles(), new double[] {1, 9});

        assertThatThrownBy(() -> PartitionGoal.ofParts(square, 3, 0)).hasMessageContaining("from 1 to 2");
        assertThatThrownBy(() -> PartitionGoal.ofParts(square, 0, 0)).hasMessageContaining("from 1 to 2");
        assertThatThrownBy(() -> PartitionGoal.ofSize(square, 5, 0)).hasMessageContaining("alone weighs 9");
    }

    private static void visit(
            SeparatorTree tree, Set<Integer> above, Triangles mesh, List<Integer> triangles, List<Integer> vertices) {
        Set<Integer> path = new HashSet<>(above);
        Arrays.stream(tree.separator()).forEach(path::add);
        Arrays.stream(tree.separator()).forEach(vertices::add);
        assertThat(tree.elements().length).isLessThanOrEqualTo(40);
        for (int triangle : tree.elements()) {
            triangles.add(triangle);
            assertThat(IntStream.range(0, 3).allMatch(i -> path.contains(mesh.corners()[3 * triangle + i])))
                    .isTrue();
        }
        tree.children().forEach(child -> visit(child, path, mesh, triangles, vertices));
    }

    private static int[] sharedNodes(int[] nodes, int arity, Partition partition) {
        Map<Integer, Set<Integer>> parts = new TreeMap<>();
        for (int i = 0; i < nodes.length; i++) {
            parts.computeIfAbsent(nodes[i], node -> new HashSet<>()).add(partition.partOf(i / arity));
        }
        return parts.keySet().stream()
                .filter(node -> parts.get(node).size() > 1)
                .mapToInt(node -> node)
                .toArray();
    }

    /** How many sets of triangles are joined by edges within their groups. */
    private static int pieces(Triangles mesh, IntUnaryOperator group) {
        Map<List<Integer>, Integer> owners = new HashMap<>();
        DisjointSets sets = new DisjointSets();
        int pieces = mesh.count();
        for (int h = 0; h < mesh.corners().length; h++) {
            int from = mesh.corners()[h];
            int to = mesh.corners()[HalfEdges.next(h)];
            Integer other = owners.put(List.of(Math.min(from, to), Math.max(from, to), group.applyAsInt(h / 3)), h / 3);
            pieces -= other != null && sets.join(other, h / 3) ? 1 : 0;
        }
        return pieces;
    }

    private static IntStream bits(int set) {
        return IntStream.range(0, Integer.SIZE - 1).filter(bit -> (set >> bit & 1) != 0);
    }

    private static int reach(int[] adjacent, int from, int cut) {
        int reached = from & ~cut;
        for (int round = 0; round < adjacent.length; round++) {
            for (int node = 0; node < adjacent.length; node++) {
                reached |= (reached >> node & 1) == 0 ? 0 : adjacent[node] & ~cut;
            }
        }
        return reached;
    }

    private static Partitioner anyMethod(Random random) {
        return List.of(Partitioner.values()).get(random.nextInt(Partitioner.values().length));
    }
}
