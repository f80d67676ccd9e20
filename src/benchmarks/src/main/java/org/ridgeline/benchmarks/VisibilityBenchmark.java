package org.ridgeline.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.engine.Cluster;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.mesh.GridSurface;
import org.ridgeline.engine.visibility.Viewpoint;
import org.ridgeline.engine.visibility.horizon.Horizon;
import org.ridgeline.engine.visibility.horizon.HorizonStrategy;
import org.ridgeline.engine.visibility.raster.RasterCells;
import org.ridgeline.engine.visibility.raster.RasterObserver;
import org.ridgeline.engine.visibility.raster.VisibilityRaster;
import org.ridgeline.engine.visibility.viewshed.Viewshed;

/** The warm engine's viewsheds and horizons, and GDAL's viewsheds within its own process. Eyes are 10 m over random cells, on a curved Earth. */
final class VisibilityBenchmark {
    static final int EYE = 10;
    private static final int FEW = 10;
    private static final int MANY = 200;
    private static final String GDAL_VIEWSHED = """
            import sys, time
            from osgeo import gdal
            dem = gdal.GetDriverByName("MEM").CreateCopy("", gdal.Open(sys.argv[1]))
            eyes = [[float(v) for v in line.split(",")] for line in list(open(sys.argv[2]))[1:]]
            start = time.perf_counter()
            for x, y in eyes:
                gdal.ViewshedGenerate(dem.GetRasterBand(1), "MEM", "", [], x, y, 10, 0, 1, 0, 0, -1, 6 / 7, gdal.GVM_Edge, 0)
            print((time.perf_counter() - start) / len(eyes))
            """;

    private VisibilityBenchmark() {}

    static void viewshed() {
        GridSurface grid = Data.surface(Data.BIG_TUJUNGA);
        List<Coordinate> cells = Data.cells(grid, FEW);
        double ours =
                Figures.seconds(9, () -> cells.forEach(cell -> Viewshed.of(grid, eyeOver(cell), 0, Progress.NONE)))
                        / FEW;
        Figures.print("engine: polygons %.1f ms per observer", 1e3 * ours);
    }

    static void horizon() {
        GridSurface grid = Data.surface(Data.BIG_TUJUNGA);
        List<Coordinate> cells = Data.cells(grid, FEW);
        double ours = Figures.seconds(
                        9,
                        () -> cells.forEach(cell -> {
                            Horizon horizon = Horizon.of(grid, eyeOver(cell), Progress.NONE);
                            horizon.ridges(0);
                            IntStream.range(0, 3600).forEach(step -> horizon.toward(step / 10.0, 0));
                        }))
                / FEW;
        Figures.print("engine: lines and 3,600 angles %.1f ms per observer", 1e3 * ours);
    }

    static void count() {
        GridSurface grid = Data.surface(Data.BIG_TUJUNGA);
        List<Coordinate> cells = Data.cells(grid, MANY);
        List<RasterObserver> observed =
                cells.stream().map(cell -> new RasterObserver(eyeOver(cell), 0)).toList();
        Runnable count = () -> VisibilityRaster.count(RasterCells.of(grid), observed, Progress.NONE);
        double one = Figures.seconds(5, count) / MANY;
        Figures.useThreads(2);
        double two = Figures.seconds(5, count) / MANY;
        Path eyes = Data.csv("eyes.csv", cells);
        double gdal =
                Figures.median(3, () -> Double.parseDouble(Programs.python(GDAL_VIEWSHED, Data.BIG_TUJUNGA, eyes)));
        Figures.print(
                "engine: count %.2f ms per observer, GDAL in memory %.2f ms: %.2f of its time",
                1e3 * one, 1e3 * gdal, one / gdal);
        Figures.print("two threads %.2f ms: %.2f times as fast as one", 1e3 * two, one / two);
    }

    static void strategies() {
        GridSurface grid = Data.surface(Data.BIG_TUJUNGA);
        List<Coordinate> cells = Data.cells(grid, 3);
        for (HorizonStrategy strategy : HorizonStrategy.values()) {
            Figures.useThreads(1);
            long start = System.nanoTime();
            HorizonStrategy.Finder finder = strategy.prepare(grid, Cluster.THREADS, Progress.NONE);
            double preparation = (System.nanoTime() - start) / 1e9;
            Runnable all = () -> cells.forEach(cell -> finder.find(eyeOver(cell), Progress.NONE));
            double one = Figures.seconds(3, all) / cells.size();
            Figures.useThreads(2);
            double two = Figures.seconds(3, all) / cells.size();
            Figures.print(
                    "%-10s prepared in %.2f s; %.1f ms per viewpoint on one thread, %.1f ms on two",
                    strategy, preparation, 1e3 * one, 1e3 * two);
        }
    }

    static void memory() {
        Programs.inHeap(
                "a viewshed on 10 million cells",
                512,
                "viewshed",
                "--dem",
                Data.dem("borneo_srtm3_mosaic.tif"),
                "--observers",
                "113.9,0.9",
                "--observer-height",
                EYE,
                "-o",
                "seen.gpkg");
        Programs.inHeap(
                "a count of 5,000 observers",
                512,
                "visibility-raster",
                "--dem",
                Data.BIG_TUJUNGA,
                "--observers",
                Data.csv("eyes.csv", Data.cells(Data.surface(Data.BIG_TUJUNGA), 5000)),
                "--observer-height",
                EYE,
                "-o",
                "count.tif");
    }

    static Viewpoint eyeOver(Coordinate cell) {
        return new Viewpoint(cell.x, cell.y, cell.getZ() + EYE, Double.POSITIVE_INFINITY, Viewpoint.earthDrop(1.0 / 7));
    }
}
