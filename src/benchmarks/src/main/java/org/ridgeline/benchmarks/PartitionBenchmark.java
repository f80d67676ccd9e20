package org.ridgeline.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.DoubleList;
import org.ridgeline.engine.geometry.Triangles;
import org.ridgeline.engine.mesh.HeightGrid;
import org.ridgeline.engine.partition.Elements;
import org.ridgeline.engine.partition.Partition;
import org.ridgeline.engine.partition.PartitionGoal;
import org.ridgeline.engine.partition.Partitioner;
import org.ridgeline.engine.triangulation.GreedyInsertion;

/** Partitions beside METIS, and the growth of the planar separator's time. */
final class PartitionBenchmark {
    private static final double IMBALANCE = 0.03;
    private static final int[] PARTS = {3, 4, 8, 16, 32, 64};
    private static final Pattern METIS_SECONDS = Pattern.compile("Partitioning:\\s+([\\d.]+)");

    private PartitionBenchmark() {}

    static void againstMetis() {
        DoubleList sizes = new DoubleList();
        DoubleList times = new DoubleList();
        for (String dem : List.of("bigtujunga.tif", "lidar_1m_utm15.tif")) {
            HeightGrid grid = Data.surface(Data.dem(dem)).heights();
            for (int vertices : new int[] {5_000, 25_000, 120_000}) {
                Triangles tin = GreedyInsertion.simplify(grid, 1, 0, vertices, Progress.NONE)
                        .triangles();
                int[] corners = tin.corners();
                Path mesh = Data.write(
                        "tin.mesh",
                        Stream.concat(
                                Stream.of(Integer.toString(tin.count())),
                                IntStream.range(0, tin.count())
                                        .mapToObj(t -> (corners[3 * t] + 1) + " " + (corners[3 * t + 1] + 1) + " "
                                                + (corners[3 * t + 2] + 1))));
                Figures.seconds(1, () -> partition(Partitioner.AUTO, tin, 8));
                for (int parts : PARTS) {
                    double ours = Figures.median(
                            3,
                            () -> Figures.cpuSecondsOnce(() -> Figures.keep(
                                    partition(Partitioner.AUTO, tin, parts).separator())));
                    double theirs = Figures.median(3, () -> metis(mesh, parts));
                    Partition own = partition(Partitioner.AUTO, tin, parts);
                    int[] labels = Data.read(Path.of(mesh + ".epart." + parts)).stream()
                            .mapToInt(Integer::parseInt)
                            .toArray();
                    int peer = new Partition(Elements.of(tin, null), labels).separator().length;
                    sizes.add((double) own.separator().length / peer);
                    times.add(ours / theirs);
                    Figures.print(
                            "%.10s %,7d vertices, %2d parts: %,5d in %.3f s (balance %.3f, %d pieces), METIS %,5d in %.3f s",
                            dem,
                            vertices,
                            parts,
                            own.separator().length,
                            ours,
                            own.balance(),
                            own.pieceCount(),
                            peer,
                            theirs);
                }
            }
        }
        summarise("separator", sizes.toArray());
        summarise("time", times.toArray());
    }

    static void separatorGrowth() {
        HeightGrid borneo = Data.surface(Data.dem("borneo_srtm3_mosaic.tif")).heights();
        for (int columns : new int[] {418, 4168}) {
            double[] window = new double[columns * borneo.rows()];
            Arrays.setAll(window, cell -> borneo.height(cell % columns, cell / columns));
            Triangles tin = new HeightGrid(columns, borneo.rows(), window, 1).triangles();
            double seconds = Figures.seconds(3, () -> partition(Partitioner.SEPARATOR, tin, 16));
            Partition parts = partition(Partitioner.SEPARATOR, tin, 16);
            Figures.print(
                    "%,d triangles in 16 parts: %.2f s, %.0f ns each; separator %,d of a bound of %,.0f; balance %.2f",
                    tin.count(),
                    seconds,
                    1e9 * seconds / tin.count(),
                    parts.separator().length,
                    4 * Math.sqrt(16.0 * tin.vertexCount()),
                    parts.balance());
        }
    }

    private static Partition partition(Partitioner method, Triangles tin, int parts) {
        Elements elements = Elements.of(tin, null);
        return method.partition(elements, PartitionGoal.ofParts(elements, parts, IMBALANCE), Progress.NONE);
    }

    /** METIS's own figure of processor time, which leaves out reading and writing. */
    private static double metis(Path mesh, int parts) {
        String printed = Programs.run("mpmetis", "-ncommon=2", "-contig", "-ufactor=30", mesh, parts);
        return Double.parseDouble(METIS_SECONDS
                .matcher(printed)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    private static void summarise(String what, double[] ratios) {
        Figures.print(
                "%s over METIS's: geometric mean %.3f, worst %.3f",
                what,
                Math.exp(Arrays.stream(ratios).map(Math::log).average().orElseThrow()),
                Arrays.stream(ratios).max().orElseThrow());
    }
}
