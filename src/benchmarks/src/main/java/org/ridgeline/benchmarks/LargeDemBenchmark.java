package org.ridgeline.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Whole commands on 13,600 × 7,300 floats, and on tiles of ten mirrored copies of those. The ground is as rough from cell
 * to cell as real ground: mirrored copies of Big Tujunga, shrunk in plan and in height until its cells are 1 m.
 */
final class LargeDemBenchmark {
    private static final Coordinate MIDDLE = new Coordinate(406_800.5, 3_796_349.5);
    private static final int EYE = 30;

    private static final String ROUGH = """
        import sys, numpy
        from osgeo import gdal
        dem = gdal.Open(sys.argv[1])
        heights = (dem.ReadAsArray() / dem.GetGeoTransform()[1]).astype("float32")
        large = gdal.GetDriverByName("GTiff").Create(sys.argv[2], 13600, 7300, 1, gdal.GDT_Float32,
            ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=3"])
        large.SetProjection(dem.GetProjection())
        large.SetGeoTransform([400000, 1, 0, 3800000, 0, -1])
        large.WriteArray(numpy.pad(heights, ((0, 7300 - dem.RasterYSize), (0, 13600 - dem.RasterXSize)), "reflect"))
        large = None
        """;

    private static final String TILES = """
        import os, sys
        from osgeo import gdal
        dem = gdal.Open(sys.argv[1])
        heights, place = dem.ReadAsArray(), dem.GetGeoTransform()
        for copy in range(10):
            across, down = divmod(copy, 2)
            mirrored = heights[::-1 if down else 1, ::-1 if across % 2 else 1]
            os.makedirs(f"rough/{copy}")
            for top in range(0, 7300, 1825):
                for left in range(0, 13600, 1700):
                    tile = gdal.GetDriverByName("GTiff").Create(f"rough/{copy}/{copy}_{top}_{left}.tif", 1700, 1825, 1,
                        gdal.GDT_Float32, ["COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1"])
                    tile.SetProjection(dem.GetProjection())
                    tile.SetGeoTransform([place[0] + (13600 * across + left) * place[1], place[1], 0,
                                          place[3] + (7300 * down + top) * place[5], 0, place[5]])
                    tile.WriteArray(mirrored[top:top + 1825, left:left + 1700].copy())
                    tile = None
        """;

    private LargeDemBenchmark() {}

    static void againstGdal() {
        Path dem = large();
        Programs.Usage gdal = median(() -> Programs.usage(Programs.gdalViewshed(dem, MIDDLE, EYE)));
        Figures.print("gdal_viewshed of %s, on two threads: %s", Programs.gdalVersion(), gdal);
        for (String command : List.of("visibility-raster", "viewshed", "horizon")) {
            Programs.Usage ours = median(() -> Programs.launchWith("", arguments(command, List.of(dem))));
            Figures.print(
                    "%s: %s; %.2f of its time and %.2f of its memory",
                    command, ours, ours.seconds() / gdal.seconds(), ours.megabytes() / gdal.megabytes());
        }
    }

    static void tiles() {
        if (!Files.exists(Data.scratch("rough"))) {
            Programs.python(TILES, large());
        }
        List<Path> folders = IntStream.range(0, 10)
                .mapToObj(copy -> Data.scratch("rough/" + copy))
                .toList();
        Programs.run("bash", "-c", "gdalbuildvrt -q rough.vrt rough/*/*.tif");
        Figures.print(
                "gdal_viewshed of %s on a VRT of all, on two threads: %s",
                Programs.gdalVersion(), Programs.usage(Programs.gdalViewshed(Data.scratch("rough.vrt"), MIDDLE, EYE)));
        for (String command : List.of("visibility-raster", "viewshed", "horizon")) {
            for (int copies : command.equals("visibility-raster") ? new int[] {1, 4, 6, 10} : new int[] {10}) {
                Programs.Usage usage = Programs.launchWith("-Xmx2g", arguments(command, folders.subList(0, copies)));
                double millions = copies * 13_600 * 7300 / 1e6;
                Figures.print(
                        "%s on %.0f million cells: %s; %.1f ns a cell",
                        command, millions, usage, 1e3 * usage.seconds() / millions);
            }
        }
    }

    private static Object[] arguments(String command, List<Path> dem) {
        return Stream.concat(
                        Stream.of(
                                command,
                                "--observers",
                                Data.text(MIDDLE),
                                "--observer-height",
                                EYE,
                                "-o",
                                command.endsWith("raster") ? "out.tif" : "out.gpkg",
                                "--dem"),
                        dem.stream())
                .toArray();
    }

    private static Programs.Usage median(Supplier<Programs.Usage> run) {
        return Stream.generate(run)
                .limit(5)
                .sorted(Comparator.comparingDouble(Programs.Usage::seconds))
                .toList()
                .get(2);
    }

    private static Path large() {
        Path dem = Data.scratch("rough.tif");
        if (!Files.exists(dem)) {
            Programs.python(ROUGH, Data.BIG_TUJUNGA, dem);
        }
        return dem;
    }
}
