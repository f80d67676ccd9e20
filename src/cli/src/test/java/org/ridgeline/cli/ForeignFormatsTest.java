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
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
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
