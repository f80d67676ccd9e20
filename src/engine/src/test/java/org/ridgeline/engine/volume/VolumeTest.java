package org.ridgeline.engine.volume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.Terrains;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.geometry.Plane;
import org.ridgeline.engine.geometry.SpacePredicates;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionWriter;

/** Meshes are lattices of cubes cut in six, exact or jittered, with cells missing so that they are far from convex. */
class VolumeTest {
    private static final int[][] STAIRS = {{1, 2}, {1, 4}, {2, 1}, {2, 4}, {4, 1}, {4, 2}};

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Terrains.SEEDS)
    void walksEqualAScanOfAllCells(int seed) throws IOException {
        Random random = Terrains.random(seed);
        int side = 1 + random.nextInt(5);
        Tetrahedra mesh =
                lattice(side, random.nextBoolean() ? 0 : 0.3, new double[] {0, 0.1, 0.6}[random.nextInt(3)], random);
        try (SectionFile file = prepare(mesh, random)) {
            Volume volume = new Volume(file, 20_000);
            Supplier<double[]> anywhere = () -> seed % 3 == 0
                    ? random.doubles(3, -1, side + 1).toArray()
                    : random.ints(3, -1, 2 * side + 2)
                            .mapToDouble(half -> half / 2.0)
                            .toArray();
            checkPlane(
                    volume,
                    mesh,
                    new Plane(
                            anywhere.get(),
                            seed % 2 == 0
                                    ? new double[] {random.nextInt(3) - 1, 1, random.nextInt(3) - 1}
                                    : random.doubles(3, -1, 1).toArray()));
            checkFence(volume, anywhere.get(), anywhere.get());
            checkBox(volume, mesh, anywhere.get(), anywhere.get());
            checkLine(volume, mesh, anywhere.get(), anywhere.get());
        }
    }

    static IntStream fewSeeds() {
        return IntStream.range(0, 40);
    }

    /** The lattice is turned and moved far out, so that its faces are flat only to rounding. */
    @ParameterizedTest
    @MethodSource("fewSeeds")
    void aLineOnAnyFaceOfATurnedBlockIsFoundWhole(int seed) throws IOException {
        Random random = Terrains.random(seed);
        double turn = seed % 4 == 0 ? 0 : random.nextDouble() * 2 * Math.PI;
        UnaryOperator<double[]> placed = p -> new double[] {
            500_000 + 100 * (p[0] * Math.cos(turn) - p[1] * Math.sin(turn)),
            5_200_000 + 100 * (p[0] * Math.sin(turn) + p[1] * Math.cos(turn)),
            100 * p[2]
        };
        Tetrahedra block = lattice(3, 0, 0, random);
        double[] points = IntStream.range(0, block.points().length / 3)
                .mapToObj(vertex -> placed.apply(block.point(vertex)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        try (SectionFile file = prepare(new Tetrahedra(points, block.corners(), Map.of()), random)) {
            for (int face = 0; face < 6; face++) {
                double[] from =
                        random.ints(3, 0, 7).mapToDouble(half -> half / 2.0).toArray();
                double[] to = random.doubles(3, 0, 3).toArray();
                from[face / 2] = 3 * (face % 2);
                to[face / 2] = from[face / 2];
                List<LineWalk.Passage> passages =
                        LineWalk.passages(new Volume(file, 20_000), placed.apply(from), placed.apply(to));
                assertThat(passages.stream()
                                .mapToDouble(passage -> passage.leaves() - passage.enters())
                                .sum())
                        .isCloseTo(1, within(1e-6));
            }
        }
    }

    /** Each cell has nodes of its own, as in a mesh that was saved in pieces, and each is there twice. */
    @ParameterizedTest
    @MethodSource("fewSeeds")
    void repeatedCellsAndNodesCountOnce(int seed) throws IOException {
        Random random = Terrains.random(seed);
        Tetrahedra mesh = lattice(2, 0, 0.1, random);
        int corners = mesh.corners().length;
        double[] points = IntStream.range(0, 2 * corners)
                .mapToObj(i -> mesh.point(mesh.corners()[i < corners ? i : (i - corners) ^ 1]))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        try (SectionFile file =
                prepare(new Tetrahedra(points, IntStream.range(0, 2 * corners).toArray(), Map.of()), random)) {
            checkPlane(
                    new Volume(file, 20_000), mesh, new Plane(new double[] {1, 1, 1}, new double[] {0, seed % 2, 1}));
        }
    }

    private SectionFile prepare(Tetrahedra mesh, Random random) throws IOException {
        SectionWriter.write(
                folder.resolve("v"),
                SectionFile.Kind.VOLUME,
                out -> VolumeWriter.write(
                        out, mesh, 4 + random.nextInt(60), VolumeWriter.Layout.SEPARATORS, Progress.NONE));
        return SectionFile.open(folder.resolve("v"), SectionFile.Kind.VOLUME, "It");
    }

    private static void checkPlane(Volume volume, Tetrahedra mesh, Plane plane) {
        List<Integer> found = new ArrayList<>();
        PlaneWalk.section(volume, plane, slice -> found.add(slice.cell().number()));
        assertThat(found)
                .containsExactlyInAnyOrderElementsOf(
                        cells(mesh).filter(cell -> isCut(mesh, cell, plane)).toList());
    }

    private static void checkFence(Volume volume, double[] from, double[] to) {
        double[] along = {to[0] - from[0], to[1] - from[1], 0};
        if (along[0] != 0 || along[1] != 0) {
            Plane plane = new Plane(from, new double[] {-along[1], along[0], 0});
            List<Integer> expected = new ArrayList<>();
            PlaneWalk.section(volume, plane, slice -> {
                if (slice.ring().stream().anyMatch(p -> height(p, from, along) > 1e-7)
                        && slice.ring().stream().anyMatch(p -> height(p, to, along) < -1e-7)) {
                    expected.add(slice.cell().number());
                }
            });
            List<Integer> found = new ArrayList<>();
            PlaneWalk.fence(
                    volume,
                    new Coordinate(from[0], from[1]),
                    new Coordinate(to[0], to[1]),
                    slice -> found.add(slice.cell().number()));
            assertThat(found).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    /** Clips the hull of each cell by the six sides, and asks whether anything is left. */
    private static void checkBox(Volume volume, Tetrahedra mesh, double[] one, double[] other) {
        Box box = Box.empty();
        box.include(one);
        box.include(Arrays.stream(other).map(value -> value + 0.5).toArray());
        if (IntStream.range(0, 3).allMatch(axis -> box.side(axis) > 0)) {
            List<Integer> found = new ArrayList<>();
            BoxWalk.cells(volume, box, cell -> found.add(cell.number()));
            assertThat(found)
                    .containsExactlyInAnyOrderElementsOf(cells(mesh)
                            .filter(cell -> reachesInto(corners(mesh, cell), box, 0))
                            .toList());
        }
    }

    /** A line along faces may go to the cell on either side, so the oracle takes the same tiny step aside. Where that leaves the mesh, any cell that the line touches will do. */
    private static void checkLine(Volume volume, Tetrahedra mesh, double[] from, double[] to) {
        List<LineWalk.Passage> passages = LineWalk.passages(volume, from, to);
        assertThat(passages).extracting(passage -> passage.cell().number()).doesNotHaveDuplicates();
        for (double share = 0.0123; share < 1 && !Arrays.equals(from, to); share += 0.0731) {
            double at = share;
            double[] point = IntStream.range(0, 3)
                    .mapToDouble(axis -> from[axis] + at * (to[axis] - from[axis]))
                    .toArray();
            double[] aside = IntStream.range(0, 3)
                    .mapToDouble(axis -> point[axis] + Math.pow(1e-3, axis + 2))
                    .toArray();
            List<Integer> found = passages.stream()
                    .filter(passage -> passage.enters() <= at && at < passage.leaves())
                    .map(passage -> passage.cell().number())
                    .toList();
            List<Integer> holding = cells(mesh)
                    .filter(cell -> holds(corners(mesh, cell), aside))
                    .toList();
            List<Integer> touching = cells(mesh)
                    .filter(cell -> touches(corners(mesh, cell), point))
                    .toList();
            if (holding.isEmpty() && !touching.isEmpty()) {
                assertThat(found).hasSize(1).isSubsetOf(touching);
            } else {
                assertThat(found).containsExactlyElementsOf(holding);
            }
        }
    }

    /** Whether a point is in a cell or on its skin, to rounding. */
    private static boolean touches(List<double[]> corners, double[] point) {
        ToDoubleFunction<List<double[]>> size =
                part -> Math.abs(SpacePredicates.volume(part.get(0), part.get(1), part.get(2), part.get(3)));
        return IntStream.range(0, 4)
                        .mapToDouble(i -> size.applyAsDouble(with(corners, i, point)))
                        .sum()
                < size.applyAsDouble(corners) + 1e-12;
    }

    private static boolean isCut(Tetrahedra mesh, int cell, Plane plane) {
        List<double[]> corners = corners(mesh, cell);
        double[] heights = corners.stream()
                .mapToDouble(p -> height(p, plane.point(), plane.normal()))
                .sorted()
                .toArray();
        List<double[]> inPlane = corners.stream()
                .filter(p -> height(p, plane.point(), plane.normal()) == 0)
                .toList();
        return heights[0] < 0 && heights[3] > 0
                || inPlane.size() == 3
                        && (heights[3] > 0
                                || cells(mesh)
                                        .noneMatch(other -> other != cell
                                                && inPlane.stream()
                                                        .allMatch(p -> corners(mesh, other).stream()
                                                                .anyMatch(q -> Arrays.equals(p, q)))));
    }

    /** Splits a tetrahedron along an edge that crosses a side, until each piece is on one side of all six. */
    private static boolean reachesInto(List<double[]> corners, Box box, int side) {
        if (side == 6) {
            return Math.abs(SpacePredicates.volume(corners.get(0), corners.get(1), corners.get(2), corners.get(3)))
                    > 1e-14;
        }
        int axis = side / 2;
        double[] depths = corners.stream()
                .mapToDouble(p -> side % 2 == 0 ? p[axis] - box.min()[axis] : box.max()[axis] - p[axis])
                .toArray();
        int in =
                IntStream.range(0, 4).filter(i -> depths[i] > 1e-12).findFirst().orElse(-1);
        int out = IntStream.range(0, 4)
                .filter(i -> depths[i] < -1e-12)
                .findFirst()
                .orElse(-1);
        if (in < 0 || out < 0) {
            return in >= 0 && reachesInto(corners, box, side + 1);
        }
        double share = depths[in] / (depths[in] - depths[out]);
        double[] cut = IntStream.range(0, 3)
                .mapToDouble(k -> corners.get(in)[k] + share * (corners.get(out)[k] - corners.get(in)[k]))
                .toArray();
        return IntStream.of(in, out).anyMatch(replaced -> reachesInto(with(corners, replaced, cut), box, side));
    }

    private static boolean holds(List<double[]> corners, double[] point) {
        return IntStream.range(0, 4)
                        .mapToObj(i -> with(corners, i, point))
                        .map(part -> SpacePredicates.orientation(part.get(0), part.get(1), part.get(2), part.get(3)))
                        .distinct()
                        .count()
                == 1;
    }

    private static List<double[]> with(List<double[]> corners, int replaced, double[] point) {
        return IntStream.range(0, 4)
                .mapToObj(i -> i == replaced ? point : corners.get(i))
                .toList();
    }

    private static double height(double[] p, double[] origin, double[] normal) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> (p[axis] - origin[axis]) * normal[axis])
                .sum();
    }

    private static Stream<Integer> cells(Tetrahedra mesh) {
        return IntStream.range(0, mesh.count()).boxed();
    }

    private static List<double[]> corners(Tetrahedra mesh, int cell) {
        return Arrays.stream(mesh.corners(), 4 * cell, 4 * cell + 4)
                .mapToObj(mesh::point)
                .toList();
    }

    private static Tetrahedra lattice(int side, double jitter, double missing, Random random) {
        int nodes = side + 1;
        int[] strides = {1, nodes, nodes * nodes};
        double[] points = IntStream.range(0, 3 * nodes * nodes * nodes)
                .mapToDouble(i -> i / 3 / strides[i % 3] % nodes + jitter * random.nextDouble())
                .toArray();
        IntList corners = new IntList();
        for (int cube = 0; cube < side * side * side; cube++) {
            int origin = cube % side + cube / side % side * nodes + cube / side / side * nodes * nodes;
            for (int[] stairs : STAIRS) {
                if (corners.isEmpty() || random.nextDouble() >= missing) {
                    IntStream.of(0, stairs[0], stairs[0] + stairs[1], 7)
                            .forEach(bits -> corners.add(
                                    origin + (bits & 1) + (bits >> 1 & 1) * nodes + (bits >> 2) * nodes * nodes));
                }
            }
        }
        return new Tetrahedra(points, corners.toArray(), Map.of());
    }
}
