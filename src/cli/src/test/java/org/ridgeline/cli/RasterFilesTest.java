package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.cli.Command.DEM;
import static org.ridgeline.cli.Command.assertRefused;
import static org.ridgeline.cli.Command.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.raster.RasterBand;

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
            import glob, gzip, os, shutil, tempfile
            work = tempfile.mkdtemp(dir=os.path.dirname(out)) + "/"
            def halves(folder, first="a.tif", second="b.tif", driver="GTiff"):
                os.makedirs(folder, exist_ok=True)
                save(voids(-1)[:, :21].copy(), "Float32", path=folder + "/" + first, driver=driver, nodata=-1)
                save(cells[:, 20:].copy(), "Float32", path=folder + "/" + second, driver=driver, transform=[500600, 30, 0, 4000900, 0, -30])
            def zipped():
                os.rename(shutil.make_archive(work[:-1], "zip", work), out)
            def gzipped():
                open(out, "wb").write(gzip.compress(open(out[:-3], "rb").read()))
                os.remove(out[:-3])
            def xyz(form, header="", path=out, by=None):
                rows = [(500015 + 30 * c, 4000885 - 30 * r, z) for (r, c), z in numpy.ndenumerate(cells) if z == z]
                open(path, "w").write(header + "".join(form.format(*row) + "\\n" for row in sorted(rows, key=by)))
            def note(path, band=""):
                srs = osr.GetUserInputAsWKT("EPSG:32616")
                open(path + ".aux.xml", "w").write(f"<PAMDataset><SRS>{srs}</SRS><PAMRasterBand band='1'>{band}</PAMRasterBand></PAMDataset>")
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
                "dem.zip||os.mkdir(work + 'in'); save(cells, 'Float32', path=work + 'in/höhe.TIF'); open(work + 'readme.txt', 'w').write('x'); zipped()",
                "dem.zip||save(voids(7), 'Float32', 'PROFILE=BASELINE TFW=YES', nodata=7, path=work + 'a.tif'); zipped()",
                "dem.zip||halves(work, 'a.asc', 'b.asc', 'AAIGrid'); zipped()",
                "dem.zip||halves(work); save(cells * 0 + 1, 'Byte', path=work + 'a_MSK.tif'); zipped()",
                "dem.zip|--crs EPSG:32616|xyz('{} {} {}', path=work + 'a.txt'); open(work + 'readme.txt', 'w').write('x'); zipped()",
                "dem.zip:b||save(cells * 2, 'Float32', path=work + 'a.tif'); save(cells, 'Float32', path=work + 'b.tif'); out = out[:-2]; zipped()",
                "dem.tif.gz||save(voids(7), 'Float32', 'PROFILE=BASELINE', nodata=7, path=out[:-3]); gzipped()",
                "dem.asc.gz||save(voids(7), 'Float32', driver='AAIGrid', nodata=7, path=out[:-3]); gzipped()",
                "dem.xyz|--crs EPSG:32616|xyz('{} {} {}')",
                "dem.xyz|--crs EPSG:32616|xyz('{1};{0};{2}', 'Northing;Easting;Height\\n', by=lambda row: row[2])",
                "dem.xyz.gz||xyz('{},{},{}', 'X,Y,Z\\n', path=out[:-3]); note(out[:-3]); gzipped()",
                "dem.asc||save(4 * voids(101) - 400, 'Int16', driver='AAIGrid'); os.remove(out[:-3] + 'prj'); note(out, '<NoDataValue>4</NoDataValue><Scale>0.25</Scale><Offset>100</Offset>')",
                "dem.asc||d = save(voids(0), 'Int16', driver='AAIGrid'); d.CreateMaskBand(2); d.GetRasterBand(1).GetMaskBand().WriteArray(255 * (voids(0) > 0)); d = None",
                "dem.tif||save(cells, 'Float32', 'COMPRESS=LERC')",
                "dem.tif||save(cells, 'Float32', 'COMPRESS=LZMA')",
                "dem.img||save(voids(7), 'Float32', driver='HFA', nodata=7)",
                "dem.bil||save(voids(-32768), 'Int16', driver='EHdr', nodata=-32768)",
                "dem.nc||save(voids(7), 'Float32', driver='netCDF', nodata=7)",
                "dem.nc:Band2||save(numpy.stack([cells * 0, cells]), 'Float32', driver='netCDF', path=out[:-6])",
                "dem.gpkg||save(voids(7), 'Float32', driver='GPKG', nodata=7)",
                "dem.vrt||halves(work); gdal.BuildVRT(out, glob.glob(work + '*.tif')[::-1], VRTNodata=-1).FlushCache()",
                "dem.zip||save(voids(7), 'Int16', driver='EHdr', nodata=7, path=work + 'a.bil'); save(cells, 'Byte', path=work + 'preview.tif'); zipped()",
                "tiles||halves(out, 'a.img', 'b.img', 'HFA')",
                "tiles||halves(out); save(cells * 0 + 1, 'Byte', path=out + '/0_water.tif'); save(cells * 0 + 2, 'Float32', path=out + '/0_HEM.tif')",
                "tiles||halves(out); save(numpy.where(numpy.arange(40) < 9, voids(-9999), -9999), 'Float32', path=out + '/0.tif')",
                "tiles||halves(out); os.rename(out + '/b.tif', work + 'b.tif'); out += '/b.zip'; zipped()",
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
    void overlappingTilesThatDisagreeAreReported() {
        String saving = CLEAN + "halves(out); save(cells + float(sys.argv[3]), 'Float32', path=out + '/c.tif')";
        Path tiles = folder.resolve("tiles");
        Gdal.run(saving, DEM, tiles, 0.5);
        assertThat(succeed("triangulate --dem", tiles, "-o", folder.resolve("tin.csv"))
                        .err())
                .contains("a.tif and", "c.tif overlap, and disagree in 629 of the 629 cells");
        Gdal.run(saving, DEM, tiles, 48);
        assertRefused("not the same ground", "triangulate --dem", tiles, "-o", folder.resolve("tin.csv"));
    }

    @Test
    void earlierResultsInAFolderAreNotGround() {
        Path tiles = folder.resolve("tiles");
        Gdal.run(CLEAN + "halves(out)", DEM, tiles);
        double[] before = lengths(tiles, "");
        for (int run = 0; run < 2; run++) {
            succeed("visibility-raster --observers 500020,4000880 --dem", tiles, "-o", tiles.resolve("0.tif"));
        }
        Gdal.run(
                CLEAN
                        + "d = save(cells * 0, 'Float32'); d.SetMetadataItem('TIFFTAG_SOFTWARE', 'Ridgeline 9'); d = None",
                DEM,
                tiles.resolve("1.tif"));
        assertThat(lengths(tiles, "")).containsExactly(before);
    }

    @Test
    void aResultOfTheFirstReleaseIsKnownByItsTags() throws IOException {
        Files.copy(Command.ROOT.resolve("src/cli/src/test/resources/formats/result-0.1.tif"), folder.resolve("a.tif"));
        assertRefused("a.tif (a result of Ridgeline)", "triangulate --dem", folder, "-o", folder.resolve("tin.csv"));
    }

    /** As Copernicus's: placed by their centres, and with a wider step north of 50°. A plane stays that plane. */
    @Test
    void tilesWithOtherStepsAreResampled() {
        Gdal.run(CLEAN + """
                def tile(name, columns, step, top):
                    east, north = numpy.meshgrid(step * numpy.arange(columns), top - numpy.arange(20))
                    corner = [10 - step / 7200, step / 3600, 0, 50 + (top + 0.5) / 3600, 0, -1 / 3600]
                    save(500 + 2 * east + 3 * north, "Float32", transform=corner, path=out + name, crs="EPSG:4326")
                tile("/N49.tif", 30, 1, 0); tile("/N50.tif", 20, 1.5, 20)
                """, DEM, folder);
        List<String> warnings = new ArrayList<>();
        try (InputFiles files = new InputFiles(warnings::add)) {
            RasterBand pixels = new RasterBand(files.raster(new DataFile(folder, null)));
            float[] cells = pixels.readAll();
            assertThat(pixels.rows()).isEqualTo(40);
            for (int row = 0; row < 40; row++) {
                for (int column = 0; column < 29; column++) {
                    assertThat(cells[row * pixels.columns() + column])
                            .isCloseTo(500 + 2 * column + 3 * (20 - row), within(1e-3f));
                }
            }
        }
        assertThat(warnings).singleElement().asString().contains("resampled", "N50.tif");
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
            float[] read = new RasterBand(
                            files.raster(new DataFile(Command.shared("data/saved-by-others/" + name), null)))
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
