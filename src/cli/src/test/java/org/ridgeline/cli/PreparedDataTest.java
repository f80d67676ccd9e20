package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.cli.Command.DEM;
import static org.ridgeline.cli.Command.TOWERS;
import static org.ridgeline.cli.Command.assertRefused;
import static org.ridgeline.cli.Command.number;
import static org.ridgeline.cli.Command.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreparedDataTest {
    /** A file of each kind and format version, which every later release must open. */
    private static final Path KEPT = Command.ROOT.resolve("src/cli/src/test/resources/formats");

    @TempDir
    static Path folder;

    @BeforeAll
    static void prepare() {
        succeed("prepare-terrain --dem", DEM, "-o", folder.resolve("dem.rter"));
        succeed("triangulate --max-error 30 --dem", DEM, "-o", folder.resolve("tin.shp"));
        succeed("prepare-terrain --tin", folder.resolve("tin.shp"), "-o", folder.resolve("tin.rter"));
    }

    @ParameterizedTest
    @CsvSource({
        "viewshed --observers, area",
        "horizon-profile --step 30 --observers, angle",
        "geodesic-path --sources -84.25;36.6 --targets, length",
        "geodesic-path --method fastMarching --order spiral --sources -84.25;36.6 --targets, length",
        "least-cost-path --steiner-points 1 --order ellipse --sources -84.25;36.6 --targets, cost",
        "site-observers --count 2 --max-distance 3000 --candidates, gain"
    })
    void aPreparedTerrainGivesWhatItsSourceDoes(String command, String field) {
        for (String kind : List.of("dem", "tin")) {
            succeed(
                    command.replace(';', ','),
                    TOWERS,
                    "--" + kind,
                    kind.equals("dem") ? DEM : folder.resolve("tin.shp"),
                    "-o",
                    folder.resolve("a.csv"));
            succeed(
                    command.replace(';', ','),
                    TOWERS,
                    "--terrain",
                    folder.resolve(kind + ".rter"),
                    "-o",
                    folder.resolve("b.csv"));
            assertThat(column("b.csv", field)).as(kind).containsExactly(column("a.csv", field), within(1e-3));
        }
    }

    @Test
    void streamedDistancesAreThoseInMemory() {
        succeed(
                "geodesic-distance --dem",
                DEM,
                "--sources",
                TOWERS,
                "-o",
                folder.resolve("a.tif"),
                "--isolines",
                folder.resolve("a.csv"));
        succeed(
                "geodesic-distance --terrain",
                folder.resolve("dem.rter"),
                "--sources",
                TOWERS,
                "-o",
                folder.resolve("b.tif"),
                "--isolines",
                folder.resolve("b.csv"));
        assertThat(folder.resolve("b.tif")).hasSameBinaryContentAs(folder.resolve("a.tif"));
        assertThat(folder.resolve("b.csv")).hasSameBinaryContentAs(folder.resolve("a.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dijkstra", "gridBounds", "arcFlags", "separator", "cch"})
    void aVersion1IndexOpens(String method) {
        succeed(
                "route --sources 8,47 --targets 8.002,47.001 --index",
                KEPT.resolve("1-" + method + ".rix"),
                "-o",
                folder.resolve("a.csv"));
        assertThat(column("a.csv", "cost")).containsExactly(new double[] {7}, within(1e-9));
    }

    /** Three roads meet, and the turn from the first to the second costs 5. The third is a bridge. */
    @ParameterizedTest
    @ValueSource(strings = {"cch", "labels"})
    void aVersion2IndexHasTurnsAndBridges(String method) {
        succeed(
                "route --sources 0,0 --targets 100,50;190,10 --index",
                KEPT.resolve("2-" + method + ".rix"),
                "-o",
                folder.resolve("a.csv"));
        succeed(
                "distance-matrix --sources 0,0 --targets 100,50;190,10 --index",
                KEPT.resolve("2-" + method + ".rix"),
                "-o",
                folder.resolve("b.csv"));
        assertThat(folder.resolve("b.csv")).content().contains("1,1,155,ok", "1,2,115,ok");
        assertThat(column("a.csv", "cost")).containsExactly(new double[] {155, 115}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cch", "arcFlags", "separator"})
    void aReleasedIndexGivesItsReleasedAnswers(String method) {
        Path index = Command.shared("released/e089221/" + method + ".rix");
        Path stops = index.resolveSibling("stops.csv");
        succeed("route --index", index, "--sources", stops, "--targets", stops, "-o", folder.resolve("a.csv"));
        assertThat(Arrays.stream(column("a.csv", "cost")).sum()).isCloseTo(3535.2484885720296, within(1e-6));
        assertThat(Arrays.stream(column("a.csv", "snap_to")).sum()).isCloseTo(150.13583201542008, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dem", "tin"})
    void aVersion1TerrainOpens(String kind) {
        Path terrain = KEPT.resolve("1-" + kind + ".rter");
        succeed(
                "geodesic-path --sources 500000,4000000 --targets 500080,4000000 --terrain",
                terrain,
                "-o",
                folder.resolve("a.csv"));
        succeed("viewshed --observers 500000,4000000 --terrain", terrain, "-o", folder.resolve("b.csv"));
        assertThat(column("a.csv", "length")).containsExactly(new double[] {100}, within(1e-6));
        assertThat(column("b.csv", "area")).containsExactly(new double[] {3200}, within(1e-3));
    }

    @Test
    void aVersion1VolumeOpens() throws IOException {
        succeed("volume-box --box 0,0,0,9,9,9 --volume", KEPT.resolve("1.rvol"), "-o", folder.resolve("a.csv"));
        assertThat(column("a.csv", "region")).containsExactlyInAnyOrder(7, 9);
        byte[] whole = Files.readAllBytes(KEPT.resolve("1.rvol"));
        whole[40] ^= 1;
        assertRefused(
                "is damaged",
                "volume-box --box 0,0,0,9,9,9 --volume",
                Files.write(folder.resolve("altered.rvol"), whole),
                "-o",
                folder.resolve("a.csv"));
        assertRefused(
                "not a route index",
                "route --sources 0,0 --targets 1,1 --index",
                KEPT.resolve("1.rvol"),
                "-o",
                folder.resolve("a.csv"));
    }

    @Test
    void aBoreholePassesTheLayersOfTheSampleModelInOrder() throws IOException {
        Path hole = Files.writeString(
                folder.resolve("hole.csv"),
                "WKT\n\"LINESTRING Z (746000 4053000 3000, 746000 4053000 -500, 746010 4053000 -9000)\"\n");
        succeed(
                "volume-probe --volume",
                Command.ROOT.resolve("test-data/synthetic_layers.vtu"),
                "--path",
                hole,
                "-o",
                folder.resolve("a.csv"));
        assertThat(column("a.csv", "layer")).isSorted().containsOnly(1, 2, 3, 4);
        double[] starts = column("a.csv", "start");
        assertThat(Arrays.copyOfRange(starts, 1, starts.length))
                .containsExactly(Arrays.copyOf(column("a.csv", "end"), starts.length - 1), within(1e-6));
    }

    private static double[] column(String file, String field) {
        return Command.read(folder.resolve(file)).stream()
                .mapToDouble(row -> number(row, field))
                .toArray();
    }
}
