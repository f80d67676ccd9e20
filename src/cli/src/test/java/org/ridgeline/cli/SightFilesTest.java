package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** The pictures and the horizon files of the processes of sight. */
class SightFilesTest {
    @TempDir
    Path folder;

    @Test
    void horizonFilesAreRefusedBeforeTheWorkAndNamesakesGetAFileEach() throws IOException {
        Path line = Files.writeString(folder.resolve("line.csv"), "WKT\n\"LINESTRING (-84.3 36.6, -84.2 36.6)\"\n");
        Command.assertRefused(
                "--pvsyst is for up to 1,000 observers, and there are 1,7",
                "horizon-profile --dem",
                Command.DEM,
                "--spacing 5 --observers",
                line,
                "--pvsyst",
                folder.resolve("a.hor"));
        Path twins = Files.writeString(folder.resolve("twins.csv"), "id,lon,lat\na b,-84.25,36.6\nA/b,-84.24,36.6\n");
        Command.succeed(
                "horizon-profile --dem", Command.DEM, "--observers", twins, "--pvsyst", folder.resolve("a.hor"));
        assertThat(folder.resolve("a_a_b.hor")).content().startsWith("# Horizon of observer a b");
        assertThat(folder.resolve("a_A_b_2.hor")).content().startsWith("# Horizon of observer A/b");
    }

    @Test
    void aPanoramaIsAnSvgWhoseLabelsStayText() throws Exception {
        Path targets =
                Files.writeString(folder.resolve("peaks.csv"), "name,lon,lat\n<b>Tom & Jerry</b>,-84.2667,36.5858\n");
        Path picture = folder.resolve("view.svg");
        Command.succeed(
                "panorama --dem",
                Command.DEM,
                "--observers -84.178,36.602 --azimuth-from 240 --azimuth-to 270 --target-height 200 --targets",
                targets,
                "-o",
                folder.resolve("ridges.gpkg"),
                "--plot",
                picture);
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(picture.toFile());
        assertThat(svg.getDocumentElement().getTextContent())
                .contains("<b>Tom & Jerry</b>", "W 270°")
                .doesNotContain("(hidden)");
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        assertThat(svg.getElementsByTagName("image").getLength()).isOne();
    }

    @Test
    void eachObserverGetsAHorizonFileInTheChosenFolder() throws IOException {
        Path sites =
                Files.writeString(folder.resolve("sites.csv"), "id,lon,lat\nroof,-84.25,36.6\n../field,-84.2,36.6\n");
        Command.succeed(
                "horizon-profile --dem",
                Command.DEM,
                "--observers",
                sites,
                "-o",
                folder.resolve("sky.gpkg"),
                "--pvsyst",
                folder.resolve("p.hor"),
                "--meteonorm",
                folder.resolve("m.hor"));
        List<String> roof = Files.readAllLines(folder.resolve("m_roof.hor"));
        assertThat(roof).hasSize(360).first().asString().startsWith("-180 ");
        assertThat(Files.readAllLines(folder.resolve("p_roof.hor"))).endsWith(roof.toArray(String[]::new));
        assertThat(Files.readAllLines(folder.resolve("m__field.hor")))
                .hasSize(360)
                .isNotEqualTo(roof);
    }
}
