package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.cli.Command.number;
import static org.ridgeline.cli.Command.shared;
import static org.ridgeline.cli.Command.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.ridgeline.engine.geodesic.steiner.CostPath;

/** Results on real data against those of independent solvers. */
@Tag("slow")
class ReferenceAnswersTest {
    private static final String DEM = "data/dem/bigtujunga.tif";
    private static final double GRAZING = 0.05;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"false, 4", "true, 5"})
    void polygonsAndSightLines(boolean curvature, int column) throws IOException {
        for (Map.Entry<String, List<String[]>> eye :
                byFirstPoint("bigtujunga_sight.csv").entrySet()) {
            String sight = " --observer-height 10 --curvature " + curvature + " --observers " + eye.getKey() + " --dem";
            List<String[]> rows = eye.getValue();
            succeed("viewshed" + sight, shared(DEM), "-o", folder.resolve("seen.shp"));
            succeed(
                    "line-of-sight" + sight,
                    shared(DEM),
                    "--targets",
                    points("targets", rows, 2, "x,y"),
                    "-o",
                    folder.resolve("lines.csv"));
            Geometry seen =
                    (Geometry) Command.read(folder.resolve("seen.shp")).get(0).getDefaultGeometry();
            IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(seen);
            List<SimpleFeature> lines = Command.read(folder.resolve("lines.csv"));
            assertThat(seen.isValid()).isTrue();
            for (int i = 0; i < rows.size(); i++) {
                double[] row = Arrays.stream(rows.get(i))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                if (Math.abs(row[column]) > GRAZING) {
                    assertThat(locator.locate(new Coordinate(row[2], row[3])) != Location.EXTERIOR)
                            .isEqualTo(row[column] > 0);
                    assertThat(number(lines.get(i), "visible") == 1).isEqualTo(row[column] > 0);
                }
            }
        }
    }

    @Test
    void horizonAngles() throws IOException {
        for (Map.Entry<String, List<String[]>> eye :
                byFirstPoint("bigtujunga_horizon.csv").entrySet()) {
            succeed(
                    "horizon-profile --observer-height 10 --curvature false --north grid --step 0.1 --observers",
                    eye.getKey(),
                    "--dem",
                    shared(DEM),
                    "-o",
                    folder.resolve("sky.csv"));
            List<SimpleFeature> sky = Command.read(folder.resolve("sky.csv"));
            for (String[] row : eye.getValue()) {
                assertThat(number(sky.get((int) Math.round(10 * Double.parseDouble(row[2]))), "angle"))
                        .isCloseTo(Double.parseDouble(row[3]), within(1e-6));
            }
        }
    }

    @Test
    void geodesics() throws IOException {
        for (Map.Entry<String, List<String[]>> source :
                byFirstPoint("bigtujunga_geodesic.csv").entrySet()) {
            succeed(
                    "geodesic-path --sources",
                    source.getKey(),
                    "--dem",
                    shared(DEM),
                    "--targets",
                    points("targets", source.getValue(), 2, "x,y"),
                    "-o",
                    folder.resolve("paths.shp"));
            List<SimpleFeature> paths = Command.read(folder.resolve("paths.shp"));
            for (int i = 0; i < source.getValue().size(); i++) {
                double expected = Double.parseDouble(source.getValue().get(i)[4]);
                assertThat(number(paths.get(i), "length")).isCloseTo(expected, within(0.001));
                assertThat(CostPath.along((LineString) ((Geometry) paths.get(i).getDefaultGeometry()).getGeometryN(0))
                                .length())
                        .isCloseTo(expected, within(0.001));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"dijkstra", "bidirectional", "astar", "gridBounds", "arcFlags", "separator", "cch", "labels"})
    void heidelbergRoutes(String method) throws IOException {
        checkRoutes(
                "heidelberg_routes.csv",
                "--oneway-field oneway --method " + method + " --network",
                shared("data/roads/heidelberg_roads.shp"));
    }

    @Test
    void newYorkRoutes() throws IOException {
        Path layer = folder.resolve("new_york.shp");
        Gdal.run(
                "import runpy; sys.argv = sys.argv[1:]; runpy.run_path(sys.argv[0], run_name='__main__')",
                shared("reference/roads.py"),
                shared("data/roads/USA-road-t.NY.gr.gz"),
                shared("data/roads/USA-road-d.NY.co.gz"),
                layer);
        checkRoutes("new_york_routes.csv", "--cost-field cost --network", layer);
    }

    private void checkRoutes(String answers, String options, Path network) throws IOException {
        List<String[]> rows = answers(answers);
        succeed("prepare-routing --tolerance 0", options, network, "-o", folder.resolve("roads.rix"));
        succeed(
                "route --pairing rows --index",
                folder.resolve("roads.rix"),
                "--sources",
                points("sources", rows, 0, "lon,lat"),
                "--targets",
                points("targets", rows, 2, "lon,lat"),
                "-o",
                folder.resolve("routes.shp"));
        List<SimpleFeature> routes = Command.read(folder.resolve("routes.shp"));
        for (int i = 0; i < rows.size(); i++) {
            double expected = Double.parseDouble(rows.get(i)[4]);
            // The answers have three decimals, which is less than six digits for the shortest.
            assertThat(number(routes.get(i), "cost")).isCloseTo(expected, within(Math.max(1e-6 * expected, 0.0005)));
        }
    }

    private static List<String[]> answers(String name) throws IOException {
        List<String[]> rows = Files.readAllLines(shared("reference/answers/" + name)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    private static Map<String, List<String[]>> byFirstPoint(String name) throws IOException {
        return answers(name).stream().collect(Collectors.groupingBy(row -> row[0] + "," + row[1]));
    }

    private Path points(String name, List<String[]> rows, int column, String header) throws IOException {
        return Files.write(
                folder.resolve(name + ".csv"),
                Stream.concat(Stream.of(header), rows.stream().map(row -> row[column] + "," + row[column + 1]))
                        .toList());
    }
}
