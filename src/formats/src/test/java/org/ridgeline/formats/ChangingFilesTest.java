package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.AffineTransform;
import java.awt.image.DataBufferFloat;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.files.FileWork;
import org.ridgeline.formats.raster.GeoTiffWriter;
import org.ridgeline.process.raster.Coverages;
import org.ridgeline.process.raster.RasterBand;

/** A file that is written while it is read must not give a mixture of its two contents. */
class ChangingFilesTest {
    @TempDir
    Path folder;

    @Test
    void cellsAreRefusedOnceTheirFileHasBeenOverwritten() throws IOException {
        Path dem = write("dem.tif", 1);
        try (InputFiles files = new InputFiles(warning -> {})) {
            RasterBand cells = new RasterBand(files.raster(new DataFile(dem, null)));
            Files.write(dem, Files.readAllBytes(write("other.tif", 2)));
            assertThatThrownBy(cells::readAll).hasMessageContaining("dem.tif: It changed while it was being read");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileThatIsReplacedByAnotherIsReadAsItWas() throws IOException {
        Path dem = write("dem.tif", 1);
        try (InputFiles files = new InputFiles(warning -> {})) {
            RasterBand cells = new RasterBand(files.raster(new DataFile(dem, null)));
            Files.move(write("other.tif", 2), dem, StandardCopyOption.ATOMIC_MOVE);
            assertThat(cells.readAll()).containsOnly(1);
        }
    }

    /** The warning about its encoding comes in the middle of the reading. */
    @ParameterizedTest
    @ValueSource(strings = {"sites.csv", "sites.prj"})
    void aLayerIsRefusedIfItOrASidecarChangesMeanwhile(String changed) throws IOException {
        Path sites = Files.writeString(folder.resolve("sites.csv"), "id,x,y\nGrün,1,2\n", StandardCharsets.ISO_8859_1);
        try (InputFiles files = new InputFiles(warning -> FileWork.writing(
                changed,
                () -> Files.writeString(
                        folder.resolve(changed), "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND)))) {
            assertThatThrownBy(() -> files.features(new DataFile(sites, null))).hasMessageContaining("changed while");
        }
    }

    private Path write(String name, float height) throws IOException {
        float[] heights = new float[16];
        Arrays.fill(heights, height);
        Path file = folder.resolve(name);
        GeoTiffWriter.write(
                Coverages.of(
                        "height",
                        new DataBufferFloat(heights, 16),
                        4,
                        AffineTransform.getScaleInstance(5, -5),
                        null,
                        Double.NaN),
                file);
        return Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }
}
