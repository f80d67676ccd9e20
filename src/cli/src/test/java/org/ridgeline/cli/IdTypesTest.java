package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.cli.Command.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.formats.crs.Prj;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.process.crs.Crs;

/** An id comes back with the type that its field has, so that results can be joined to their inputs. */
class IdTypesTest {
    private static final String POINT = "POINT (8.001 49)";
    private static final String ROAD = "LINESTRING (8 49, 8.03 49)";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "geojson, String, true",
        "geojson, Integer, false",
        "gpkg, String, true",
        "gpkg, Integer64, false",
        "shp, String, true",
        "shp, Real, false",
        "csv, String, true",
        "csv, Integer, false",
        "kml, String, false"
    })
    void pointsAndRoadsKeepTheTypeOfTheirIds(String format, String type, boolean isText) throws IOException {
        Path point = layer("point", POINT, type);
        Path road = layer("road", ROAD, type);
        if (!format.equals("csv")) {
            Gdal.run(
                    "for name in sys.argv[2:]: gdal.VectorTranslate(name[:-3] + sys.argv[1], name, options='-select id -a_srs EPSG:4326')",
                    format,
                    point,
                    road);
        }
        Path index = folder.resolve("road.rix");
        Path lines = folder.resolve("lines.geojson");
        succeed("prepare-routing --network", Sidecars.of(road, format), "-o", index);
        succeed(
                "service-area --limits 50 --index",
                index,
                "--sources",
                Sidecars.of(point, format),
                "-o",
                folder.resolve("o.gpkg"),
                "--lines",
                lines);
        assertThat(Command.read(lines))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(List.of(row.getAttribute("source"), row.getAttribute("id")))
                        .containsOnly(isText ? "1001" : 1001));
    }

    @Test
    void aViaPointFindsItsSourceWhateverTheTypes() throws IOException {
        Path via = Files.writeString(folder.resolve("via.csv"), "source,lon,lat\n1001,8.02,49\n");
        succeed(
                "route --targets 8.002,49 --network",
                layer("road", ROAD, "String"),
                "--sources",
                layer("point", POINT, "String"),
                "--via",
                via,
                "-o",
                folder.resolve("o.geojson"));
        assertThat(Command.number(Command.read(folder.resolve("o.geojson")).get(0), "length"))
                .isCloseTo(37 * 73.17, within(1.0));
    }

    @Test
    void theCacheTellsRoadsApartByTheTypeOfTheirIds() throws IOException {
        Path lines = folder.resolve("lines.geojson");
        for (Object id : List.of(1001, "1001")) {
            Path road = layer("road", ROAD, id.getClass().getSimpleName());
            succeed(
                    "service-area --limits 50 --sources 8.001,49 --network",
                    road,
                    "-o",
                    folder.resolve("o.gpkg"),
                    "--lines",
                    lines);
            assertThat(Command.read(lines).get(0).getAttribute("id")).isEqualTo(id);
        }
    }

    private Path layer(String name, String shape, String idType) throws IOException {
        Files.writeString(folder.resolve(name + ".csvt"), idType + ",WKT");
        Files.writeString(folder.resolve(name + ".prj"), Prj.format(Crs.lonLat()));
        return Files.writeString(folder.resolve(name + ".csv"), "id,WKT\n1001,\"" + shape + "\"\n");
    }
}
