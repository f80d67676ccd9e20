package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A DEM whose heights go to a file, and whose counts stay packed, gives what one in memory does. */
@Tag("slow")
class LargeDemTest {
    @TempDir
    Path folder;

    @Test
    void tilesThatDoNotFitInTheHeapGiveTheSameRasterAndPolygons() throws IOException {
        Gdal.run("""
        import numpy, os
        os.chdir(sys.argv[1])
        os.mkdir("tiles")
        y, x = numpy.mgrid[:3000, :3300]
        z = 40 * numpy.sin(x / 170) * numpy.cos(y / 230) + x / 50
        z[700:790, 1000:1300] = -9999
        for top, left in numpy.ndindex(3, 3):
            tile = gdal.GetDriverByName("GTiff").Create(f"tiles/{top}{left}.tif", 1100, 1000, 1, gdal.GDT_Float64)
            tile.SetProjection("EPSG:32616")
            tile.SetGeoTransform([5e5 + 1100 * left, 1, 0, 4e6 - 1000 * top, 0, -1])
            tile.GetRasterBand(1).SetNoDataValue(-9999)
            tile.WriteArray(z[1000 * top:, 1100 * left:][:1000, :1100].copy())
            tile = None
        """, folder);
        String inputs =
                " --dem " + folder.resolve("tiles") + " --observers 501500,3998700;502100,3998000 --azimuth-to 300 -o ";
        for (String command :
                List.of("visibility-raster" + inputs + folder + "/%s.tif", "viewshed" + inputs + folder + "/%s.csv")) {
            Command.succeed(command.formatted("roomy"));
            succeedIn("128m", command.formatted("tight"));
        }
        assertThat(folder.resolve("tight.tif")).hasSameBinaryContentAs(folder.resolve("roomy.tif"));
        assertThat(folder.resolve("tight.csv")).hasSameTextualContentAs(folder.resolve("roomy.csv"));
        assertThat(Gdal.run(
                        "import numpy\ncells = gdal.Open(sys.argv[1]).ReadAsArray()\nprint(*numpy.unique(cells), (cells == -9999).sum())",
                        folder.resolve("tight.tif")))
                .isEqualTo("-9999 -1 0 1 2 27000");
    }

    @Test
    void distancesThatDoNotFitInTheHeapAreWrittenAFewTilesAtATime() throws IOException {
        Gdal.run("""
        import numpy
        dem = gdal.GetDriverByName("GTiff").Create(sys.argv[1], 2048, 2048, 1, gdal.GDT_Float32)
        dem.SetProjection("EPSG:32616")
        dem.SetGeoTransform([5e5, 1, 0, 4e6, 0, -1])
        dem.WriteArray(numpy.random.default_rng(1).random((2048, 2048)))
        dem = None
        """, folder.resolve("rough.tif"));
        Command.succeed("prepare-terrain --dem %1$s/rough.tif -o %1$s/rough.rter".formatted(folder));
        String command = "geodesic-distance --terrain " + folder
                + "/rough.rter --sources 501000,3999000 --method dijkstra -o " + folder + "/%s.tif";
        Command.succeed(command.formatted("roomy"));
        succeedIn("80m", command.formatted("tight"));
        assertThat(folder.resolve("tight.tif")).hasSameBinaryContentAs(folder.resolve("roomy.tif"));
    }

    private static void succeedIn(String heap, String command) throws IOException {
        String[] words = ("-Xmx" + heap + " " + Main.class.getName() + " " + command).split(" ", 0);
        Process tight = Command.java(words).redirectErrorStream(true).start();
        String said = new String(tight.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(tight.onExit().join().exitValue()).as(said).isZero();
    }
}
