package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.process.raster.Assumed;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.process.raster.RasterBand;

/** Whatever gdal_translate makes of a DEM has the heights, places and unit that GDAL reads back. */
class TranslatedRastersTest {
    /** Beside each file that it names, it leaves the metres in its unit, and then x, y and the height of each cell. */
    private static final String SAVING = """
            import itertools, numpy, os
            gdal.PushErrorHandler("CPLQuietErrorHandler")
            made = itertools.count()
            NORTH_UP, SOUTH_UP, TURNED = [5e5, 10, 0, 5e6, 0, -20], [5e5, 10, 0, 5e6, 0, 20], [5e5, 8, 6, 5e6, 6, -8]
            SCALES = ["", "-a_scale 0.01 -a_offset 50", "-a_scale -0.5", "-a_offset -1000 -a_nodata 107"]
            def translate(extension, options, grid=NORTH_UP, cells=100 + numpy.arange(12).reshape(3, 4)):
                stem = f"{sys.argv[1]}/{next(made)}"
                source = gdal.GetDriverByName("GTiff").Create(stem + "s.tif", *cells.shape[::-1], 1, gdal.GDT_Int16)
                source.SetGeoTransform(grid)
                source.GetRasterBand(1).WriteArray(cells)
                source = None
                gdal.Translate(f"{stem}.{extension}", stem + "s.tif", options=options).FlushCache()
                return f"{stem}.{extension}", f"{options} {grid}"
            def expect(path, label):
                image = gdal.Open(path)
                band, grid = image.GetRasterBand(1), image.GetGeoTransform()
                heights = band.ReadAsArray().astype("float64") * (band.GetScale() or 1) + (band.GetOffset() or 0)
                heights[band.GetMaskBand().ReadAsArray() == 0] = numpy.nan
                rows, columns = numpy.indices(heights.shape) + 0.5
                cells = numpy.dstack([grid[i] + grid[i + 1] * columns + grid[i + 2] * rows for i in (0, 3)] + [heights])
                crs = image.GetSpatialRef()
                unit = crs.GetTargetLinearUnits("VERT_CS") if crs and crs.IsVertical() else numpy.nan
                numpy.append(unit, cells).astype(">f8").tofile(path + ".cells")
                print(os.path.basename(path), label)
            """;

    @TempDir
    Path folder;

    @Test
    void geoTiffsWithEveryKindOfScaleAndPlace() throws IOException {
        assertAsInGdal(432, """
                systems = ["25832", "25832+7837", "2263+6360"]
                forms = ["", "-of COG", "-co GEOTIFF_VERSION=1.0", "-co PROFILE=GeoTIFF", "-co PROFILE=BASELINE", "-co GEOTIFF_KEYS_FLAVOR=ESRI_PE"]
                for crs, scale, form, grid, cell in itertools.product(systems, SCALES, forms, (NORTH_UP, SOUTH_UP, TURNED), ("Area", "Point")):
                    expect(*translate("tif", f"-a_srs EPSG:{crs} {scale} {form} -mo AREA_OR_POINT={cell}", grid))
                """);
    }

    @ParameterizedTest
    @CsvSource({"25832, 0.01, scaleIgnored", "25832+7837, 0.01, scaleIgnored", "25832+7837, 2, ''", "25832+7837, 1, ''"
    })
    void aScaleBesideTheFileComesFirstAndShowsIfItOverrides(String crs, double scale, String assumed)
            throws IOException {
        String name = Gdal.run(
                SAVING + "print(translate('tif', sys.argv[2])[0])",
                folder,
                "-a_srs EPSG:" + crs + " -a_scale " + scale);
        Files.writeString(
                Path.of(name + ".aux.xml"),
                "<PAMDataset><PAMRasterBand band='1'><Scale>2</Scale></PAMRasterBand></PAMDataset>");
        try (InputFiles files = new InputFiles(warning -> {})) {
            GridCoverage2D raster = files.raster(new DataFile(Path.of(name), null));
            assertThat(new RasterBand(raster).readAll()).startsWith(200, 202);
            assertThat(Assumed.of(raster)).isEqualTo(assumed);
        }
    }

    @Test
    void otherFormatsWithAScale() throws IOException {
        assertAsInGdal(14, """
                forms = [("vrt", "VRT"), ("img", "HFA"), ("asc", "AAIGrid"), ("bil", "EHdr"), ("nc", "netCDF"), ("dat", "ENVI"), ("tif", "GTiff -co COMPRESS=LERC")]
                for crs, (extension, form) in itertools.product(("25832", "25832+7837"), forms):
                    expect(*translate(extension, f"-of {form} -a_srs EPSG:{crs} -a_scale 0.01 -a_offset 50 -a_nodata 107"))
                """);
    }

    @Test
    void zstdAtEveryLevel() throws IOException {
        assertAsInGdal(22, """
                cells = numpy.tile(numpy.random.default_rng(1).integers(0, 900, (20, 50)), (2, 1))
                for level in range(1, 23):
                    expect(*translate("tif", f"-co COMPRESS=ZSTD -co ZSTD_LEVEL={level}", cells=cells))
                """);
    }

