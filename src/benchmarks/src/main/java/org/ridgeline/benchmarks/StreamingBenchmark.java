package org.ridgeline.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.PagePool;
import org.ridgeline.engine.geodesic.GeodesicMethod;
import org.ridgeline.engine.geodesic.front.FrontQuery;
import org.ridgeline.engine.geodesic.mesh.Streaming;
import org.ridgeline.engine.geodesic.mesh.WalkableMesh;
import org.ridgeline.engine.geodesic.streaming.BlockedGrid;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.storage.SectionFile;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.raster.RasterBand;

/** Searches over prepared terrains in little memory, beside the same in memory. */
final class StreamingBenchmark {
    private static final Path PYRENEES = Data.dem("pyrenees_srtm3_mosaic.tif");
    private static final List<GeodesicMethod> FAST = List.of(GeodesicMethod.DIJKSTRA, GeodesicMethod.FAST_MARCHING);
    private static final long POOL = 12_000_000;

    private StreamingBenchmark() {}

    static void terrains() {
        Programs.inHeap(
                "preparing 5.8 million triangles", 128, "prepare-terrain", "--dem", PYRENEES, "-o", "pyrenees.rter");
        GridSurface grid = Data.surface(PYRENEES);
        int columns = grid.heights().columns();
        int rows = grid.heights().rows();
        BlockedGrid blocks =
                new BlockedGrid(SectionFile.open(Data.scratch("pyrenees.rter"), SectionFile.Kind.TERRAIN, "It"));
        for (GeodesicMethod method : FAST) {
            Consumer<WalkableMesh> search = mesh -> method.solve(
                    FrontQuery.toAllVertices(GeodesicBenchmark.cell(grid, mesh, columns / 4, rows / 2)), Progress.NONE);
            double held = Figures.seconds(3, () -> search.accept(WalkableMesh.of(grid)));
            for (Streaming.Order order : List.of(Streaming.Order.FRONTIER, Streaming.Order.SPIRAL)) {
                Supplier<WalkableMesh> streamed = () -> blocks.mesh(grid, new Streaming(new PagePool(POOL), order));
                double seconds = Figures.seconds(3, () -> search.accept(streamed.get()));
                WalkableMesh mesh = streamed.get();
                search.accept(mesh);
                Figures.print(
                        "%s, %s: %.2f s, %.2f of the time in memory; %s",
                        method, order, seconds, seconds / held, describe(mesh.streaming()));
            }
        }
        for (Streaming.Order order : Streaming.Order.values()) {
            WalkableMesh mesh = blocks.mesh(grid, new Streaming(new PagePool(8 * POOL), order));
            GeodesicMethod.DIJKSTRA.solve(
                    FrontQuery.toTargets(
                            GeodesicBenchmark.cell(grid, mesh, columns / 4, rows / 4),
                            GeodesicBenchmark.cell(grid, mesh, columns / 2, rows / 2)),
                    Progress.NONE);
            Figures.print("A* over a quarter of it, %s: %s", order, describe(mesh.streaming()));
        }
        for (String method : List.of("dijkstra", "fastMarching")) {
            distances(method + " to every vertex", "pyrenees.rter", method);
        }
        Programs.inHeap(
                "an exact path across it",
                256,
                "geodesic-path",
                "--terrain",
                "pyrenees.rter",
                "--sources",
                corner(0.02),
                "--targets",
                corner(0.98),
                "-o",
                "path.gpkg");
    }

    static void largeTerrain() {
        Programs.run(
                "gdal_translate",
                "-outsize",
                "296%",
                "296%",
                "-r",
                "cubic",
                "-ot",
                "Float32",
                "-co",
                "TILED=YES",
                PYRENEES,
                "resampled.tif");
        Programs.inHeap(
                "preparing 50 million triangles",
                128,
                "prepare-terrain",
                "--dem",
                "resampled.tif",
                "-o",
                "resampled.rter");
        distances("dijkstra to all their vertices", "resampled.rter", "dijkstra");
        distances("fastMarching to all their vertices", "resampled.rter", "fastMarching");
    }

    private static void distances(String what, String terrain, String method) {
        Programs.inHeap(
                what,
                128,
                "geodesic-distance",
                "--terrain",
                terrain,
                "--sources",
                corner(0.4),
                "--method",
                method,
                "-o",
                "far.tif",
                "--report",
                "run.json");
        Data.read(Data.scratch("run.json")).stream()
                .filter(line -> line.contains("peakCacheBytes"))
                .forEach(line -> Figures.print("%s", line));
    }

    /** A point a share of the way along the diagonal. */
    private static String corner(double share) {
        try (InputFiles files = new InputFiles(warning -> {})) {
            Envelope bounds = new RasterBand(files.raster(new DataFile(PYRENEES, null))).bounds();
            return (bounds.getMinX() + share * bounds.getWidth()) + ","
                    + (bounds.getMinY() + share * bounds.getHeight());
        }
    }

    private static String describe(Streaming streaming) {
        return String.format(
                Locale.ROOT,
                "at most %.1f MB and %,d vertices loaded, %,d blocks read",
                streaming.pool().peak() / 1e6,
                streaming.peakVertices(),
                streaming.blocksRead());
    }
}
