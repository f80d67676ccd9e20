package org.ridgeline.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.engine.storage.SectionFile.Kind;
import org.ridgeline.engine.storage.SectionWriter;
import org.ridgeline.engine.volume.LineWalk;
import org.ridgeline.engine.volume.Tetrahedra;
import org.ridgeline.engine.volume.Volume;
import org.ridgeline.engine.volume.VolumeWriter;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.crs.Crs;
import org.ridgeline.process.definition.Run;

/** Reads per cell on TetGen meshes of a cube, beside the same cells in TetGen's order. */
final class VolumeBenchmark {
    private static final int PROBES = 10;
    private static final long CACHE = 16 << 20;
    private static final String CUBE = """
            8 3 0 0
            1 0 0 0\n2 1000 0 0\n3 1000 1000 0\n4 0 1000 0\n5 0 0 1000\n6 1000 0 1000\n7 1000 1000 1000\n8 0 1000 1000
            6 0
            4 1 2 3 4\n4 5 6 7 8\n4 1 2 6 5\n4 2 3 7 6\n4 3 4 8 7\n4 4 1 5 8
            0
            0""";

    private VolumeBenchmark() {}

    static void reads() {
        Tetrahedra small = cube(9000);
        Figures.print(
                "%,d cells: %.0f bytes each",
                small.count(),
                (double) write(small, VolumeWriter.USUAL_BLOCK, VolumeWriter.Layout.SEPARATORS) / small.count());
        Tetrahedra mesh = cube(900);
        for (int block : new int[] {256, 4096, VolumeWriter.USUAL_BLOCK}) {
            write(mesh, block, VolumeWriter.Layout.AS_GIVEN);
            double theirs = readsPerCell();
            long start = System.nanoTime();
            long bytes = write(mesh, block, VolumeWriter.Layout.SEPARATORS);
            double seconds = (System.nanoTime() - start) / 1e9;
            double ours = readsPerCell();
            Figures.print(
                    "%,d cells, B = %d: %.0f bytes each, prepared in %.0f s; %.3f reads per cell, 1 / log4 B = %.2f, in TetGen's order %.3f: %.1f times fewer",
                    mesh.count(),
                    block,
                    (double) bytes / mesh.count(),
                    seconds,
                    ours,
                    Math.log(4) / Math.log(block),
                    theirs,
                    theirs / ours);
        }
        Data.write("hole.csv", Stream.of("WKT", "\"LINESTRING Z (10 20 1000, 900 800 0)\""));
        Programs.inHeap(
                "a probe", 128, "volume-probe", "--volume", "cube.rvol", "--path", "hole.csv", "-o", "cells.gpkg");
        Programs.inHeap(
                "a section",
                128,
                "volume-section",
                "--volume",
                "cube.rvol",
                "--point",
                "500,500,500",
                "--normal",
                "1,2,3",
                "-o",
                "cells.gpkg");
        Programs.inHeap(
                "a box of an eighth",
                128,
                "volume-box",
                "--volume",
                "cube.rvol",
                "--box",
                "100,100,100,600,600,600",
                "-o",
                "cells.gpkg");
    }

    private static Tetrahedra cube(int largestCell) {
        Programs.run("tetgen", "-pqQFa" + largestCell, Data.write("cube.smesh", CUBE.lines()));
        try (InputFiles files = new InputFiles(warning -> {})) {
            return files.mesh(new DataFile(Data.scratch("cube.1.ele"), null), new Run("mesh", null));
        }
    }

    private static long write(Tetrahedra mesh, int block, VolumeWriter.Layout layout) {
        try {
            SectionWriter.write(Data.scratch("cube.rvol"), Kind.VOLUME, out -> {
                Crs.write(null, out);
                VolumeWriter.write(out, mesh, block, layout, Progress.NONE);
            });
            return Files.size(Data.scratch("cube.rvol"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Each probe starts with an empty cache. What it takes to find its start is left out, as the paper does, since in
     * TetGen's order that is a read of every block.
     */
    private static double readsPerCell() {
        Random random = new Random(1);
        long reads = 0;
        long cells = 0;
        try (SectionFile file = SectionFile.open(Data.scratch("cube.rvol"), Kind.VOLUME, "It")) {
            Volume finder = new Volume(file, Long.MAX_VALUE - 1);
            for (int probe = 0; probe < PROBES; probe++) {
                List<LineWalk.Passage> passages = LineWalk.passages(
                        finder,
                        random.doubles(3, 0, 1000).toArray(),
                        random.doubles(3, 0, 1000).toArray());
                Volume cold = new Volume(file, CACHE);
                passages.forEach(passage -> cold.cell(passage.cell().id()));
                reads += cold.blocksRead();
                cells += passages.size();
            }
        }
        return (double) reads / cells;
    }
}
