package org.ridgeline.engine.volume;

import static org.ridgeline.engine.volume.Cell.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.IntList;
import org.ridgeline.engine.partition.Elements;
import org.ridgeline.engine.partition.Partitioner;
import org.ridgeline.engine.partition.SeparatorTree;
import org.ridgeline.engine.storage.Blocks;
import org.ridgeline.engine.storage.SectionWriter;

/**
 * Cuts a mesh into regions of at most B cells by geometric separators, and writes each as a {@link Block}, together
 * with the neighbourhood of each of its boundary cells: the first √B that a breadth-first search from it meets. A walk
 * that reads a block so goes on for log √B cells at least before it needs another. Writing n cells takes O(n log n + n
 * √B).
 */
public final class VolumeWriter {
    public static final int USUAL_BLOCK = 1024;
    private static final double IMBALANCE = 0.05;

    private final DualGraph graph;
    private final List<int[]> regions;
    private final int neighbourhood;
    private final int[] ids;
    private final int[] lastSearch;
    private int searches;

    /** How cells are dealt to blocks. */
    public enum Layout {
        SEPARATORS,
        /** In the file's order, with no neighbourhoods: what the other is measured against. */
        AS_GIVEN
    }

    private VolumeWriter(DualGraph graph, int blockCells, Layout layout, Progress progress) {
        this.graph = graph;
        regions = layout == Layout.SEPARATORS
                ? divide(graph, blockCells, progress)
                : IntStream.iterate(0, first -> first < graph.count(), first -> first + blockCells)
                        .mapToObj(first -> IntStream.range(first, Math.min(graph.count(), first + blockCells))
                                .toArray())
                        .toList();
        neighbourhood = layout == Layout.SEPARATORS ? (int) Math.sqrt(blockCells) : 1;
        ids = new int[graph.count()];
        lastSearch = new int[graph.count()];
        for (int region = 0; region < regions.size(); region++) {
            for (int i = 0; i < regions.get(region).length; i++) {
                ids[regions.get(region)[i]] = Math.multiplyExact(region, blockCells) + i;
            }
        }
    }

    /** Returns the number of cells that were written: those that have volume and repeat no other. */
    public static int write(SectionWriter file, Tetrahedra mesh, int blockCells, Layout layout, Progress progress) {
        DualGraph graph = new DualGraph(mesh);
        if (graph.count() == 0) {
            throw new BadInputException("It has no tetrahedra with volume.");
        }
        VolumeWriter writer = new VolumeWriter(graph, blockCells, layout, progress.step(0.1, 0.8));
        Blocks.write(file, "regions", writer.regions.size(), region -> {
            progress.reached(0.8 + 0.2 * region / writer.regions.size());
            return Block.encode(
                    graph,
                    writer.withNeighbourhoods(region, blockCells),
                    writer.regions.get(region).length,
                    writer.ids);
        });
        List<String> names = List.copyOf(mesh.attributes().keySet());
        mesh.labels().forEach((name, texts) -> file.put(Volume.LABELS + names.indexOf(name), texts));
        file.put("blockCells", blockCells)
                .put("attributes", names)
                .put(
                        "wholeNumbers",
                        mesh.attributes().values().stream()
                                .mapToInt(
                                        values -> Arrays.stream(values).allMatch(value -> value == (int) value) ? 1 : 0)
                                .toArray())
                .put("bounds3d", writer.boxes(cell -> true))
                .put("surfaceBounds", writer.boxes(graph::isOnSurface))
                .put("widestCell", new double[] {
                    IntStream.range(0, graph.count())
                            .mapToDouble(
                                    cell -> writer.boxOf(IntStream.of(cell)).longestSide())
                            .max()
                            .orElseThrow()
                });
        return graph.count();
    }

    private static List<int[]> divide(DualGraph graph, int blockCells, Progress progress) {
        double[] points = graph.mesh.points();
        double[][] axes = new double[3][points.length / 3];
        IntStream.range(0, points.length).forEach(i -> axes[i % 3][i / 3] = points[i]);
        return SeparatorTree.of(
                        new Elements(4, graph.corners, axes, null),
                        Partitioner.GEOMETRIC,
                        blockCells,
                        IMBALANCE,
                        progress)
                .leaves()
                .toList();
    }

    /** A region's cells, and then the others by id. */
    private int[] withNeighbourhoods(int region, int blockCells) {
        IntPredicate isOutside = cell -> cell != NONE && ids[cell] / blockCells != region;
        int[] own = regions.get(region);
        IntStream others = Arrays.stream(own)
                .filter(cell ->
                        Arrays.stream(graph.neighbours, 4 * cell, 4 * cell + 4).anyMatch(isOutside))
                .flatMap(this::around)
                .filter(isOutside)
                .distinct()
                .boxed()
                .sorted(Comparator.comparingInt(cell -> ids[cell]))
                .mapToInt(cell -> cell);
        return IntStream.concat(Arrays.stream(own), others).toArray();
    }

    private IntStream around(int start) {
        IntList met = new IntList();
        met.add(start);
        lastSearch[start] = ++searches;
        for (int face = 0; face < 4 * met.size() && met.size() < neighbourhood; face++) {
            int cell = graph.neighbours[4 * met.get(face / 4) + face % 4];
            if (cell != NONE && lastSearch[cell] != searches) {
                lastSearch[cell] = searches;
                met.add(cell);
            }
        }
        return Arrays.stream(met.toArray());
    }

    private double[] boxes(IntPredicate chosen) {
        return regions.stream()
                .map(cells -> boxOf(Arrays.stream(cells).filter(chosen)))
                .flatMapToDouble(box -> DoubleStream.concat(Arrays.stream(box.min()), Arrays.stream(box.max())))
                .toArray();
    }

    private Box boxOf(IntStream cells) {
        Box box = Box.empty();
        cells.forEach(cell -> IntStream.range(4 * cell, 4 * cell + 4)
                .forEach(corner -> box.include(graph.mesh.point(graph.corners[corner]))));
        return box;
    }
}
