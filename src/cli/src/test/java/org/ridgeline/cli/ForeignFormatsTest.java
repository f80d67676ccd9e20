package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.ridgeline.cli.Command.DEM;
import static org.ridgeline.cli.Command.TOWERS;
import static org.ridgeline.cli.Command.assertRefused;
import static org.ridgeline.cli.Command.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.formats.InputFiles;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.ForeignFormatException;
import org.ridgeline.process.raster.RasterBand;

/** Formats that we leave to the user's GDAL, and KMZ as GDAL writes it. */
class ForeignFormatsTest {
    private static final String SAVING = """
            import os, shutil
            os.chdir(sys.argv[2])
            def save(path, options):
                gdal.VectorTranslate(path, sys.argv[1], options=options)
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a.fgb|save('a.fgb', '-f FlatGeobuf -lco SPATIAL_INDEX=NO')",
                "a.gdb|save('a.gdb', '-f OpenFileGDB')",
                "a.gdb:masts|save('a.gdb', '-f OpenFileGDB -nln other -limit 1'); save('a.gdb', '-update -nln masts')",
                "a.zip|save('a.gdb', '-f OpenFileGDB'); shutil.make_archive('a', 'zip', '.', 'a.gdb')",
                "a.kmz|save('a.kmz', '-f LIBKML')",
                "a.kmz:layers/masts|save('a.kmz', '-f LIBKML -nln other -limit 1'); save('a.kmz', '-update -nln masts')"
            })
    void aLayerGivesWhatItsShapefileGives(String name, String saving) {
        Gdal.run(SAVING + saving, TOWERS, folder);
        assertThat(areas(folder.resolve(name))).isEqualTo(areas(TOWERS));
    }

    @Test
    void severalLayersAreListed() {
        Gdal.run(SAVING + "save('a.gdb', '-f OpenFileGDB -nln b'); save('a.gdb', '-update -nln c')", TOWERS, folder);
        assertRefused(
                "a.gdb:b",
                "viewshed --dem",
                DEM,
                "--observers",
                folder.resolve("a.gdb"),
                "-o",
                folder.resolve("o.csv"));
    }

    @Test
    void withoutGdalTheRefusalHasTheCommandThatConverts() {
        Gdal.run(SAVING + "save(\"Bob's masts.fgb\", '-f FlatGeobuf')", TOWERS, folder);
        Gdal.run(
                "gdal.Translate(sys.argv[2], sys.argv[1], options='-co COMPRESS=LERC')", DEM, folder.resolve("$a.tif"));
        try (InputFiles files = new InputFiles(warning -> {}, "")) {
            runAdviceOf(() -> files.features(fileNamed("Bob's masts.fgb")));
            assertThat(files.features(fileNamed("Bob's masts.gpkg")).size()).isEqualTo(5);
            runAdviceOf(() -> files.raster(fileNamed("$a.tif")));
            assertThat(new RasterBand(files.raster(fileNamed("$a_1.tif"))).readAll())
                    .isEqualTo(new RasterBand(files.raster(new DataFile(DEM, null))).readAll());
        }
    }

    /** The server opens files this way. */
    @Test
    void gdalIsNotStartedUnlessAskedFor() {
        Gdal.run("gdal.Translate(sys.argv[2], sys.argv[1], options='-co COMPRESS=LERC')", DEM, folder.resolve("a.tif"));
        try (InputFiles files = new InputFiles(warning -> {})) {
            assertThatThrownBy(() -> files.raster(fileNamed("a.tif")))
                    .hasMessageContaining("LERC")
                    .hasCauseInstanceOf(ForeignFormatException.class);
        }
    }

    @Test
    void theFilesOfAVrtAreInputs() throws IOException {
        Path tile = Files.copy(DEM, folder.resolve("tile.tif"));
        Path vrt = folder.resolve("a.vrt");
        Gdal.run("gdal.BuildVRT(sys.argv[1], [sys.argv[2]]).FlushCache()", vrt, tile);
        assertRefused("is an input", "visibility-raster --observers -84.25,36.6 --dem", vrt, "-o", tile);
        Files.delete(tile);
        assertRefused(
                "tile.tif", "visibility-raster --observers -84.25,36.6 --dem", vrt, "-o", folder.resolve("o.tif"));
    }

    /** Each is a spelling that GDAL reads, as the first run shows. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "tile.tif|<SourceFilename relativetoVRT='1'>tile.tif</SourceFilename>",
                "tile.tif|<sourcefilename RELATIVETOVRT='2'>tile.tif</sourcefilename>",
                "tile.tif|<SourceFilename>GTIFF_DIR:1:HERE/tile.tif</SourceFilename>",
                "tile.tif|<SourceFilename>vrt://HERE/tile.tif?bands=1</SourceFilename>",
                "tile.tif|<SourceFilename>/vsisubfile/0,HERE/tile.tif</SourceFilename>",
                "tile.tif|<SourceFilename relativeToVRT='1'>inner.txt</SourceFilename>",
                "tiles.zip|<SourceFilename>/vsizip/HERE/tiles.zip/tile.tif</SourceFilename>",
                "tile.nc|<SourceFilename relativeToVRT='1'>NETCDF:\"tile.nc\":Band1</SourceFilename>"
            })
    void everySpellingOfAVrtsSourceIsAnInput(String victim, String source) throws IOException {
        Gdal.run("""
                import os, shutil
                os.chdir(sys.argv[2])
                for name, form in ("tile.tif", "GTiff"), ("tile.nc", "netCDF"), ("inner.txt", "VRT"):
                    gdal.Translate(name, "tile.tif" if form == "VRT" else sys.argv[1], format=form, srcWin=[0, 0, 5, 5]).FlushCache()
                shutil.make_archive("tiles", "zip", ".", "tile.tif")
                """, DEM, folder);
        Path vrt = Files.writeString(folder.resolve("a.vrt"), """
                <VRTDataset rasterXSize="5" rasterYSize="5"><GeoTransform>1000,10,0,1050,0,-10</GeoTransform>
                <VRTRasterBand dataType="Int16" band="1"><SimpleSource>%s</SimpleSource></VRTRasterBand></VRTDataset>
                """.formatted(source.replace("HERE", folder.toString())));
        assertRefused(
                "is an input",
                "visibility-raster --observers 1025,1025 --dem",
                vrt,
                "-o",
                folder.resolve("o.tif"),
                "--report",
                folder.resolve(victim));
    }

    @ParameterizedTest
    @CsvSource({"a.lbl, -of ISIS3 -co DATA_LOCATION=GEOTIFF", "a.xml, -of PDS4 -co IMAGE_FORMAT=GEOTIFF"})
    void theGeoTiffBehindALabelIsAnInput(String name, String options) {
        Path label = folder.resolve(name);
        Gdal.run("gdal.Translate(sys.argv[2], sys.argv[1], options=sys.argv[3]).FlushCache()", DEM, label, options);
        assertRefused(
                "is an input", "visibility-raster --observers -84.25,36.6 --dem", label, "-o", folder.resolve("a.tif"));
    }

    @Test
    void theLayerThatAVrtReadsIsAnInputAndItsNeighboursAreNot() throws IOException {
        Gdal.run(SAVING + "save('a.gpkg', '-nln masts')", TOWERS, folder);
        Path vrt = Files.writeString(folder.resolve("a.vrt"), """
                <OGRVRTDataSource><OGRVRTLayer name="eyes"><SrcDataSource relativeToVRT="true">a.gpkg</SrcDataSource>
                <SrcSQL>SELECT * FROM masts</SrcSQL></OGRVRTLayer></OGRVRTDataSource>
                """);
        String request = "viewshed --max-distance 200 --dem";
        assertRefused("is an input", request, DEM, "--observers", vrt, "-o", folder.resolve("a.gpkg:masts"));
        succeed(request, DEM, "--observers", vrt, "-o", folder.resolve("a.gpkg:seen"));
    }

    @ParameterizedTest
    @CsvSource({"a.fgb, FlatGeobuf, geom", "a.ods, ODS, kind", "a.dbf, ESRI Shapefile, kind"})
    void fieldsMayHaveAnyNameAndHoldTheCoordinates(String name, String format, String field) throws IOException {
        Path table = Files.writeString(folder.resolve("a.csv"), field + ",fid,lon,lat\nmast,x,-84.25,36.625\n");
        Gdal.run("""
                places = ["X_POSSIBLE_NAMES=lon", "Y_POSSIBLE_NAMES=lat"] if sys.argv[2].endswith("fgb") else []
                gdal.VectorTranslate(sys.argv[2], gdal.OpenEx(sys.argv[1], open_options=places), format=sys.argv[3])
                """, table, folder.resolve(name), format);
        try (InputFiles files = new InputFiles(warning -> {}, System.getenv("PATH"))) {
            SimpleFeature row = DataUtilities.first(files.features(fileNamed(name)));
            assertThat(row.getDefaultGeometry()).hasToString("POINT (-84.25 36.625)");
            assertThat(row.getAttribute(field)).isEqualTo("mast");
        }
    }

    @Test
    void whatGdalSaysOnStartingIsAWarningAndHidesNoError() throws IOException {
        Gdal.run("gdal.Translate(sys.argv[2], sys.argv[1], format='HFA')", DEM, folder.resolve("a.img"));
        Files.writeString(folder.resolve("gdal_Old.so"), "stale");
        Files.writeString(folder.resolve("b.img"), "no raster");
        Path program = Files.writeString(
                folder.resolve("gdal_translate"),
                "#!/bin/sh\nGDAL_DRIVER_PATH='" + folder + "' exec gdal_translate \"$@\"\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        List<String> warnings = new ArrayList<>();
        try (InputFiles files = new InputFiles(warnings::add, folder.toString())) {
            assertThat(new RasterBand(files.raster(fileNamed("a.img"))).readAll())
                    .isEqualTo(new RasterBand(files.raster(new DataFile(DEM, null))).readAll());
            assertThat(warnings).singleElement().asString().contains("gdal_Old.so");
            assertThatThrownBy(() -> files.raster(fileNamed("b.img"))).hasMessageContaining("not recognized");
        }
    }

    private static void runAdviceOf(ThrowingCallable reading) {
        String advice = String.valueOf(catchThrowable(reading).getMessage()).replaceFirst(".*convert the file: ", "");
        assertThat(advice).matches("(ogr2ogr|gdal_translate) .*");
        Gdal.run("import subprocess; subprocess.run(sys.argv[1], shell=True, check=True)", advice);
    }

    private DataFile fileNamed(String name) {
        return new DataFile(folder.resolve(name), null);
    }

    private List<Long> areas(Path observers) {
        succeed("viewshed --max-distance 900 --dem", DEM, "--observers", observers, "-o", folder.resolve("o.csv"));
        return Command.read(folder.resolve("o.csv")).stream()
                .map(row -> Math.round(Command.number(row, "area") / 100))
                .toList();
    }
}
