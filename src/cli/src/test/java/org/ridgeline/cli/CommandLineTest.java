package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ridgeline.cli.Command.DEM;
import static org.ridgeline.cli.Command.TOWERS;
import static org.ridgeline.cli.Command.assertRefused;
import static org.ridgeline.cli.Command.succeed;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void helpComesFromTheProcesses() {
        assertThat(succeed("--help").out()).contains("viewshed", "horizon-profile", "line-of-sight", "partition");
        assertThat(succeed("viewshed --help").out()).contains("--observer-height", "1.75", "--plot");
    }

    @Test
    void aRunWritesItsResultReportAndPicture() throws IOException {
        succeed(
                "viewshed --observer-height 30 --dem",
                DEM,
                "--observers",
                TOWERS,
                "-o",
                folder.resolve("seen here.shp"),
                "--report",
                folder.resolve("run.json"),
                "--plot",
                folder.resolve("seen.png"));
        assertThat(Command.read(folder.resolve("seen here.shp"))).hasSize(5);
        assertThat(folder.resolve("run.json")).content().contains("\"observerHeight\"", "\"seconds\"");
        BufferedImage picture = ImageIO.read(folder.resolve("seen.png").toFile());
        assertThat(Arrays.stream(picture.getRGB(0, 300, picture.getWidth(), 1, null, 0, picture.getWidth()))
                        .distinct())
                .hasSizeGreaterThan(50);
    }

    @Test
    void badInputGetsOneMessage() throws IOException {
        Path out = folder.resolve("out.shp");
        assertRefused("Did you mean --observer", "viewshed --observer-hight 3");
        assertRefused("none.tif does not exist", "viewshed --observers 1,2 --dem none.tif -o", out);
        assertRefused("--max-distance must be", "viewshed --observers 1,2 --max-distance -4 --dem", DEM, "-o", out);
        assertRefused("seem to be swapped", "viewshed --observers 36.6,-84.25 --dem", DEM, "-o", out);
        assertRefused("with -o", "viewshed --observers 1,2 --dem", DEM);
        Path cut = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(Files.readAllBytes(DEM), 20_000));
        assertRefused("cut.tif", "viewshed --observers -84.25,36.6 --dem", cut, "-o", out);
        assertThat(folder.toFile().list()).containsExactly("cut.tif");
    }

    @Test
    void aFailedRunLeavesTheEarlierOutput() throws IOException {
        Path out = Files.writeString(folder.resolve("sky.csv"), "earlier");
        assertRefused(
                "pvgis",
                "horizon-profile --dem",
                DEM,
                "--observers",
                TOWERS,
                "-o",
                out,
                "--pvgis",
                folder.resolve("sky.txt"));
        assertThat(out).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("sky.csv");
    }

    @Test
    void anInputIsNeverReplaced() throws IOException {
        Path eyes = Files.writeString(folder.resolve("eyes.csv"), "lon,lat\n-84.25,36.6\n");
        assertRefused("input", "viewshed --dem", DEM, "--observers", eyes, "-o", folder.resolve("./eyes.csv"));
        assertThat(eyes).hasContent("lon,lat\n-84.25,36.6\n");
    }

    @Test
    void aGeoPackageKeepsItsOtherLayers() {
        Path file = folder.resolve("study.gpkg");
        succeed("viewshed --max-distance 500 --dem", DEM, "--observers", TOWERS, "-o", Path.of(file + ":seen"));
        succeed("horizon-profile --step 90 --dem", DEM, "--observers", TOWERS, "-o", Path.of(file + ":sky"));
        succeed("horizon-profile --step 180 --dem", DEM, "--observers", TOWERS, "-o", Path.of(file + ":sky"));
        assertThat(Command.read(Path.of(file + ":seen"))).hasSize(5);
        assertThat(Command.read(Path.of(file + ":sky"))).hasSize(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "gpkg", "geojson", "csv"})
    void aTinInAnyFormatGivesTheSameViewshed(String format) {
        Path tin = folder.resolve("tin." + format);
        succeed("triangulate --max-error 40 --dem", DEM, "-o", tin);
        succeed("viewshed --observers -84.25,36.6 --observer-height 90 --tin", tin, "-o", folder.resolve("a.csv"));
        succeed(
                "viewshed --observers -84.25,36.6 --observer-height 90 --max-error 40 --dem",
                DEM,
                "-o",
                folder.resolve("b.csv"));
        assertThat(Command.number(Command.read(folder.resolve("a.csv")).get(0), "area"))
                .isCloseTo(
                        Command.number(Command.read(folder.resolve("b.csv")).get(0), "area"), withinPercentage(1e-4));
    }
}