    /** Its last rows repeat its first, which lie farther back than the decoder's own window of 8 MB. */
    @Test
    void zstdThatLooksFarBack() {
        Path file = folder.resolve("a.tif");
        Gdal.run("""
                import numpy
                cells = numpy.zeros((2304, 1024), "float32")
                cells[:16] = cells[-16:] = numpy.random.default_rng(1).normal(500, 90, (16, 1024))
                options = ["COMPRESS=ZSTD", "ZSTD_LEVEL=20", "BLOCKYSIZE=2304"]
                image = gdal.GetDriverByName("GTiff").Create(sys.argv[1], 1024, 2304, 1, gdal.GDT_Float32, options)
                image.SetGeoTransform([0, 1, 0, 0, 0, -1])
                image.GetRasterBand(1).WriteArray(cells)
                image = None
                """, file);
        assertThat(file.toFile().length()).as("one copy of the noise").isLessThan(70_000);
        try (InputFiles files = new InputFiles(warning -> {})) {
            float[] cells = new RasterBand(files.raster(new DataFile(file, null))).readAll();
            assertThat(Arrays.copyOfRange(cells, cells.length - 16 * 1024, cells.length))
                    .isEqualTo(Arrays.copyOf(cells, 16 * 1024))
                    .doesNotContain(0);
        }
    }

    /** The numbers are those of the pixel scale, and the tie point's K and Z. Each cell holds 100. */
    @ParameterizedTest
    @CsvSource({
        "25832+7837, 20, 0.5, 10, 7, 52, 4999990, ''",
        "25832+7837, 20, 0, 0, 0, 100, 4999990, ''",
        "25832, 20, 1, 0, 0, 100, 4999990, ''",
        "25832, 20, 0.5, 10, 7, 100, 4999990, scaleIgnored",
        "25832+7837, 20, 0, 0, 7, 100, 4999990, scaleIgnored",
        "25832, -20, 0, 0, 0, 100, 5000010, southUp"
    })
    void tagsThatReadersDisagreeOnShowInTheResult(
            String crs, double scaleY, double scaleZ, double k, double z, double height, double y, String assumed) {
        String name = Gdal.run(SAVING + """
                import struct
                path, _ = translate("tif", "-a_srs EPSG:" + sys.argv[2], cells=numpy.full((1, 1), 100))
                scale_y, scale_z, k, z = map(float, sys.argv[3:])
                data = bytearray(open(path, "rb").read())
                struct.pack_into("<2d", data, data.index(struct.pack("<2d", 10, 20)) + 8, scale_y, scale_z)
                struct.pack_into("<4d", data, data.index(struct.pack("<2d", 5e5, 5e6)) - 8, k, 5e5, 5e6, z)
                open(path, "wb").write(data)
                print(path)
                """, folder, crs, scaleY, scaleZ, k, z);
        List<String> warnings = new ArrayList<>();
        try (InputFiles files = new InputFiles(warnings::add)) {
            GridCoverage2D raster = files.raster(new DataFile(Path.of(name), null));
            assertThat(new RasterBand(raster).readAll()).containsExactly((float) height);
            assertThat(new RasterBand(raster).bounds().getMinY()).isEqualTo(y);
            assertThat(Assumed.of(raster)).isEqualTo(assumed);
            assertThat(warnings).hasSize(assumed.isEmpty() ? 0 : 1);
        }
    }

    private void assertAsInGdal(int count, String saving) throws IOException {
        List<String> made = Gdal.run(SAVING + saving, folder).lines().toList();
        List<String> wrong = new ArrayList<>();
        for (String line : made) {
            Path file = folder.resolve(line.split(" ", 2)[0]);
            DoubleBuffer expected = ByteBuffer.wrap(Files.readAllBytes(Path.of(file + ".cells")))
                    .asDoubleBuffer();
            try (InputFiles files = new InputFiles(warning -> {}, System.getenv("PATH"))) {
                GridCoverage2D raster = files.raster(new DataFile(file, null));
                difference(raster, expected).ifPresent(how -> wrong.add(line + how));
                // GDAL does not read back the scale that it writes with the keys of GeoTIFF 1.0.
                boolean losesScale = line.matches(".*\\+\\d+ -a_.*VERSION=1.0.* 0, -20]");
                assertThat(Assumed.of(raster)).as(line).isEqualTo(losesScale ? "scaleIgnored" : "");
            }
        }
        assertThat(made).hasSize(count);
        assertThat(wrong).isEmpty();
    }

    private static Optional<String> difference(GridCoverage2D raster, DoubleBuffer expected) {
        double unit = expected.get();
        if (!Double.isNaN(unit) && !(Math.abs(Coverages.metresPerUnit(raster, 0) - unit) < 1e-12)) {
            return Optional.of(" has a unit of " + Coverages.metresPerUnit(raster, 0) + " m, not " + unit);
        }
        RasterBand band = new RasterBand(raster);
        float[] cells = band.readAll();
        while (expected.hasRemaining()) {
            Coordinate at = band.fromSource().map(expected.get(), expected.get());
            Coordinate cell = new Coordinate(Math.rint(at.x), Math.rint(at.y));
            if (at.distance(cell) > 1e-6 || !band.all().contains(cell.x, cell.y)) {
                return Optional.of(" has no cell at " + at);
            }
            float height = (float) expected.get();
            float found = cells[(int) (cell.y * band.columns() + cell.x)];
            if (Float.compare(found, height) != 0) {
                return Optional.of(" has " + found + ", not " + height);
            }
        }
        return Optional.empty();
    }
}
