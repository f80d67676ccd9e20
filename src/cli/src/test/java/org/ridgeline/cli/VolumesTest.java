package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.cli.Command.number;
import static org.ridgeline.cli.Command.succeed;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** A block of 1000 by 1000 by 400 m in 48 cells, with granite under red sandstone. */
class VolumesTest {
    private static final Path KEPT = Command.ROOT.resolve("src/cli/src/test/resources/formats");
    private static final Path BLOCK = KEPT.resolve("block.vtk");
    private static final String UPPER_PLANE = "volume-section --point 0,0,-50 --normal 0,0,1 --volume";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"gpkg", "csv", "geojson", "shp"})
    void attributesHaveShortNamesAndWherePossibleFullOnes(String format) {
        Path section = folder.resolve("a." + format);
        succeed(UPPER_PLANE, KEPT.resolve("2.rvol"), "-o", section);
        assertThat(Command.read(section)).isNotEmpty().allSatisfy(row -> {
            assertThat(number(row, "MaterialID")).isEqualTo(2);
            assertThat(number(row, "permeabi_2")).isEqualTo(5e-15);
            assertThat(row.getAttribute("rock_forma")).isEqualTo("red sandstone");
            assertThat(row.getAttribute("rock_formation")).isEqualTo(format.equals("shp") ? null : "red sandstone");
            assertThat(format.equals("shp") || number(row, "permeability_y") == 5e-15)
                    .isTrue();
        });
    }

    @Test
    void whatIsLeftOutIsNamed() {
        assertThat(succeed(UPPER_PLANE, BLOCK, "-o", folder.resolve("a.csv")).err())
                .contains("left out: temperature");
    }

    /** The first was prepared by release 0.1.0, from the same block without its text. */
    @ParameterizedTest
    @ValueSource(strings = {"1-blocks.rvol", "2.rvol"})
    void aKeptVolumeOpensWhole(String name) {
        succeed("volume-box --box 0,0,-1e3,1e7,1e7,1 --volume", KEPT.resolve(name), "-o", folder.resolve("a.gpkg"));
        List<SimpleFeature> cells = Command.read(folder.resolve("a.gpkg"));
        assertThat(cells)
                .extracting(row -> row.getAttribute("cell"))
                .containsExactlyInAnyOrder(IntStream.range(0, 48).boxed().toArray());
        assertThat(cells).allSatisfy(row -> {
            assertThat(number(row, "permeabili")).isEqualTo(number(row, "cell") < 24 ? 3e-18 : 2e-15);
            assertThat(row.getAttribute("MaterialIDs")).isEqualTo(number(row, "cell") < 24 ? 1 : 2);
        });
        succeed(UPPER_PLANE, KEPT.resolve(name), "-o", folder.resolve("a.csv"));
        assertThat(area("a.csv")).isCloseTo(1e6, within(1e-6));
        assertThat(Files.exists(folder.resolve("a.prj"))).isTrue();
    }

    @Test
    void aCellInTwoOfGmshsGroupsCountsOnce() throws IOException {
        Path mesh = Files.writeString(folder.resolve("two.msh"), """
                $MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n1\n3 10 "granite"\n$EndPhysicalNames
                $Nodes\n4\n1 0 0 -60\n2 100 0 -60\n3 0 100 -60\n4 0 0 40\n$EndNodes
                $Elements\n2\n1 4 2 10 1 1 2 3 4\n2 4 2 99 1 1 2 3 4\n$EndElements
                $ElementData\n1\n"porosity"\n1\n0\n3\n0\n1\n1\n2 0.25\n$EndElementData
                """);
        assertThat(succeed(UPPER_PLANE, mesh, "-o", folder.resolve("a.csv")).err())
                .contains("repeats 1");
        assertThat(area("a.csv")).isCloseTo(90 * 90 / 2.0, within(1e-9));
        SimpleFeature row = Command.read(folder.resolve("a.csv")).get(0);
        assertThat(row.getAttribute("groups")).isEqualTo("granite, 99");
        assertThat(number(row, "porosity")).isEqualTo(0.25);
    }

    @Test
    void aBoreholeOnAnyFaceHasItsRowsAndOneOutsideIsNamed() throws IOException {
        StringBuilder holes = new StringBuilder("id,WKT\n");
        for (int hole = 0; hole < 10; hole++) {
            String place = new int[] {500_000, 500_400, 501_000}[hole % 3] + " "
                    + new int[] {5_200_000, 5_200_300, 5_201_000, 5_201_001}[hole / 3];
            holes.append("BH" + hole + ",\"LINESTRING Z (" + place + " 20, " + place + " -400)\"\n");
        }
        Command probe = succeed(
                "volume-probe --volume",
                BLOCK,
                "--path",
                Files.writeString(folder.resolve("holes.csv"), holes),
                "-o",
                folder.resolve("a.csv"));
        Map<Object, Double> lengths = Command.read(folder.resolve("a.csv")).stream()
                .collect(Collectors.groupingBy(
                        row -> row.getAttribute("path"),
                        Collectors.summingDouble(row -> number(row, "end") - number(row, "start"))));
        assertThat(lengths.values())
                .hasSize(9)
                .allSatisfy(length -> assertThat(length).isCloseTo(400, within(1e-6)));
        assertThat(probe.err()).containsOnlyOnce("BH").contains("BH9 meets no cell");
    }

    /** Its first leg, a quarter of its length, is outside the block. So that much of the chart is empty. */
    @Test
    void aBentFenceIsPlottedUnrolled() throws IOException {
        Path fence = Files.writeString(
                folder.resolve("fence.csv"),
                "WKT\n\"LINESTRING (500100 5199500, 500100 5200000, 500100 5200700, 500900 5200700)\"\n");
        succeed(
                "volume-section --volume",
                BLOCK,
                "--line",
                fence,
                "--plot-field",
                CharBuffer.wrap("rock formation"),
                "--plot",
                folder.resolve("a.png"));
        BufferedImage plot = ImageIO.read(folder.resolve("a.png").toFile());
        int[] coloured = IntStream.range(0, plot.getWidth())
                .filter(x -> (plot.getRGB(x, 150) & 0xFF) != (plot.getRGB(x, 150) >> 16 & 0xFF))
                .toArray();
        assertThat(coloured.length / 1276.0).isCloseTo(0.75, within(0.01));
        assertThat(coloured[0]).isCloseTo(84 + 1276 / 4, within(4));
    }

    private double area(String file) {
        return Command.read(folder.resolve(file)).stream()
                .mapToDouble(row -> ((Geometry) row.getDefaultGeometry()).getArea())
                .sum();
    }
}
