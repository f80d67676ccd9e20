package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.cli.Command.DEM;
import static org.ridgeline.cli.Command.assertRefused;
import static org.ridgeline.cli.Command.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.formats.DataFile;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.process.terrain.Pixels;

/** One DEM, saved in many ways by GDAL, gives one answer. */
class RasterFilesTest {
    private static final String CLEAN = """
            clean = gdal.Translate("", sys.argv[1], format="MEM", srcWin=[100, 100, 40, 30], outputSRS="EPSG:32616",
                                   outputBounds=[500000, 4000900, 501200, 4000000])
            cells, out = clean.ReadAsArray().astype("float64"), sys.argv[2]
            cells[3, 4] = float("nan")
            def save(values, kind, options="", transform=clean.GetGeoTransform(), driver="GTiff", nodata=None, path=out, crs="EPSG:32616"):
                image = gdal.GetDriverByName("MEM").Create("", values.shape[-1], values.shape[-2], values.size // values.shape[-1] // values.shape[-2], gdal.GetDataTypeByName(kind))
                image.SetGeoTransform(transform)
                image.SetProjection(osr.GetUserInputAsWKT(crs))
                image.WriteArray(values)
                if nodata is not None:
                    image.GetRasterBand(1).SetNoDataValue(nodata)
                return gdal.GetDriverByName(driver).CreateCopy(path, image, options=options.split())
            import numpy
            def voids(value):
                return numpy.where(numpy.isnan(cells), value, cells)
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "dem.TIF||save(voids(-32768), 'Int16', 'TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16 COMPRESS=LZW PREDICTOR=2 ENDIANNESS=BIG', nodata=-32768)",
                "dem.tif||save(cells, 'Float32', 'BIGTIFF=YES COMPRESS=ZSTD PREDICTOR=3')",
                "dem.tif||save(voids(float('-inf')), 'Float32', 'COMPRESS=DEFLATE PREDICTOR=3', driver='COG')",
                "dem.tif||save(voids(32767), 'Int16')",
                "dem.tif||save(voids(-32768), 'Int32', 'SPARSE_OK=YES')",
                "dem.tif||save(voids(-3.4e38), 'Float32')",
                "dem.tif||save(voids(4e9), 'UInt32', nodata=4e9)",
                "dem.tif||save(voids(7), 'Float32', 'PROFILE=BASELINE', nodata=7)",
                "dem.tif|--crs EPSG:32616|save(cells, 'Float32', 'PROFILE=BASELINE TFW=YES').FlushCache(); import os; os.remove(out + '.aux.xml')",
                "dem.tif||clean.SetMetadataItem('AREA_OR_POINT', 'Point'); d = save(cells, 'Float32'); d.SetMetadataItem('AREA_OR_POINT', 'Point'); d.SetGeoTransform(clean.GetGeoTransform()); d = None",
                "dem.tif||save(cells[::-1].copy(), 'Float64', transform=[500000, 30, 0, 4000000, 0, 30])",
                "dem.tif|--band 2|save(numpy.stack([cells * 0, cells]), 'Float32')",
                "dem.tif||d = save((cells - 100) * 4, 'Float32'); d.GetRasterBand(1).SetScale(0.25); d.GetRasterBand(1).SetOffset(100); d = None",
                "dem.tif||d = save(cells / 0.3048, 'Float64'); d.GetRasterBand(1).SetUnitType('ft'); d = None",
                "dem.tif||save(cells * 3937 / 1200, 'Float64', crs='EPSG:32616+6360')",
                "dem.tif|--z-unit foot|save(cells / 0.3048, 'Float64')",
                "dem.tif||save(cells, 'Float32', 'GEOTIFF_KEYS_FLAVOR=ESRI_PE', crs='+proj=tmerc +lon_0=-87 +k=0.9996 +x_0=500000 +datum=WGS84')",
                "dem.ASC||save(voids(-9999), 'Float32', driver='AAIGrid', nodata=-9999)",
                "tiles||import os; os.mkdir(out); save(cells[:, :21].copy(), 'Float32', path=out + '/a.tif'); save(cells[:, 20:].copy(), 'Int16', path=out + '/b.asc', driver='AAIGrid', transform=[500600, 30, 0, 4000900, 0, -30])"
            })
    void givesTheSameDistances(String name, String flags, String saving) {
        Gdal.run(CLEAN + "save(cells, 'Float64')", DEM, folder.resolve("clean.tif"));
        Gdal.run(CLEAN + saving, DEM, folder.resolve(name));
        assertThat(lengths(folder.resolve(name), flags == null ? "" : flags + " "))
                .containsExactly(lengths(folder.resolve("clean.tif"), ""), within(1e-6));
    }

    @Test
    void tilesThatDoNotFitSaySo() {
        Gdal.run(
                CLEAN
                        + "save(cells, 'Float32'); save(cells, 'Float32', path=out + 'f', transform=[501210, 30, 0, 4000900, 0, -30])",
                DEM,
                folder.resolve("a.tif"));
        assertRefused(
                "off that grid",
                "triangulate --dem",
                folder.resolve("a.tif"),
                folder.resolve("a.tiff"),
                "-o",
                folder.resolve("tin.csv"));
    }

    @Test
    void aGridWithDecimalCommasAndNoCrsIsRead() throws IOException {
        Path grid = Files.writeString(
                folder.resolve("g.asc"),
                "NCOLS 2\r\nNROWS 2\r\nXLLCENTER 5000,5\r\nYLLCENTER 0\r\nCELLSIZE 4,0\r\n3,0 3,0\r\n0 0\r\n");
        assertThat(succeed(
                                "geodesic-path --sources 5000.5,0 --targets 5000.5,4 --dem",
                                grid,
                                "-o",
                                folder.resolve("path.csv"))
                        .err())
                .contains("names no CRS");
        assertThat(Command.number(Command.read(folder.resolve("path.csv")).get(0), "length"))
                .isCloseTo(5, within(1e-9));
        Files.writeString(grid, "ncols 2 nrows 2 xllcorner 8 yllcorner 47 cellsize 0.001 1 2 3 4");
        assertRefused("Give --crs", "triangulate --dem", grid, "-o", folder.resolve("tin.csv"));
        Files.writeString(grid, "ncols 40000 nrows 40000 xllcorner 8 yllcorner 47 cellsize 30 1 2 3 4");
        assertRefused("it has only 4", "triangulate --dem", grid, "-o", folder.resolve("tin.csv"));
    }

    @ParameterizedTest
    @CsvSource({
        "whitebox_point_nonsquare.tif, 44556",
        "undeclared_nodata_lzw_esri.tif, 173",
        "rotated_point.tif, 400",
        "tfw_prj_sidecar.tif, 144",
        "zstd_pred2_tiled.tif, 780",
        "dem_no_georef.tif, 16132"
    })
    void filesThatOthersSavedHaveTheCellsThatGdalFinds(String name, long cells) {
        try (InputFiles files = new InputFiles(warning -> {})) {
            float[] read = new Pixels(files.raster(new DataFile(Command.shared("data/saved-by-others/" + name), null)))
                    .readAll();
            assertThat(IntStream.range(0, read.length)
                            .filter(cell -> Math.abs(read[cell]) < 1e30)
                            .count())
                    .isEqualTo(cells);
        }
    }

    /** One path passes the void, and one crosses the whole grid. */
    private double[] lengths(Path dem, String flags) {
        succeed(
                "geodesic-path --sources 500020,4000880 --targets 500250,4000700;501180,4000020 " + flags + "--dem",
                dem,
                "-o",
                folder.resolve("paths.csv"));
        return Command.read(folder.resolve("paths.csv")).stream()
                .mapToDouble(row -> Command.number(row, "length"))
                .toArray();
    }
}
